import protobuf, { type Writer } from 'protobufjs/minimal.js';
import { copyInto } from '../../common/bytes.js';
import { messageOf, NetError } from '../../common/net-error.js';
import { takeBytes } from '../../common/spare-bytes.js';
import { MEASURE, type MeasuredCodec } from '../decoded-size.js';
import type { Codec } from '../types.js';
import { fieldTableOf } from './fields.js';
import { prepare } from './input.js';
import { withBigints } from './output.js';
import type { RuntimeType } from './runtime-types.js';
import { type Schema, schemaOf } from './schema.js';
import { measureProtobuf } from './size.js';

const MAX_SPARE_BYTES = 64 * 1024;

/** Taken while in use, so that neither a failure nor a getter that sends can leave bytes in another's message. */
let spareWriter: Writer | undefined;

/** The protobufjs type that this codec is, if it is one. */
export function asProtobufType(given: Codec<never, unknown>): RuntimeType | undefined {
  // ts-proto may give its types a `$type` too, which is their name.
  const { $type } = given as { $type?: unknown };
  const type = typeof $type === 'object' && $type !== null ? $type : given;
  if ('fieldsArray' in type) return type as unknown as RuntimeType;
  // All else in a generated class is optional, but it always takes a writer and a length as second parameters.
  const isStatic = given.encode.length > 1 && given.decode.length > 1 && typeof given === 'function';
  return isStatic ? (given as unknown as RuntimeType) : undefined;
}

/** A codec that checks values and carries 64-bit fields as `bigint`. Its `encode` returns fresh, exactly sized bytes. */
export function protobufCodec(name: string, type: RuntimeType): MeasuredCodec<unknown> {
  const schema = usableSchema(name, type);
  const givesLongs = schema.hasLongs && fieldTableOf(type) === undefined;
  return {
    encode(value) {
      const message = prepare(schema, value === undefined && schema.list.length === 0 ? {} : value);
      // Only the type itself knows its oneofs, required fields and closed enums.
      const problem = type.verify?.(message);
      if (problem) throw new NetError('invalid-argument', problem);
      const writer = spareWriter ?? protobuf.Writer.create();
      spareWriter = undefined;
      type.encode(message, writer);
      const encoded = takeBytes(writer.pos);
      copyInto(encoded, writer.buf, 0);
      if (encoded.length <= MAX_SPARE_BYTES) spareWriter = writer.reset();
      return encoded;
    },
    decode: givesLongs ? (bytes) => withBigints(schema, type.decode(bytes)) : (bytes) => type.decode(bytes),
    [MEASURE]: (bytes, limit) => measureProtobuf(schema, bytes, limit),
  };
}

function usableSchema(name: string, type: RuntimeType): Schema {
  try {
    const schema = schemaOf(type);
    if (schema.hasLongs && !protobuf.util.Long) throw new Error('64-bit fields need the package "long" in the bundle');
    return schema;
  } catch (cause) {
    const advice = cause instanceof EvalError ? '. Use static code, from pbjs -t static-module' : '';
    const message = `The protobuf type of ${name} cannot be used: ${messageOf(cause)}${advice}`;
    throw new NetError('invalid-argument', message, { cause });
  }
}
