import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openReconnecting } from '../../src/reconnect/client.js';
import { CLIENT, failureOf, SERVER } from '../support/pair.js';
import { Echo, Note, setup } from './setup.js';

const open = (address, options) =>
  openReconnecting(address, options, { network: new SimulatedNetwork({ seed: 1 }), compressors: [] });

test.each([
  { retries: 3 },
  { minDelayMs: 0 },
  { maxDelayMs: Infinity },
  { maxDelayMs: 10, minDelayMs: 20 },
  { maxAttempts: 0 },
  { maxAttempts: 1.5 },
  { shouldRetry: true },
  { credentials: 5 },
  { serverKey: 'nonsense' },
  { serverKey: undefined },
  { signal: {} },
  { onState: 1 },
  { localPort: -1 },
  { idleTimeoutMs: 0 },
])('the bad option %o throws at once', (options) => {
  const message = expect.stringContaining(Object.keys(options)[0]);
  expect(() => open(SERVER, { serverKey: 'any', ...options })).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message }),
  );
});

test('a bad address throws at once', () => {
  expect(() => open('no port', {})).toThrow(/address must be/);
});

test.each([
  ['fetching credentials', { client: { credentials: () => new Promise(() => {}) } }, 10],
  ['in the handshake', {}, 10],
  ['backing off', { server: { maxConnections: 0 } }, 100],
])('close while %s ends at once, and fails what waits', async (_name, options, afterMs) => {
  const { network, client, seen } = await setup(options);
  const waiting = Promise.all([failureOf(client.connected()), failureOf(client.request(Echo, 'x'))]);
  await network.advance(afterMs);
  await network.run(client.close());
  expect([network.now(), await client.closed]).toEqual([afterMs, undefined]);
  expect(await waiting).toMatchObject([{ code: 'closed' }, { code: 'closed' }]);
  const sent = [];
  network.intercept(({ from }) => void (from.host === CLIENT.host && sent.push(from)));
  await network.advance(60_000);
  expect([sent, seen.connection, seen.error]).toEqual([[], [], []]);
});

test('close delivers what is queued and gives its reason, without asking shouldRetry', async () => {
  const shouldRetry = vi.fn(() => true);
  const { network, host, client, seen } = await setup({ client: { shouldRetry } });
  const notes = [];
  host.handle(Note, (note) => notes.push(note));
  await network.run(client.connected());
  const [server] = host.connections;
  client.send(Note, 'last');
  await network.run(client.close({ code: 'quit' }));
  expect([notes, (await server.closed).code]).toEqual([['last'], 'quit']);
  expect(seen).toMatchObject({ disconnect: [{ cause: 'local' }], retry: [] });
  expect(shouldRetry).not.toHaveBeenCalled();
});

test('a close that meets the end of the handshake leaves no connection', async () => {
  const onState = (state) => state === 'Authenticated' && queueMicrotask(() => client.close());
  const { network, host, client, seen } = await setup({ client: { onState } });
  await network.run(client.closed);
  await network.advance(500);
  expect([host.stats.connectionsOpened, host.connections.size, seen.connection]).toEqual([1, 0, []]);
});

test.each(['disconnect', 'retry'])('close inside a %s listener prevents the next attempt', async (event) => {
  const { network, client, seen, drop } = await setup();
  let closed = false;
  client.on(event, () => client[Symbol.asyncDispose]().then(() => (closed = true)));
  await drop();
  expect(closed).toBe(true);
  await network.advance(5000);
  expect(seen.connection).toHaveLength(1);
});

test('the signal closes the client, before or after it has connected', async () => {
  const early = await setup({ client: { signal: AbortSignal.abort() } });
  await early.network.run(early.client.closed);
  expect(early.network.stats.sent).toBe(0);

  const controller = new AbortController();
  const { network, host, client } = await setup({ client: { signal: controller.signal } });
  await network.run(client.connected());
  controller.abort();
  await network.run(client.closed);
  expect([host.connections.size, getEventListeners(controller.signal, 'abort')]).toEqual([0, []]);
});

test('failures of handlers and listeners reach the error event, and stop nothing', async () => {
  const { network, host, client, seen, drop } = await setup();
  for (const name of ['connection', 'disconnect', 'retry']) client.on(name, () => Promise.reject(new Error(name)));
  client.handle(Note, (note) => Promise.reject(new Error(note)));
  await drop();
  await network.run(client.connected());
  host.broadcast(Note, 'handler');
  await network.advance(100);
  const messages = seen.error.map(({ message }) => message);
  expect(messages).toEqual(['connection', 'disconnect', 'retry', 'connection', 'handler']);
});

test('without an error listener, the first ten failures are printed', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const network = new SimulatedNetwork({ seed: 1 });
  const client = open('127.0.0.1:9', { network, connectTimeoutMs: 10, maxAttempts: 20 });
  client.on('retry', () => Promise.reject(new Error('\u001b[2J')));
  await network.run(client.closed);
  expect(printed).toHaveBeenCalledTimes(10);
  expect(printed.mock.calls.join()).not.toContain('\u001b');
});

test('the process ends by itself after close, whatever the client was doing', async () => {
  const script = fileURLToPath(new URL('exit.sample.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', script], { timeout: 60_000 });
  expect(stdout).toBe('closed\n');
});
