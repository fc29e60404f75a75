// Builds dist/ from the `exports` and `bin` of package.json, where dist/x/y.js comes from src/x/y.ts.
//
// The output is CommonJS, which every Node 20 loads by both `import` and `require`, so a process never holds two
// copies of a class. It is bundled so that constants and functions stay plain bindings, not properties of `exports`.
// The targets of the `browser` condition are ES modules, in dist/esm/.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { bundleForBrowsers } from './browser/bundle.js';
import { bundleCryptographyForNode, VENDORED } from './node/cryptography.js';

const root = fileURLToPath(new URL('..', import.meta.url));
/** A test can name another project folder to build into. */
const dist = join(process.argv[2] ?? root, 'dist');
const { exports, bin = {} } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = [...Object.values(exports), ...Object.values(bin)].flatMap(
  (target) => /^(?:\.\/)?dist\/(.+)\.js$/.exec(target.default ?? target)?.[1] ?? [],
);

const browserEntries = Object.values(exports).flatMap(
  ({ browser }) => /^\.\/dist\/esm\/(.+)$/.exec(browser)?.[1] ?? [],
);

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
  writeFileSync(join(output, 'package.json'), '{ "type": "commonjs" }\n');
}

// A build that fails leaves the last good dist/ in place.
const scratch = mkdtempSync(join(tmpdir(), 'leviathan-build-'));
try {
  const [modules, output] = [join(scratch, 'modules'), join(scratch, 'output')];
  compile(modules, output);
  await bundle(modules, output);
  await bundleCryptographyForNode(root, join(output, 'vendor'));
  await bundleForBrowsers(root, modules, join(output, 'esm'), browserEntries);
  rmSync(dist, { recursive: true, force: true });
  cpSync(output, dist, { recursive: true });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
