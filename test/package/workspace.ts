// The package tests work on copies of the project, and need npm and git but no git history.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const read = (path: string, folder = root) => readFileSync(join(folder, path), 'utf8');

/** Every entry point as users name it, with its file in dist/. */
export const entryPoints = Object.entries(JSON.parse(read('package.json')).exports)
  .map(([path, target]) => [path, target.default ?? target])
  .filter(([, file]) => file.endsWith('.js'))
  .map(([path, file]) => ({ name: `leviathan-net${path.slice(1)}`, file }));

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
}, 60_000);

/** A folder that is removed after the test file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'leviathan-package-'));
  folders.push(folder);
  return folder;
}

export function write(folder: string, path: string, content: string) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

// A git hook's variables would point git at the real repository.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|INDEX|WORK)/.test(name)));

/** Returns what a command prints, or throws with that unless it exits with 0. */
export function run(cwd: string, command: string, ...args: string[]) {
  const shell = command === 'npm' && process.platform === 'win32';
  const result = spawnSync(command, args, { cwd, env, shell, encoding: 'utf8', timeout: 200_000 });
  if (result.status === 0 && !result.error) return result.stdout;
  throw new Error(`${command} ${args.join(' ')}: ${result.error ?? result.status}\n${result.stdout}${result.stderr}`);
}

export const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args);

/** Runs the command of a development dependency. */
export function tool(cwd: string, packageName: string, ...args: string[]) {
  const { bin } = JSON.parse(read(`node_modules/${packageName}/package.json`));
  const file = typeof bin === 'string' ? bin : Object.values<string>(bin)[0];
  return node(cwd, join(root, 'node_modules', packageName, file), ...args);
}

/** The project as a fresh clone has it. Tests build in copies, since other tests may be reading the real dist/. */
export function copySources() {
  const folder = temporaryFolder();
  const filter = (path: string) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync(root, folder, { recursive: true, filter: (path) => path === root || filter(path) });
  return folder;
}

/** A copy that shares the installed tools. */
export function copyProject() {
  const folder = copySources();
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

export function builtProject() {
  const folder = copyProject();
  run(folder, 'npm', 'run', 'build');
  return folder;
}

/** The path of the tarball that `npm pack` makes of a copy. */
export function packedProject() {
  const folder = copyProject();
  run(folder, 'npm', 'pack');
  return join(folder, `leviathan-net-${JSON.parse(read('package.json')).version}.tgz`);
}

/** A user's project. It starts with the run-time dependencies, and only those, so installing needs no registry. */
export function emptyApp() {
  const folder = temporaryFolder();
  write(folder, 'package.json', '{ "name": "app", "private": true }');
  const { packages } = JSON.parse(read('package-lock.json'));
  for (const [path, { dev }] of Object.entries<{ dev?: boolean }>(packages)) {
    if (path && !dev && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  return folder;
}

/** Copies an installed package into an app, with all that it depends on. */
export function addPackage(app: string, name: string) {
  const path = join('node_modules', name);
  if (existsSync(join(app, path))) return;
  cpSync(join(root, path), join(app, path), { recursive: true });
  const { dependencies = {} } = JSON.parse(read(join(path, 'package.json')));
  for (const other of Object.keys(dependencies)) addPackage(app, other);
}

/** An `emptyApp` with a copy of a built project as its leviathan-net. */
export function appWith(project: string) {
  const app = emptyApp();
  for (const part of ['package.json', 'dist']) {
    cpSync(join(project, part), join(app, 'node_modules/leviathan-net', part), { recursive: true });
  }
  return app;
}
