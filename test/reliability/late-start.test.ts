import { Guarantee } from 'leviathan-net';
import { expect, test } from 'vitest';
import { Update } from '../support/players.js';
import { loggedPair } from '../support/wire-log.js';

test('a message that does not fit the rest of a packet can still expire while it waits for the next', async () => {
  const { network, client, server, clientLog } = await loggedPair({ client: { sendBytesPerSecond: 2000 } });
  server.handle(Update, () => {});
  const queuedAt = network.now();
  // One fits a packet and two do not, and the limit puts a third of a second between packets.
  for (let i = 0; i < 20; i++) client.send(Update, new Uint8Array(700), { guarantee: Guarantee.None, expiresInMs: 50 });
  await network.advance(3000);
  expect(clientLog.messages.length).toBeGreaterThan(0);
  expect(clientLog.messages.length).toBeLessThan(20);
  expect(clientLog.carriers.at(-1).at - queuedAt).toBeLessThanOrEqual(50);
  expect(client.stats.sendQueueMessages).toBe(0);
});
