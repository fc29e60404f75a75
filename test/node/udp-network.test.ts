import dgram from 'node:dgram';
import dns from 'node:dns';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { udpNetwork } from '../../src/node/udp-network.js';
import { LOOPBACK, openSocket } from './sockets.js';

afterEach(() => void vi.restoreAllMocks());

test('on node:dgram, a good send vouches for a millisecond of ordinary ones to its address, a failure for none', async () => {
  const { socket, errors } = await openSocket('dgram');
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
