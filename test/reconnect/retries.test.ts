import { generateKey, listen, NetError, publicKeyOf } from 'leviathan-net';
import { expect, test } from 'vitest';
import { failureOf, SERVER } from '../support/pair.js';
import { Echo, setup } from './setup.js';

async function refused(seed) {
  const client = { minDelayMs: 100, maxDelayMs: 1000, maxAttempts: 8 };
  const made = await setup({ seed, client, server: { maxConnections: 0 } });
  const startedAt = [];
  made.network.intercept(({ to, timeMs }) => void (to.host === SERVER.host && startedAt.push(timeMs)));
  const error = await made.network.run(made.client.closed);
  return { error, startedAt, retries: made.seen.retry, delays: made.seen.retry.map(({ delayMs }) => delayMs) };
}

test('delays double up to maxDelayMs, and it gives up after maxAttempts', async () => {
  const { error, retries, delays, startedAt } = await refused(1);
  expect(error.code).toBe('server-full');
  expect(retries).toMatchObject([2, 3, 4, 5, 6, 7, 8].map((attempt) => ({ attempt, error: { code: 'server-full' } })));
  for (const [i, longest] of [200, 400, 800, 1000, 1000, 1000, 1000].entries()) {
    expect(delays[i]).toBeGreaterThanOrEqual(longest / 2);
    expect(delays[i]).toBeLessThanOrEqual(longest);
    // Each refusal takes a round trip.
    expect(startedAt[i + 1] - startedAt[i]).toBe(40 + delays[i]);
  }
});

test('the jitter follows the seed, and goes on at the longest delay', async () => {
  const { delays } = await refused(1);
  expect((await refused(1)).delays).toEqual(delays);
  expect((await refused(2)).delays).not.toEqual(delays);
  expect(new Set(delays.slice(3)).size).toBe(4);
});

test('the back-off starts over only after a connection has lasted 10 s', async () => {
  const { network, client, seen, drop } = await setup();
  for (const lastsMs of [0, 0, 9900, 10_000]) {
    await network.run(client.connected());
    await network.advance(lastsMs);
    await drop();
  }
  expect(seen.retry.map(({ attempt }) => attempt)).toEqual([2, 3, 4, 1]);
  expect(seen.retry[2].delayMs).toBeGreaterThanOrEqual(1000);
  expect(seen.retry[3].delayMs).toBeLessThanOrEqual(500);
});

test.each([
  ['shuts down', 'remote', ({ network, host }) => network.run(host.close())],
  ['crashes', 'reset', ({ network }) => network.crash(SERVER)],
  ['is gone for a minute', 'timeout', ({ network }) => network.crash(SERVER) ?? network.advance(60_000)],
])('it returns, with the same key, to a server that %s', async (_name, cause, stop) => {
  const key = generateKey();
  const made = await setup({ server: { key } });
  const { network, client, seen } = made;
  await network.advance(500);
  const [{ remoteKey }] = made.host.connections;
  await stop(made);
  const host = await listen({ port: SERVER.port, network: made.serverMachine, key });
  host.handle(Echo, (_value, { connection }) => connection.remoteKey);
  await network.advance(15_000);
  expect(await network.run(client.request(Echo, ''))).toBe(remoteKey);
  expect(seen.disconnect).toMatchObject([{ cause }]);
  expect(seen.error).toEqual([]);
});

const refuseWith = (code) => ({ authenticate: () => Promise.reject(new NetError(code)) });

test.each([
  ['unauthenticated', { server: { authenticate: () => false } }],
  ['untrusted-server', { client: { serverKey: publicKeyOf(generateKey()) } }],
  ['version-mismatch', { client: { app: { name: 'other' } } }],
  ['encryption-mismatch', { client: { encryption: 'none' } }],
  ['invalid-argument', { client: { credentials: () => 5 } }],
  ['permission-denied', { server: refuseWith('permission-denied') }],
  ['too-large', { client: { credentials: 'x'.repeat(9000) } }],
  ['banned', { server: refuseWith('banned') }],
])('it gives up at once on %s', async (code, options) => {
  const { network, client, seen } = await setup(options);
  const waiting = Promise.all([failureOf(client.connected()), failureOf(client.request(Echo, 'x'))]);
  const error = await network.run(client.closed);
  expect(error.code).toBe(code);
  expect(await waiting).toMatchObject([{ code }, { code: 'closed', cause: error }]);
  expect(await failureOf(client.connected())).toBe(error);
  expect((await failureOf(client.request(Echo, 'x'))).code).toBe('closed');
  expect(seen).toMatchObject({ retry: [], error: [error] });
});

test("a close with a code of the server's own is a kick, which is final", async () => {
  const { client, seen, drop } = await setup();
  await drop({ code: 'kicked', reason: 'be nice' });
  expect(await client.closed).toMatchObject({ code: 'kicked', details: { cause: 'remote', reason: 'be nice' } });
  expect(seen.retry).toEqual([]);
});

test('a connection that reached the retry limit is dialled again', async () => {
  const { network, client, seen, drop } = await setup();
  await drop({ code: 'no-progress' });
  await network.run(client.connected());
  expect(seen.retry).toMatchObject([{ error: { code: 'no-progress' } }]);
});

test('closing the current connection from this side ends the client without an error', async () => {
  const { network, client, seen } = await setup();
  (await network.run(client.connected())).abort();
  expect(await network.run(client.closed)).toBeUndefined();
  expect(seen).toMatchObject({ retry: [], error: [] });
});

test('shouldRetry overrules the default either way, and undefined leaves it', async () => {
  const shouldRetry = ({ code }) => ({ restarting: true, unavailable: false })[code];
  const { client, seen, drop } = await setup({ client: { shouldRetry } });
  for (const code of ['restarting', 'closed', 'unavailable']) await drop({ code });
  expect((await client.closed).code).toBe('unavailable');
  expect(seen.retry.map(({ error }) => error.code)).toEqual(['restarting', 'closed']);
});

test.each([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['is async', async () => false, /result of shouldRetry/],
])('a shouldRetry that %s is reported, and the client gives up', async (_name, shouldRetry, message) => {
  const { network, client, seen } = await setup({ client: { shouldRetry }, server: { maxConnections: 0 } });
  expect((await network.run(client.closed)).code).toBe('server-full');
  expect(seen.error[0].message).toMatch(message);
});

test('credentials are fetched for each attempt, and a fetch that fails or hangs is tried again', async () => {
  const signals = [];
  const fetches = [
    () => Promise.reject(new Error('no route')),
    () => new Promise(() => {}),
    () => 'a',
    async () => 'b',
  ];
  const credentials = ({ signal }) => fetches[signals.push(signal) - 1]();
  const tokens = [];
  const server = { authenticate: (request) => tokens.push(request.credentials) };
  const { network, client, seen, drop } = await setup({ client: { credentials }, server });
  await drop();
  await network.run(client.connected());
  expect(tokens).toEqual(['a', 'b']);
  expect(seen.retry.map(({ error }) => error.code)).toEqual(['unavailable', 'timeout', 'closed']);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true, false, false]);
});
