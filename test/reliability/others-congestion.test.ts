import { expect, test } from 'vitest';
import { measure } from '../../bench/links/measure.js';
import { flows, percentile } from '../support/flows.js';
import { pair, SERVER } from '../support/pair.js';
import { players, saturate, stream, Update, watch } from '../support/players.js';

function agesBetween(arrivals, from, to) {
  return arrivals.filter(({ at }) => at >= from && at < to).map(({ ageMs }) => ageMs);
}

test('a stream waits in the queue that CUBIC fills, and little longer', async () => {
  const agesMs = [];
  for (const seed of [1, 2, 3, 4, 5]) {
    const { streamP99Ms, worstShare } = await measure({
      seed,
      mbit: 10,
      queueMs: 300,
      fromMs: 5000,
      toMs: 25_000,
      flows: [
        { kind: 'snapshots', startMs: 0, rttMs: 50 },
        { kind: 'cubic', startMs: 4000, rttMs: 50 },
      ],
    });
    agesMs.push(streamP99Ms);
    expect(worstShare).toBeGreaterThan(0.9);
  }
  // Whether CUBIC's first overflow hits the stream turns on a few bytes, so one run may be later.
  const [worst, next] = agesMs.sort((a, b) => b - a);
  expect(next).toBeLessThan(300 + 50);
  expect(worst).toBeLessThan(300 + 200);
});

test('a player with random loss is not slowed for the policers of the others', async () => {
  const { network, players: all } = await players(11, { link: { delayMs: 25 } });
  const [victim, ...others] = all;
  network.setLink({ delayMs: 25, loss: 0.05 }, { to: '10.1.0.1' });
  others.forEach(({ server }, i) => {
    network.setLink(
      { delayMs: 25, policerBytesPerSecond: 62_500, policerBurstBytes: 20_000 },
      { to: `10.1.0.${i + 2}` },
    );
    void saturate(server);
  });
  stream(network, victim.server, { hz: 30, size: 3000 });
  await network.advance(30_000);
  const agesMs = agesBetween(victim.arrivals, 10_000, 30_000);
  expect(agesMs.length).toBeGreaterThan(0.95 * 20 * 30);
  expect(percentile(agesMs, 0.95)).toBeLessThan(300);
});

test('a download does not slow down for the queue that an upload makes on the way back', async () => {
  const { network, client, server } = await pair();
  network.setLink({ delayMs: 20, bytesPerSecond: 1_000_000 }, { from: SERVER.host });
  network.setLink({ delayMs: 20, bytesPerSecond: 60_000, queueBytes: 30_000 }, { to: SERVER.host });
  const arrivals = watch(network, client);
  server.handle(Update, () => {});
  void saturate(client);
  void saturate(server);
  await network.advance(15_000);
  const bytesPerSecond = (agesBetween(arrivals, 5000, 15_000).length * 4096) / 10;
  expect(bytesPerSecond).toBeGreaterThan(0.7 * 1_000_000);
});

test('a stream is on time again soon after a spell of very heavy loss', async () => {
  const { network, client, server } = await pair();
  const arrivals = watch(network, client);
  stream(network, server, { hz: 60, size: 1000 });
  await network.advance(4500);
  network.setLink({ delayMs: 20, loss: 0.6 }, { from: SERVER.host });
  await network.advance(5000);
  network.setLink({ delayMs: 20 }, { from: SERVER.host });
  await network.advance(12_000);
  const agesMs = agesBetween(arrivals, 13_000, 22_000);
  expect(agesMs.length).toBeGreaterThan(0.98 * 9 * 60);
  expect(Math.max(...agesMs)).toBeLessThan(50);
});

test('a transfer fills a link of 32 kbit/s without flooding it', async () => {
  const world = await flows({ delayMs: 50, bytesPerSecond: 4000, queueBytes: 8000 });
  const flow = await world.open();
  void flow.saturate();
  await world.network.advance(20_000);
  const [rate] = await world.rates(80_000, flow);
  expect(rate).toBeGreaterThan(0.7 * 4000);
  const { packetsLost, packetsSent } = flow.connection.stats;
  expect(packetsLost / packetsSent).toBeLessThan(0.15);
});
