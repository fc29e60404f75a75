import { checkInteger, checkKeys, checkType, invalid } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Network } from '../../common/network.js';
import { ConnectionState } from '../../common/state.js';
import type { Connection } from '../../connection/connection.js';
import type { MessageType } from '../../rpc/definitions.js';
import {
  DEFAULT_MAX_ENTITIES,
  type Entity,
  type EntityType,
  indexOfType,
  type Layout,
  layoutsOf,
  MOST_ENTITIES,
  type ValuesOf,
  type ViewedEntity,
} from '../entity-type.js';
import { checkConnection, messagesOf } from '../messages.js';
import { assignValuesAt } from '../versions.js';
import { Feed } from './feed.js';
import { Publisher } from './publisher.js';
import { Source } from './source.js';
import type { ViewerOptions } from './viewer.js';

/** The options of {@link serveWorld}. */
export interface WorldOptions<Type extends EntityType = EntityType> {
  readonly types: readonly Type[];
  /** A connection views one world of each name at a time. Default: `''`. */
  readonly name?: string | undefined;
  /** How far back `rewind` reaches, up to 10,000. Default: 1,000. */
  readonly historyMs?: number | undefined;
  /** Past it, `spawn` throws `queue-full`. Default: 100,000. */
  readonly maxEntities?: number | undefined;
  /** How many entities at rest each viewer's `sees` is asked about in one publish. Default: 1,000. */
  readonly checksPerPublish?: number | undefined;
}

/** Entities that the server changes and its viewers follow. */
export interface World<Type extends EntityType = EntityType> {
  /** By id. It is live. */
  readonly entities: ReadonlyMap<number, Entity<Type>>;
  /** The message types that it sends and takes, for `restrict`, `limitMessages` and a replay's `ignore`. */
  readonly messages: readonly MessageType<never, unknown>[];
  /** Every field needs a value, and another entity's `id` and `type` are ignored. The id is never used again in this world. */
  spawn<Of extends Type>(type: Of, values: NoInfer<ValuesOf<Of>>): Entity<Of>;
  /** Returns whether it was still in this world. */
  despawn(entity: Entity<Type>): boolean;
  /** The entities of one type just now. */
  all<Of extends Type>(type: Of): Entity<Of>[];
  /** Shows this world to a connection until that closes, in place of any other of the same name. Again, it sets new options. */
  addViewer<Identity, Data>(connection: Connection<Identity, Data>, options?: ViewerOptions<Type>): void;
  /** Empties its view. Returns whether it was a viewer. */
  removeViewer<Identity, Data>(connection: Connection<Identity, Data>): boolean;
  /** Ends a tick, and sends each viewer what it lacks. The tick of `startTicks` gives smoother times than the default, now. */
  publish(tick?: { readonly timeMs: number }): void;
  /** A copy of an entity as a view drew it at that view's `timeMs`. Times before `historyMs` count as that. */
  rewind<Of extends Entity<Type>>(entity: Of, timeMs: number): ViewedEntity<Extract<Type, { name: Of['type'] }>>;
  /** Removes all viewers. */
  close(): void;
}

/** Makes a world on a host's clock. A host can have any number. */
export function serveWorld<Type extends EntityType>(
  host: { readonly network: Network },
  options: WorldOptions<Type>,
): World<Type> {
  checkType('the network of the host', host?.network, 'object');
  checkKeys('options of serveWorld()', options, ['types', 'name', 'historyMs', 'maxEntities', 'checksPerPublish']);
  const { network } = host;
  const layouts = layoutsOf(options.types);
  const messages = messagesOf(options.name ?? '');
  const historyMs = checkInteger('historyMs', options.historyMs ?? 1000, 0, 10_000);
  const maxEntities = checkInteger('maxEntities', options.maxEntities ?? DEFAULT_MAX_ENTITIES, 1, MOST_ENTITIES);
  const checksPerPublish = checkInteger('checksPerPublish', options.checksPerPublish ?? 1000, 1, MOST_ENTITIES);
  const publisher = new Publisher({ network, layouts, messages, historyMs, checksPerPublish });
  const entities = new Map<number, Entity>();
  const onChange = (source: Source): void => publisher.onChange(source);
  let lastId = 0;

  function sourceOf(entity: unknown): Source {
    const source = Source.of(entity);
    if (source === undefined) throw invalid('entity', 'the result of spawn(), and not a copy', entity);
    return source;
  }

  const world: World = {
    entities,
    messages: Object.freeze(Object.values(messages)),
    spawn(type, values) {
      const index = indexOfType(layouts, type);
      if (entities.size >= maxEntities)
        throw new NetError('queue-full', `the world is at its maxEntities, ${maxEntities}`);
      const source = new Source(lastId + 1, index, layouts[index] as Layout, values, onChange);
      entities.set(++lastId, source.entity);
      publisher.onChange(source);
      return source.entity as never;
    },
    despawn(entity) {
      const source = sourceOf(entity);
      if (entities.get(source.id) !== entity) return false;
      publisher.onDespawn(source);
      return entities.delete(source.id);
    },
    all(type) {
      const { name } = layouts[indexOfType(layouts, type)] as Layout;
      return [...entities.values()].filter((entity) => entity.type === name) as never;
    },
    addViewer(connection, viewerOptions = {}) {
      checkConnection(connection);
      checkKeys('options of addViewer()', viewerOptions, ['sees', 'priority']);
      const { sees, priority } = viewerOptions;
      if (sees !== undefined) checkType('sees', sees, 'function');
      if (priority !== undefined) checkType('priority', priority, 'function');
      if (connection.state === ConnectionState.Closed) return;
      Feed.of(connection as Connection, messages).attach(publisher, { sees, priority });
    },
    removeViewer(connection) {
      const feed = publisher.feeds.get(connection as Connection);
      feed?.close();
      return feed !== undefined;
    },
    publish({ timeMs } = { timeMs: network.now() }) {
      const now = network.now();
      if (!Number.isFinite(timeMs)) throw invalid('timeMs', "a time on the host's clock", timeMs);
      publisher.publish(Math.min(timeMs, now));
    },
    rewind(entity, timeMs) {
      const { layout, versions } = sourceOf(entity);
      if (typeof timeMs !== 'number' || Number.isNaN(timeMs)) throw invalid('timeMs', 'a number', timeMs);
      if (versions.length === 0) return { ...entity } as never;
      return assignValuesAt({ ...entity }, layout, versions, Math.max(timeMs, network.now() - historyMs)) as never;
    },
    close() {
      for (const feed of publisher.feeds.values()) feed.close();
    },
  };
  return world as unknown as World<Type>;
}
