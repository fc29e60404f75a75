import { bytes, defineMessage, Guarantee } from 'leviathan-net';
import { traceToMemory } from 'leviathan-net/trace';
import { expect, test } from 'vitest';
import { SeededRandom } from '../../src/simulator/seeded-random.js';
import { cli, scratch } from '../cli/run-cli.js';
import { world } from '../support/pair.js';
import { queueingCarrier } from '../support/queueing-carrier.js';

const Snapshot = defineMessage({ name: 'Snapshot', body: bytes, guarantee: Guarantee.None, ordered: false });
const Block = defineMessage({ name: 'Block', body: bytes, guarantee: Guarantee.Critical });

/** With `carrier: 'udp'` the queue is there all the same, but the sender is not told. */
async function setUp({ carrier = 'webrtc', loss = 0, seed = 1, link = {}, trace } = {}) {
  const { network, clientMachine, host, dial } = await world({ seed, link: { delayMs: 50, ...link } });
  const random = new SeededRandom(seed);
  const delays = [];
  for (const type of [Snapshot, Block])
    host.handle(type, (body) => void delays.push(network.now() - Buffer.from(body).readDoubleBE()));
  const loses = () => random.chance(loss);
  const client = await network.run(
    dial({ network: queueingCarrier(clientMachine, { roundTripMs: 100, loses, carrier }), trace }),
  );
  function send(type, size) {
    const body = Buffer.alloc(size);
    body.writeDoubleBE(network.now());
    client.send(type, body);
  }
  async function stream(size, count = 3600) {
    for (let i = 0; i < count; i++) {
      send(Snapshot, size);
      await network.advance(1000 / 60);
    }
    await network.advance(3000);
    return { arrived: delays.length / count, p99: delays.toSorted((a, b) => a - b)[Math.floor(0.99 * delays.length)] };
  }
  return { network, client, delays, send, stream };
}

test.each([1, 2, 3])(
  'snapshots that a lossy carrier cannot take are dropped and not delayed, seed %i',
  async (seed) => {
    const told = await (await setUp({ loss: 0.1, seed })).stream(1000);
    const untold = await (await setUp({ loss: 0.1, seed, carrier: 'udp' })).stream(1000);
    expect(told.p99).toBeLessThan(300);
    expect(told.arrived).toBeGreaterThan(0.6);
    expect(untold.p99).toBeGreaterThan(400);
  },
);

test('a stream that fits loses only what the link does', async () => {
  expect((await (await setUp({ loss: 0.05 })).stream(333)).arrived).toBeGreaterThan(0.93);
});

test('without loss, a burst of snapshots still waits its turn', async () => {
  const { network, delays, send } = await setUp();
  for (let i = 0; i < 60; i++) send(Snapshot, 1000);
  await network.advance(2000);
  expect(delays).toHaveLength(60);
});

test.each([
  ['a steady link', {}, {}],
  ['a link with jitter', { jitterMs: 15 }, {}],
  ['a route that grows longer', {}, { delayMs: 125 }],
])('a transfer keeps its rate on %s', async (_, first, change) => {
  const blocks = {};
  for (const carrier of ['webrtc', 'udp']) {
    const link = { delayMs: 50, bytesPerSecond: 1e6, queueBytes: 200_000, ...first };
    const { network, client, delays, send } = await setUp({ carrier, link });
    for (let tick = 0; tick < 300; tick++) {
      if (tick === 50) network.setLink({ ...link, ...change });
      while (client.stats.sendQueueBytes < 800_000) send(Block, 16_000);
      await network.advance(100);
    }
    blocks[carrier] = delays.length;
  }
  expect(blocks.webrtc).toBeGreaterThan(0.85 * blocks.udp);
});

test('a trace of a throttled sender replays', async () => {
  const trace = traceToMemory();
  const { stream } = await setUp({ loss: 0.1, trace });
  expect((await stream(1000, 600)).arrived).toBeLessThan(0.85);
  expect(await cli('trace', 'replay', scratch('throttled.jsonl', trace.dump()))).toMatchObject({ err: '', code: 0 });
});
