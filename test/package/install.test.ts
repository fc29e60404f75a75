import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import {
  copySources,
  emptyApp,
  entryPoints,
  node,
  packedProject,
  read,
  root,
  run,
  temporaryFolder,
  tool,
  write,
} from './workspace.js';

const SETUP_MS = 300_000;
const QUIET = ['--no-audit', '--no-fund'];

// Later releases of Node 20 can `require` an ES module. Earlier ones cannot, so the package must not need it.
const OLD_NODE = ['--no-experimental-require-module'].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));

let tarball: string;
beforeAll(() => {
  tarball = packedProject();
}, SETUP_MS);

function gitUrl() {
  const repository = copySources();
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '-qm', 'Copy');
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  { source: 'the tarball', args: () => ['--offline', tarball] },
  // npm installs the build tools in its clone, from the cache that `npm ci` filled.
  { source: 'a git URL', args: () => ['--prefer-offline', gitUrl()] },
])('installed from $source', ({ args }) => {
  let app: string;
  const typeCheck = (flags: string, ...files: string[]) =>
    tool(app, 'typescript', ...`--strict --target es2022 ${flags}`.split(' '), ...files);

  beforeAll(() => {
    app = emptyApp();
    run(app, 'npm', 'install', ...QUIET, ...args());
    const imports = entryPoints.map(({ name }, index) => `export type * as entry${index} from '${name}';\n`).join('');
    for (const file of ['call.mts', 'call.cts']) write(app, file, imports + read('test/package/call.sample.ts'));
  }, SETUP_MS);

  test.each([
    { style: 'import', source: 'call.mts', output: 'call.mjs' },
    { style: 'require', source: 'call.cts', output: 'call.cjs' },
  ])('makes a typed call by $style', ({ source, output }) => {
    expect(typeCheck('--module node16', source)).toBe('');
    expect(node(app, ...OLD_NODE, output)).toBe('5 empty\n');
  });

  test('has types under bundler resolution', () => {
    const flags = '--module esnext --moduleResolution bundler --noEmit';
    expect(typeCheck(flags, 'call.mts')).toBe('');
    expect(typeCheck(`${flags} --customConditions browser`, 'call.mts')).toBe('');
  });

  test('gives import and require the same objects, and one NetError to all entry points', () => {
    const script = `(async () => {
      for (const name of ${JSON.stringify(entryPoints.map(({ name }) => name))}) {
        const imported = await import(name);
        for (const [key, value] of Object.entries(require(name))) assert.equal(imported[key], value, key);
      }
      const { SimulatedNetwork } = await import('leviathan-net/testing');
      assert.throws(() => new SimulatedNetwork({ unknown: 1 }), require('leviathan-net').NetError);
      console.log('same');
    })()`;
    expect(node(app, ...OLD_NODE, '--eval', script)).toBe('same\n');
  });

  test('holds only what users need', () => {
    const files = readdirSync(join(app, 'node_modules/leviathan-net'));
    expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json', 'proto']);
  });
});

describe('installed from the tarball, without the optional peers', () => {
  let app: string;
  beforeAll(() => {
    app = emptyApp();
    run(app, 'npm', 'install', ...QUIET, '--offline', tarball);
    write(app, 'index.html', '<script type="module" src="/page.js"></script>');
  }, SETUP_MS);

  function esbuild(settings = {}) {
    const options = { absWorkingDir: app, entryPoints: ['page.js'], bundle: true, minify: true, write: false };
    const { outputFiles, warnings } = buildSync({ ...options, ...settings });
    expect(warnings).toEqual([]);
    return outputFiles[0].text;
  }

  const BUNDLERS = {
    esbuild,
    // Conditions of the user's own replace `module`.
    'esbuild with conditions': () => esbuild({ conditions: ['production'] }),
    async webpack() {
      const options = { context: app, entry: './page.js', mode: 'production', performance: false };
      const stats = await promisify(webpack)({ ...options, output: { path: join(app, 'packed') } });
      expect(stats.toJson('errors-warnings')).toMatchObject({ errors: [], warnings: [] });
      return read('packed/main.js', app);
    },
    vite() {
      tool(app, 'vite', 'build');
      const files = readdirSync(join(app, 'dist/assets'));
      expect(files).toHaveLength(1);
      return read(`dist/assets/${files[0]}`, app);
    },
  };

  const LOADS = {
    import: "import * as net from 'leviathan-net/browser';",
    require: "const net = require('leviathan-net/browser');",
  };
  const CASES = Object.keys(BUNDLERS).flatMap((name) => Object.keys(LOADS).map((style) => [name, style]));

  test.each(CASES)('%s bundles all of leviathan-net/browser by %s in at most 100 KB gzipped', async (name, style) => {
    write(app, 'page.js', `${LOADS[style]} globalThis.net = net;`);
    const code = await BUNDLERS[name]();
    expect(code).toContain('RTCPeerConnection');
    expect(code).not.toContain('getBuiltinModule');
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(100_000);
  });

  test.each(CASES)('%s gives the three entry points one core, with one loaded by %s', async (name, style) => {
    const page = `${LOADS[style]}
      import { NetError } from 'leviathan-net';
      import { queryServer } from 'leviathan-net/services';
      queryServer('127.0.0.1:1').catch((error) =>
        console.log(NetError === net.NetError, error instanceof NetError, error.message));`;
    write(app, 'page.js', page);
    const code = await BUNDLERS[name]();
    // Vite's preload polyfill wants a document.
    write(
      app,
      'bundle.mjs',
      `globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };${code}`,
    );
    const printed = node(app, '--disallow-code-generation-from-strings', 'bundle.mjs');
    expect(printed).toMatch(/^true true .*no UDP socket/);
  });

  const SERVER = `import { connect, listen } from 'leviathan-net';
    import * as fleet from 'leviathan-net/fleet';
    import * as gateway from 'leviathan-net/gateway';
    globalThis.kept = [fleet, gateway];
    listen({ host: '127.0.0.1' }).then(async (host) => {
      const connection = await connect(host.address);
      console.log(host.stats.cryptography, connection.stats.cryptography);
      await host.close();
    });`;

  test.each(['cjs', 'esm'])('a server that is bundled as %s runs without node_modules', (format) => {
    write(app, 'server.mjs', SERVER);
    const outfile = join(temporaryFolder(), format === 'cjs' ? 'server.cjs' : 'server.mjs');
    buildSync({ absWorkingDir: app, entryPoints: ['server.mjs'], outfile, bundle: true, platform: 'node', format });
    expect(node(join(outfile, '..'), outfile)).toBe('javascript javascript\n');
  });

  test("libsodium's binary is used if it loads, and done without if not", () => {
    write(app, 'server.mjs', SERVER);
    expect(node(app, 'server.mjs')).toBe('native native\n');
    const copy = temporaryFolder();
    cpSync(app, copy, { recursive: true });
    rmSync(join(copy, 'node_modules/sodium-native/prebuilds'), { recursive: true });
    expect(node(copy, 'server.mjs')).toBe('javascript javascript\n');
  });

  test('the gateway says what to install, and WebSocket alone needs only ws', () => {
    const attach = (options: string) => {
      const script = `require('leviathan-net').listen({ host: '127.0.0.1' }).then((host) =>
        require('leviathan-net/gateway').attachGateway(host, http.createServer(), ${options})
          .then(() => console.log('attached'), (error) => console.log(error.message)).finally(() => host.close()))`;
      return node(app, '--eval', script);
    };
    expect(attach('{}')).toContain('"npm install ws"');
    cpSync(join(root, 'node_modules/ws'), join(app, 'node_modules/ws'), { recursive: true });
    expect(attach('{}')).toContain('"npm install node-datachannel"');
    expect(attach('{ webrtc: false }')).toBe('attached\n');
  });
});

test('publint finds nothing', () => {
  expect(tool('.', 'publint', 'run', tarball, '--strict', '--level', 'warning')).toContain('All good');
});

test('arethetypeswrong finds nothing', () => {
  expect(tool('.', '@arethetypeswrong/cli', tarball, '--no-definitely-typed')).toContain('No problems found');
});
