import { afterEach, expect, test, vi } from 'vitest';
import { ClockDriver } from '../../src/simulator/clock-driver.js';
import { VirtualClock } from '../../src/simulator/virtual-clock.js';
import { SimulatedNetwork } from '../../src/testing/index.js';
import { at, probe } from './helpers.js';

const never = new Promise<never>(() => {});
afterEach(() => void vi.useRealTimers());

test('timers run by deadline, ties first in first out, cancelled ones never', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  const fired: number[] = [];
  const ids = Array.from({ length: 300 }, (_, id) => id);
  const cancels = ids.map((id) => network.setTimer(() => fired.push(id), (id * 7) % 5));
  for (const id of ids) if (id % 3 === 0) cancels[id]?.();
  await network.advance(4);
  expect(fired).toEqual(ids.filter((id) => id % 3 !== 0).sort((a, b) => ((a * 7) % 5) - ((b * 7) % 5)));
  expect(network.now()).toBe(4);
});

test('rounding never makes a timer early', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  await network.run(async () => {
    for (let step = 1; step < 500; step++) {
      const start = network.now();
      await new Promise<void>((resolve) => network.setTimer(resolve, step / 7));
      expect(network.now() - start).toBeGreaterThanOrEqual(step / 7);
    }
  });
});

test('deep promise chains settle between tasks, and deferred work follows the datagrams due', async () => {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 5 } });
  const log: string[] = [];
  const onDatagram = async ([id]: Uint8Array) => {
    log.push(`got ${id}`);
    network.defer(() => log.push(`deferred ${id} at ${network.now()}`));
    for (let depth = 0; depth < 5000; depth++) await undefined;
    log.push(`settled ${id}`);
  };
  await network.bind({ port: 1 }, { onDatagram, onError() {} });
  const client = await probe(network);
  for (const id of [1, 2]) client.send(at('::1', 1), id);
  await network.advance(5);
  expect(log).toEqual(['got 1', 'settled 1', 'got 2', 'settled 2', 'deferred 1 at 5', 'deferred 2 at 5']);
});

test('run stops the clock where its promise settles; calls nest and overlap, under fake timers too', async () => {
  vi.useFakeTimers();
  const network = new SimulatedNetwork({ seed: 1 });
  network.setTimer(() => {}, 99_999);
  const nested = network.run(async () => {
    for (let step = 0; step < 10_000; step++) await network.advance(1);
    return network.now();
  });
  const other = network.run(network.sleep(30).then(() => network.now()));
  expect(await Promise.all([nested, other])).toEqual([10_000, 30]);
  expect(network.now()).toBe(10_000);
});

test('a stuck run and one past its limit say so', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  await expect(network.run(never)).rejects.toThrow(/no timer or datagram left.*real timers/);
  const endless = async () => {
    for (;;) await network.advance(7000);
  };
  await expect(network.run(endless)).rejects.toThrow('after 600000 virtual ms');
  expect(network.now()).toBe(600_000);
  await network.run(() => expect(network.run(network.sleep(9), { limitMs: 8 })).rejects.toThrow('after 8 virtual'));
  await network.run(network.sleep(8), { limitMs: 8 });
});

test('a loop of zero delays is an error, not a hang', async () => {
  const clock = new VirtualClock();
  const spin = () => void clock.schedule(0, spin);
  spin();
  await expect(new ClockDriver(clock, 100).run(() => never, 5)).rejects.toThrow('100 tasks ran at 0 virtual ms');
});

test('an exception in a callback or a hook rejects, and the network stays usable', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  const fail = () => {
    throw new Error('boom');
  };
  network.setTimer(fail, 3);
  await expect(network.run(() => network.advance(10))).rejects.toThrow('boom');
  await expect(network.run(fail)).rejects.toThrow('boom');
  network.intercept(fail);
  (await probe(network)).send(at('::1', 1), 0);
  await expect(network.advance(1)).rejects.toThrow('boom');
  await network.advance(1);
  expect(network.now()).toBe(4);
});

test('a suspended machine gets its timers and datagrams, in order, when it wakes', async () => {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 10 } });
  const machine = network.machine('10.0.0.2');
  const [sleeper, awake] = [await probe(machine, 1), await probe(network)];
  const fired: number[] = [];
  machine.setTimer(() => fired.push(machine.now()), 5);
  machine.setTimer(() => fired.push(-1), 5000)();
  network.setTimer(() => awake.send(at('10.0.0.2', 1), 2), 90);
  awake.send(at('10.0.0.2', 1), 1);
  network.suspend(machine, 100);
  await network.advance(99);
  expect([fired, sleeper.heard]).toEqual([[], []]);
  await network.advance(1);
  expect([fired, sleeper.firstBytes()]).toEqual([[100], [1, 2]]);

  network.suspend('all', 50);
  network.defer(() => fired.push(network.now()));
  for (let count = 0; count < 100; count++) network.inject(new Uint8Array(65_280), '10.0.0.9:1', '10.0.0.2:1');
  await network.advance(50);
  expect([fired, network.stats.queueDrops]).toEqual([[100, 150], 36]);
});

test('a long run lets the real event loop turn, and keeps no memory', async () => {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 1, bytesPerSecond: 1e9 } });
  const echo = (bytes: Uint8Array) => {
    network.setTimer(() => {}, 1e9)();
    socket.send(bytes, at('::1', 1));
  };
  const socket = await network.bind({ port: 1 }, { onDatagram: echo, onError() {} });
  for (let count = 0; count < 100; count++) echo(new Uint8Array(200));
  let turned = false;
  setImmediate(() => (turned = true));
  const heapAfter = async (ms: number) => {
    await network.advance(ms);
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(500);
  expect(turned).toBe(true);
  expect((await heapAfter(5000)) - before).toBeLessThan(2e6);
  expect(network.stats.delivered).toBeGreaterThan(549_000);
});
