import { PROBE_PERIOD_MS } from '../wire/constants.js';
import type { RoundTrip } from './round-trip.js';

export const PROBE_MS = 250;
/** Even a sender that sees no reason to probe does so in one cycle of this many. */
const CYCLES_PER_PERIOD = 4;
const CYCLE_MS = PROBE_PERIOD_MS / CYCLES_PER_PERIOD;
/** An error of this much does no harm, and following each would only shake the schedule. */
const TOLERANCE_MS = 30;

const modulo = (ms: number): number => ms - PROBE_PERIOD_MS * Math.floor(ms / PROBE_PERIOD_MS);

/**
 * The times at which senders slow down to see the path without their own load, as in BBR's ProbeRTT. One flow among
 * many would see no change by itself. So the times follow the wall clock, and all who share a link slow down together.
 */
export class ProbeSchedule {
  readonly #ownOriginMs: number;
  #originMs = 0;

  /** `originMs` is the time on the shared clock when `now` was 0. */
  constructor(originMs: number) {
    this.#ownOriginMs = this.#originMs = originMs;
  }

  /** Each cycle ends with its probe. */
  cycleAt(now: number): number {
    return Math.floor((now + this.#originMs) / CYCLE_MS);
  }

  probeAt(cycle: number): number {
    return (cycle + 1) * CYCLE_MS - PROBE_MS - this.#originMs;
  }

  /** The time for a Clock frame. It is this side's own, which `follow` does not change. */
  phaseAt(now: number): number {
    return modulo(now + this.#ownOriginMs);
  }

  /** Takes on the phase that the peer had a one-way trip ago, unless the trip explains the difference. */
  follow(phaseMs: number, { minMs, latestMs }: RoundTrip, now: number): void {
    const aheadMs = modulo(now + this.#originMs - phaseMs + TOLERANCE_MS);
    if (aheadMs <= latestMs + 2 * TOLERANCE_MS) return;
    // Only forwards, so that cycles never repeat.
    this.#originMs += modulo(phaseMs + minMs / 2 - now - this.#originMs);
  }

  isMandatory(cycle: number): boolean {
    return cycle % CYCLES_PER_PERIOD === 0;
  }
}
