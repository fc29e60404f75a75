import { MAX_ACK_DELAY_MS } from '../wire/constants.js';

const PING_SAMPLES = 32;
const SPAN_SAMPLES = 2048;

export interface PingSummary {
  /** The mean plus 0.7 standard deviations: a round trip that most packets beat. */
  readonly pingMs: number;
  readonly meanMs: number;
  /** Of the population. */
  readonly stdDevMs: number;
}

export function summarizePing(samplesMs: readonly number[]): PingSummary {
  const meanMs = samplesMs.reduce((sum, sample) => sum + sample, 0) / samplesMs.length;
  const variance = samplesMs.reduce((sum, sample) => sum + (sample - meanMs) ** 2, 0) / samplesMs.length;
  const stdDevMs = Math.sqrt(variance);
  return { pingMs: meanMs + 0.7 * stdDevMs, meanMs, stdDevMs };
}

/** The round-trip estimates of RFC 9002, from samples that leave out the peer's ack delay. */
export class RoundTrip {
  // V8 stores a fraction in place only in a field that has held numbers from the start, hence the zeros.
  latestMs = 0;
  smoothedMs = 0;
  /** The latest round trip without the queue that its ack met on the way back. */
  forwardMs = 0;
  /** That queue, for the packet that is being read. 0 if the packet does not tell. */
  returnQueueMs = 0;
  minMs = 0;
  /** The smoothed difference between one sample and the next. */
  jitterMs = 0;
  #deviationMs = 0;
  #recent: number[] = [];
  #count = 0;
  // The best round trips of this span of samples and of the last, so that a longer route is learnt in time.
  #spanMinMs: number = Number.POSITIVE_INFINITY;
  #lastSpanMinMs: number = Number.POSITIVE_INFINITY;

  /** The guess comes from the handshake, and stands until the first sample. */
  constructor(guessMs: number) {
    this.latestMs = this.forwardMs = guessMs;
    this.smoothedMs = guessMs;
    this.minMs = guessMs;
    this.#deviationMs = guessMs / 2;
  }

  get pingMs(): number {
    return this.#count === 0 ? this.smoothedMs : summarizePing(this.#recent).pingMs;
  }

  /** How long an ack may take before its absence means something. */
  get probeTimeoutMs(): number {
    return this.smoothedMs + Math.max(4 * this.#deviationMs, 2) + MAX_ACK_DELAY_MS;
  }

  /** The latest round trip is well above the recent best, and by `leastMs`, so a loss now may be from a full queue. */
  isDelayed(leastMs: number): boolean {
    const bestMs = Math.min(this.#spanMinMs, this.#lastSpanMinMs);
    return this.latestMs - bestMs > Math.max(leastMs, bestMs / 8) + 3 * this.jitterMs;
  }

  add(sampleMs: number): void {
    if (this.#count % SPAN_SAMPLES === 0) {
      this.#lastSpanMinMs = this.#count === 0 ? sampleMs : this.#spanMinMs;
      this.#spanMinMs = sampleMs;
    }
    this.#spanMinMs = Math.min(this.#spanMinMs, sampleMs);
    if (this.#count === 0) {
      this.smoothedMs = sampleMs;
      this.minMs = sampleMs;
      this.#deviationMs = sampleMs / 2;
    } else {
      this.jitterMs += (Math.abs(sampleMs - this.latestMs) - this.jitterMs) / 16;
      this.#deviationMs += (Math.abs(sampleMs - this.smoothedMs) - this.#deviationMs) / 4;
      this.smoothedMs += (sampleMs - this.smoothedMs) / 8;
      this.minMs = Math.min(this.minMs, sampleMs);
    }
    this.latestMs = sampleMs;
    this.forwardMs = Math.max(sampleMs - this.returnQueueMs, this.minMs);
    this.#recent[this.#count++ % PING_SAMPLES] = sampleMs;
  }

  /** On a new path the old estimates are only a guess. */
  restart(): void {
    this.#count = 0;
    this.#recent = [];
  }
}
