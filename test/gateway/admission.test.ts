import { once } from 'node:events';
import { connect } from 'leviathan-net/browser';
import { attachGateway } from 'leviathan-net/gateway';
import { expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { Attempts, allowsOrigin } from '../../src/gateway/admission.js';
import { Advice } from '../../src/gateway/advice.js';
import { clientIp } from '../../src/gateway/forwarding.js';
import { readSettings } from '../../src/gateway/options.js';
import { serve, Who } from './setup.js';

test('only pages of the same host get in by default', async () => {
  const { upgrade, address, gateway } = await serve();
  expect(await upgrade({ origin: `http://${address}` })).toBe(101);
  expect(await upgrade()).toBe(101);
  for (const origin of ['https://other.example', 'null', 'http://127.0.0.1:1'])
    expect(await upgrade({ origin })).toBe(403);
  expect(gateway.stats).toEqual({ clients: 2, attempts: 2, refused: 3 });
});

test('a name that was pointed at loopback does not get its page in, unless it is listed', async () => {
  const from = (host) => ({ host, origin: `http://${host}` });
  const { upgrade } = await serve();
  for (const host of ['rebound.example:8080', 'notlocalhost', '127.0.0.1.example'])
    expect(await upgrade(from(host))).toBe(403);
  for (const host of ['localhost:8080', 'game.localhost', '[::1]:8080']) expect(await upgrade(from(host))).toBe(101);
  const listed = await serve({ origins: ['http://game.example'] });
  expect(await listed.upgrade(from('game.example'))).toBe(101);
});

test('over TLS, the plain page of the same host is another origin', () => {
  const allows = (origin, socket) => allowsOrigin({ headers: { origin, host: 'game.example' }, socket }, '203.0.113.9');
  const origins = ['https://game.example', 'http://game.example'];
  expect(origins.map((origin) => allows(origin, { encrypted: true }))).toEqual([true, false]);
  expect(origins.map((origin) => allows(origin, {}))).toEqual([true, true]);
});

test('origins is a list, or a function that must return true', async () => {
  const listed = await serve({ origins: ['https://game.example'] });
  expect(await listed.upgrade({ origin: 'https://game.example' })).toBe(101);
  expect(await listed.upgrade({ origin: `http://${listed.address}` })).toBe(403);
  const promising = await serve({ origins: async () => false });
  expect(await promising.upgrade({ origin: 'https://game.example' })).toBe(403);
});

test("screen, authenticate and isLoopback see the address that a trusted proxy adds, not the client's claim", async () => {
  const seen = [];
  const { address, headers, upgrade } = await serve(
    { trustedProxies: ['127.0.0.1'] },
    { screen: ({ host }) => seen.push(host) > 0, authenticate: ({ remoteAddress }) => seen.push(remoteAddress.host) },
  );
  headers['x-forwarded-for'] = '::1, 203.0.113.9';
  const client = await connect(address);
  expect(await client.request(Who, '')).toEqual({ host: '203.0.113.9', port: 65536, isLoopback: false });
  expect(new Set(seen)).toEqual(new Set(['203.0.113.9']));
  expect(await upgrade()).toBe(400);
});

test.for([
  [{ 'x-forwarded-for': '203.0.113.9, 10.1.2.3' }, '203.0.113.9'],
  [{ 'x-forwarded-for': '10.0.0.9,203.0.113.9:50123' }, '203.0.113.9'],
  [{ 'x-forwarded-for': '[2001:DB8::1]:443, fd00::7' }, '2001:db8::1'],
  [{ 'x-forwarded-for': '::ffff:203.0.113.9, fe80::1' }, '203.0.113.9'],
  [{ 'x-forwarded-for': '11.0.0.1', forwarded: 'for=127.0.0.1', 'x-real-ip': '127.0.0.1' }, '11.0.0.1'],
  [{ forwarded: 'for="127.0.0.1, proto=https;For="[2001:db8::1]:_p";by=10.0.0.1, for=10.0.0.2' }, '2001:db8::1'],
  [{ 'x-real-ip': '203.0.113.9' }, '203.0.113.9'],
  [{ 'x-forwarded-for': '203.0.113.9, unknown' }, undefined],
  [{ forwarded: 'for=203.0.113.9, proto=https' }, undefined],
  [{}, undefined],
])('behind proxies in trusted subnets, %j names %s', ([headers, ip]) => {
  const { trustedProxies } = readSettings({ trustedProxies: ['10.0.0.0/8', 'fd00::/8', 'fe80::%eth0/64'] }, '::', 1000);
  const from = (remoteAddress) => clientIp({ socket: { remoteAddress }, headers }, trustedProxies);
  expect([from('::ffff:10.200.0.1'), from('198.51.100.1')]).toEqual([ip, '198.51.100.1']);
});

test("a proxy that rewrites Host can name the page's host in X-Forwarded-Host", () => {
  const headers = { origin: 'https://game.example', host: '127.0.0.1:8080', 'x-forwarded-host': 'Game.example, inner' };
  const allows = (more, ip = '203.0.113.9') => allowsOrigin({ headers: { ...headers, ...more }, socket: {} }, ip);
  expect([allows(), allows({ origin: 'https://other.example' }), allows({}, '127.0.0.1')]).toEqual([
    true,
    false,
    false,
  ]);
});

test('the host hears once of a refused origin, and once of a limit', async () => {
  const { upgrade, errors } = await serve({ maxAttempts: 1 });
  for (const origin of ['http://localhost:5173', 'https://other.example']) await upgrade({ origin });
  expect([await upgrade(), await upgrade(), await upgrade()]).toEqual([101, 429, 429]);
  expect(errors).toEqual([expect.stringMatching(/localhost:5173.*origins/), expect.stringMatching(/maxAttempts/)]);
});

test.for([
  ['127.0.0.1', [], '127.0.0.1', []],
  ['127.0.0.1', ['203.0.113.1'], '192.168.1.9', ['webrtc.host']],
  ['172.31.0.5', [], '192.168.1.9', []],
  ['172.31.0.5', [], '203.0.113.9', ['webrtc.publicAddress']],
  ['172.31.0.5', ['203.0.113.1'], '203.0.113.9', []],
])(
  'WebRTC on %s with the public addresses %j, and a page at %s, draws the advice %j',
  ([host, publicAddresses, ip, words]) => {
    const said = [];
    const advice = new Advice({ host, publicAddresses }, ({ message }) => said.push(message));
    advice.onOffer(ip);
    advice.onOffer(ip);
    expect(said).toEqual(words.map((word) => expect.stringContaining(word)));
  },
);

test('an Express application is no server', async () => {
  const { host } = await serve();
  const app = Object.assign(() => {}, { on() {}, listen() {}, listeners: () => [] });
  await expect(attachGateway(host, app, { webrtc: false })).rejects.toThrow(/an http or https server/);
});

test('a local proxy that is not trusted is refused, and reported once', async () => {
  const { upgrade, errors } = await serve();
  for (const name of ['x-forwarded-for', 'x-forwarded-proto', 'forwarded', 'via', 'x-real-ip', 'cf-connecting-ip'])
    expect(await upgrade({ [name]: '203.0.113.9' })).toBe(400);
  expect(errors).toEqual([expect.stringContaining('trustedProxies')]);
});

test.each(['maxAttempts', 'maxAttemptsPerAddress'])('%s counts only unfinished attempts', async (limit) => {
  const { address, upgrade, sockets, gateway } = await serve({ [limit]: 1 });
  await connect(address);
  expect([await upgrade(), await upgrade()]).toEqual([101, 429]);
  sockets[1].terminate();
  await expect.poll(() => gateway.stats.attempts).toBe(0);
  expect(await upgrade()).toBe(101);
});

test('the rate of attempts is limited for each machine and second', () => {
  const attempts = new Attempts({ maxAttempts: 99, maxAttemptsPerAddress: 99, attemptsPerSecond: 2 });
  const admitted = (ip, now) => attempts.begin(ip, now) !== undefined;
  expect([1, 2, 3].map((last) => admitted(`2001:db8::${last}`, 0))).toEqual([true, true, false]);
  expect([admitted('203.0.113.9', 999), admitted('2001:db8::1', 1000)]).toEqual([true, true]);
});

test('an attempt that does not finish is closed', async () => {
  const { upgrade, gateway } = await serve({ attemptTimeoutMs: 20 });
  await upgrade();
  await expect.poll(() => gateway.stats, { timeout: 10_000 }).toMatchObject({ clients: 0, attempts: 0 });
});

test.each([
  ['a large message', [Buffer.alloc(16_385)]],
  ['a second offer', ['one', 'two']],
  ['a flood before authentication', Array(4097).fill(Buffer.alloc(1))],
])('%s closes the WebSocket', async (_, messages) => {
  const { upgrade, sockets, errors } = await serve({ attemptTimeoutMs: 3_600_000 });
  await upgrade();
  for (const message of messages) sockets[0].send(message);
  await once(sockets[0], 'close');
  expect(errors).toEqual([]);
});

test("other upgrades reach the server's request handler, or its own listener", async () => {
  const { upgrade, server, host } = await serve();
  await attachGateway(host, server, { webrtc: false, path: '/second' });
  expect([await upgrade({}, '/chat'), await upgrade({}, '/second?a=1')]).toEqual([200, 101]);
  server.on('upgrade', (_, socket) => socket.end('HTTP/1.1 418 Teapot\r\n\r\n'));
  expect(await upgrade({}, '/chat')).toBe(418);
});

test("a listener that takes the gateway's upgrade first is reported, and does not end the process", async () => {
  const { upgrade, server, errors, gateway } = await serve();
  const other = new WebSocketServer({ noServer: true });
  server.prependListener('upgrade', (request, socket, head) => other.handleUpgrade(request, socket, head, () => {}));
  void upgrade();
  await expect.poll(() => errors).toEqual([expect.stringContaining('must leave /leviathan-net alone')]);
  await expect.poll(() => gateway.stats.attempts).toBe(0);
});

test.each([
  [{ orgins: [] }, 'orgins'],
  [{ origins: ['https://game.example/'] }, 'origins'],
  [{ path: 'play' }, 'path'],
  [{ path: '/leviathan-net', webrtc: false }, 'no other gateway'],
  [{ trustedProxies: ['proxy'] }, 'trustedProxies'],
  [{ webrtc: { publicAddress: 'game.example' } }, 'webrtc.publicAddress'],
  [{ maxAttempts: 0 }, 'maxAttempts'],
])('%j is refused', async (options, name) => {
  const { host, server } = await serve();
  const expected = { code: 'invalid-argument', message: expect.stringContaining(name) };
  await expect(attachGateway(host, server, options)).rejects.toMatchObject(expected);
});
