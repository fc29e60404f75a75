import protobuf, { type ReflectionObject } from 'protobufjs';
import type { Import, ProtoFile } from './parse-proto.js';
import { origins } from './proto-tree.js';

/** The user's own file behind each import that has one. */
export type Imported = ReadonlyMap<Import, ProtoFile>;

/** Marks the given files and all that they import, but for imports that serve only to set or declare options. */
export function markWanted(given: readonly ProtoFile[], imported: Imported): void {
  const wanted = new Set(given);
  for (const file of wanted) {
    file.source.isWanted = true;
    for (const each of file.imports) {
      const target = imported.get(each);
      if (target === undefined || wanted.has(target)) continue;
      if (each.kind === 'public' || !isForOptions(file, withPublicImports(target, imported))) wanted.add(target);
    }
  }
}

/** The types that a declaration refers to. */
export function typesUsedBy(object: ReflectionObject): ReflectionObject[] {
  if (object instanceof protobuf.Method) {
    return [object.resolvedRequestType, object.resolvedResponseType].filter((type) => type !== null);
  }
  const isField = object instanceof protobuf.Field || object instanceof protobuf.MapField;
  return isField && object.resolvedType ? [object.resolvedType] : [];
}

function withPublicImports(start: ProtoFile, imported: Imported): ProtoFile[] {
  const files = new Set([start]);
  for (const { imports } of files) {
    for (const each of imports) if (each.kind === 'public') files.add(imported.get(each) ?? start);
  }
  return [...files];
}

function isForOptions(importer: ProtoFile, files: readonly ProtoFile[]): boolean {
  const names = importer.options.flatMap(({ name }) => name.match(/(?<=\(\.?)\w[\w.]*/g) ?? []);
  const setsOption = files
    .flatMap(({ extensions }) => extensions)
    .map(({ field, scope }) => `${scope.fullName}.${field.protoName}`)
    .some((fullName) => names.some((name) => fullName.endsWith(`.${name}`)));
  const declaresOption = importer.extensions.some(({ field }) => {
    const extended = field.extensionField?.parent;
    return (
      extended?.fullName.startsWith('.google.protobuf.') && files.some(({ declared }) => declared.includes(extended))
    );
  });
  if (!setsOption && !declaresOption) return false;
  // Nothing in a file can refer to a service, so the import is the only sign that it is wanted.
  if (files.some(({ declared }) => declared.some((object) => object instanceof protobuf.Service))) return false;
  const used = new Set(importer.declared.flatMap(typesUsedBy).map((type) => origins.get(type)?.source));
  return !files.some(({ source }) => used.has(source));
}
