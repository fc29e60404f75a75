import { COST } from '../decoded-size.js';
import { fieldsOf } from './fields.js';
import { constructorOf } from './probe.js';
import type { Fields, RuntimeType, Shape } from './runtime-types.js';
import { SCALARS, type Scalar } from './scalars.js';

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
  readonly byId: Map<number, Field>;
  /** The memory of a message with no field set, which has its lists and maps nevertheless. */
  emptyBytes: number;
  /** Whether a 64-bit field can occur in it, at any depth. */
  hasLongs: boolean;
}

const schemas = new WeakMap<RuntimeType, Schema>();

/** Describes a type and all that it refers to, once. */
export function schemaOf(type: RuntimeType): Schema {
  const added = new Map<RuntimeType, Schema>();
  const lookUp = (wanted: RuntimeType): Schema => {
    const known = schemas.get(wanted) ?? added.get(wanted);
    if (known) return known;
    const parts = { fields: new Map(), list: [], byId: new Map(), emptyBytes: COST.object, hasLongs: false };
    const fresh: Schema = { type: wanted, Message: constructorOf(wanted), ...parts };
    added.set(wanted, fresh);
    return fresh;
  };
  const schema = lookUp(type);
  // The map grows during this loop, so a long chain of types needs no deep stack.
  for (const each of added.values()) describe(each, lookUp);
  const innermostFirst = [...added.values()].reverse();
  // Types can refer to each other in a circle, so the flag spreads until nothing changes.
  for (let changed = true; changed; ) {
    changed = false;
    for (const each of innermostFirst) {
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

function describe(schema: Schema, lookUp: (type: RuntimeType) => Schema): void {
  for (const { name, id, shape, type, keyType } of fieldsOf(schema.type)) {
    const field: Field = {
      name,
      shape,
      scalar: typeof type === 'string' ? scalarNamed(type) : undefined,
      message: typeof type === 'string' ? undefined : lookUp(type),
      key: keyType === undefined ? undefined : scalarNamed(keyType),
    };
    schema.fields.set(name, field);
    schema.byId.set(id, field);
    schema.list.push(field);
    if (shape !== 'single') schema.emptyBytes += shape === 'list' ? COST.list : COST.object;
  }
}

function scalarNamed(name: string): Scalar {
  const scalar = SCALARS[name];
  if (!scalar) throw new Error(`it has a field of the unknown type ${name}`);
  return scalar;
}
