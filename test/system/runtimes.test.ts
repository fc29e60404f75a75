import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { builtPackage } from './browser/built-package.js';
import { namespace, scratchFolder } from './support/namespaces.js';

// docs/browsers.md names these versions.
const RUNTIMES = [
  { name: 'bun', version: '1.5.0', args: ['--no-install'] },
  { name: 'deno', version: '2.9.6', args: ['run', '--allow-all'] },
  { name: 'node', version: '26.10.0', args: [] },
];
const INSTALL_MS = 300_000;

const folder = builtPackage();
const gateway = join(folder, 'gateway.js');
const program = join(folder, 'smoke.js');

beforeAll(() => {
  const here = fileURLToPath(new URL('.', import.meta.url));
  const contents = "import '../node/real-udp.test.ts'; import { run } from 'vitest'; await run();";
  copyFileSync(join(here, 'runtimes/gateway.js'), gateway);
  buildSync({
    stdin: { contents, resolveDir: here },
    alias: { vitest: join(here, 'runtimes/vitest.js') },
    packages: 'external',
    outfile: program,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
});

/** Returns the path of the runtime's program. */
function install({ name, version }, prefix) {
  const args = ['install', '--prefix', prefix, '--no-audit', '--no-fund', `${name}@${version}`];
  execFileSync('npm', args, { cwd: prefix, timeout: INSTALL_MS });
  return join(prefix, 'node_modules/.bin', name);
}

test.each(RUNTIMES)(
  'the real-socket test passes on $name $version, which then exits by itself, and its gateway takes a page',
  async ({ name, version, args }) => {
    const prefix = scratchFolder();
    const [machine, runtime] = [await namespace(), install({ name, version }, prefix)];
    expect(machine.run([runtime, '--version'])).toContain(version);

    const env = { DENO_DIR: prefix, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const child = machine.start([runtime, ...args, program], { env });
    expect(await child.json()).toEqual({ passed: 7, failed: [] });
    expect(await child.exited).toBe(0);

    expect(await machine.start([runtime, ...args, gateway], { env }).line()).toBe('websocket');
  },
  INSTALL_MS + 60_000,
);

test(
  'a server that Bun has compiled takes a page without node_modules',
  async () => {
    const [bun, release] = [install(RUNTIMES[0], scratchFolder()), scratchFolder()];
    const server = join(release, 'server');
    execFileSync(bun, ['build', '--compile', gateway, '--outfile', server], { cwd: release, stdio: 'pipe' });
    const machine = await namespace();
    const child = machine.start(['env', '--chdir', release, server], { env: { DO_NOT_TRACK: '1' } });
    expect(await child.line()).toBe('websocket');
  },
  INSTALL_MS + 60_000,
);
