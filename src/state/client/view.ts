import { printable } from '../../common/bytes.js';
import { checkInteger, checkKeys } from '../../common/checks.js';
import { Emitter } from '../../common/emitter.js';
import { errorLog, toError } from '../../common/error-log.js';
import { NetError } from '../../common/net-error.js';
import { ConnectionState } from '../../common/state.js';
import type { Connection } from '../../connection/connection.js';
import {
  DEFAULT_MAX_ENTITIES,
  type Entity,
  type EntityType,
  indexOfType,
  type Layout,
  layoutsOf,
  MOST_ENTITIES,
  type ViewedEntity,
} from '../entity-type.js';
import { checkConnection, messagesOf, type Open } from '../messages.js';
import { UpdateReader } from '../update.js';
import { assignValuesAt } from '../versions.js';
import { Acks } from './acks.js';
import { Playout } from './playout.js';
import { type Prediction, type PredictionOptions, predict } from './prediction.js';
import { type Change, type Copy, Replica } from './replica.js';

/** The options of {@link viewWorld}. */
export interface ViewOptions<Type extends EntityType = EntityType> {
  /** All of the world's, in any order. It may have more. */
  readonly types: readonly Type[];
  /** The world's. Default: `''`. */
  readonly name?: string | undefined;
  /** An update that would pass it is dropped, with an error. Default: 100,000. */
  readonly maxEntities?: number | undefined;
}

interface ViewEvents<Type extends EntityType> {
  /** It has come into sight. */
  spawn: [entity: ViewedEntity<Type>];
  update: [entity: ViewedEntity<Type>];
  /** It is gone or out of sight, or the view has lost its world or closed. */
  despawn: [entity: ViewedEntity<Type>];
  /** Without a listener here, what the server sent wrongly goes to the connection's `error`. */
  error: [error: Error];
}

/** A client's copy of the entities that it may see. */
export interface View<Type extends EntityType = EntityType> {
  /** By id. It is live, and so is each entity in it. */
  readonly entities: ReadonlyMap<number, ViewedEntity<Type>>;
  /** The server's time that `interpolated` shows just now. The server can `rewind` to it. */
  readonly timeMs: number;
  /** How far that is behind the newest news. It follows the measured jitter and loss. */
  readonly delayMs: number;
  /** The newest values. */
  get(id: number): ViewedEntity<Type> | undefined;
  /** The entities of one type just now. */
  all<Of extends Type>(type: Of): ViewedEntity<Of>[];
  /** A copy for drawing, at `timeMs`. Numbers and angles move smoothly, and other fields change in step with them. The objects in `value` fields are not copied. */
  interpolated<Of extends ViewedEntity<Type>>(entity: Of): Of;
  interpolated(id: number): ViewedEntity<Type> | undefined;
  /** Such copies of all of a type that were in sight at `timeMs`. So each comes and goes in step with what is drawn. */
  interpolated<Of extends Type>(type: Of): ViewedEntity<Of>[];
  /** Runs ahead of the server for an entity that this client steers. */
  predict<Of extends Type, Input>(
    type: Of,
    id: number,
    options: PredictionOptions<NoInfer<Entity<Of>>, Input>,
  ): Prediction<Entity<Of>, Input>;
  /** Returns a function that removes the listener. */
  on<Name extends keyof ViewEvents<Type>>(
    name: Name,
    listener: (...values: ViewEvents<Type>[Name]) => unknown,
  ): () => void;
  /** Despawns all and takes no more, as the end of the connection does. */
  close(): void;
}

/** The newest view of each name. */
const viewsOf: WeakMap<object, Map<string, { readonly number: number; release(): void }>> = new WeakMap();

function mismatchOf({ name }: Open['types'][number], own: Layout | undefined): NetError {
  const problem = own === undefined ? "is missing from the view's types" : 'is defined differently on the server';
  return new NetError('version-mismatch', `the entity type ${printable(name)} ${problem}`);
}

/** Follows the world that the server shows to this connection, now or later. It replaces a view of the same name. */
export function viewWorld<Type extends EntityType, Identity, Data>(
  connection: Connection<Identity, Data>,
  options: ViewOptions<Type>,
): View<Type> {
  checkConnection(connection);
  checkKeys('options of viewWorld()', options, ['types', 'name', 'maxEntities']);
  const { network } = connection;
  const own = layoutsOf(options.types);
  const messages = messagesOf(options.name ?? '');
  const replica = new Replica(
    checkInteger('maxEntities', options.maxEntities ?? DEFAULT_MAX_ENTITIES, 1, MOST_ENTITIES),
  );
  const views = viewsOf.get(connection) ?? new Map();
  const earlier = views.get(messages.ack.name);
  earlier?.release();
  const number = (earlier?.number ?? 0) + 1;
  const events = new Emitter<ViewEvents<EntityType>>(['spawn', 'update', 'despawn', 'error']);
  const print = errorLog();
  const acks = new Acks(connection as Connection, messages.ack, number);
  /** Without layouts there is no world, or one that cannot be read. */
  let world: { epoch: number; originMs: number; layouts?: Layout[]; refused?: number } = { epoch: 0, originMs: 0 };
  const playout = new Playout();
  /** A listener may close the view, whose despawns must then follow the changes that are still untold. */
  let untold: Change[] = [];
  let closed = false;
  /** Another entity may have the id by now. */
  const despawned = new WeakSet<ViewedEntity>();

  function tell(changes: readonly Change[]): void {
    const isFirst = untold.length === 0;
    for (const change of changes) {
      untold.push(change);
      if (change[0] === 'despawn') despawned.add(change[1]);
    }
    if (!isFirst) return;
    const onFailure = (error: unknown): unknown => events.emit('error', [toError(error)], print) || print(error);
    for (const [event, entity] of untold) events.emit(event, [entity], onFailure);
    untold = [];
  }

  function onOpen({ view: openedView, epoch, originMs, types }: Open): void {
    if (openedView !== number) {
      acks.introduce();
      return;
    }
    if (epoch === world.epoch && epoch > 0) acks.onOpen(epoch, world.refused);
    if (epoch <= world.epoch) return;
    const layouts = types.map(({ name }) => own.find((layout) => layout.name === name));
    const refused = types.findIndex(({ fingerprint }, index) => layouts[index]?.fingerprint !== fingerprint);
    world = refused < 0 ? { epoch, originMs, layouts: layouts as Layout[] } : { epoch, originMs, refused };
    playout.restart();
    acks.onOpen(epoch, world.refused);
    tell(replica.clear());
    if (refused >= 0) throw mismatchOf(types[refused] as Open['types'][number], layouts[refused]);
  }

  function onUpdate(bytes: Uint8Array): void {
    const reader = new UpdateReader(bytes);
    const { header } = reader;
    const { epoch, originMs, layouts } = world;
    if (header.epoch !== epoch || layouts === undefined) return;
    const timeMs = originMs + header.timeMs;
    const { whole, changes, spanMs, refusal } = replica.apply(reader.records(layouts), layouts, header, timeMs);
    playout.onUpdate(header.tick, timeMs + header.idleMs, spanMs, network.now());
    replica.drawnMs = playout.timeAt(network.now());
    if (whole) acks.onApplied(header.number);
    tell(changes);
    if (refusal !== undefined) throw refusal;
  }

  const reporting =
    <Value>(handler: (value: Value) => void) =>
    (value: Value): void => {
      try {
        if (!closed) handler(value);
      } catch (error) {
        if (!events.emit('error', [toError(error)], print)) throw error;
      }
    };
  // They stay until another view takes over, so that what is still under way draws no warning.
  const handlers = [
    connection.handle(messages.open, reporting(onOpen)),
    connection.handle(messages.update, reporting(onUpdate)),
  ];
  const stopListening = connection.on('close', close);
  viewsOf.set(connection, views.set(messages.ack.name, { number, release }));
  if (connection.state === ConnectionState.Closed) close();

  function close(): void {
    closed = true;
    stopListening();
    acks.stop();
    tell(replica.clear());
  }

  function release(): void {
    for (const remove of handlers.splice(0)) remove();
    close();
  }

  function interpolated(given: number | ViewedEntity | EntityType): ViewedEntity | ViewedEntity[] | undefined {
    const timeMs = playout.timeAt(network.now());
    const draw = ({ entity, layout, versions }: Copy): ViewedEntity =>
      assignValuesAt({ ...entity }, layout, versions, timeMs);
    if (typeof given !== 'object' || given === null) {
      const copy = replica.copies.get(given);
      return copy && draw(copy);
    }
    if ('id' in given) {
      const copy = replica.copies.get(given.id);
      return copy?.layout.name === given.type && !despawned.has(given) ? draw(copy) : { ...given };
    }
    const layout = own[indexOfType(own, given)];
    return replica.copiesAt(timeMs).flatMap((copy) => (copy.layout === layout ? [draw(copy)] : []));
  }

  const view: View = {
    entities: replica.entities,
    get timeMs() {
      return playout.timeAt(network.now());
    },
    get delayMs() {
      return playout.delayAt(network.now());
    },
    get: (id) => replica.entities.get(id),
    all(type) {
      const { name } = own[indexOfType(own, type)] as Layout;
      return [...replica.entities.values()].filter((entity) => entity.type === name) as never;
    },
    interpolated: interpolated as View['interpolated'],
    predict(type, id, predictionOptions) {
      const layout = own[indexOfType(own, type)];
      checkInteger('id', id, 1, Number.MAX_SAFE_INTEGER);
      const find = (): Copy | undefined => {
        const copy = replica.copies.get(id);
        return copy?.layout === layout ? copy : undefined;
      };
      return predict(find, predictionOptions);
    },
    on: (name, listener) => events.on(name, listener),
    close,
  };
  return view as unknown as View<Type>;
}
