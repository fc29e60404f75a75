import { cancelledBy, checkSignal, onAbort } from '../../common/abort.js';
import { checkInteger, checkKeys, checkType, invalid } from '../../common/checks.js';
import { Emitter } from '../../common/emitter.js';
import { errorLog, toError } from '../../common/error-log.js';
import { NetError } from '../../common/net-error.js';
import type { AnyType } from '../../rpc/stream-types.js';
import type { Peer, PeerContext, Room, RoomEvents } from './peer.js';
import { MAX_PEERS } from './protocol.js';

export interface Registration {
  readonly type: AnyType;
  readonly handler: (value: unknown, context: PeerContext) => unknown;
}

/** The peers, handlers and events of a room, whichever way the peers are reached. */
export class Roster {
  readonly peers: Map<number, Peer> = new Map();
  readonly handlers: Map<number, Registration> = new Map();
  /** Hears when a type gets or loses its handler. */
  onHandler: ((type: AnyType) => void) | undefined = undefined;
  readonly #events: Emitter<RoomEvents> = new Emitter(['join', 'leave', 'error']);
  readonly #waiters: Set<() => void> = new Set();
  readonly #print: (error: unknown) => void = errorLog();
  #ended: NetError | undefined;

  readonly report = (error: unknown): void => {
    if (!this.#events.emit('error', [toError(error)], this.#print)) this.#print(error);
  };

  add(peer: Peer): void {
    this.peers.set(peer.id, peer);
    this.#events.emit('join', [peer], this.report);
    for (const check of [...this.#waiters]) check();
  }

  remove(id: number): void {
    const peer = this.peers.get(id);
    if (peer !== undefined && this.peers.delete(id)) this.#events.emit('leave', [peer], this.report);
  }

  end(error: NetError): void {
    this.#ended ??= error;
    for (const check of [...this.#waiters]) check();
  }

  /** What the application sees. */
  room(joined: Promise<number>, leave: () => Promise<void>): Room {
    return {
      joined,
      peers: this.peers,
      on: (name, listener) => this.#events.on(name, listener),
      handle: (type: AnyType, handler: unknown) => this.#handle(type, handler),
      waitForPeers: (count, options = {}) => this.#waitForPeers(count, options),
      leave,
    };
  }

  #handle(type: AnyType, handler: unknown): () => void {
    if (type?.kind !== 'message' && type?.kind !== 'request') throw invalid('type', 'a message or request type', type);
    checkType(`the handler of ${type.name}`, handler, 'function');
    const other = this.handlers.get(type.id)?.type ?? type;
    if (other.name !== type.name || other.kind !== type.kind) {
      throw new NetError('invalid-argument', `${type.name} and ${other.name} have the same id: give one another`);
    }
    const registration = { type, handler: handler as Registration['handler'] };
    this.handlers.set(type.id, registration);
    this.onHandler?.(type);
    return () => {
      if (this.handlers.get(type.id) === registration && this.handlers.delete(type.id)) this.onHandler?.(type);
    };
  }

  #waitForPeers(count: number, options: { readonly signal?: AbortSignal | undefined }): Promise<Peer[]> {
    return new Promise((resolve, reject) => {
      checkInteger('count', count, 0, MAX_PEERS - 1);
      checkKeys('options of waitForPeers()', options, ['signal']);
      const { signal } = options;
      checkSignal(signal);
      const check = (): void => {
        if (signal?.aborted) reject(cancelledBy(signal, 'waitForPeers()'));
        else if (this.#ended) reject(this.#ended);
        else if (this.peers.size >= count) resolve([...this.peers.values()]);
        else return;
        this.#waiters.delete(check);
        stopListening?.();
      };
      const stopListening = signal && onAbort(signal, check);
      this.#waiters.add(check);
      check();
    });
  }
}
