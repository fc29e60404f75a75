import type { LossClassifier } from './loss-classifier.js';
import { PROBE_MS, type ProbeSchedule } from './probe-schedule.js';
import type { QueueSensor } from './queue-sensor.js';
import type { RoundTrip } from './round-trip.js';
import type { SentPacket } from './sent-packet.js';

/** At the start of a probe the bottleneck is still full, so packets sent then say nothing. */
const SETTLING_MS = 40;
const GAIN = 0.8;
const MIN_GAIN = 0.25;
/** A probe leaves out at most this much of the sender's time, and lasts longer than `PROBE_MS` if it has to. */
const MAX_WITHHELD_MS = 500;
/** A stream that is not held back otherwise is slowed only to explain more loss than this. */
const STREAM_LOSS = 0.08;
/** To cause this much loss, even one copy may be too many. */
const HEAVY_LOSS = 0.15;
/** If a probe takes less than this part of what it withheld off the queue, the rest of the link is not probing. */
const OWN_QUEUE_SHARE = 0.6;
/** A stream probes for a queue only if it is this long. */
const LONG_QUEUE_MS = 40;

interface Probe {
  readonly from: number;
  readonly until: number;
  readonly gain: number;
  /** How far the delay falls if all who share the queue are probing. */
  readonly withheldMs: number;
  /** A stream's rate is protected until it owns the queue, so its evidence has to count quickly. */
  readonly weight: number;
  beforeMs: number;
  minMs: number;
}

/** Runs one connection's probes: whether it slows down, by how much, and what the delay then says about the queue. */
export class Prober {
  /** A sender that does not answer to delay, such as TCP CUBIC, keeps the queue filled. */
  competing = false;
  readonly #schedule: ProbeSchedule;
  readonly #roundTrip: RoundTrip;
  readonly #queue: QueueSensor;
  readonly #loss: LossClassifier;
  #cycle: number = Number.NEGATIVE_INFINITY;
  #probe: Probe | undefined;
  /** Counts up with each probe that left the queue standing, and down with each that did not. */
  #suspicion = 0;
  /** Counts up with each probe that shortened a long queue, and down with each that did not. */
  #ownership = 0;
  #lastMinMs = 0;
  #stillProbes = 0;
  /** The round trip without anyone's queue, as far as is known. */
  #pathMs: number = Number.POSITIVE_INFINITY;

  constructor(schedule: ProbeSchedule, roundTrip: RoundTrip, queue: QueueSensor, loss: LossClassifier) {
    this.#schedule = schedule;
    this.#roundTrip = roundTrip;
    this.#queue = queue;
    this.#loss = loss;
  }

  /** The queue is of the making of those who probe together. */
  get ownsQueue(): boolean {
    return this.#ownership >= 2;
  }

  /** How many of its repair copies a message gets now. A stream that has several probes by sending fewer. */
  copiesOf(copies: number, now: number): number {
    if (copies === 0) return 0;
    const cycle = this.#schedule.cycleAt(now);
    if (now < this.#schedule.probeAt(cycle) || !this.#testsLoss(cycle)) return copies;
    return this.#loss.rate > (this.#loss.suspect ? STREAM_LOSS : HEAVY_LOSS) ? 0 : Math.ceil(copies / 3);
  }

  /**
   * Marks a packet, and returns the gain for the gap after it, which is `gapMs` at the full rate. `carried` is the
   * part of that rate that arrives.
   */
  onSent(packet: SentPacket, gapMs: number, carried: number, thinned: boolean): number {
    const now = packet.sentAt;
    const cycle = this.#schedule.cycleAt(now);
    const from = this.#schedule.probeAt(cycle);
    if (cycle !== this.#cycle && now + Math.min(gapMs, PROBE_MS) / 2 >= from) {
      this.#cycle = cycle;
      this.#probe = this.#plan(cycle, packet.appLimited, carried, thinned);
    }
    const gain = this.#probe !== undefined && now < this.#probe.until ? this.#probe.gain : 1;
    packet.cycle = cycle;
    packet.inProbe = now >= from + SETTLING_MS && (gain < 1 || thinned);
    return gain;
  }

  /** Takes the latest round trip, which is that of a packet sent at `sentAt`. */
  update(sentAt: number): void {
    const probe = this.#probe;
    const { forwardMs } = this.#roundTrip;
    this.#pathMs = Math.min(this.#pathMs, this.#roundTrip.latestMs);
    if (probe === undefined) return;
    if (sentAt < probe.from) probe.beforeMs = forwardMs;
    else probe.minMs = Math.min(probe.minMs, forwardMs);
    if (sentAt < probe.until) return;
    this.#probe = undefined;
    this.#conclude(probe);
  }

  #conclude({ beforeMs, minMs, withheldMs, weight }: Probe): void {
    const changeMs = minMs - this.#lastMinMs;
    this.#lastMinMs = minMs;
    // Unlike a queue, a longer route is the same from one probe to the next.
    const moves = Math.abs(changeMs) > 2 + minMs / 100;
    this.#stillProbes = moves ? 0 : this.#stillProbes + 1;
    if (this.#stillProbes >= 2) {
      this.#pathMs = minMs;
      this.#queue.setMin(minMs);
    }

    const [queueMs, leftMs, fallMs] = [beforeMs - this.#pathMs, minMs - this.#pathMs, beforeMs - minMs];
    if (queueMs > LONG_QUEUE_MS) {
      // Once we drain it as ours it has to shrink, or another is filling the room that we make.
      const refilled = this.ownsQueue && leftMs > LONG_QUEUE_MS && changeMs > -withheldMs / 4;
      const ours = !refilled && fallMs >= OWN_QUEUE_SHARE * Math.min(withheldMs, queueMs);
      this.#ownership = Math.min(Math.max(this.#ownership + (ours ? weight : -1), 0), 4);
      // What is left of a queue of our own must not pass for the base.
      if (ours && moves && this.#ownership > 2 && leftMs > LONG_QUEUE_MS) this.#queue.baseMs = this.#pathMs;
    }

    const stands = leftMs > 5 + this.#pathMs / 10;
    const others = stands && moves && fallMs < OWN_QUEUE_SHARE * withheldMs;
    this.#suspicion = Math.min(Math.max(this.#suspicion + (others ? 1 : -1), 0), 5);
    this.competing = stands && this.#suspicion >= 2 && !this.ownsQueue;
  }

  #testsLoss(cycle: number): boolean {
    return this.#loss.suspect || this.#loss.untested || this.#schedule.isMandatory(cycle);
  }

  #plan(cycle: number, appLimited: boolean, carried: number, thinned: boolean): Probe | undefined {
    const { rate: loss, congestive, recent } = this.#loss;
    const { baseMs, minMs } = this.#queue;
    if (baseMs === Number.POSITIVE_INFINITY) return undefined;
    const standingMs = Math.max(baseMs - minMs, 0);
    const wanted = appLimited
      ? (congestive && recent) ||
        (standingMs > LONG_QUEUE_MS && (!this.competing || this.#schedule.isMandatory(cycle))) ||
        (!thinned && loss > STREAM_LOSS && this.#testsLoss(cycle))
      : recent || standingMs > 2 + minMs / 20 || this.#suspicion > 0 || this.#schedule.isMandatory(cycle);
    if (!wanted) return undefined;

    // More loss takes a deeper probe to remove. A backlog also gives up its queue, and some that may pass for the path.
    let withheldMs = (1 - GAIN + 2 * Math.min(loss, 0.1)) * PROBE_MS;
    if (!appLimited)
      withheldMs = Math.min(
        Math.max(withheldMs, 0.3 * minMs) + (this.#stillProbes > 0 ? 0 : standingMs),
        MAX_WITHHELD_MS,
      );
    const lengthMs = Math.max(PROBE_MS, withheldMs / (1 - MIN_GAIN));
    const from = this.#schedule.probeAt(cycle);
    const scale = appLimited ? carried : loss > STREAM_LOSS ? Math.max(carried, 0.1) : 1;
    return {
      from,
      until: from + lengthMs,
      gain: scale * (1 - withheldMs / lengthMs),
      withheldMs,
      weight: appLimited ? 2 : 1,
      beforeMs: this.#roundTrip.forwardMs,
      minMs: Number.POSITIVE_INFINITY,
    };
  }
}
