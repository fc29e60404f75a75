import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { describeBatched } from '../node/sockets.js';
import { emptyApp, packedProject, read, root, run, temporaryFolder, write } from './workspace.js';

const BATCHED = { unset: 'batched batched', auto: 'batched batched', dgram: 'dgram dgram', batched: 'batched batched' };

const fallBack = (why) => ({
  unset: 'dgram dgram',
  auto: 'dgram dgram',
  dgram: 'dgram dgram',
  batched: expect.stringMatching(`^unavailable: socket: 'batched' cannot be used, since ${why}: leave the option out$`),
});
const NOT_FOUND = fallBack("the package koffi does not load \\(Cannot find (package|module) 'koffi'.*\\)");

/** What the sample prints. It must end by itself, and say nothing else. */
function outcomesIn(cwd, file = 'server.mjs') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], { cwd, encoding: 'utf8', timeout: 60_000 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

describeBatched("in a user's project", () => {
  let tarball: string;
  let whole: string;

  function install(...flags) {
    const app = emptyApp();
    run(app, 'npm', 'install', '--no-audit', '--no-fund', '--offline', ...flags, tarball);
    write(app, 'server.mjs', read('test/package/socket-choice.sample.ts'));
    return app;
  }

  function copyOfWhole() {
    const app = temporaryFolder();
    cpSync(whole, app, { recursive: true });
    return app;
  }

  beforeAll(() => {
    tarball = packedProject();
    whole = install();
  }, 300_000);

  test('an ordinary install has the batched socket', () => {
    expect(outcomesIn(whole)).toEqual(BATCHED);
  });

  test('an install with --omit=optional takes node:dgram without a word', () => {
    const app = install('--omit=optional');
    expect(existsSync(join(app, 'node_modules/koffi'))).toBe(false);
    expect(outcomesIn(app)).toEqual(NOT_FOUND);
  });

  test('so does one where koffi has no binary', () => {
    const app = copyOfWhole();
    rmSync(join(app, 'node_modules/@koromix'), { recursive: true });
    expect(outcomesIn(app)).toEqual(fallBack('the package koffi does not load \\(.+\\)'));
  });

  test.for([
    ['throws as it loads', "throw new Error('broken\\nat length');", 'the package koffi does not load \\(broken\\)'],
    ['is too old', 'exports.node = {};', 'this version of koffi cannot poll a socket'],
    [
      'cannot open the C library',
      "exports.node = { poll() {} }; exports.load = () => { throw new Error('static'); };",
      'the package koffi does not load \\(static\\)',
    ],
  ])('so does one where koffi %s', ([, code, why]) => {
    const app = copyOfWhole();
    write(app, 'node_modules/koffi/package.json', '{ "name": "koffi" }');
    write(app, 'node_modules/koffi/index.js', code);
    expect(outcomesIn(app)).toEqual(fallBack(why));
  });

  test.for([
    { format: 'cjs', file: 'server.cjs' },
    { format: 'esm', file: 'server.mjs' },
  ])('a server that esbuild bundles as $format works without koffi, and uses one beside it', ({ format, file }) => {
    const folder = temporaryFolder();
    const { warnings } = buildSync({
      absWorkingDir: whole,
      entryPoints: ['server.mjs'],
      outfile: join(folder, file),
      bundle: true,
      minify: true,
      platform: 'node',
      format,
    });
    expect(warnings).toEqual([]);
    const filter = (path) => !/node_modules[\\/](koffi|@koromix|leviathan-net)/.test(path);
    cpSync(join(whole, 'node_modules'), join(folder, 'node_modules'), { recursive: true, filter });
    expect(outcomesIn(folder, file)).toEqual(NOT_FOUND);
    for (const name of ['node_modules/koffi', 'node_modules/@koromix']) {
      cpSync(join(root, name), join(folder, name), { recursive: true });
    }
    expect(outcomesIn(folder, file)).toEqual(BATCHED);
  });
});
