import { defineRequest, text } from 'leviathan-net';
import { viewWorld } from 'leviathan-net/state';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RecordWriter } from '../../src/state/update.js';
import { contentOf, Rock, range, Ship, shipAt, types, viewed } from './setup.js';

const Echo = defineRequest({ name: 'Echo', request: text, response: text });
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

describe.each([
  ['a narrow link', { link: { delayMs: 40, bytesPerSecond: 20_000, queueBytes: 40_000 } }],
  ['a narrow link with loss', { link: { delayMs: 40, bytesPerSecond: 20_000, queueBytes: 40_000, loss: 0.03 } }],
  ['a bandwidth limit', { link: { delayMs: 40 }, server: { sendBytesPerSecond: 20_000 } }],
  ['a narrow link with jitter', { link: { delayMs: 40, jitterMs: 30, bytesPerSecond: 20_000, queueBytes: 40_000 } }],
  [
    'a limit and manual dispatch',
    { link: { delayMs: 40 }, server: { sendBytesPerSecond: 20_000, dispatch: 'manual' } },
  ],
])('with five times too much for %s', (_, options) => {
  test('the important entities stay fresh, none starves, the link is used and no queue builds', async () => {
    const priority = ({ id }) => (id > 1480 ? 1e6 : id % 2);
    const { world, view, tick, server, host } = await viewed({ ...options, viewer: { priority } });
    const rocks = range(1500).map((x) => world.spawn(Rock, { x, y: 0 }));
    let count = 0;
    const move = () => [host.poll(), ++count, ...rocks.map((rock) => Object.assign(rock, { y: count }))];
    const ticksBehind = ({ id }) => count - (view.get(id)?.y ?? 0);
    await tick(200, move);
    const [important, oldest, queued, before] = [[], [], [], server.stats.bytesSent];
    for (const _ of range(400)) {
      await tick(1, move);
      important.push(...rocks.slice(1480).map(ticksBehind));
      oldest.push(Math.max(...rocks.map(ticksBehind)));
      queued.push(server.stats.sendQueueBytes - server.stats.inFlightBytes);
    }
    const figures = {
      median: quantile(important, 0.5),
      p99: quantile(important, 0.99),
      oldest: Math.max(...oldest),
      queued: Math.max(...queued),
      bytesPerSecond: (server.stats.bytesSent - before) / 20,
    };
    expect(figures.median).toBeLessThanOrEqual(3);
    expect(figures.p99).toBeLessThanOrEqual(6);
    expect(figures.oldest).toBeLessThan(60);
    expect(figures.queued).toBeLessThan(4000);
    expect(figures.bytesPerSecond).toBeGreaterThan(16_000);
  });
});

test.each([0, 0.05])(
  'a late joiner loads a large world at loss %f, while its ship and its calls stay prompt',
  async (loss) => {
    const link = { delayMs: 40, bytesPerSecond: 100_000, queueBytes: 100_000, loss };
    const { world, view, tick, host, client, server, network } = await viewed({ link });
    world.removeViewer(server);
    host.handle(Echo, (line) => line);
    for (const index of range(20_000)) world.spawn(Ship, shipAt(index % 4096, 0, { name: `ship ${index}` }));
    const own = world.spawn(Ship, shipAt(0));
    await tick(5);
    world.addViewer(server);
    const [behind, callsMs, startedAt] = [[], [], network.now()];
    while (view.entities.size < world.entities.size) {
      const sentAt = network.now();
      client.request(Echo, 'input').then(() => callsMs.push(network.now() - sentAt));
      await tick(1, () => own.x++);
      behind.push(own.x - (view.get(own.id)?.x ?? 0));
      expect(network.now() - startedAt).toBeLessThan(6000);
    }
    expect(quantile(behind, 0.95)).toBeLessThanOrEqual(6);
    expect(quantile(callsMs, 0.95)).toBeLessThan(250);
    await tick(20);
    expect(contentOf(view)).toEqual(contentOf(world));
  },
);

test('a wanderer takes under five bytes a tick at 5% loss', async () => {
  const { world, tick, server } = await viewed({ link: { delayMs: 50, loss: 0.05 } });
  const ships = range(200).map(() => world.spawn(Ship, shipAt(2000, 2000)));
  function wander(count) {
    for (const ship of ships) {
      ship.heading = ship.id + 0.05 * count;
      ship.x += 3 * Math.cos(ship.heading);
      ship.y += 3 * Math.sin(ship.heading);
    }
  }
  await tick(40, wander);
  const { bytesSent, packetsSent } = server.stats;
  await tick(200, wander);
  expect((server.stats.bytesSent - bytesSent) / 200 / 200).toBeLessThan(5);
  expect((server.stats.packetsSent - packetsSent) / 200).toBeLessThan(1.2);
});

test('a viewer that has stopped handling costs little, and is exact soon after it goes on', async () => {
  const { world, view, tick, client, server } = await viewed();
  const rocks = range(2000).map((x) => world.spawn(Rock, { x, y: 0 }));
  const move = () => rocks.map((rock) => rock.y++);
  await tick(20, move);
  client.pause();
  await tick(60, move);
  const { bytesSent } = server.stats;
  await tick(200, move);
  expect((server.stats.bytesSent - bytesSent) / 10).toBeLessThan(2000);
  client.resume();
  await tick(10);
  expect(contentOf(view)).toEqual(contentOf(world));
});

test('a route that grows longer is not taken for a queue for long', async () => {
  const { world, view, tick, network } = await viewed({ link: { delayMs: 10 } });
  const rocks = range(1500).map((x) => world.spawn(Rock, { x, y: 0 }));
  const move = () => rocks.map((rock) => rock.y++);
  await tick(40, move);
  network.setLink({ delayMs: 150 });
  await tick(200, move);
  expect(Math.max(...rocks.map(({ id, y }) => y - view.get(id).y))).toBeLessThanOrEqual(4);
});

test('viewers that see all and keep up share their updates, and one that falls behind rejoins them', async () => {
  const { world, tick, host, dial, network, view, client } = await viewed({ link: { delayMs: 20 } });
  host.on('connection', (connection) => world.addViewer(connection));
  const views = [view];
  for (const _ of range(9)) views.push(viewWorld(await network.run(dial()), { types }));
  const rocks = range(50).map((x) => world.spawn(Rock, { x, y: 0 }));
  const move = () => rocks.map((rock) => rock.y++);
  const packed = vi.spyOn(RecordWriter.prototype, 'finish');
  onTestFinished(() => packed.mockRestore());
  async function packedPerTick() {
    await tick(100, move);
    packed.mockClear();
    await tick(20, move);
    return packed.mock.calls.length / 20;
  }
  expect(await packedPerTick()).toBe(1);
  client.pause();
  world.despawn(rocks.pop());
  await tick(60, move);
  client.resume();
  expect(await packedPerTick()).toBe(1);
  for (const each of views) expect(contentOf(each)).toEqual(contentOf(world));
});

test('on a link that holds the first window for seconds, nothing is sent twice into the queue', async () => {
  const priority = ({ id }) => (id === 1 ? 1000 : 1);
  const { world, view, tick } = await viewed({ link: { delayMs: 40, bytesPerSecond: 3000 }, viewer: { priority } });
  const rocks = range(2000).map((x) => world.spawn(Rock, { x, y: 0 }));
  let ticksBehind = 0;
  await tick(240, (count) => {
    ticksBehind = Math.max(ticksBehind, count - (view.get(1)?.y ?? 0));
    for (const rock of rocks) rock.y++;
  });
  expect(ticksBehind).toBeLessThan(70);
});
