import { cpSync, readFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtPackage } from './browser/built-package.js';
import { startBrowser } from './support/browser.js';
import { internet, SERVER_IP } from './support/internet.js';
import { namespace } from './support/namespaces.js';
import { requireTools } from './support/tools.js';

const folder = builtPackage();
beforeAll(() => {
  cpSync(new URL('browser', import.meta.url), folder, { recursive: true });
  buildSync({ absWorkingDir: folder, entryPoints: ['page.js'], outfile: 'bundle.js', bundle: true });
});

async function serve(machine, options) {
  const server = machine.start([process.execPath, joinPath(folder, 'server.js'), JSON.stringify(options)]);
  return { server, serverKey: await server.json() };
}

/** A server and a page on one machine. The page's globals come from browser/page.js. */
async function setUp({ host, initScript, ...options } = {}) {
  const machine = await namespace();
  const gateway = { webrtc: { port: 7778 } };
  const served = await serve(machine, { host: { host: '127.0.0.1', ...host }, gateway, ...options });
  const { open } = await startBrowser(machine);
  const newPage = () => open('http://127.0.0.1:8080/', { initScript });
  return { machine, ...served, newPage, page: await newPage() };
}

const enter = (page, options) =>
  page.evaluate(async (options) => {
    globalThis.connection = await join(options);
    return connection.stats.carrier;
  }, options);
const reaches = (page, carrier) =>
  expect.poll(() => page.evaluate(() => connection.stats.carrier), { timeout: 20_000 }).toBe(carrier);
const refusal = (page, options) => page.evaluate((options) => join(options).catch(({ code }) => code), options);
const who = (page) => page.evaluate(() => connection.request(types.Who, 'hi'));

/** A server's machine at 10.0.0.1, and a client's at 10.0.0.2. */
async function wired() {
  const machine = await namespace();
  const laptop = await namespace(machine);
  machine.ip(
    `link add name lan type veth peer name eth0 netns ${laptop.pid}`,
    'address add 10.0.0.1/24 dev lan',
    'link set lan up',
  );
  laptop.ip('address add 10.0.0.2/24 dev eth0', 'link set eth0 up', 'route add default via 10.0.0.1');
  return [machine, laptop];
}

describe.each(['webrtc', 'websocket'])('over %s', (carrier) => {
  test('a page under a strict policy shakes hands, calls, is called, and uses a service', async () => {
    const { page, serverKey } = await setUp();
    expect(await enter(page, { carrier, serverKey })).toBe(carrier);
    expect(await who(page)).toEqual({ shout: 'HI', ip: '127.0.0.1', carriers: [carrier] });
    expect(await page.evaluate(async () => Number.isFinite((await syncClock(connection)).now()))).toBe(true);
    // protobufjs loads `long`, which tries WebAssembly once and does without.
    expect(await page.evaluate(() => violations)).toEqual(['wasm-eval']);
    expect(page.problems).toEqual([]);
  });

  test('a secure page reaches a gateway on an https server', async () => {
    requireTools({ openssl: 'openssl' });
    const machine = await namespace();
    const [key, cert] = ['key.pem', 'cert.pem'].map((name) => joinPath(folder, name));
    const request = 'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost';
    machine.run([...request.split(' '), '-keyout', key, '-out', cert]);
    const tls = { key: readFileSync(key, 'utf8'), cert: readFileSync(cert, 'utf8') };
    const { serverKey } = await serve(machine, { host: { host: '127.0.0.1' }, tls });
    const { browser } = await startBrowser(machine);
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    const urls = [];
    page.on('websocket', (webSocket) => urls.push(webSocket.url()));
    await page.goto('https://127.0.0.1:8080/');
    await enter(page, { carrier, serverKey });
    expect(await who(page)).toEqual({ shout: 'HI', ip: '127.0.0.1', carriers: [carrier] });
    expect(urls).toEqual(['wss://127.0.0.1:8080/leviathan-net']);
  });

  test('1 MiB goes there and back, plain and compressed', async () => {
    const { page } = await setUp();
    await enter(page, { carrier });
    const outcome = await page.evaluate(async () => {
      const sent = Uint8Array.from({ length: 2 ** 20 }, (_, index) => (index * 2654435761) >>> 24);
      const back = await connection.request(types.Echo, sent);
      const before = connection.stats.bytesSent;
      const long = 'abc'.repeat(400_000);
      return {
        same: back.length === sent.length && back.every((byte, index) => byte === sent[index]),
        inflated: (await connection.request(types.Packed, long)) === `${long}!`,
        packed: connection.stats.bytesSent - before < 100_000,
      };
    });
    expect(outcome).toEqual({ same: true, inflated: true, packed: true });
  });

  test('a wrong login and a wrong server key are refused', async () => {
    const { page } = await setUp();
    const serverKey = await page.evaluate(() => net.publicKeyOf(net.generateKey()));
    expect(await refusal(page, { carrier, credentials: 'guess' })).toBe('unauthenticated');
    expect(await refusal(page, { carrier, serverKey })).toBe('untrusted-server');
  });

  test('each way of closing reaches the other side, and the server then exits by itself', async () => {
    // No timeout can stand in for the news.
    const { page, newPage, server } = await setUp({ host: { idleTimeoutMs: 3_600_000 } });
    await enter(page, { carrier });
    await page.evaluate(() => connection.close({ code: 'bye' }));
    expect(await server.json()).toEqual({ cause: 'remote', code: 'bye' });

    await enter(page, { carrier });
    await page.close();
    expect(await server.json()).toEqual({ cause: 'remote', code: 'closed' });

    const last = await newPage();
    await enter(last, { carrier });
    server.stdin.end();
    expect(await last.evaluate(() => connection.closed)).toMatchObject({ cause: 'remote', code: 'bedtime' });
    expect(await server.exited).toBe(0);
  });

  test.each([1000, 60_000])('a tab whose timers run every %i ms stays connected', async (periodMs) => {
    const initScript = `{
      const real = setTimeout;
      globalThis.setTimeout = (callback, ms = 0) => real(callback, Math.ceil((ms + 1) / ${periodMs}) * ${periodMs});
    }`;
    const { page } = await setUp({ initScript, host: { idleTimeoutMs: 4000 } });
    await enter(page, { carrier, idleTimeoutMs: 4000, webrtcTimeoutMs: 5000 });
    await new Promise((resolve) => setTimeout(resolve, 9000));
    expect((await who(page)).shout).toBe('HI');
  });

  test('a reconnecting client comes back, over a wrapped network that loses datagrams', async () => {
    const { page } = await setUp();
    const outcome = await page.evaluate(async (carrier) => {
      let sent = 0;
      const wrapNetwork = (network) => ({
        ...network,
        async bind(local, listener) {
          const socket = await network.bind(local, listener);
          return { ...socket, send: (datagram, to) => ++sent % 4 === 0 || socket.send(datagram, to) };
        },
      });
      const client = net.reconnecting('/', { carrier, credentials: 'token', wrapNetwork });
      await client.request(types.Kick, 'unavailable').catch(() => {});
      const { length } = await client.request(types.Echo, new Uint8Array(20_000));
      return { length, carrier: client.connection.stats.carrier, lost: client.connection.stats.packetsLost > 0 };
    }, carrier);
    expect(outcome).toEqual({ length: 20_000, carrier, lost: true });
  });
});

test('one host serves UDP, WebSocket and two WebRTC clients on one port together', async () => {
  const { page, newPage, machine } = await setUp({ bot: true });
  await enter(page, { carrier: 'websocket' });
  await enter(await newPage(), { carrier: 'webrtc' });
  await enter(await newPage(), { carrier: 'webrtc' });
  expect((await who(page)).carriers).toEqual(['udp', 'websocket', 'webrtc', 'webrtc']);
  expect(machine.run(['ss', '-Huan', 'sport = 7778']).trim().split('\n')).toHaveLength(1);
});

test("a page's data channel is unordered and never retransmits", async () => {
  const initScript = `{
    const { send } = RTCDataChannel.prototype;
    RTCDataChannel.prototype.send = function (data) { globalThis.used = this; send.call(this, data); };
  }`;
  const { page } = await setUp({ initScript });
  await enter(page, { carrier: 'webrtc' });
  expect(await page.evaluate(() => [used.ordered, used.maxRetransmits])).toEqual([false, 0]);
});

test('a page moves to WebRTC, and stays on the WebSocket when that is blocked', async () => {
  requireTools({ nft: 'nftables' });
  const { page, machine } = await setUp({ gateway: {} });
  expect(await enter(page)).toBe('websocket');
  await reaches(page, 'webrtc');
  await page.evaluate(() => connection.close());
  machine.run(
    ['nft', '-f', '-'],
    'table ip wall { chain in { type filter hook input priority 0; ip protocol udp drop; }; }',
  );
  // It does not wait for WebRTC, which has longer than the whole connect.
  expect(await enter(page, { webrtcTimeoutMs: 3_600_000, connectTimeoutMs: 3_600_000 })).toBe('websocket');
  expect((await who(page)).carriers).toEqual(['websocket']);
  expect(await refusal(page, { carrier: 'webrtc', webrtcTimeoutMs: 500 })).toBe('unavailable');
});

test('a page behind a NAT reaches a server at a public address that none of its interfaces has', async () => {
  const { server: gate, home } = await internet();
  const inner = await namespace(gate);
  gate.ip(
    `link add name lan type veth peer name eth0 netns ${inner.pid}`,
    'address add 10.0.0.1/24 dev lan',
    'link set lan up',
  );
  inner.ip('address add 10.0.0.2/24 dev eth0', 'link set eth0 up', 'route add default via 10.0.0.1');
  gate.run(['sh', '-c', 'echo 1 > /proc/sys/net/ipv4/ip_forward']);
  gate.run(
    ['nft', '-f', '-'],
    'table ip gate { chain in { type nat hook prerouting priority dstnat; iifname "eth0" dnat to 10.0.0.2; }; }',
  );
  const { serverKey } = await serve(inner, { gateway: { webrtc: { port: 7778, publicAddress: SERVER_IP } } });
  const { open } = await startBrowser(await home('198.51.100.7'));
  const page = await open(`http://${SERVER_IP}:8080/`);
  expect(await refusal(page)).toBe('invalid-argument');
  await enter(page, { serverKey });
  await reaches(page, 'webrtc');
  expect((await who(page)).ip).toBe('198.51.100.7');
});

test('a page loses UDP and changes address in mid-game, and keeps its connection and every message', async () => {
  requireTools({ nft: 'nftables' });
  const [machine, laptop] = await wired();
  const { serverKey } = await serve(machine, { gateway: { webrtc: { port: 7778 } } });
  const { open } = await startBrowser(laptop);
  const page = await open('http://10.0.0.1:8080/');
  await enter(page, { serverKey });
  await page.evaluate(() => {
    Object.assign(globalThis, { events: [], echoes: [] });
    for (const event of ['quiet', 'back', 'close']) connection.on(event, () => events.push(event));
    const echo = (count) => connection.request(types.Packed, `${count}`, { timeoutMs: 60_000 });
    globalThis.ticker = setInterval(() => echoes.push(echo(echoes.length)), 50);
  });
  const serverSees = (ip, carrier) =>
    expect.poll(() => who(page), { timeout: 40_000 }).toEqual({ shout: 'HI', ip, carriers: [carrier] });
  await serverSees('10.0.0.2', 'webrtc');

  const wall = 'table ip wall { chain in { type filter hook input priority 0; ip protocol udp drop; }; }';
  machine.run(['nft', '-f', '-'], wall);
  await serverSees('10.0.0.2', 'websocket');
  machine.run(['nft', 'delete', 'table', 'ip', 'wall']);
  await serverSees('10.0.0.2', 'webrtc');

  laptop.ip('address del 10.0.0.2/24 dev eth0', 'address add 10.0.0.3/24 dev eth0', 'route add default via 10.0.0.1');
  await serverSees('10.0.0.3', 'webrtc');

  const { echoes, events } = await page.evaluate(async () => {
    clearInterval(ticker);
    return { echoes: await Promise.all(globalThis.echoes), events: globalThis.events };
  });
  expect(echoes).toEqual(echoes.map((_, count) => `${count}!`));
  expect([echoes.length > 20, new Set(events)]).toEqual([true, new Set(['quiet', 'back'])]);
});

test('an offer full of candidates makes the server send no datagram', async () => {
  const initScript = `{
    const send = WebSocket.prototype.send;
    const candidates = ['127.0.0.1', 'victim.invalid'].map((host) => 'a=candidate:1 1 UDP 99 ' + host + ' 9999 typ host\\r\\n');
    WebSocket.prototype.send = function (data) { send.call(this, typeof data === 'string' ? data + candidates.join('') : data); };
    RTCPeerConnection.prototype.setRemoteDescription = async ({ sdp }) => { globalThis.answer = sdp; };
  }`;
  const { page, machine } = await setUp({ initScript });
  // The WebRTC library wakes itself with datagrams to its own port.
  machine.run(
    ['nft', '-f', '-'],
    'table ip watch { chain out { type filter hook output priority 0; udp sport 7778 udp dport != 7778 counter; }; }',
  );
  expect(await refusal(page, { carrier: 'webrtc', webrtcTimeoutMs: 1500 })).toBe('unavailable');
  expect(await page.evaluate(() => answer)).toContain('127.0.0.1 7778 typ host');
  expect(machine.run(['nft', 'list', 'table', 'ip', 'watch'])).toContain('counter packets 0 ');
});
