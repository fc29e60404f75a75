import Denque from 'denque';
import { type AckField, acknowledges } from '../wire/ack-field.js';
import { MAX_ACK_DELAY_MS, MAX_TICK_MS, PACKET_WINDOW } from '../wire/constants.js';
import type { RoundTrip } from './round-trip.js';
import { SentPacket } from './sent-packet.js';

const MAX_PROBE_INTERVAL_MS = 1000;
const MAX_PACKET_THRESHOLD = 256;
/** Stands in until a connection's first loss, and stays empty. */
const NONE_LOST: Denque<unknown> = new Denque();

/** Hears each packet's fate: `onAcked`, or `onLost` and then one of `onAcked` (late) and `onForgotten`. */
export interface LossListener<Content> {
  onAcked(packet: SentPacket<Content>, late: boolean, now: number): void;
  onLost(packet: SentPacket<Content>, now: number): void;
  onForgotten(packet: SentPacket<Content>): void;
}

/** Numbers packets, matches acks to them and detects loss, after RFC 9002. */
export class SentPackets<Content> {
  nextNumber: number;
  largestAcked: number;
  inFlightBytes = 0;
  /** Probe timeouts since the last ack. */
  probeCount = 0;
  /** The peer seems to tick, so its ack may wait for its next tick. */
  peerHoldsAcks = false;
  /** Above 0 while nothing but a keep-alive is in flight. */
  minProbeMs = 0;
  readonly #roundTrip: RoundTrip;
  readonly #listener: LossListener<Content>;
  readonly #open: Denque<SentPacket<Content>> = new Denque();
  #lost: Denque<SentPacket<Content>> = NONE_LOST as Denque<SentPacket<Content>>;
  /** An ack's record, for reuse: on a quiet connection it lives long enough to become garbage in the old generation. */
  #spare: SentPacket<Content> | undefined;
  #lossAt: number = Number.POSITIVE_INFINITY;
  #probeFrom = 0;
  // Both widen when an ack shows that a packet was only overtaken.
  #packetThreshold = 3;
  #reorderMs = 0;

  constructor(firstNumber: number, roundTrip: RoundTrip, listener: LossListener<Content>) {
    this.nextNumber = firstNumber;
    this.largestAcked = firstNumber - 1;
    this.#roundTrip = roundTrip;
    this.#listener = listener;
  }

  /** One more packet in flight could not be told apart from the oldest in an ack field. */
  get windowFull(): boolean {
    return this.inFlightBytes > 0 && this.#open.length >= PACKET_WINDOW - 1 && this.#oldestWantsAck();
  }

  get probeAt(): number {
    if (this.inFlightBytes === 0) return Number.POSITIVE_INFINITY;
    const timeoutMs = this.#roundTrip.probeTimeoutMs + (this.peerHoldsAcks ? MAX_TICK_MS - MAX_ACK_DELAY_MS : 0);
    const backedOffMs =
      this.probeCount === 0 ? timeoutMs : Math.min(timeoutMs * 2 ** this.probeCount, MAX_PROBE_INTERVAL_MS);
    return this.#probeFrom + Math.max(timeoutMs, backedOffMs, this.minProbeMs);
  }

  get deadline(): number {
    return Math.min(this.#lossAt, this.probeAt, this.#lost.peekFront()?.forgetAt ?? Number.POSITIVE_INFINITY);
  }

  /** The record for the next packet. */
  open(now: number): SentPacket<Content> {
    const packet = this.#spare;
    if (packet === undefined) return new SentPacket(this.nextNumber, now);
    this.#spare = undefined;
    packet.number = this.nextNumber;
    packet.sentAt = now;
    packet.burstBytes = 0;
    packet.probes = undefined;
    return packet;
  }

  add(packet: SentPacket<Content>): void {
    this.nextNumber++;
    this.#open.push(packet);
    if (packet.content !== undefined) {
      this.inFlightBytes += packet.bytes;
      this.#probeFrom = packet.sentAt;
    }
    if (this.#open.length <= PACKET_WINDOW) return;
    const oldest = this.#open.shift() as SentPacket<Content>;
    if (oldest.content !== undefined) this.#lose(oldest, packet.sentAt);
  }

  onAck(field: AckField, now: number): void {
    if (this.#lost.length > 0) this.#findLate(field, now);
    if (field.largest > this.largestAcked) {
      this.largestAcked = field.largest;
      this.#sample(field, now);
    }
    this.#detectLostPackets(field, now);
  }

  /** Returns whether the probe timeout has passed. */
  expire(now: number): boolean {
    if (now >= this.#lossAt) this.#detectLostPackets(undefined, now);
    for (let packet = this.#lost.peekFront(); packet && packet.forgetAt <= now; packet = this.#lost.peekFront()) {
      this.#forgetOldest();
    }
    if (now < this.probeAt) return false;
    this.probeCount++;
    this.#probeFrom = now;
    return true;
  }

  /** The oldest content in flight that passes the test. */
  findInFlight(test: (content: Content) => boolean): Content | undefined {
    for (let i = 0; i < this.#open.length; i++) {
      const content = this.#open.peekAt(i)?.content;
      if (content !== undefined && test(content)) return content;
    }
    return undefined;
  }

  /** Gives up on all that is in flight, as when it went to an address that the peer has left. */
  loseAll(now: number): void {
    for (let packet = this.#open.shift(); packet; packet = this.#open.shift()) {
      if (packet.content !== undefined) this.#lose(packet, now);
    }
    this.probeCount = 0;
  }

  clear(): void {
    this.#open.clear();
    this.#lost.clear();
    this.inFlightBytes = 0;
    this.#lossAt = Number.POSITIVE_INFINITY;
  }

  #oldestWantsAck(): boolean {
    return this.#open.peekFront()?.content !== undefined;
  }

  #sample(field: AckField, now: number): void {
    // Above the previous largest ack the records have no gaps, so the packet is found by counting back.
    const packet = this.#open.peekAt(field.largest - this.nextNumber);
    if (packet?.number !== field.largest) return;
    const sampleMs = now - packet.sentAt - field.delayMs;
    if (sampleMs >= 0) this.#roundTrip.add(sampleMs);
  }

  /** Goes through the records up to the largest ack. The few that may yet be acknowledged are put back. */
  #detectLostPackets(field: AckField | undefined, now: number): void {
    const { smoothedMs, latestMs } = this.#roundTrip;
    const lossMs = Math.max(1.125 * Math.max(smoothedMs, latestMs), 1) + this.#reorderMs;
    let undecided: SentPacket<Content>[] | undefined;
    for (let packet = this.#open.peekFront(); packet; packet = this.#open.peekFront()) {
      if (packet.number > this.largestAcked) break;
      this.#open.shift();
      if (field !== undefined && acknowledges(field, packet.number)) {
        if (packet.content === undefined) this.#spare = packet;
        else this.inFlightBytes -= packet.bytes;
        this.probeCount = 0;
        this.#listener.onAcked(packet, false, now);
      } else if (this.largestAcked - packet.number >= this.#packetThreshold || now >= packet.sentAt + lossMs) {
        this.#lose(packet, now);
      } else {
        undecided ??= [];
        undecided.push(packet);
      }
    }
    this.#lossAt = (undecided?.[0]?.sentAt ?? Number.POSITIVE_INFINITY) + lossMs;
    for (let packet = undecided?.pop(); packet; packet = undecided?.pop()) this.#open.unshift(packet);
  }

  #lose(packet: SentPacket<Content>, now: number): void {
    if (packet.content !== undefined) this.inFlightBytes -= packet.bytes;
    packet.forgetAt = now + this.#roundTrip.probeTimeoutMs;
    if (this.#lost === NONE_LOST) this.#lost = new Denque();
    this.#lost.push(packet);
    this.#listener.onLost(packet, now);
    if (this.#lost.length > PACKET_WINDOW) this.#forgetOldest();
  }

  #forgetOldest(): void {
    const packet = this.#lost.shift() as SentPacket<Content>;
    if (packet.forgetAt === 0) return;
    // True losses slowly undo the widening, so that one spell of reordering does not delay repair for good.
    this.#packetThreshold = Math.max(3, this.#packetThreshold * 0.98);
    this.#reorderMs *= 0.98;
    this.#listener.onForgotten(packet);
  }

  #findLate(field: AckField, now: number): void {
    for (let i = this.#lost.length - 1; i >= 0; i--) {
      const packet = this.#lost.peekAt(i) as SentPacket<Content>;
      if (packet.number < field.first) break;
      if (packet.forgetAt === 0 || !acknowledges(field, packet.number)) continue;
      packet.forgetAt = 0;
      const { smoothedMs } = this.#roundTrip;
      const distance = field.largest - packet.number + 1;
      this.#packetThreshold = Math.min(Math.max(this.#packetThreshold, distance), MAX_PACKET_THRESHOLD);
      this.#reorderMs = Math.min(Math.max(this.#reorderMs, now - packet.sentAt - smoothedMs), smoothedMs + 10);
      this.#listener.onAcked(packet, true, now);
    }
  }
}
