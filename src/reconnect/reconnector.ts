import { onAbort } from '../common/abort.js';
import { Emitter } from '../common/emitter.js';
import { errorLog, toError } from '../common/error-log.js';
import { NetError } from '../common/net-error.js';
import { type CloseInfo, ConnectionState } from '../common/state.js';
import type { CloseOptions } from '../connection/close-options.js';
import type { Connection } from '../connection/connection.js';
import { attempt, sleep } from './attempt.js';
import { KeptHandlers } from './handlers.js';
import type { ReconnectPlan } from './options.js';
import { errorOfClose, RetryPolicy } from './policy.js';
import { WaitingCalls } from './waiting.js';

/** The events of a `ReconnectingClient`. */
export interface ReconnectEvents<Data = unknown> {
  /** Each new connection. What a listener sends at once goes ahead of the calls that have waited. */
  connection: [connection: Connection<undefined, Data>];
  disconnect: [info: CloseInfo];
  /** Another attempt follows in `delayMs`. `attempt` is its number, from 1, since a connection last lasted. */
  retry: [retry: { readonly attempt: number; readonly delayMs: number; readonly error: NetError }];
  /** A handler or listener failed, or the client has given up. */
  error: [error: Error];
}

/** The inside of a `ReconnectingClient`: it connects, waits for the end, backs off and connects again. */
export class Reconnector<Data> {
  readonly events: Emitter<ReconnectEvents<Data>> = new Emitter(['connection', 'disconnect', 'retry', 'error']);
  readonly handlers: KeptHandlers = new KeptHandlers();
  readonly waiting: WaitingCalls;
  readonly closed: Promise<NetError | undefined>;
  /** Kept while it is `Closing`, when it may still have messages for `poll`. */
  current: Connection<undefined, Data> | undefined = undefined;
  /** What calls fail with, once there will be no further connection. */
  ended: NetError | undefined = undefined;
  readonly #plan: ReconnectPlan;
  readonly #policy: RetryPolicy;
  readonly #stop: AbortController = new AbortController();
  #failure: NetError | undefined;
  #next: Promise<Connection<undefined, Data>> | undefined;
  #settleNext: { resolve(connection: Connection<undefined, Data>): void; reject(error: NetError): void } | undefined;
  readonly #print: (error: unknown) => void = errorLog();

  constructor(plan: ReconnectPlan) {
    const { signal } = plan;
    this.#plan = plan;
    this.#policy = new RetryPolicy(plan);
    this.waiting = new WaitingCalls(plan);
    if (signal?.aborted) this.close({});
    const stopListening = signal && onAbort(signal, () => this.close({}));
    // Put off, so that no user code runs before the caller has the client.
    this.closed = Promise.resolve()
      .then(() => this.#run())
      .finally(stopListening);
  }

  get open(): Connection<undefined, Data> | undefined {
    return this.current?.state === ConnectionState.Authenticated ? this.current : undefined;
  }

  connected(): Promise<Connection<undefined, Data>> {
    if (this.ended) return Promise.reject(this.#failure ?? this.ended);
    if (this.open) return Promise.resolve(this.open);
    this.#next ??= new Promise((resolve, reject) => {
      this.#settleNext = { resolve, reject };
    });
    return this.#next;
  }

  close(options: CloseOptions): void {
    this.#end(undefined);
    void this.current?.close(options);
  }

  async #run(): Promise<NetError | undefined> {
    const { signal } = this.#stop;
    while (!this.ended) {
      this.#policy.attempts++;
      const result = await attempt<Data>(this.#plan, signal);
      if (result instanceof NetError) await this.#backOff(result, false);
      else if (this.ended) await result.close();
      else {
        const info = await this.#use(result);
        await this.#backOff(errorOfClose(info), info.cause === 'local');
      }
    }
    return this.#failure;
  }

  async #use(connection: Connection<undefined, Data>): Promise<CloseInfo> {
    const { network } = this.#plan;
    const startedAt = network.now();
    this.current = connection;
    this.handlers.moveTo(connection);
    connection.on('error', this.#report);
    this.events.emit('connection', [connection], this.#report);
    // A listener may have closed it, and then whoever waits goes on waiting.
    if (this.open) {
      this.waiting.startAll(connection);
      this.#settleNext?.resolve(connection);
      this.#next = undefined;
      this.#settleNext = undefined;
    }
    const info = await connection.closed;
    this.current = undefined;
    this.handlers.moveTo(undefined);
    this.#policy.onDisconnected(network.now() - startedAt);
    this.events.emit('disconnect', [info], this.#report);
    return info;
  }

  async #backOff(error: NetError, closedLocally: boolean): Promise<void> {
    const goesOn = !this.ended && this.#allowsRetry(error, closedLocally);
    if (this.ended) return;
    if (goesOn) {
      const delayMs = this.#policy.nextDelayMs();
      this.events.emit('retry', [{ attempt: this.#policy.attempts + 1, delayMs, error }], this.#report);
      await sleep(this.#plan.network, delayMs, this.#stop.signal);
    } else if (closedLocally) this.#end(undefined);
    else {
      this.#end(error);
      this.events.emit('error', [error], this.#print);
    }
  }

  #allowsRetry(error: NetError, closedLocally: boolean): boolean {
    try {
      return this.#policy.allowsRetry(error, closedLocally);
    } catch (thrown) {
      this.#report(thrown);
      return false;
    }
  }

  #end(failure: NetError | undefined): void {
    if (this.ended) return;
    this.#failure = failure;
    this.ended = failure
      ? new NetError('closed', `the client has given up: ${failure.message}`, { cause: failure })
      : new NetError('closed', 'the client is closed: make a new one');
    this.waiting.failAll(this.ended);
    this.#settleNext?.reject(failure ?? this.ended);
    this.#stop.abort();
  }

  readonly #report = (thrown: unknown): void => {
    const error = toError(thrown);
    if (!this.events.emit('error', [error], this.#print)) this.#print(error);
  };
}
