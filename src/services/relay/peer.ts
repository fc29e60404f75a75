import type { Connection } from '../../connection/connection.js';
import type { MessageType, RequestType, WireType } from '../../rpc/definitions.js';
import type { CheckedHandler, HandlerFor, NoHandler } from '../../rpc/handler-types.js';
import type { Checked, MisspeltBy } from '../../rpc/misspelt-fields.js';
import type { RequestOptions, SendOptions } from '../../rpc/send-options.js';
import type { AnyType } from '../../rpc/stream-types.js';

/** What one message to a peer may do differently from its type. */
export type PeerSendOptions = Pick<SendOptions, 'guarantee' | 'channel' | 'ordered'>;

/** The options of a call to a peer. `timeoutMs` is 30,000 by default. */
export type PeerRequestOptions = PeerSendOptions & Pick<RequestOptions, 'timeoutMs' | 'signal'>;

/** Another client, reached directly or through the relay. Its way never changes. */
export interface Peer {
  /** Given by the server, and the same for all in the room. */
  readonly id: number;
  /** The public key that it proved to the server. */
  readonly publicKey: string;
  /** The direct connection, or `undefined` for a relayed peer. */
  readonly connection: Connection | undefined;
  /** As on a connection. Once the peer has left, it queues nothing and returns `false`. */
  send<Value>(type: MessageType<Value, unknown>, value: NoInfer<Value>, options?: PeerSendOptions): boolean;
  /** As on a connection. Rejects with `closed` if the peer leaves. */
  request<Value, Response>(
    type: RequestType<Value, never, unknown, Response>,
    value: NoInfer<Value>,
    options?: PeerRequestOptions,
  ): Promise<Response>;
  /** Resolves when `send` has room again. Rejects with `closed` once the peer has left. */
  drain(): Promise<void>;
}

/** What a room's handler gets beside the value. */
export interface PeerContext {
  readonly peer: Peer;
  /** Aborts when the peer leaves, and for a request also when the caller gives up. */
  readonly signal: AbortSignal;
  readonly type: AnyType;
}

export interface RoomEvents {
  /** Each peer, whether it was there first or not, before any of its messages. */
  join: [peer: Peer];
  leave: [peer: Peer];
  /** A handler or listener failed, or a message could not be decoded. */
  error: [error: Error];
}

/** This client's view of a room. Handlers and listeners that are set before the next `await` miss nothing. */
export interface Room {
  /** Resolves to this client's own id, or rejects with the server's refusal. */
  readonly joined: Promise<number>;
  /** The others, by id. The map is live. */
  readonly peers: ReadonlyMap<number, Peer>;
  /** Returns a function that removes the listener. */
  on<Name extends keyof RoomEvents>(name: Name, listener: (...values: RoomEvents[Name]) => unknown): () => void;
  /** Sets the handler of a type for all peers. Returns a function that removes it. */
  handle<Type extends WireType, Given>(type: Type, handler: CheckedHandler<Type, Given, PeerContext>): () => void;
  handle<Value>(type: MessageType<never, Value>, handler: HandlerFor<Value, unknown, PeerContext>): () => void;
  handle<Value, Result, Given = unknown>(
    type: RequestType<never, Result, Value, unknown>,
    handler: Checked<Given, NoInfer<HandlerFor<Value, Result, PeerContext> | NoHandler>, MisspeltBy<Given, Result>>,
  ): () => void;
  /** Resolves once there are `count` others. Rejects with `closed` or `cancelled`. */
  waitForPeers(count: number, options?: { readonly signal?: AbortSignal | undefined }): Promise<Peer[]>;
  /** Delivers what is queued, for up to 5 s, and leaves. The connection to the server stays open. */
  leave(): Promise<void>;
}
