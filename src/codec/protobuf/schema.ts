import { constructorOf, probeFields, type Shape } from './probe.js';
import { SCALARS, type Scalar } from './scalars.js';
import type { Fields, RuntimeType } from './types.js';

/** One field. Exactly one of `scalar` and `message` is set. */
export interface Field {
  readonly name: string;
  readonly shape: Shape;
  readonly scalar: Scalar | undefined;
  readonly message: Schema | undefined;
  /** Set for maps. */
  readonly key: Scalar | undefined;
}

/** What checking and converting need to know of a message type. */
export interface Schema {
  readonly type: RuntimeType;
  readonly Message: new () => Fields;
  readonly fields: Map<string, Field>;
  /** The same fields, for walking through them fast. */
  readonly list: Field[];
  /** Whether a 64-bit field can occur in it, at any depth. */
  hasLongs: boolean;
}

const schemas = new WeakMap<RuntimeType, Schema>();

/** Describes a type and all that it refers to, once. */
export function schemaOf(type: RuntimeType): Schema {
  const added = new Map<RuntimeType, Schema>();
  const schema = describe(type, added);
  // Types can refer to each other in a circle, so the flag spreads until nothing changes.
  for (let changed = true; changed; ) {
    changed = false;
    for (const each of added.values()) {
      if (each.hasLongs || !each.list.some(holdsLongs)) continue;
      each.hasLongs = true;
      changed = true;
    }
  }
  // Kept only now, so that a failure leaves no half-described type behind.
  for (const [key, each] of added) schemas.set(key, each);
  return schema;
}

/** Whether a 64-bit value or key can occur in this field, at any depth. */
export function holdsLongs({ scalar, key, message }: Field): boolean {
  return scalar?.long !== undefined || key?.long !== undefined || message?.hasLongs === true;
}

function describe(type: RuntimeType, added: Map<RuntimeType, Schema>): Schema {
  const known = schemas.get(type) ?? added.get(type);
  if (known) return known;
  const schema: Schema = { type, Message: constructorOf(type), fields: new Map(), list: [], hasLongs: false };
  added.set(type, schema);
  for (const field of probeFields(type)) {
    schema.fields.set(field.name, {
      name: field.name,
      shape: field.shape,
      scalar: typeof field.type === 'string' ? scalarNamed(field.type) : undefined,
      message: typeof field.type === 'string' ? undefined : describe(field.type, added),
      key: field.keyType === undefined ? undefined : scalarNamed(field.keyType),
    });
  }
  schema.list.push(...schema.fields.values());
  return schema;
}

function scalarNamed(name: string): Scalar {
  const scalar = SCALARS[name];
  if (!scalar) throw new Error(`its encoder writes the unknown type ${name}`);
  return scalar;
}
