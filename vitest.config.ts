import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const files = ['test', 'examples']
  .flatMap((folder) => readdirSync(path(folder), { recursive: true }).map((file) => `${folder}/${file}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.test.ts') && !file.includes('/node_modules/'));

/** These only read the repository. The rest of their folder builds, packs or installs it. */
const READ_ONLY = ['test/package/links.test.ts', 'test/package/repository.test.ts'];

function suiteOf(file: string): string {
  if (file.startsWith('test/system/')) return 'system';
  if (file.startsWith('test/package/') && !READ_ONLY.includes(file)) return 'package';
  return 'default';
}

/** Every test file is in exactly one suite. */
export const filesOf = (suite: string): string[] => files.filter((file) => suiteOf(file) === suite);

/** Signs that a file patches modules or globals, measures the heap, or imports a module that registers a hook. */
const NEEDS_OWN_PROCESS =
  /\bvi\s*\.(mock|doMock|spyOn|stub\w+|useFakeTimers)\(|\bglobalThis\b|\b(liveBytes|memoryUsage)\b|\/(soak|memory|workspace)\.js/;
const needsOwnProcess = (file: string): boolean => NEEDS_OWN_PROCESS.test(readFileSync(path(file), 'utf8'));

export const resolve = {
  alias: [
    { find: /^leviathan-net$/, replacement: path('src/index.ts') },
    { find: /^leviathan-net\/(\w+)$/, replacement: path('src/$1/index.ts') },
  ],
};

export const settings = { maxWorkers: '100%', testTimeout: 120_000, execArgv: ['--expose-gc'] };

// Starting a process, loading the library and warming it up costs more than most files' tests, so they share processes.
const project = (name: string, isolate: boolean) => ({
  resolve,
  test: { ...settings, name, isolate, include: filesOf('default').filter((file) => needsOwnProcess(file) === isolate) },
});

export default defineConfig({ test: { projects: [project('shared', false), project('isolated', true)] } });
