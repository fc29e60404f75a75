import { clipText } from '../common/bytes.js';
import { NetError } from '../common/net-error.js';
import { type CloseInfo, type CloseReason, ConnectionState } from '../common/state.js';
import type { Rpc } from '../rpc/rpc.js';
import type { Transport } from '../transport/transport.js';

/** Keeps a Close within the smallest datagram, even behind a Finish. */
const MAX_REASON_BYTES = 200;
const CLOSE_ATTEMPTS = 6;
const HAND_OVER_MS = 60_000;
/** A game that has not polled for this long has left its loop, and a close stops waiting for it. */
const POLL_WAIT_MS = 1000;

/** From `awaitingAnswer` on the connection has *stopped*: nothing more is carried, and all that was pending has failed. */
type Phase =
  | { readonly kind: 'authenticating' | 'open'; readonly deadline: number }
  /** A graceful close is finishing what is under way. */
  | {
      readonly kind: 'draining';
      readonly reason: CloseReason;
      readonly since: number;
      deadline: number;
      stalledAt: number;
    }
  /** The transport repeats our Close, a bounded number of times. */
  | { readonly kind: 'awaitingAnswer'; readonly info: CloseInfo; deadline: number }
  /** Messages that we acknowledged wait for their handlers, until `stalledAt` unless another handler starts first. */
  | {
      readonly kind: 'handingOver';
      readonly info: CloseInfo;
      deadline: number;
      stalledAt: number;
      startedCount: number;
    }
  /** The application has been told. It is `gone` once the peer needs no further Close. */
  | { readonly kind: 'closed' | 'gone'; readonly info: CloseInfo; readonly deadline: number };

const NEVER = Number.POSITIVE_INFINITY;

export interface LifecycleListener {
  /** When the application last polled. */
  readonly polledAt: number;
  wake(): void;
  setState(state: ConnectionState, now: number): void;
  onStopped(error: NetError): void;
  onClosed(info: CloseInfo, now: number): void;
  onGone(): void;
}

/** The phases of a connection that has its keys, and the ways out of it. */
export class Lifecycle {
  /** It has been `Authenticated`, whatever it is now. */
  established = false;
  stopped = false;
  readonly #transport: Transport;
  readonly #rpc: Rpc;
  readonly #listener: LifecycleListener;
  #phase: Phase;

  constructor(transport: Transport, rpc: Rpc, listener: LifecycleListener, handshakeDeadline: number) {
    this.#transport = transport;
    this.#rpc = rpc;
    this.#listener = listener;
    this.#phase = { kind: 'authenticating', deadline: handshakeDeadline };
  }

  /** Set once it has stopped. */
  get info(): CloseInfo | undefined {
    return 'info' in this.#phase ? this.#phase.info : undefined;
  }

  get deadline(): number {
    const phase = this.#phase;
    return 'stalledAt' in phase ? Math.min(phase.deadline, phase.stalledAt) : phase.deadline;
  }

  /** The error for whatever is tried once the connection is closing. */
  error(): NetError {
    const details = this.#phase.kind === 'draining' ? this.#phase.reason : this.info;
    const why =
      details === undefined ? '' : ` (${details.cause}, ${details.code}${details.reason && `: ${details.reason}`})`;
    return new NetError('closed', `the connection is closed${why}: connect again`, { details });
  }

  onAuthenticated(): void {
    this.established = true;
    if (this.#phase.kind === 'authenticating') this.#phase = { kind: 'open', deadline: NEVER };
  }

  /** Closes gracefully. A second call can only bring the deadline forward. */
  close(reason: CloseReason, timeoutMs: number, now: number): void {
    const phase = this.#phase;
    const deadline = Math.min(now + timeoutMs, phase.deadline);
    if (phase.kind === 'closed' || phase.kind === 'gone') return;
    if (phase.kind === 'draining' || phase.kind === 'awaitingAnswer' || phase.kind === 'handingOver')
      phase.deadline = deadline;
    else this.#phase = { kind: 'draining', reason, since: now, deadline, stalledAt: NEVER };
    this.#transport.failDrains(this.error());
    this.#listener.setState(ConnectionState.Closing, now);
    this.#listener.wake();
  }

  /** Closes now, and repeats the Close until the peer answers. */
  abort(reason: CloseReason, now: number): void {
    // A peer that has connected anew needs no Close, and what it sent before is still due to its handlers.
    if (reason.cause === 'replaced') this.#stop(reason, 0, 'handingOver', now);
    else this.#stop(reason, CLOSE_ATTEMPTS, 'closed', now);
  }

  /** Closes now with a single Close, and sends nothing after it. */
  closeImmediately(reason: CloseReason, now: number): void {
    if (this.stopped) this.#transport.end(reason);
    this.#stop(reason, 1, 'closed', now);
  }

  /** Stops if the transport cannot go on, or the handshake has run out of time. */
  check(now: number): void {
    const reason = this.#transport.check(now);
    if (reason?.cause === 'error') this.abort(reason, now);
    else if (reason !== undefined) {
      // Only without progress is the peer both there and unaware.
      const attempts =
        reason.cause === 'reset' ? 0 : reason.cause === 'timeout' && reason.code === 'no-progress' ? CLOSE_ATTEMPTS : 1;
      this.#stop(reason, attempts, 'handingOver', now);
    } else if (this.#phase.kind === 'authenticating' && now >= this.#phase.deadline) {
      const late = 'authentication did not finish within connectTimeoutMs';
      this.closeImmediately({ cause: 'timeout', code: 'timeout', reason: late }, now);
    }
  }

  /** Goes on to the next phase of a close, if its time has come or its work is done. */
  advance(now: number): void {
    const phase = this.#phase;
    if (phase.kind === 'draining') {
      const pollBy = Math.max(phase.since, this.#listener.polledAt) + POLL_WAIT_MS;
      phase.stalledAt = this.#rpc.awaitsPoll && now < pollBy ? pollBy : NEVER;
      const busy =
        phase.stalledAt !== NEVER ||
        this.#rpc.busy ||
        (this.established && !this.#rpc.started) ||
        this.#transport.queuedBytes > 0;
      if (now >= phase.deadline) this.#giveUp(phase.reason, now);
      else if (!busy) this.#stop(phase.reason, CLOSE_ATTEMPTS, 'awaitingAnswer', now);
    } else if (this.stopped && now >= phase.deadline) this.closeImmediately(this.info as CloseInfo, now);
    else if (this.stopped) this.#settle(false, now);
  }

  /** A graceful close has run out of time. A peer that is still there must not take it for a complete one. */
  #giveUp(reason: CloseReason, now: number): void {
    const left = this.#transport.queuedMessages;
    if (left === 0 || !this.#transport.isResponsive(now)) this.closeImmediately(reason, now);
    else this.abort({ ...reason, reason: reason.reason || `close() timed out with ${left} messages undelivered` }, now);
  }

  #stop(reason: CloseReason, attempts: number, next: 'awaitingAnswer' | 'handingOver' | 'closed', now: number): void {
    // Before authentication there are no handlers to hand anything to.
    const atOnce = next === 'closed' || (next === 'handingOver' && !this.established);
    if (!this.stopped) {
      const text = clipText(reason.reason, MAX_REASON_BYTES);
      const info = Object.freeze({ ...reason, reason: text, undelivered: this.#transport.queuedMessages });
      const deadline = this.#phase.kind === 'draining' ? this.#phase.deadline : NEVER;
      this.stopped = true;
      this.#phase =
        next === 'handingOver'
          ? { kind: next, info, deadline, stalledAt: now + HAND_OVER_MS, startedCount: this.#rpc.startedCount }
          : { kind: 'awaitingAnswer', info, deadline };
      const error = this.error();
      this.#rpc.failCalls(error, next === 'handingOver' && !atOnce);
      this.#transport.failDrains(error);
      this.#transport.close(info, attempts, now);
      this.#rpc.abortHandlers(error);
      this.#listener.onStopped(error);
    }
    this.#settle(atOnce, now);
    this.#listener.wake();
  }

  #settle(atOnce: boolean, now: number): void {
    this.#transport.transmit(now);
    const phase = this.#phase;
    if (phase.kind === 'handingOver' && phase.startedCount !== this.#rpc.startedCount) {
      phase.startedCount = this.#rpc.startedCount;
      phase.stalledAt = now + HAND_OVER_MS;
    }
    if (phase.kind === 'awaitingAnswer' || phase.kind === 'handingOver') {
      const waits =
        phase.kind === 'handingOver' ? this.#rpc.holdsMessages && now < phase.stalledAt : !this.#transport.closed;
      if (waits && !atOnce) this.#listener.setState(ConnectionState.Closing, now);
      else this.#announce(phase.info, now);
    }
    if (this.#phase.kind !== 'closed' || !this.#transport.closed) return;
    this.#phase = { ...this.#phase, kind: 'gone' };
    this.#listener.onGone();
  }

  #announce(info: CloseInfo, now: number): void {
    this.#phase = { kind: 'closed', info, deadline: NEVER };
    this.#rpc.failCalls(this.error(), false);
    this.#rpc.discardWaiting();
    this.#transport.account.close();
    this.#listener.onClosed(info, now);
  }
}
