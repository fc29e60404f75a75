import { NetError } from '../common/net-error.js';
import type { Codec } from './types.js';

/** About what V8 takes for each part of a decoded value, in bytes. */
export const COST = {
  slot: 8,
  object: 64,
  list: 32,
  entry: 64,
  fraction: 16,
  bigint: 32,
  string: 16,
  bytes: 96,
} as const;

export const DEFAULT_MAX_DECODED_BYTES: number = 80 * 2 ** 20;

/** A body of up to this size is not measured first, provided that it would fit even at `MAX_GROWTH` times its size. */
const SMALL_BODY_BYTES = 2000;
const MAX_GROWTH = 16_384;

/** Registered, so that two copies of the package bound each other's types. */
export const MEASURE: unique symbol = Symbol.for('leviathan-net.measure');

/**
 * Estimates the memory that a body takes once decoded, without building anything. It may stop above `limit`, gives
 * `Infinity` for a body that nests too deep, and never throws: a malformed body counts up to where decoding would fail.
 */
export type Measure = (bytes: Uint8Array, limit: number) => number;

/** A codec without a measure gives values of about the size of their bodies, as far as we can know. */
export type MeasuredCodec<In, Out = In> = Codec<In, Out> & { readonly [MEASURE]?: Measure | undefined };

/** At most `limit`. */
export function decodedSize(codec: MeasuredCodec<never, unknown>, bytes: Uint8Array, limit: number): number {
  return Math.min(codec[MEASURE]?.(bytes, limit) ?? 0, limit, Number.MAX_SAFE_INTEGER);
}

/**
 * Decodes what a peer has sent, or throws `too-large` before anything is built. `admit` hears the size of a body that
 * is not small, and may throw too.
 */
export function decodeWithin<Value>(
  name: string,
  codec: MeasuredCodec<never, Value>,
  bytes: Uint8Array,
  limit: number,
  admit?: { admitDecoded(size: number): void },
): Value {
  if (bytes.length > SMALL_BODY_BYTES || bytes.length * MAX_GROWTH > limit) {
    const size = check(name, codec, bytes, limit);
    admit?.admitDecoded(size);
    return codec.decode(bytes);
  }
  try {
    return codec.decode(bytes);
  } catch (error) {
    // protobufjs has stopped at its own depth limit, perhaps.
    check(name, codec, bytes, limit);
    throw error;
  }
}

function check(name: string, codec: MeasuredCodec<never, unknown>, bytes: Uint8Array, limit: number): number {
  const size = codec[MEASURE]?.(bytes, limit) ?? 0;
  if (size === Number.POSITIVE_INFINITY) throw new NetError('too-large', `a body of ${name} is nested too deep`);
  if (size <= limit) return size;
  const problem = `a body of ${name} would take more than ${limit} bytes once decoded`;
  throw new NetError('too-large', `${problem}: split it, or raise maxDecodedBytes at its receiver`);
}
