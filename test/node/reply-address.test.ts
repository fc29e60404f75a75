import { networkInterfaces } from 'node:os';
import { queryServer, serveInfo } from 'leviathan-net/services';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Ask, collect, Note } from '../host/helpers.js';
import { describeBatched, dial, hasIpv6, LOOPBACK, openSocket, serve, until } from './sockets.js';

vi.mock('node:os', async (original) => {
  const os = await original();
  return { ...os, networkInterfaces: vi.fn(os.networkInterfaces) };
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.mocked(networkInterfaces).mockReset();
});

/** Like a NAT, it lets in only what comes from the address that it sends to. `strays` has the other senders. */
async function natTo(host, ip) {
  const nat = { strays: [] };
  let [outside, target, client] = [];
  const inside = await openSocket('dgram', {
    onDatagram(bytes, from) {
      client = from;
      outside.socket.send(bytes, target);
    },
  });
  nat.move = async (to, { newPort = true } = {}) => {
    const onDatagram = (bytes, from) =>
      from.host === target.host ? inside.socket.send(bytes, client) : nat.strays.push(from.host);
    if (newPort) {
      const old = outside;
      outside = await openSocket('dgram', { onDatagram });
      void old?.socket.close();
    }
    target = { host: to, port: host.address.port };
    return outside.address;
  };
  await nat.move(ip);
  return Object.assign(nat, { address: inside.address });
}

const SOON = { connectTimeoutMs: 5000, requestTimeoutMs: 5000 };

// On Linux, all of 127.0.0.0/8 is this machine's, and routing picks 127.0.0.1.
describeBatched('on the batched socket', (socket) => {
  describe.for(hasIpv6 ? ['0.0.0.0', '::'] : ['0.0.0.0'])('a host on %s', (ip) => {
    async function open(options) {
      const host = await serve({ socket, host: ip, ...options });
      host.handle(Ask, (value) => value);
      return host;
    }

    test('answers each client, and speaks to it unasked, from the address that it dialled', async () => {
      // A screen adds the round trip for a cookie.
      const host = await open({ screen: () => true });
      const nats = [await natTo(host, '127.0.0.2'), await natTo(host, '127.0.0.3'), await natTo(host, LOOPBACK)];
      const clients = await Promise.all(nats.map(({ address }) => dial(address, SOON)));
      const notes = clients.map((client) => collect(client));
      const long = 'x'.repeat(50_000);
      for (const answer of await Promise.all(clients.map((client) => client.request(Ask, long))))
        expect(answer).toBe(long);
      host.broadcast(Note, 'news');
      await until(() => expect(notes).toEqual([['news'], ['news'], ['news']]));
      await host.close();
      for (const client of clients) expect((await client.closed).cause).toBe('remote');
      expect(nats.flatMap(({ strays }) => strays)).toEqual([]);
    });

    test('refuses from the address that was dialled', async () => {
      const nat = await natTo(await open({ maxConnections: 0 }), '127.0.0.2');
      await expect(dial(nat.address, SOON)).rejects.toMatchObject({ code: 'server-full' });
      expect(nat.strays).toEqual([]);
    });

    test('answers a query from the address that was asked', async () => {
      const host = await open();
      serveInfo(host, { name: 'blue' });
      for (const asked of ['127.0.0.2', '127.0.0.3']) {
        const address = { host: asked, port: host.address.port };
        expect((await queryServer(address, { timeoutMs: 5000 })).address).toEqual(address);
      }
    });

    test('tells apart two of its addresses that one peer asks in turn', async () => {
      const [host, peer] = [await open(), await openSocket('dgram')];
      host.on('datagram', (bytes, from) => host.sendDatagram(bytes, from));
      const asked = ['127.0.0.2', '127.0.0.3', '127.0.0.2', '127.0.0.2', LOOPBACK];
      for (const one of asked) peer.socket.send(Uint8Array.of(1), { host: one, port: host.address.port });
      await until(() => expect(peer.heard).toHaveLength(asked.length));
      expect(peer.heard.map(({ from }) => from.host)).toEqual(asked);
    });

    test.for(['127.0.0.2', '127.0.0.3'])('follows a client that roams, and then reaches it at %s', async (next) => {
      const host = await open();
      const nat = await natTo(host, '127.0.0.2');
      const client = await dial(nat.address, SOON);
      await client.request(Ask, 'before');
      const moved = await nat.move(next);
      expect(await client.request(Ask, 'after')).toBe('after');
      const [server] = host.connections;
      await until(() => expect(server.remoteAddress).toEqual(moved));
      expect(await client.request(Ask, 'settled')).toBe('settled');
      expect(nat.strays).toEqual([]);
    });
  });

  test('a host with several addresses has nothing to warn of', async () => {
    expect(await warningsOf({ socket, host: undefined }, TWO)).toEqual([]);
  });
});

const ipv4 = (address, internal = false) => ({ address, family: 'IPv4', internal });
const TWO = { eth0: [ipv4('203.0.113.1'), ipv4('203.0.113.2')] };

async function warningsOf(options, interfaces) {
  vi.mocked(networkInterfaces).mockImplementation(() => interfaces ?? expect.unreachable());
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await serve(options);
  return warn.mock.calls.flat();
}

describe('on node:dgram', () => {
  test.for([undefined, '0.0.0.0'])('a host on %s warns if an interface has several addresses', async (host) => {
    expect(await warningsOf({ socket: 'dgram', host }, TWO)).toEqual([
      expect.stringMatching(
        /answers from 203\.0\.113\.1 even when dialled at 203\.0\.113\.2: give listen\(\) the host/,
      ),
    ]);
  });

  test.for([
    ['it is bound to one address', LOOPBACK, TWO],
    ['each interface has one address', undefined, { a: [ipv4('203.0.113.1')], b: [ipv4('198.51.100.1')] }],
    ['only loopback has several', undefined, { lo: [ipv4(LOOPBACK, true), ipv4('127.0.0.2', true)] }],
    ['the interfaces cannot be listed', undefined, undefined],
  ])('a host does not warn if %s', async ([, host, interfaces]) => {
    expect(await warningsOf({ socket: 'dgram', host }, interfaces)).toEqual([]);
  });

  test.runIf(process.platform === 'linux')('a host that is bound as the warning says answers from there', async () => {
    const nat = await natTo(await serve({ socket: 'dgram', host: '127.0.0.2' }), '127.0.0.2');
    await dial(nat.address, SOON);
    expect(nat.strays).toEqual([]);
  });
});
