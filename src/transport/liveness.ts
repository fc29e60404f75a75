/** NATs forget a quiet UDP flow after as little as 20 seconds. */
const MAX_KEEP_ALIVE_MS = 6000;
const MIN_KEEP_ALIVE_MS = 25;
/**
 * How often an unanswered keep-alive is repeated in one interval. At the pace of messages, those of a crowd would bury
 * a server that has stalled. The responder leaves it to the initiator, since it may be that server.
 */
const INITIATOR_RETRIES = 6;
/** So many updates in a row make a stream, which is expected to go on. */
const STREAM_UPDATES = 8;
/** Packets that are this close together belong to one update. */
const SAME_UPDATE_MS = 5;
const MIN_SILENCE_MS = 250;
/** The peer is quiet once it has left so many packets unanswered, the first of them for this long. */
const QUIET_PACKETS = 3;
const QUIET_MS = 650;
/** If it was this side that stalled, the answer is waiting to be read. */
const SECOND_LOOK_MS = 50;

/**
 * The idle timeout, and the keep-alives that hold off both sides' timeouts. As in QUIC, the timeout counts from the
 * first packet that the peer left unanswered, since until then it had no reason to speak. A peer without `idle-grace`
 * counts from the last packet that it heard, and so do we.
 *
 * An initiator also pings when a stream from the peer stops: if its NAT has given it a new port, only a packet of its
 * own can tell the peer.
 */
export class Liveness {
  heardAt = 0;
  /** The peer has owed an answer for longer than loss explains. */
  quiet = false;
  /** When `checkQuiet` is needed. */
  quietAt: number = Number.POSITIVE_INFINITY;
  #overdue = false;
  #unanswered = 0;
  #askedAt = 0;
  /** When the peer should have answered: the first packet since `heardAt`, or the keep-alive that we slept through. */
  #answerDueAt = 0;
  readonly #idleTimeoutMs: number;
  readonly #keepAliveMs: number;
  readonly #initiator: boolean;
  /** How long after it was last heard the peer may first be missed. */
  readonly #graceMs: number;
  #pingedAt = 0;
  #updateAt: number = Number.NEGATIVE_INFINITY;
  #updateGapMs = 0;
  #updates = 0;
  #streamStopsAt: number = Number.POSITIVE_INFINITY;

  /** `peerTimeoutMs` is 0 for never. The initiator pings a little sooner, so that only one side has to. */
  constructor(idleTimeoutMs: number, peerTimeoutMs: number, initiator: boolean, withGrace: boolean, now: number) {
    const shortestMs = Math.min(idleTimeoutMs, peerTimeoutMs || Number.POSITIVE_INFINITY);
    this.#keepAliveMs = Math.max(
      Math.min(shortestMs / 2.5, MAX_KEEP_ALIVE_MS) * (initiator ? 1 : 1.2),
      MIN_KEEP_ALIVE_MS,
    );
    this.#idleTimeoutMs = idleTimeoutMs;
    this.#initiator = initiator;
    this.#graceMs = withGrace ? 1.2 * this.#keepAliveMs : 0;
    this.onHeard(now);
  }

  get idleAt(): number {
    return this.#answerDueAt + this.#idleTimeoutMs;
  }

  get pingAt(): number {
    return Math.min(Math.max(this.heardAt, this.#pingedAt) + this.#keepAliveMs, this.#streamStopsAt);
  }

  onHeard(now: number): void {
    this.heardAt = now;
    this.#answerDueAt = now + this.#graceMs;
    this.#unanswered = 0;
    this.quiet = this.#overdue = false;
    this.quietAt = Number.POSITIVE_INFINITY;
  }

  /** A packet that wants an ack has left. */
  onSent(probeTimeoutMs: number, now: number): void {
    this.#answerDueAt = Math.min(this.#answerDueAt, now + probeTimeoutMs);
    if (this.#overdue) return;
    if (++this.#unanswered === 1) {
      this.#askedAt = now;
      // A keep-alive is repeated too slowly to wait for several.
      this.quietAt = now + Math.max(QUIET_MS, 0.4 * this.#keepAliveMs, 4 * probeTimeoutMs);
    } else if (this.#unanswered === QUIET_PACKETS) {
      this.quietAt = Math.min(this.quietAt, Math.max(this.#askedAt + QUIET_MS, now + probeTimeoutMs));
    }
  }

  checkQuiet(now: number): void {
    if (now < this.quietAt) return;
    this.quiet = this.#overdue;
    this.quietAt = this.quiet ? Number.POSITIVE_INFINITY : now + SECOND_LOOK_MS;
    this.#overdue = true;
  }

  /** A packet that wants an ack has arrived. */
  onContent(probeTimeoutMs: number, now: number): void {
    const gapMs = now - this.#updateAt;
    if (!this.#initiator || gapMs < SAME_UPDATE_MS) return;
    this.#updateAt = now;
    if (gapMs >= this.#keepAliveMs) this.#updates = 0;
    // The longest recent gap, so that an uneven stream does not draw a ping at each of its pauses.
    this.#updateGapMs = this.#updates++ === 0 ? 0 : Math.max(gapMs, 0.9 * this.#updateGapMs);
    if (this.#updates < STREAM_UPDATES) return;
    this.#streamStopsAt = now + Math.max(1.5 * this.#updateGapMs + probeTimeoutMs, MIN_SILENCE_MS);
  }

  /** If a ping is due, returns the least time after which to repeat it. */
  takePing(now: number): number | undefined {
    if (now < this.pingAt) return undefined;
    // Without the grace, too little of the timeout is left for that.
    const urgent = now >= this.#streamStopsAt || this.#graceMs === 0;
    const retryMs = urgent ? 0 : Math.floor(this.#keepAliveMs / (this.#initiator ? INITIATOR_RETRIES : 1));
    this.#pingedAt = now;
    this.#streamStopsAt = Number.POSITIVE_INFINITY;
    return retryMs;
  }
}
