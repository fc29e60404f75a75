import { ON_TIME_MS } from '../common/pacer.js';
import { BASE_DATAGRAM_BYTES } from '../wire/constants.js';

/** The length of a frame at 20 Hz. */
export const MAX_FRAME_MS = 50;
/** Stalls count as frames if the time between two is at most this many times as long. */
const MAX_FREE_FACTOR = 3;

/**
 * Decides how much pace a backlog may make up in one burst, when the event loop is busy for much of each frame.
 * A single stall is written off: the link was idle for good, and a burst would only stand in its queue.
 */
export class CatchUp {
  /** For the packets that are leaving now. */
  ms = 0;
  /** What the path's buffer is thought to take at once. */
  #limitBytes: number = Number.POSITIVE_INFINITY;
  #stallEndedAt: number = Number.NEGATIVE_INFINITY;
  #lostLast = false;

  /** The backlog was due at `dueAt`. */
  begin(dueAt: number, bytesPerMs: number, now: number): void {
    const lateMs = now - dueAt;
    const recurs = lateMs > ON_TIME_MS && dueAt - this.#stallEndedAt <= MAX_FREE_FACTOR * lateMs;
    this.ms = recurs ? Math.min(lateMs, MAX_FRAME_MS, this.#limitBytes / bytesPerMs) : 0;
    if (lateMs > ON_TIME_MS) this.#stallEndedAt = now;
  }

  /** The fate of a burst's last packet. A buffer that is too small drops it every time, and chance seldom twice. */
  onTail(burstBytes: number, lost: boolean): void {
    if (lost && this.#lostLast)
      this.#limitBytes = Math.min(this.#limitBytes, Math.max(0.75 * burstBytes, BASE_DATAGRAM_BYTES));
    else if (!lost) this.#limitBytes *= 1.003;
    this.#lostLast = lost;
  }
}
