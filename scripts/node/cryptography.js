import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { noticesOf } from '../browser/bundle.js';

/** Where the core finds the two libraries, from its own folder. */
export const VENDORED = {
  'noise-handshake': '../vendor/noise-handshake.js',
  'sodium-universal': '../vendor/sodium.js',
};

const outside = (paths) => ({
  name: 'outside',
  setup: (plugin) =>
    plugin.onResolve({ filter: /sodium/ }, ({ path }) => paths[path] && { path: paths[path], external: true }),
});

/** `noise-handshake` ships inside the package, since only so can it be given the fallback from libsodium's binary. */
export async function bundleCryptographyForNode(root, folder) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { 'noise-handshake': 'noise-handshake', sodium: join(root, 'scripts/node/sodium.cjs') },
    alias: { 'blake2b-wasm': join(root, 'scripts/browser/no-wasm.cjs') },
    plugins: [outside({ 'sodium-universal': './sodium.js', 'native-sodium': 'sodium-universal' })],
    outdir: folder,
    bundle: true,
    platform: 'node',
    preserveSymlinks: true,
    metafile: true,
  });
  writeFileSync(join(folder, 'LICENSES.txt'), noticesOf(root, metafile).join('\n\n'));
}
