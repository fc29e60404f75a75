import { unpack } from '../codec/compression.js';
import { NO_BYTES } from '../common/bytes.js';
import { NetError } from '../common/net-error.js';
import { ConnectionState } from '../common/state.js';
import type { InboxSink, IncomingMessage } from '../messages/inbox.js';
import type { MessageTransport } from '../transport/message-transport.js';
import { decodeCancel, decodeStatus } from '../wire/control.js';
import { ProtocolError } from '../wire/reader.js';
import { Kind, Pool, SystemType } from '../wire/route.js';
import type { Answers } from './answers.js';
import type { ConcurrencyLimiter } from './concurrency-limiter.js';
import { type Consumer, DispatchQueue } from './dispatch-queue.js';
import type { HandlerRunner } from './handler-runner.js';
import type { IncomingCalls } from './incoming-calls.js';
import { lost, type PendingRequests } from './pending-requests.js';
import type { RpcHost } from './rpc-host.js';

interface DispatcherParts {
  readonly host: RpcHost;
  readonly transport: MessageTransport;
  readonly pending: PendingRequests;
  readonly answers: Answers;
  readonly calls: IncomingCalls;
  readonly limiter: ConcurrencyLimiter;
  readonly runner: HandlerRunner;
}

/** Takes each complete message to where it belongs: a handler, a waiting call or the protocol itself. */
export class Dispatcher implements InboxSink, Consumer {
  paused = false;
  /** Handlers may start. It is set a turn after `Authenticated`, when the application has had time to register them. */
  started = false;
  /** It has stopped for the code that awaits a response, and goes on in the next turn. */
  yielded = false;
  readonly #host: RpcHost;
  readonly #transport: MessageTransport;
  readonly #pending: PendingRequests;
  readonly #answers: Answers;
  readonly #calls: IncomingCalls;
  readonly #limiter: ConcurrencyLimiter;
  readonly #runner: HandlerRunner;
  readonly #queue: DispatchQueue = new DispatchQueue(this);
  readonly #manual: boolean;
  #polling = false;
  #heldForResponses = false;

  constructor(parts: DispatcherParts) {
    this.#host = parts.host;
    this.#transport = parts.transport;
    this.#pending = parts.pending;
    this.#answers = parts.answers;
    this.#calls = parts.calls;
    this.#limiter = parts.limiter;
    this.#runner = parts.runner;
    this.#manual = parts.host.settings.dispatch === 'manual';
  }

  get holdsMessages(): boolean {
    return !this.#queue.empty;
  }

  get drained(): boolean {
    return this.#queue.drained;
  }

  /** Acknowledged messages have yet to reach their handlers, and no pause holds them. */
  get owesMessages(): boolean {
    return !this.paused && this.#transport.owesMessages;
  }

  /** Requests were held for the sake of the send queue, which now has room. */
  get unblocked(): boolean {
    return this.#heldForResponses && !this.#transport.responsesBackedUp;
  }

  get passingLevel(): number {
    return this.#limiter.passingLevel;
  }

  /** Throws `ProtocolError`. */
  run(now: number): void {
    const queue = this.#queue;
    this.yielded = false;
    this.#heldForResponses = false;
    if (queue.empty) return;
    this.yielded = queue.run(!this.#manual, now);
    this.#transport.setPassingLevel(queue.blocked ? this.passingLevel : Number.POSITIVE_INFINITY);
    if (this.yielded) this.#host.wake();
    if (this.#manual && !queue.empty) this.#host.onWaiting();
  }

  /** Runs the handlers that manual dispatch has held back. Throws `ProtocolError`. */
  poll(now: number): void {
    if (!this.#manual || this.#polling || this.#queue.empty) return;
    this.#host.trace?.action(now, { action: 'poll' });
    this.#polling = true;
    try {
      this.run(now);
    } finally {
      this.#polling = false;
      this.#host.wake();
    }
  }

  discard(test: (message: IncomingMessage) => boolean): void {
    for (const message of this.#queue.remove(test)) {
      this.#transport.release(message);
      if (!message.route.system) this.#host.counters.dropped.undispatched++;
    }
  }

  /** From here on a Cancel reaches the call, wherever it waits. */
  onComplete({ route, number }: IncomingMessage): void {
    if (route.call) this.#calls.add(number, route.level);
  }

  onMessage(message: IncomingMessage): void {
    const { call: isCall, answers } = message.route;
    if (answers) {
      const call = this.#pending.get(message.request);
      if (call !== undefined) call.answered = true;
    } else if (isCall && this.#host.state === ConnectionState.Closing) {
      const error = new NetError('closed', 'the peer is closing, and did not run the call');
      this.#calls.remove(message.number);
      this.#transport.release(message);
      this.#answers.fail(message, error, this.#host.network.now());
      return;
    }
    this.#queue.push(message);
  }

  onDiscarded(message: IncomingMessage): void {
    const call = message.route.answers ? this.#pending.get(message.request) : undefined;
    if (message.route.call) this.#calls.remove(message.number);
    if (call !== undefined) this.#pending.fail(call, lost('the response'));
    else if (message.route.kind === Kind.Request)
      this.#answers.reportLost(message, 'request', this.#host.network.now());
  }

  isOpen(): boolean {
    return !this.paused && (this.#manual ? this.#polling : this.started);
  }

  hasRoom(message: IncomingMessage): boolean {
    const isCall = message.route.kind === Kind.Request;
    if (isCall && this.#transport.responsesBackedUp) {
      this.#heldForResponses = true;
      return false;
    }
    // A cancelled call only has to be thrown away.
    return this.#limiter.fits(message) || (isCall && this.#calls.get(message.number) === undefined);
  }

  feedsStream(message: IncomingMessage): boolean {
    return this.#runner.feedsStream(message);
  }

  consume(message: IncomingMessage, now: number): void {
    const { route } = message;
    this.#transport.release(message);
    if (route.answers) this.#answerCall(message, now);
    else if (!route.system) this.#runner.run(message, now);
    else if (!this.#host.stopped && !this.#host.onSystemMessage(message)) this.#serveSystem(message, now);
  }

  #answerCall(message: IncomingMessage, now: number): void {
    const call = this.#pending.get(message.request);
    if (call === undefined) return;
    const { sentBytes, size, route } = call.message;
    const failed = message.route.kind === Kind.Error;
    // A receiver with no room refuses a weak request at its first fragment.
    const refusedEarly = sentBytes < size && route.pool === Pool.Weak && failed;
    if ((sentBytes < size && !refusedEarly) || route.system !== message.route.system) {
      throw new ProtocolError('a response does not fit the request that it names');
    }
    const { compressor, settings } = this.#host;
    const outcome = failed ? decodeStatus(message.data) : unpack(message, compressor, settings.maxMessageBytes);
    this.#pending.remove(call);
    this.#transport.settle(call.message, !refusedEarly);
    if (outcome instanceof NetError) call.caller.reject(outcome);
    else call.caller.resolve(outcome, now, call.message.sentAt);
  }

  #serveSystem(message: IncomingMessage, now: number): void {
    const { kind, typeId } = message.route;
    if (kind === Kind.Request && typeId === SystemType.Echo) {
      this.#answers.respond(message, { bytes: NO_BYTES, compressed: false }, now);
    } else if (kind === Kind.Request) {
      this.#answers.fail(message, new NetError('unimplemented', `system request ${typeId} is unknown`), now);
    } else if (typeId === SystemType.Cancel) this.#runner.cancel(decodeCancel(message.data), now);
  }
}
