import { listen } from 'leviathan-net';
import { expect, test } from 'vitest';
import { CLIENT, noise, pair, SERVER, world } from '../support/pair.js';
import { collect, connectDatagram, flipped, Note, record, rewritten, totalDrops } from './helpers.js';

const SPOILERS = {
  'cut at every length': (bytes) => [...bytes.keys()].map((length) => bytes.slice(0, length)),
  'damaged at every byte': (bytes) => [...bytes.keys()].map((at) => flipped(bytes, at)),
  'with bytes added': (bytes) => [1, 16, 20_000].map((count) => Buffer.concat([bytes, noise(count)])),
};

/** A whole life of a connection between two hosts. `forge` gives what arrives just ahead of each datagram. */
async function life(forge, encryption = 'required') {
  const { network, clientMachine, host, errors } = await world({ server: { encryption } });
  const caller = await listen({ network: clientMachine, port: CLIENT.port, encryption });
  caller.on('error', (error) => errors.push(error));
  const story = { errors, notes: [collect(host), collect(caller)], wire: [] };
  let forged = 0;
  network.intercept(({ bytes, from, to, timeMs }) => {
    // A changed connection id draws a Reset, which holds no state.
    if (bytes[0] === 0xc0) return 'drop';
    story.wire.push(`${timeMs} ${Buffer.from(bytes).toString('hex')}`);
    for (const bad of forge(bytes)) {
      network.inject(bad, from, to);
      forged++;
    }
    return undefined;
  });
  host.on('connection', (connection) => connection.send(Note, 'down'));
  const client = await network.run(caller.connect(SERVER, { serverKey: host.publicKey, credentials: 'token' }));
  client.send(Note, 'up');
  await network.advance(500);
  story.closed = await network.run(client.close());
  await network.advance(1000);
  return { story, forged, drops: totalDrops(host) + totalDrops(caller) };
}

for (const encryption of ['required', 'none']) {
  test.each(Object.keys(SPOILERS))(`datagrams %s are counted and change nothing (${encryption})`, async (how) => {
    const clean = await life(() => [], encryption);
    const spoilt = await life(SPOILERS[how], encryption);
    expect(clean.story).toMatchObject({ errors: [], notes: [['up'], ['down']] });
    expect(spoilt.story).toEqual(clean.story);
    expect(spoilt.forged).toBeGreaterThan(20);
    expect(spoilt.drops - clean.drops).toBe(spoilt.forged);
  });
}

test('foreign datagrams of every first byte are counted and change nothing', async () => {
  const foreign = [Buffer.from('GET / HTTP/1.1\r\n\r\n'), new Uint8Array(1200), noise(65_507)];
  for (let first = 0; first < 256; first++) {
    for (const length of [0, 22, 23, 1199]) foreign.push(Uint8Array.of(first, ...noise(length, first)));
  }
  let seen = 0;
  const clean = await life(() => []);
  const spoilt = await life(() => (seen++ % 4 === 0 ? foreign : []));
  expect(spoilt.story).toEqual(clean.story);
  expect(spoilt.drops - clean.drops).toBe(spoilt.forged);
});

test.each([
  ['another magic', rewritten(connectDatagram(), 1, 0)],
  ['a Hello that is not protobuf', rewritten(connectDatagram({ hello: { appName: 'x' } }), 11, 100)],
  ['an unusable key', connectDatagram({ ephemeral: new Uint8Array(32) })],
])('a Connect with %s and a right checksum is malformed', async (_, datagram) => {
  const { network, host, errors } = await world();
  network.inject(datagram, CLIENT, SERVER);
  await network.advance(100);
  expect(host.stats).toMatchObject({ pendingHandshakes: 0, packetsSent: 0, dropped: { malformed: 1 } });
  expect(errors).toEqual([]);
});

test.each([CLIENT, { host: '10.9.9.9', port: 9 }])(
  'all that a client sent, replayed from %j, is void',
  async (from) => {
    const { network, host, dial } = await world();
    const notes = collect(host);
    const wire = record(network);
    (await network.run(dial({ localPort: CLIENT.port }))).send(Note, 'once');
    await network.advance(500);
    const sent = wire.splice(0).filter(({ to }) => to.host === SERVER.host);
    for (const { bytes } of sent) network.inject(bytes, from, SERVER);
    await network.advance(500);
    expect([notes, wire, [...host.connections][0].remoteAddress]).toEqual([['once'], [], CLIENT]);
    expect(host.stats).toMatchObject({
      connectionsOpened: 1,
      pendingHandshakes: 0,
      dropped: { replayed: sent.length },
    });
  },
);

test('a whole connection, replayed after its close, opens nothing', async () => {
  const { network, host, dial } = await world();
  const notes = collect(host);
  const wire = record(network);
  const client = await network.run(dial());
  client.send(Note, 'once');
  await network.run(client.close());
  await network.advance(1000);
  for (const { bytes, from, to } of wire.splice(0)) network.inject(bytes, from, to);
  await network.advance(11_000);
  expect(notes).toEqual(['once']);
  expect(host.stats).toMatchObject({ connectionsOpened: 1, connections: 0, pendingHandshakes: 0 });
});

test('replayed and damaged packets do not hold off the idle timeout', async () => {
  const { network, client, server } = await pair({ server: { idleTimeoutMs: 1000 } });
  const wire = record(network);
  client.send(Note, 'last');
  await network.advance(20);
  network.crash(CLIENT);
  const { bytes } = wire.find(({ to }) => to.host === SERVER.host);
  for (let ms = 0; ms < 1600; ms += 100) {
    for (const bad of [bytes, bytes.with(6, bytes[6] + 9)]) network.inject(bad, CLIENT, SERVER);
    await network.advance(100);
  }
  expect(server.state).toBe('Closed');
  expect(server.stats.dropped).toMatchObject({ replayed: 16, damaged: 16 });
});

test("a connection with a socket of its own counts that socket's drops", async () => {
  const { network, client } = await pair();
  network.inject(noise(3), SERVER, CLIENT);
  network.inject(Uint8Array.of(0x40, ...noise(40)), SERVER, CLIENT);
  await network.advance(1);
  expect(client.stats.dropped).toMatchObject({ malformed: 1, unknownConnection: 1 });
});
