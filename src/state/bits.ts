import { NO_BYTES } from '../common/bytes.js';
import { NetError } from '../common/net-error.js';

/** So that all arithmetic on a word stays within the engine's small integers. */
const WORD_BITS = 24;
const WORD = 2 ** WORD_BITS;
/** No number on the wire is wider. A double holds it exactly. */
const MAX_BITS = 52;

export function malformed(problem: string): NetError {
  return new NetError('invalid-argument', `Cannot decode replicated state: ${problem}`);
}

export function bitLength(value: number): number {
  return value < WORD ? 32 - Math.clz32(value) : WORD_BITS + bitLength(Math.floor(value / WORD));
}

/** 0, −1, 1, −2 … become 0, 1, 2, 3 … */
export const zigzag = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
export const unzigzag = (value: number): number => (value % 2 === 1 ? -(value + 1) / 2 : value / 2);

/** Collects bits, the most significant first. */
export class BitWriter {
  readonly #words: number[] = [];
  #tail = 0;
  #tailBits = 0;

  get length(): number {
    return this.#words.length * WORD_BITS + this.#tailBits;
  }

  write(value: number, bits: number): void {
    if (bits <= WORD_BITS) this.#put(value, bits);
    else {
      this.write(Math.floor(value / WORD), bits - WORD_BITS);
      this.#put(value % WORD, WORD_BITS);
    }
  }

  /** An exponential-Golomb code: values below 2^`order` take `order` + 1 bits, and each doubling two more. */
  golomb(value: number, order: number): void {
    const shifted = value + (1 << order);
    this.write(shifted, 2 * bitLength(shifted) - order - 1);
  }

  block(bytes: Uint8Array): void {
    this.golomb(bytes.length, 3);
    for (const byte of bytes) this.#put(byte, 8);
  }

  append(other: BitWriter): void {
    for (const word of other.#words) this.#put(word, WORD_BITS);
    this.#put(other.#tail, other.#tailBits);
  }

  /** Padded with zeros, and followed by `rest`. */
  toBytes(rest: Uint8Array = NO_BYTES): Uint8Array {
    const length = Math.ceil(this.length / 8);
    const bytes = new Uint8Array(length + rest.length);
    let at = 0;
    for (const word of this.#words) {
      bytes[at++] = word >> 16;
      bytes[at++] = word >> 8;
      bytes[at++] = word;
    }
    for (let tail = this.#tail << (WORD_BITS - this.#tailBits); at < length; tail <<= 8) bytes[at++] = tail >> 16;
    bytes.set(rest, length);
    return bytes;
  }

  #put(value: number, bits: number): void {
    const free = WORD_BITS - this.#tailBits;
    if (bits < free) {
      this.#tail = (this.#tail << bits) | value;
      this.#tailBits += bits;
      return;
    }
    this.#tailBits = bits - free;
    this.#words.push((this.#tail << free) | (value >> this.#tailBits));
    this.#tail = value & ((1 << this.#tailBits) - 1);
  }
}

/** Reads what a `BitWriter` wrote. It throws where the bytes cannot be that. */
export class BitReader {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  read(bits: number): number {
    if (bits > WORD_BITS) return this.read(bits - WORD_BITS) * WORD + this.read(WORD_BITS);
    this.#need(bits);
    const value = this.#peek() >> (WORD_BITS - bits);
    this.#position += bits;
    return value;
  }

  golomb(order: number): number {
    let bits = order + 1;
    for (let zeros = WORD_BITS; zeros === WORD_BITS; ) {
      zeros = Math.clz32(this.#peek()) - (32 - WORD_BITS);
      this.#position += zeros;
      bits += zeros;
      if (bits > MAX_BITS) throw malformed('a number is too long, or cut short');
    }
    return this.read(bits) - (1 << order);
  }

  skipPadding(): void {
    if (this.read(-this.#position & 7) !== 0) throw malformed('its padding is not zero');
  }

  block(): Uint8Array {
    const length = this.golomb(3);
    this.#need(8 * length);
    return new Uint8Array(length).map(() => this.read(8));
  }

  /** Only padding may be left. */
  end(): void {
    this.skipPadding();
    if (this.#position < 8 * this.#bytes.length) throw malformed('it goes on after its end');
  }

  /** The next word, with zeros beyond the end. */
  #peek(): number {
    const bytes = this.#bytes;
    const first = this.#position >> 3;
    let window = 0;
    for (let at = first; at < first + 4; at++) window = (window << 8) | (at < bytes.length ? (bytes[at] as number) : 0);
    return (window << (this.#position & 7)) >>> (32 - WORD_BITS);
  }

  #need(bits: number): void {
    if (this.#position + bits > 8 * this.#bytes.length) throw malformed('it ends too early');
  }
}
