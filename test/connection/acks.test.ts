import { expect, test } from 'vitest';
import { collect, Note, sendApart } from '../messages/samples.js';
import { loggedPair } from '../support/wire-log.js';

test('a connection shows the acks that it is sending, until the peer is known to have them', async () => {
  const { network, client, server, clientLog, onClientPacket } = await loggedPair();
  for (const side of [client, server]) collect(side, Note);
  let count = 0;
  onClientPacket(() => (++count === 2 ? 'drop' : undefined));
  sendApart(client, [1, 2, 3], { guarantee: 'None' });
  const [first, lost, last] = clientLog.sent.slice(-3).map(({ number }) => number);
  await network.advance(21);
  expect(server.acks.sending.filter((number) => number >= first)).toEqual([first, last]);
  expect([server.acks.sending.includes(lost), client.acks.largestAcknowledged < first]).toEqual([false, true]);
  await network.run(server.sendTracked(Note, 'carries them'));
  expect([server.acks.sending.filter((number) => number <= last), client.acks.largestAcknowledged]).toEqual([[], last]);
});

test('an ack is due from the arrival of a message until a packet carries it', async () => {
  const { network, client, server } = await loggedPair();
  collect(server, Note);
  client.send(Note, 1);
  await network.advance(21);
  expect(server.acks.due).toBe(true);
  await network.advance(25);
  expect(server.acks.due).toBe(false);
});
