import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { bytes, connect as connectByUdp, defineMessage, reconnecting } from 'leviathan-net';
import { connect } from 'leviathan-net/browser';
import { expect, onTestFinished, test } from 'vitest';
import { insideOf } from '../../src/host/listener/host.js';
import { serve, Who } from './setup.js';

const PATIENT = { idleTimeoutMs: 3_600_000 };

test('clients from one IP address keep apart, whatever carries them', async () => {
  const { host, address } = await serve();
  const clients = [await connectByUdp(host.address), await connect(address), await connect(address)];
  const ports = await Promise.all(clients.map(async (client) => (await client.request(Who, '')).port));
  expect(ports.slice(1)).toEqual([65536, 65537]);
  for (const side of [clients, [...host.connections]]) {
    expect(side.map(({ stats }) => stats.carrier)).toEqual(['udp', 'websocket', 'websocket']);
  }
});

test('a closed WebSocket closes both sides, after the handlers of what had arrived', async () => {
  const { host, address, sockets } = await serve({}, { ...PATIENT, dispatch: 'manual' });
  const Note = defineMessage({ name: 'Note', body: bytes });
  host.handle(Note, () => {});
  const client = await connect(address, PATIENT);
  const [server] = host.connections;
  await client.sendTracked(Note, new Uint8Array(1));
  sockets[0].close(1000);
  expect(await client.closed).toMatchObject({ cause: 'remote', code: 'unavailable' });
  await expect.poll(() => server.state).toBe('Closing');
  expect(host.poll()).toBe(1);
  expect(await server.closed).toMatchObject({ cause: 'remote', code: 'closed' });
  expect(server.stats.carrier).toBe('websocket');
});

test('a cut WebSocket is dialled again, and the connection goes on', async () => {
  const { host, address, sockets, gateway } = await serve({}, PATIENT);
  const client = await connect(address, PATIENT);
  sockets[0].terminate();
  expect((await client.request(Who, '')).port).toBeGreaterThan(65535);
  await expect.poll(() => gateway.stats).toEqual({ clients: 1, attempts: 0, refused: 0 });
  expect([sockets.length, host.stats.connectionsOpened]).toEqual([2, 1]);
});

test('a Node client turns to the gateway where UDP draws no answer', async () => {
  const { host, address, gateway } = await serve();
  const deaf = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => deaf.close());
  await once(deaf, 'listening');
  const client = await connectByUdp(`127.0.0.1:${deaf.address().port}`, { fallback: `http://${address}` });
  expect([(await client.request(Who, '')).port, client.stats.carrier]).toEqual([65536, 'websocket']);
  await client.close();
  await expect.poll(() => [gateway.stats.clients, host.connections.size]).toEqual([0, 0]);
});

test.each(['game.example:8080', '/leviathan-net', 'udp://game.example', 7])(
  'the fallback %j is refused',
  async (fallback) => {
    const expected = expect.objectContaining({
      code: 'invalid-argument',
      message: expect.stringContaining('fallback'),
    });
    await expect(connectByUdp('127.0.0.1:9', { fallback })).rejects.toEqual(expected);
    expect(() => reconnecting('127.0.0.1:9', { fallback })).toThrow(expected);
  },
);

test('the carrier is closed with its connection, though the client holds on to it', async () => {
  const { host, address, gateway } = await serve({}, PATIENT);
  const wrapNetwork = (network) => ({
    ...network,
    bind: async (...args) => ({ ...(await network.bind(...args)), close: async () => {} }),
  });
  const client = await connect(address, { wrapNetwork });
  [...host.connections][0].abort({ code: 'kicked' });
  expect((await client.closed).code).toBe('kicked');
  await expect.poll(() => gateway.stats.clients, { timeout: 10_000 }).toBe(0);
});

test("a page's foreign datagram does not reach the listeners of the UDP port", async () => {
  const { host, upgrade, sockets, errors } = await serve();
  host.on('datagram', (datagram, from) => host.sendDatagram(datagram, from));
  await upgrade();
  sockets[0].send(Uint8Array.of(1, 2, 3));
  await expect.poll(() => insideOf.get(host).hub.counters.dropped.malformed).toBe(1);
  expect(errors).toEqual([]);
});

test('closing the gateway leaves the host and the server running', async () => {
  const { host, address, gateway, upgrade } = await serve({}, PATIENT);
  const [page, bot] = [await connect(address, PATIENT), await connectByUdp(host.address)];
  await gateway.close();
  expect((await page.closed).code).toBe('unavailable');
  expect((await bot.request(Who, '')).isLoopback).toBe(true);
  expect(await upgrade()).toBe(200);
});

test('what a client does not read is lost, not kept', async () => {
  const { host, address, sockets } = await serve();
  await connect(address);
  sockets[0].pause();
  const [{ remoteAddress }] = host.connections;
  for (let count = 0; count < 4000; count++) insideOf.get(host).hub.send(new Uint8Array(16_000), remoteAddress);
  expect(host.stats.socketErrors).toBeGreaterThan(2000);
});
