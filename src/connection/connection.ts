import { isLoopback } from '../common/address.js';
import { invalid } from '../common/checks.js';
import type { Counters } from '../common/counters.js';
import type { Address, Network } from '../common/network.js';
import { type CloseInfo, ConnectionState } from '../common/state.js';
import type { MessageTable, UnconfirmedMessage } from '../messages/responses-needing-confirmation.js';
import { checkDefinition, type MessageType, type RequestType } from '../rpc/definitions.js';
import { envelopeOf } from '../rpc/envelope.js';
import { HandlerTarget } from '../rpc/handler-target.js';
import type { HandlerFor, StreamHandlerFor } from '../rpc/handler-types.js';
import type { CallContext } from '../rpc/handlers.js';
import type { PendingRequest } from '../rpc/pending-requests.js';
import type { PingOptions, PingResult } from '../rpc/ping.js';
import { type RequestOptions, SEND_OPTIONS, type SendOptions, type StreamOptions } from '../rpc/send-options.js';
import type { AnyType, StreamInput, Streaming, StreamOutput, StreamType } from '../rpc/stream-types.js';
import { failedStream } from '../rpc/streams/call.js';
import type { Acks } from '../transport/stats.js';
import { type AbortOptions, type CloseOptions, readCloseOptions } from './close-options.js';
import type { ConnectionEvents, Session } from './session.js';
import type { ConnectionStats } from './stats.js';

export type ConnectionSession = Session<Connection>;

/** What a handler gets beside the value. */
export type HandlerContext<Identity = unknown, Data = unknown> = CallContext<Connection<Identity, Data>>;

/**
 * Handles one type. For a request, what it returns is the response and a `NetError` that it throws is the error.
 *
 * Once its `signal` has aborted, nothing is sent, and a `NetError` or `AbortError` that it throws is not reported. A
 * response above the caller's `maxMessageBytes` gives the caller `too-large`, and one that does not fit
 * `maxBufferedBytes` gives `queue-full`. What the handler of a one-way message returns is ignored.
 */
export type Handler<Value, Result = unknown, Identity = unknown, Data = unknown> = HandlerFor<
  Value,
  Result,
  HandlerContext<Identity, Data>
>;

/**
 * Handles a stream. It gets an async iterable if the caller streams, and returns an iterable if it streams itself.
 *
 * A generator sees that the caller has left only at its next `yield`, so pass `signal` to whatever it waits for. Until
 * then it holds no place among the running handlers, up to four times `maxRunningHandlers` of them on a connection.
 * Middleware runs once for a stream, and its `next` settles when the stream is over.
 */
export type StreamHandler<Mode extends Streaming, Value, Result, Identity = unknown, Data = unknown> = StreamHandlerFor<
  Mode,
  Value,
  Result,
  HandlerContext<Identity, Data>
>;

/** One end of an established connection. It is the same on both sides: either may call the other. */
export class Connection<Identity = unknown, Data = unknown> extends HandlerTarget<Connection<Identity, Data>> {
  /** The application's own state for this connection. */
  data: Data | undefined = undefined;
  readonly #session: ConnectionSession;
  #closed: Promise<CloseInfo> | undefined;

  /** Connections come from `connect` and from a `Host`. */
  constructor(session: ConnectionSession) {
    super(session.rpc.handlers);
    this.#session = session;
  }

  /** @internal For services that carry messages inside their own. */
  static dropsOf(connection: Connection): Counters['dropped'] {
    return connection.#session.counters.dropped;
  }

  get state(): ConnectionState {
    return this.#session.state;
  }

  /** It changes when the peer roams. */
  get remoteAddress(): Address {
    return this.#session.remoteAddress;
  }

  /** The peer's public key, which it has proved to hold the secret key to. */
  get remoteKey(): string {
    return this.#session.remoteKey;
  }

  /** The clock, timers and randomness that this connection runs on. */
  get network(): Network {
    return this.#session.network;
  }

  get isLoopback(): boolean {
    return isLoopback(this.remoteAddress.host);
  }

  /** What `authenticate` returned. It is `undefined` without that option, and where only this side dialled. */
  get identity(): Identity {
    return this.#session.authentication.identity as Identity;
  }

  /**
   * What the peer's `authenticate` gave to `welcome`, such as a player id. Only a side that dialled gets one.
   *
   * It is `undefined` if the peer gave nothing, or is of release 0.1.0.
   */
  get welcome(): string | Uint8Array | undefined {
    return this.#session.authentication.welcome;
  }

  /** A snapshot. A connection from `connect` also counts the datagrams of its socket that belong to no connection. */
  get stats(): ConnectionStats {
    return this.#session.stats;
  }

  /** For debugging: a live view of this side's open calls. */
  get pendingRequests(): MessageTable<PendingRequest> {
    return this.#session.rpc.pendingRequests;
  }

  /**
   * For debugging: a live view of the responses and one-way messages that wait for an ack, untracked `None` ones aside.
   */
  get responsesNeedingConfirmation(): MessageTable<UnconfirmedMessage> {
    return this.#session.transport.unconfirmed;
  }

  /** For debugging: the acks that this side holds and is sending, and how far the peer's have come. */
  get acks(): Acks {
    return this.#session.transport.acks;
  }

  /**
   * Resolves once the connection is `Closed`. It never rejects.
   *
   * When the peer closes or times out, waiting requests are dropped, and the connection stays `Closing` until the
   * waiting messages and responses are dispatched. `abort`, the timeout of `close` or a minute in which no handler
   * starts drops those too.
   */
  get closed(): Promise<CloseInfo> {
    this.#closed ??= new Promise((resolve) => {
      if (this.state === ConnectionState.Closed) resolve(this.#session.closeInfo as CloseInfo);
      else this.on('close', resolve);
    });
    return this.#closed;
  }

  /** Returns a function that removes the listener. */
  on<Name extends keyof ConnectionEvents>(
    name: Name,
    listener: (...values: ConnectionEvents[Name]) => unknown,
  ): () => void {
    return this.#session.events.on(name, listener);
  }

  /**
   * Queues a message. Returns `false` when the caller should `await drain()`; the message is queued all the same.
   * Once the connection is closing it queues nothing and returns `false`. Throws `too-large` and `queue-full`.
   */
  send<Value>(type: MessageType<Value, unknown>, value: NoInfer<Value>, options?: SendOptions): boolean {
    const envelope = envelopeOf(type, value, options, SEND_OPTIONS, true);
    if (!this.#session.open) return false;
    this.#session.rpc.send(envelope, options);
    return !this.#session.transport.queue.congested;
  }

  /**
   * Resolves `true` once the peer confirms arrival, before any handler runs, or `false` if that will not happen.
   *
   * It rejects where `send` throws.
   */
  sendTracked<Value>(
    type: MessageType<Value, unknown>,
    value: NoInfer<Value>,
    options?: SendOptions,
  ): Promise<boolean> {
    return new Promise((resolve) => {
      const envelope = envelopeOf(type, value, options, SEND_OPTIONS, true);
      if (this.#session.open) this.#session.rpc.send(envelope, options, resolve);
      else resolve(false);
    });
  }

  /**
   * Calls the peer's handler, which runs at most once.
   *
   * A call that is given up while queued is never sent. Later, the peer drops it or aborts its handler. An ordered
   * response has its place in its channel's order: with automatic dispatch, the code that awaits it runs before the
   * channel's next ordered handler.
   *
   * A call is nested if a handler of any kind makes it on its own connection before its first `await`, or with its own
   * `signal`. A generator starts anew in this sense after each `yield`. Nested calls pass others only while the peer is
   * out of handlers, and can get `queue-full` like any call. With a peer of release 0.1.0, only calls from request
   * handlers get reserve slots, and they do not pass waiting messages.
   */
  request<Value, Response>(
    type: RequestType<Value, never, unknown, Response>,
    value: NoInfer<Value>,
    options?: RequestOptions,
  ): Promise<Response> {
    return this.#session.rpc.request(type, value, options);
  }

  /**
   * Opens a stream. It gives an async iterator of the responses, or a promise if there is only one. Every failure
   * comes through that, and leaving a `for await` cancels the handler.
   *
   * The caller's items leave once the handler has started, one round trip after the call. A writer is pulled until it
   * is 256 KiB ahead of its reader, counting 256 bytes more for each item, and the last item may pass that. Unread
   * items count against `maxBufferedBytes`. Streams share a send queue of their own, with the usual limits, so a
   * backlog of messages does not stop them.
   *
   * A stream is a running call. A side may open streams up to half of the peer's `maxRunningHandlers`, rounded up, and
   * then gets `queue-full`. Items and credit wait for `pause` and manual dispatch as messages do, but never behind work
   * that waits for a handler. `close` does not wait for streams.
   */
  stream<Mode extends Streaming, Value, Response>(
    type: StreamType<Mode, Value, never, unknown, Response>,
    input: NoInfer<StreamInput<Mode, Value>>,
    options?: StreamOptions,
  ): StreamOutput<Mode, Response> {
    try {
      return this.#session.rpc.stream(type, input, options) as StreamOutput<Mode, Response>;
    } catch (error) {
      return failedStream(type, error) as StreamOutput<Mode, Response>;
    }
  }

  /**
   * Resolves when `send` would return `true`, and one more message fits. Rejects with `closed` once the connection is
   * closing.
   */
  drain(): Promise<void> {
    if (!this.#session.open) return Promise.reject(this.#session.closedError());
    return this.#session.transport.queue.drain();
  }

  /**
   * Measures the round trip with echoes. Rejects with `loss-too-high` or `closed`.
   *
   * The echoes leave together, so a large `count` adds its own sending time. `stats.pingMs` does not.
   */
  ping(options?: PingOptions): Promise<PingResult> {
    return this.#session.rpc.ping(this.#session.transport.stats.rttMs, options);
  }

  /**
   * From now on any other message or request closes the connection with `permission-denied` when its turn comes.
   * `undefined` lifts the restriction.
   *
   * For a stream, list its type. Items that answer this side's own streams always pass.
   */
  restrict(types: readonly AnyType[] | undefined): void {
    if (types !== undefined && !Array.isArray(types)) throw invalid('types', 'an array of types', types);
    for (const type of types ?? []) checkDefinition(type);
    this.#session.rpc.restrict(types);
  }

  /**
   * Stops running handlers. Messages wait, up to the receive window, and then the sender does.
   *
   * An ordered response waits behind the ordered messages of its channel. Other responses, sending, acks, keep-alives,
   * echoes, cancellations, events and `authenticate` go on, as they do between polls with manual dispatch.
   */
  pause(): void {
    this.#session.rpc.setPaused(true);
  }

  resume(): void {
    this.#session.rpc.setPaused(false);
  }

  /**
   * With `dispatch: 'manual'`, runs the handlers of what has arrived. Returns how many ran.
   *
   * That is 0 when paused, inside a handler of this connection, or with automatic dispatch.
   */
  poll(): number {
    this.#session.beforePoll();
    return this.#session.poll(this.#now());
  }

  /**
   * Sends now what would leave at the end of this turn of the event loop, as far as congestion control and limits
   * allow. Small calls and responses may leave sooner by themselves.
   */
  flush(): void {
    this.#session.flush(this.#now());
    this.#session.flushSocket();
  }

  /**
   * Delivers what is queued, lets running calls finish, then closes. Resolves like `closed`.
   *
   * It also waits for the `Critical` messages that it has acknowledged to reach their handlers: with manual dispatch as
   * long as `poll` is called at least once a second, and on a paused connection not at all. The peer's one-way messages
   * are still handled meanwhile. Then it tells the peer and waits for its answer. A second call can only shorten the
   * timeout.
   */
  async close(options: CloseOptions = {}): Promise<CloseInfo> {
    const { code, reason, timeoutMs } = readCloseOptions(options, true);
    const now = this.#now();
    this.#session.trace?.action(now, { action: 'close', code, reason, timeoutMs });
    this.#session.close({ cause: 'local', code, reason }, timeoutMs, now);
    return this.closed;
  }

  /**
   * Closes now, dropping what is queued, and still tells the peer why.
   *
   * It also cuts a `close` short, with its own code. The socket of a `connect` stays open up to 2.5 s for the answer.
   */
  abort(options: AbortOptions = {}): void {
    const { code, reason } = readCloseOptions(options, false);
    this.#session.abort({ cause: 'local', code, reason });
    this.#session.flushSocket();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  #now(): number {
    return this.#session.network.now();
  }
}
