import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import protobuf, { type INamespace, type Root } from 'protobufjs';
import { messageOf, NetError } from '../../common/net-error.js';
import { link } from './link.js';
import { methodsOf } from './methods.js';
import { type Import, type ProtoFile, parseProto } from './parse-proto.js';
import { ProtoSource } from './proto-source.js';
import { markWanted } from './wanted-files.js';

export { methodsOf, type ProtoMethod } from './methods.js';

/** Its options are read by name, and it declares nothing that a message would use. */
const OPTIONS_FILE = 'leviathan/options.proto';
/** These come with protoc, and hold only options for the generators of other languages. */
const FEATURES_FILE = /^google\/protobuf\/\w+_features\.proto$/;

/**
 * Loads .proto files with their imports, and resolves every name. An import is looked for in `includeDirs`, beside
 * `files`, in the current folder, beside its importer and in protobufjs. A fault is a `NetError` with file and line.
 */
export function loadProto(files: readonly string[], includeDirs: readonly string[] = []): Root {
  const missing = includeDirs.find((folder) => !statOf(folder)?.isDirectory());
  if (missing !== undefined) throw new NetError('invalid-argument', `${missing}: the include path is not a folder`);
  const root = new protobuf.Root();
  const library = dirname(createRequire(import.meta.url).resolve('protobufjs/package.json'));
  const parsed = new Map<string, ProtoFile>();
  const builtIn = new Set([OPTIONS_FILE]);
  const imported = new Map<Import, ProtoFile>();
  // Depth first, which decides the order of the output, but with no recursion, as a chain may be long.
  const pending: [ProtoSource, Import][] = [];

  const load = (path: string): ProtoFile => {
    const identity = statOf(path) ? realpathSync(path) : path;
    const known = parsed.get(identity);
    if (known) return known;
    const file = parseProto(new ProtoSource(path), root);
    parsed.set(identity, file);
    const ordered = [false, true].flatMap((weak) => file.imports.filter(({ kind }) => (kind === 'weak') === weak));
    for (const each of ordered.reverse()) pending.push([file.source, each]);
    return file;
  };
  const follow = (source: ProtoSource, wanted: Import): void => {
    const { name, kind, line } = wanted;
    if (kind === 'option' || builtIn.has(name)) return;
    const wellKnown = name.startsWith('google/protobuf/') ? protobuf.common.get(name) : null;
    if (wellKnown) {
      builtIn.add(name);
      try {
        addWellKnown(root, wellKnown);
      } catch (error) {
        throw source.fault(line, messageOf(error));
      }
      return;
    }
    const folders = [...new Set([...includeDirs, ...files.map(dirname), '.', dirname(source.file)])];
    const find = (within: string[]) => within.map((dir) => join(dir, name)).find((path) => statOf(path)?.isFile());
    const own = find(folders);
    const shipped = name.startsWith('google/') ? find([library]) : undefined;
    if (own !== undefined) imported.set(wanted, load(own));
    else if (shipped !== undefined) load(shipped);
    else if (kind !== 'weak' && !FEATURES_FILE.test(name)) {
      source.checkEncoding(name, line);
      throw source.fault(line, `cannot find "${name}" in ${folders.join(', ')}: add its folder with -I`);
    }
  };
  const given = files.map((path) => {
    const file = load(path);
    for (let next = pending.pop(); next; next = pending.pop()) follow(...next);
    return file;
  });
  link(root, [...parsed.values()]);
  markWanted(given, imported);
  methodsOf(root);
  return root;
}

/** Into the package as it is: `root.addJSON` would replace it, and extensions that wait for it would be lost. */
function addWellKnown(root: Root, file: INamespace): void {
  const google = file.nested?.google as INamespace;
  root.define('google.protobuf', (google.nested?.protobuf as INamespace | undefined)?.nested);
}

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
