// Loss is congestive if slowing down leaves a part of it in this range.
const CONGESTIVE_RATIO = 0.4;
const LEAST_RATIO = 0.1;
/** A prior counts as at least this many expected losses. */
const PRIOR_LOSSES = 3;
const KEPT_PER_CYCLE = 0.7;
/** A slow flow gathers evidence slowly, so it keeps this much for longer. */
const SCARCE_EXPECTED = 6;
const SCARCE_KEPT_PER_CYCLE = 0.9;
/** More evidence than this would only make a change slow to learn. */
const MAX_EXPECTED = 20;
const NEGLIGIBLE_EXPECTED = 0.1;

/** The losses in recent probes, beside those to be expected if slowing down made no difference. */
export interface Evidence {
  readonly lost: number;
  readonly expected: number;
}

/** The log-likelihood ratio, for Poisson counts, that probes leave only `ratio` of the loss, and not all of it. */
export function scoreOf({ lost, expected }: Evidence, ratio: number = lost / (expected + 0.01)): number {
  const tested = Math.min(Math.max(ratio, LEAST_RATIO), CONGESTIVE_RATIO);
  return (1 - tested) * expected + Math.log(tested) * lost;
}

/** The part of the loss that remains in probes. With little evidence it is near `prior`, the more so with `trust`. */
export function remainingRatio({ lost, expected }: Evidence, prior: number, trust = 0): number {
  const weight = PRIOR_LOSSES + trust;
  return Math.min((lost + weight * prior) / (expected + weight), 1);
}

/** Adds up evidence, and forgets it in time. */
export class ProbeTally implements Evidence {
  lost = 0;
  expected = 0;

  add(lost: number, expected: number): void {
    this.lost += lost;
    this.expected += expected;
  }

  age(cycles: number): void {
    const { expected } = this;
    const perCycle = expected > SCARCE_EXPECTED ? KEPT_PER_CYCLE : SCARCE_KEPT_PER_CYCLE;
    const kept = expected < NEGLIGIBLE_EXPECTED ? 0 : perCycle ** cycles * Math.min(MAX_EXPECTED / expected, 1);
    this.lost *= kept;
    this.expected *= kept;
  }
}
