import { type CodecSource, type InputOf, type OutputOf, toCodec } from '../codec/codecs.js';
import type { Codec } from '../codec/types.js';
import { checkInteger, checkKeys, invalid } from '../common/checks.js';
import { bitLength } from './bits.js';

const TURN = 2 * Math.PI;
const MAX_STEPS = 2 ** 48;

/** One field of an entity, which the server sets as `In` and a view shows as `Out`. It comes from {@link field}. */
export interface Field<In = unknown, Out = In> {
  readonly kind: 'number' | 'integer' | 'angle' | 'boolean' | 'value';
  /** For type inference only. It is never set. */
  readonly types?: { readonly in: In; readonly out: Out };
  /** @internal `label` names the field in errors. */
  columnFor(label: string): Column;
}

/** A field that travels as a whole number from 0 to `maxCode`. */
export interface Scalar {
  readonly kind: 'number' | 'integer' | 'angle' | 'boolean';
  /** Two sides agree on a field if they agree on this. */
  readonly description: string;
  readonly maxCode: number;
  readonly bits: number;
  /** Throws for a value that the field cannot hold. */
  toCode(value: unknown): number;
  /** It takes the fractions between two codes too. */
  fromCode(code: number): number | boolean;
}

/** A field that travels as its codec's bytes. */
export interface Opaque {
  readonly kind: 'value';
  readonly description: string;
  readonly codec: Codec<unknown>;
}

export type Column = Scalar | Opaque;

function scalar<Value>(
  kind: Scalar['kind'],
  parameters: readonly number[],
  maxCode: number,
  rule: { expected: string; toCode(value: number): number | undefined; fromCode: Scalar['fromCode'] },
): Field<Value> {
  const type = kind === 'boolean' ? 'boolean' : 'number';
  const columnFor = (label: string): Scalar => ({
    kind,
    description: [kind, ...parameters].join(' '),
    maxCode,
    bits: bitLength(maxCode),
    fromCode: rule.fromCode,
    toCode(value) {
      const code = typeof value === type ? rule.toCode(Number(value)) : undefined;
      if (code === undefined) throw invalid(label, rule.expected, value);
      return code;
    },
  });
  return Object.freeze({ kind, columnFor });
}

function checkSteps(kind: string, steps: number): number {
  if (steps <= MAX_STEPS) return steps;
  throw invalid(`the number of steps of field.${kind}()`, 'at most 2^48', steps);
}

/** The kinds of field. */
export const field = Object.freeze({
  /** A number from `min` to `max`, which views get to the nearest `step` and interpolate. Both ends, and 0, stay exact. */
  number(options: { readonly min: number; readonly max: number; readonly step: number }): Field<number> {
    checkKeys('options of field.number()', options, ['min', 'max', 'step']);
    const { min, max, step } = options;
    if (!Number.isFinite(min)) throw invalid('min', 'a finite number', min);
    if (!(Number.isFinite(max) && max >= min)) throw invalid('max', `a finite number of at least ${min}`, max);
    if (!(Number.isFinite(step) && step > 0)) throw invalid('step', 'a number above 0', step);
    // Steps count from 0 if the range has it, so that a velocity at rest does not drift.
    const anchor = min < 0 && max >= 0 ? 0 : min;
    const below = Math.ceil((anchor - min) / step);
    const maxCode = checkSteps('number', below + Math.ceil((max - anchor) / step));
    // Dividing by 10 gives 0.3, where multiplying by 0.1 gives 0.30000000000000004.
    const perUnit = 1 / step;
    const unclamped = Number.isSafeInteger(perUnit)
      ? (code: number): number => (anchor * perUnit + (code - below)) / perUnit
      : (code: number): number => anchor + (code - below) * step;
    const fromCode = (code: number): number =>
      code === maxCode ? max : code === 0 ? min : Math.min(Math.max(unclamped(code), min), max);
    function toCode(value: number): number | undefined {
      if (!(value >= min && value <= max)) return undefined;
      const code = below + Math.round((value - anchor) / step);
      if (code > 1 && code < maxCode - 1) return code;
      // The first and last steps may be short.
      const error = Math.abs(value - fromCode(code));
      return max - value < error ? maxCode : value - min < error ? 0 : code;
    }
    return scalar('number', [min, max, step], maxCode, {
      expected: `a number from ${min} to ${max}`,
      toCode,
      fromCode,
    });
  },

  /** A whole number from `min` to `max`. It is not interpolated. */
  integer(options: { readonly min: number; readonly max: number }): Field<number> {
    checkKeys('options of field.integer()', options, ['min', 'max']);
    const min = checkInteger('min', options.min, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    const max = checkInteger('max', options.max, min, Number.MAX_SAFE_INTEGER);
    return scalar('integer', [min, max], checkSteps('integer', max - min), {
      expected: `an integer from ${min} to ${max}`,
      toCode: (value) => (Number.isInteger(value) && value >= min && value <= max ? value - min : undefined),
      fromCode: (code) => min + code,
    });
  },

  /** Any angle in radians. Views get it from 0 to under 2π, in 2^`bits` steps, and interpolate the short way round. */
  angle(options: { readonly bits: number }): Field<number> {
    checkKeys('options of field.angle()', options, ['bits']);
    const steps = 2 ** checkInteger('bits', options.bits, 1, 32);
    const wrap = (code: number): number => ((code % steps) + steps) % steps;
    return scalar('angle', [options.bits], steps - 1, {
      expected: 'a finite number',
      toCode: (value) => (Number.isFinite(value) ? wrap(Math.round(((value % TURN) / TURN) * steps)) : undefined),
      fromCode: (code) => (wrap(code) / steps) * TURN,
    });
  },

  boolean(): Field<boolean> {
    return scalar('boolean', [], 1, {
      expected: 'a boolean',
      toCode: (value) => value,
      fromCode: (code) => code === 1,
    });
  },

  /** Whatever a codec takes. It is encoded when it is assigned, so assign it again after changing it in place. */
  value<Source extends CodecSource>(codec: Source): Field<InputOf<Source>, OutputOf<Source>> {
    const columnFor = (label: string): Opaque => ({
      kind: 'value',
      description: 'value',
      codec: toCodec(label, codec) as Codec<unknown>,
    });
    return Object.freeze({ kind: 'value', columnFor });
  },
});
