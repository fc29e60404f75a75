import { type ChildProcess, spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { emptyApp, node, packedProject, read, root, run, write } from './workspace.js';

const section = /^## Walkthrough\n(.*?)^## /ms.exec(read('docs/services.md'))?.[1] ?? '';
const running: ChildProcess[] = [];

async function stopAll() {
  const alive = running.splice(0).filter((child) => child.exitCode === null);
  await Promise.all(alive.map((child) => child.kill('SIGINT') && once(child, 'exit')));
}
afterAll(stopAll);

async function freePorts(count: number) {
  const sockets = Array.from({ length: count }, () => createSocket('udp4').bind(0, '127.0.0.1'));
  await Promise.all(sockets.map((socket) => once(socket, 'listening')));
  const ports = sockets.map((socket) => String(socket.address().port));
  await Promise.all(sockets.map((socket) => once(socket.close(), 'close')));
  return ports;
}

/** Stands in for the registry: this package comes from its tarball, and the others from the installed tools. */
function install(app: string, names: string[]) {
  if (names.includes('leviathan-net'))
    run(app, 'npm', 'install', '--offline', '--no-audit', '--no-fund', packedProject());
  for (const name of names) {
    const path = join(app, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) symlinkSync(join(root, 'node_modules', name), path, 'junction');
  }
}

/** The arguments for Node that do what `npx` would. */
function npx(app: string, [command, ...args]: string[]) {
  // Without the launcher's child process, so that a signal reaches the program.
  if (command === 'tsx') return ['--import', 'tsx', ...args];
  const folder = join(app, 'node_modules', command === 'tsc' ? 'typescript' : command);
  return [join(folder, JSON.parse(read('package.json', folder)).bin[command]), ...args];
}

function startAndAwaitOutput(app: string, args: string[]) {
  const child = spawn(process.execPath, args, { cwd: app, stdio: ['ignore', 'pipe', 'pipe'] });
  running.push(child);
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  return new Promise((resolve, reject) => {
    child.stdout.on('data', resolve);
    child.on('close', () => reject(new Error(`${args.join(' ')} has ended: ${errors}`)));
  });
}

test('a new user gets from a .proto to a replayed test by the manual alone', { timeout: 400_000 }, async () => {
  const app = emptyApp();
  const [server, relay] = await freePorts(2);
  const page = section.replace(/\b777[78]\b/g, (port) => (port === '7777' ? server : relay));
  const printed: Record<string, string> = {};

  for (const [step, language, title, code] of page.matchAll(/^```(\w+)(?: title="(.*?)")?\n(.*?)^```$|Ctrl-C/gms)) {
    if (step === 'Ctrl-C') await stopAll();
    else if (language !== 'sh') write(app, title ?? /^\/\/ (\S+)/.exec(code)?.[1], code);
    else {
      for (const line of code.trim().split('\n')) {
        const [program, ...args] = line.replace(/\s*#.*/, '').split(' ');
        const names = args.slice(1).filter((word) => !word.startsWith('-'));
        if (program === 'npm' && args[0] === 'install') install(app, names);
        else if (program === 'npm') run(app, program, ...args);
        else if (line.endsWith('# keeps running')) await startAndAwaitOutput(app, npx(app, args));
        else printed[args.slice(0, 2).join(' ')] = node(app, ...npx(app, args));
      }
    }
  }

  expect(printed['tsx client.ts']).toBe('seat 1\n3\n2\n1\n');
  expect(printed['leviathan-net trace']).toMatch(/game\.Game\.Join.*Ada/);
  expect(printed['vitest run']).toContain('1 passed');
  write(app, 'game.ts', read('game.ts', app).replace('players.push(name)', '7'));
  expect(() => node(app, ...npx(app, ['vitest', 'run']))).toThrow(/game\.Game\.Join/);
});
