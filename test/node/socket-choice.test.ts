import { constants } from 'node:os';
import { connect, listen, reconnecting } from 'leviathan-net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Ask } from '../host/helpers.js';
import { failureOf, pair } from '../support/pair.js';
import { describeBatched, describeSockets, dial, LOOPBACK, openSocket, serve, system } from './sockets.js';

afterEach(() => void vi.restoreAllMocks());

describeBatched('where there is a choice', () => {
  const KINDS = { undefined: 'batched', auto: 'batched', batched: 'batched', dgram: 'dgram' };

  test.for([undefined, 'auto', 'batched', 'dgram'])('a host with socket: %s serves every client', async (socket) => {
    const host = await serve({ socket });
    host.handle(Ask, (_value, { connection }) => connection.stats.socket);
    expect(host.stats.socket).toBe(KINDS[socket]);
    for (const choice of [undefined, 'auto', 'batched', 'dgram']) {
      const client = await dial(host.address, { socket: choice });
      expect([client.stats.socket, await client.request(Ask, '')]).toEqual([KINDS[choice], KINDS[socket]]);
    }
  });

  test("where a sandbox forbids the batched socket, 'auto' takes node:dgram and 'batched' fails", async () => {
    vi.spyOn(system, 'socket').mockReturnValue(-constants.errno.EPERM);
    expect((await openSocket('auto')).socket.kind).toBe('dgram');
    expect(await failureOf(openSocket('batched'))).toMatchObject({ code: 'permission-denied' });
  });

  test("udpNetwork.bind takes node:dgram unless it is told otherwise, and 'auto' the batched socket", async () => {
    expect((await openSocket(undefined)).socket.kind).toBe('dgram');
    expect((await openSocket('auto')).socket.kind).toBe('batched');
  });
});

describeSockets((socket) => {
  test('a reconnecting client uses the socket that it was given', async () => {
    const host = await serve();
    host.handle(Ask, (value) => value);
    const client = reconnecting(host.address, { socket });
    onTestFinished(() => client.close());
    await client.request(Ask, '');
    expect(client.connection.stats.socket).toBe(socket);
  });
});

test('any other choice is refused', async () => {
  const expected = { code: 'invalid-argument', message: expect.stringMatching(/socket.*batched.*"fast"/) };
  expect(await failureOf(listen({ host: LOOPBACK, socket: 'fast' }))).toMatchObject(expected);
  const { address } = await serve();
  expect(await failureOf(connect(address, { socket: 'fast' }))).toMatchObject(expected);
});

test('a simulated network has neither socket', async () => {
  const { host, client } = await pair();
  expect([host.stats.socket, client.stats.socket]).toEqual([undefined, undefined]);
});

test.for([
  ['platform', 'darwin'],
  ['platform', 'win32'],
  ['arch', 'arm'],
])("with the %s %s, 'auto' takes node:dgram without a word and 'batched' says why not", async ([name, value]) => {
  vi.resetModules();
  const { udpNetwork: network } = await import('../../src/node/udp-network.js');
  const { loadSyscalls } = await import('../../src/node/batched/load.js');
  const printers = ['log', 'warn', 'error'].map((method) => vi.spyOn(console, method));
  const pretence = vi.spyOn(process, name, 'get').mockReturnValue(value);
  void loadSyscalls();
  pretence.mockRestore();
  expect((await serve({ network })).stats.socket).toBe('dgram');
  expect(printers.flatMap(({ mock }) => mock.calls)).toEqual([]);
  expect(await failureOf(serve({ network, socket: 'batched' }))).toMatchObject({
    code: 'unavailable',
    message: "socket: 'batched' cannot be used, since it needs Linux on x64 or arm64: leave the option out",
  });
});
