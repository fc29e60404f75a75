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

interface Probe {
  readonly from: number;
  readonly until: number;
  readonly gain: number;
  /** How far the delay falls if all who share the queue are probing. 0 if the sender had no backlog to withhold. */
  readonly withheldMs: number;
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

  constructor(schedule: ProbeSchedule, roundTrip: RoundTrip, queue: QueueSensor, loss: LossClassifier) {
    this.#schedule = schedule;
    this.#roundTrip = roundTrip;
    this.#queue = queue;
    this.#loss = loss;
  }

  /** How many of its repair copies a message gets now. A stream that has several probes by sending fewer. */
  copiesOf(copies: number, now: number): number {
    if (copies === 0) return 0;
    const cycle = this.#schedule.cycleAt(now);
    if (now < this.#schedule.probeAt(cycle) || !this.#testsLoss(cycle)) return copies;
    return this.#loss.suspect || this.#loss.rate > HEAVY_LOSS ? 0 : Math.ceil(copies / 3);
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
    if (probe === undefined) return;
    const { latestMs, minMs } = this.#roundTrip;
    if (sentAt < probe.from) probe.beforeMs = latestMs;
    else probe.minMs = Math.min(probe.minMs, latestMs);
    if (sentAt < probe.until) return;
    this.#probe = undefined;
    if (probe.withheldMs === 0) return;
    const stands = probe.minMs > 1.1 * minMs + 5;
    const others = stands && probe.beforeMs - probe.minMs < OWN_QUEUE_SHARE * probe.withheldMs;
    this.#suspicion = Math.min(Math.max(this.#suspicion + (others ? 1 : -1), 0), 3);
    this.competing = stands && this.#suspicion >= 2;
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
      ? (congestive && recent) || (!thinned && loss > STREAM_LOSS && this.#testsLoss(cycle))
      : recent || standingMs > 2 + minMs / 20 || this.#suspicion > 0 || this.#schedule.isMandatory(cycle);
    if (!wanted) return undefined;

    // More loss takes a deeper probe to remove. A backlog also gives up its queue, and some that may pass for the path.
    let withheldMs = (1 - GAIN + 2 * Math.min(loss, 0.1)) * PROBE_MS;
    if (!appLimited) withheldMs = Math.min(Math.max(withheldMs, 0.3 * minMs) + standingMs, MAX_WITHHELD_MS);
    const lengthMs = Math.max(PROBE_MS, withheldMs / (1 - MIN_GAIN));
    const from = this.#schedule.probeAt(cycle);
    const scale = appLimited ? carried : loss > STREAM_LOSS ? Math.max(carried, 0.4) : 1;
    return {
      from,
      until: from + lengthMs,
      gain: scale * (1 - withheldMs / lengthMs),
      withheldMs: appLimited ? 0 : withheldMs,
      beforeMs: this.#roundTrip.latestMs,
      minMs: Number.POSITIVE_INFINITY,
    };
  }
}
