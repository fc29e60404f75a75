import protobuf, { type FieldBase, type NamespaceBase, type ReflectionObject, type Root } from 'protobufjs';
import type { ProtoFile } from './parse-proto.js';
import { addTo, blaming, faultIn, walk } from './proto-tree.js';

/** Resolves every name in the files of a root, and adds their extensions to the messages that they extend. */
export function link(root: Root, files: readonly ProtoFile[]): void {
  for (const object of walk(root)) {
    const scope = object.parent as NamespaceBase;
    if (object instanceof protobuf.Field || object instanceof protobuf.MapField) qualifyType(object, scope);
    else if (object instanceof protobuf.Method) {
      object.requestType = fullNameOf(object.requestType, scope, object, 'message');
      object.responseType = fullNameOf(object.responseType, scope, object, 'message');
    }
  }
  for (const { field, scope } of files.flatMap(({ extensions }) => extensions)) {
    field.extend = fullNameOf(field.extend as string, scope, field, 'message');
    qualifyType(field, scope);
    const property = protobuf.util.camelCase(field.name);
    if (scope.get(property) === null) field.name = property;
    addTo(scope, field);
  }
  blaming(root, () => root.resolveAll());
}

function qualifyType(field: FieldBase, scope: NamespaceBase): void {
  if (!Object.hasOwn(protobuf.types.basic, field.type)) {
    field.type = fullNameOf(field.type, scope, field, 'message or enum');
  }
}

/** From the innermost scope outwards, as protoc does. protobufjs would prefer the outermost, or a child's child. */
function fullNameOf(name: string, scope: NamespaceBase, user: ReflectionObject, kind: 'message' | 'message or enum') {
  const kinds = kind === 'message' ? [protobuf.Type] : [protobuf.Type, protobuf.Enum];
  const path = name.split('.').filter(Boolean);
  for (let from: NamespaceBase | null = name.startsWith('.') ? scope.root : scope; from; from = from.parent) {
    let found: ReflectionObject | null = from;
    for (const part of path) found = found instanceof protobuf.Namespace ? found.get(part) : null;
    if (found && kinds.some((each) => found instanceof each)) return found.fullName;
  }
  // Files that were written for protobufjs may rely on its wider search.
  const found = scope.lookup(name, kinds);
  if (found === null) throw faultIn(user, `there is no ${kind} ${name}`);
  return found.fullName;
}
