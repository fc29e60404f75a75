import type { Counters } from '../common/counters.js';
import { Pacer } from '../common/pacer.js';
import type { AckField } from '../wire/ack-field.js';
import { BASE_DATAGRAM_BYTES } from '../wire/constants.js';
import { CatchUp } from './catch-up.js';
import type { CongestionControl } from './congestion.js';
import { LossMeter } from './loss-meter.js';
import { PathMtu } from './path-mtu.js';
import { RateControl } from './rate-control.js';
import { ReceivedPackets } from './received-packets.js';
import { RoundTrip } from './round-trip.js';
import type { SentPacket } from './sent-packet.js';
import { type PacketFates, SentPackets } from './sent-packets.js';

/** A game tick of this size leaves at once, unpaced. */
const BURST_BYTES = 10 * BASE_DATAGRAM_BYTES;

/** Hears what became of the content of packets. */
export interface ContentFates<Content> {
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
}

/** All that a connection knows of its packets and its path. It feeds each packet's fate to the parts that care. */
export class Recovery<Content> implements PacketFates<Content> {
  readonly roundTrip: RoundTrip;
  readonly sent: SentPackets<Content>;
  readonly received: ReceivedPackets;
  readonly loss: LossMeter = new LossMeter();
  readonly catchUp: CatchUp = new CatchUp();
  congestion: CongestionControl;
  mtu: PathMtu;
  readonly #pacer: Pacer = new Pacer();
  readonly #fates: ContentFates<Content>;
  readonly #counters: Counters;
  #newestCarrier: SentPacket | undefined;

  constructor(options: RecoveryOptions, fates: ContentFates<Content>) {
    this.roundTrip = new RoundTrip(options.rttGuessMs);
    this.sent = new SentPackets(options.firstSent, this.roundTrip, this);
    this.received = new ReceivedPackets(options.firstReceived);
    this.congestion = new RateControl(this.roundTrip);
    this.mtu = new PathMtu(options.maxDatagramBytes);
    this.#fates = fates;
    this.#counters = options.counters;
  }

  /** When the next packet with content may leave. It is `Infinity` while only an ack can open the window. */
  get readyAt(): number {
    const blocked = this.sent.inFlightBytes >= this.congestion.windowBytes || this.sent.windowFull;
    return blocked ? Number.POSITIVE_INFINITY : this.#pacer.readyAt;
  }

  onSent(packet: SentPacket<Content>): void {
    if (packet.content !== undefined) {
      const { ownTicks, peerTicks } = this.received;
      ownTicks.add(packet.sentAt);
      this.sent.peerHoldsAcks = peerTicks.nextTickBy(10) > packet.sentAt;
      this.congestion.datagramBytes = this.mtu.bytes;
      this.congestion.onSent(packet, this.sent.inFlightBytes);
      this.#pacer.take(packet.bytes, this.congestion.pacingBytesPerMs, BURST_BYTES, packet.sentAt, this.catchUp.ms);
    }
    this.sent.add(packet);
  }

  onAck(field: AckField, now: number): void {
    // After a long silence the path may be another one, and the first acks would look like a very slow link.
    if (this.sent.probeCount >= 3 && field.largest > this.sent.largestAcked) {
      this.congestion = new RateControl(this.roundTrip);
    }
    this.sent.onAck(field, now);
    this.congestion.onAckDone(this.sent.inFlightBytes, now);
    const carrier = this.#newestCarrier;
    this.#newestCarrier = undefined;
    if (carrier !== undefined) this.received.confirm(carrier.number, carrier.largestAcked);
  }

  /** The peer has a new address. With `maxDatagramBytes` it is on another network too, so estimates start over. */
  onMoved(now: number, maxDatagramBytes?: number): void {
    this.sent.loseAll(now);
    if (maxDatagramBytes === undefined) return;
    this.roundTrip.restart();
    this.congestion = new RateControl(this.roundTrip);
    this.mtu = new PathMtu(maxDatagramBytes);
  }

  onAcked(packet: SentPacket<Content>, late: boolean, now: number): void {
    if (!late) this.loss.addArrival();
    else if (!packet.sizeProbe) {
      this.loss.retract();
      this.#counters.packetsLost--;
    }
    if (!late && packet.largestAcked > 0) this.#newestCarrier = packet;
    if (packet.content === undefined) return;
    if (packet.burstBytes > 0 && !late) this.catchUp.onTail(packet.burstBytes, false);
    this.mtu.onAcked(packet);
    this.congestion.onAcked(packet, now);
    this.#fates.onAcked(packet.content);
  }

  onLost(packet: SentPacket<Content>, now: number): void {
    this.mtu.onLost(packet, this.sent.nextNumber, now);
    if (packet.sizeProbe) return;
    this.#counters.packetsLost++;
    this.loss.addLoss(this.roundTrip.delayed);
    if (packet.content === undefined) return;
    if (packet.burstBytes > 0) this.catchUp.onTail(packet.burstBytes, true);
    this.congestion.onLost(packet, now);
    this.#fates.onLost(packet.content, now);
  }

  onForgotten(packet: SentPacket<Content>): void {
    if (packet.content !== undefined) this.#fates.onForgotten(packet.content);
  }
}
