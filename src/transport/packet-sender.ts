import type { Part } from '../messages/outgoing-message.js';
import { copiesFor } from '../messages/repair.js';
import type { SentPacket } from '../reliability/sent-packet.js';
import { MIN_DATAGRAM_BYTES } from '../wire/constants.js';
import { FrameType } from '../wire/frames.js';
import type { ClockFrames } from './clock-frames.js';
import { writer } from './packet-io.js';
import type { Content, Transport } from './transport.js';

/** For this long after another channel has sent, its delay matters more than a backlog's throughput. */
const SHARED_MS = 1000;

/** Decides which packets leave now, and what goes into each. */
export class PacketSender {
  /** Answers the peer's newest path challenge. */
  proof: Uint8Array | undefined = undefined;
  /** The limit that the peer is asked to keep to, once it differs from the handshake's. */
  rate: number | undefined = undefined;
  rateDue = false;
  pingDue = false;
  /** If the peer takes Clock frames. */
  clock: ClockFrames | undefined = undefined;
  readonly #transport: Transport;
  #backlog = false;
  /** There is a backlog, or one of a lower priority that is held back. */
  #waitsForLink = false;
  /** `Infinity` unless a backlog that may catch up waits for its time alone. */
  #backlogDueAt: number = Number.POSITIVE_INFINITY;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** When there will be something to send, if no packet arrives first. */
  get deadline(): number {
    const { recovery, repair } = this.#transport;
    const dataAt = Math.max(this.#readyAt(), this.#backlog ? 0 : repair.dueAt);
    return Math.min(recovery.received.ackAt, dataAt);
  }

  /** With `probe`, one packet that wants an ack leaves whatever the window and the pacing say. */
  send(probe: boolean, now: number): void {
    const { recovery, repair, packer, outbox, limit } = this.#transport;
    const { pacingBytesPerMs } = recovery.congestion;
    recovery.catchUp.begin(this.#backlogDueAt, pacingBytesPerMs, now);
    this.#sendChallenge(now);
    const copies = copiesFor(recovery.loss.randomRate, recovery.loss.bursty);
    repair.copies = recovery.congestion.prober.copiesOf(copies, now);
    recovery.thinned = repair.copies < copies && repair.inUse(now);
    recovery.hasBackground = packer.foreground.hasBackground(now);
    repair.review(now);
    let backlog = packer.hasWork(now);
    if (probe) {
      this.pingDue = true;
      // If the first probe drew nothing either, the path may be dropping large datagrams.
      const bytes = recovery.sent.probeCount > 1 ? MIN_DATAGRAM_BYTES : recovery.mtu.bytes;
      this.#sendPacket(bytes, backlog && limit.readyAt <= now, now);
      backlog = packer.hasWork(now);
    }
    let packet: SentPacket<Content> | undefined;
    while ((backlog || repair.dueAt <= now) && this.#readyAt() <= now) {
      packet = this.#sendPacket(recovery.mtu.bytes, true, now);
      backlog = packer.hasWork(now);
      if (!packet.content?.parts.length) break;
      if (backlog && packet.bytes > recovery.mtu.bytes / 2) this.#sendSizeProbe(now);
    }
    if (packet !== undefined) packet.burstBytes = recovery.catchUp.ms * pacingBytesPerMs;
    if (this.#controlDue(now)) this.#sendPacket(recovery.mtu.bytes, false, now);
    this.#backlog = backlog;
    const catchesUp = backlog && now > packer.switchedAt + SHARED_MS;
    this.#backlogDueAt = catchesUp ? Math.max(this.#readyAt(), now) : Number.POSITIVE_INFINITY;
    this.#waitsForLink = backlog || outbox.scheduler.holdsBack;
    outbox.freshness.setBacklog(this.#waitsForLink, now);
    if (!this.#waitsForLink || limit.readyAt > now) recovery.congestion.delivery.onIdle(recovery.sent.inFlightBytes);
  }

  sendClose(status: Uint8Array, now: number): void {
    const packet = this.#begin(MIN_DATAGRAM_BYTES, true, now);
    writer.u8(FrameType.Close).block(status);
    this.#transport.io.send(packet, this.#transport.path.address);
  }

  #readyAt(): number {
    return Math.max(this.#transport.recovery.readyAt, this.#transport.limit.readyAt);
  }

  #controlDue(now: number): boolean {
    const { recovery, inbox } = this.#transport;
    const frameDue = this.pingDue || this.rateDue || inbox.window.creditDue || this.proof !== undefined;
    return frameDue || recovery.received.ackAt <= now;
  }

  #begin(datagramBytes: number, withAcks: boolean, now: number): SentPacket<Content> {
    const { io, outbox } = this.#transport;
    return io.begin(datagramBytes, outbox.window.reference, withAcks, now);
  }

  #sendPacket(datagramBytes: number, withMessages: boolean, now: number): SentPacket<Content> {
    const { io, inbox, packer, path, limit, recovery } = this.#transport;
    const packet = this.#begin(datagramBytes, true, now);
    const { pingDue, rateDue, proof } = this;
    const { creditDue } = inbox.window;
    if (pingDue) writer.u8(FrameType.Ping);
    if (proof !== undefined) writer.u8(FrameType.Proof).raw(proof);
    if (rateDue) writer.u8(FrameType.Rate).varint(this.rate ?? 0);
    if (creditDue) {
      const [calls, responses] = inbox.window.takeCredit();
      writer.u8(FrameType.Credit).varint(calls).varint(responses);
    }
    if (this.clock?.take(this.#waitsForLink, now))
      writer.u8(FrameType.Clock).varint(Math.floor(recovery.schedule.phaseAt(now)));
    this.pingDue = false;
    this.rateDue = false;
    this.proof = undefined;

    const parts: Part[] = [];
    if (withMessages) packer.fill(writer, parts, now);
    if (parts.length > 0 || pingDue || rateDue || creditDue) packet.content = { parts, limits: rateDue || creditDue };
    io.send(packet, path.address);
    if (parts.length > 0 && limit.active) limit.take(packet.bytes, now, recovery.catchUp.ms);
    return packet;
  }

  #sendChallenge(now: number): void {
    const challenge = this.#transport.path.takeChallenge(now);
    if (challenge === undefined) return;
    const packet = this.#begin(MIN_DATAGRAM_BYTES, false, now);
    writer.u8(FrameType.Challenge).raw(challenge.token);
    this.#transport.io.send(packet, challenge.address);
  }

  #sendSizeProbe(now: number): void {
    const { io, recovery, path, limit } = this.#transport;
    // Under a bandwidth limit, datagrams above the usual size would only make the flow lumpy.
    const bytes = io.finishing ? 0 : recovery.mtu.takeProbe(!limit.active, now);
    if (bytes === 0) return;
    const packet = this.#begin(bytes, false, now);
    writer.u8(FrameType.Ping).zeros(writer.room);
    packet.content = { parts: [], limits: false };
    packet.sizeProbe = true;
    io.send(packet, path.address);
  }
}
