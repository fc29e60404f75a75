// Static protobufjs types carry no description of their fields. Their encoders call the writer method that is named
// after each field's type, though, so one run against a recording writer recovers it, with no generated code.
import protobuf, { type Writer } from 'protobufjs/minimal.js';
import type { Fields, RuntimeType } from './types.js';

/** How many values a field holds. */
export type Shape = 'single' | 'list' | 'map';

/** A field, as its type's encoder revealed it. */
export interface ProbedField {
  readonly name: string;
  readonly shape: Shape;
  /** A scalar's name as in a .proto file, with enums as `int32`, or a message type. */
  readonly type: string | RuntimeType;
  /** The scalar name of a map's keys. */
  readonly keyType: string | undefined;
}

interface Call {
  readonly method: string;
  readonly argument: unknown;
}

const START_GROUP = 3;
const EMPTY_MAP_VALUE = Uint8Array.of(0x12, 0);

/** The class of a type's messages. */
export function constructorOf(type: RuntimeType): new () => Fields {
  return type.ctor ?? (type as unknown as new () => Fields);
}

/** Finds the fields of a static or reflected type. */
export function probeFields(type: RuntimeType): ProbedField[] {
  const Message = constructorOf(type);
  const empty = new Message();
  const probe: Fields = {};
  const writes: Call[] = [];
  const names = Object.keys(Message.prototype).filter((name) => name !== '$type' && typeof empty[name] !== 'function');
  const fields = names.map((name) => {
    const shape: Shape = !Object.hasOwn(empty, name) ? 'single' : Array.isArray(empty[name]) ? 'list' : 'map';
    const item = standIn();
    const value = shape === 'single' ? item : shape === 'list' ? [item] : { 1: item };
    const field = { name, shape, item, value, firstWrite: -1 };
    const get = () => {
      if (field.firstWrite < 0) field.firstWrite = writes.length;
      return value;
    };
    Object.defineProperty(probe, name, { get });
    return field;
  });
  type.encode(probe, recorder(writes));

  // A property that the encoder never read is no field: users add their own to prototypes.
  return fields
    .filter(({ firstWrite }) => firstWrite >= 0)
    .map(({ name, shape, item, value, firstWrite }) => {
      // A packed list goes whole to a method in the plural, such as `sint64s`.
      const scalar =
        writes.find(({ argument }) => argument === item)?.method ??
        writes.find(({ argument }) => argument === value)?.method.slice(0, -1);
      // A map entry is written as: tag, fork, the key's tag, the key.
      const keyType = shape === 'map' ? writes[firstWrite + 3]?.method : undefined;
      return {
        name,
        shape,
        keyType,
        type: scalar ?? nestedType(type, name, shape, Number(writes[firstWrite]?.argument)),
      };
    });
}

/** Passes for a value of any type that is not the default, and for a message with only its required fields. */
function standIn(): object {
  return new Proxy({}, { get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : standIn()) });
}

function recorder(writes: Call[]): Writer {
  const writer = new Proxy({} as Writer, {
    get: (_, method) => (argument: unknown) => {
      writes.push({ method: String(method), argument });
      return writer;
    },
  });
  return writer;
}

/** Decodes an empty message in the field, and looks at what class it is of. */
function nestedType(type: RuntimeType, name: string, shape: Shape, tag: number): RuntimeType {
  const writer = protobuf.Writer.create().uint32(tag);
  if ((tag & 7) === START_GROUP) writer.uint32(tag + 1);
  else writer.bytes(shape === 'map' ? EMPTY_MAP_VALUE : new Uint8Array(0));
  let decoded: Fields;
  try {
    decoded = type.decode(writer.finish());
  } catch (error) {
    // The error for a missing required field holds the unfinished message, which is the outer or the inner one.
    const { instance } = error as { instance?: Fields };
    if (!instance) throw error;
    decoded = instance;
  }
  const value = decoded instanceof constructorOf(type) ? decoded[name] : undefined;
  const nested = ((shape === 'single' ? value : Object.values(value ?? {})[0]) ?? decoded) as Fields;
  return (nested.$type ?? nested.constructor) as RuntimeType;
}
