import { type Evidence, ProbeTally } from './probe-tally.js';

/** No connection adds more than this to a probe, so that one download, or one lying peer, cannot outvote a host. */
const MAX_EXPECTED_EACH = 2;
const MAX_LOST_EACH = 3 * MAX_EXPECTED_EACH;
// A full uplink costs nearly every connection packets. Loss that fewer have is that of their own links.
const MIN_LOSSY = 4;
const MIN_LOSSY_SHARE = 0.6;
/** The mean goes over about this many probes of single connections. */
const MEAN_SPAN = 16;
/** A crowd's results come in within a moment, and each new report is written to every trace. */
const REPORT_INTERVAL_MS = 100;

export interface SharedLossReport extends Evidence {
  /** The mean loss rate of the connections that have loss. */
  readonly meanRate: number;
}

/** Nothing suggests that the connections share their loss. */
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
  #cycle = 0;
  // The connections that have ended a cycle since this one began.
  #active = 0;
  #lossy = 0;
  #wasWidespread = false;
  #changed = false;
  #reportedAt: number = Number.NEGATIVE_INFINITY;

  get #widespread(): boolean {
    return this.#lossy >= Math.max(MIN_LOSSY, MIN_LOSSY_SHARE * this.#active);
  }

  /** Each connection that is sending tells once in a cycle whether it has loss. */
  count(lossy: boolean): void {
    this.#active++;
    if (lossy) this.#lossy++;
    this.#changed = true;
  }

  /** Takes the result of one connection's probe, and its loss rate before it. */
  add(lost: number, expected: number, rate: number): void {
    const weight = Math.min(MAX_EXPECTED_EACH / expected, 1);
    this.#tally.add(Math.min(weight * lost, MAX_LOST_EACH), weight * expected);
    this.#span = Math.min(this.#span + 1, MEAN_SPAN);
    this.#meanRate += (rate - this.#meanRate) / this.#span;
  }

  /** Ages the evidence, and brings `report` up to date. */
  publish(cycle: number, now: number): void {
    const tally = this.#tally;
    if (cycle > this.#cycle) {
      tally.age(cycle - this.#cycle);
      this.#wasWidespread = this.#widespread;
      this.#active = this.#lossy = 0;
      this.#cycle = cycle;
      this.#changed = true;
    }
    if (!this.#changed || now < this.#reportedAt + REPORT_INTERVAL_MS) return;
    this.#changed = false;
    this.#reportedAt = now;
    this.report =
      this.#wasWidespread || this.#widespread
        ? { lost: rounded(tally.lost), expected: rounded(tally.expected), meanRate: rounded(this.#meanRate) }
        : NO_SHARED_LOSS;
  }
}
