import { expect, test, vi } from 'vitest';
import { readTarget } from '../../src/host/dial-options.js';
import { Hub } from '../../src/host/hub.js';
import { readOptions } from '../../src/host/read-options.js';
import { envelopeOf } from '../../src/rpc/envelope.js';
import { failureOf, SERVER, world } from '../support/pair.js';
import { Ask, collect, Note, record } from './helpers.js';

const never = () => new Promise(() => {});

test('a client passes through every state in two round trips of one datagram each way', async () => {
  const { network, host, dial } = await world();
  const wire = record(network);
  const events = [];
  host.on('connection', ({ state }) => events.push(`${network.now()} server ${state}`));
  const client = await network.run(dial({ onState: (state) => events.push(`${network.now()} ${state}`) }));
  expect(events).toEqual([
    '0 NothingReceived',
    '40 Initial',
    '40 Connected',
    '40 Secured',
    '60 server Authenticated',
    '80 Authenticated',
  ]);
  expect(wire.slice(0, 4).map(({ timeMs, kind }) => `${timeMs} ${kind}`)).toEqual([
    '0 Connect',
    '20 Accept',
    '40 Finish',
    '60 Sealed',
  ]);
  expect(wire.filter(({ timeMs }) => timeMs < 80)).toHaveLength(4);
  expect([wire[0].bytes.length, network.now(), client.state]).toEqual([1200, 80, 'Authenticated']);
  await network.run(client.close());
  expect(events).toHaveLength(6);
});

test.each([
  ['a refused user', { authenticate: () => false }, ['NothingReceived', 'Initial', 'Connected', 'Secured', 'Closed']],
  ['a refused Connect', { app: { name: 'other' } }, ['NothingReceived', 'Closed']],
])('the states of %s end in one Closed', async (_, server, expected) => {
  const { network, dial } = await world({ server });
  const states = [];
  await network.run(failureOf(dial({ onState: (state) => states.push(state) })));
  await network.advance(20_000);
  expect(states).toEqual(expected);
});

test.each(['NothingReceived', 'Initial', 'Connected', 'Secured'])('onState can cancel at %s', async (last) => {
  const authenticate = vi.fn(() => true);
  const { network, host, dial } = await world({ server: { authenticate } });
  const controller = new AbortController();
  const states = [];
  const onState = (state) => states.push(state) && state === last && controller.abort();
  expect((await network.run(failureOf(dial({ signal: controller.signal, onState })))).code).toBe('cancelled');
  await network.advance(11_000);
  expect(states.slice(-2)).toEqual([last, 'Closed']);
  expect(authenticate).not.toHaveBeenCalled();
  expect(host.stats).toMatchObject({ pendingHandshakes: 0, connectionsOpened: 0 });
});

test('a client that is still being judged is no connection, and gets no broadcast', async () => {
  const { network, host, dial } = await world({ server: { authenticate: () => network.sleep(1000).then(() => 'ok') } });
  const onConnection = vi.fn();
  host.on('connection', onConnection);
  const dialling = dial();
  await network.advance(1000);
  expect([host.connections.size, onConnection.mock.calls.length, host.broadcast(Note, 'early')]).toEqual([0, 0, 0]);
  const notes = collect(await network.run(dialling));
  host.broadcast(Note, 'late');
  await network.advance(100);
  expect(notes).toEqual(['late']);
});

test('a peer that sends before it is admitted is closed, and reaches no handler or middleware', async () => {
  const { network, clientMachine, host } = await world({ server: { authenticate: never } });
  const reached = vi.fn();
  host.handle(Note, reached);
  host.use(reached);
  // The public API has no way to send this early.
  const hub = new Hub(readOptions({}, { network: clientMachine, compressors: [] }));
  hub.socket = await clientMachine.bind({ port: 0 }, hub.router);
  const failure = failureOf(hub.dialler.dial(await readTarget(SERVER, { serverKey: 'any' }, clientMachine, 10_000)));
  await network.advance(100);
  [...hub.sessions][0].rpc.send(envelopeOf(Note, 'early', undefined, []));
  expect(await network.run(failure)).toMatchObject({
    code: 'protocol-violation',
    message: expect.stringContaining('before authentication'),
  });
  expect(reached).not.toHaveBeenCalled();
});

test('handlers set in the connection event and right after connect miss nothing', async () => {
  const { network, host, dial } = await world();
  const calls = [];
  host.on('connection', (connection) => {
    connection.handle(Ask, (value) => `server got ${value}`);
    calls.push(connection.request(Ask, 'a'));
  });
  const answers = await network.run(async () => {
    const client = await dial();
    client.handle(Ask, (value) => `client got ${value}`);
    return Promise.all([...calls, client.request(Ask, 'b')]);
  });
  expect(answers).toEqual(['client got a', 'server got b']);
});

test.each([
  [undefined, 10_000],
  [700, 700],
])('with connectTimeoutMs %s, an unanswered dial ends at %d ms and names the address', async (connectTimeoutMs, at) => {
  const { network, dial } = await world({ link: { loss: 1 } });
  const error = await network.run(failureOf(dial({ connectTimeoutMs })));
  expect(error).toMatchObject({ code: 'timeout', message: expect.stringContaining('no answer from 10.0.0.1:7777') });
  expect(network.now()).toBe(at);
  const wire = record(network);
  await network.advance(5000);
  expect(wire).toEqual([]);
});

test.each([
  [2000, 2000],
  [Number.POSITIVE_INFINITY, 30_000],
])('with connectTimeoutMs %d, repeated Connects hold a place for %d ms only', async (connectTimeoutMs, heldMs) => {
  const { network, host, dial } = await world({ server: { connectTimeoutMs } });
  network.setLink({ loss: 1 }, { from: SERVER });
  const failure = failureOf(dial({ connectTimeoutMs: heldMs - 100 }));
  await network.advance(20 + heldMs - 1);
  expect(host.stats.pendingHandshakes).toBe(1);
  await network.advance(1);
  expect(host.stats.pendingHandshakes).toBe(0);
  expect((await failure).code).toBe('timeout');
});

test.each(['server', 'client'])("the %s's deadline ends a slow authenticate, whose verdict is void", async (side) => {
  const limit = (who) => ({ connectTimeoutMs: who === side ? 2000 : 60_000 });
  const authenticate = () => network.sleep(5000).then(() => 'late');
  const { network, host, errors, dial } = await world({ server: { authenticate, ...limit('server') } });
  expect((await network.run(failureOf(dial(limit('client'))))).code).toBe('timeout');
  expect(network.now()).toBe(side === 'client' ? 2000 : 2040);
  await network.advance(10_000);
  expect(host.stats).toMatchObject({
    pendingHandshakes: 0,
    connectionsOpened: 0,
    handshakesFailed: 1,
    bufferedBytes: 0,
  });
  expect(errors).toEqual([]);
});

test('neither the deadline nor the signal of a handshake touches the finished connection', async () => {
  const { network, host, dial } = await world({ server: { connectTimeoutMs: 500 } });
  const controller = new AbortController();
  const client = await network.run(dial({ connectTimeoutMs: 500, signal: controller.signal }));
  controller.abort();
  await network.advance(5000);
  expect([client.state, host.connections.size]).toEqual(['Authenticated', 1]);
});
