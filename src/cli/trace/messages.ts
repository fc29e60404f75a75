import type { Guarantee } from '../../common/guarantee.js';
import { RangeSet } from '../../common/range-set.js';
import { framesIdOf } from '../../rpc/stream-types.js';
import type { TypeRecord } from '../../trace/records.js';
import type { MessageFrame } from '../../wire/frames.js';
import { Kind, SystemType } from '../../wire/route.js';
import type { ProtoMethod } from '../gen/load-proto.js';
import { type Content, contentOf, MAX_BODY_BYTES } from './bodies.js';
import { RecentMap } from './recent-map.js';

const KINDS = ['message', 'request', 'response', 'error'] as const;
const SYSTEM_NAMES = new Map<number, string>(Object.entries(SystemType).map(([name, id]) => [id, `(${name})`]));
const MAX_REMEMBERED = 65_536;
/** What a message in fragments takes besides its bytes. */
const PARTIAL_BYTES = 1024;

/** A message frame, with what earlier records tell about it. Its content comes with the frame that completes it. */
export interface MessageView extends Content {
  readonly frame: (typeof KINDS)[number];
  readonly number: number;
  /** The type's name or id. A response has that of its request, if the trace holds it. */
  readonly type: string | undefined;
  readonly request: number | undefined;
  readonly guarantee: Guarantee;
  readonly channel: number;
  /** Of the whole body as sent. */
  readonly bytes: number;
  readonly compressed: boolean;
  readonly fragment: { readonly offset: number; readonly bytes: number } | undefined;
  /** Some of these bytes went the same way before. */
  readonly again: boolean;
}

type Type = Pick<MessageFrame['route'], 'system' | 'typeId'>;

/** Follows the messages of all connections. Its tables are shared, so that their bounds hold for any number of them. */
export class Messages {
  readonly #methods: ReadonlyMap<number, ProtoMethod>;
  readonly #names: RecentMap<number, string> = new RecentMap(4096);
  readonly #whole: RecentMap<string, Type> = new RecentMap(MAX_REMEMBERED);
  readonly #partial: RecentMap<string, { held: RangeSet; body: Uint8Array | undefined }> = new RecentMap(
    2 * MAX_BODY_BYTES,
  );

  constructor(methods: readonly ProtoMethod[]) {
    this.#methods = new Map(
      methods.flatMap((method) =>
        (method.streaming ? [method.id, framesIdOf(method.id)] : [method.id]).map((id) => [id, method] as const),
      ),
    );
  }

  learn({ id, name }: TypeRecord): void {
    if (this.#names.get(id) !== name) this.#names.set(id, name);
  }

  /** Without `payloads`, only the bodies of errors and of the protocol's own messages are read. */
  view(connection: number, direction: 'in' | 'out', frame: MessageFrame, payloads: boolean): MessageView {
    const { route, number, size, offset, data } = frame;
    const key = `${connection}${direction}${number}`;
    const readable = payloads || route.system || route.kind === Kind.Error;
    const { again, body } = this.#take(key, frame, readable);
    const requestKey = `${connection}${direction === 'in' ? 'out' : 'in'}${frame.request}`;
    const type = route.answers ? this.#whole.get(requestKey) : route;
    const method = type && !type.system ? this.#methods.get(type.typeId) : undefined;
    return {
      frame: KINDS[route.kind],
      number,
      type: method?.name ?? (type && this.#nameOf(type)),
      request: route.answers ? frame.request : undefined,
      guarantee: route.guarantee,
      channel: route.channel,
      bytes: size,
      compressed: frame.compressed,
      fragment: data.length < size ? { offset, bytes: data.length } : undefined,
      again,
      ...(body && readable && contentOf(frame, body, method)),
    };
  }

  /** A type's name is recorded only after the packet that first brings it. This gives it for a view from before. */
  readonly rename = (type: string): string => this.#names.get(Number(/^type (\d+)$/.exec(type)?.[1])) ?? type;

  #nameOf({ system, typeId }: Type): string {
    return (system ? SYSTEM_NAMES.get(typeId) : this.#names.get(typeId)) ?? `type ${typeId}`;
  }

  #take(key: string, frame: MessageFrame, keep: boolean): { again: boolean; body?: Uint8Array | undefined } {
    const { route, size, offset, data } = frame;
    if (this.#whole.get(key) !== undefined) return { again: true };
    let partial = this.#partial.get(key);
    if (partial === undefined && data.length === size) {
      this.#whole.set(key, route);
      return { again: false, body: data };
    }
    if (partial === undefined) {
      const body = keep && size <= MAX_BODY_BYTES ? new Uint8Array(size) : undefined;
      partial = this.#partial.set(key, { held: new RangeSet(), body }, PARTIAL_BYTES + (body?.length ?? 0));
    }
    // A peer may give two sizes for one message, and the trace then shows why it was closed.
    if (partial.body?.length !== size) partial.body = undefined;
    partial.body?.set(data, offset);
    const again = partial.held.add(offset, offset + data.length) < data.length;
    if (partial.held.size < size) return { again };
    this.#partial.delete(key);
    this.#whole.set(key, route);
    return { again, body: partial.body };
  }
}
