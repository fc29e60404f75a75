import { expect, test } from 'vitest';
import { collect, Data, fromClient, KIB, Note, range } from '../scenarios/support.js';
import { pair } from '../support/pair.js';

test.each([false, true])('a message that never gets through ends the connection (others do: %s)', async (chatters) => {
  const { network, host, client, server } = await pair();
  const notes = collect(host, Note);
  network.setLink({ delayMs: 20, mtu: 400 });
  const tracked = client.sendTracked(Data, new Uint8Array(2000), { channel: 1 });
  if (chatters) for (const i of range(300)) network.setTimer(() => server.send(Note, ''), 200 * i);
  client.handle(Note, () => client.send(Note, ''));
  const info = await network.run(client.closed, { limitMs: 120_000 });
  expect([info.cause, info.code, await tracked]).toEqual(['timeout', 'no-progress', false]);
  expect(await network.run(server.closed)).toMatchObject({ cause: 'remote', code: 'no-progress' });
  expect(notes.length > 0).toBe(chatters);
});

test('a paused receiver, heavy loss and a long outage do not', async () => {
  const options = { idleTimeoutMs: Infinity, maxMessageBytes: 16 * KIB, receiveWindowBytes: KIB };
  const { network, host, client, server } = await pair({ server: options, client: options });
  const got = collect(host, Data);
  server.pause();
  for (const _ of range(20)) client.send(Data, new Uint8Array(16 * KIB));
  await network.advance(120_000);
  server.resume();
  network.setLink({ delayMs: 20, loss: 0.4 });
  await network.advance(500);
  const heal = network.partition('10.0.0.1', '10.0.0.2');
  await network.advance(120_000);
  expect(got.length).toBeLessThan(20);
  heal();
  await network.advance(180_000);
  expect([client.state, got.length]).toEqual(['Authenticated', 20]);
});

test.each([
  [Infinity, 40_000],
  [60_000, 70_000],
])(
  'a path that is dead in one direction ends the connection, with idleTimeoutMs %d',
  async (idleTimeoutMs, limitMs) => {
    const { network, client, server } = await pair({ client: { idleTimeoutMs }, server: { idleTimeoutMs: Infinity } });
    network.intercept((datagram) => (fromClient(datagram) ? 'drop' : undefined));
    server.send(Note, 'keeps the server talking');
    const tracked = client.sendTracked(Note, '');
    await network.advance(limitMs - 11_000);
    expect(client.state).toBe('Authenticated');
    expect((await network.run(client.closed, { limitMs: 11_000 })).code).toBe('no-progress');
    expect(await tracked).toBe(false);
  },
);
