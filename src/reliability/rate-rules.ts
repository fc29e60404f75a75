// How far the rate falls on a sign of congestion, and how fast it rises without one. Rates are in bytes per
// millisecond. Slower flows put up with more delay and grow faster, which is what moves unequal shares together.

/** About ten full packets a second. */
const SLOW_RATE = 12;
export const MIN_RATE = 0.5;
/** Loss alone, which may be misjudged, takes no flow below this. */
export const MIN_RATE_AFTER_LOSS = 2;
const MOST_KEPT = 0.95;
/** With the cuts of `keptAfterLoss`, this keeps a crowd of slow flows under 10% loss. */
const GROWTH_AFTER_LOSS = 0.17;

/** The queue delay that a flow accepts of its own. */
export function targetDelayMs(rate: number): number {
  return 5 + 25 * Math.sqrt(SLOW_RATE / Math.max(rate, SLOW_RATE / 2));
}

/** What startup accepts beyond that. On a long path, leaving it too early takes many seconds to make good. */
export function startupDelayMs(roundTripMs: number): number {
  return Math.min(Math.max(roundTripMs - 50, 0) / 3, 60);
}

/** The part of the delivered rate that is kept after a queue. A slow flow, which grows fast, may overshoot further. */
export function keptAfterDelay(delayMs: number, rate: number): number {
  const least = MOST_KEPT - 0.2 * Math.min(Math.sqrt(SLOW_RATE / rate), 1);
  return Math.min(Math.max(1 - delayMs / 600, least), MOST_KEPT);
}

/** The part that is kept after a loss. A slow flow has few packets to lose, so each must count for more. */
export function keptAfterLoss(rate: number): number {
  return 0.88 - 0.18 * Math.min(SLOW_RATE / rate, 1);
}

export interface Growth {
  readonly rate: number;
  /** The rate at which the last sign of congestion came. */
  readonly peak: number;
  readonly afterLoss: boolean;
  readonly competing: boolean;
  readonly roundTripMs: number;
  readonly datagramBytes: number;
}

/** Relative growth per millisecond. As in CUBIC it goes by time, not round trips, and speeds up beyond the last peak. */
export function growthPerMs({ rate, peak, afterLoss, competing, roundTripMs, datagramBytes }: Growth): number {
  const perSecond = Math.min(
    Math.max(0.65 * (SLOW_RATE / rate) ** 0.42, 5 / rate, 0.1, 1.5 / roundTripMs),
    afterLoss ? Math.max(GROWTH_AFTER_LOSS, 1.2 / rate) : 1,
    // All growth within a round trip is overshoot.
    (competing ? 350 : 70) / roundTripMs,
  );
  const beyond = Math.min(Math.max(Math.log(rate / peak) - 0.05, 0), 1.5);
  const feedbackMs = Math.max(
    Math.min(250, 25 * roundTripMs),
    4 * roundTripMs,
    ((afterLoss ? 30 : 15) * datagramBytes) / rate,
  );
  return perSecond / 1000 + beyond / feedbackMs;
}
