import { NetError } from 'leviathan-net';
import { expect, test } from 'vitest';
import { failureOf, world } from '../support/pair.js';

/** A host whose `authenticate` takes a second, and then gives what `decide` does. */
async function slowLogin(decide = () => 'player', options = {}) {
  const signals = [];
  const authenticate = async ({ signal }) => {
    signals.push(signal);
    await made.network.sleep(1000);
    signal.throwIfAborted();
    return decide(made);
  };
  const made = await world({ server: { authenticate, ...options } });
  return { ...made, signals };
}

test('the signal of a login that becomes a connection never aborts', async () => {
  const { network, dial, signals } = await slowLogin();
  await network.run((await network.run(dial())).close());
  await network.advance(60_000);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
});

test('it aborts at once when the client gives up, and giving up in turn is no error', async () => {
  const { network, dial, signals, errors } = await slowLogin();
  await network.run(failureOf(dial({ connectTimeoutMs: 400 })));
  await network.advance(50);
  expect(signals[0].reason).toBeInstanceOf(NetError);
  await network.advance(2000);
  expect(errors).toEqual([]);
});

test.each([
  ['is refused', () => false, {}, 'unauthenticated'],
  ['finds the host draining', ({ host }) => !Object.assign(host, { accepting: false }).accepting, {}, 'unavailable'],
  ["passes the host's connectTimeoutMs", undefined, { connectTimeoutMs: 500 }, 'closed'],
])('it aborts when the login %s', async (_, decide, options, code) => {
  const { network, dial, signals } = await slowLogin(decide, options);
  await network.run(failureOf(dial()));
  expect(signals[0].reason.code).toBe(code);
});
