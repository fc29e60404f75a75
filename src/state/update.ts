// The bytes of an update. docs/state.md specifies them.

import { BitReader, BitWriter, malformed, unzigzag, zigzag } from './bits.js';
import type { Layout } from './entity-type.js';
import type { Column, Opaque, Scalar } from './fields.js';
import {
  type Code,
  decodedValue,
  difference,
  type EncodedValue,
  MAX_VALUE_BYTES,
  sameCode,
  valueBytesOf,
} from './versions.js';

export const RecordKind = { Removal: 0, Full: 1, Delta: 2 } as const;
export type RecordKind = (typeof RecordKind)[keyof typeof RecordKind];

/** The most that a record's id and context, and the end mark, can take. */
export const MAX_FRAMING_BITS = 256;
/** The largest entity, with room for its framing and the header. */
const MAX_UPDATE_BYTES = MAX_VALUE_BYTES + 2048;
const MAX_ID = 2 ** 48;

export interface UpdateHeader {
  readonly epoch: number;
  readonly number: number;
  /** These two count from the epoch's start. */
  readonly tick: number;
  readonly timeMs: number;
  /** How long after `timeMs` it was sent, if not by a publish. */
  readonly idleMs: number;
}

/** What a run of records shares. */
export interface Context {
  readonly kind: RecordKind;
  readonly type: number;
  /** Of a delta: how many ticks back its baseline is. */
  readonly baseAge: number;
  /** Of a delta: how long ago the entity still had its baseline's values, or 0 if it left them right away. */
  readonly heldAgoMs: number;
}

/** A change of `undefined` is none. A delta's numbers are differences. */
export interface ParsedRecord {
  readonly id: number;
  readonly context: Context;
  readonly changes: (Code | undefined)[];
  /** Why a codec refused one of its values. */
  readonly refusal: unknown;
}

/** A typical difference takes about half of a field's bits. A code that adapted could not be shared among viewers. */
const orderOf = ({ bits }: Scalar): number => Math.min(bits >> 1, 10);

/** The body of a full record, or with `base` of a delta. */
export function encodeBody({ columns }: Layout, codes: readonly Code[], base?: readonly Code[]): BitWriter {
  const writer = new BitWriter();
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index] as Column;
    const code = codes[index] as Code;
    if (base !== undefined) {
      const same = sameCode(code, base[index]);
      writer.write(same ? 0 : 1, 1);
      if (same || column.kind === 'boolean') continue;
    }
    if (column.kind === 'value') writer.block((code as EncodedValue).bytes);
    else if (base === undefined) writer.write(code as number, column.bits);
    else writer.golomb(zigzag(difference(column, base[index] as number, code as number)) - 1, orderOf(column));
  }
  return writer;
}

/** The header ends on a byte, so that viewers can share the bytes of the records. */
export function encodeUpdate({ epoch, number, tick, timeMs, idleMs }: UpdateHeader, records: Uint8Array): Uint8Array {
  const writer = new BitWriter();
  writer.golomb(epoch, 0);
  writer.golomb(number, 10);
  writer.golomb(tick, 10);
  writer.golomb(timeMs, 16);
  writer.golomb(idleMs, 0);
  return writer.toBytes(records);
}

/** Writes the records of one update, which must come in the order of their ids. */
export class RecordWriter {
  readonly #writer: BitWriter = new BitWriter();
  #id = 0;
  #kind = -1;
  #type = 0;
  #baseAge = 0;
  #heldAgoMs = 0;

  get bits(): number {
    return this.#writer.length;
  }

  add(id: number, kind: RecordKind, type: number, baseAge: number, heldAgoMs: number, body: BitWriter): void {
    const writer = this.#writer;
    if (kind === this.#kind && type === this.#type && baseAge === this.#baseAge && heldAgoMs === this.#heldAgoMs) {
      writer.write(1, 1);
    } else {
      writer.write(0b0100 | kind, 4);
      if (kind !== RecordKind.Removal) writer.golomb(type, 0);
      if (kind === RecordKind.Delta) {
        writer.golomb(baseAge - 1, 2);
        writer.write(heldAgoMs > 0 ? 1 : 0, 1);
        if (heldAgoMs > 0) writer.golomb(heldAgoMs - 1, 6);
      }
      this.#kind = kind;
      this.#type = type;
      this.#baseAge = baseAge;
      this.#heldAgoMs = heldAgoMs;
    }
    writer.golomb(id - this.#id - 1, 0);
    writer.append(body);
    this.#id = id;
  }

  finish(): Uint8Array {
    this.#writer.write(0, 2);
    return this.#writer.toBytes();
  }
}

/** Reads one update. It needs no earlier one, and throws for bytes that no server writes. */
export class UpdateReader {
  readonly header: UpdateHeader;
  readonly #reader: BitReader;
  #refusal: unknown;

  constructor(bytes: Uint8Array) {
    if (bytes.length > MAX_UPDATE_BYTES) throw malformed('an update is too large');
    const reader = new BitReader(bytes);
    this.#reader = reader;
    this.header = {
      epoch: reader.golomb(0),
      number: reader.golomb(10),
      tick: reader.golomb(10),
      timeMs: reader.golomb(16),
      idleMs: reader.golomb(0),
    };
    reader.skipPadding();
    if (this.header.number === 0) throw malformed('an update has the number 0');
  }

  /** `layouts` are those of the header's epoch. */
  records(layouts: readonly Layout[]): ParsedRecord[] {
    const reader = this.#reader;
    const records: ParsedRecord[] = [];
    let context: Context | undefined;
    for (let id = 0; ; ) {
      if (reader.read(1) === 0) {
        if (reader.read(1) === 0) break;
        context = this.#context(layouts.length);
      }
      id += reader.golomb(0) + 1;
      if (context === undefined || id > MAX_ID) throw malformed('a record has no context, or too large an id');
      const { kind, type } = context;
      const columns = kind === RecordKind.Removal ? [] : (layouts[type] as Layout).columns;
      const changes = new Array<Code | undefined>(columns.length);
      for (let index = 0; index < columns.length; index++)
        changes[index] = this.#change(columns[index] as Column, kind);
      records.push({ id, context, changes, refusal: this.#refusal });
      this.#refusal = undefined;
    }
    reader.end();
    return records;
  }

  #context(types: number): Context {
    const reader = this.#reader;
    const kind = reader.read(2);
    if (kind > RecordKind.Delta) throw malformed('a record is of an unknown kind');
    const type = kind === RecordKind.Removal ? 0 : reader.golomb(0);
    if (type >= types) throw malformed('a record is of an unknown type');
    const baseAge = kind === RecordKind.Delta ? reader.golomb(2) + 1 : 0;
    const heldAgoMs = kind === RecordKind.Delta && reader.read(1) === 1 ? reader.golomb(6) + 1 : 0;
    return { kind: kind as RecordKind, type, baseAge, heldAgoMs };
  }

  #change(column: Column, kind: RecordKind): Code | undefined {
    const reader = this.#reader;
    if (kind === RecordKind.Delta && reader.read(1) === 0) return undefined;
    if (column.kind === 'value') return this.#value(column, reader.block());
    if (kind === RecordKind.Full) return reader.read(column.bits);
    return column.kind === 'boolean' ? 1 : unzigzag(reader.golomb(orderOf(column)) + 1);
  }

  #value({ codec }: Opaque, bytes: Uint8Array): Code | undefined {
    try {
      return decodedValue(codec, bytes);
    } catch (error) {
      this.#refusal = error;
      return undefined;
    }
  }
}

/** Turns a record's changes, in place, into the codes that it gives. Throws if a field cannot hold its own. */
export function codesOf({ name, names, columns }: Layout, { changes }: ParsedRecord, base?: readonly Code[]): Code[] {
  let hasValues = false;
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index] as Column;
    const change = changes[index];
    if (change === undefined) changes[index] = base?.[index];
    else if (column.kind === 'value') hasValues = true;
    else {
      const steps = column.maxCode + 1;
      const sum = (change as number) + (base === undefined ? 0 : (base[index] as number));
      const code = column.kind === 'angle' || column.kind === 'boolean' ? ((sum % steps) + steps) % steps : sum;
      if (code < 0 || code >= steps) throw malformed(`${name}.${names[index]} is out of its range`);
      changes[index] = code;
    }
  }
  const codes = changes as Code[];
  if (hasValues && valueBytesOf(codes) > MAX_VALUE_BYTES) throw malformed(`the values of a ${name} are too large`);
  return codes;
}
