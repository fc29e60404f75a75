/** It bounds the time that one viewer takes, and its part of the connection's queue. */
const MAX_BYTES = 256_000;
const MARGIN_MS = 100;

/**
 * How much may be under way to one viewer of the entities that are larger than a datagram. The transport resends those
 * and takes its time, so their acks tell nothing of a queue. The window grows while they arrive within about a round trip.
 */
export class LargeWindow {
  #windowBytes = 0;
  #inTransitBytes = 0;

  /** Above 0 whenever none is under way. */
  get roomBytes(): number {
    return Math.max(this.#windowBytes, 1) - this.#inTransitBytes;
  }

  onSent(bytes: number): void {
    this.#inTransitBytes += bytes;
  }

  onSettled(bytes: number, tookMs: number, leastRoundTripMs: number): void {
    if (tookMs > 1.5 * leastRoundTripMs + MARGIN_MS) this.#windowBytes = Math.max(this.#windowBytes - bytes / 2, 0);
    else if (this.#windowBytes < 2 * this.#inTransitBytes)
      this.#windowBytes = Math.min(this.#windowBytes + bytes, MAX_BYTES);
    this.#inTransitBytes -= bytes;
  }
}
