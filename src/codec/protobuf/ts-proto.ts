import protobuf from 'protobufjs/minimal.js';
import { NO_BYTES } from '../../common/bytes.js';
import { COST, type Measure } from '../decoded-size.js';
import type { Codec } from '../types.js';
import { type LearntType, measureLearnt } from './size.js';

/** A recursive type has ever more paths, and a peer can name any field. */
const MAX_PATHS = 4096;
/** ts-proto leaves out a map's entry that has no value. */
const EMPTY_MAP_VALUE = Uint8Array.of(0x12, 0);

/** The `encode` of a ts-proto type gives a writer, and its `finish` the bytes. */
export function isWriter(result: unknown): result is { finish(): unknown } {
  return typeof (result as { finish?: unknown } | null | undefined)?.finish === 'function';
}

/** The measure for a ts-proto type, if this is one. It may have no other methods than these. */
export function measureOfTsProto(given: Codec<unknown>): Measure | undefined {
  // Its `decode` takes a length too, so other codecs are seldom put to the test.
  if (given.decode.length < 2 || given.encode.length !== 1) return undefined;
  try {
    if (!isWriter(given.encode(given.decode(NO_BYTES)))) return undefined;
  } catch {
    return undefined;
  }
  let learner = new Learner(given);
  return (bytes, limit) => {
    if (learner.paths >= MAX_PATHS) learner = new Learner(given);
    return measureLearnt(learner.root, bytes, limit);
  };
}

/** ts-proto brings no schema. What a field holds shows when a body with just that field, left empty, is decoded. */
class Learner {
  paths = 0;
  readonly root: LearntType;
  readonly #codec: Codec<unknown>;
  /** Stands for all that is past the bound, with the size of the largest so far. */
  readonly #unlearnt: { emptyBytes: number } & LearntType = { emptyBytes: 0, field: () => this.#unlearnt };

  constructor(codec: Codec<unknown>) {
    this.#codec = codec;
    const total = this.#decode([], NO_BYTES);
    this.root = this.#typeAt([], total, total);
  }

  /** `total` is the size of the whole value with this path in it. */
  #typeAt(path: readonly number[], emptyBytes: number, total: number): LearntType {
    const fields = new Map<number, LearntType | undefined>();
    this.#unlearnt.emptyBytes = Math.max(this.#unlearnt.emptyBytes, emptyBytes);
    const field = (tag: number): LearntType | undefined => {
      const known = fields.get(tag);
      if (known !== undefined || fields.has(tag)) return known;
      if (++this.paths > MAX_PATHS || path.length >= protobuf.Reader.recursionLimit - 1) return this.#unlearnt;
      const inner = [...path, tag];
      const grown = this.#decode(inner, NO_BYTES);
      const isEntry = grown === total && this.#decode(inner, EMPTY_MAP_VALUE) > total;
      const bytes = isEntry ? COST.entry : grown - total;
      fields.set(tag, bytes > 0 ? this.#typeAt(inner, bytes, grown) : undefined);
      return fields.get(tag);
    };
    return { emptyBytes, field };
  }

  #decode(path: readonly number[], content: Uint8Array): number {
    const writer = protobuf.Writer.create();
    for (const tag of path.slice(0, -1)) writer.uint32(tag).fork();
    for (const tag of path.slice(-1)) writer.uint32(tag).bytes(content);
    for (const _ of path.slice(1)) writer.ldelim();
    try {
      return sizeOf(this.#codec.decode(writer.finish()));
    } catch {
      return 0;
    }
  }
}

/** Of the objects alone, with a slot for each field that a message always has. */
function sizeOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (ArrayBuffer.isView(value)) return COST.bytes;
  const isMap = value instanceof Map;
  const items: unknown[] = isMap ? [...value.values()] : Object.values(value);
  const own = Array.isArray(value) ? COST.list : Math.max(COST.object, COST.slot * items.length);
  return items.reduce<number>((sum, item) => sum + sizeOf(item), own);
}
