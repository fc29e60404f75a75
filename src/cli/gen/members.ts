import protobuf, { type Field, type FieldBase, type OneOf, type Type } from 'protobufjs';
import { addTo, faultIn } from './proto-tree.js';

/** A field or a oneof, still under the name that the file gives it. */
export interface Member {
  readonly object: FieldBase | OneOf;
  /** The name that it should have in JavaScript. */
  readonly property: string;
  readonly oneof?: OneOf | undefined;
}

/** Adds all the members of a message. One whose property would be another's name keeps its own. */
export function addMembers(type: Type, members: readonly Member[]): void {
  const names = new Set<string>();
  for (const { object } of members) {
    if (names.has(object.name)) throw faultIn(object, `duplicate name '${object.name}' in ${type.name}`);
    names.add(object.name);
  }
  const isTaken = (name: string): boolean => names.has(name) || type.get(name) !== null;
  for (const { object, property, oneof } of members) {
    if (!isTaken(property)) object.name = property;
    addTo(type, object);
    oneof?.add(object as Field);
    if (!object.getOption('proto3_optional')) continue;
    // This is how protobufjs knows that the field has presence.
    let name = `_${object.name}`;
    while (isTaken(name)) name += '_';
    const presence = new protobuf.OneOf(name);
    type.add(presence);
    presence.add(object as Field);
  }
}
