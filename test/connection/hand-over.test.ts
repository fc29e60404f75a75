import { expect, test } from 'vitest';
import { collect, fromClient, Note, range } from '../scenarios/support.js';
import { pair } from '../support/pair.js';

const ONE_HANDLER = { server: { maxRunningHandlers: 1 } };

test('a graceful close hands over the acknowledged messages that wait for a free handler', async () => {
  const { network, host, client, server } = await pair(ONE_HANDLER);
  const started = [];
  host.handle(Note, (value) => network.sleep(100 * started.push(value)));
  await network.run(Promise.all(range(5).map((i) => client.sendTracked(Note, `${i}`))));
  await network.run(server.close(), { limitMs: 1200 });
  expect([started.length, server.stats.dropped.undispatched]).toEqual([5, 0]);
});

test('a graceful close waits for the message that an acknowledged one is ordered behind', async () => {
  const { network, host, client, server } = await pair();
  const lengths = collect(host, Note, ({ length }) => length);
  const stop = network.intercept((sent) => (fromClient(sent) && sent.bytes.length > 900 ? 'drop' : undefined));
  client.send(Note, 'x'.repeat(1000));
  await network.advance(1);
  expect(await network.run(client.sendTracked(Note, 'y'))).toBe(true);
  const closing = server.close();
  await network.advance(50);
  stop();
  await network.run(closing, { limitMs: 1000 });
  expect(lengths).toEqual([1000, 1]);
});

test('a graceful close waits for a game loop that goes on polling', async () => {
  const { network, host, client, server } = await pair({ server: { dispatch: 'manual', maxRunningHandlers: 1 } });
  const started = [];
  host.handle(Note, (value) => started.push(value) && network.sleep(1500));
  await network.run(Promise.all(range(3).map((i) => client.sendTracked(Note, `${i}`))));
  const closing = host.close();
  while (!host.isClosed) await network.advance(50).then(() => host.poll());
  await closing;
  expect([started, server.stats.dropped.undispatched]).toEqual([['0', '1', '2'], 0]);
});

test.each([
  ['a pause', 'auto', 100],
  ['a game that polls no more', 'manual', 1100],
])('a close does not wait out its timeout for %s', async (_, dispatch, limitMs) => {
  const { network, client, server } = await pair({ server: { dispatch } });
  if (dispatch === 'auto') server.pause();
  await network.run(client.sendTracked(Note, ''));
  await network.run(server.close(), { limitMs });
  expect(server.stats.dropped.undispatched).toBe(1);
});

test.each([
  ['handlers wait for the close', (server) => server.handle(Note, () => server.closed), 2],
  ['it is paused', (server) => server.pause(), 3],
])("the peer's close ends within a minute though %s", async (_, block, undispatched) => {
  const { network, host, client, server } = await pair(ONE_HANDLER);
  block(server);
  for (const _ of range(3)) client.send(Note, '');
  await network.run(client.close());
  expect(await network.run(server.closed, { limitMs: 60_000 })).toMatchObject({ cause: 'remote' });
  expect([server.stats.dropped.undispatched, host.connections.size]).toEqual([undispatched, 0]);
});

test('slow handlers get all that the peer sent before its close, however long they take together', async () => {
  const { network, host, client, server } = await pair(ONE_HANDLER);
  let started = 0;
  host.handle(Note, () => network.sleep(++started && 40_000));
  for (const _ of range(5)) client.send(Note, '');
  await network.run(client.close());
  await network.run(server.closed);
  expect(started).toBe(5);
});

test('a close waits through a gap of seconds while the game polls', async () => {
  const { network, host, client } = await pair({ server: { dispatch: 'manual' } });
  const lengths = [];
  host.handle(Note, ({ length }) => lengths.push(length));
  const stop = network.intercept((datagram) =>
    fromClient(datagram) && datagram.bytes.length > 900 ? 'drop' : undefined,
  );
  client.send(Note, 'x'.repeat(1000));
  await network.advance(1);
  await network.run(client.sendTracked(Note, 'y'));
  network.setTimer(stop, 1500);
  void host.close();
  while (!host.isClosed) await network.advance(16).then(() => host.poll());
  expect(lengths).toEqual([1000, 1]);
});
