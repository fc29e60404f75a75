import { MAX_FRAME_MS } from './catch-up.js';

/** How long a bunch is remembered, at the least. */
const SPAN_MS = 500;

/**
 * Measures how far acks run ahead of the bandwidth. They come in bunches when either side is busy for most of each
 * frame, and the window has to bridge the silence between two.
 */
export class AckBunching {
  #startedAt = 0;
  #deliveredAtStart: number;
  #delivered: number;
  #spanEndsAt = 0;
  #spanBytes = 0;
  #lastSpanBytes = 0;

  constructor(delivered: number) {
    this.#deliveredAtStart = this.#delivered = delivered;
  }

  get bytes(): number {
    return Math.max(this.#spanBytes, this.#lastSpanBytes);
  }

  /** `delivered` is the total that has been acknowledged. */
  add(delivered: number, bytesPerMs: number, now: number): void {
    const spanEnds = now >= this.#spanEndsAt;
    if (spanEnds) {
      this.#lastSpanBytes = this.#spanBytes;
      this.#spanBytes = 0;
      this.#spanEndsAt = now + SPAN_MS;
    }
    if (spanEnds || this.#delivered - this.#deliveredAtStart <= bytesPerMs * (now - this.#startedAt)) {
      this.#startedAt = now;
      this.#deliveredAtStart = this.#delivered;
    }
    this.#delivered = delivered;
    const aheadBytes = delivered - this.#deliveredAtStart - bytesPerMs * (now - this.#startedAt);
    this.#spanBytes = Math.max(this.#spanBytes, Math.min(aheadBytes, bytesPerMs * MAX_FRAME_MS));
  }
}
