import protobuf, { type Long } from 'protobufjs/minimal.js';

/** The rule for one scalar type. */
export interface Scalar {
  /** Completes "must be …". */
  readonly expected: string;
  /** Set for the 64-bit types. */
  readonly long?: 'signed' | 'unsigned';
  /** The bytes that a value takes on the wire, if that is fixed. */
  readonly width?: number;
  /** Its sign is in the lowest bit. */
  readonly zigzag?: boolean;
  /** The value in a form that protobufjs writes exactly, or `undefined` if there is none. */
  accept(value: unknown): unknown;
}

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Whether this is a string that UTF-8 can carry. */
export function isText(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  // The native check is faster, but older browsers lack it.
  return (value as { isWellFormed?(): boolean }).isWellFormed?.() ?? !LONE_SURROGATE.test(value);
}

/** Whether this is a `Uint8Array`, of this realm or of another, such as a test runner's or a frame's. */
export function isBytes(value: unknown): value is Uint8Array {
  if (value instanceof Uint8Array) return true;
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** The exact value of a `Long`. */
export function longToBigint({ low, high, unsigned }: Long): bigint {
  if (high === 0) return BigInt(low >>> 0);
  return (BigInt(unsigned ? high >>> 0 : high | 0) << 32n) | BigInt(low >>> 0);
}

function isLong(value: unknown): value is Long {
  const long = value as Partial<Long> | null | undefined;
  return Number.isInteger(long?.low) && Number.isInteger(long?.high) && typeof long?.unsigned === 'boolean';
}

function integer64(long: 'signed' | 'unsigned', min: bigint, max: bigint): Scalar {
  const unsigned = long === 'unsigned';
  return {
    expected: `a bigint from ${min} to ${max}, or a safe integer in that range`,
    long,
    accept(value) {
      if (typeof value === 'number')
        return Number.isSafeInteger(value) && (value >= 0 || !unsigned) ? value : undefined;
      const exact = typeof value === 'bigint' ? value : isLong(value) ? longToBigint(value) : undefined;
      if (exact === undefined || exact < min || exact > max) return undefined;
      const rounded = Number(exact);
      if (Number.isSafeInteger(rounded)) return rounded;
      const low = Number(BigInt.asIntN(32, exact));
      return new protobuf.util.LongBits(low, Number(exact >> 32n)).toLong(unsigned);
    },
  };
}

const int32: Scalar = {
  expected: 'an integer from -2147483648 to 2147483647',
  accept: (value) => (typeof value === 'number' && (value | 0) === value ? value : undefined),
};
const uint32: Scalar = {
  expected: 'an integer from 0 to 4294967295',
  accept: (value) => (typeof value === 'number' && value >>> 0 === value ? value : undefined),
};
const int64 = integer64('signed', -(2n ** 63n), 2n ** 63n - 1n);
const uint64 = integer64('unsigned', 0n, 2n ** 64n - 1n);

/** The rules, by the names that .proto files use. */
export const SCALARS: Readonly<Record<string, Scalar>> = {
  int32,
  sint32: { ...int32, zigzag: true },
  sfixed32: { ...int32, width: 4 },
  uint32,
  fixed32: { ...uint32, width: 4 },
  int64,
  sint64: { ...int64, zigzag: true },
  sfixed64: { ...int64, width: 8 },
  uint64,
  fixed64: { ...uint64, width: 8 },
  double: { width: 8, expected: 'a number', accept: (value) => (typeof value === 'number' ? value : undefined) },
  float: {
    width: 4,
    expected: 'a number in the range of a 32-bit float',
    // Rounding is what a float is for, but a finite value must not arrive as Infinity.
    accept: (value) =>
      typeof value === 'number' && (Number.isFinite(Math.fround(value)) || !Number.isFinite(value)) ? value : undefined,
  },
  bool: { expected: 'a boolean', accept: (value) => (typeof value === 'boolean' ? value : undefined) },
  string: { expected: 'a string without lone surrogates', accept: (value) => (isText(value) ? value : undefined) },
  bytes: {
    expected: 'a Uint8Array',
    // Reflected types decode unset bytes as an empty array, which must be fit to send on.
    accept: (value) => (isBytes(value) || (Array.isArray(value) && value.length === 0) ? value : undefined),
  },
};

/** Whether a property name is the one spelling of a map key of this type, so that no two names mean the same key. */
export function isMapKey(scalar: Scalar, key: string): boolean {
  if (scalar === SCALARS.string) return isText(key);
  if (scalar === SCALARS.bool) return key === 'true' || key === 'false';
  return /^(?:0|-?[1-9]\d*)$/.test(key) && scalar.accept(scalar.long ? BigInt(key) : Number(key)) !== undefined;
}
