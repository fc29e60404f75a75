import { TAG_BYTES } from './constants.js';
import { readUint } from './reader.js';
import type { Writer } from './writer.js';

/** The first byte of a datagram. None has its top two bits clear, so STUN can share the socket. */
export const PacketType = {
  Sealed: 0x40,
  /** Sealed, with four bytes of packet number instead of two. */
  SealedLong: 0x41,
  Reset: 0xc0,
  Connect: 0xc1,
  Accept: 0xc2,
  Finish: 0xc3,
  Retry: 0xc4,
  Refuse: 0xc5,
} as const;

const NUMBER_OFFSET = 5;

/** The datagram belongs to another protocol that shares the socket. */
export function isForeign(datagram: Uint8Array): boolean {
  return (datagram[0] ?? PacketType.Sealed) < PacketType.Sealed;
}

/** The whole number nearest to `expected` that ends in these `width` bytes. */
export function expandNumber(truncated: number, width: number, expected: number): number {
  const unused = 32 - 8 * width;
  // A shift works on the low 32 bits, exactly, for any safe integer; the second one extends the sign.
  return expected + (((truncated - expected) << unused) >> unused);
}

/**
 * `unacknowledged` is how far the number is ahead of the newest that the peer is known to have. The short form is
 * exact: it is at most 2^14 ahead of the receiver's highest, and a packet that is still accepted is less than 4,096
 * behind. An older one may expand wrongly, but then has the wrong nonce and fails its tag.
 */
export function writeSealedHeader(writer: Writer, connectionId: number, number: number, unacknowledged: number): void {
  const long = unacknowledged >= 2 ** 14;
  writer.u8(long ? PacketType.SealedLong : PacketType.Sealed);
  writer.uint(connectionId, 4).uint(number, long ? 4 : 2);
}

/** The header's length, or 0 if this is not a sealed packet with room for an ack field and a tag. */
export function sealedHeaderBytes(packet: Uint8Array): number {
  const length = packet[0] === PacketType.Sealed ? 7 : packet[0] === PacketType.SealedLong ? 9 : 0;
  return packet.length > length + TAG_BYTES ? length : 0;
}

export function connectionIdOf(packet: Uint8Array): number {
  return readUint(packet, 1, 4);
}

export function packetNumberOf(packet: Uint8Array, headerBytes: number, expected: number): number {
  const width = headerBytes - NUMBER_OFFSET;
  return expandNumber(readUint(packet, NUMBER_OFFSET, width), width, expected);
}

/**
 * A Reset repeats the connection id and the low two bytes of the number of the packet that drew it. With its MAC it has
 * 23 bytes, fewer than the smallest sealed packet, so it amplifies nothing.
 */
export const RESET_HEAD_BYTES = 7;

export function resetHeadFor(packet: Uint8Array, headerBytes: number): Uint8Array {
  return Uint8Array.of(
    PacketType.Reset,
    ...packet.subarray(1, NUMBER_OFFSET),
    ...packet.subarray(headerBytes - 2, headerBytes),
  );
}
