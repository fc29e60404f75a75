import { PROBE_PERIOD_MS } from '../wire/constants.js';
import { WindowedMax } from './windowed-max.js';

const SPAN_MS = 6000;
/** A lone frame is no measure, since the round trips around it are not corrected alike. */
const MAX_GAP_MS = 250;

/**
 * Measures the queue on the way back, from the peer's Clock frames. The clocks' offset is unknown, so it is how much
 * later a packet came than the quickest did. That queue is the peer's doing, and no reason for this side to slow down.
 */
export class ReturnDelay {
  readonly #negatedLeastMs: WindowedMax = new WindowedMax(Number.NEGATIVE_INFINITY);
  #measuredAt: number = Number.NEGATIVE_INFINITY;
  #firstMs: number | undefined;

  measure(phaseMs: number, now: number): number {
    this.#firstMs ??= now - phaseMs;
    const sinceFirstMs = now - phaseMs - this.#firstMs;
    const tripMs = sinceFirstMs - PROBE_PERIOD_MS * Math.round(sinceFirstMs / PROBE_PERIOD_MS);
    this.#negatedLeastMs.add(-tripMs, SPAN_MS, now);
    const follows = now <= this.#measuredAt + MAX_GAP_MS;
    this.#measuredAt = now;
    return follows ? tripMs + this.#negatedLeastMs.value : 0;
  }
}
