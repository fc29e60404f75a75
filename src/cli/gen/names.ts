import protobuf, { type Namespace, type ReflectionObject, type Root, type Type } from 'protobufjs';
import { faultIn, walk } from './proto-tree.js';

/** A nested type becomes a property of its parent's class, which has these already. */
const CLASS_MEMBERS =
  /^(name|length|prototype|caller|arguments|create|encode|decode|verify|fromObject|toObject|getTypeUrl)$/;
/** pbjs takes the method that is named like its class for the constructor. */
const CLASS_METHODS = /^(encode|decode|verify|fromObject|toObject)$/;

/** The name that pbjs gives to a package or type. */
export function identifierOf(name: string): string {
  const { reservedRe } = (protobuf.util as unknown as { patterns: { reservedRe: RegExp } }).patterns;
  return reservedRe.test(name) ? `${name}_` : name;
}

/** Where a package or type is within the generated module, such as `game.Tick`. */
export function pathOf(object: ReflectionObject): string {
  const names = [];
  for (let at = object; at.parent !== null; at = at.parent) names.unshift(identifierOf(at.name));
  return names.join('.');
}

/** How the generated code refers to a package or type. */
export function referenceTo(object: ReflectionObject): string {
  return `$root.${pathOf(object)}`;
}

/**
 * Gives types and fields names that JavaScript has no other use for, in `root` and in its `copy`. Returns the full
 * names as the files have them.
 */
export function settleNames(root: Root, copy: Root): Map<ReflectionObject, string> {
  const objects = [...walk(root)];
  const fullNames = new Map(objects.map((object) => [object, object.fullName]));
  // All are looked up first, as a look-up goes by the old names.
  const twins = new Map(objects.map((object) => [object, twinOf(object, copy)]));
  for (const [object, twin] of twins) {
    const name = finalNameOf(object);
    if (name !== object.name) for (const each of new Set([object, twin])) rename(each, name);
  }
  return fullNames;
}

function twinOf(object: ReflectionObject, copy: Root): ReflectionObject {
  return object.parent === null ? copy : ((twinOf(object.parent, copy) as Namespace).get(object.name) ?? object);
}

function finalNameOf(object: ReflectionObject): string {
  const { name, parent } = object;
  const inClass = parent instanceof protobuf.Type;
  const isTaken = (other: string): boolean => parent?.get(other) !== null;
  if (object instanceof protobuf.Type || object instanceof protobuf.Enum) {
    const clashes =
      name === 'await' ||
      (inClass && CLASS_MEMBERS.test(name)) ||
      (object instanceof protobuf.Type && CLASS_METHODS.test(name));
    return clashes ? underscored(name, isTaken) : name;
  }
  if (name === 'await' && object.constructor === protobuf.Namespace) {
    throw faultIn(object, 'the generated code has another use for the name await: rename the package');
  }
  if (!inClass || parent.nested?.[name] === object) return name;
  // protobufjs lets no field have the name of a nested type, but in a class they do not meet.
  const camel = protobuf.util.camelCase(name);
  const isNestedOnly = Object.hasOwn(parent.nested ?? {}, camel) && parent.get(camel) === parent.nested?.[camel];
  const wanted = isNestedOnly ? camel : name;
  return wanted in Object.prototype || wanted === 'toJSON' ? underscored(wanted, isTaken) : wanted;
}

function underscored(name: string, isTaken: (name: string) => boolean): string {
  return isTaken(`${name}_`) ? underscored(`${name}_`, isTaken) : `${name}_`;
}

/** Without `instanceof`, since the object may be of another copy of protobufjs. */
function rename(object: ReflectionObject, name: string): void {
  const { fields, oneofs, nested, oneofsArray = [] } = object.parent as unknown as Partial<Type>;
  const tables: (Record<string, unknown> | undefined)[] = [fields, oneofs, nested];
  for (const table of tables) {
    if (table?.[object.name] !== object) continue;
    delete table[object.name];
    table[name] = object;
  }
  object.name = name;
  for (const each of oneofsArray) each.oneof = each.fieldsArray.map((field) => field.name);
}
