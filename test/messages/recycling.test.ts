import { bytes, defineMessage, defineRequest } from 'leviathan-net';
import { expect, test } from 'vitest';
import { recycle, takeBytes } from '../../src/common/spare-bytes.js';
import { noise, pair, world } from '../support/pair.js';

const Data = defineMessage({ name: 'Data', body: bytes });
const Echo = defineRequest({ name: 'Echo', request: bytes, response: bytes });
const bodies = (count, from) => Array.from({ length: count }, (_, i) => noise(40, from + i));

test('the pool hands an array out once, and holds about a megabyte at most', () => {
  const given = Array.from({ length: 3000 }, () => new Uint8Array(777));
  for (const array of given) recycle(array);
  const taken = new Set(given.map(() => takeBytes(777)));
  expect(taken.size).toBe(3000);
  const reused = given.filter((array) => taken.has(array)).length;
  expect(reused).toBeGreaterThan(0);
  expect(reused * 777).toBeLessThan(2 ** 20);
});

test('the body of a sent message serves the next one', async () => {
  const { network, client, host } = await pair();
  host.handle(Data, () => {});
  const spare = new Uint8Array(333);
  recycle(spare);
  for (const seed of [1, 2]) {
    await network.run(client.sendTracked(Data, noise(333, seed)));
    expect(spare).toEqual(noise(333, seed));
  }
});

test('a broadcast that one client confirms at once stays whole for another that needs resends', async () => {
  const { network, host, dial } = await world();
  const got = [[], []];
  for (const [i, list] of got.entries()) {
    const client = await network.run(dial({ network: network.machine(`10.0.1.${i}`) }));
    client.handle(Data, (body) => void list.push(body));
  }
  network.setLink({ delayMs: 100, loss: 0.5 }, { to: '10.0.1.1' });
  for (const body of bodies(60, 0)) {
    host.broadcast(Data, body);
    await network.advance(10);
  }
  await network.advance(10_000);
  expect(got).toEqual([bodies(60, 0), bodies(60, 0)]);
});

test('under loss, calls and messages of one size keep their own bytes, and so do the values handed over', async () => {
  const { network, client, host } = await pair();
  network.setLink({ delayMs: 20, loss: 0.3 });
  const [messages, requests, calls] = [[], [], []];
  host.handle(Data, (body) => void messages.push(body));
  host.handle(Echo, (body) => requests[requests.push(body) - 1]);
  for (const [i, body] of bodies(200, 0).entries()) {
    client.send(Data, body);
    calls.push(client.request(Echo, noise(40, 1000 + i)));
    await network.advance(5);
  }
  expect(await network.run(Promise.all(calls))).toEqual(bodies(200, 1000));
  expect([messages, requests]).toEqual([bodies(200, 0), bodies(200, 1000)]);
});

test("what a user's compressor was given is never written again", async () => {
  const Packed = defineRequest({ name: 'Packed', request: bytes, response: bytes, compress: true });
  const seen = [];
  const compressors = [{ name: 'none', compress: (body) => seen[seen.push(body) - 1], decompress: (body) => body }];
  const { network, client, host } = await pair({ server: { compressors }, client: { compressors } });
  host.handle(Packed, (body) => body);
  for (const body of bodies(3, 0)) {
    await network.run(client.request(Packed, body));
    await network.advance(100);
  }
  expect(seen).toEqual(bodies(3, 0).flatMap((body) => [body, body]));
});
