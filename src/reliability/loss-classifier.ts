import { ProbeTally, remainingRatio, scoreOf } from './probe-tally.js';
import type { SentPacket } from './sent-packet.js';
import { NO_SHARED_LOSS, type SharedLoss, type SharedLossReport } from './shared-loss.js';

// Scores are log-likelihood ratios: 4 is odds of about 50 to 1.
const CONGESTIVE_FROM = 4;
const CONGESTIVE_UNTIL = 1;
const SUSPECT_FROM = 2;
const CONTRADICTS_BELOW = -1;
/** The host's score counts from here on. */
const SHARED_NOISE = 1.5;
const MAX_SHARED_SCORE = 4.5;
/** The host's evidence counts as at most this many expected losses of the connection's own. */
const MAX_TRUST = 10;
// Loss up to this multiple of the random rate, plus this much, may be chance.
const MARGIN_FACTOR = 1.4;
const MARGIN = 0.01;
/** More than this is not put down to chance, whatever the probes say. */
const MAX_RANDOM_RATE = 0.35;
const LIGHT_RATE = 0.03;
const TOLERABLE_RATE = 0.08;
/** Random loss is seldom this heavy, which counts as some evidence by itself. */
const SUSPECT_RATE = 0.22;
const HEAVY_LOSS_SCORE = 1.5;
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
  #delayedShare = 0;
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
    const { shared } = this;
    const pooled = this.#pooled;
    // A connection is otherwise a pool of one, but light loss is cheaper to put up with than to misjudge.
    const pool = pooled ? shared : this.rate > LIGHT_RATE || scoreOf(own) >= CONGESTIVE_FROM ? own : NO_SHARED_LOSS;
    // A shared link treats its flows alike, so the pool weighs in unless this flow's own evidence contradicts it.
    const trust = scoreOf(own) >= CONTRADICTS_BELOW ? Math.min(pool.expected / 2, MAX_TRUST) : 0;
    const ratio = remainingRatio(own, remainingRatio(pool, 1 - this.#delayedShare), trust);
    const share = Math.max(1 - (ratio * (MARGIN_FACTOR * tested + MARGIN * this.burstLength)) / this.rate, 0);
    if (shared.expected === 0 || scoreOf(own) >= CONGESTIVE_FROM) return share;
    // The further its loss is above the others', the more of it is likely its own radio's doing.
    const alike = (MARGIN_FACTOR * shared.meanRate) / this.rate;
    return share * Math.min(Math.max(alike ** 2, MARGIN / this.rate), 1);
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

  /** The loss is congestive and too heavy to leave. That takes less where the connection's own evidence agrees. */
  get confirmed(): boolean {
    return this.congestive && this.rate > (scoreOf(this.#own) >= SUSPECT_FROM ? TOLERABLE_RATE / 2 : TOLERABLE_RATE);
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

  /** The host's other connections have loss too, and about as much. */
  get #pooled(): boolean {
    const { expected, meanRate } = this.shared;
    return expected > 0 && this.rate <= 3 * meanRate + MARGIN;
  }

  /** The host can only add suspicion: that others have bad radio says nothing about this player's policer. */
  get #score(): number {
    const sharedScore = this.#pooled ? scoreOf(this.shared) - SHARED_NOISE : 0;
    if (sharedScore <= 0) return scoreOf(this.#own) + (this.rate > SUSPECT_RATE ? HEAVY_LOSS_SCORE : 0);
    // If the others lose next to nothing in probes, each loss of this one's speaks all the more against a shared cause.
    return scoreOf(this.#own, remainingRatio(this.shared, 1)) + Math.min(sharedScore, MAX_SHARED_SCORE);
  }

  /** `delayed`: the round trip is raised, which until probes say otherwise suggests a full queue. */
  add(packet: SentPacket, lost: boolean, delayed: boolean): void {
    if (lost) this.#delayedShare += ((delayed ? 1 : 0) - this.#delayedShare) / 16;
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
      const weight = Math.min(Math.max(this.#lossRuns / (this.#losses * (1 - rate)), 0.3), 1);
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
