import { type Evidence, ProbeTally, remainingRatio, scoreOf } from './probe-tally.js';
import type { SentPacket } from './sent-packet.js';
import { NO_SHARED_LOSS, type SharedLoss, type SharedLossReport } from './shared-loss.js';

// Scores are log-likelihood ratios: 4 is odds of about 50 to 1.
const CONGESTIVE_FROM = 4;
const CONGESTIVE_UNTIL = 1;
const SUSPECT_FROM = 1.5;
const CONTRADICTS_BELOW = -1;
const MAX_SHARED_SCORE = 8;
/** The host's evidence counts as at most this many expected losses of the connection's own. */
const MAX_TRUST = 10;
// Loss up to this multiple of the random rate, plus this much, may be chance.
const MARGIN_FACTOR = 1.4;
const MARGIN = 0.01;
/** More than this is not put down to chance, whatever the probes say. */
const MAX_RANDOM_RATE = 0.35;
const SUSPECT_RATE = 0.3;
const OVERLOAD_RATE = 0.4;
const MAX_SPAN = 512;
/** The fewest packets from which a loss rate is taken. */
const MIN_PACKETS = 50;
/** A connection that sends less might lose nothing even on a full link. */
const MIN_ACTIVE_PACKETS = 10;

/**
 * Tells congestive loss from random loss by experiment: the congestive part is what goes away in probes. That holds
 * for a full queue of any depth and for a policer, neither of which need show as delay.
 */
export class LossClassifier {
  /** The share of recent packets that were lost. */
  rate = 0;
  /** There is strong evidence that most of the loss is congestive. */
  congestive = false;
  /** The host's evidence as of this connection's last turn, so that a trace can hold it. It serves as the prior. */
  shared: SharedLossReport = NO_SHARED_LOSS;
  readonly #host: SharedLoss;
  readonly #own: ProbeTally = new ProbeTally();
  #span = 8;
  #maxSpan = MAX_SPAN;
  #cycle = 0;
  /** The loss rate before the last probe. */
  #testedRate: number | undefined;
  // Outside probes, with older cycles counting for less.
  #packets = 0;
  #losses = 0;
  #lossRuns = 0;
  #burstLength = 1;
  #run = 0;
  #probePackets = 0;
  #probeLosses = 0;

  constructor(host: SharedLoss) {
    this.#host = host;
  }

  /** The part of each loss that counts as a sign of congestion, from 0 to 1. */
  get congestiveShare(): number {
    if (this.rate === 0) return 0;
    const tested = Math.min(this.#testedRate ?? this.rate, 1.5 * this.rate, MAX_RANDOM_RATE);
    const own = this.#own;
    const prior = this.#prior;
    // A shared link treats its flows alike, so the host's evidence weighs in unless this flow's own contradicts it.
    const trust = scoreOf(own) < CONTRADICTS_BELOW ? 0 : Math.min(prior.expected / 2, MAX_TRUST);
    const ratio = remainingRatio(own, remainingRatio(prior, 1), trust);
    const share = Math.max(1 - (ratio * (MARGIN_FACTOR * tested + MARGIN * this.burstLength)) / this.rate, 0);
    if (prior === own || scoreOf(own) >= SUSPECT_FROM) return share;
    // What it loses far beyond the others is likely its own radio's doing.
    return share * Math.min(Math.max(MARGIN_FACTOR * this.shared.meanRate, 2 * MARGIN) / this.rate, 1);
  }

  /** The share of packets that the path loses at any rate. */
  get randomRate(): number {
    return (1 - this.congestiveShare) * this.usualRate;
  }

  /** The loss rate, without a rise that no probe has tested yet. */
  get usualRate(): number {
    return Math.min(this.rate, this.#untestedFrom, MAX_RANDOM_RATE);
  }

  /** How many packets are lost in a row, on average. */
  get burstLength(): number {
    return this.#burstLength;
  }

  /** A packet was lost in the last few cycles. */
  get recent(): boolean {
    return this.#losses > 0;
  }

  /** The probes so far point to congestion, or the loss is more than random loss is likely to be. */
  get suspect(): boolean {
    return this.#score >= SUSPECT_FROM || this.rate > SUSPECT_RATE;
  }

  /** So much is lost that the cause hardly matters. */
  get overloaded(): boolean {
    return this.rate > OVERLOAD_RATE && this.#span >= MIN_PACKETS;
  }

  /** The loss has risen since the last probe. */
  get untested(): boolean {
    return this.#testedRate === undefined || this.rate > this.#untestedFrom;
  }

  get #untestedFrom(): number {
    return 2 * ((this.#testedRate ?? 1) + MARGIN * this.burstLength);
  }

  /** A connection that does not share its loss is a pool of one. */
  get #prior(): Evidence {
    return this.shared.expected > 0 ? this.shared : this.#own;
  }

  /** The host can only add suspicion: that others have bad radio says nothing about this player's policer. */
  get #score(): number {
    return scoreOf(this.#own) + Math.min(Math.max(scoreOf(this.#prior), 0), MAX_SHARED_SCORE);
  }

  add(packet: SentPacket, lost: boolean): void {
    if (packet.cycle > this.#cycle) this.#endCycle(packet.cycle);
    if (packet.inProbe) {
      this.#probePackets++;
      if (lost) this.#probeLosses++;
    } else {
      this.#packets++;
      if (lost) this.#losses++;
      if (lost && this.#run === 0) this.#lossRuns++;
    }
    if (lost) this.#run++;
    else if (this.#run > 0) {
      this.#burstLength += (Math.min(this.#run, 8) - this.#burstLength) / 8;
      this.#run = 0;
    }
    this.rate += ((lost ? 1 : 0) - this.rate) / this.#span;
    if (this.#span < this.#maxSpan) this.#span++;
    this.congestive = this.#score >= (this.congestive ? CONGESTIVE_UNTIL : CONGESTIVE_FROM);
  }

  #endCycle(next: number): void {
    const rate = this.#losses / (this.#packets + 1);
    if (this.#packets >= MIN_ACTIVE_PACKETS) this.#host.count(this.recent);
    if (this.#probePackets > 0 || this.#losses === 0) this.#own.age(1);
    if (this.#probePackets > 0 && rate > 0) {
      // A burst of losses is one event, and counting each would overstate the evidence.
      const weight = Math.min(Math.max(this.#lossRuns / (this.#losses * (1 - rate)), 0.01), 1);
      const [lost, expected] = [weight * this.#probeLosses, weight * rate * this.#probePackets];
      this.#own.add(lost, expected);
      this.#host.add(lost, expected, rate);
    }
    if (this.#probePackets > 0 && this.#packets >= MIN_PACKETS) this.#testedRate = rate;
    // A slow flow must not remember for longer than a few seconds.
    this.#maxSpan = Math.min(Math.max(0.7 * this.#packets, MIN_PACKETS), MAX_SPAN);
    this.#span = Math.min(this.#span, this.#maxSpan);
    this.#cycle = next;
    this.#probePackets = this.#probeLosses = 0;
    const kept = Math.min(0.5, 64 / (this.#packets + 1));
    this.#packets *= kept;
    this.#losses = this.#losses < 0.1 ? 0 : this.#losses * kept;
    this.#lossRuns *= kept;
  }
}
