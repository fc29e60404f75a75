import { execFile } from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import { promisify } from 'node:util';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import type { Address } from '../../src/common/network.js';
import { udpNetwork } from '../../src/node/udp-network.js';

const LOOPBACK = '127.0.0.1';
const until = (check: () => void) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
afterEach(() => void vi.restoreAllMocks());

async function open(host?: string, port = 0) {
  const heard: { id: number | undefined; length: number; from: Address }[] = [];
  const errors: unknown[] = [];
  const socket = await udpNetwork.bind(
    { host, port },
    {
      onDatagram: (bytes, from) => heard.push({ id: bytes[0], length: bytes.length, from }),
      onError: (error) => errors.push((error as NodeJS.ErrnoException).code),
    },
  );
  onTestFinished(() => socket.close());
  return { socket, heard, errors };
}

const hasIpv6 = await udpNetwork.bind({ host: '::1', port: 0 }, { onDatagram() {}, onError() {} }).then(
  (socket) => socket.close().then(() => true),
  () => false,
);

function replaceNextBind(replacement: (socket: dgram.Socket, bind: dgram.Socket['bind'], done: () => void) => void) {
  const { bind } = dgram.Socket.prototype;
  vi.spyOn(dgram.Socket.prototype, 'bind').mockImplementationOnce(function (this: dgram.Socket, ...args: unknown[]) {
    replacement(this, bind.bind(this), args[1] as () => void);
    return this;
  });
}

function failNextBind(code: string) {
  replaceNextBind((socket) => socket.emit('error', Object.assign(new Error(code), { code })));
}

test.for([LOOPBACK, '::1'])('on %s, a reused buffer and a close right after sending lose nothing', async (host, t) => {
  t.skip(host === '::1' && !hasIpv6);
  const [a, b] = [await open(host), await open(host)];
  const buffer = new Uint8Array(100);
  for (let id = 0; id < 50; id++) a.socket.send(buffer.fill(id), b.socket.address);
  await a.socket.close();
  await until(() => expect(b.heard).toHaveLength(50));
  expect(b.heard).toEqual(Array.from({ length: 50 }, (_, id) => ({ id, length: 100, from: a.socket.address })));
  await open(host, a.socket.address.port);
});

test('the same holds when libuv queues every send, and the process then ends by itself', async () => {
  const { socket, heard } = await open(LOOPBACK);
  const script = `
    import { udpNetwork } from ${JSON.stringify(new URL('../../src/node/udp-network.ts', import.meta.url).href)};
    const socket = await udpNetwork.bind({ host: '${LOOPBACK}', port: 0 }, { onDatagram() {}, onError() {} });
    const buffer = new Uint8Array(1200);
    for (let id = 0; id < 70; id++) socket.send(buffer.fill(id), ${JSON.stringify(socket.address)});
    await socket.close();`;
  const flags = ['--test-udp-no-try-send', '--import=tsx', '--input-type=module'];
  await promisify(execFile)(process.execPath, [...flags, '--eval', script]);
  await until(() => expect(heard.map(({ id }) => id)).toEqual([...Array(70).keys()]));
});

test.skipIf(!hasIpv6)('an IPv6 socket sees and reaches an IPv4 peer in dotted form', async () => {
  // The mapped loopback address takes the same path as the dual-stack wildcard, without listening on the network.
  replaceNextBind((_socket, bind, done) => bind({ address: `::ffff:${LOOPBACK}`, port: 0 }, done));
  const [dual, four] = [await open(), await open(LOOPBACK)];
  four.socket.send(Uint8Array.of(1), dual.socket.address);
  dual.socket.send(Uint8Array.of(2), four.socket.address);
  await until(() => expect(dual.heard).toEqual([{ id: 1, length: 1, from: four.socket.address }]));
  await until(() => expect(four.heard).toEqual([{ id: 2, length: 1, from: dual.socket.address }]));
});

test('without a host it binds both families, or IPv4 where there is no IPv6', async () => {
  if (hasIpv6) expect((await open()).socket.address.host).toBe('::');
  failNextBind('EAFNOSUPPORT');
  expect((await open()).socket.address.host).toBe('0.0.0.0');
});

test('bind errors name the address', async () => {
  const { port } = (await open(LOOPBACK)).socket.address;
  const error = (code: string, text: string) => ({ code, message: expect.stringContaining(text) });
  await expect(open(LOOPBACK, port)).rejects.toMatchObject(error('address-in-use', `${LOOPBACK}:${port}`));
  failNextBind('EACCES');
  await expect(open(undefined, 80)).rejects.toMatchObject(error('permission-denied', '[::]:80'));
  failNextBind('EADDRNOTAVAIL');
  await expect(open('192.0.2.1', 9)).rejects.toMatchObject(error('invalid-argument', '192.0.2.1:9'));
  await expect(open('localhost')).rejects.toMatchObject(error('invalid-argument', '"localhost"'));
  await expect(open(LOOPBACK, 65536)).rejects.toMatchObject(error('invalid-argument', '65536'));
});

test('failed sends reach onError later, and the socket goes on', async () => {
  const { socket, errors, heard } = await open(LOOPBACK);
  socket.send(Uint8Array.of(1), { host: LOOPBACK, port: 0 });
  socket.send(Uint8Array.of(2), { host: '::1', port: socket.address.port });
  socket.send(new Uint8Array(70_000), socket.address);
  socket.send(Uint8Array.of(4), socket.address);
  expect(errors).toEqual([]);
  await until(() => expect(heard.map(({ id }) => id)).toEqual([4]));
  expect(errors).toEqual(['ERR_SOCKET_BAD_PORT', 'EINVAL', 'EMSGSIZE']);

  socket.send(Uint8Array.of(5), { host: LOOPBACK, port: 0 });
  await socket.close();
  socket.send(Uint8Array.of(6), socket.address);
  await new Promise<void>(udpNetwork.defer);
  expect(errors).toHaveLength(3);
});

test('a send that went well vouches for a millisecond of ordinary ones to its address, and a failure for none', async () => {
  const { socket, errors } = await open(LOOPBACK);
  const now = vi.spyOn(performance, 'now').mockReturnValue(1000);
  let failure = null;
  const send = vi.spyOn(dgram.Socket.prototype, 'send').mockImplementation((...args) => {
    if (args[3]) process.nextTick(args[3], failure);
  });
  const isWatched = async (length = 1, to = socket.address) => {
    socket.send(new Uint8Array(length), to);
    await new Promise(udpNetwork.defer);
    return send.mock.lastCall[3] !== undefined;
  };
  expect([await isWatched(), await isWatched(1200), await isWatched(1201)]).toEqual([true, false, true]);
  expect([await isWatched(1, { host: LOOPBACK, port: 9 }), await isWatched()]).toEqual([true, true]);
  now.mockReturnValue(1001);
  failure = { code: 'ENETUNREACH' };
  expect([await isWatched(), await isWatched(), await isWatched()]).toEqual([true, true, true]);
  expect(errors).toEqual(Array(3).fill('ENETUNREACH'));
});

test('a socket that has stopped sending has a bounded queue, and still closes', async () => {
  const { socket, errors } = await open(LOOPBACK);
  const send = vi.spyOn(dgram.Socket.prototype, 'send').mockImplementation(() => {});
  vi.spyOn(dgram.Socket.prototype, 'getSendQueueSize').mockReturnValue(5e6);
  vi.spyOn(dgram.Socket.prototype, 'getSendQueueCount').mockReturnValue(63);
  for (let count = 0; count < 100; count++) socket.send(Uint8Array.of(0), socket.address);
  await until(() => expect(errors).toEqual(Array(37).fill('ENOBUFS')));
  expect(send).toHaveBeenCalledTimes(63);
  await socket.close();
});

test('only loopback has a safe large size, and it gets through', async () => {
  const { socket, heard } = await open(LOOPBACK);
  expect(socket.safeDatagramBytes?.({ host: '192.0.2.1', port: 1 })).toBeUndefined();
  const length = socket.safeDatagramBytes?.(socket.address) ?? 0;
  expect(length).toBe(process.platform === 'linux' ? 16384 : 8192);
  socket.send(new Uint8Array(length), socket.address);
  await until(() => expect(heard).toMatchObject([{ length }]));
});

test('names resolve to canonical addresses, or to an error that names them', async () => {
  expect(await udpNetwork.resolve('localhost')).toContain(LOOPBACK);
  const lookup = vi.spyOn(dns.promises, 'lookup');
  lookup.mockResolvedValue(['FD00:0::1', '::ffff:10.0.0.1', '10.0.0.1'].map((address) => ({ address })) as never);
  expect(await udpNetwork.resolve('game.test')).toEqual(['fd00::1', '10.0.0.1']);
  lookup.mockRejectedValue(Object.assign(new Error('failed'), { code: 'ENOTFOUND' }));
  const message = expect.stringContaining('"game.test": ENOTFOUND');
  await expect(udpNetwork.resolve('game.test')).rejects.toMatchObject({ code: 'unavailable', message });
});

test("fake timers move the network's clock along with its timers", () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const startMs = udpNetwork.now();
  const firedAfterMs = [];
  udpNetwork.setTimer(() => firedAfterMs.push(udpNetwork.now() - startMs), 5000);
  vi.advanceTimersByTime(6000);
  expect(firedAfterMs).toEqual([5000]);
});

test('a cancelled timer does not fire', async () => {
  const cancelled = vi.fn();
  udpNetwork.setTimer(cancelled, 0)();
  await new Promise<void>((resolve) => udpNetwork.setTimer(resolve, 1.5));
  expect(cancelled).not.toHaveBeenCalled();
});
