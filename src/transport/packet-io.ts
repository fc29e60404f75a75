import { concatBytes, NO_BYTES } from '../common/bytes.js';
import type { Counters } from '../common/counters.js';
import type { Address } from '../common/network.js';
import type { Recovery } from '../reliability/recovery.js';
import type { SentPacket } from '../reliability/sent-packet.js';
import { withDigest, withoutDigest } from '../security/digest.js';
import { PacketProtection } from '../security/packet-protection.js';
import { writeAckField } from '../wire/ack-field.js';
import { PACKET_WINDOW, TAG_BYTES } from '../wire/constants.js';
import { FrameWriter } from '../wire/frame-writer.js';
import { writeReply } from '../wire/handshake-packets.js';
import { PacketType, packetNumberOf, RESET_HEAD_BYTES, sealedHeaderBytes, writeSealedHeader } from '../wire/header.js';
import type { TransportHost, TransportSetup, TransportTrace } from './setup.js';

/** Shared by all connections: no user code runs between `begin` and `send`. */
export const writer: FrameWriter = new FrameWriter();

/** The outside of sealed packets: header, ack field, protection and replay check. */
export class PacketIo<Content> {
  readonly #host: Pick<TransportHost, 'send'>;
  readonly #peerId: number;
  readonly #resetKey: Uint8Array | undefined;
  readonly #trace: TransportTrace | undefined;
  readonly #recovery: Recovery<Content>;
  readonly #counters: Counters;
  readonly #sealing: PacketProtection;
  readonly #opening: PacketProtection;
  /** The initiator's Finish, which leads each datagram until a packet shows that the responder has the keys. */
  #finish: Uint8Array | undefined;
  #headerBytes = 0;
  /** The number of the packet that `open` last opened. */
  openedNumber = 0;

  constructor(
    host: Pick<TransportHost, 'settings' | 'send'>,
    setup: TransportSetup,
    recovery: Recovery<Content>,
    counters: Counters,
  ) {
    const { firstPacketNumber, hello } = host.settings;
    const { secrets, peer, finishMessage, trace } = setup;
    this.#host = host;
    this.#peerId = peer.connectionId;
    this.#resetKey = peer.resetKey.length === 32 ? peer.resetKey : undefined;
    this.#trace = trace;
    this.#recovery = recovery;
    this.#counters = counters;
    this.#sealing = new PacketProtection(secrets.sendKey, firstPacketNumber, !hello.plaintext);
    this.#opening = new PacketProtection(secrets.receiveKey, peer.firstPacketNumber, !hello.plaintext);
    this.#finish = finishMessage && writeReply(PacketType.Finish, peer.connectionId, finishMessage);
  }

  get finishing(): boolean {
    return this.#finish !== undefined;
  }

  /** Starts a packet in `writer`, for a datagram of at most `datagramBytes`. */
  begin(datagramBytes: number, newestConfirmed: number, withAcks: boolean, now: number): SentPacket<Content> {
    const { sent, received } = this.#recovery;
    const packet = sent.open(now);
    const wrapping = this.#finish === undefined ? 0 : this.#finish.length + TAG_BYTES;
    writer.begin(datagramBytes - TAG_BYTES - wrapping, newestConfirmed);
    writeSealedHeader(writer, this.#peerId, packet.number, packet.number - sent.largestAcked);
    this.#headerBytes = writer.position;
    // A full-size packet has room for the widest field. A smaller one keeps enough for any one frame.
    const field = withAcks
      ? received.takeField(writer.limit >= 1100 ? PACKET_WINDOW / 8 : writer.limit >> 3, now)
      : undefined;
    writeAckField(writer, field);
    packet.largestAcked = field?.largest ?? 0;
    return packet;
  }

  send(packet: SentPacket<Content>, address: Address): void {
    const { number, sentAt } = packet;
    this.#trace?.(sentAt, {
      kind: 'out',
      packet: 'Sealed',
      address,
      number,
      body: writer.written.subarray(this.#headerBytes),
    });
    let datagram = this.#sealing.seal(writer.bytes, this.#headerBytes, writer.position, number);
    if (this.#finish !== undefined) datagram = withDigest(concatBytes(this.#finish, datagram));
    packet.bytes = datagram.length;
    this.#recovery.onSent(packet);
    this.#counters.packetsSent++;
    this.#counters.bytesSent += datagram.length;
    this.#host.send(datagram, address);
  }

  /** The payload of a genuine packet that is new. Any other is counted and changes nothing. */
  open(packet: Uint8Array, address: Address, now: number): Uint8Array | undefined {
    const { received } = this.#recovery;
    const { dropped } = this.#counters;
    const headerBytes = sealedHeaderBytes(packet);
    const number = packetNumberOf(packet, headerBytes, received.highest + 1);
    if (received.has(number)) {
      dropped.replayed++;
      return undefined;
    }
    const body = this.#opening.open(packet, headerBytes, number);
    if (body === undefined) {
      dropped.damaged++;
      return undefined;
    }
    this.#finish = undefined;
    this.openedNumber = number;
    this.#counters.packetsReceived++;
    this.#counters.bytesReceived += packet.length;
    this.#trace?.(now, { kind: 'in', packet: 'Sealed', address, number, body });
    return body;
  }

  /** Whether the server made this Reset, for a packet that it has not acknowledged. */
  isReset(datagram: Uint8Array, address: Address, now: number): boolean {
    const { nextNumber, largestAcked } = this.#recovery.sent;
    const head = this.#resetKey && withoutDigest(datagram, this.#resetKey);
    if (head === undefined) return false;
    const number = packetNumberOf(head, RESET_HEAD_BYTES, nextNumber);
    if (number <= largestAcked || number >= nextNumber) return false;
    this.#trace?.(now, { kind: 'in', packet: 'Reset', address, number, body: NO_BYTES });
    return true;
  }
}
