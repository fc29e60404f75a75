import { BASE_DATAGRAM_BYTES } from '../wire/constants.js';
import { BACKGROUND_DELAY_MS, BackgroundWindow } from './background-window.js';
import { MAX_FRAME_MS } from './catch-up.js';
import { DeliveryRate } from './delivery-rate.js';
import type { LossClassifier } from './loss-classifier.js';
import type { ProbeSchedule } from './probe-schedule.js';
import { Prober } from './prober.js';
import { QueueSensor } from './queue-sensor.js';
import {
  growthPerMs,
  keptAfterDelay,
  keptAfterLoss,
  MIN_RATE,
  MIN_RATE_AFTER_LOSS,
  startupDelayMs,
  targetDelayMs,
} from './rate-rules.js';
import type { RoundTrip } from './round-trip.js';
import type { SentPacket } from './sent-packet.js';
import { StreamRate } from './stream-rate.js';

export const INITIAL_WINDOW_BYTES: number = 16 * BASE_DATAGRAM_BYTES;
/** A game tick of this size leaves at once, unpaced. */
const BURST_BYTES = 10 * BASE_DATAGRAM_BYTES;
/** Startup overshoots for a round trip before it hears of it, and the larger the flight the more that costs. */
const GENTLE_STARTUP_BYTES = INITIAL_WINDOW_BYTES;
/** Probes and drains pace no slower than this, so that the sender is never silent for long. */
const MIN_SLOWED_RATE = 5;
/** So many losses beyond the usual rate are congestion, and need no probe to say so. */
const SURGE_LOSSES = 8;
/** A packet that is nearly full counts as a whole one. */
const SIZE_MARGIN = 1.25;
/** Light loss leaves this part of the rate until the next probe, which may yet show that it is random. */
const KEPT_PER_CYCLE = 0.7;
const LIGHT_LOSS = 0.2;
/** After a fade the rate returns quickly to this part of what the link carried before. */
const RECOVERED_SHARE = 0.75;
const MAX_GROWTH_STEP_MS = 600;
const MAX_DRAIN_MS = 2000;
/** Beside a flow that fills the queue, the delay may rise by this part of the round trip. */
const COMPETING_DELAY = 0.3;
/** A stream that is not held back puts up with this much more, so that a transfer beside it yields first. */
const STREAM_DELAY_MS = 20;
/** A stream that was held up needs more than its usual rate to catch up. */
const STREAM_HEADROOM = 1.5;
/** A queue that may be another's leaves a stream this much. At a thin one's own rate, a full packet would take a second. */
const THIN_STREAM_RATE = 16;
/** If the queue is its own, it keeps no more than this part of the best rate that it has had. */
const BURST_RATE_SHARE = 0.25;

type Phase =
  | { readonly name: 'startup' | 'avoidance' }
  /** Paces at half the rate until `until`, and ends when a packet sent after that is acknowledged. */
  | {
      readonly name: 'drain';
      readonly from: number;
      readonly rateBefore: number;
      readonly appLimited: boolean;
      /** A newcomer has yet to win its share, so it keeps all that it was given. */
      readonly endsStartup: boolean;
      until: number;
      minMs: number;
    };

const STARTUP: Phase = { name: 'startup' };
const AVOIDANCE: Phase = { name: 'avoidance' };

/**
 * Rate-based congestion control. The rate grows until a queue stands or congestive loss appears, and then falls to
 * a little under what was delivered. It hears only of packets that want an ack. A drain halves the pace for twice the
 * queue's delay. The window is about the rate times the sum of a round trip and the longest gap between acks.
 */
export class RateControl {
  /** A bound for when acks stop or the link narrows. Otherwise the pace is what limits the sender. */
  windowBytes: number = INITIAL_WINDOW_BYTES;
  pacingBytesPerMs = 0;
  burstBytes: number = BURST_BYTES;
  /** The size of a full packet. */
  datagramBytes: number = BASE_DATAGRAM_BYTES;
  readonly delivery: DeliveryRate = new DeliveryRate();
  readonly background: BackgroundWindow = new BackgroundWindow();
  readonly prober: Prober;
  readonly #roundTrip: RoundTrip;
  readonly #loss: LossClassifier;
  readonly #queue: QueueSensor;
  readonly #stream: StreamRate = new StreamRate();
  #phase: Phase = STARTUP;
  #rate = 0;
  #peak = 0;
  #afterLoss = false;
  /** Packets sent before this belong to congestion that has had its answer. */
  #cutAt: number = Number.NEGATIVE_INFINITY;
  #updatedAt = 0;
  #cycle = 0;
  #floor = 0;
  /** A CUSUM of the losses beyond the usual rate. */
  #surge = 0;
  /** The congestive parts of losses, added up until they make a whole one. */
  #congestiveLosses = 0;
  /** The length of the sender's own bursts, which stand in the queue without being a sign of congestion. */
  #burstMs = 0;
  #burstAt = 0;

  constructor(roundTrip: RoundTrip, schedule: ProbeSchedule, loss: LossClassifier) {
    this.#roundTrip = roundTrip;
    this.#loss = loss;
    this.#queue = new QueueSensor(roundTrip);
    this.prober = new Prober(schedule, roundTrip, this.#queue, loss);
    this.pacingBytesPerMs = this.#rate = this.#initialRate;
  }

  get #initialRate(): number {
    return (2 * INITIAL_WINDOW_BYTES) / Math.max(this.#roundTrip.minMs, 1);
  }

  /** `inFlightBytes` does not yet include the packet. `thinned`: it has fewer repair copies, for a probe. */
  onSent(packet: SentPacket, inFlightBytes: number, thinned: boolean, burstMs: number): void {
    const rate = this.#rate;
    const phase = this.#phase;
    this.delivery.onSent(packet, inFlightBytes);
    const carried = Math.min(this.delivery.current / rate, 1);
    let gain = this.prober.onSent(packet, packet.bytes / rate, carried, thinned);
    if (phase.name === 'drain' && packet.sentAt < phase.until && !phase.appLimited) gain = Math.min(gain, 0.5);
    if (gain < 1) this.delivery.onSlowed(packet.sentAt);
    this.pacingBytesPerMs = Math.max(gain * rate, Math.min(0.75 * rate, MIN_SLOWED_RATE));
    this.burstBytes = gain === 1 && packet.appLimited ? BURST_BYTES : 0;
    if (burstMs > 0 || packet.sentAt > this.#burstAt + MAX_FRAME_MS) {
      this.#burstMs = burstMs;
      this.#burstAt = packet.sentAt;
    }
  }

  onAcked(packet: SentPacket, now: number): void {
    this.delivery.onAcked(packet, now);
    this.#queue.onAcked(packet.sentAt, now);
    if (this.#surge > 0) this.#surge = Math.max(this.#surge - this.#usualLoss(), 0);
    if (this.#phase === STARTUP && !packet.appLimited) this.windowBytes += packet.bytes;
  }

  onLost(packet: SentPacket, now: number): void {
    const loss = this.#loss;
    const { overloaded } = loss;
    // Slowing a game's stream costs its players dearly, so that takes strong evidence.
    const slowsStreams = loss.confirmed || (loss.congestive && this.prober.ownsQueue);
    if (packet.sentAt <= this.#cutAt || (packet.appLimited && !overloaded && !slowsStreams)) return;
    if (slowsStreams) this.#stream.forget();
    this.#surge += 1 - this.#usualLoss();
    // A small packet counts for less, as in RFC 4828, or a stream would get fewer bytes than a transfer beside it.
    const weight = Math.min((SIZE_MARGIN * packet.bytes) / this.datagramBytes, 1);
    this.#congestiveLosses +=
      this.#surge >= SURGE_LOSSES * loss.burstLength ? 1 : weight * (overloaded ? 1 : loss.congestiveShare);
    if (this.#congestiveLosses < 1) return;
    this.#congestiveLosses -= 1;
    this.#surge = 0;
    this.#afterLoss = true;
    const carried = this.#carried(this.#rate, packet.appLimited && this.delivery.mature);
    const least = Math.max(
      Math.min(this.#floor, carried),
      Math.min(Math.max(this.#stream.value / (overloaded ? 2 : 1), MIN_RATE_AFTER_LOSS), this.#rate),
    );
    this.#cut(carried, Math.max(keptAfterLoss(carried) * carried, least));
    this.#cutAt = now;
    this.#phase = AVOIDANCE;
    this.#setWindow();
  }

  /** Ends the calls for one ack field. */
  onAckDone(now: number): void {
    const packet = this.delivery.update(this.#roundTrip.smoothedMs, now);
    if (packet === undefined) return;
    const queue = this.#queue;
    if (packet.cycle > this.#cycle) {
      this.#cycle = packet.cycle;
      this.#floor = this.#phase === STARTUP || this.#loss.rate > LIGHT_LOSS ? 0 : KEPT_PER_CYCLE * this.#rate;
    }
    this.prober.update(packet.sentAt);
    if (this.prober.ownsQueue) this.#stream.forget();
    const queued =
      queue.update(this.#toleranceMs(packet.appLimited), now) && (this.delivery.mature || !packet.appLimited);
    const fits =
      packet.appLimited &&
      this.#roundTrip.forwardMs - queue.minMs < this.#toleranceMs(true) &&
      this.#loss.rate < LIGHT_LOSS &&
      !this.#loss.suspect;
    this.#stream.update(fits, this.delivery.smoothed / (1 - this.#loss.randomRate), now);
    if (queued && this.#phase.name !== 'drain' && packet.sentAt > this.#cutAt) {
      this.#phase = {
        name: 'drain',
        from: now,
        until: now,
        rateBefore: this.#rate,
        appLimited: packet.appLimited,
        endsStartup: this.#phase === STARTUP && !packet.appLimited,
        minMs: Number.POSITIVE_INFINITY,
      };
      this.#cutAt = now;
      this.#afterLoss = false;
    }
    if (this.#phase.name === 'drain') this.#drain(this.#phase, packet);
    else if (this.#phase === STARTUP) this.#startUp();
    // A probe hides the queue that growth would cause.
    else if (!packet.inProbe || this.#afterLoss)
      this.#grow(packet.appLimited, Math.min(now - this.#updatedAt, MAX_GROWTH_STEP_MS));
    this.#updatedAt = now;
    this.#setWindow();

    const fitBytes = Math.min(this.delivery.current * (queue.baseMs + BACKGROUND_DELAY_MS), this.windowBytes);
    this.background.update(
      this.#ownDelayMs() - this.#roundTrip.jitterMs,
      packet.sentAt,
      fitBytes,
      this.datagramBytes,
      now,
    );
  }

  /** After an outage the path may be another one, so startup begins again from a lower rate. */
  restart(): void {
    this.#rate = Math.max(Math.min(this.#rate / 2, this.#initialRate), MIN_RATE);
    this.windowBytes = INITIAL_WINDOW_BYTES;
    this.#phase = STARTUP;
    this.delivery.restart();
  }

  #usualLoss(): number {
    return 1.5 * this.#loss.usualRate + 0.01;
  }

  /** A flow that answers only to loss takes the link from one that yields to its queue, so that much is put up with. */
  #competingMs(): number {
    return this.prober.competing ? COMPETING_DELAY * this.#queue.baseMs : 0;
  }

  #ownDelayMs(): number {
    return Math.max(this.#queue.delayMs - this.#competingMs(), 0);
  }

  #toleranceMs(appLimited: boolean): number {
    const queue = this.#queue;
    let ms = this.#competingMs() + targetDelayMs(this.#rate) + 1.5 * this.#roundTrip.jitterMs + 2 * this.#burstMs;
    if (this.#phase === STARTUP) ms += startupDelayMs(this.#roundTrip.minMs);
    return appLimited && !this.prober.ownsQueue ? ms + STREAM_DELAY_MS + 3 * queue.ackGapMs : ms;
  }

  /** How much of `rate` the path carries. Unless the measurement is `trusted`, that is at least half. */
  #carried(rate: number, trusted: boolean): number {
    return Math.max(Math.min(this.delivery.current / (1 - this.#loss.randomRate), rate), trusted ? 0 : rate / 2);
  }

  #cut(peak: number, rate: number): void {
    this.#peak = Math.max(peak, MIN_RATE);
    this.#rate = Math.max(rate, MIN_RATE);
  }

  #startUp(): void {
    const rate = this.delivery.bandwidth / (1 - this.#loss.randomRate);
    this.#rate = Math.max(this.#rate, (rate * this.#queue.minMs > GENTLE_STARTUP_BYTES ? 1.5 : 2) * rate);
  }

  #drain(drain: Extract<Phase, { name: 'drain' }>, packet: SentPacket): void {
    const queue = this.#queue;
    if (packet.sentAt <= drain.from) {
      // Each packet from before the drain tells better how long the queue grew, and how fast the link is.
      const delayMs = this.#ownDelayMs();
      const carried = this.#carried(drain.rateBefore, this.delivery.mature);
      // Between its bursts, what a stream delivers tells nothing of the link.
      const provenRate = this.prober.ownsQueue ? BURST_RATE_SHARE * this.delivery.bandwidth : THIN_STREAM_RATE;
      const thinRate = drain.appLimited ? Math.min(provenRate, THIN_STREAM_RATE) : 0;
      const least = Math.min(Math.max(STREAM_HEADROOM * this.#stream.value, thinRate), drain.rateBefore);
      const kept = drain.endsStartup ? 1 : keptAfterDelay(delayMs, carried);
      this.#cut(Math.max(carried, least), Math.max(kept * carried, least));
      drain.until = drain.from + Math.min(2 * delayMs, MAX_DRAIN_MS);
      return;
    }
    drain.minMs = Math.min(drain.minMs, this.#roundTrip.latestMs);
    if (packet.sentAt < drain.until) return;
    // Our part of the queue is gone. What remains is another's, or a longer route.
    queue.baseMs = drain.minMs;
    this.#phase = AVOIDANCE;
  }

  #grow(appLimited: boolean, elapsedMs: number): void {
    const { bandwidth, recentBest } = this.delivery;
    const rate = this.#rate;
    const roundTripMs = Math.max(this.#roundTrip.smoothedMs, 1);
    const loss = this.#loss;
    const calm = this.#queue.delayMs < this.#toleranceMs(false) / 2 && (!this.#afterLoss || loss.congestiveShare === 0);
    const cleared = !loss.congestive && !loss.overloaded;
    const recovered = Math.max(
      calm ? (RECOVERED_SHARE * recentBest) / (1 - loss.randomRate) : 0,
      cleared ? STREAM_HEADROOM * this.#stream.value : 0,
    );
    if (rate < recovered) {
      this.#peak = this.#rate = Math.min(rate * (1 + Math.min(elapsedMs / (2 * roundTripMs), 1)), recovered);
      return;
    }
    // A rate that is not used is not tested, so it may not run far ahead of what has been delivered.
    const ceiling = Math.max((2 * bandwidth) / (1 - this.#loss.randomRate), appLimited ? this.#initialRate / 2 : 0);
    if (rate >= ceiling) return;
    const { datagramBytes, prober } = this;
    const growth = { rate, peak: this.#peak, afterLoss: this.#afterLoss, competing: prober.competing };
    this.#rate *= 1 + elapsedMs * growthPerMs({ ...growth, roundTripMs, datagramBytes });
  }

  #setWindow(): void {
    const { baseMs, ackGapMs } = this.#queue;
    if (baseMs === Number.POSITIVE_INFINITY) return;
    const { latestMs, forwardMs, smoothedMs } = this.#roundTrip;
    const flightMs = 1.25 * (baseMs + this.#toleranceMs(false)) + ackGapMs + latestMs - forwardMs;
    const bytes =
      this.#phase === STARTUP
        ? Math.max(this.windowBytes, 2 * this.delivery.bandwidth * flightMs)
        : this.#rate * flightMs + 2 * this.datagramBytes;
    // Another's queue can be of any length, and a stream has to span it.
    const streamBytes = Math.min(STREAM_HEADROOM * this.#stream.value, this.#rate) * Math.max(latestMs, smoothedMs);
    this.windowBytes = Math.max(bytes, streamBytes);
  }
}
