import type { Measure } from '../decoded-size.js';
import type { Codec } from '../types.js';
import { measureProtobuf } from './size.js';

/** The `encode` of a ts-proto type gives a writer, and its `finish` the bytes. */
export function isWriter(result: unknown): result is { finish(): unknown } {
  return typeof (result as { finish?: unknown } | null | undefined)?.finish === 'function';
}

/** The measure for a ts-proto type, if this is one. It brings no schema, and may have no other methods than these. */
export function measureOfTsProto(given: Codec<unknown>): Measure | undefined {
  // Its `decode` takes a length too, so other codecs are seldom put to the test.
  if (given.decode.length < 2 || given.encode.length !== 1) return undefined;
  try {
    if (!isWriter(given.encode(given.decode(new Uint8Array(0))))) return undefined;
  } catch {
    return undefined;
  }
  return (bytes, limit) => measureProtobuf(undefined, bytes, limit);
}
