import type { Counters } from '../common/counters.js';
import type { Carrier } from '../common/network.js';
import { Pacer } from '../common/pacer.js';
import type { AckField } from '../wire/ack-field.js';
import { CarrierWindow } from './carrier-window.js';
import { CatchUp } from './catch-up.js';
import { LossClassifier } from './loss-classifier.js';
import { LossMeter } from './loss-meter.js';
import { PathMtu } from './path-mtu.js';
import type { ProbeSchedule } from './probe-schedule.js';
import { INITIAL_WINDOW_BYTES, RateControl } from './rate-control.js';
import { ReceivedPackets } from './received-packets.js';
import { RoundTrip } from './round-trip.js';
import type { SentPacket } from './sent-packet.js';
import { type LossListener, SentPackets } from './sent-packets.js';
import type { SharedLoss } from './shared-loss.js';

/** A sender learns little from more acks than this, and they can fill a narrow way back. */
const ACKS_PER_ROUND_TRIP = 6;
/** As for persistent congestion in RFC 9002. */
const OUTAGE_PROBE_TIMEOUTS = 3;
const MIN_OUTAGE_MS = 1000;
// The queue with which a loss speaks against repair copies, and against the rate, whose own queue is shorter.
const COPIES_DELAY_MS = 5;
const RATE_DELAY_MS = 50;
/** With this much loss a carrier's own congestion control stays slow, so a backlog is no burst that will pass. */
const THROTTLING_LOSS = 0.01;

/** Hears what became of the content of packets. */
export interface ContentListener<Content> {
  onAcked(content: Content): void;
  onLost(content: Content, now: number): void;
  /** No late ack came for lost content. */
  onForgotten(content: Content): void;
}

export interface RecoveryOptions {
  readonly firstSent: number;
  readonly firstReceived: number;
  readonly rttGuessMs: number;
  readonly maxDatagramBytes: number;
  readonly counters: Counters;
  readonly schedule: ProbeSchedule;
  readonly sharedLoss: SharedLoss;
}

/** All that a connection knows of its packets and its path. It feeds each packet's fate to the parts that care. */
export class Recovery<Content> implements LossListener<Content> {
  readonly roundTrip: RoundTrip;
  readonly sent: SentPackets<Content>;
  readonly received: ReceivedPackets;
  readonly loss: LossMeter = new LossMeter();
  readonly schedule: ProbeSchedule;
  readonly catchUp: CatchUp = new CatchUp();
  classifier: LossClassifier;
  congestion: RateControl;
  mtu: PathMtu;
  /** The packets that are leaving have fewer repair copies, for a probe. */
  thinned = false;
  /** Lower priorities have packets in flight, which must not fill the window for the highest. */
  hasBackground = false;
  #carrierWindow: CarrierWindow | undefined;
  readonly #pacer: Pacer = new Pacer();
  readonly #listener: ContentListener<Content>;
  readonly #counters: Counters;
  readonly #sharedLoss: SharedLoss;
  #newestCarrier: SentPacket | undefined;
  /** Earlier packets met an outage or another path, and would mislead the congestion control. */
  #firstOfPath = 0;
  /** Since when packets have been in flight without a new ack. */
  #waitingSince = 0;

  constructor(options: RecoveryOptions, listener: ContentListener<Content>) {
    this.roundTrip = new RoundTrip(options.rttGuessMs);
    this.sent = new SentPackets(options.firstSent, this.roundTrip, this);
    this.received = new ReceivedPackets(options.firstReceived);
    this.schedule = options.schedule;
    this.#sharedLoss = options.sharedLoss;
    this.classifier = new LossClassifier(options.sharedLoss);
    this.congestion = new RateControl(this.roundTrip, options.schedule, this.classifier);
    this.mtu = new PathMtu(options.maxDatagramBytes);
    this.#listener = listener;
    this.#counters = options.counters;
  }

  /** When the next packet with content may leave. It is `Infinity` while only an ack can open the window. */
  get readyAt(): number {
    const windowBytes = this.congestion.windowBytes + (this.hasBackground ? INITIAL_WINDOW_BYTES : 0);
    const carrierBytes = this.#carrierWindow?.bytes ?? Number.POSITIVE_INFINITY;
    const blocked = this.sent.inFlightBytes >= Math.min(windowBytes, carrierBytes) || this.sent.windowFull;
    return blocked ? Number.POSITIVE_INFINITY : this.#pacer.readyAt;
  }

  /** Only the highest priority in use may send until an ack comes. */
  get backgroundBlocked(): boolean {
    return this.sent.inFlightBytes >= Math.min(this.congestion.windowBytes, this.congestion.background.bytes);
  }

  /** Loss keeps the carrier below what the link would take. */
  get throttled(): boolean {
    return this.#carrierWindow !== undefined && this.loss.rate > THROTTLING_LOSS;
  }

  setCarrier(carrier: Carrier): void {
    // A WebSocket may run on BBR, which keeps its rate under loss. Its pauses for a resend only look like a queue.
    this.#carrierWindow = carrier === 'webrtc' ? new CarrierWindow() : undefined;
  }

  onSent(packet: SentPacket<Content>): void {
    if (packet.content !== undefined) {
      const { ownTicks, peerTicks } = this.received;
      if (this.sent.inFlightBytes === 0) this.#waitingSince = packet.sentAt;
      ownTicks.add(packet.sentAt);
      this.sent.peerHoldsAcks = peerTicks.nextTickBy(10) > packet.sentAt;
      const { congestion, catchUp } = this;
      congestion.datagramBytes = this.mtu.bytes;
      congestion.onSent(packet, this.sent.inFlightBytes, this.thinned, catchUp.ms);
      this.#pacer.take(packet.bytes, congestion.pacingBytesPerMs, congestion.burstBytes, packet.sentAt, catchUp.ms);
    }
    this.sent.add(packet);
  }

  onAck(field: AckField, now: number): void {
    if (field.largest > this.sent.largestAcked) {
      const outageMs = Math.max(OUTAGE_PROBE_TIMEOUTS * this.roundTrip.probeTimeoutMs, MIN_OUTAGE_MS);
      if (this.sent.inFlightBytes > 0 && now > this.#waitingSince + outageMs) {
        this.#firstOfPath = this.sent.nextNumber;
        this.congestion.restart();
      }
      this.#waitingSince = now;
    }
    this.sent.onAck(field, now);
    this.congestion.onAckDone(now);
    const { current } = this.congestion.delivery;
    this.#carrierWindow?.update(this.roundTrip, current / (1 - this.loss.randomRate), this.mtu.bytes, now);
    this.received.ackSpacingMs = this.roundTrip.smoothedMs / ACKS_PER_ROUND_TRIP;
    const carrier = this.#newestCarrier;
    this.#newestCarrier = undefined;
    if (carrier !== undefined) this.received.confirm(carrier.number, carrier.largestAcked);
  }

  /** Packets take a new path. With `maxDatagramBytes` it is on another network too, so estimates start over. */
  onMoved(now: number, maxDatagramBytes?: number): void {
    this.#firstOfPath = this.sent.nextNumber;
    this.sent.loseAll(now);
    if (maxDatagramBytes === undefined) return;
    this.roundTrip.restart();
    this.#forgetPath();
    this.mtu = new PathMtu(maxDatagramBytes);
  }

  onAcked(packet: SentPacket<Content>, late: boolean, now: number): void {
    if (!late) this.loss.addArrival();
    else if (packet.probes === undefined) {
      this.loss.retract();
      this.#counters.packetsLost--;
    }
    if (!late && packet.largestAcked > 0) this.#newestCarrier = packet;
    if (packet.content === undefined) return;
    if (packet.burstBytes > 0 && !late) this.catchUp.onTail(packet.burstBytes, false);
    this.mtu.onAcked(packet);
    if (packet.number >= this.#firstOfPath) {
      if (!late) this.#classify(packet, false);
      this.congestion.onAcked(packet, now);
    }
    this.#listener.onAcked(packet.content);
  }

  onLost(packet: SentPacket<Content>, now: number): void {
    const { bytes } = this.mtu;
    this.mtu.onLost(packet, this.sent.nextNumber, now);
    // The losses so far were of datagrams too large for the path, and no sign of congestion.
    if (this.mtu.bytes < bytes) this.#forgetPath();
    if (packet.probes !== undefined) return;
    this.#counters.packetsLost++;
    this.loss.addLoss(this.roundTrip.isDelayed(COPIES_DELAY_MS));
    if (packet.content === undefined) return;
    if (packet.burstBytes > 0) this.catchUp.onTail(packet.burstBytes, true);
    if (packet.number >= this.#firstOfPath) {
      this.#classify(packet, true);
      this.congestion.onLost(packet, now);
    }
    this.#listener.onLost(packet.content, now);
  }

  onForgotten(packet: SentPacket<Content>): void {
    if (packet.content !== undefined) this.#listener.onForgotten(packet.content);
  }

  #forgetPath(): void {
    this.#firstOfPath = this.sent.nextNumber;
    this.classifier = new LossClassifier(this.#sharedLoss);
    this.congestion = new RateControl(this.roundTrip, this.schedule, this.classifier);
  }

  #classify(packet: SentPacket, lost: boolean): void {
    this.classifier.add(packet, lost, lost && this.roundTrip.isDelayed(RATE_DELAY_MS));
    if (this.classifier.congestive) this.loss.onCongestion();
  }
}
