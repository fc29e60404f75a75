import protobuf, { type Root, type Type } from 'protobufjs';
import { describeReflected } from '../../codec/protobuf/fields.js';
import type { FieldDescription } from '../../codec/protobuf/runtime-types.js';
import { BIGINT_ADAPTER } from './bigint-adapter.js';
import { referenceTo } from './names.js';
import { walk } from './proto-tree.js';

/** The code that gives each class its field table and, where it has 64-bit fields, makes it speak `bigint`. */
export function fieldTables(root: Root): string {
  const types = [...walk(root)].filter((object) => object instanceof protobuf.Type);
  if (types.length === 0) return '';
  // The module may export a type called `Symbol` or `Object`.
  const lines = [
    "const $fields = $protobuf.util.global.Symbol.for('leviathan-net.fields');",
    'const $describe = (type, value) => $protobuf.util.global.Object.defineProperty(type, $fields, { value });',
  ];
  for (const type of types) {
    lines.push(`$describe(${referenceTo(type)}, [`, ...type.fieldsArray.map(describeReflected).map(codeOf), ']);');
  }
  const adapted = types.filter(({ fieldsArray }) => fieldsArray.map(describeReflected).some(holds64Bits));
  if (adapted.length > 0) lines.push('', BIGINT_ADAPTER);
  for (const type of adapted) {
    const required = type.fieldsArray.filter((field) => field.required).map(({ name }) => name);
    lines.push(`$useBigints(${referenceTo(type)}, ${JSON.stringify(required)});`);
  }
  return `${lines.join('\n')}\n\n`;
}

function holds64Bits({ type, keyType = '' }: FieldDescription): boolean {
  return [type, keyType].some((name) => typeof name === 'string' && Object.hasOwn(protobuf.types.long, name));
}

function codeOf({ name, id, shape, type, keyType }: FieldDescription): string {
  const typeCode = typeof type === 'string' ? `'${type}'` : referenceTo(type as unknown as Type);
  const key = keyType === undefined ? '' : `, keyType: '${keyType}'`;
  return `  { name: '${name}', id: ${id}, shape: '${shape}', type: ${typeCode}${key} },`;
}
