import { clipText } from '../common/bytes.js';
import { NetError } from '../common/net-error.js';
import { type CloseInfo, type CloseReason, ConnectionState } from '../common/state.js';
import { decodeStatus, encodeStatus } from '../wire/control.js';
import type { Session } from './session.js';

export const DEFAULT_CLOSE_TIMEOUT_MS = 5000;
/** Keeps a Close within the smallest datagram, even behind a Finish. */
const MAX_REASON_BYTES = 200;
const CLOSE_ATTEMPTS = 6;
const MAX_CLOSE_INTERVAL_MS = 500;
const HAND_OVER_MS = 60_000;

/**
 * The ways out of a connection. Each first *stops* it: nothing more is carried, and all that is pending fails.
 * It is *closed* once the application has been told, and *gone* once the peer needs no further Close.
 */
export class Ending {
  /** Set when the connection stops. */
  info: CloseInfo | undefined = undefined;
  readonly #session: Session;
  /** A graceful close that is under way. */
  #wish: { reason: CloseReason; deadline: number } | undefined;
  #farewell: { status: Uint8Array; attempts: number; at: number } | undefined;
  /** What `Closed` waits for: the peer's answer to our Close, or the handlers of messages that we acknowledged. */
  #awaits: 'answer' | 'handlers' | undefined;
  /** When messages that still wait for their handlers are given up, unless another handler starts first. */
  #handOver: { startedCount: number; until: number } | undefined;
  #gone = false;

  constructor(session: Session) {
    this.#session = session;
  }

  get stopped(): boolean {
    return this.info !== undefined;
  }

  get deadline(): number {
    return Math.min(
      this.#wish?.deadline ?? Number.POSITIVE_INFINITY,
      this.#farewell?.at ?? Number.POSITIVE_INFINITY,
      this.#handOver?.until ?? Number.POSITIVE_INFINITY,
    );
  }

  /** The error for whatever is tried once the connection is closing. */
  error(): NetError {
    const details = this.info ?? this.#wish?.reason;
    const why =
      details === undefined ? '' : ` (${details.cause}, ${details.code}${details.reason && `: ${details.reason}`})`;
    return new NetError('closed', `the connection is closed${why}: connect again`, { details });
  }

  close(reason: CloseReason, timeoutMs: number, now: number): void {
    const session = this.#session;
    if (session.state === ConnectionState.Closed) return;
    const deadline = Math.min(now + timeoutMs, this.#wish?.deadline ?? Number.POSITIVE_INFINITY);
    this.#wish = { reason: this.#wish?.reason ?? reason, deadline };
    session.transport.outbox.queue.notify(this.error());
    session.setState(ConnectionState.Closing, now);
    session.wake();
  }

  /** Closes now, and repeats the Close until the peer answers. */
  abort(reason: CloseReason, now: number): void {
    // A peer that has connected anew needs no Close, and what it sent before is still due to its handlers.
    if (reason.cause === 'replaced') this.#stop(reason, 0, 'handlers', now);
    else this.#stop(reason, CLOSE_ATTEMPTS, undefined, now);
  }

  /** Closes now with a single Close, and sends nothing after it. */
  hangUp(reason: CloseReason, now: number): void {
    this.#farewell = undefined;
    this.#stop(reason, 1, undefined, now);
  }

  onClose(status: Uint8Array, now: number): void {
    this.#farewell = undefined;
    if (this.stopped) return;
    const { code, message } = decodeStatus(status);
    this.#stop({ cause: 'remote', code, reason: message }, 1, 'handlers', now);
  }

  onReset(now: number): void {
    this.#farewell = undefined;
    this.#session.wake();
    if (this.stopped) return;
    const reason = 'the server no longer knows this connection: it has restarted, or had timed it out';
    this.#stop({ cause: 'reset', code: 'reset', reason }, 0, 'handlers', now);
  }

  checkHealth(now: number): void {
    const { transport, authentication } = this.#session;
    if (this.stopped) return;
    if (transport.isDead(now)) {
      const { idleTimeoutMs } = this.#session.endpoint.settings;
      const silent = now >= transport.liveness.idleAt;
      const reason = silent
        ? `nothing came from the peer within idleTimeoutMs, ${idleTimeoutMs} ms`
        : 'the peer acknowledges nothing';
      this.#stop({ cause: 'timeout', code: 'timeout', reason }, 1, 'handlers', now);
    } else if (transport.deliveries.stalled) {
      const reason = 'a Critical message is lost each time that it is sent, though other packets arrive';
      this.#stop({ cause: 'timeout', code: 'no-progress', reason }, CLOSE_ATTEMPTS, 'handlers', now);
    } else if (now >= authentication.deadline) {
      this.hangUp(
        { cause: 'timeout', code: 'timeout', reason: 'authentication did not finish within connectTimeoutMs' },
        now,
      );
    } else if (transport.outbox.queue.overflowed) {
      this.abort(
        { cause: 'error', code: 'queue-full', reason: 'the peer does not take the answers to its requests' },
        now,
      );
    }
  }

  advance(now: number): void {
    const wish = this.#wish;
    if (wish !== undefined) {
      const { transport, pending, dispatcher } = this.#session;
      if (now >= wish.deadline) this.#giveUp(wish.reason, now);
      else if (
        !this.stopped &&
        transport.outbox.queue.bytes === 0 &&
        pending.size === 0 &&
        !dispatcher.busy &&
        !dispatcher.owesMessages
      ) {
        this.#stop(wish.reason, CLOSE_ATTEMPTS, 'answer', now);
      }
    }
    if (this.stopped) this.#settle(now);
  }

  /** A graceful close has run out of time. A peer that is still there must not take it for a complete one. */
  #giveUp(reason: CloseReason, now: number): void {
    const { outbox, liveness, recovery } = this.#session.transport;
    const left = outbox.queue.messages;
    if (left === 0 || now > liveness.heardAt + 2 * recovery.roundTrip.probeTimeoutMs) this.hangUp(reason, now);
    else this.abort({ ...reason, reason: reason.reason || `close() timed out with ${left} messages undelivered` }, now);
  }

  #stop(reason: CloseReason, attempts: number, awaits: 'answer' | 'handlers' | undefined, now: number): void {
    const session = this.#session;
    this.#awaits = session.authentication.done || awaits === 'answer' ? awaits : undefined;
    if (this.info === undefined) {
      const text = clipText(reason.reason, MAX_REASON_BYTES);
      this.info = Object.freeze({ ...reason, reason: text, undelivered: session.transport.outbox.queue.messages });
      const status = encodeStatus({ code: reason.code, message: text });
      if (attempts > 0) this.#farewell = { status, attempts, at: now };
      const error = this.error();
      session.pending.failAll(error, this.#awaits === 'handlers');
      session.transport.outbox.queue.notify(error);
      session.transport.close();
      session.dispatcher.onStopped(error);
      session.authentication.judge?.end(error);
    }
    this.#settle(now);
    session.wake();
  }

  #settle(now: number): void {
    const session = this.#session;
    const farewell = this.#farewell;
    if (farewell !== undefined && now >= farewell.at) {
      session.transport.sender.sendClose(farewell.status, now);
      farewell.at = now + Math.min(session.transport.recovery.roundTrip.probeTimeoutMs, MAX_CLOSE_INTERVAL_MS);
      if (--farewell.attempts === 0) this.#farewell = undefined;
    }
    if (session.state !== ConnectionState.Closed) {
      const waits = this.#awaits === 'handlers' ? this.#handsOver(now) : this.#awaits && this.#farewell;
      if (waits) session.setState(ConnectionState.Closing, now);
      else this.#announce(this.info as CloseInfo, now);
    }
    if (session.state !== ConnectionState.Closed || this.#farewell !== undefined || this.#gone) return;
    this.#gone = true;
    session.endpoint.onGone(session);
  }

  #handsOver(now: number): boolean {
    const { holdsMessages, runner } = this.#session.dispatcher;
    if (this.#handOver?.startedCount !== runner.startedCount) {
      this.#handOver = { startedCount: runner.startedCount, until: now + HAND_OVER_MS };
    }
    return holdsMessages && now < this.#handOver.until;
  }

  #announce(info: CloseInfo, now: number): void {
    const session = this.#session;
    this.#wish = undefined;
    this.#handOver = undefined;
    session.pending.failAll(this.error(), false);
    session.dispatcher.discard(() => true);
    session.transport.account.close();
    session.endpoint.onClosed(session);
    session.setState(ConnectionState.Closed, now);
    session.notice(now, { event: 'close', ...info });
    session.emit('close', [info]);
  }
}
