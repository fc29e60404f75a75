import type { Field, MapField, Type } from 'protobufjs';
import { probeFields } from './probe.js';
import type { FieldDescription, RuntimeType } from './runtime-types.js';

/** Under this key, `gen` gives each class its fields. Such a class takes and gives 64-bit values as `bigint`. */
const FIELD_TABLE = Symbol.for('leviathan-net.fields');

export function fieldTableOf(type: RuntimeType): readonly FieldDescription[] | undefined {
  return Object.hasOwn(type, FIELD_TABLE) ? Reflect.get(type, FIELD_TABLE) : undefined;
}

/** From the table that `gen` wrote or from reflection, and failing those by a probe. */
export function fieldsOf(type: RuntimeType): readonly FieldDescription[] {
  if ('fieldsArray' in type) return (type as unknown as Type).fieldsArray.map(describeReflected);
  return fieldTableOf(type) ?? probeFields(type);
}

export function describeReflected(field: Field): FieldDescription {
  const { resolvedType } = field.resolve() as Field;
  const isMessage = resolvedType !== null && 'fieldsArray' in resolvedType;
  return {
    name: field.name,
    id: field.id,
    shape: field.map ? 'map' : field.repeated ? 'list' : 'single',
    type: isMessage ? (resolvedType as unknown as RuntimeType) : resolvedType === null ? field.type : 'int32',
    keyType: field.map ? (field as unknown as MapField).keyType : undefined,
  };
}
