import { expect, test } from 'vitest';
import { failureOf } from '../support/pair.js';
import { Echo, lobby, Note } from './nat-world.js';

const greet = (one) => one.room.on('join', (peer) => peer.send(Note, 'hello', { channel: 1 }));

test('five peers form a full mesh that needs no relaying, with a late joiner and a leaver', async () => {
  const { network, meshed, relay } = await lobby();
  const all = [await meshed(), await meshed(), await meshed(), await meshed()];
  await network.advance(30_000);
  all.push(await meshed());
  for (const one of all) {
    const peers = await network.run(one.room.waitForPeers(4));
    const replies = await network.run(Promise.all(peers.map((peer) => peer.request(Echo, 'hi'))));
    expect(replies).toEqual(Array(4).fill(`hi from ${one.id}`));
  }
  const leaver = all.pop();
  for (const peer of leaver.room.peers.values()) peer.send(Note, 'bye');
  await network.run(leaver.room.leave());
  await network.advance(1000);
  for (const one of all) {
    expect([one.events.slice(3), one.notes, one.host.connections.size]).toEqual([
      ['direct 5', 'leave 5'],
      [[5, 'bye']],
      4,
    ]);
  }
  expect([relay.stats.forwarded, leaver.host.connections.size]).toEqual([0, 1]);
});

test('a pair that cannot punch uses the relay behind the same interface', async () => {
  const { network, meshed } = await lobby();
  network.partition('10.0.1.2', '10.0.2.2');
  const [a, b, c] = [await meshed(), await meshed(), await meshed()];
  await network.run(Promise.all([a, b, c].map(({ room }) => room.waitForPeers(2))));
  expect([a.events, b.events]).toEqual([
    ['direct 3', 'relayed 2'],
    ['direct 3', 'relayed 1'],
  ]);
  expect(await network.run(a.room.peers.get(b.id).request(Echo, 'hi'))).toBe('hi from 1');
});

test('on a bad link both sides agree on the way, and a first message is never lost', async () => {
  const ways = new Set();
  for (let seed = 1; seed <= 30; seed++) {
    const { network, meshed } = await lobby({ seed, link: { delayMs: 20, jitterMs: 15, loss: 0.2 } });
    const a = await meshed({ punchTimeoutMs: 400 });
    greet(a);
    const b = await meshed({ punchTimeoutMs: 400 });
    greet(b);
    await network.advance(12_000);
    const way = a.events[0].split(' ')[0];
    ways.add(way);
    expect([seed, a.events, b.events]).toEqual([seed, [`${way} 2`], [`${way} 1`]]);
    expect([seed, a.notes, b.notes]).toEqual([seed, [[2, 'hello']], [[1, 'hello']]]);
    expect(a.host.connections.size).toBe(way === 'direct' ? 2 : 1);
  }
  expect(ways.size).toBe(2);
});

test.each([
  ['has no introducer', false],
  ['vetoes the introduction', { allow: () => false }],
])('when the server %s, both sides relay at once', async (_, introducer) => {
  const { network, meshed } = await lobby({ introducer });
  const [a, b] = [await meshed(), await meshed()];
  await network.advance(500);
  expect([a.events, b.events]).toEqual([['relayed 2'], ['relayed 1']]);
});

test('a client that only relays is a peer of the mesh too', async () => {
  const { network, meshed, relayed } = await lobby();
  const plain = await relayed();
  const all = [await meshed(), await meshed(), await meshed()];
  await network.advance(11_000);
  for (const one of all) expect(one.events).toContain(`relayed ${plain.id}`);
});

test('when a direct path dies, the peer leaves and comes back relayed', async () => {
  const { network, meshed } = await lobby();
  const [a, b] = [await meshed(), await meshed()];
  await network.advance(1000);
  network.partition(a.ip, b.ip);
  await network.advance(25_000);
  expect(a.events).toEqual(['direct 2', 'leave 2', 'relayed 2']);
  expect(b.events).toEqual(['direct 1', 'leave 1', 'relayed 1']);
  expect(await network.run(b.room.peers.get(a.id).request(Echo, 'hi'))).toBe('hi from 2');
});

test('handlers can come and go after a direct peer has joined', async () => {
  const { network, meshed } = await lobby();
  const [a, b] = [await meshed(), await meshed()];
  const [peer] = await network.run(a.room.waitForPeers(1));
  const remove = b.room.handle(Echo, () => 'new');
  expect(await network.run(peer.request(Echo, ''))).toBe('new');
  remove();
  expect((await network.run(failureOf(peer.request(Echo, '')))).code).toBe('unimplemented');
});

test('losing the server ends the room and its direct connections', async () => {
  const { network, meshed } = await lobby();
  const [a, b] = [await meshed(), await meshed()];
  await network.advance(1000);
  const waiting = failureOf(a.room.waitForPeers(2));
  a.server.abort();
  await network.advance(1000);
  expect([(await waiting).code, a.host.connections.size, b.events]).toEqual(['closed', 0, ['direct 1', 'leave 1']]);
});

test("a direct message that overtakes the server's verdict comes after the join", async () => {
  const { network, meshed } = await lobby();
  network.setLink({ delayMs: 300 }, { from: '10.0.0.1', to: '10.0.2.2' });
  const a = await meshed();
  greet(a);
  const b = await meshed();
  b.room.handle(Note, (note) => b.events.push(note));
  await network.advance(5000);
  expect(b.events).toEqual(['direct 1', 'hello']);
});
