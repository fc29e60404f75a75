import { Guarantee } from 'leviathan-net';
import { expect, test } from 'vitest';
import { FrameType } from '../../src/wire/frames.js';
import { CLIENT } from '../support/pair.js';
import { longestGap, stream, Update, watch } from '../support/players.js';
import { loggedPair } from '../support/wire-log.js';

const pingsIn = (log) => log.sent.filter(({ frames }) => frames.some(({ type }) => type === FrameType.Ping)).length;

/** A client that has received a stream for 20 updates, and sends only acks. */
async function watching(hz, link) {
  const made = await loggedPair({ link });
  const arrivals = watch(made.network, made.client);
  const stop = stream(made.network, made.server, { hz, guarantee: Guarantee.None });
  // It ends between two updates, when no ack is on its way that could show a new port.
  await made.network.advance((20.95 * 1000) / hz);
  return { ...made, arrivals, stop };
}

test.each([
  [20, 1000],
  [2, 2000],
])('a client that only watches at %i Hz sees again within %i ms of a new NAT port', async (hz, limitMs) => {
  const { network, server, arrivals } = await watching(hz, { delayMs: 5 });
  const from = network.now();
  network.changeAddress(CLIENT, { host: CLIENT.host, port: 6001 });
  await network.advance(8000);
  const times = arrivals.map(({ at }) => at);
  expect(server.remoteAddress.port).toBe(6001);
  expect(longestGap(times, from, network.now())).toBeLessThan(limitMs);
});

test.each([20, 2])('a stream of %i Hz that ends draws one ping', async (hz) => {
  const { network, clientLog, stop } = await watching(hz);
  stop();
  // Less than the time to the next keep-alive.
  await network.advance(5000);
  expect(pingsIn(clientLog)).toBe(1);
});

test.each([
  [60, 0],
  [20, 60],
  [2, 0],
  [2, 60],
])('a steady stream of %i Hz with %i ms of jitter draws no ping', async (hz, jitterMs) => {
  const { network, clientLog, arrivals } = await watching(hz, { delayMs: 20, jitterMs });
  await network.advance(15_000);
  expect(arrivals.length).toBeGreaterThan(15 * hz);
  expect(pingsIn(clientLog)).toBe(0);
});

test('a few messages are no stream, and draw no ping when they end', async () => {
  const { network, client, server, clientLog } = await loggedPair();
  const arrivals = watch(network, client);
  for (let i = 0; i < 3; i++) {
    server.send(Update, new Uint8Array(8));
    await network.advance(50);
  }
  await network.advance(4000);
  expect(arrivals).toHaveLength(3);
  expect(pingsIn(clientLog)).toBe(0);
});

test("a server does not ping when a client's stream ends", async () => {
  const { network, client, server, serverLog } = await loggedPair();
  const arrivals = watch(network, server);
  const stop = stream(network, client, { hz: 20 });
  await network.advance(1000);
  stop();
  await network.advance(4000);
  expect(arrivals.length).toBeGreaterThanOrEqual(20);
  expect(pingsIn(serverLog)).toBe(0);
});
