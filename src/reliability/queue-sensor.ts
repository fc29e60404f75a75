import type { RoundTrip } from './round-trip.js';
import { WindowedMax } from './windowed-max.js';

const MIN_RTT_SPAN_MS = 6000;
const ACK_GAP_SPAN_MS = 1000;
const MAX_ACK_GAP_MS = 200;
// A queue stands once every sample has shown it for this long, which follows the gaps between acks.
const MIN_STANDING_MS = 10;
const MAX_STANDING_MS = 50;

/** Tells from round trips whether packets stand in a queue that this sender should drain. */
export class QueueSensor {
  /** The least round trip since the sender last drained its own queue. It may include the queue of others. */
  baseMs: number = Number.POSITIVE_INFINITY;
  readonly #roundTrip: RoundTrip;
  #negatedMinMs: WindowedMax = new WindowedMax(Number.NEGATIVE_INFINITY);
  readonly #ackGapMs: WindowedMax = new WindowedMax(0);
  #ackedAt: number = Number.NEGATIVE_INFINITY;
  #previousMs: number = Number.POSITIVE_INFINITY;
  #aboveSince: number = Number.POSITIVE_INFINITY;

  constructor(roundTrip: RoundTrip) {
    this.#roundTrip = roundTrip;
  }

  /** The least round trip of the last few probes. */
  get minMs(): number {
    return -this.#negatedMinMs.value;
  }

  /** The longest recent silence while an ack was due. It measures ack aggregation. */
  get ackGapMs(): number {
    return this.#ackGapMs.value;
  }

  get delayMs(): number {
    return Math.max(this.#roundTrip.forwardMs - this.baseMs, 0);
  }

  /** The route has grown longer. */
  setMin(ms: number): void {
    this.#negatedMinMs = new WindowedMax(-ms);
  }

  onAcked(sentAt: number, now: number): void {
    if (now === this.#ackedAt) return;
    const gapMs = now - Math.max(this.#ackedAt, sentAt + this.#previousMs);
    this.#ackGapMs.add(Math.min(Math.max(gapMs, 0), MAX_ACK_GAP_MS), ACK_GAP_SPAN_MS, now);
    this.#ackedAt = now;
  }

  /** Takes the latest round trip, and returns whether a queue stands. The last ack of a late bunch shows that none does. */
  update(toleranceMs: number, now: number): boolean {
    const { latestMs } = this.#roundTrip;
    this.#previousMs = latestMs;
    this.#negatedMinMs.add(-latestMs, MIN_RTT_SPAN_MS, now);
    this.baseMs = Math.min(this.baseMs, latestMs);
    this.#aboveSince = this.delayMs > toleranceMs ? Math.min(this.#aboveSince, now) : Number.POSITIVE_INFINITY;
    return now - this.#aboveSince >= Math.min(Math.max(this.ackGapMs, MIN_STANDING_MS), MAX_STANDING_MS);
  }
}
