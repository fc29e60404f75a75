import { expect, test } from 'vitest';
import { SimulatedNetwork } from '../../src/testing/index.js';
import { at, probe } from './helpers.js';

const [SERVER, NEAR, FAR] = [at('10.0.0.1', 7777), at('10.0.0.2', 5000), at('10.0.0.3', 5000)];
/** A datagram of one byte takes 10 ms. */
const NARROW = { bytesPerSecond: 2900 };
const times = ({ heard }) => heard.map(({ atMs }) => atMs);

async function players() {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 5 } });
  for (const direction of [{ from: FAR.host }, { to: FAR.host }]) network.setLink({ delayMs: 50 }, direction);
  const [server, near, far] = await Promise.all(
    [SERVER, NEAR, FAR].map(({ host, port }) => probe(network.machine(host), port)),
  );
  return { network, server, near, far };
}

test('players queue on a shared uplink, then each has its own delay, and the way back is free', async () => {
  const { network, server, near, far } = await players();
  network.setLink({ ...NARROW, queueBytes: 87 }, { from: SERVER.host, shared: true });
  for (const [index, to] of [FAR, NEAR, FAR, NEAR].entries()) server.send(to, index);
  near.send(SERVER, 9);
  await network.advance(100);
  expect([times(far), times(near), times(server)]).toEqual([[60, 80], [25], [5]]);
  expect([far.firstBytes(), near.firstBytes()]).toEqual([[0, 2], [1]]);
  expect(network.stats).toMatchObject({ sent: 5, delivered: 4, queueDrops: 1 });
});

test("what a player's own link loses has used the uplink", async () => {
  const { network, server, near, far } = await players();
  network.setLink(NARROW, { from: SERVER.host, shared: true });
  network.setLink({ loss: 1 }, { from: SERVER.host, to: FAR.host });
  server.send(FAR, 0);
  server.send(NEAR, 1);
  await network.advance(100);
  expect([times(far), times(near)]).toEqual([[], [25]]);
});

test('a shared downlink serves datagrams as they reach it, not as they were sent', async () => {
  const { network, server, near, far } = await players();
  network.setLink(NARROW, { to: SERVER, shared: true });
  far.send(SERVER, 0);
  near.send(SERVER, 1);
  await network.advance(47);
  near.send(SERVER, 2);
  await network.advance(100);
  expect(server.firstBytes()).toEqual([1, 0, 2]);
  expect(times(server)).toEqual([15, 60, 70]);
});

test('a datagram crosses the shared links of both ends, and a hook acts on it once', async () => {
  const { network, server, near } = await players();
  network.setLink({ delayMs: 100 }, { from: SERVER.host, shared: true });
  network.setLink({ delayMs: 1000 }, { to: NEAR.host, shared: true });
  network.intercept(() => 'duplicate');
  network.intercept(() => ({ delayMs: 1 }));
  server.send(NEAR, 0);
  await network.advance(2000);
  expect(times(near)).toEqual([1106, 1106]);
});

test('a shared link keeps its queue when it is set again, and goes when every link is set', async () => {
  const { network, server, near } = await players();
  for (const bytesPerSecond of [2900, 29_000]) {
    network.setLink({ bytesPerSecond }, { from: SERVER.host, shared: true });
    server.send(NEAR, 0);
  }
  await network.advance(100);
  network.setLink('perfect');
  server.send(NEAR, 0);
  await network.advance(100);
  expect(times(near)).toEqual([15, 16, 100]);
});

test.each([
  [{ shared: true }, 'needs either from'],
  [{ shared: true, from: SERVER, to: NEAR }, 'needs either from'],
  [{ shared: 'yes', from: SERVER }, 'shared must be a boolean'],
])('%j is refused', (options, message) => {
  expect(() => new SimulatedNetwork({ seed: 1 }).setLink('lan', options as never)).toThrow(message);
});
