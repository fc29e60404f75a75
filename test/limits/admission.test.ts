import { expect, test } from 'vitest';
import { readOptions } from '../../src/host/read-options.js';
import { range } from '../scenarios/support.js';
import { failureOf, world } from '../support/pair.js';

// So many real handshakes would take too long, so the tests below set lower limits.
test('by default a host takes 10,000 connections and 1,024 unfinished handshakes', async () => {
  const { network } = await world();
  const { limits } = readOptions({}, { network, compressors: [] });
  expect(limits).toMatchObject({ maxConnections: 10_000, maxPendingHandshakes: 1024 });
});

test('maxConnections clients get in, and the next gets server-full until one leaves', async () => {
  const { network, host, dial } = await world({ server: { maxConnections: 100 } });
  const clients = await network.run(Promise.all(range(100).map(() => dial())));
  expect((await network.run(failureOf(dial()))).code).toBe('server-full');
  await network.run(clients[0].close());
  await network.run(dial());
  expect(host.connections.size).toBe(100);
});

test('of clients that race for the last places, exactly maxConnections get in', async () => {
  const authenticate = () => network.sleep(100).then(() => true);
  const { network, host, dial } = await world({ server: { maxConnections: 5, authenticate } });
  const results = await network.run(Promise.allSettled(range(6).map(() => dial())));
  expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['server-full']);
  expect(host.connections.size).toBe(5);
});

test('maxPendingHandshakes may be unfinished, and one that finds no place in time gets server-full', async () => {
  const verdicts = [];
  const authenticate = () => new Promise((resolve) => verdicts.push(resolve));
  const { network, host, dial } = await world({ server: { maxPendingHandshakes: 100, authenticate } });
  const dials = range(100).map(() => dial());
  await network.advance(500);
  expect([verdicts.length, host.stats.pendingHandshakes]).toEqual([100, 100]);
  expect((await network.run(failureOf(dial({ connectTimeoutMs: 1000 })))).code).toBe('server-full');
  verdicts[0](true);
  dials.push(dial());
  await network.advance(500);
  for (const admit of verdicts) admit(true);
  expect(await network.run(Promise.all(dials))).toHaveLength(101);
});
