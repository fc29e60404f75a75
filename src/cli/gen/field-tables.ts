import protobuf, { type Field, type Root } from 'protobufjs';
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
    lines.push(`$describe(${referenceTo(type)}, [`, ...type.fieldsArray.map(describe), ']);');
  }
  const adapted = types.filter(({ fieldsArray }) => fieldsArray.some(holds64Bits));
  if (adapted.length > 0) lines.push('', BIGINT_ADAPTER);
  for (const type of adapted) {
    const required = type.fieldsArray.filter((field) => field.required).map(({ name }) => name);
    lines.push(`$useBigints(${referenceTo(type)}, ${JSON.stringify(required)});`);
  }
  return `${lines.join('\n')}\n\n`;
}

function keyTypeOf(field: Field): string | undefined {
  return field instanceof protobuf.MapField ? field.keyType : undefined;
}

function holds64Bits(field: Field): boolean {
  return [field.type, keyTypeOf(field) ?? ''].some((type) => Object.hasOwn(protobuf.types.long, type));
}

/** A `FieldDescription`. */
function describe(field: Field): string {
  const { name, id, resolvedType } = field;
  const shape = field.map ? 'map' : field.repeated ? 'list' : 'single';
  const scalar = resolvedType === null ? field.type : 'int32';
  const type = resolvedType instanceof protobuf.Type ? referenceTo(resolvedType) : `'${scalar}'`;
  const key = field.map ? `, keyType: '${keyTypeOf(field)}'` : '';
  return `  { name: '${name}', id: ${id}, shape: '${shape}', type: ${type}${key} },`;
}
