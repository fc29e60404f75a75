import protobuf from 'protobufjs/minimal.js';
import { invalid } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import { takeBytes } from '../common/spare-bytes.js';
import { MEASURE, type MeasuredCodec } from './decoded-size.js';
import { MAX_JSON_DEPTH, measureJson } from './json-size.js';
import { asProtobufType, protobufCodec } from './protobuf/codec.js';
import { isRecord } from './protobuf/input.js';
import { isBytes, isText } from './protobuf/scalars.js';
import { isWriter, measureOfTsProto } from './protobuf/ts-proto.js';
import { type StandardSchema, validatorOf } from './standard-schema.js';
import type { Codec, CodecSource, InputOf, OutputOf } from './types.js';

export type { Codec, CodecSource, InputOf, OutputOf };

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Below this length, a call to `TextEncoder` costs more than the encoding. */
const SHORT_TEXT = 64;

function encodeUtf8(value: string): Uint8Array {
  if (value.length > SHORT_TEXT) return encoder.encode(value);
  const encoded = takeBytes(protobuf.util.utf8.length(value));
  protobuf.util.utf8.write(value, encoded, 0);
  return encoded;
}

/** Raw bytes. They are copied when sent, so the array can be reused at once. */
export const bytes: Codec<Uint8Array> = Object.freeze({
  encode(value: Uint8Array) {
    if (!isBytes(value)) throw invalid('the value', 'a Uint8Array', value);
    return value;
  },
  decode: (encoded: Uint8Array) => encoded,
});

/** A string, as UTF-8. Lone surrogates and invalid UTF-8 are refused, and a leading byte-order mark is kept. */
export const text: Codec<string> = Object.freeze({
  encode(value: string) {
    if (!isText(value)) throw invalid('the value', 'a string without lone surrogates', value);
    return encodeUtf8(value);
  },
  decode: (encoded: Uint8Array) => decoder.decode(encoded),
});

const jsonCodec: MeasuredCodec<unknown> = Object.freeze({
  encode(value: unknown) {
    checkJson(value, [], []);
    return encodeUtf8(JSON.stringify(value));
  },
  decode: (encoded: Uint8Array): unknown => JSON.parse(decoder.decode(encoded)),
  [MEASURE]: measureJson,
});

/**
 * JSON. What would arrive as something else is refused: `undefined` (unless it is a property, which is left out),
 * `bigint`, `NaN`, `Infinity`, functions, cycles, and objects such as a `Date`, a `Map` or one with `toJSON`. What
 * arrives is not checked against `T`.
 */
export function json<T = unknown>(): Codec<T>;
/**
 * JSON that is checked on receipt, by a synchronous Standard Schema validator, such as one of zod or valibot.
 *
 * The receiver gets the validator's output. What the validator allocates does not count against `maxDecodedBytes`.
 */
export function json<In, Out = In>(schema: StandardSchema<In, Out>): Codec<In, Out>;
export function json(schema?: StandardSchema): Codec<unknown> {
  if (schema === undefined) return jsonCodec;
  const validate = validatorOf(schema);
  const codec = Object.freeze({ ...jsonCodec, decode: (encoded: Uint8Array) => validate(jsonCodec.decode(encoded)) });
  owning.add(codec);
  return codec;
}

function checkJson(value: unknown, parents: unknown[], path: (string | number)[]): void {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return;
  const isCycle = parents.includes(value);
  if (isCycle || !(Array.isArray(value) || (isRecord(value) && typeof value.toJSON !== 'function'))) {
    const expected = isCycle ? 'free of cycles' : 'null, a boolean, a finite number, a string, an array or plain data';
    throw invalid(path.join('.') || 'the value', expected, value);
  }
  if (parents.push(value) > MAX_JSON_DEPTH) throw invalid('the value', `at most ${MAX_JSON_DEPTH} levels deep`, value);
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const item = (value as Record<string | number, unknown>)[key];
    if (item === undefined && typeof key === 'string') continue;
    path.push(key);
    checkJson(item, parents, path);
    path.pop();
  }
  parents.pop();
}

/** Codecs whose every result is a new, plain and exactly sized array, which needs no copy. */
const owning = new WeakSet<object>([text, jsonCodec]);

/**
 * Gives any codec the form that the library relies on: `encode` returns a plain, exactly sized array that nothing else
 * refers to, and both methods throw only `invalid-argument`, naming `name`.
 */
export function toCodec<C extends CodecSource>(name: string, given: C): Codec<InputOf<C>, OutputOf<C>> {
  if (typeof given?.encode !== 'function' || typeof given.decode !== 'function') {
    throw invalid(`The codec of ${name}`, 'a protobufjs type, bytes, text, json() or { encode, decode }', given);
  }
  const type = asProtobufType(given as Codec<unknown>);
  const inner: MeasuredCodec<unknown> = type ? protobufCodec(name, type) : (given as Codec<unknown>);
  const isOwning = type !== undefined || owning.has(inner);
  const codec = Object.freeze({
    encode(value: unknown) {
      try {
        const result: unknown = inner.encode(value);
        if (isOwning) return result as Uint8Array;
        const encoded = isWriter(result) ? result.finish() : result;
        if (!isBytes(encoded)) throw invalid('the result of encode()', 'a Uint8Array', encoded);
        const copy = takeBytes(encoded.length);
        copy.set(encoded);
        return copy;
      } catch (cause) {
        throw new NetError('invalid-argument', `Cannot encode ${name}: ${messageOf(cause)}`, { cause });
      }
    },
    decode(encoded: Uint8Array) {
      try {
        return inner.decode(encoded) as OutputOf<C>;
      } catch (cause) {
        throw new NetError('invalid-argument', `Cannot decode ${name}: ${messageOf(cause)}`, { cause });
      }
    },
    [MEASURE]: inner[MEASURE] ?? measureOfTsProto(inner),
  });
  owning.add(codec);
  return codec;
}
