/** Nothing is known of the link yet. At 20 kB/s this queues for 300 ms. */
export const FIRST_BYTES = 6000;
/** An unused window shrinks no further: about what a new connection may send at once. */
const IDLE_BYTES = 16_000;
/** A smaller update would be mostly headers. */
const MIN_BYTES = 300;
const MIN_WINDOW_BYTES = 1000;
/** It bounds the time that one viewer takes. */
const MAX_PASS_BYTES = 96_000;
/** How long news may queue, in the connection and on the link together. */
const TARGET_MS = 40;
const MAX_JITTER_MS = 100;
const GAIN = 0.7;
/** The part of an unused window that is kept from one pass to the next. */
const KEPT = 0.95;

/**
 * How much one viewer may have under way, so that news waits in the world, where it stays fresh, and not in a queue. The
 * connection's congestion control cannot do this: it puts up with a queue rather than slow a game's stream. As in
 * LEDBAT, the window follows the round trip's excess over its best, but only while it holds something back.
 */
export class Allowance {
  #windowBytes: number = FIRST_BYTES;
  #inFlightBytes = 0;
  #peakBytes = 0;
  #baseMs: number = Number.POSITIVE_INFINITY;
  #lastMs: number | undefined;
  #jitterMs = 0;
  #doubles = true;
  /** Of the acks since the last pass. */
  #ackedBytes = 0;
  #leastMs: number = Number.POSITIVE_INFINITY;
  #limited = false;

  /** Starts a pass, and returns what it may send. */
  begin(): number {
    if (this.#leastMs < Number.POSITIVE_INFINITY) this.#adapt();
    const bytes = Math.min(this.#windowBytes - this.#inFlightBytes, MAX_PASS_BYTES);
    if (bytes >= MIN_BYTES) return bytes;
    this.#limited = true;
    return 0;
  }

  /** The pass had to leave something out. */
  onLimited(): void {
    this.#limited = true;
  }

  onSent(bytes: number): void {
    this.#inFlightBytes += bytes;
    this.#peakBytes = Math.max(this.#peakBytes, this.#inFlightBytes);
  }

  /** They are acknowledged or lost. */
  onSettled(bytes: number): void {
    this.#inFlightBytes -= bytes;
  }

  onAcked(bytes: number, roundTripMs: number): void {
    this.#ackedBytes += bytes;
    this.#leastMs = Math.min(this.#leastMs, roundTripMs);
  }

  #adapt(): void {
    this.#baseMs = Math.min(this.#baseMs, this.#leastMs);
    const queueMs = this.#leastMs - this.#baseMs;
    if (this.#limited) this.#follow(queueMs, Math.max(TARGET_MS, 3 * this.#jitterMs));
    // Only falls count, since a rise may be our own doing.
    const fallMs = Math.min(Math.max((this.#lastMs ?? 0) - this.#leastMs, 0), MAX_JITTER_MS);
    this.#jitterMs += (fallMs - this.#jitterMs) / 16;
    this.#lastMs = this.#leastMs;
    this.#windowBytes = Math.min(this.#windowBytes, Math.max(2 * this.#peakBytes, IDLE_BYTES));
    this.#peakBytes *= KEPT;
    this.#ackedBytes = 0;
    this.#leastMs = Number.POSITIVE_INFINITY;
    this.#limited = false;
  }

  #follow(queueMs: number, targetMs: number): void {
    if (queueMs > targetMs && this.#windowBytes === MIN_WINDOW_BYTES && this.#inFlightBytes <= MIN_WINDOW_BYTES) {
      // So little cannot have built it. It is another's queue, or a longer route.
      this.#baseMs = this.#leastMs;
      this.#doubles = true;
      return;
    }
    if (queueMs > targetMs / 2) this.#doubles = false;
    const share = this.#doubles ? 1 : (GAIN * (targetMs - queueMs)) / (this.#baseMs + Math.max(queueMs, targetMs));
    // Acks of an earlier and larger window must not cut the present one again and again.
    const bytes = this.#ackedBytes * Math.min(this.#windowBytes / (this.#inFlightBytes + this.#ackedBytes), 1);
    this.#windowBytes = Math.max(this.#windowBytes + share * bytes, MIN_WINDOW_BYTES);
  }
}
