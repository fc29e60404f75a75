import { generateKey, listen } from 'leviathan-net';
import { expect, test, vi } from 'vitest';
import { withDigest } from '../../src/security/digest.js';
import { resetHeadFor, sealedHeaderBytes } from '../../src/wire/header.js';
import { CLIENT, failureOf, noise, pair, SERVER, world } from '../support/pair.js';
import { closesOf, collect, Data, Echo, fromClient, fromServer, Note, range, until, watch } from './support.js';

const THIRD = { host: '10.0.0.66', port: 6666 };
const bytesOf = (datagrams) => datagrams.reduce((sum, { bytes }) => sum + bytes.length, 0);

test('a client that crashes and returns with its key from the same port connects at once, and its old Connect evicts no one', async () => {
  const { network, host, dial } = await world();
  host.handle(Echo, (value) => value);
  const sent = watch(network, fromClient);
  const key = generateKey();
  await network.run(dial({ localPort: CLIENT.port, key }));
  const closes = closesOf([...host.connections][0]);
  network.crash(CLIENT);
  const oldHandshake = sent.slice(0, 2);
  const client = await network.run(dial({ localPort: CLIENT.port, key }), { limitMs: 80 });
  expect(closes).toMatchObject([{ cause: 'replaced' }]);
  for (const { bytes } of oldHandshake) network.inject(bytes, CLIENT, SERVER);
  await network.advance(30_000);
  expect(await network.run(client.request(Echo, 'hi'))).toBe('hi');
  expect([closes.length, host.connections.size, host.stats.connectionsOpened]).toEqual([1, 1, 2]);
});

test.each([
  ['another port', { host: CLIENT.host, port: 6001 }],
  ['another IP address', { host: '10.0.0.9', port: CLIENT.port }],
])('a quiet player whose NAT moves her to %s stays when a newcomer gets her old address', async (_, next) => {
  const { network, host, dial } = await world({ server: { authenticate: ({ credentials }) => credentials } });
  host.handle(Echo, (_value, { connection }) => connection.identity);
  const first = await network.run(dial({ localPort: CLIENT.port, credentials: 'first' }));
  await network.advance(1000);
  network.changeAddress(CLIENT, next);
  const second = await network.run(dial({ localPort: CLIENT.port, credentials: 'second' }));
  await network.advance(60_000);
  expect(await network.run(Promise.all([first, second].map((one) => one.request(Echo, ''))))).toEqual([
    'first',
    'second',
  ]);
  expect([...host.connections].map(({ remoteAddress }) => remoteAddress)).toEqual([next, CLIENT]);
});

test('a newcomer with another key neither ends a connection at its address nor takes its place', async () => {
  const { network, host, dial } = await world({ server: { maxConnections: 1 } });
  const key = generateKey();
  await network.run(dial({ localPort: CLIENT.port, key }));
  const closes = closesOf([...host.connections][0]);
  network.crash(CLIENT);
  expect([(await network.run(failureOf(dial({ localPort: CLIENT.port })))).code, closes]).toEqual(['server-full', []]);
  await network.run(dial({ localPort: CLIENT.port, key }));
  expect([closes.map(({ cause }) => cause), host.connections.size]).toEqual([['replaced'], 1]);
});

async function restartDuringCall(newKey) {
  const key = generateKey();
  const { network, serverMachine, host, client } = await pair({ server: { key } });
  const handler = vi.fn(() => new Promise(() => {}));
  host.handle(Echo, handler);
  const failure = failureOf(client.request(Echo, 'once'));
  await network.advance(200);
  network.crash(SERVER);
  (await listen({ port: SERVER.port, network: serverMachine, key: newKey ?? key })).handle(Echo, handler);
  const sent = watch(network, fromClient);
  const error = await network.run(failure);
  const learntAfterMs = network.now() - sent[0].timeMs;
  await network.advance(30_000);
  return { error, learntAfterMs, runs: handler.mock.calls.length };
}

test('a restart with the same key fails the call a round trip after the next packet, and runs it no more', async () => {
  const error = { code: 'closed', details: { cause: 'reset' } };
  expect(await restartDuringCall()).toMatchObject({ error, learntAfterMs: 40, runs: 1 });
});

test('the resets of a server with another key are not believed', async () => {
  expect((await restartDuringCall(generateKey())).error.details.cause).toBe('timeout');
});

test('a forged reset is ignored', async () => {
  const { network, host, client } = await pair();
  host.handle(Echo, (value) => value);
  const sent = watch(network, fromClient);
  const call = client.request(Echo, 'hi');
  client.flush();
  const head = resetHeadFor(sent[0].bytes, sealedHeaderBytes(sent[0].bytes));
  for (const key of [undefined, new Uint8Array(32), noise(32)]) network.inject(withDigest(head, key), SERVER, CLIENT);
  expect(await network.run(call)).toBe('hi');
  expect([client.state, client.stats.dropped.damaged]).toEqual(['Authenticated', 3]);
});

test("a call survives a change of the client's port and then its address, and an old packet moves nothing", async () => {
  const { network, host, client, server } = await pair();
  const handler = vi.fn((value) => network.sleep(12_000).then(() => value));
  host.handle(Echo, handler);
  const old = watch(network, fromClient);
  const call = client.request(Echo, 'once');
  await network.advance(100);
  let address = CLIENT;
  for (const next of [
    { host: CLIENT.host, port: 5001 },
    { host: '10.0.9.9', port: 5001 },
  ]) {
    network.changeAddress(address, next);
    address = next;
    await network.advance(7000);
    expect(server.remoteAddress).toEqual(next);
  }
  const toThird = watch(network, ({ to }) => to.host === THIRD.host);
  for (const { bytes } of old) network.inject(bytes, THIRD, SERVER);
  expect(await network.run(call)).toBe('once');
  expect([handler.mock.calls.length, server.remoteAddress, toThird]).toEqual([1, address, []]);
  expect([host.connections.has(server), host.stats.connectionsOpened]).toEqual([true, 1]);
});

test('the server moves only once the new address has answered, and sends it little until then', async () => {
  const { network, client, server } = await pair();
  const got = collect(client, Data);
  network.changeAddress(CLIENT, THIRD);
  const heal = network.intercept(({ to }) => (to.host === THIRD.host ? 'drop' : undefined));
  const [fromNew, toNew] = ['from', 'to'].map((end) => watch(network, (one) => one[end].host === THIRD.host));
  server.send(Data, noise(100_000));
  for (const _ of range(40)) {
    client.send(Note, '');
    await network.advance(50);
  }
  expect(server.remoteAddress).toEqual(CLIENT);
  expect(toNew.length).toBeGreaterThan(0);
  expect(bytesOf(toNew)).toBeLessThanOrEqual(3 * bytesOf(fromNew));
  heal();
  await until(network, () => got.length === 1, 5000);
  expect(server.remoteAddress).toEqual(THIRD);
});

test('copies of new packets that win the race from a third address move nothing', async () => {
  const { network, host, client, server } = await pair();
  host.handle(Echo, (value) => value);
  network.intercept((datagram) => void (fromClient(datagram) && network.inject(datagram.bytes, THIRD, SERVER)));
  for (const i of range(20)) expect(await network.run(client.request(Echo, `${i}`), { limitMs: 40 })).toBe(`${i}`);
  expect(server.remoteAddress).toEqual(CLIENT);
});

test('a client that only receives is followed to its new address', async () => {
  const { network, client, server } = await pair();
  const got = collect(client, Data);
  server.send(Data, noise(2_000_000));
  await network.advance(150);
  network.changeAddress(CLIENT, THIRD);
  const sent = watch(network, fromServer);
  await until(network, () => got.length === 1, 10_000);
  expect(sent.at(-1).to).toEqual(THIRD);
});
