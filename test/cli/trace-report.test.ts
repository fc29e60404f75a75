import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RecentMap } from '../../src/cli/trace/recent-map.js';
import { CLIENT, noise } from '../support/pair.js';
import { recorded } from './recorded.js';
import { cli, scratch } from './run-cli.js';
import { Blob, Buy, HOSTILE, shopProto, UNSAFE } from './shop.js';

async function report(file, ...flags) {
  const { out, progress } = await cli('trace', 'report', file, '--json', ...flags);
  const result = JSON.parse(out);
  return { ...result.connections[0], progress, page: readFileSync(result.file, 'utf8') };
}

const count = (page, text) => page.split(text).length - 1;

test('losses are the datagrams that the network dropped, and not those that it only delayed', async () => {
  const verdicts = { out: { 3: 'drop', 9: { delayMs: 200 }, 14: 'drop' }, in: { 5: 'drop', 12: { delayMs: 200 } } };
  const seen = { out: 0, in: 0 };
  const file = await recorded(async ({ network, client }) => {
    network.intercept(({ from }) => {
      const direction = from.host === CLIENT.host ? 'out' : 'in';
      return verdicts[direction][++seen[direction]];
    });
    for (let call = 0; call < 20; call++) await client.request(Buy, {});
  });
  const { out, in: back, page } = await report(file);
  expect([out.lost, back.lost]).toEqual([2, 1]);
  expect([count(page, 'class="out lost"'), count(page, 'class="in lost"')]).toEqual([2, 1]);
});

test.each([
  ['request', 'out', { lost: 1, again: 1, spare: 0 }, 'resent'],
  ['response', 'in', { lost: 0, again: 0, spare: 1 }, 'spare'],
])('a request that is repeated for a lost %s is told apart', async (_name, direction, totals, word) => {
  const file = await recorded(({ network, client }) => {
    let drops = 1;
    network.intercept(({ from }) =>
      (from.host === CLIENT.host) === (direction === 'out') && drops-- > 0 ? 'drop' : undefined,
    );
    return client.request(Buy, {});
  });
  const { out, page } = await report(file);
  expect(out).toMatchObject(totals);
  expect(count(page, `<td>${word}`)).toBe(1);
});

test("the round trip leaves out the peer's ack delay, and the congestion window is drawn", async () => {
  const { roundTrip, out, page } = await report(await recorded(({ client }) => client.sendTracked(Blob, noise(10))));
  expect([roundTrip.minMs, roundTrip.maxMs, out.lost, out.again]).toEqual([40, 40, 0, 0]);
  expect(page).toMatch(/<polyline class="soft" points="\d/);
});

test('a long trace is thinned around its losses, and --from and --to show a stretch whole', async () => {
  const file = await recorded(async ({ network, client }) => {
    network.setLink({ delayMs: 20, loss: 0.05 });
    for (let tick = 0; tick < 1200; tick++) {
      client.send(Blob, noise(20));
      await network.sleep(16);
    }
  });
  const whole = await report(file);
  expect(whole.out.lost / whole.out.packets).toBeCloseTo(0.05, 1);
  expect(count(whole.page, '<tr')).toBeLessThan(300);
  expect(whole.page).toMatch(/left out[\s\S]*class="out lost"/);
  expect(whole.page.length).toBeLessThan(120_000);
  expect(whole.progress).not.toEqual([]);
  const part = await report(file, '--from', '10000', '--to', '10500');
  expect(part.out.packets).toBeGreaterThan(25);
  expect(part.page).not.toContain('left out');
});

test("the page has no script and no outside resource, and a peer's text stays text", async () => {
  const file = await recorded(async ({ client, server }) => {
    await client.request(Buy, { note: HOSTILE });
    await server.close({ code: '<img src=x>', reason: HOSTILE });
  });
  const { page } = await report(file, '--proto', shopProto());
  expect(page).toContain('&#34;&#62;&#60;script&#62;');
  expect(page).not.toMatch(/<script|<img|<link|url\(|@import|href="[^#]/);
  expect(page).not.toMatch(UNSAFE);
});

test('a bad trace leaves the old page, and a trace is never replaced', async () => {
  const [trace, page] = [scratch('t.jsonl', `${readFileSync('fixtures/ping.jsonl')}oops\n`), scratch('t.html', 'old')];
  expect((await cli('trace', 'report', trace, '-o', page)).code).toBe(2);
  expect(readFileSync(page, 'utf8')).toBe('old');
  expect((await cli('trace', 'report', trace, '-o', trace)).err).toContain('would replace the trace');
});

test('the tables of a reader forget their oldest entries', () => {
  const map = new RecentMap(10);
  const keys = Array.from({ length: 95 }, (_, key) => map.set(key, key));
  expect(keys.filter((key) => map.get(key) !== undefined)).toEqual(keys.slice(80));
});

test('a type has its name from its first message on, and its bytes are added up', async () => {
  const file = await recorded(async ({ client, server }) => {
    client.handle(Blob, () => {});
    for (const size of [10, 3000]) await server.sendTracked(Blob, noise(size));
  });
  const { page, types } = await report(file);
  expect(page).not.toContain(`type ${Blob.id}`);
  expect(types[0]).toEqual({ type: 'Blob', out: { messages: 0, bytes: 0 }, in: { messages: 2, bytes: 3010 } });
  expect(page).toContain('3.01 kB in 2 messages');
});
