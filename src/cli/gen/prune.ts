import protobuf, { type ReflectionObject, type Root } from 'protobufjs';
import { origins, sourceOf, walk } from './proto-tree.js';
import { typesUsedBy } from './wanted-files.js';

/** Drops what no wanted file declares or uses, since descriptor.proto alone gives megabytes of code. */
export function prune(root: Root): void {
  const objects = [...walk(root)];
  const used = new Set<ReflectionObject>([root, ...objects.filter(sourceOf), ...enumsOfOptions(objects)]);
  // The set grows during this loop, so a long chain of types needs no deep stack.
  for (const object of used) {
    const fields = object instanceof protobuf.Type ? object.fieldsArray : [];
    const extension = object instanceof protobuf.Field ? object.declaringField : null;
    for (const each of [object.parent, extension, ...fields, ...typesUsedBy(object)]) if (each) used.add(each);
  }
  for (const object of objects) {
    // A custom option extends a type that is about to go.
    const extended = object instanceof protobuf.Field ? object.extensionField?.parent : undefined;
    if (extended && !used.has(extended)) object.parent?.remove(object);
  }
  for (const object of objects) {
    const isType = object instanceof protobuf.Namespace || object instanceof protobuf.Enum;
    if (isType && !used.has(object) && object.parent && used.has(object.parent)) object.parent.remove(object);
  }
}

/** An option such as `(message_id) = LOGIN` is for code that needs the enum too. */
function enumsOfOptions(objects: readonly ReflectionObject[]): ReflectionObject[] {
  const options = objects.filter(sourceOf).flatMap((object) => origins.get(object)?.options ?? []);
  const names = new Set(options.map(({ name }) => /(\w+)\)$/.exec(name)?.[1]));
  return objects
    .filter((object) => object instanceof protobuf.Field && object.extend && names.has(object.protoName))
    .flatMap(typesUsedBy)
    .filter((type) => type instanceof protobuf.Enum);
}
