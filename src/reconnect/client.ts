import { unhandledLog } from '../common/error-log.js';
import type { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import { type CloseOptions, readCloseOptions } from '../connection/close-options.js';
import type { Connection } from '../connection/connection.js';
import type { Platform } from '../host/options.js';
import type { MessageType, RequestType } from '../rpc/definitions.js';
import { envelopeOf } from '../rpc/envelope.js';
import { HandlerTarget } from '../rpc/handler-target.js';
import { type RequestOptions, SEND_OPTIONS, type SendOptions, type StreamOptions } from '../rpc/send-options.js';
import type { StreamInput, Streaming, StreamOutput, StreamType } from '../rpc/stream-types.js';
import { failedStream } from '../rpc/streams/call.js';
import { type ReconnectOptions, readPlan } from './options.js';
import { type ReconnectEvents, Reconnector } from './reconnector.js';
import { waitingStream } from './waiting-stream.js';

export type { ReconnectOptions };

/** A client that connects again when its connection ends. It keeps its handlers, and never repeats a send or a call. */
export class ReconnectingClient<Data = unknown> extends HandlerTarget<Connection<undefined, Data>> {
  readonly #reconnector: Reconnector<Data>;

  /** Clients come from `reconnecting`. */
  constructor(reconnector: Reconnector<Data>) {
    super(reconnector.handlers);
    this.#reconnector = reconnector;
  }

  /** The current connection, while it is `Authenticated`. */
  get connection(): Connection<undefined, Data> | undefined {
    return this.#reconnector.open;
  }

  /** Resolves at the end: to the error that it gave up on, or to `undefined` if this side closed. It never rejects. */
  get closed(): Promise<NetError | undefined> {
    return this.#reconnector.closed;
  }

  /** Resolves to the current connection or the next. Rejects with the error that it gave up on, or with `closed`. */
  connected(): Promise<Connection<undefined, Data>> {
    return this.#reconnector.connected();
  }

  /** Returns a function that removes the listener. */
  on<Name extends keyof ReconnectEvents>(
    name: Name,
    listener: (...values: ReconnectEvents<Data>[Name]) => unknown,
  ): () => void {
    return this.#reconnector.events.on(name, listener);
  }

  /** Like `Connection.send`. Without a connection it queues nothing and returns `false`. */
  send<Value>(type: MessageType<Value, unknown>, value: NoInfer<Value>, options?: SendOptions): boolean {
    const { connection } = this;
    if (connection) return connection.send(type, value, options);
    // A mistake should show at the call, whatever the state of the network.
    envelopeOf(type, value, options, SEND_OPTIONS);
    return false;
  }

  /** Like `Connection.sendTracked`. Without a connection it queues nothing and resolves `false`. */
  async sendTracked<Value>(
    type: MessageType<Value, unknown>,
    value: NoInfer<Value>,
    options?: SendOptions,
  ): Promise<boolean> {
    return this.connection?.sendTracked(type, value, options) ?? this.send(type, value, options);
  }

  /**
   * Like `Connection.request`: a call whose connection ends rejects with `closed`, and may or may not have run.
   * Without a connection it waits for the next, within its timeout. Past 1,024 waiting calls, or `maxSendQueueBytes`
   * of them, it rejects with `queue-full`.
   */
  request<Value, Response>(
    type: RequestType<Value, never, unknown, Response>,
    value: NoInfer<Value>,
    options?: RequestOptions,
  ): Promise<Response> {
    const { ended, waiting } = this.#reconnector;
    if (ended) return Promise.reject(ended);
    return this.connection?.request(type, value, options) ?? waiting.add(type, value, options);
  }

  /** Like `Connection.stream`. It waits for a connection as `request` does, and ends with `closed` when that ends. */
  stream<Mode extends Streaming, Value, Response>(
    type: StreamType<Mode, Value, never, unknown, Response>,
    input: NoInfer<StreamInput<Mode, Value>>,
    options?: StreamOptions,
  ): StreamOutput<Mode, Response> {
    const { ended, waiting } = this.#reconnector;
    try {
      if (ended) throw ended;
      const output = this.connection?.stream(type, input, options) ?? waitingStream(waiting, type, input, options);
      return output as StreamOutput<Mode, Response>;
    } catch (error) {
      return failedStream(type, error) as StreamOutput<Mode, Response>;
    }
  }

  /** With `dispatch: 'manual'`, runs the handlers of what has arrived. Returns how many ran. */
  poll(): number {
    return this.#reconnector.current?.poll() ?? 0;
  }

  /** Sends now what would leave at the end of this turn of the event loop. */
  flush(): void {
    this.#reconnector.current?.flush();
  }

  /** Stops connecting, fails the calls that wait, and closes the connection gracefully. */
  async close(options: CloseOptions = {}): Promise<void> {
    readCloseOptions(options, true);
    this.#reconnector.close(options);
    await this.closed;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }
}

/** Starts to connect, and returns at once. Throws `invalid-argument` for a bad address or option. */
export function openReconnecting<Data = unknown>(
  address: string | Address,
  options: ReconnectOptions,
  platform: Platform,
): ReconnectingClient<Data> {
  return new ReconnectingClient(
    new Reconnector<Data>(readPlan(address, options, { ...platform, warnUnhandled: unhandledLog() })),
  );
}
