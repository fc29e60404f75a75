// The build for browsers: ES modules, one for each source file, so that a bundler keeps only what a page uses.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';

/** These work in any bundler as they are. A page's generated code must share protobufjs with ours. */
const EXTERNAL = ['protobufjs/minimal.js', 'fflate'];

const STAND_INS = {
  'index.js': 'browser/index.js',
  'node/udp-network.js': 'browser/no-udp.js',
  'common/spare-bytes.js': 'browser/no-reuse.js',
  'common/views.js': 'browser/no-reuse.js',
};
/** What the files of host/ and connection/ get from browser/no-listening.js instead. */
const LISTENING = [
  './listener/acceptor.js',
  './listener/admission.js',
  './listener/links.js',
  './listener/members.js',
  './listener/receive-shares.js',
  '../handshake/server-handshake.js',
  '../security/tokens.js',
];

/** The checks stay. Their texts reach nobody, since the protocol catches what the cryptography throws. */
const withoutAssertTexts = {
  name: 'without-assert-texts',
  setup: (plugin) =>
    plugin.onLoad({ filter: /node_modules.*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /^( *assert\(.*),\s+("[^"\n]*"|'[^'\n]*')( \+ [\w.]+| \+ '[^'\n]*')*\)$/gm,
        '$1)',
      ),
    })),
};

/** The cryptography needs aliases, which users should not have to set. So it ships inside, with its licences. */
export async function bundleCryptography(root, folder) {
  const sodium = join(root, 'scripts/browser/sodium.cjs');
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { 'noise-handshake': 'noise-handshake', 'sodium-universal': sodium },
    plugins: [withoutAssertTexts],
    alias: {
      'sodium-universal': sodium,
      b4a: join(root, 'scripts/browser/b4a.cjs'),
      'blake2b-wasm': join(root, 'scripts/browser/no-wasm.cjs'),
    },
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    // Paths appear in the output, and must not depend on where node_modules really is.
    preserveSymlinks: true,
    // Long names get short ones, but for those that the protocol uses. src/security/libraries.d.ts lists them all.
    mangleProps:
      /^(crypto_|sodium_|[A-Z_]+BYTES|WASM_)|^(mix|encrypt|decrypt|initialise|chaining|generate|getHandshake)[A-Z]/,
    reserveProps: new RegExp(
      `^(${readFileSync(join(root, 'src/security/libraries.d.ts'), 'utf8').match(/\w+/g).join('|')})$`,
    ),
    minifySyntax: true,
    // Otherwise each module's path stays in the code as a name.
    minifyIdentifiers: true,
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []);
  return [...new Set(packages)].sort().map((path) => noticeOf(resolve(root, path)));
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8'));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

export async function bundleForBrowsers(root, modules, output, entries) {
  const vendor = join(modules, 'vendor');
  const notices = await bundleCryptography(root, vendor);
  const standIns = new Map(Object.entries(STAND_INS).map((pair) => pair.map((file) => join(modules, file))));
  function resolveId(id, importer) {
    if (/^(noise-handshake|sodium-universal)$/.test(id)) return join(vendor, `${id}.js`);
    if (id === 'denque') return join(modules, 'browser/queue.js');
    if (LISTENING.includes(id) && ['host', 'connection'].some((folder) => dirname(importer) === join(modules, folder)))
      return join(modules, 'browser/no-listening.js');
    return (importer && standIns.get(resolve(importer, '..', id))) ?? null;
  }
  const bundle = await rollup({
    input: [...new Set(entries)].map((entry) => join(modules, entry)),
    external: EXTERNAL,
    // As the package.json below tells bundlers, which warn of an import that is there for its effects alone.
    treeshake: { moduleSideEffects: false },
    plugins: [{ name: 'vendor', resolveId }],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: output,
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: modules,
  });
  await bundle.close();
  writeFileSync(join(output, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
  writeFileSync(join(output, 'vendor/LICENSES.txt'), notices.join('\n\n'));
}
