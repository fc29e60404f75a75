import type { Network } from '../common/network.js';
import type { ProbeSchedule } from './probe-schedule.js';
import { type Evidence, ProbeTally } from './probe-tally.js';

/** No connection adds more than this to a probe, so that one download, or one lying peer, cannot outvote a host. */
const MAX_EXPECTED_EACH = 2;
const MAX_LOST_EACH = 3 * MAX_EXPECTED_EACH;
/** The mean goes over about this many probes of single connections. */
const MEAN_SPAN = 16;
/** A crowd's results come in within a moment, and each new report is written to every trace. */
const REPORT_INTERVAL_MS = 100;

export interface SharedLossReport extends Evidence {
  /** The mean loss rate of the connections that have loss. */
  readonly meanRate: number;
}

export const NO_SHARED_LOSS: SharedLossReport = { lost: 0, expected: 0, meanRate: 0 };

const rounded = (value: number): number => Math.round(1000 * value) / 1000;

/**
 * Pools what all of a host's connections saw in their probes. One player's stream is too thin to tell whether slowing
 * down cures its loss, but a crowd behind one uplink tells in a single probe.
 */
export class SharedLoss {
  /** Replaced when it changes. */
  report: SharedLossReport = NO_SHARED_LOSS;
  readonly #tally: ProbeTally = new ProbeTally();
  #meanRate = 0;
  #span = 0;
  #cycle: number | undefined;
  #changed = false;
  #reportedAt: number = Number.NEGATIVE_INFINITY;

  /** Takes the result of one connection's probe, and its loss rate before it. */
  add(lost: number, expected: number, rate: number): void {
    const weight = Math.min(MAX_EXPECTED_EACH / expected, 1);
    this.#tally.add(Math.min(weight * lost, MAX_LOST_EACH), weight * expected);
    this.#span = Math.min(this.#span + 1, MEAN_SPAN);
    this.#meanRate += (rate - this.#meanRate) / this.#span;
    this.#changed = true;
  }

  /** Ages the evidence, and brings `report` up to date. */
  publish(schedule: ProbeSchedule, clock: Pick<Network, 'now'>): void {
    const tally = this.#tally;
    if (tally.expected === 0 && !this.#changed) return;
    const now = clock.now();
    const cycle = schedule.cycleAt(now);
    if (this.#cycle !== undefined && cycle > this.#cycle) {
      tally.age(cycle - this.#cycle);
      this.#changed = true;
    }
    this.#cycle = tally.expected === 0 ? undefined : cycle;
    if (!this.#changed || now < this.#reportedAt + REPORT_INTERVAL_MS) return;
    this.report = { lost: rounded(tally.lost), expected: rounded(tally.expected), meanRate: rounded(this.#meanRate) };
    this.#changed = false;
    this.#reportedAt = now;
  }
}
