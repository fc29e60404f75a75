import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { namespace, scratchFolder } from './support/namespaces.js';

const ROUNDS = 20;
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test.for(['batched', 'dgram'])('on %s, terminating a busy worker neither aborts nor leaks the port', async (socket) => {
  // A worker does not inherit the loader for TypeScript.
  const folder = scratchFolder();
  const outfile = join(folder, 'rooms.mjs');
  symlinkSync(path('../../node_modules'), join(folder, 'node_modules'));
  buildSync({
    entryPoints: [path('programs/rooms.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });

  // In a namespace, no other program can take the port between two rooms.
  const rooms = (await namespace()).start([process.execPath, outfile, socket, `${ROUNDS}`]);
  const { answers, descriptors } = JSON.parse(await rooms.line(50_000));
  expect(answers).toEqual(Array.from({ length: ROUNDS }, (_, round) => `${round} on ${socket}`));
  // The last client's socket may still be closing.
  expect(descriptors.at(-1)).toBeLessThanOrEqual(descriptors[1] + 2);
  expect(await rooms.exited, rooms.log()).toBe(0);
});
