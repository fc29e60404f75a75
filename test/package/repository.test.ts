import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { VENDORED } from '../../scripts/node/cryptography.js';
import { read, root } from './workspace.js';

/** Each may import from those before it. */
const LAYERS = [
  'common',
  'wire',
  'carriers',
  'security',
  'reliability',
  'messages',
  'transport',
  'codec',
  'rpc',
  'handshake',
  'connection',
  'host',
  'reconnect',
];
const NETWORKS = ['node', 'browser', 'simulator'];
const BUILT_ON_TOP = ['trace', 'testing', 'services', 'state', 'gateway', 'fleet', 'cli'];

const filesIn = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/'));

/** Every import in src/, from a folder of src/ to another or to a package. */
const imports = filesIn('src')
  .filter((file) => /\.[jt]s$/.test(file))
  .flatMap((file) =>
    [...read(file).matchAll(/^(?!\s*(?:\/?\*|\/\/)).*\b(?:from |import |import\(|require\()['"]([^'"]+)['"]/gm)].map(
      ([, name]) => ({
        file,
        from: file.split('/')[1],
        to: name.startsWith('.') ? posix.join(file, '..', name).split('/')[1] : undefined,
        name,
      }),
    ),
  );

test('every folder of src/ has a place in the layers', () => {
  const folders = readdirSync(join(root, 'src')).filter((name) => name !== 'index.ts');
  expect([...LAYERS, ...NETWORKS, ...BUILT_ON_TOP]).toEqual(expect.arrayContaining(folders));
});

test('a layer of the protocol imports only from the layers before it', () => {
  const inner = imports.filter(({ from, to }) => LAYERS.includes(from) && to !== undefined);
  expect(inner.length).toBeGreaterThan(0);
  expect(inner.filter(({ from, to }) => !LAYERS.slice(0, LAYERS.indexOf(from) + 1).includes(to))).toEqual([]);
});

test('the protocol imports declared dependencies only, and nothing of Node', () => {
  const dependencies = { ...JSON.parse(read('package.json')).dependencies, ...VENDORED };
  const outer = imports.filter(({ from, to }) => LAYERS.includes(from) && to === undefined);
  const used = outer.filter(({ file }) => !file.endsWith('.generated.d.ts'));
  expect(used.length).toBeGreaterThan(0);
  expect(used.filter(({ name }) => !(/^(@[^/]+\/)?[^/]+/.exec(name)[0] in dependencies))).toEqual([]);
});

test('the main entry point and the networks do not import the parts built on them', () => {
  const below = imports.filter(({ from }) => from === 'index.ts' || NETWORKS.includes(from));
  expect(below.filter(({ to }) => BUILT_ON_TOP.includes(to))).toEqual([]);
});

test.each(['package-lock.json', 'bench/package-lock.json'])('%s names no registry', (file) => {
  const { packages } = JSON.parse(read(file));
  expect(Object.keys(packages).filter((path) => 'resolved' in packages[path])).toEqual([]);
});
