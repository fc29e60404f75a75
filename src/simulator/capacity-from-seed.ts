import { checkAtLeast, checkInteger, checkKeys, invalid } from '../common/checks.js';
import { type CapacityStep, checkCapacity, checkRate, MAX_STEP_MS, MAX_STEPS } from './capacity.js';
import { SeededRandom } from './seeded-random.js';

/** The largest move of one step, as a share of the way from the least rate to the most. */
const STRIDE = 0.2;
/** Apart from the streams of links and machines, so that one seed can serve for the network too. */
const STREAM = -1;

interface WalkOptions {
  /** Any safe integer. The same options give the same list. */
  readonly seed: number;
  /** The least rate outside an outage. */
  readonly minBytesPerSecond: number;
  readonly maxBytesPerSecond: number;
  /** The length of the list, after which it repeats. Default 60,000. */
  readonly durationMs?: number;
  /** How long each rate holds. Default 100. */
  readonly stepMs?: number;
  /** The mean time from the end of one outage to the start of the next. Default `Infinity`: there are none. */
  readonly outageEveryMs?: number;
  /** The mean length of an outage. Each lasts from half to one and a half times this. Default 1,000. */
  readonly outageMs?: number;
}

/**
 * A `capacity` that wanders between two rates as a radio's does, by factors rather than by amounts. It is plausible,
 * not measured.
 */
export function capacityFromSeed(options: WalkOptions): readonly CapacityStep[] {
  const known = ['seed', 'minBytesPerSecond', 'maxBytesPerSecond', 'durationMs', 'stepMs', 'outageEveryMs', 'outageMs'];
  checkKeys('options of capacityFromSeed', options, known);
  const seed = checkInteger('seed', options.seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const min = checkRate('minBytesPerSecond', options.minBytesPerSecond);
  const max = checkRate('maxBytesPerSecond', options.maxBytesPerSecond);
  if (max < min) throw invalid('maxBytesPerSecond', `at least minBytesPerSecond, ${min}`, max);
  const stepMs = checkInteger('stepMs', options.stepMs ?? 100, 1, MAX_STEP_MS);
  // An outage may follow every step, so half of the limit is kept for them.
  const longestMs = Math.min(MAX_STEP_MS, (stepMs * MAX_STEPS) / 2);
  let leftMs = checkInteger('durationMs', options.durationMs ?? 60_000, 1, longestMs);
  const outageEveryMs = checkAtLeast('outageEveryMs', options.outageEveryMs ?? Number.POSITIVE_INFINITY, stepMs);
  const outageMs = checkInteger('outageMs', options.outageMs ?? 1000, 1, MAX_STEP_MS);

  const random = new SeededRandom(seed, STREAM);
  const steps: CapacityStep[] = [];
  const add = (wantedMs: number, bytesPerSecond: number): void => {
    const durationMs = Math.min(wantedMs, leftMs);
    if (durationMs > 0) steps.push({ durationMs, bytesPerSecond });
    leftMs -= durationMs;
  };
  let level = random.next();
  while (leftMs > 0) {
    add(stepMs, Math.min(max, min * (max / min) ** level));
    if (random.chance(stepMs / outageEveryMs)) add(Math.round(outageMs * (0.5 + random.next())), 0);
    // It bounces off both ends, since stopping there would make the extremes the most common rates.
    level = Math.abs(level + STRIDE * (2 * random.next() - 1));
    level = Math.min(level, 2 - level);
  }
  return checkCapacity(steps);
}
