import protobuf, { type Enum, type NamespaceBase, type ReflectionObject, type Root, type Type } from 'protobufjs';
import { type Declared, declaredPathOf } from './declared-names.js';
import { DECLARATION_HELPERS, messageClass, messageTypes } from './message-declarations.js';
import { identifierOf } from './names.js';

/** JavaScript can give these names to a class, but TypeScript cannot. */
const TYPE_KEYWORDS = /^(any|bigint|boolean|never|number|object|string|symbol|undefined|unknown)$/;

/** The declarations of a module's messages and enums, which are the same for ESM and CommonJS. */
export function declarations(root: Root): string {
  const aliases = declaredIn(root).map((object) => `import ${declaredPathOf(object)} = ${localNameOf(object)};`);
  // Without `export {}`, the helpers would be exported too.
  return `${[...DECLARATION_HELPERS, ...aliases, 'export {};', ...membersOf(root)].join('\n')}\n`;
}

function declaredIn(parent: NamespaceBase): Declared[] {
  return parent.nestedArray.filter(isDeclared);
}

function isDeclared(object: ReflectionObject): object is Declared {
  if (object instanceof protobuf.Service) return false;
  return object instanceof protobuf.Namespace || object instanceof protobuf.Enum;
}

function localNameOf({ name }: Declared): string {
  return TYPE_KEYWORDS.test(name) ? `${name}$` : identifierOf(name);
}

function membersOf(parent: NamespaceBase): string[] {
  const members = declaredIn(parent);
  const taken = new Set(members.map(({ name }) => identifierOf(name)));
  return members.flatMap((object) => {
    const [name, local] = [identifierOf(object.name), localNameOf(object)];
    const prefix = local === name ? 'export ' : parent === parent.root ? 'declare ' : '';
    const lines = ['', ...blocksOf(object, local).flatMap(([head, body]) => block(prefix + head, body))];
    if (local !== name) lines.push(`export { ${local} as ${name} };`);
    if (object instanceof protobuf.Type && !taken.has(`I${object.name}`)) lines.push(propertiesAlias(object));
    return lines;
  });
}

function blocksOf(object: Declared, name: string): [head: string, body: string[]][] {
  if (object instanceof protobuf.Enum) return [[`enum ${name}`, valuesOf(object)]];
  if (!(object instanceof protobuf.Type)) return [[`namespace ${name}`, membersOf(object)]];
  return [
    [`class ${name}`, messageClass(object)],
    [`namespace ${name}`, [...messageTypes(object), ...membersOf(object)]],
  ];
}

function valuesOf({ values }: Enum): string[] {
  return Object.entries(values).map(([name, value]) => `${name} = ${value},`);
}

function propertiesAlias(type: Type): string {
  return `export interface I${type.name} extends ${declaredPathOf(type)}.$Properties {}`;
}

function block(head: string, body: string[]): string[] {
  return [`${head} {`, ...body.slice(body[0] === '' ? 1 : 0).map((line) => line && `  ${line}`), '}'];
}
