import type { Enum, NamespaceBase } from 'protobufjs';
import { pathOf } from './names.js';

/** A package, a message or an enum. */
export type Declared = NamespaceBase | Enum;

/** How declarations refer to an object: through an alias with a `$`, which no name from a .proto file can shadow. */
export function declaredPathOf(object: Declared): string {
  return `$$${pathOf(object)}`;
}
