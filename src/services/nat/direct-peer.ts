import type { Connection } from '../../connection/connection.js';
import type { MessageType, RequestType } from '../../rpc/definitions.js';
import type { AnyType } from '../../rpc/stream-types.js';
import type { Peer, PeerRequestOptions, PeerSendOptions } from '../relay/peer.js';
import { deliveryOf, REQUEST_TIMEOUT_MS } from '../relay/protocol.js';
import type { Roster } from '../relay/roster.js';

/** A peer on a connection of its own. It takes the same options as a relayed one, so code works with either. */
export class DirectPeer implements Peer {
  readonly id: number;
  readonly publicKey: string;
  readonly connection: Connection;
  readonly #roster: Roster;
  readonly #onHeard: () => void;
  readonly #removers: Map<number, () => void> = new Map();

  constructor(id: number, connection: Connection, roster: Roster, onHeard: () => void) {
    this.id = id;
    this.publicKey = connection.remoteKey;
    this.connection = connection;
    this.#roster = roster;
    this.#onHeard = onHeard;
    connection.on('error', roster.report);
    for (const { type } of roster.handlers.values()) this.mirror(type);
  }

  send<Value>(type: MessageType<Value, unknown>, value: NoInfer<Value>, options?: PeerSendOptions): boolean {
    if (options !== undefined) deliveryOf(type, 'message', options);
    return this.connection.send(type, value, options);
  }

  async request<Value, Response>(
    type: RequestType<Value, never, unknown, Response>,
    value: NoInfer<Value>,
    options: PeerRequestOptions = {},
  ): Promise<Response> {
    deliveryOf(type, 'request', options);
    return this.connection.request(type, value, { ...options, timeoutMs: options.timeoutMs ?? REQUEST_TIMEOUT_MS });
  }

  drain(): Promise<void> {
    return this.connection.drain();
  }

  /** Gives the connection the room's handler of a type, or takes it away. */
  mirror(type: AnyType): void {
    this.#removers.get(type.id)?.();
    this.#removers.delete(type.id);
    if (!this.#roster.handlers.has(type.id)) return;
    const remove = this.connection.handle(type as MessageType<never, unknown>, (value, { signal }) => {
      this.#onHeard();
      return this.#roster.handlers.get(type.id)?.handler(value, { peer: this, signal, type });
    });
    this.#removers.set(type.id, remove);
  }
}
