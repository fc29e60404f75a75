// A user's test of a page, which Jest runs in jsdom.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const net = require('leviathan-net');
const browser = require('leviathan-net/browser');
const services = require('leviathan-net/services');
const { capacityFromMahimahi, replayHandlers, SimulatedNetwork } = require('leviathan-net/testing');
const { traceToFile } = require('leviathan-net/trace');
const { Item } = require('./item.generated.js');

const LONG = 'żółw 🐢 '.repeat(5000);
const Echo = net.defineRequest({ name: 'Echo', request: net.text, response: net.text });

test('the entry points are those of a page, with one core', async () => {
  expect({ ...net }).toEqual({ ...browser });
  expect(net.NetError).toBe(browser.NetError);
  expect(() => new SimulatedNetwork({ unknown: 1 })).toThrow(net.NetError);
  const refusal = services.queryServer('127.0.0.1:1');
  await expect(refusal).rejects.toThrow(net.NetError);
  await expect(refusal).rejects.toThrow('no UDP socket');
});

test.each([
  ['short text', net.text, 'żółw'],
  ['long text', net.text, LONG],
  ['JSON', net.json(), { line: LONG, list: [1, null] }],
  ['bytes', net.bytes, Uint8Array.of(1, 2)],
  ['protobuf', Item, { name: LONG, icon: Uint8Array.of(1, 2), id: 2n ** 60n }],
])("%s is encoded to the page's own Uint8Array, and back", (_, codec, value) => {
  const { body } = net.defineMessage({ name: 'Value', body: codec });
  expect(body.encode(value)).toBeInstanceOf(Uint8Array);
  expect(body.decode(body.encode(value))).toEqual(value);
});

test('invalid UTF-8 is refused', () => {
  expect(() => Echo.request.decode(Uint8Array.of(0xff))).toThrow(net.NetError);
});

test('a Buffer counts as bytes', () => {
  const key = net.generateKey();
  expect(net.publicKeyOf(Buffer.from(key))).toBe(net.publicKeyOf(key));
  expect(capacityFromMahimahi(Buffer.from('1\n'))).toEqual(capacityFromMahimahi('1\n'));
});

test('the simulated clock runs', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  await network.run(network.sleep(60_000));
  expect(network.now()).toBe(60_000);
});

test('a page calls a gateway over WebSocket, and its trace replays', async () => {
  const server = spawn(process.execPath, ['gateway.cjs'], { stdio: ['pipe', 'pipe', 'inherit'] });
  try {
    const { port, serverKey } = JSON.parse(await once(server.stdout, 'data'));
    const trace = traceToFile(`page-${port}.jsonl`, { payloads: true });
    const options = { serverKey, credentials: Buffer.from('secret'), trace };
    const connection = await net.connect(`ws://127.0.0.1:${port}`, options);
    connection.handle(Echo, (line) => line.toUpperCase());
    expect(connection.stats.carrier).toBe('websocket');
    expect(await connection.request(Echo, LONG)).toBe(LONG.toUpperCase());
    await connection.close();
    await trace.close();

    const { compared } = await replayHandlers(`page-${port}.jsonl`, (host) => {
      host.handle(Echo, (line) => line.toUpperCase());
      host.on('connection', (replayed) => replayed.request(Echo, LONG));
    });
    expect(compared).toBeGreaterThan(1);
  } finally {
    server.stdin.end();
  }
}, 30_000);

test('the library adds no global', () => {
  expect([typeof setImmediate, typeof MessageChannel]).toEqual(['undefined', 'undefined']);
  expect(typeof TextDecoder).toBe(typeof TextEncoder);
});
