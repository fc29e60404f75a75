// The build for browsers: ES modules, one for the core and one for each other source file, so that a bundler keeps only
// what a page uses.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';

/** These work in any bundler as they are. A page's generated code must share protobufjs with ours. */
const EXTERNAL = ['protobufjs/minimal.js', 'fflate', 'denque'];
/** Every page needs all of these. A bundler wraps each module that a `require` reaches, so many small ones cost bytes. */
const CORE =
  /^(common|wire|carriers|security|reliability|messages|transport|codec|rpc|handshake|connection|host)\/(?!listener\/)/;

/** The cryptography needs aliases, which users should not have to set. So it ships inside, with its licences. */
export async function bundleCryptography(root, folder) {
  const sodium = join(root, 'scripts/browser/sodium.cjs');
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { 'noise-handshake': 'noise-handshake', 'sodium-universal': sodium },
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
    minifySyntax: true,
    // Otherwise each module's path stays in the code as a name.
    minifyIdentifiers: true,
    metafile: true,
  });
  return noticesOf(root, metafile);
}

export function noticesOf(root, metafile) {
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
  const resolveId = (id) => (/^(noise-handshake|sodium-universal)$/.test(id) ? join(vendor, `${id}.js`) : null);
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, join(modules, `${entry}.js`)])),
    external: EXTERNAL,
    // As the package.json below tells bundlers, which warn of an import that is there for its effects alone.
    treeshake: { moduleSideEffects: false },
    plugins: [{ name: 'vendor', resolveId }],
    // An import of a `node:` module is unresolved here, and so fails the build.
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: output,
    format: 'es',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    chunkFileNames: '[name].js',
    manualChunks(id) {
      const name = relative(modules, id).replaceAll('\\', '/').replace(/\.js$/, '');
      return CORE.test(name) ? 'core' : entries.includes(name) ? undefined : name;
    },
  });
  await bundle.close();
  writeFileSync(join(output, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
  writeFileSync(join(output, 'vendor/LICENSES.txt'), notices.join('\n\n'));
}
