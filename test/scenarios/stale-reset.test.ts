import { generateKey, listen } from 'leviathan-net';
import { expect, test } from 'vitest';
import { CLIENT, SERVER } from '../support/pair.js';
import { ackedBy, loggedPair } from '../support/wire-log.js';
import { Echo, Note, range, watch } from './support.js';

const TWIN = { host: '10.0.0.9', port: 7777 };

/** A connection, and a second server with the same key, whose Resets are as good as those of the first. */
async function withTwin() {
  const key = generateKey();
  const made = await loggedPair({ server: { key } });
  const { network, host, client, clientLog } = made;
  host.handle(Echo, (value) => value);
  host.handle(Note, () => {});
  await listen({ port: TWIN.port, network: network.machine(TWIN.host), key });
  const sent = watch(network, ({ to }) => to.host === SERVER.host);
  const resets = [];
  network.intercept(({ from, bytes }) => {
    if (from.host !== TWIN.host) return undefined;
    resets.push(bytes);
    return 'drop';
  });

  /** Has the client get the Reset for the packet at this index of those that it has sent. */
  async function resetFor(index) {
    network.inject(sent[index].bytes, CLIENT, TWIN);
    await network.advance(1);
    expect(resets).toHaveLength(1);
    network.inject(resets.pop(), SERVER, CLIENT);
    await network.advance(1);
  }

  for (const i of range(5)) await network.run(client.request(Echo, `${i}`));
  const largestAcked = Math.max(...clientLog.received.flatMap(({ field }) => ackedBy(field)));
  const acknowledged = clientLog.sent.filter(({ number }) => number <= largestAcked).length;
  return { ...made, resetFor, acknowledged };
}

test('a Reset for a packet that is acknowledged, up to the very last, is dropped', async () => {
  const { network, client, resetFor, acknowledged } = await withTwin();
  expect(acknowledged).toBeGreaterThanOrEqual(5);
  for (const index of range(acknowledged)) await resetFor(index);
  expect([client.state, client.stats.dropped.damaged]).toEqual(['Authenticated', acknowledged]);
  expect(await network.run(client.request(Echo, 'still here'))).toBe('still here');
});

test('a Reset for the first packet that is not acknowledged ends the connection', async () => {
  const { network, client, resetFor, acknowledged } = await withTwin();
  client.send(Note, 'in flight');
  client.flush();
  await resetFor(acknowledged);
  expect(await network.run(client.closed, { limitMs: 1 })).toMatchObject({ cause: 'reset' });
});
