import { NetError } from 'leviathan-net';
import { replayTrace, traceToMemory } from 'leviathan-net/trace';
import { expect, test } from 'vitest';
import { CAPABILITIES } from '../../src/host/read-options.js';
import { failureOf, noise, pair, world } from '../support/pair.js';

const giving = (value) => ({ authenticate: ({ welcome }) => welcome(value) ?? 'identity' });

test.each([
  ['text', 'player 7'],
  ['empty text', ''],
  ['bytes in several packets', noise(8192)],
  ['nothing', undefined],
])('a welcome reaches the client as given: %s', async (_, value) => {
  const { client, server } = await pair({ link: { delayMs: 20, loss: 0.2 }, server: giving(value) });
  expect([client.welcome, server.welcome, server.identity]).toEqual([value, undefined, 'identity']);
});

test.each([
  ['too-large', 'x'.repeat(8193)],
  ['invalid-argument', 7],
])('a welcome that cannot travel refuses with %s', async (code, value) => {
  const { network, dial } = await world({ server: giving(value) });
  expect((await network.run(failureOf(dial()))).code).toBe(code);
});

test('a client that is refused gets no welcome', async () => {
  const trace = traceToMemory();
  const authenticate = ({ welcome }) => welcome('x'.repeat(500)) ?? Promise.reject(new NetError('banned'));
  const { network, dial } = await world({ server: { authenticate, trace } });
  expect((await network.run(failureOf(dial()))).code).toBe('banned');
  expect(trace.dump()).not.toContain('2a'.repeat(100));
});

test('a client without the capability is admitted with an empty response', async () => {
  const { client } = await pair({ server: giving(noise(5000)), client: { [CAPABILITIES]: [] } });
  expect([client.welcome, client.stats.bytesReceived < 500]).toEqual([undefined, true]);
});

test('traces leave out a welcome, which may be a secret, and replay', async () => {
  const traces = [traceToMemory({ payloads: true }), traceToMemory({ payloads: true })];
  await pair({ server: { ...giving('secret token'), trace: traces[0] }, client: { trace: traces[1] } });
  for (const trace of traces) {
    expect(trace.dump()).not.toMatch(new RegExp(`secret token|${Buffer.from('secret').toString('hex')}`));
    expect((await replayTrace({ text: trace.dump() })).warnings).toEqual([]);
  }
});
