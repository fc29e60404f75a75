import { bytes } from 'leviathan-net';
import { defineEntity, field } from 'leviathan-net/state';
import { expect, test } from 'vitest';
import { noise } from '../support/pair.js';
import { contentOf, Rock, range, viewed } from './setup.js';

const Chunk = defineEntity({ name: 'Chunk', fields: { cells: field.value(bytes) } });
const types = [Rock, Chunk];
const withChunks = (options) => viewed({ ...options, world: { types }, view: { types } });

test.each([
  [200, 2000],
  [25, 16_000],
])('%i entities of %i bytes load beside a fresh small one, and build no long queue', async (count, size) => {
  const { world, view, tick, server } = await withChunks({ link: { delayMs: 40, bytesPerSecond: 50_000 } });
  const rock = world.spawn(Rock, { x: 0, y: 0 });
  await tick(20);
  for (const seed of range(count)) world.spawn(Chunk, { cells: noise(size, seed + 1) });
  let [ticksBehind, queued] = [0, 0];
  await tick(300, () => {
    ticksBehind = Math.max(ticksBehind, rock.x++ - view.get(rock.id).x);
    queued = Math.max(queued, server.stats.sendQueueBytes);
  });
  expect(view.all(Chunk)).toHaveLength(count);
  expect(ticksBehind).toBeLessThan(10);
  expect(queued).toBeLessThan(35_000);
});

test('large entities fill a wide link', async () => {
  const { world, view, tick } = await withChunks({ link: { delayMs: 40, bytesPerSecond: 2e6 } });
  for (const seed of range(500)) world.spawn(Chunk, { cells: noise(2000, seed + 1) });
  await tick(50);
  expect(view.all(Chunk)).toHaveLength(500);
});

test.each(range(6))('a large entity goes once, though others despawn while it is resent: seed %i', async (seed) => {
  const { world, view, tick, server } = await withChunks({ seed: seed + 1, link: { delayMs: 50, loss: 0.2 } });
  const rocks = range(100).map((x) => world.spawn(Rock, { x, y: 0 }));
  await tick(40);
  const { bytesSent } = server.stats;
  const chunk = world.spawn(Chunk, { cells: noise(16_000) });
  await tick(60, () => world.despawn(rocks.pop()));
  expect(view.get(chunk.id)).toEqual({ ...chunk });
  expect(server.stats.bytesSent - bytesSent).toBeLessThan(35_000);
});

test.each(range(6))(
  'a large entity is not held to the rate of a thin stream whose route grew: seed %i',
  async (seed) => {
    const { world, view, tick, network } = await withChunks({ seed: seed + 1 });
    network.setLink({ delayMs: 50, loss: 0.05 });
    const spawn = () => world.spawn(Rock, { x: 0, y: 0 });
    await tick(40, spawn);
    const chunk = world.spawn(Chunk, { cells: noise(16_000) });
    await tick(25, spawn);
    expect(view.get(chunk.id)).toBeDefined();
  },
);

test('a closed view is not sent a large entity again and again', async () => {
  const { world, view, tick, server, network } = await withChunks();
  const chunk = world.spawn(Chunk, { cells: noise(1) });
  await tick(10);
  view.close();
  await tick(1, () => Object.assign(chunk, { cells: noise(16_000) }));
  await network.advance(3000);
  const { bytesSent } = server.stats;
  await network.advance(10_000);
  expect(server.stats.bytesSent - bytesSent).toBeLessThan(3000);
  expect(contentOf(view)).toEqual([]);
});

test.each(range(4))('a viewer that sees all stays fresh while a large entity changes: seed %i', async (seed) => {
  const { world, view, network } = await withChunks({ seed: seed + 1, link: 'wifi' });
  const [rock, chunk] = [world.spawn(Rock, { x: 0, y: 0 }), world.spawn(Chunk, { cells: noise(16_000) })];
  let ticksBehind = 0;
  for (const tick of range(1200)) {
    ticksBehind = Math.max(ticksBehind, rock.x++ - (view.get(rock.id)?.x ?? 0));
    if (tick % 60 === 59) chunk.cells = noise(16_000, tick);
    world.publish();
    await network.advance(1000 / 60);
  }
  expect(ticksBehind).toBeLessThan(20);
});
