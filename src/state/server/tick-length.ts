import { MAX_DELAY_MS } from '../versions.js';

const SAMPLES = 5;
/** A gap of more than this many usual ones, and by more than the margin, is a pause. */
const PAUSE_FACTOR = 3;
const PAUSE_MARGIN_MS = 100;

/** How long a publish's changes took. After a pause that is a usual tick, or views would learn to lag by the pause. */
export class TickLength {
  readonly #gaps: number[] = [];

  /** Takes the time since the last publish. */
  next(gapMs: number): number {
    const gaps = this.#gaps;
    const usualMs = [...gaps].sort((a, b) => a - b)[gaps.length >> 1] ?? gapMs;
    if (gapMs > 0 && gaps.push(gapMs) > SAMPLES) gaps.shift();
    const isPause = gapMs > Math.max(PAUSE_FACTOR * usualMs, usualMs + PAUSE_MARGIN_MS);
    return Math.min(isPause ? usualMs : gapMs, MAX_DELAY_MS);
  }
}
