import { checkKeys, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';

/** A stretch of time in which a bottleneck has one rate. */
export interface CapacityStep {
  readonly durationMs: number;
  /** 0 is an outage. */
  readonly bytesPerSecond: number;
}

export const MAX_STEPS = 2_000_000;
export const MAX_STEP_MS = 1e9;
const MIN_STEP_MS = 0.001;
const MAX_BYTES_PER_SECOND = 1e12;

/** Without it, rounding could make a datagram that just fits in a step wait out the outage after that step. */
const SLACK_BYTES = 0.001;

/** The index of the last entry that is at most `value`, in a sorted list that starts with 0. */
function lastAtMost(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if ((sorted[middle] as number) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A list of steps that repeats from the time 0, with running totals so that a look-up is a binary search. */
class Schedule {
  readonly #steps: readonly CapacityStep[];
  readonly #startsMs: Float64Array;
  readonly #bytesBefore: Float64Array;
  #lapMs = 0;
  #lapBytes = 0;

  constructor(steps: readonly CapacityStep[]) {
    this.#steps = steps;
    this.#startsMs = new Float64Array(steps.length);
    this.#bytesBefore = new Float64Array(steps.length);
    for (const [index, { durationMs, bytesPerSecond }] of steps.entries()) {
      this.#startsMs[index] = this.#lapMs;
      this.#bytesBefore[index] = this.#lapBytes;
      this.#lapMs += durationMs;
      this.#lapBytes += (durationMs * bytesPerSecond) / 1000;
    }
  }

  /** When the last of `bytes` has left, if the first may leave at `startMs`. */
  finishMs(startMs: number, bytes: number): number {
    const intoLapMs = startMs % this.#lapMs;
    const total = this.#bytesBy(intoLapMs) + bytes;
    const rest = (total - SLACK_BYTES) % this.#lapBytes;
    const laps = Math.round((total - SLACK_BYTES - rest) / this.#lapBytes);
    // An outage has the same total as the step after it, so the search never ends on one.
    const index = lastAtMost(this.#bytesBefore, rest);
    const { durationMs, bytesPerSecond } = this.#steps[index] as CapacityStep;
    const inStep = total - laps * this.#lapBytes - (this.#bytesBefore[index] as number);
    const endMs = (this.#startsMs[index] as number) + Math.min(durationMs, (inStep * 1000) / bytesPerSecond);
    return Math.max(startMs, startMs - intoLapMs + laps * this.#lapMs + endMs);
  }

  #bytesBy(intoLapMs: number): number {
    const index = lastAtMost(this.#startsMs, intoLapMs);
    const { bytesPerSecond } = this.#steps[index] as CapacityStep;
    const inStepMs = intoLapMs - (this.#startsMs[index] as number);
    return (this.#bytesBefore[index] as number) + (inStepMs * bytesPerSecond) / 1000;
  }
}

/** Of every list that has been checked, so that a thousand links with one long list cost no more than one. */
const schedules = new WeakMap<readonly CapacityStep[], Schedule>();

/** A rate at which bytes flow. */
export function checkRate(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 1 && value <= MAX_BYTES_PER_SECOND) return value;
  throw invalid(name, `a number from 1 to ${MAX_BYTES_PER_SECOND}`, value);
}

function checkStep(step: CapacityStep, index: number): CapacityStep {
  const name = `capacity[${index}]`;
  checkKeys(`fields of ${name}`, step, ['durationMs', 'bytesPerSecond']);
  const { durationMs, bytesPerSecond } = step;
  if (!(typeof durationMs === 'number' && durationMs >= MIN_STEP_MS && durationMs <= MAX_STEP_MS)) {
    throw invalid(`${name}.durationMs`, `a number from ${MIN_STEP_MS} to ${MAX_STEP_MS}`, durationMs);
  }
  if (bytesPerSecond !== 0) checkRate(`${name}.bytesPerSecond, unless it is 0,`, bytesPerSecond);
  return Object.freeze({ durationMs, bytesPerSecond });
}

/** Checks what a user gave as a capacity, and returns a frozen copy. Such a copy is returned as it is. */
export function checkCapacity(given: readonly CapacityStep[]): readonly CapacityStep[] {
  if (schedules.has(given)) return given;
  if (!Array.isArray(given)) throw invalid('capacity', 'an array of { durationMs, bytesPerSecond }, or null', given);
  if (given.length > MAX_STEPS) throw invalid('The number of steps in capacity', `at most ${MAX_STEPS}`, given.length);
  const steps = Object.freeze(Array.from(given, checkStep));
  if (!steps.some(({ bytesPerSecond }) => bytesPerSecond > 0)) {
    throw new NetError('invalid-argument', 'capacity needs a step with bytesPerSecond above 0, or nothing would pass');
  }
  schedules.set(steps, new Schedule(steps));
  return steps;
}

/** When the last of `bytes` has left a bottleneck with this capacity, if the first may leave at `startMs`. */
export function finishMs(capacity: readonly CapacityStep[], startMs: number, bytes: number): number {
  return (schedules.get(checkCapacity(capacity)) as Schedule).finishMs(startMs, bytes);
}
