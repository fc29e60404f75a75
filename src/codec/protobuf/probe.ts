// Plain pbjs output, and that of `gen` in release 0.1.0, has no description of its fields. Its encoders call the writer
// method that is named after each field's type, though, so one run against a recording writer recovers it.
import protobuf, { type Writer } from 'protobufjs/minimal.js';
import { messageOf } from '../../common/net-error.js';
import type { FieldDescription, Fields, RuntimeType, Shape } from './runtime-types.js';
import { SCALARS } from './scalars.js';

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

/** Finds the fields of a static type, or throws. */
export function probeFields(type: RuntimeType): FieldDescription[] {
  try {
    const fields = probe(type);
    const odd = fields.find((field) => !isPlausible(field));
    if (odd === undefined) return fields;
    throw new Error(`its encoder writes ${odd.name} in an unknown way`);
  } catch (cause) {
    const problem = `its fields cannot be told from its code (${messageOf(cause)})`;
    throw new Error(`${problem}. Generate it with leviathan-net gen`, { cause });
  }
}

function isPlausible({ id, shape, type, keyType = '' }: FieldDescription): boolean {
  const isKnown = typeof type === 'string' ? Object.hasOwn(SCALARS, type) : typeof type?.decode === 'function';
  return id > 0 && isKnown && (shape !== 'map' || Object.hasOwn(SCALARS, keyType));
}

function probe(type: RuntimeType): FieldDescription[] {
  const Message = constructorOf(type);
  const empty = new Message();
  const sample: Fields = {};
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
    Object.defineProperty(sample, name, { get });
    return field;
  });
  type.encode(sample, recorder(writes));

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
      // A required scalar is read only after its tag is written.
      const tag = Number(writes[writes[firstWrite]?.argument === item ? firstWrite - 1 : firstWrite]?.argument);
      return { name, id: tag >>> 3, shape, keyType, type: scalar ?? nestedType(type, name, shape, tag) };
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
  return nested.constructor as unknown as RuntimeType;
}
