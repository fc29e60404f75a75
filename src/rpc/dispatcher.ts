import { NO_BYTES } from '../common/bytes.js';
import { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import { ConnectionState } from '../common/state.js';
import type { Session } from '../connection/session.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { TransportSink } from '../transport/transport.js';
import { decodeCancel, decodeStatus } from '../wire/control.js';
import { ProtocolError } from '../wire/reader.js';
import { Kind, Pool, SystemType } from '../wire/route.js';
import { type Consumer, DispatchQueue } from './dispatch-queue.js';
import { HandlerRunner } from './handler-runner.js';
import { lost } from './pending-requests.js';

/** Takes each complete message to where it belongs: a handler, a waiting call or the protocol itself. */
export class Dispatcher implements TransportSink, Consumer {
  paused = false;
  readonly runner: HandlerRunner;
  readonly #session: Session;
  readonly #queue: DispatchQueue = new DispatchQueue(this);
  readonly #manual: boolean;
  /** Set a turn after `Authenticated`, so that the application has had time to register its handlers. */
  #started = false;
  #polling = false;
  #yielded = false;
  #heldForResponses = false;

  constructor(session: Session) {
    this.#session = session;
    this.runner = new HandlerRunner(session);
    this.#manual = session.endpoint.settings.dispatch === 'manual';
  }

  get holdsMessages(): boolean {
    return !this.#queue.empty;
  }

  /** A turn would find nothing to do here. */
  get idle(): boolean {
    return this.#started && this.#queue.empty;
  }

  /** Calls are running, or are about to. */
  get busy(): boolean {
    return this.runner.room.runningCalls > 0 || this.#yielded || (!this.#started && this.#session.authentication.done);
  }

  /** Acknowledged messages have yet to reach their handlers, and will without the application's doing. */
  get owesMessages(): boolean {
    return !this.paused && !this.#manual && this.#session.transport.inbox.owesMessages;
  }

  /** Requests were held for the sake of the send queue, which now has room. */
  get unblocked(): boolean {
    return this.#heldForResponses && !this.#session.transport.outbox.queue.responsesBackedUp;
  }

  onTurn(now: number): void {
    if (this.#session.authentication.done) this.#started = true;
    this.run(now);
  }

  run(now: number): void {
    this.#yielded = false;
    this.#heldForResponses = false;
    if (this.#queue.empty) return;
    this.#yielded = this.#queue.run(!this.#manual, now);
    if (this.#yielded) this.#session.wake();
    if (this.#manual && !this.#queue.empty) this.#session.endpoint.onWaiting(this.#session);
  }

  /** Returns how many handlers ran. */
  poll(now: number): number {
    const session = this.#session;
    if (!this.#manual || this.#polling || !session.authentication.done || this.#queue.empty) return 0;
    const before = this.runner.startedCount;
    session.act(now, { action: 'poll' });
    this.#polling = true;
    try {
      this.run(now);
    } catch (error) {
      session.fail(error, now);
    }
    this.#polling = false;
    session.wake();
    return this.runner.startedCount - before;
  }

  onStopped(error: NetError): void {
    this.#session.runUser(() => this.runner.calls.abortAll(error));
    // No answer could reach their callers any more.
    this.discard(({ route }) => route.kind === Kind.Request);
  }

  discard(test: (message: IncomingMessage) => boolean): void {
    for (const message of this.#queue.remove(test)) {
      this.#session.transport.inbox.release(message);
      if (!message.route.system) this.#session.counters.dropped.undispatched++;
    }
  }

  /** From here on a Cancel reaches the call, wherever it waits. */
  onComplete({ route, number }: IncomingMessage): void {
    if (route.call) this.runner.calls.add(number);
  }

  onMessage(message: IncomingMessage): void {
    const { call: isCall, answers } = message.route;
    const { pending, state } = this.#session;
    if (answers) {
      const call = pending.get(message.request);
      if (call !== undefined) call.answered = true;
    } else if (isCall && state === ConnectionState.Closing) {
      this.runner.calls.remove(message.number);
      this.#session.transport.inbox.release(message);
      this.#session.answers.fail(
        message,
        new NetError('closed', 'the peer is closing, and did not run the call'),
        this.#heardAt,
      );
      return;
    }
    this.#queue.push(message);
  }

  onDiscarded(message: IncomingMessage): void {
    const { pending, answers } = this.#session;
    const call = message.route.answers ? pending.get(message.request) : undefined;
    if (message.route.call) this.runner.calls.remove(message.number);
    if (call !== undefined) pending.fail(call, lost('the response'));
    else if (message.route.kind === Kind.Request) answers.reportLost(message, 'request', this.#heardAt);
  }

  onMoved(from: Address): void {
    this.#session.endpoint.onMoved(this.#session, from);
  }

  isOpen(): boolean {
    return !this.paused && (this.#manual ? this.#polling : this.#started);
  }

  hasRoom(message: IncomingMessage): boolean {
    if (message.route.kind === Kind.Request && this.#session.transport.outbox.queue.responsesBackedUp) {
      this.#heldForResponses = true;
      return false;
    }
    const { room, calls } = this.runner;
    // A cancelled call only has to be thrown away.
    return room.fits(message) || (message.route.kind === Kind.Request && calls.get(message.number) === undefined);
  }

  feedsStream(message: IncomingMessage): boolean {
    return this.runner.feedsStream(message);
  }

  consume(message: IncomingMessage, now: number): void {
    const { route } = message;
    this.#session.transport.inbox.release(message);
    if (route.answers) this.#answerCall(message, now);
    else if (!route.system) this.runner.run(message, now);
    else if (!this.#session.ending.stopped) this.#serveSystem(message, now);
  }

  get #heardAt(): number {
    return this.#session.transport.liveness.heardAt;
  }

  #answerCall(message: IncomingMessage, now: number): void {
    const { pending, transport } = this.#session;
    const call = pending.get(message.request);
    if (call === undefined) return;
    const { sentBytes, size, route } = call.message;
    // A receiver with no room refuses a weak request at its first fragment.
    const refusedEarly = sentBytes < size && route.pool === Pool.Weak && message.route.kind === Kind.Error;
    if ((sentBytes < size && !refusedEarly) || route.system !== message.route.system) {
      throw new ProtocolError('a response does not fit the request that it names');
    }
    const outcome = message.route.kind === Kind.Error ? decodeStatus(message.data) : this.#session.unpack(message);
    pending.remove(call);
    if (refusedEarly) transport.outbox.settle(call.message, false);
    else transport.deliveries.confirm(call.message);
    if (outcome instanceof NetError) call.caller.reject(outcome);
    else call.caller.resolve(outcome, now, call.message.sentAt);
  }

  #serveSystem(message: IncomingMessage, now: number): void {
    const session = this.#session;
    const { kind, typeId } = message.route;
    const { inbox } = session.transport;
    if (kind === Kind.Request && typeId === SystemType.Authenticate) session.authentication.onRequest(message);
    else if (!inbox.trusted) throw new ProtocolError('a message came before authentication');
    else if (kind === Kind.Request && typeId === SystemType.Echo) {
      session.answers.respond(message, { bytes: NO_BYTES, compressed: false }, now);
    } else if (kind === Kind.Request) {
      session.answers.fail(message, new NetError('unimplemented', `system request ${typeId} is unknown`), now);
    } else if (typeId === SystemType.Cancel) {
      const number = decodeCancel(message.data);
      inbox.abandon(number);
      this.runner.cancel(number, now);
    }
  }
}
