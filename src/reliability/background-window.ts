/** More delay than this means that the link's capacity fell faster than the rate could follow. */
export const BACKGROUND_DELAY_MS = 80;
/** A bunch of late acks is over sooner, and ends with one that is on time. */
const STANDING_MS = 10;
const MIN_PACKETS = 6;
const GROWTH_PER_MS = 0.00125;
/** A silence earns no more growth than this much time. */
const MAX_STEP_MS = 100;

/**
 * Limits what is in flight before a channel of lower priority has to wait, in the manner of LEDBAT (RFC 6817).
 * Priority cannot reorder what already stands in the link's queue, so on a link that fades little may be left there.
 */
export class BackgroundWindow {
  bytes: number = Number.POSITIVE_INFINITY;
  #cutAt: number = Number.NEGATIVE_INFINITY;
  #longSince: number = Number.POSITIVE_INFINITY;
  #updatedAt = 0;

  /** `fitBytes` is what the link now carries within a round trip and the allowed delay. */
  update(delayMs: number, sentAt: number, fitBytes: number, datagramBytes: number, now: number): void {
    const short = delayMs <= BACKGROUND_DELAY_MS;
    this.#longSince = short ? Number.POSITIVE_INFINITY : Math.min(this.#longSince, now);
    this.bytes *=
      1 + GROWTH_PER_MS * (now < this.#longSince + STANDING_MS ? Math.min(now - this.#updatedAt, MAX_STEP_MS) : 0);
    if (now >= this.#longSince + STANDING_MS && sentAt > this.#cutAt) {
      this.#cutAt = now;
      this.bytes = Math.max(Math.min(this.bytes, fitBytes) / 2, MIN_PACKETS * datagramBytes);
    }
    this.#updatedAt = now;
  }
}
