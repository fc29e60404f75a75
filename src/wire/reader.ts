import { copyInto } from '../common/bytes.js';

/** The bytes break the protocol. Before decryption that drops a datagram; after it, it closes the connection. */
export class ProtocolError extends Error {}

/** Reads big-endian integers and varints, and never past the end. */
export class Reader {
  readonly bytes: Uint8Array;
  position: number;

  constructor(bytes: Uint8Array, position = 0) {
    this.bytes = bytes;
    this.position = position;
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  u8(): number {
    return this.bytes[this.#advance(1)] as number;
  }

  uint(width: number): number {
    return readUint(this.bytes, this.#advance(width), width);
  }

  /** Seven bits a byte, lowest first, up to 2^53 − 1. */
  varint(): number {
    let byte = this.u8();
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let scale = 0x80; byte >= 0x80; scale *= 0x80) {
      byte = this.u8();
      value += (byte & 0x7f) * scale;
      if (scale > 2 ** 49 || value > Number.MAX_SAFE_INTEGER) throw new ProtocolError('a varint is above 2^53 − 1');
    }
    return value;
  }

  /** A varint that stands for 0, −1, 1, −2, … */
  signedVarint(): number {
    const value = this.varint();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  /** Shares the reader's memory. */
  view(length: number): Uint8Array {
    return this.bytes.subarray(this.#advance(length), this.position);
  }

  copy(length: number): Uint8Array {
    const start = this.#advance(length);
    return copyInto(new Uint8Array(length), this.bytes, start);
  }

  #advance(length: number): number {
    const start = this.position;
    if (length > this.bytes.length - start) throw new ProtocolError('a field runs past the end of its packet');
    this.position = start + length;
    return start;
  }
}

/** The caller has checked the bounds. */
export function readUint(bytes: Uint8Array, offset: number, width: number): number {
  let value = 0;
  for (let i = 0; i < width; i++) value = value * 256 + (bytes[offset + i] as number);
  return value;
}
