import { generateKey, NetError, publicKeyOf } from 'leviathan-net';
import { expect, test, vi } from 'vitest';
import { CLIENT, failureOf, noise, pair, world } from '../support/pair.js';
import { Ask, record, shows } from './helpers.js';

const STYLES = { direct: (decide) => decide, promised: (decide) => async () => decide() };

async function refusal(authenticate, options) {
  const made = await world({ server: { authenticate, encryption: 'none' } });
  const wire = record(made.network);
  const error = await made.network.run(failureOf(made.dial({ encryption: 'none', ...options })));
  expect(made.network.now()).toBeLessThanOrEqual(80);
  await made.network.advance(1000);
  expect(made.host.stats).toMatchObject({ connectionsOpened: 0, pendingHandshakes: 0, handshakesFailed: 1 });
  expect(error).toBeInstanceOf(NetError);
  return { ...made, wire, error };
}

test('the hook learns the credentials, the address and the key, once', async () => {
  const key = generateKey();
  const authenticate = vi.fn(() => true);
  const { server } = await pair({ server: { authenticate }, client: { credentials: 'token', key } });
  const publicKey = publicKeyOf(key);
  const signal = expect.any(AbortSignal);
  const request = { credentials: 'token', remoteAddress: CLIENT, publicKey, signal, welcome: expect.any(Function) };
  expect(authenticate.mock.calls).toEqual([[request]]);
  expect(server.remoteKey).toBe(publicKey);
});

test('without a hook all are admitted, with no identity', async () => {
  const { server } = await pair({ client: { credentials: 'token' } });
  expect([server.state, server.identity]).toEqual(['Authenticated', undefined]);
});

for (const [style, wrap] of Object.entries(STYLES)) {
  test.each([{ id: 7 }, 'red', true, 0, ''])(`a ${style} result of %j becomes the identity`, async (identity) => {
    const { network, host, client, server } = await pair({ server: { authenticate: wrap(() => identity) } });
    host.handle(Ask, (_, { connection }) => JSON.stringify(connection.identity));
    expect(await network.run(client.request(Ask, ''))).toBe(JSON.stringify(identity));
    expect(server.identity).toBe(identity);
    expect(client.identity).toBeUndefined();
  });

  test.each([undefined, null, false])(`a ${style} result of %s refuses`, async (verdict) => {
    const { error, errors } = await refusal(wrap(() => verdict));
    expect([error.code, errors]).toEqual(['unauthenticated', []]);
  });

  test(`a ${style} NetError is the refusal that the client sees, in full`, async () => {
    const [message, details] = ['banned '.repeat(60), { until: 2030, by: ['é'] }];
    const { error, errors } = await refusal(
      wrap(() => {
        throw new NetError('banned', message, { details });
      }),
    );
    expect([error.code, error.message, error.details, errors]).toEqual(['banned', message, details, []]);
  });

  test.each([new Error('db password'), 'db password'])(`a ${style} throw of %o stays on the server`, async (thrown) => {
    const { error, errors, wire } = await refusal(
      wrap(() => {
        throw thrown;
      }),
    );
    expect([error.code, shows(wire, 'internal'), shows(wire, 'db password')]).toEqual(['internal', true, false]);
    expect(errors.map((reported) => reported.cause ?? reported)).toEqual([thrown]);
  });
}

test('a refusal whose details are not JSON still arrives', async () => {
  const { error } = await refusal(() => Promise.reject(new NetError('banned', 'no', { details: 1n })));
  expect([error.code, error.details]).toEqual(['banned', undefined]);
});

test("a server's refusal cannot drive the terminal that prints it", async () => {
  const { error } = await refusal(() => Promise.reject(new NetError('banned', 'no\u001b[2J')));
  expect(error.message).not.toContain('\u001b');
});

test.each([
  ['absent', undefined],
  ['an empty string', ''],
  ['a string', '\ufeffjeton é 🎲\0'],
  ['empty bytes', new Uint8Array()],
  ['bytes that spell a string', Uint8Array.of(104, 105)],
  ['a view into other bytes', noise(300).subarray(10, 266)],
])('credentials that are %s arrive as given', async (_, credentials) => {
  const { server } = await pair({ server: { authenticate: (request) => request }, client: { credentials } });
  expect(server.identity.credentials).toStrictEqual(credentials);
});

test('bytes are copied when connect is called', async () => {
  const { network, host, dial } = await world({ server: { authenticate: ({ credentials }) => [...credentials] } });
  const credentials = Buffer.of(1, 2, 3);
  const dialling = dial({ credentials });
  credentials.fill(0);
  await network.run(dialling);
  expect([...host.connections][0].identity).toEqual([1, 2, 3]);
});

test('8 KiB of credentials arrive once through loss, duplication and reordering', async () => {
  const link = { delayMs: 20, loss: 0.2, duplicate: 0.1, reorder: 0.2 };
  for (let seed = 1; seed <= 30; seed++) {
    const credentials = noise(8192, seed);
    const seen = [];
    const authenticate = (request) => seen.push(Buffer.compare(request.credentials, credentials));
    await pair({ seed, link, server: { authenticate }, client: { credentials } });
    expect(seen, `seed ${seed}`).toEqual([0]);
  }
});

test('a refusal keeps its code and details through loss', async () => {
  const authenticate = () => Promise.reject(new NetError('banned', 'no', { details: { days: 3 } }));
  for (let seed = 1; seed <= 30; seed++) {
    const { network, dial } = await world({ seed, link: { delayMs: 20, loss: 0.3 }, server: { authenticate } });
    const { code, details } = await network.run(failureOf(dial()));
    expect([code, details], `seed ${seed}`).toEqual(['banned', { days: 3 }]);
  }
});

test.each([noise(8193), 'é'.repeat(4097)])('credentials over 8 KiB are too-large (%#)', async (credentials) => {
  const authenticate = vi.fn(() => true);
  const { error } = await refusal(authenticate, { credentials });
  expect(error).toMatchObject({ code: 'too-large', message: expect.stringContaining('maxCredentialBytes') });
  expect(authenticate).not.toHaveBeenCalled();
});

test('a slow hook holds up no other client, and outlasts the idle timeout', async () => {
  const authenticate = ({ credentials }) => network.sleep(Number(credentials)).then(() => credentials);
  const { network, host, dial } = await world({ server: { authenticate, idleTimeoutMs: 1000 } });
  await network.run(Promise.all(['5000', '0'].map((credentials) => dial({ credentials }))));
  expect([...host.connections].map(({ identity }) => identity)).toEqual(['0', '5000']);
});
