import type { WireType } from './definitions.js';
import type { RpcHost } from './rpc-host.js';
import type { AnyType } from './stream-types.js';
import { wireOf } from './streams/wire.js';

/** The only types that the peer may send, if the application has named any. */
export class Restriction {
  readonly #host: Pick<RpcHost, 'trace' | 'network'>;
  #given: readonly AnyType[] | undefined;
  /** What the peer sends back on the streams that this side has opened. Like responses, it always passes. */
  #replies: Map<number, WireType> | undefined;
  #allowed: ReadonlySet<number> | undefined;

  constructor(host: Pick<RpcHost, 'trace' | 'network'>) {
    this.#host = host;
  }

  allows(typeId: number): boolean {
    return this.#allowed === undefined || this.#allowed.has(typeId);
  }

  /** A trace gets the types that carry streams, not the streams. */
  set(types: readonly AnyType[] | undefined): void {
    const carriers = types?.flatMap((type): WireType[] =>
      type.kind === 'stream' ? Object.values(wireOf(type)) : [type],
    );
    const allowed = carriers && [...carriers, ...(this.#replies?.values() ?? [])];
    this.#host.trace?.action(this.#host.network.now(), { action: 'restrict', types: allowed });
    this.#given = types && [...types];
    this.#allowed = allowed && new Set(allowed.map(({ id }) => id));
  }

  allowReplies(type: WireType): void {
    this.#replies ??= new Map();
    if (this.#replies.get(type.id)?.name === type.name) return;
    this.#replies.set(type.id, type);
    if (this.#given !== undefined) this.set(this.#given);
  }
}
