import { NetError } from '../common/net-error.js';

/** So that all arithmetic on a word stays within the engine's small integers. */
const WORD_BITS = 24;
const WORD = 2 ** WORD_BITS;
/** No number on the wire is wider. A double holds it exactly. */
export const MAX_BITS = 52;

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

  /** Padded with zeros. */
  toBytes(): Uint8Array {
    const words = this.#words;
    const bytes = new Uint8Array(Math.ceil(this.length / 8));
    for (let index = 0; index <= words.length; index++) {
      const word = index < words.length ? (words[index] as number) : this.#tail << (WORD_BITS - this.#tailBits);
      for (let at = 3 * index, shift = 16; shift >= 0 && at < bytes.length; shift -= 8) bytes[at++] = word >> shift;
    }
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
    this.#need(bits);
    let value = 0;
    for (let left = bits; left > 0; ) {
      const unread = 8 - (this.#position & 7);
      const taken = Math.min(unread, left);
      const byte = this.#bytes[this.#position >> 3] as number;
      value = value * (1 << taken) + ((byte >> (unread - taken)) & ((1 << taken) - 1));
      this.#position += taken;
      left -= taken;
    }
    return value;
  }

  golomb(order: number): number {
    let bits = order;
    while (this.read(1) === 0) if (++bits >= MAX_BITS) throw malformed('a number is too long');
    return 2 ** bits + this.read(bits) - (1 << order);
  }

  block(): Uint8Array {
    const length = this.golomb(3);
    this.#need(8 * length);
    return new Uint8Array(length).map(() => this.read(8));
  }

  /** Only padding may be left. */
  end(): void {
    const left = 8 * this.#bytes.length - this.#position;
    if (left >= 8 || this.read(left) !== 0) throw malformed('it goes on after its end');
  }

  #need(bits: number): void {
    if (this.#position + bits > 8 * this.#bytes.length) throw malformed('it ends too early');
  }
}
