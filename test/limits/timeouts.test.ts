import { expect, test } from 'vitest';
import { Echo, Note } from '../scenarios/support.js';
import { CLIENT, failureOf, pair, SERVER, world } from '../support/pair.js';

const HOUR_MS = 3_600_000;

test.each(['client', 'server'])('the %s bears 15 s without an answer, and then closes', async (side) => {
  const made = await pair();
  const [listener, speaker] = side === 'client' ? [made.client, made.server] : [made.server, made.client];
  const { network } = made;
  speaker.send(Note, 'last words');
  await network.run(new Promise((resolve) => listener.handle(Note, resolve)));
  network.partition(CLIENT.host, SERVER.host);
  listener.send(Note, 'anyone there?');
  await network.advance(15_000);
  expect(listener.state).toBe('Authenticated');
  await network.advance(200);
  expect(listener.state).toBe('Closed');
  expect(await listener.closed).toMatchObject({ cause: 'timeout', code: 'timeout' });
});

test('keep-alives hold off the shorter of two idle timeouts', async () => {
  const { network, client, server } = await pair({
    client: { idleTimeoutMs: Infinity },
    server: { idleTimeoutMs: 500 },
  });
  await network.advance(60_000);
  expect([client.state, server.state]).toEqual(['Authenticated', 'Authenticated']);
});

test('a connect without an answer fails with timeout at 10 s', async () => {
  const { network, dial } = await world();
  network.crash(SERVER);
  expect([(await network.run(failureOf(dial()))).code, network.now()]).toEqual(['timeout', 10_000]);
});

test.each([
  [9999, 'Authenticated'],
  [10_001, 'timeout'],
])('a handshake that takes %i ms ends in %s', async (totalMs, outcome) => {
  const authenticate = () => network.sleep(totalMs - 80).then(() => true);
  const { network, dial } = await world({ server: { authenticate } });
  const result = await network.run(dial().catch((error) => error));
  expect([result.state ?? result.code, network.now()]).toEqual([outcome, Math.min(totalMs, 10_000)]);
});

test.each([
  [29_999, 'answered'],
  [30_001, 'timeout'],
])('a call that takes %i ms ends in %s', async (totalMs, outcome) => {
  const { network, host, client } = await pair();
  host.handle(Echo, () => network.sleep(totalMs - 40).then(() => 'answered'));
  const startedAt = network.now();
  const result = await network.run(client.request(Echo, '').catch(({ code }) => code));
  expect([result, network.now() - startedAt]).toEqual([outcome, Math.min(totalMs, 30_000)]);
});

test('with every timeout at Infinity, a connect and a call each outlast an hour of silence', async () => {
  const endless = { idleTimeoutMs: Infinity, connectTimeoutMs: Infinity, requestTimeoutMs: Infinity };
  const { network, host, dial } = await world({ server: endless });
  host.handle(Echo, (value) => value);
  const afterSilence = (start) => {
    network.setTimer(network.partition(CLIENT.host, SERVER.host), HOUR_MS);
    return network.run(start, { limitMs: HOUR_MS + 10_000 });
  };
  const client = await afterSilence(() => dial(endless));
  expect(await afterSilence(() => client.request(Echo, 'hi'))).toBe('hi');
  expect(network.now()).toBeGreaterThan(2 * HOUR_MS);
});
