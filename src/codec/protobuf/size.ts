import protobuf from 'protobufjs/minimal.js';
import { COST } from '../decoded-size.js';
import { SCALARS, type Scalar } from './scalars.js';
import type { Field, Schema } from './schema.js';

const Wire = { Varint: 0, Fixed64: 1, Length: 2, StartGroup: 3, EndGroup: 4, Fixed32: 5 } as const;
const [ENTRY_KEY, ENTRY_VALUE] = [1, 2];

// V8 gives an object with an integer key an array that reaches that key, unless the gap or the array would be this large.
const MAX_INDEX_GAP = 1024;
const MAX_UNCHECKED_SLOTS = 5000;
const INDEX_DIGITS = 4;

/** A message type that is known only by what decoding shows. */
export interface LearntType {
  readonly emptyBytes: number;
  /** For a length-delimited field, if it holds an object. */
  field(tag: number): LearntType | undefined;
}

/** The `Measure` of a protobuf message. */
export function measureProtobuf(schema: Schema, bytes: Uint8Array, limit: number): number {
  const scan = new Scan(bytes, limit);
  scan.message(schema, bytes.length, 0);
  return scan.size;
}

export function measureLearnt(type: LearntType, bytes: Uint8Array, limit: number): number {
  const scan = new Scan(bytes, limit);
  scan.learntMessage(type, bytes.length, 0);
  return scan.size;
}

/** It must never be stricter than a decoder, which would then build what has not been counted. */
class Scan {
  size = 0;
  readonly #bytes: Uint8Array;
  readonly #limit: number;
  #at = 0;

  constructor(bytes: Uint8Array, limit: number) {
    this.#bytes = bytes;
    this.#limit = Math.min(limit, Number.MAX_SAFE_INTEGER);
  }

  /** Reads up to `end`, or to the end of a group. Without a schema it is a group that the decoder skips. */
  message(schema: Schema | undefined, end: number, depth: number): void {
    this.#enter(schema?.emptyBytes ?? 0, depth);
    let map: Field | undefined;
    let slots = 0;
    for (let tag = this.#tag(end); tag >= 0 && (tag & 7) !== Wire.EndGroup; tag = this.#tag(end)) {
      const field = schema?.byId.get(tag >>> 3);
      if (field?.shape !== 'map' || (tag & 7) !== Wire.Length) this.#value(field, tag & 7, end, depth);
      else {
        slots = this.#growFor(this.#entry(field, this.#blockEnd(end), depth), field === map ? slots : 0);
        map = field;
      }
    }
  }

  learntMessage(type: LearntType, end: number, depth: number): void {
    this.#enter(type.emptyBytes, depth);
    for (let tag = this.#tag(end); tag >= 0; tag = this.#tag(end)) {
      this.size += COST.slot;
      if ((tag & 7) !== Wire.Length) this.#skip(tag & 7);
      else {
        const stop = this.#blockEnd(end);
        const inner = type.field(tag);
        // Anything else is text, bytes or a packed list, which takes a slot for each of its bytes at most.
        if (inner === undefined) this.size += COST.slot * (stop - this.#at);
        else this.learntMessage(inner, stop, depth + 1);
        this.#at = stop;
      }
    }
  }

  #enter(bytes: number, depth: number): void {
    this.size += depth > protobuf.Reader.recursionLimit ? Number.POSITIVE_INFINITY : bytes;
  }

  /** Returns the key, if it can be an array's index. */
  #entry(map: Field, end: number, depth: number): number {
    let index = -1;
    // An entry that names no value gets an empty one.
    const least = this.size + (map.message?.emptyBytes ?? 0);
    for (let tag = this.#tag(end); tag >= 0; tag = this.#tag(end)) {
      if (tag >>> 3 === ENTRY_KEY) index = Math.max(index, this.#peekIndex(map.key as Scalar, tag & 7));
      this.#value(tag >>> 3 === ENTRY_VALUE ? map : undefined, tag & 7, end, depth);
    }
    this.size = Math.max(this.size, least) + COST.entry;
    this.#at = end;
    return index;
  }

  /** Gives −1 for a key that is no small integer. */
  #peekIndex({ zigzag }: Scalar, wire: number): number {
    const bytes = this.#bytes;
    const start = this.#at;
    let index =
      wire === Wire.Varint || wire === Wire.Length
        ? this.#varint()
        : (bytes[start] ?? 0) | ((bytes[start + 1] ?? 0) << 8);
    if (wire === Wire.Length) {
      const digits = index > INDEX_DIGITS ? '' : String.fromCharCode(...bytes.subarray(this.#at, this.#at + index));
      index = /^\d+$/.test(digits) ? Number(digits) : -1;
    } else if (zigzag) index = index & 1 ? -1 : index >>> 1;
    this.#at = start;
    return index < MAX_UNCHECKED_SLOTS ? index : -1;
  }

  /** Returns how many slots the map's array has with this index in it. */
  #growFor(index: number, slots: number): number {
    if (index < slots || index >= slots + MAX_INDEX_GAP) return slots;
    const grown = Math.min(index + (index >> 1) + 17, MAX_UNCHECKED_SLOTS);
    this.size += COST.slot * (grown - slots);
    return grown;
  }

  #value(field: Field | undefined, wire: number, end: number, depth: number): void {
    const scalar = field?.scalar;
    if (field !== undefined) this.size += COST.slot;
    if (wire === Wire.StartGroup) this.message(field?.message, end, depth + 1);
    else if (wire === Wire.Length) {
      const stop = this.#blockEnd(end);
      if (field?.message) this.message(field.message, stop, depth + 1);
      else if (scalar) this.size += this.#blockCost(scalar, stop);
      this.#at = stop;
    } else {
      if (scalar?.long) this.size += COST.bigint;
      else if (scalar === SCALARS.float || scalar === SCALARS.double) this.size += COST.fraction;
      this.#skip(wire);
    }
  }

  /** Of a string, bytes or a packed list. */
  #blockCost(scalar: Scalar, end: number): number {
    const length = end - this.#at;
    if (scalar === SCALARS.string) return COST.string + length;
    if (scalar === SCALARS.bytes) return COST.bytes + length;
    let count = 0;
    if (scalar.width !== undefined) count = Math.ceil(length / scalar.width);
    else for (let at = this.#at; at < end; at++) if ((this.#bytes[at] as number) < 0x80) count++;
    return count * (COST.slot + (scalar.long ? COST.bigint : 0));
  }

  /** Gives −1 when there is no more to read, or no need. */
  #tag(end: number): number {
    return this.#at < end && this.size <= this.#limit ? this.#varint() : -1;
  }

  #blockEnd(end: number): number {
    const stop = this.#varint() + this.#at;
    return Math.max(Math.min(stop, end), this.#at);
  }

  #skip(wire: number): void {
    if (wire === Wire.Varint) this.#varint();
    else if (wire === Wire.Fixed64) this.#at += 8;
    else if (wire === Wire.Fixed32) this.#at += 4;
  }

  /** The low 32 bits of a varint of any length. */
  #varint(): number {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = this.#bytes[this.#at++] ?? 0;
      if (shift < 32) value |= (byte & 0x7f) << shift;
    }
    return value >>> 0;
  }
}
