import { connect, listen } from 'leviathan-net';
import { expect, test, vi } from 'vitest';
import { range } from '../scenarios/support.js';
import { failureOf, SERVER, world } from '../support/pair.js';

test('clients beyond maxPendingHandshakes wait for a place, and are screened once each', async () => {
  const screen = vi.fn(() => true);
  const authenticate = () => network.sleep(300).then(() => true);
  const { network, host, dial } = await world({ server: { maxPendingHandshakes: 4, authenticate, screen } });
  await network.run(Promise.all(range(20).map((i) => dial({ network: network.machine(`10.1.0.${i + 1}`) }))));
  expect([host.connections.size, screen.mock.calls.length]).toEqual([20, 20]);
});

/** A name for the draining server of a `world`, and for these further addresses. */
async function behindName(...others) {
  const made = await world();
  made.host.accepting = false;
  made.network.addName('play.test', [SERVER.host, ...others]);
  const serve = (ip, options) => listen({ port: SERVER.port, network: made.network.machine(ip), ...options });
  const dial = () => connect(`play.test:${SERVER.port}`, { network: made.clientMachine, serverKey: 'any' });
  return { ...made, serve, dial };
}

test('each refusal moves on to the next address of a name at once, even if it arrives twice', async () => {
  const { network, serve, dial } = await behindName('10.0.0.8', '10.0.0.9');
  network.intercept(() => 'duplicate');
  await serve('10.0.0.8', { app: { name: 'another game' } });
  await serve('10.0.0.9');
  expect((await network.run(dial(), { limitMs: 200 })).remoteAddress.host).toBe('10.0.0.9');
});

test('when all refuse, the error is the last refusal, and says that it is not authenticated', async () => {
  const { network, serve, dial } = await behindName('10.0.0.8');
  await serve('10.0.0.8', { maxConnections: 0 });
  const error = await network.run(failureOf(dial()), { limitMs: 100 });
  expect(error).toMatchObject({ code: 'server-full', message: expect.stringContaining('before the server proved') });
});

test('an address that never answers holds up the refusal by another for three seconds only', async () => {
  const { network, dial } = await behindName('10.0.0.8');
  expect((await network.run(failureOf(dial()), { limitMs: 3100 })).code).toBe('unavailable');
});
