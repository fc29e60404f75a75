// What docs/testing.md says about fake timers over real sockets.
import { connect, listen } from 'leviathan-net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Ask } from '../host/helpers.js';
import { describeSockets, LOOPBACK, pause, range, until } from './sockets.js';

const HARMLESS = ['Date', 'setInterval', 'clearInterval'];
const CLOCK = ['setTimeout', 'clearTimeout', 'performance'];
const LARGE = 'x'.repeat(300_000);

/** Has the outcome of a promise as `value`, once there is one. */
function watch(promise) {
  const outcome = { value: 'pending' };
  const keep = (value) => Object.assign(outcome, { value });
  promise.then(keep, ({ code }) => keep(code));
  return outcome;
}

/** Moves the fake clock in small steps, with real time for the sockets between them, until a promise settles. */
async function drive(promise, stepMs = 1) {
  const outcome = watch(promise);
  await until(() => {
    vi.advanceTimersByTime(stepMs);
    expect(outcome.value).not.toBe('pending');
  });
  return outcome.value;
}

describeSockets((socket) => {
  async function hostUnder(options) {
    vi.useFakeTimers(options);
    const host = await listen({ host: LOOPBACK, socket });
    host.handle(Ask, (value) => (value === 'hang' ? new Promise(() => {}) : value));
    const clients = [];
    onTestFinished(async () => {
      for (const connection of [...clients, ...host.connections]) connection.abort();
      await drive(host.close(), 100).finally(() => vi.useRealTimers());
    });
    async function dial() {
      clients.push(await connect(host.address, { socket }));
      return clients.at(-1);
    }
    return dial;
  }

  test('faking Date and setInterval changes nothing', async () => {
    const client = await (await hostUnder({ toFake: HARMLESS }))();
    vi.setSystemTime(0);
    vi.advanceTimersByTime(3_600_000);
    expect(await client.request(Ask, LARGE)).toBe(LARGE);
    await expect(client.request(Ask, 'hang', { timeoutMs: 10 })).rejects.toMatchObject({ code: 'timeout' });
  });

  test('with setTimeout and performance faked, small calls need no time, and timeouts follow the fake clock', async () => {
    const client = await (await hostUnder({ toFake: [...HARMLESS, ...CLOCK] }))();
    for (const i of range(50)) expect(await client.request(Ask, `${i}`)).toBe(`${i}`);
    const call = watch(client.request(Ask, 'hang', { timeoutMs: 5000 }));
    await pause(5);
    vi.advanceTimersByTime(4999);
    await pause(5);
    expect(call.value).toBe('pending');
    vi.advanceTimersByTime(2);
    await until(() => expect(call.value).toBe('timeout'));
  });

  test('a large message then waits until the fake clock moves', async () => {
    const client = await (await hostUnder({ toFake: CLOCK }))();
    const call = client.request(Ask, LARGE);
    const outcome = watch(call);
    await pause(50);
    expect(outcome.value).toBe('pending');
    expect(await drive(call)).toBe(LARGE);
  });

  test('one jump beyond idleTimeoutMs ends a connection, and steps do not', async () => {
    const client = await (await hostUnder({ toFake: CLOCK }))();
    const closed = watch(client.closed);
    for (const _ of range(40)) {
      vi.advanceTimersByTime(500);
      await pause(2);
    }
    expect(closed.value).toBe('pending');
    vi.advanceTimersByTime(20_000);
    await until(() => expect(closed.value).toMatchObject({ cause: 'timeout' }));
  });

  test('setTimeout faked without performance moves no timeout', async () => {
    const client = await (await hostUnder({ toFake: ['setTimeout', 'clearTimeout'] }))();
    const call = watch(client.request(Ask, 'hang', { timeoutMs: 5000 }));
    await pause(5);
    vi.advanceTimersByTime(6000);
    await pause(20);
    expect(call.value).toBe('pending');
  });

  test('the default fakes setImmediate too, so a connect waits until the fake timers run', async () => {
    const connecting = (await hostUnder())();
    const outcome = watch(connecting);
    await pause(50);
    expect(outcome.value).toBe('pending');
    expect((await drive(connecting)).stats.socket).toBe(socket);
  });
});
