import type { Codec } from '../codec/types.js';
import type { Layout } from './entity-type.js';
import type { Column, Scalar } from './fields.js';

/** The most that all `value` fields of one entity may take. */
export const MAX_VALUE_BYTES = 16_384;
/** A view keeps so many versions of an entity, so a baseline with more after it is of no use. */
export const MAX_VIEW_VERSIONS = 64;
/** The furthest that a view draws behind the newest news. */
export const MAX_DELAY_MS = 1000;

export interface EncodedValue {
  readonly bytes: Uint8Array;
  readonly value: unknown;
}

export type Code = number | EncodedValue;

/** All fields of an entity at one tick. */
export interface Version {
  readonly tick: number;
  readonly timeMs: number;
  /** Until then, the entity is known to have kept the values of the version before. */
  readonly heldUntilMs: number;
  readonly codes: readonly Code[];
}

export function decodedValue(codec: Codec<unknown>, bytes: Uint8Array): EncodedValue {
  // A codec may keep what it is given, and its result be changed.
  return { bytes, value: codec.decode(bytes.slice()) };
}

export function sameCode(a: Code | undefined, b: Code | undefined): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.bytes.length === b.bytes.length && a.bytes.every((byte, index) => byte === b.bytes[index]);
}

export function sameCodes(a: readonly Code[], b: readonly Code[]): boolean {
  for (let index = 0; index < a.length; index++) if (!sameCode(a[index], b[index])) return false;
  return true;
}

export function valueBytesOf(codes: readonly Code[]): number {
  return codes.reduce<number>((sum, code) => sum + (typeof code === 'object' ? code.bytes.length : 0), 0);
}

/** For an angle, the short way round. */
export function difference({ kind, maxCode }: Scalar, from: number, to: number): number {
  const steps = maxCode + 1;
  return kind === 'angle' ? ((to - from + 1.5 * steps) % steps) - steps / 2 : to - from;
}

export function valueOfCode(column: Column, code: Code): unknown {
  return column.kind === 'value' ? (code as EncodedValue).value : column.fromCode(code as number);
}

/** When the change from `before` to `version` began. */
export function startOf(version: Version, before: Version): number {
  return Math.max(before.timeMs, version.heldUntilMs);
}

/**
 * Sets on `target` the fields at a time, between two of `versions`, which are oldest first. Views draw by this and the
 * server rewinds by it, so the two agree. Outside the versions it takes the nearest.
 */
export function assignValuesAt<Target extends object>(
  target: Target,
  { names, columns }: Layout,
  versions: readonly Version[],
  timeMs: number,
): Target {
  let at = versions.length - 1;
  while (at > 0 && (versions[at] as Version).timeMs > timeMs) at--;
  const from = versions[at] as Version;
  const to = versions[at + 1] ?? from;
  const startMs = startOf(to, from);
  const share = timeMs > startMs && to.timeMs > timeMs ? (timeMs - startMs) / (to.timeMs - startMs) : 0;
  for (const [index, column] of columns.entries()) {
    let code = from.codes[index] as Code;
    if (column.kind === 'number' || column.kind === 'angle') {
      code = (code as number) + share * difference(column, code as number, to.codes[index] as number);
    }
    (target as Record<string, unknown>)[names[index] as string] = valueOfCode(column, code);
  }
  return target;
}
