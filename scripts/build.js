// Builds dist/ from the `exports` and `bin` of package.json, where dist/x/y.js comes from src/x/y.ts.
//
// The output is CommonJS, which every Node 20 loads by both `import` and `require`, so a process never holds two
// copies of a class. It is bundled so that constants and functions stay plain bindings, not properties of `exports`.
// Under the `browser` condition, bundlers get ES modules from dist/esm/. Jest's jsdom can only `require`, so it gets the
// same entry points as CommonJS, on the core that all the others use.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { bundleForBrowsers } from './browser/bundle.js';
import { bundleCryptographyForNode, VENDORED } from './node/cryptography.js';
import { adaptToSandboxes } from './node/sandbox.js';

const root = fileURLToPath(new URL('..', import.meta.url));
/** A test can name another project folder to build into. */
const dist = join(process.argv[2] ?? root, 'dist');
const { exports, bin = {} } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const namesOf = (pattern, paths) => [...new Set(paths.flatMap((path) => pattern.exec(path)?.[1] ?? []))];
const browserEntries = namesOf(
  /^\.\/dist\/esm\/(.+)\.js$/,
  Object.values(exports).map(({ browser }) => browser?.default),
);
const nodeEntries = namesOf(
  /^(?:\.\/)?dist\/(.+)\.js$/,
  [...Object.values(exports), ...Object.values(bin)].map((target) => target.default ?? target),
);
const entries = [...new Set([...nodeEntries, ...browserEntries])];

/** The protocol goes in one file, so that the hot path crosses no module boundary. It has no `node:` import. */
const CORE =
  /[\\/]modules[\\/](common|wire|security|reliability|messages|transport|codec|rpc|handshake|connection|host|reconnect)[\\/].*\.js$/;

function copyGenerated(extension, folder) {
  const filter = (path) => path.endsWith(`.generated${extension}`) || statSync(path).isDirectory();
  cpSync(join(root, 'src'), folder, { recursive: true, filter });
}

function compile(modules, output) {
  // Not bin/tsc: early releases of Node 20 refuse a module without an extension.
  const tsc = join(root, 'node_modules/typescript/lib/tsc.js');
  const flags = ['--noCheck', '--declaration', '--outDir', modules, '--declarationDir', output];
  execFileSync(process.execPath, [tsc, '--project', root, ...flags], { stdio: ['ignore', 2, 2] });

  copyGenerated('.js', modules);
  copyGenerated('.d.ts', output);
  // The types name `Symbol.asyncDispose`, which the user's `lib` setting may lack.
  for (const entry of entries) {
    const file = join(output, `${entry}.d.ts`);
    const declarations = readFileSync(file, 'utf8').replace(/^#!.*\n/, '');
    writeFileSync(file, `/// <reference lib="esnext.disposable" />\n${declarations}`);
  }
}

/** A server that is bundled as an ES module has no `require` for Node's own modules. Node before 20.16 has nothing else. */
function withoutRequiredBuiltins(code) {
  return code.replace(/require\(('node:[\w/]+')\)/g, '(process.getBuiltinModule?.($1) ?? require($1))');
}

async function bundle(modules, output) {
  const build = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, join(modules, `${entry}.js`)])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    plugins: [{ name: 'builtins', renderChunk: withoutRequiredBuiltins }],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await build.write({
    dir: output,
    format: 'cjs',
    paths: VENDORED,
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    chunkFileNames: 'chunks/[name].js',
    manualChunks: (id) => (CORE.test(id) ? 'core' : undefined),
  });
  await build.close();
}

/**
 * A bundler without the `module` condition resolves a `require` as Jest does, but unlike Jest it obeys the `browser`
 * field. That applies only to relative paths, so dist/require/ forwards by one.
 */
function writeForwarders(output) {
  const browser = {};
  for (const entry of browserEntries) {
    const file = join(output, `require/${entry}.js`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `module.exports = require('${'../'.repeat(entry.split('/').length)}${entry}.js');\n`);
    browser[`./${entry}.js`] = `./esm/${entry}.js`;
  }
  writeFileSync(join(output, 'package.json'), `${JSON.stringify({ type: 'commonjs', browser }, null, 2)}\n`);
}

// A build that fails leaves the last good dist/ in place.
const scratch = mkdtempSync(join(tmpdir(), 'leviathan-build-'));
try {
  const [modules, output] = [join(scratch, 'modules'), join(scratch, 'output')];
  compile(modules, output);
  await bundle(modules, output);
  await bundleCryptographyForNode(root, join(output, 'vendor'));
  adaptToSandboxes(root, output);
  writeForwarders(output);
  await bundleForBrowsers(root, modules, join(output, 'esm'), browserEntries);
  // The same types, as an ES module like the code that a page imports.
  writeFileSync(join(output, 'esm/index.d.ts'), "export * from '../index.js';\n");
  rmSync(dist, { recursive: true, force: true });
  cpSync(output, dist, { recursive: true });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
