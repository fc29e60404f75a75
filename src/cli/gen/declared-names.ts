import type { Enum, NamespaceBase } from 'protobufjs';
import { identifierOf } from './names.js';

/** A package, a message or an enum. */
export type Declared = NamespaceBase | Enum;

/** Where an object is within the generated module, such as `game.Tick`. */
export function pathOf(object: Declared): string {
  const names = [];
  for (let at = object; at.parent !== null; at = at.parent) names.unshift(identifierOf(at.name));
  return names.join('.');
}

/** How declarations refer to an object: through an alias with a `$`, which no name from a .proto file can shadow. */
export function declaredPathOf(object: Declared): string {
  return `$$${pathOf(object)}`;
}
