import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import protobuf, { type ReflectionObject, type Root } from 'protobufjs';
import { messageOf, NetError } from '../../common/net-error.js';
import { checkWritten } from './check-written.js';
import { fieldTables } from './field-tables.js';
import { identifierOf, settleNames } from './names.js';
import { faultIn, sourceOf, walk } from './proto-tree.js';
import { prune } from './prune.js';

export type ModuleFormat = 'esm' | 'commonjs';

/** A module and its declarations. */
export interface Code {
  readonly js: string;
  readonly dts: string;
}

interface Pbjs {
  generate(root: Root, options: object, done: (error: Error | null, js: string) => void): void;
}

/** Runs protobufjs-cli on a root, which it changes. */
export async function staticCode(root: Root, format: ModuleFormat): Promise<Pick<Code, 'js'>> {
  const { pbjs, library } = findPbjs();
  prune(root);
  // pbjs tells objects apart with instanceof, and may have its own copy of protobufjs.
  const own = library.Root === protobuf.Root ? root : library.Root.fromJSON(root.toJSON());
  own.resolveAll();
  const declaredNames = settleNames(root, own);
  hideSeparators(own);
  // For its comments, pbjs follows every path from type to type, which overflows the stack or takes for ever.
  const options = { target: 'static-module', wrap: format, dependency: 'protobufjs/minimal.js', comments: false };
  const js = await new Promise<string>((resolve, reject) => {
    pbjs.generate(own, { ...options, service: false, delimited: false }, (error, js) => {
      if (!error) return resolve(js);
      const name = /name '(\w+)'/.exec(error.message)?.[1];
      const objects = [...walk(root)].filter(sourceOf);
      const culprit = objects.find((object) => object.name === name) ?? objects[0] ?? root;
      reject(faultIn(culprit, `protobufjs-cli failed: ${messageOf(error)}`));
    });
  });
  checkWritten(root, js);
  // pbjs turns four spaces into a tab, even within a string, and writes no other tabs.
  const exact = withTypeUrls(withSeparators(js), declaredNames).replaceAll('\t', '    ');
  // pbjs shares one root among all modules, where two that use one package would overwrite each other's types.
  const isolated = replace(withConversion(exact), /\$root = \$protobuf\.roots\[.*;/, '$root = {};');
  const tables = fieldTables(root);
  if (format === 'esm') return { js: replace(isolated, /export \{\s*\$root as default\s*\};\s*$/, tables) };
  // Spelt out, so that Node finds the names when an ES module imports them.
  const exported = topLevelNames(root).map((name) => `exports.${name} = $root.${name};\n`);
  return { js: replace(isolated, /module\.exports = \$root;\s*$/, tables + exported.join('')) };
}

/** What the module of pbjs exports. */
export function topLevelNames(root: Root): string[] {
  return root.nestedArray
    .filter((object) => object instanceof protobuf.Namespace || object instanceof protobuf.Enum)
    .filter((object) => !(object instanceof protobuf.Service))
    .map(({ name }) => identifierOf(name));
}

/** Lets the adapter for `bigint` see what a constructor is given. */
function withConversion(js: string): string {
  return js.replace(/^( +if \(properties)\)$/gm, '$1 && (properties = this.$$convert?.(properties) ?? properties))');
}

/** The parser within pbjs takes U+2028 and U+2029 for the end of a line. They pass it as lone surrogates. */
function hideSeparators(root: Root): void {
  for (const field of walk(root)) {
    if (!(field instanceof protobuf.Field) || typeof field.typeDefault !== 'string') continue;
    field.typeDefault = field.typeDefault.replaceAll('\u2028', '\ud828').replaceAll('\u2029', '\ud829');
  }
}

const withSeparators = (js: string): string =>
  js.replace(/(?<!\\)((?:\\\\)*)\\ud82([89])(?!\\ud[c-f])/gi, '$1\\u202$2');

/** A type that was renamed for JavaScript is still known to peers by its declared name. */
function withTypeUrls(js: string, declaredNames: ReadonlyMap<ReflectionObject, string>): string {
  const types = [...declaredNames].filter(([object]) => object instanceof protobuf.Type);
  const byNewName = new Map(types.map(([type, declared]) => [type.fullName.slice(1), declared.slice(1)]));
  return js.replace(/(?<=return prefix \+ "\/)[\w.]+/g, (name) => byNewName.get(name) ?? name);
}

function replace(code: string, pattern: RegExp, replacement: string): string {
  if (pattern.test(code)) return code.replace(pattern, () => replacement);
  throw new NetError('unavailable', 'this release of protobufjs-cli writes unknown code: install protobufjs-cli@2');
}

function findPbjs(): { pbjs: Pbjs; library: typeof protobuf } {
  for (const from of [resolve('package.json'), import.meta.url]) {
    let path: string;
    try {
      path = createRequire(from).resolve('protobufjs-cli/pbjs.js');
    } catch {
      continue;
    }
    const load = createRequire(path);
    const pbjs = load(path) as Pbjs;
    if (typeof pbjs.generate === 'function') return { pbjs, library: load('protobufjs') };
  }
  throw new NetError('unavailable', 'gen needs protobufjs-cli 2.7 or later: npm install --save-dev protobufjs-cli');
}
