import dgram from 'node:dgram';
import { connect, generateKey, listen, publicKeyOf } from 'leviathan-net';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withDigest, withoutDigest } from '../../src/security/digest.js';
import { PacketType } from '../../src/wire/header.js';
import { CLIENT, failureOf, pair, SERVER, world } from '../support/pair.js';
import { collect, Echo, fromServer, Note, range, watch } from './support.js';

test.each([
  ['late', { delayMs: 60 }],
  ['lost', 'drop'],
])('a message from the connection event is handled once when the last handshake packet is %s', async (_, verdict) => {
  const { network, host, dial } = await world();
  let overtaken = 0;
  host.on('connection', (connection) => {
    const stop = network.intercept((datagram) => (fromServer(datagram) && ++overtaken ? verdict : undefined));
    connection.flush();
    stop();
    connection.send(Note, 'welcome');
  });
  const got = await network.run(async () => collect(await dial(), Note));
  await network.advance(3000);
  expect([overtaken, got]).toEqual([1, ['welcome']]);
});

const FAULTS = { lost: 'drop', doubled: 'duplicate', delayed: { delayMs: 700 }, damaged: 'damage' };
const STEPS = ['Connect', 'Accept', 'Finish', 'Sealed'];

test.each(STEPS.flatMap((step, index) => Object.keys(FAULTS).map((fault) => [step, fault, index])))(
  'one connection is admitted when the %s packet of the handshake is %s',
  async (step, fault, index) => {
    const authenticate = vi.fn(() => 'player');
    const { network, host, dial, errors } = await world({ server: { authenticate } });
    const opened = [];
    host.on('connection', (connection) => opened.push(connection));
    host.handle(Echo, (value) => value);
    const sent = watch(network);
    network.intercept((datagram) => (datagram.index === index ? FAULTS[fault] : undefined));
    const client = await network.run(dial());
    await network.advance(20_000);
    expect(sent[index].bytes[0]).toBe(PacketType[step]);
    expect(await network.run(client.request(Echo, 'hi'))).toBe('hi');
    expect([authenticate.mock.calls.length, opened.length, host.stats.pendingHandshakes]).toEqual([1, 1, 0]);
    expect(errors).toEqual([]);
  },
);

const app = { name: 'chess', version: 2 };

test.each([
  ['another app', { app }, { app: { ...app, name: 'go' } }, 'version-mismatch', /wrong app: .*chess/, 40],
  ['another app version', { app }, { app: { ...app, version: 1 } }, 'version-mismatch', /app version: .*2/, 40],
  ['a full server', { maxConnections: 0 }, {}, 'server-full', /is full/, 40],
  ['a refused user', { authenticate: () => undefined }, {}, 'unauthenticated', /credentials/, 80],
  ['another server key', {}, { serverKey: publicKeyOf(generateKey()) }, 'untrusted-server', /serverKey/, 40],
])('%s gives a prompt error that names the cause', async (_, server, client, code, message, withinMs) => {
  const { network, dial } = await world({ server });
  const error = await network.run(failureOf(dial(client)));
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(network.now()).toBeLessThanOrEqual(withinMs);
});

test('another protocol version gives a prompt error that names both versions', async () => {
  const { network, dial } = await world();
  network.intercept(({ bytes, from, to }) => {
    if (bytes[0] !== PacketType.Connect) return undefined;
    network.inject(withDigest(withoutDigest(bytes).with(4, 99)), from, to);
    return 'drop';
  });
  const error = await network.run(failureOf(dial()));
  expect(error).toMatchObject({ code: 'version-mismatch', message: expect.stringMatching(/version 1, not 99/) });
  expect(network.now()).toBeLessThanOrEqual(40);
});

test('localhost connects within 1 s when it resolves to ::1 first and the server is IPv4 only', async () => {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 20 } });
  await listen({ host: '127.0.0.1', port: 7777, network });
  const sent = watch(network);
  const client = await network.run(connect('localhost:7777', { network }), { limitMs: 1000 });
  expect([sent[0].to.host, client.remoteAddress.host]).toEqual(['::1', '127.0.0.1']);
});

test('a client without IPv6 connects within 1 s to a name whose first address is IPv6', async () => {
  const { network, clientMachine, host } = await world();
  network.addName('game.test', ['fd00::1', SERVER.host]);
  const options = { network: clientMachine, serverKey: host.publicKey };
  const client = await network.run(connect('game.test:7777', options), { limitMs: 1000 });
  expect(client.remoteAddress).toEqual(SERVER);
});

test('the default listen works on a machine without IPv6', async () => {
  const { bind } = dgram.Socket.prototype;
  const spy = vi.spyOn(dgram.Socket.prototype, 'bind').mockImplementation(function (...values) {
    if (this.type === 'udp4') return bind.apply(this, values);
    process.nextTick(() => this.emit('error', Object.assign(new Error('no IPv6'), { code: 'EAFNOSUPPORT' })));
    return this;
  });
  onTestFinished(() => spy.mockRestore());
  const host = await listen({ socket: 'dgram' });
  onTestFinished(() => host.close());
  host.handle(Echo, (value) => value);
  const client = await connect(`localhost:${host.address.port}`);
  expect([host.address.host, await client.request(Echo, 'hi')]).toEqual(['0.0.0.0', 'hi']);
  await client.close();
});

test('a server that answers from another address than the one dialled is reached', async () => {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 20 } });
  const host = await listen({ port: 7777, network: network.machine('10.0.0.1', '10.0.0.9') });
  host.handle(Echo, (value) => value);
  const answers = watch(network, ({ to }) => to.host === CLIENT.host);
  const options = { network: network.machine(CLIENT.host), serverKey: host.publicKey };
  const client = await network.run(connect('10.0.0.9:7777', options));
  expect(await network.run(client.request(Echo, 'hi'))).toBe('hi');
  expect(new Set(answers.map(({ from }) => from.host))).toEqual(new Set(['10.0.0.1']));
  expect(client.remoteAddress.host).toBe('10.0.0.9');
});

test('a name is resolved during connect only', async () => {
  const { network, clientMachine, host } = await world();
  network.addName('game.test', [SERVER.host]);
  const resolve = vi.spyOn(clientMachine, 'resolve');
  const got = collect(host, Note);
  const client = await network.run(connect('game.test:7777', { network: clientMachine, serverKey: host.publicKey }));
  for (const i of range(1000)) {
    client.send(Note, `${i}`);
    await network.advance(20);
  }
  expect([got.length, resolve.mock.calls]).toEqual([1000, [['game.test']]]);
});

test('while accepting is false, new clients get unavailable and open connections go on', async () => {
  const { network, host, client, dial } = await pair();
  host.handle(Echo, (value) => value);
  const halfway = failureOf(dial());
  await network.advance(30);
  host.accepting = false;
  expect((await network.run(halfway)).code).toBe('unavailable');
  expect((await network.run(failureOf(dial()), { limitMs: 40 })).code).toBe('unavailable');
  expect(await network.run(client.request(Echo, 'hi'))).toBe('hi');
  host.accepting = true;
  await network.run(dial());
  expect(host.connections.size).toBe(2);
});
