import { createHmac } from 'node:crypto';
import { inspect } from 'node:util';
import { NetError } from 'leviathan-net';
import { generateTicketKey, openFleet, readTicket, ticketKeySet } from 'leviathan-net/fleet';
import { expect, test } from 'vitest';
import { loadPeer } from '../../src/common/optional-peer.js';
import { Gate } from '../../src/fleet/tickets/gate.js';
import { failureOf } from '../support/pair.js';
import { codeOf, handMade, keys, signingKey, simulated } from './setup.js';

const it = (name, body) => test(name, () => simulated(body));
const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;
const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

async function door(scene, options) {
  const { host, server } = await scene.server(options);
  const knock = (credentials) => scene.dial(host.address, { credentials });
  return { host, server, knock, make: (claims, how) => handMade({ aud: server.id, ...claims }, how) };
}

it('a ticket made with node:crypto alone holds all that connect needs', async (scene) => {
  const { host, server, make } = await door(scene);
  const [{ address, publicKey }] = await scene.list();
  await scene.join(make({ address, serverKey: publicKey, aud: [server.id], data: [1] }));
  expect([...host.connections][0].identity).toEqual({ player: 'ada', data: [1] });
});

it('bad tickets are refused by name, and no refusal repeats one', async (scene) => {
  const { server, knock, make } = await door(scene);
  const [header, claims, signature] = make({}).split('.');
  const { kid } = keys.keys[0];
  const altered = part({ ...JSON.parse(Buffer.from(claims, 'base64url')), sub: 'admin' });
  const asHmac = `${part({ alg: 'HS256', typ: 'leviathan-ticket+jwt', kid })}.${claims}`;
  const publicKeyAsSecret = createHmac('sha256', Buffer.from(keys.keys[0].x, 'base64url'));
  const cases = [
    ['ticket-expired', make({ exp: inSeconds(-30) })],
    ['ticket-wrong-server', make({ aud: 'another' })],
    ...[
      `${header}.${altered}.${signature}`,
      `${asHmac}.${publicKeyAsSecret.update(asHmac).digest('base64url')}`,
      `${part({ alg: 'none', typ: 'leviathan-ticket+jwt', kid })}.${claims}.`,
      make({}, { key: generateTicketKey(), header: { kid } }),
      ...[{ alg: 'HS256' }, { alg: 'Ed25519' }, { typ: 'JWT' }, { kid: undefined }].map((one) =>
        make({}, { header: one }),
      ),
      ...['v', 'aud', 'sub', 'jti', 'exp'].map((name) => make({ [name]: undefined })),
      ...[{ v: 2 }, { aud: [server.id, 'b'] }, { jti: 'x'.repeat(65) }, { data: 'x'.repeat(4000) }].map((one) =>
        make(one),
      ),
      make({ exp: inSeconds(400) }),
      make({ nbf: inSeconds(40) }),
      'not a ticket',
      Buffer.from(make({})),
      undefined,
    ].map((ticket) => ['ticket-invalid', ticket]),
  ];
  for (const [code, credentials] of cases) {
    expect(await codeOf(knock(credentials)), String(credentials)).toBe(code);
    expect(inspect(await failureOf(server.authenticate({ credentials })), { depth: 9 })).not.toMatch(/eyJ|'ada'/);
  }
});

it("an issuer's clock may be behind by clockToleranceMs", async (scene) => {
  const { knock, make } = await door(scene, { clockToleranceMs: 30_000 });
  const late = make({ exp: inSeconds(-15) });
  expect(await codeOf(knock(late))).toBe('ok');
  expect(await codeOf(knock(late))).toBe('ticket-used');
  expect(await codeOf(knock(make({ exp: inSeconds(-45) })))).toBe('ticket-expired');
});

it('keys rotate while the server runs', async (scene) => {
  const { server, knock, make } = await door(scene);
  const next = generateTicketKey();
  const both = async () => [await codeOf(knock(make({}))), await codeOf(knock(make({}, { key: next })))];
  expect(await both()).toEqual(['ok', 'ticket-invalid']);
  await server.update({ keys: ticketKeySet(signingKey, next) });
  expect(await both()).toEqual(['ok', 'ok']);
  await server.update({ keys: JSON.stringify(ticketKeySet(next)) });
  expect(await both()).toEqual(['ticket-invalid', 'ok']);
});

it('a server admits no more than its capacity, whatever tickets exist', async (scene) => {
  const { knock, make } = await door(scene, { capacity: 2 });
  const codes = await Promise.all([1, 2, 3, 4].map(() => codeOf(knock(make({})))));
  expect(codes.sort()).toEqual(['ok', 'ok', 'server-full', 'server-full']);
});

it('a player whom a wrapper refuses holds the place for 15 s, and no longer', async (scene) => {
  const wrap = (authenticate) => async (request) => {
    const identity = await authenticate(request);
    if (identity.player === 'banned') throw new NetError('permission-denied', 'banned');
    return identity;
  };
  await scene.server({ capacity: 1 }, { wrap });
  const matchmaker = await scene.matchmaker();
  expect(await codeOf(scene.join((await matchmaker.match({ player: 'banned' })).ticket))).toBe('permission-denied');
  await scene.sleep(14_000);
  expect(await scene.list()).toMatchObject([{ load: 1, reserved: 0 }]);
  await scene.sleep(5000);
  expect(await scene.list()).toMatchObject([{ load: 0, reserved: 0 }]);
});

it('a full table of used tickets refuses, forgets none early, and empties as they end', async (scene) => {
  const { knock, make } = await door(scene, { maxUsedTickets: 1 });
  const [first, second] = [make({}), make({ exp: inSeconds(200) })];
  await knock(first);
  expect([await codeOf(knock(second)), await codeOf(knock(first))]).toEqual(['unavailable', 'ticket-used']);
  await scene.sleep(100_000);
  expect([await codeOf(knock(second)), await codeOf(knock(first))]).toEqual(['ok', 'ticket-expired']);
});

it('the largest ticket fits 4 KiB, and a larger one reserves no seat', async (scene) => {
  const key = JSON.stringify({ ...JSON.parse(signingKey), kid: 'k'.repeat(128) });
  const { fleet, host, server: first } = await scene.server();
  await first.close();
  await (await fleet.server({ capacity: 2, keys })).register(host, `${'h'.repeat(253)}:65535`);
  const matchmaker = await scene.matchmaker({ signingKey: key });
  expect(await codeOf(matchmaker.match({ player: 'p', data: 'x'.repeat(2025) }))).toBe('too-large');
  const { ticket, server } = await matchmaker.match({ player: 'p', data: 'x'.repeat(2024) });
  expect(ticket.length).toBeLessThanOrEqual(4096);
  expect(server.reserved).toBe(1);
});

test("when the store's clock steps back, a server keeps its time, or after a long step starts anew", () => {
  let draws = 0;
  const gate = new Gate({ now: () => 0, random: (bytes) => bytes.fill(++draws) }, 0, 10);
  const { id } = gate;
  gate.setClock(100_000, 0);
  gate.setClock(98_000, 0);
  expect([gate.id, gate.now()]).toEqual([id, 100_000]);
  gate.setClock(50_000, 0);
  expect(gate.now()).toBe(50_000);
  expect(gate.id).not.toBe(id);
});

test('a key file may be UTF-16 or have a byte-order mark', () => {
  for (const encoding of ['utf8', 'utf16le']) {
    expect(ticketKeySet(Buffer.from(`\ufeff${signingKey}\r\n`, encoding))).toEqual(keys);
  }
});

test('the wrong kind of key is refused without being repeated', async () => {
  const fleet = await openFleet();
  const jwk = JSON.parse(signingKey);
  const attempts = [
    ...[
      signingKey.slice(0, -5),
      keys.keys[0],
      { ...jwk, x: 'A'.repeat(43) },
      { ...jwk, kid: undefined },
      undefined,
    ].map((key) => () => fleet.matchmaker({ signingKey: key })),
    ...[
      signingKey,
      { keys: [jwk] },
      { keys: [...keys.keys, { kty: 'RSA', d: jwk.d }] },
      { keys: [...keys.keys, { kty: 'oct', k: jwk.d }] },
      { keys: [] },
      ticketKeySet(signingKey, signingKey),
    ].map((set) => () => fleet.server({ capacity: 1, keys: set })),
  ];
  for (const attempt of attempts) {
    const error = await failureOf(attempt());
    expect(error.code).toBe('invalid-argument');
    expect(inspect(error)).not.toContain(jwk.d.slice(0, 8));
  }
});

test('readTicket refuses what is no ticket, or pins no key', () => {
  for (const ticket of ['', 'a.b.c', undefined, handMade({ address: '127.0.0.1:1', serverKey: 'any' })]) {
    expect(() => readTicket(ticket)).toThrow(expect.objectContaining({ code: 'ticket-invalid' }));
  }
});

test('a missing peer is an error that says what to install', async () => {
  await expect(loadPeer('jose', () => Promise.reject(new Error('not found')))).rejects.toThrow('npm install jose');
});
