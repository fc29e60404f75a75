import { bytes, defineMessage, defineRequest, NetError, text } from 'leviathan-net';
import { joinRelay, limitMessages } from 'leviathan-net/services';
import { expect, test } from 'vitest';
import { Kind, Up } from '../../src/services/relay/protocol.js';
import { failureOf, SERVER } from '../support/pair.js';
import { Echo, lobby, Note } from './nat-world.js';

const Blob = defineMessage({ name: 'test.Blob', body: bytes });

async function two(options) {
  const made = await lobby(options);
  const [a, b] = [await made.relayed(), await made.relayed()];
  await made.network.advance(3000);
  return { ...made, a, b, toB: a.room.peers.get(b.id) };
}

const later = (network, delayMs, value) => new Promise((resolve) => network.setTimer(() => resolve(value), delayMs));

test('a buffer may be reused while its message waits for credit', async () => {
  const { network, b, toB } = await two({ relay: { windowBytes: 16384 } });
  const heard = [];
  b.room.handle(Blob, (blob) => void heard.push(blob[0]));
  const buffer = Buffer.alloc(8000);
  for (const mark of [1, 2, 3, 4]) toB.send(Blob, buffer.fill(mark));
  await network.advance(3000);
  expect(heard).toEqual([1, 2, 3, 4]);
});

test('what has no handler or does not decode is counted on the connection to the relay', async () => {
  const { network, b, toB } = await two();
  const Raw = defineMessage({ name: 'test.Text', body: bytes });
  const Unknown = defineRequest({ name: 'test.Unknown', request: text, response: text });
  b.room.on('error', () => {});
  b.room.handle(defineMessage({ name: 'test.Text', body: text }), () => {});
  toB.send(Blob, Uint8Array.of(1));
  toB.send(Raw, Uint8Array.of(0xff));
  expect((await network.run(failureOf(toB.request(Unknown, '')))).code).toBe('unimplemented');
  expect(b.server.stats.dropped).toMatchObject({ unhandled: 2, undecodable: 1 });
});

test('a client that leaves while the server is not listening is seen to leave, and can join again', async () => {
  const { network, host, a, b } = await two();
  const toB = [...host.connections][1];
  toB.pause();
  await network.run(b.room.leave());
  await network.advance(1000);
  toB.resume();
  await network.advance(8000);
  expect(a.events).toEqual(['relayed 2', 'leave 2']);
  expect(await network.run(joinRelay(b.server).joined)).toBe(3);
});

test('a join that times out leaves no member behind', async () => {
  const { network, relayed, player } = await lobby();
  const [a, b] = [await relayed(), await player({ requestTimeoutMs: 30 })];
  expect((await network.run(failureOf(joinRelay(b.server).joined))).code).toBe('timeout');
  await network.advance(2000);
  expect(a.events).toEqual(['relayed 2', 'leave 2']);
});

test('a client that is past its message rate can still leave', async () => {
  const { network, host, a, b } = await two();
  limitMessages(host, { perSecond: 0.01, burst: 1 });
  b.room.peers.get(a.id).send(Note, 'bye');
  await network.run(b.room.leave());
  await network.advance(500);
  expect(a.events).toEqual(['relayed 2', 'leave 2']);
});

test("answering a peer's calls does not use up a client's message rate", async () => {
  const { network, host, a, b, toB } = await two();
  limitMessages(host, { perSecond: 0.01, burst: 3 });
  await network.run(Promise.all([1, 2, 3].map(() => toB.request(Echo, ''))));
  b.room.peers.get(a.id).send(Note, 'mine');
  await network.advance(500);
  expect([b.server.state, a.notes]).toEqual(['Authenticated', [[b.id, 'mine']]]);
});

test('no kind of frame takes a body past the veto', async () => {
  const { network, a, b, relay } = await two({ relay: { allow: () => false } });
  for (const kind of [...Object.values(Kind), 99]) {
    a.server.send(Up, { peer: b.id, kind, guarantee: 2, body: new Uint8Array(100) });
  }
  await network.advance(500);
  expect(relay.stats).toEqual({ forwarded: 0, vetoed: 5, dropped: 2 });
});

test('an async allow refuses, and is reported', async () => {
  const { network, b, toB, errors } = await two({ relay: { allow: () => Promise.reject(new Error('late')) } });
  toB.send(Note, 1);
  await network.advance(500);
  expect([b.notes, errors.map(({ code }) => code)]).toEqual([[], ['invalid-argument']]);
});

test('admit may be async', async () => {
  const admit = async (_, room) => room === '' || Promise.reject(new NetError('no-ticket'));
  const { relayed } = await lobby({ relay: { admit } });
  expect((await relayed()).id).toBe(1);
  expect((await failureOf(relayed({ room: 'staff' }))).code).toBe('no-ticket');
});

test.each([
  ['leaves', (room) => room.leave()],
  ['closes', (_, server) => server.abort()],
])('a client that %s while admit decides takes no seat', async (_, giveUp) => {
  const { network, relayed, player } = await lobby({ relay: { admit: ({ network }) => later(network, 500, true) } });
  const [a, b] = [await relayed(), await player()];
  const room = joinRelay(b.server);
  await network.advance(100);
  giveUp(room, b.server);
  await network.advance(2000);
  expect(a.events).toEqual([]);
});

test('a client whose queue cannot take the notice that a peer has left is closed', async () => {
  const { network, host, a, b } = await two({ server: { maxMessageBytes: 1000, maxSendQueueBytes: 65_536 } });
  const toB = [...host.connections][1];
  network.partition(SERVER.host, b.ip);
  expect(() => {
    for (;;) toB.send(Blob, new Uint8Array(0));
  }).toThrow(expect.objectContaining({ code: 'queue-full' }));
  a.server.abort();
  await network.advance(500);
  expect(toB.state).toBe('Closed');
});
