import type { Guarantee } from '../common/guarantee.js';
import type { NetError } from '../common/net-error.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { MessageTable } from '../messages/responses-needing-confirmation.js';
import type { MessageTransport } from '../transport/message-transport.js';
import type { Failure } from '../wire/control.js';
import { Kind } from '../wire/route.js';
import { Answers } from './answers.js';
import { ConcurrencyLimiter } from './concurrency-limiter.js';
import { checkDefinition, type RequestType } from './definitions.js';
import { Dispatcher } from './dispatcher.js';
import { type Envelope, envelopeFor } from './envelope.js';
import { HandlerRunner } from './handler-runner.js';
import { Handlers } from './handlers.js';
import { IncomingCalls } from './incoming-calls.js';
import { MiddlewareRunner } from './middleware.js';
import { type Caller, type PendingRequest, PendingRequests } from './pending-requests.js';
import { type PingOptions, type PingResult, ping } from './ping.js';
import { Restriction } from './restriction.js';
import type { RpcHost } from './rpc-host.js';
import {
  type DeliveryOptions,
  deliveryOf,
  REQUEST_OPTIONS,
  type RequestOptions,
  type StreamOptions,
} from './send-options.js';
import { Request, Sender } from './sender.js';
import type { AnyStream, AnyType } from './stream-types.js';
import { Streams } from './streams/streams.js';

/** Calls, handlers and streams on top of one transport. It composes the parts, and is all that the rest sees of them. */
export class Rpc {
  readonly handlers: Handlers;
  readonly #host: RpcHost;
  readonly #limiter: ConcurrencyLimiter;
  readonly #calls: IncomingCalls = new IncomingCalls();
  readonly #pending: PendingRequests;
  readonly #answers: Answers;
  readonly #sender: Sender;
  readonly #restriction: Restriction;
  readonly #middleware: MiddlewareRunner;
  readonly #streams: Streams;
  readonly #runner: HandlerRunner;
  readonly #dispatcher: Dispatcher;

  /** Its own handlers fall back on `hostHandlers`. */
  constructor(host: RpcHost, transport: MessageTransport, hostHandlers?: Handlers) {
    const calls = this.#calls;
    const handlers = new Handlers(hostHandlers);
    const limiter = new ConcurrencyLimiter(host.settings, transport);
    const pending = new PendingRequests(transport, limiter);
    const answers = new Answers(transport);
    const sender = new Sender(host, transport, pending, calls);
    const restriction = new Restriction(host);
    const middleware = new MiddlewareRunner(host, handlers, pending);
    const streams = new Streams({ host, transport, sender, handlers, middleware, restriction, limiter });
    const runner = new HandlerRunner({
      host,
      transport,
      handlers,
      middleware,
      restriction,
      calls,
      limiter,
      answers,
      streams,
    });
    this.handlers = handlers;
    this.#host = host;
    this.#limiter = limiter;
    this.#pending = pending;
    this.#answers = answers;
    this.#sender = sender;
    this.#restriction = restriction;
    this.#middleware = middleware;
    this.#streams = streams;
    this.#runner = runner;
    this.#dispatcher = new Dispatcher({ host, transport, pending, answers, calls, limiter, runner });
    transport.deliverTo(this.#dispatcher);
  }

  /** When the next call times out. */
  get deadline(): number {
    return this.#pending.deadline;
  }

  /** A turn would find nothing to dispatch. */
  get idle(): boolean {
    return this.#dispatcher.started && !this.#dispatcher.holdsMessages;
  }

  /** A graceful close should wait: calls are open in either direction, or acknowledged messages have yet to be handled. */
  get busy(): boolean {
    const { yielded, owesMessages } = this.#dispatcher;
    const handing = (owesMessages && this.#host.settings.dispatch === 'auto') || this.#middleware.holding;
    return this.#pending.size > 0 || this.#limiter.runningCalls > 0 || yielded || handing;
  }

  /** Acknowledged messages will be handled if the application goes on polling. */
  get awaitsPoll(): boolean {
    return this.#host.settings.dispatch === 'manual' && this.#dispatcher.owesMessages;
  }

  get paused(): boolean {
    return this.#dispatcher.paused;
  }

  get started(): boolean {
    return this.#dispatcher.started;
  }

  get holdsMessages(): boolean {
    return this.#dispatcher.holdsMessages;
  }

  /** Requests were held for the sake of the send queue, which now has room. */
  get unblocked(): boolean {
    return this.#dispatcher.unblocked;
  }

  /** How many handlers have ever started. */
  get startedCount(): number {
    return this.#runner.startedCount;
  }

  get runningHandlers(): number {
    return this.#limiter.running;
  }

  get pendingRequests(): MessageTable<PendingRequest> {
    return this.#pending.view();
  }

  /** Queues a one-way message on an open connection, or throws. With `onSettled` it is tracked. */
  send(envelope: Envelope, options?: DeliveryOptions, onSettled?: (confirmed: boolean) => void): void {
    this.#sender.send(envelope, options, onSettled);
  }

  /** Throws `too-large` if the peer would not take it. */
  checkSize(envelope: Envelope): void {
    this.#sender.checkSize(envelope);
  }

  /** A replay gives the `level`. */
  request<Value, Response>(
    type: RequestType<Value, never, unknown, Response>,
    value: Value,
    options?: RequestOptions,
    level?: number,
  ): Promise<Response> {
    return new Promise((resolve, reject) => {
      checkDefinition(type, 'request');
      const body = type.request.encode(value);
      const envelope = envelopeFor(type, body, deliveryOf(type, options, REQUEST_OPTIONS), true);
      if (!this.#host.open) throw this.#host.closedError();
      const request = new Request(this.#host, type, resolve, reject);
      this.#sender.request(request, envelope, options, level ?? this.#sender.levelFor(options?.signal));
    });
  }

  /** Throws if it cannot start. */
  stream(type: AnyStream, input: unknown, options?: StreamOptions): unknown {
    return this.#streams.open(type, input, options);
  }

  ping(rttMs: number, options?: PingOptions): Promise<PingResult> {
    return ping(this.#host, this.#sender, rttMs, options);
  }

  /** Queues a request of the protocol's own, or throws. */
  requestSystem(typeId: number, guarantee: Guarantee, body: Uint8Array, caller: Caller, now: number): void {
    this.#sender.requestSystem(typeId, guarantee, body, caller, Number.POSITIVE_INFINITY, now);
  }

  /** Answers a request that `onSystemMessage` took. */
  answerSystem(request: IncomingMessage, outcome: Uint8Array | Failure, now: number): void {
    if (outcome instanceof Uint8Array) this.#answers.respond(request, { bytes: outcome, compressed: false }, now);
    else this.#answers.fail(request, outcome, now);
  }

  restrict(types: readonly AnyType[] | undefined): void {
    this.#restriction.set(types);
  }

  /** For a replay. */
  setHolding(holding: boolean): void {
    this.#middleware.setHolding(holding);
  }

  setPaused(paused: boolean): void {
    this.#host.trace?.action(this.#host.network.now(), { action: paused ? 'pause' : 'resume' });
    this.#dispatcher.paused = paused;
    if (!paused) this.#host.wake();
  }

  /** Handlers may start from now on. */
  start(): void {
    this.#dispatcher.started = true;
  }

  expire(now: number): void {
    this.#pending.expire(now);
  }

  /** Hands on what has arrived. Throws `ProtocolError`, as `poll` does. */
  dispatch(now: number): void {
    this.#dispatcher.run(now);
    if (this.#host.stopped) this.onClosing();
  }

  poll(now: number): void {
    this.#dispatcher.poll(now);
  }

  /** The host's state has left `Authenticated`, or has become `Closed`. */
  onClosing(): void {
    // Items that the peer sent before it closed may still wait for `poll` or `resume`.
    if (!this.#host.stopped || this.#dispatcher.drained) this.#streams.onClosing();
  }

  /** With `keepAnswered`, those whose response has arrived may still get it. */
  failCalls(error: NetError, keepAnswered: boolean): void {
    this.#pending.failAll(error, keepAnswered);
  }

  /** No answer could reach the peer any more, so its calls are aborted or dropped. */
  abortHandlers(error: NetError): void {
    this.#host.runUser(() => this.#calls.abortAll(error));
    this.#dispatcher.discard(({ route }) => route.kind === Kind.Request);
  }

  discardWaiting(): void {
    this.#dispatcher.discard(() => true);
  }
}
