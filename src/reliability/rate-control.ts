import { BASE_DATAGRAM_BYTES } from '../wire/constants.js';
import { AckBunching } from './ack-bunching.js';
import type { CongestionControl } from './congestion.js';
import { DeliverySampler } from './delivery-sampler.js';
import { QueueSensor } from './queue-sensor.js';
import type { RoundTrip } from './round-trip.js';
import type { SentPacket } from './sent-packet.js';

/** Startup doubles the rate until the path pushes back. Then probe, drain and cruise repeat, with a measure now and then. */
type Phase = 'startup' | 'probe' | 'drain' | 'cruise' | 'measure';

const PACING_GAIN: Record<Phase, number> = { startup: 2, probe: 1.25, drain: 0.75, cruise: 1, measure: 1 };
/** Startup overshoots for a round trip before it hears of it, and the larger the flight the more that costs. */
const GENTLE_STARTUP_BYTES = 48_000;
const GENTLE_STARTUP_GAIN = 1.5;
const QUEUED_GAIN = 0.8;
const INITIAL_WINDOW_BYTES = 16 * BASE_DATAGRAM_BYTES;
const MIN_WINDOW_PACKETS = 4;
const CRUISE_ROUNDS = 5;
/** How long the base round trip is trusted unseen, and how long if a queue stands all the while. */
const BASE_LIFE_MS = 5000;
const QUEUED_BASE_LIFE_MS = 1500;
const MAX_COMPENSATED_LOSS = 0.4;
const OVERRUN_LOSS = 0.15;

/** Congestion control from delivery rate and delay, in the manner of BBR. Loss alone slows nothing. */
export class RateControl implements CongestionControl {
  windowBytes: number = INITIAL_WINDOW_BYTES;
  pacingBytesPerMs: number;
  datagramBytes: number = BASE_DATAGRAM_BYTES;
  readonly #roundTrip: RoundTrip;
  readonly #sampler: DeliverySampler = new DeliverySampler();
  readonly #queue: QueueSensor;
  /** Made when startup first ends, which for a light game is never. */
  #bunching: AckBunching | undefined;
  #phase: Phase = 'startup';
  #phaseRounds = 0;
  /** A round ends when a packet sent after this many bytes were delivered is acknowledged. */
  #roundEndsAt = 0;
  #latestRate = 0;
  // The highest delivery rates of this cycle and of the one before.
  #cycleRate = 0;
  #lastCycleRate = 0;
  #rateToBeat = 0;
  #cycleWasBusy = false;
  // Shares of packets lost, over the last few and over many.
  #suddenLoss = 0;
  #usualLoss = 0;
  /** Only the losses that came with a raised round trip. */
  #delayedLoss = 0;

  constructor(roundTrip: RoundTrip) {
    this.#roundTrip = roundTrip;
    this.#queue = new QueueSensor(roundTrip);
    this.pacingBytesPerMs = (PACING_GAIN.startup * INITIAL_WINDOW_BYTES) / Math.max(roundTrip.smoothedMs, 1);
  }

  get bandwidthBytesPerMs(): number {
    return Math.max(this.#cycleRate, this.#lastCycleRate);
  }

  onSent(packet: SentPacket, inFlightBytes: number): void {
    this.#sampler.onSent(packet, inFlightBytes);
  }

  onAcked(packet: SentPacket, now: number): void {
    this.#sampler.onAcked(packet, now);
    this.#countLoss(0);
    if (this.#phase === 'startup' && !packet.appLimited) this.windowBytes += packet.bytes;
  }

  onLost(packet: SentPacket): void {
    this.#countLoss(1);
    const overflowing = this.#queue.raised || this.#suddenLoss > this.#usualLoss + 0.25;
    // A stream of small messages can overrun a narrow link without ever filling the window.
    const overrun = this.#delayedLoss > OVERRUN_LOSS;
    if (this.#phase === 'startup' && ((overflowing && !packet.appLimited) || overrun)) this.#leaveStartup();
  }

  onIdle(inFlightBytes: number): void {
    this.#sampler.onIdle(inFlightBytes);
  }

  onAckDone(inFlightBytes: number, now: number): void {
    const packet = this.#sampler.takeNewest();
    if (packet === undefined) return;
    const rate = this.#sampler.rateOf(packet);
    this.#queue.update(packet.appLimited, now);
    if (this.#phase !== 'measure') this.#latestRate = rate;
    this.#cycleRate = Math.max(this.#cycleRate, rate);
    if (!packet.appLimited) this.#cycleWasBusy = true;
    this.#bunching?.add(this.#sampler.delivered, this.bandwidthBytesPerMs, now);
    if (packet.delivered >= this.#roundEndsAt) this.#endRound(packet.appLimited);
    this.#advance(inFlightBytes, now);
    this.#steer();
  }

  #countLoss(lost: 0 | 1): void {
    this.#suddenLoss += (lost - this.#suddenLoss) / 16;
    this.#usualLoss += (lost - this.#usualLoss) / 128;
    this.#delayedLoss += ((lost && this.#roundTrip.delayed ? 1 : 0) - this.#delayedLoss) / 128;
  }

  #endRound(appLimited: boolean): void {
    this.#roundEndsAt = this.#sampler.delivered;
    if (this.#phase === 'startup' && this.bandwidthBytesPerMs >= 1.2 * this.#rateToBeat) {
      this.#rateToBeat = this.bandwidthBytesPerMs;
      this.#phaseRounds = 0;
    } else if (this.#phase !== 'startup' || !appLimited) this.#phaseRounds++;
  }

  #advance(inFlightBytes: number, now: number): void {
    const queue = this.#queue;
    switch (this.#phase) {
      case 'startup':
        if (this.#phaseRounds >= 3 || queue.queued) this.#leaveStartup();
        break;
      case 'probe':
        if (this.#phaseRounds >= 1) this.#enter('drain');
        break;
      case 'drain':
        if (inFlightBytes <= this.#pipeBytes() || this.#phaseRounds >= 2) this.#enter('cruise');
        break;
      case 'cruise':
        this.#cruise(now);
        break;
      case 'measure':
        if (this.#phaseRounds < 2) break;
        queue.endMeasuring(now);
        this.#enter('cruise');
    }
  }

  #cruise(now: number): void {
    const queue = this.#queue;
    if (this.#phaseRounds === 0) return;
    if (this.bandwidthBytesPerMs > 1.15 * this.#rateToBeat && !queue.queued) {
      // The probe met no limit, so there may be much more.
      this.#enter('startup');
    } else if (queue.long && this.#latestRate < this.bandwidthBytesPerMs / 2) {
      // The path has narrowed or grown longer, which should not take two cycles to learn.
      this.#cycleRate = this.#latestRate;
      this.#lastCycleRate = 0;
      this.#enter('measure');
    } else if (now - queue.confirmedAt > (queue.queued ? QUEUED_BASE_LIFE_MS : BASE_LIFE_MS) + 8 * queue.baseMs) {
      this.#enter('measure');
    } else if (this.#phaseRounds >= CRUISE_ROUNDS) {
      // A cycle in which the application held back says nothing against the older estimate.
      if (this.#cycleWasBusy) [this.#lastCycleRate, this.#cycleRate] = [this.#cycleRate, 0];
      this.#cycleWasBusy = false;
      this.#rateToBeat = this.bandwidthBytesPerMs;
      this.#enter('probe');
    }
  }

  #leaveStartup(): void {
    // What is in flight left faster than the rate measured so far. Only if all of it gets through was there no limit.
    this.#rateToBeat = 0.85 * this.#gain() * this.bandwidthBytesPerMs;
    this.#bunching ??= new AckBunching(this.#sampler.delivered);
    this.#enter('drain');
  }

  #enter(phase: Phase): void {
    if (phase === 'measure') this.#queue.beginMeasuring();
    this.#phase = phase;
    this.#phaseRounds = 0;
    this.#roundEndsAt = this.#sampler.delivered;
  }

  #pipeBytes(): number {
    return this.bandwidthBytesPerMs * this.#queue.pipeMs;
  }

  #gain(): number {
    if (this.#phase === 'startup' && this.#pipeBytes() > GENTLE_STARTUP_BYTES) return GENTLE_STARTUP_GAIN;
    return this.#phase === 'cruise' && this.#queue.queued ? QUEUED_GAIN : PACING_GAIN[this.#phase];
  }

  #steer(): void {
    const phase = this.#phase;
    const least = MIN_WINDOW_PACKETS * this.datagramBytes;
    // The estimate counts only what arrives. Making up all loss all the time would keep up a loss of our own making.
    const loss =
      Math.min(this.#usualLoss - this.#delayedLoss, MAX_COMPENSATED_LOSS) *
      (phase === 'probe' || phase === 'startup' ? 1 : 0.5);
    const pacing = (this.#gain() * this.bandwidthBytesPerMs) / (1 - loss);
    if (phase === 'startup') {
      this.pacingBytesPerMs = Math.max(this.pacingBytesPerMs, pacing);
      this.windowBytes = Math.max(this.windowBytes, 2 * this.#pipeBytes(), least);
    } else {
      const packetPerRound = this.datagramBytes / Math.max(this.#roundTrip.smoothedMs, 1);
      // The same step for every flow, on top of the gain, is what moves unequal shares together.
      this.pacingBytesPerMs = Math.max(pacing, packetPerRound) + (phase === 'probe' ? 2 * packetPerRound : 0);
      // Measuring goes by what arrives now, not by the estimate, or a queue of our own could pass for the base.
      const measuringBytes = (this.#latestRate * this.#queue.baseMs) / 2;
      const usualBytes = this.#pipeBytes() + Math.max(this.#pipeBytes(), 2 * (this.#bunching?.bytes ?? 0));
      this.windowBytes = Math.max(phase === 'measure' ? measuringBytes : usualBytes, least);
    }
  }
}
