import { utf8 } from '../common/bytes.js';
import { checkKeys, checkType, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import { fnv1a } from '../rpc/definitions.js';
import type { Column, Field } from './fields.js';

export const MAX_TYPES = 256;
export const MAX_NAME_BYTES = 64;
const MAX_FIELDS = 64;
const RESERVED = ['id', 'type', '__proto__'];
export const DEFAULT_MAX_ENTITIES = 100_000;
export const MOST_ENTITIES: number = 2 ** 22;

type Fields = Readonly<Record<string, Field>>;

/** A kind of entity, from {@link defineEntity}. */
export interface EntityType<Name extends string = string, Of extends Fields = Fields> {
  readonly name: Name;
  readonly fields: Of;
  /** @internal */
  readonly layout: Layout;
}

/** A type's fields in the order of the wire, which is that of their names. */
export interface Layout {
  readonly name: string;
  readonly names: readonly string[];
  readonly columns: readonly Column[];
  /** An entity's properties: `names`, `id` and `type`. */
  readonly keys: readonly string[];
  /** It differs between two definitions that could not read each other. */
  readonly fingerprint: number;
}

type Sides<Type extends EntityType, Side extends 'in' | 'out'> = {
  -readonly [Key in keyof Type['fields']]: NonNullable<Type['fields'][Key]['types']>[Side];
};

type Tag<Type extends EntityType> = { readonly id: number; readonly type: Type['name'] };

/** The fields of a type, as the server gives them. */
export type ValuesOf<Type extends EntityType> = Sides<Type, 'in'>;

/** The fields of a type, as a view shows them. */
export type ViewedValues<Type extends EntityType> = Sides<Type, 'out'>;

/** An entity on the server. Assigning to a field checks the value at once. `type` is its type's name. */
export type Entity<Type extends EntityType = EntityType> = Type extends EntityType ? Tag<Type> & ValuesOf<Type> : never;

/** An entity in a view. `type` is its type's name. */
export type ViewedEntity<Type extends EntityType = EntityType> = Type extends EntityType
  ? Tag<Type> & Readonly<ViewedValues<Type>>
  : never;

export function checkName(what: string, name: unknown, leastBytes: number): string {
  const bytes = typeof name === 'string' && !/\p{Surrogate}/u.test(name) ? utf8(name).length : -1;
  if (bytes >= leastBytes && bytes <= MAX_NAME_BYTES) return name as string;
  throw invalid(what, `a string of ${leastBytes} to ${MAX_NAME_BYTES} bytes`, name);
}

/** Defines a kind of entity, for both the server and its clients. */
export function defineEntity<const Name extends string, Of extends Fields>(options: {
  readonly name: Name;
  readonly fields: Of & { readonly id?: never; readonly type?: never };
}): EntityType<Name, Of> {
  checkKeys('options of defineEntity()', options, ['name', 'fields']);
  const { name, fields } = options;
  checkName('name', name, 1);
  checkType(`fields of ${name}`, fields, 'object');
  const names = Object.keys(fields).sort();
  if (names.length > MAX_FIELDS)
    throw invalid(`the number of fields of ${name}`, `at most ${MAX_FIELDS}`, names.length);
  const columns = names.map((key) => {
    const label = `${name}.${key}`;
    const given = (fields as Fields)[key];
    if (RESERVED.includes(key))
      throw new NetError('invalid-argument', `${label} is taken: give the field another name`);
    if (typeof given?.columnFor !== 'function') throw invalid(label, 'the result of a method of field', given);
    return given.columnFor(label);
  });
  const fingerprint = fnv1a(columns.map(({ description }, index) => `${names[index]} ${description}\n`).join(''));
  const layout = { name, names, columns, keys: [...names, 'id', 'type'], fingerprint };
  return Object.freeze({ name, fields: Object.freeze({ ...fields }), layout });
}

/** Checks the option `types`. */
export function layoutsOf(types: readonly EntityType[]): Layout[] {
  if (!Array.isArray(types) || types.length === 0 || types.length > MAX_TYPES) {
    throw invalid('types', `an array of 1 to ${MAX_TYPES} entity types`, types);
  }
  const layouts = Array.from(types, (type: EntityType | undefined) => {
    if (type?.layout === undefined) throw invalid('each of types', 'the result of defineEntity()', type);
    return type.layout;
  });
  const twice = layouts.find(({ name }, index) => layouts.findIndex((other) => other.name === name) < index);
  if (twice !== undefined) throw new NetError('invalid-argument', `types has the name ${twice.name} twice`);
  return layouts;
}

export function indexOfType(layouts: readonly Layout[], type: EntityType): number {
  const index = layouts.indexOf(type?.layout);
  if (index < 0)
    throw invalid('type', `one of the option types: ${layouts.map(({ name }) => name).join(', ')}`, type?.name ?? type);
  return index;
}
