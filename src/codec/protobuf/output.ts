import protobuf, { type Long } from 'protobufjs/minimal.js';
import { prepare } from './input.js';
import type { Fields } from './runtime-types.js';
import { longToBigint } from './scalars.js';
import { type Field, holdsLongs, type Schema } from './schema.js';

const HASH_LENGTH = 8;
const prototypes = new WeakMap<Schema, object>();

/** Gives a freshly decoded message with every `Long` in it as a `bigint`. The original is used up. */
export function withBigints(schema: Schema, message: Fields): Fields {
  const result: Fields = Object.create(prototypes.get(schema) ?? derivePrototype(schema));
  for (const name of Object.keys(message)) {
    const field = schema.fields.get(name);
    result[name] = field && holdsLongs(field) ? convertField(field, message[name]) : message[name];
  }
  return result;
}

/**
 * Defaults stay on a prototype, since an own property would count as set. It is a derived one, because the user's
 * class must go on working outside this library.
 */
function derivePrototype(schema: Schema): object {
  const { type, Message, fields } = schema;
  const prototype: Fields = Object.create(Message.prototype);
  for (const [name, field] of fields) {
    if (field.shape !== 'single' || !field.scalar?.long || prototype[name] === null) continue;
    prototype[name] = longToBigint(prototype[name] as Long);
  }
  if (type.toObject) {
    // The inherited toJSON would take each bigint for a Long, and fail.
    Object.defineProperty(prototype, 'toJSON', {
      value(this: Fields) {
        return type.toObject?.(prepare(schema, this), protobuf.util.toJSONOptions);
      },
      writable: true,
    });
  }
  prototypes.set(schema, prototype);
  return prototype;
}

function convertField(field: Field, value: unknown): unknown {
  if (field.shape === 'single') return convertItem(field, value);
  if (field.shape === 'list') return (value as unknown[]).map((item) => convertItem(field, item));
  const entries = Object.entries(value as Fields);
  return Object.fromEntries(entries.map(([key, item]) => [convertKey(field, key), convertItem(field, item)]));
}

function convertItem({ scalar, message }: Field, value: unknown): unknown {
  if (message?.hasLongs) return withBigints(message, value as Fields);
  return scalar?.long ? longToBigint(value as Long) : value;
}

/** protobufjs gives a 64-bit key as its eight bytes in a string, or as "0" if the entry had none. */
function convertKey(field: Field, key: string): string {
  const long = field.key?.long;
  if (long === undefined || key.length !== HASH_LENGTH) return key;
  return String(longToBigint(protobuf.util.longFromHash(key, long === 'unsigned') as Long));
}
