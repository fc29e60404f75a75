import { expect, test } from 'vitest';
import { Link } from '../../src/simulator/link.js';
import { type LinkConditions, linkPresets, resolveConditions } from '../../src/simulator/link-conditions.js';
import { SeededRandom } from '../../src/simulator/seeded-random.js';

function pass(conditions: LinkConditions, count: number, { bytes = 72, gapMs = 1 } = {}) {
  const link = new Link(resolveConditions(conditions), new SeededRandom(7));
  const arrivals: { index: number; atMs: number; data: Uint8Array }[] = [];
  const datagram = new Uint8Array(bytes);
  for (let index = 0; index < count; index++) {
    link.transmit(datagram, index * gapMs, (data, atMs) => arrivals.push({ index, atMs, data }));
  }
  const overtaken = arrivals.filter(({ atMs }, index) => atMs > (arrivals[index + 1]?.atMs ?? atMs)).length;
  return { link, arrivals, overtaken, datagram };
}

test.each([
  [1, 1.25],
  [5, 5],
])('20%% loss with burstLength %d comes in runs of %d', (burstLength, meanRun) => {
  const { arrivals, link } = pass({ loss: 0.2, burstLength }, 200_000);
  const runs = arrivals.filter(({ index }, position) => index > (arrivals[position - 1]?.index ?? -1) + 1).length;
  expect(link.stats.lost / 200_000).toBeCloseTo(0.2, 2);
  expect(link.stats.lost / runs / meanRun).toBeCloseTo(1, 1);
});

test('a loss of 1 loses all, and a loss of 0 ends a burst', () => {
  const { link, arrivals, datagram } = pass({ loss: 1, burstLength: 1000 }, 100);
  expect(arrivals).toEqual([]);
  link.conditions = resolveConditions({ burstLength: 1000 });
  link.transmit(datagram, 100, () => {});
  expect(link.stats.lost).toBe(100);
});

test('jitter keeps the order, and reorder breaks it', () => {
  const { arrivals, overtaken } = pass({ delayMs: 10, jitterMs: 30 }, 2000);
  const delays = arrivals.map(({ index, atMs }) => atMs - index);
  expect([overtaken, Math.min(...delays) >= 10, Math.round(Math.max(...delays))]).toEqual([0, true, 40]);
  expect(pass({ reorder: 0.1 }, 10_000).overtaken / 10_000).toBeCloseTo(0.09, 1);
});

test('the bottleneck counts headers and drops the tail', () => {
  const { arrivals, link } = pass({ bytesPerSecond: 10_000, queueBytes: 300, delayMs: 5 }, 5, { gapMs: 0 });
  expect(arrivals.map(({ atMs }) => atMs)).toEqual([15, 25, 35]);
  expect(link.stats).toMatchObject({ queueDrops: 2, peakQueueBytes: 300 });
});

test('the mtu is the largest payload that passes', () => {
  expect(pass({ mtu: 900 }, 1, { bytes: 900 }).arrivals).toHaveLength(1);
  expect(pass({ mtu: 900 }, 1, { bytes: 901 }).link.stats.mtuDrops).toBe(1);
});

test('each damaged copy has one bit flipped, and the original none', () => {
  const { arrivals, datagram } = pass({ damage: 1, duplicate: 1 }, 10);
  const ones = (data: Uint8Array) =>
    [...data]
      .map((byte) => byte.toString(2))
      .join('')
      .split('1').length - 1;
  expect(arrivals.map(({ data }) => ones(data))).toEqual(Array(20).fill(1));
  expect(ones(datagram)).toBe(0);
});

test('presets are valid, and a bad condition is named', () => {
  for (const preset of Object.values(linkPresets)) expect(resolveConditions(preset)).toEqual(preset);
  expect(() => resolveConditions({ loss: 20 })).toThrow('loss must be a number from 0 to 1, but is 20');
  expect(() => resolveConditions({ delayMs: Infinity })).toThrow('delayMs must be a finite number');
  expect(() => resolveConditions({ delay: 1 } as never)).toThrow('"delay" is not among');
  expect(() => resolveConditions('dialup' as never)).toThrow('link must be one of "perfect"');
});

test('a policer starts full, counts headers, queues nothing and saves up no more than its bucket', () => {
  const conditions = { policerBytesPerSecond: 10_000, policerBurstBytes: 300 };
  const { arrivals, link, datagram } = pass(conditions, 31);
  expect(arrivals.map(({ atMs }) => atMs)).toEqual([0, 1, 2, 10, 20, 30]);
  expect(link.stats).toMatchObject({ policerDrops: 25, queueDrops: 0, lost: 0 });
  for (let count = 0; count < 5; count++) link.transmit(datagram, 60_000, () => {});
  expect(link.stats.policerDrops).toBe(27);
});

test('a policer passes all of a sender that keeps exactly to its rate', () => {
  const { link } = pass({ policerBytesPerSecond: 30_000, policerBurstBytes: 100 }, 10_000, { gapMs: 10 / 3 });
  expect(link.stats.policerDrops).toBe(0);
});

test('what the policer drops takes no room in the bottleneck', () => {
  const conditions = { policerBytesPerSecond: 1, policerBurstBytes: 200, bytesPerSecond: 10_000 };
  expect(pass(conditions, 9, { gapMs: 0 }).link.stats).toMatchObject({ policerDrops: 7, peakQueueBytes: 200 });
});

test('aggregation releases datagrams together and in order, at intervals around its mean', () => {
  const { arrivals, overtaken } = pass({ aggregationMs: 20, delayMs: 5, jitterMs: 2 }, 40_000);
  const releases = [...new Set(arrivals.map(({ atMs }) => atMs))];
  const gaps = releases.slice(1).map((atMs, index) => atMs - releases[index]);
  expect([arrivals.length, overtaken]).toEqual([40_000, 0]);
  expect([Math.min(...gaps), 40_000 / releases.length, Math.max(...gaps)].map(Math.round)).toEqual([10, 20, 30]);
  expect(arrivals.filter(({ index, atMs }) => atMs < index + 5 || atMs > index + 37)).toEqual([]);
});

test('a datagram on a link that was long idle waits for the rest of an interval only', () => {
  const { arrivals } = pass({ aggregationMs: 20 }, 5000, { gapMs: 1e9 });
  const meanMs = arrivals.reduce((sum, { index, atMs }) => sum + atMs - index * 1e9, 0) / 5000;
  // A datagram is likelier to fall in a long interval, so the mean is 13/24 of one rather than half.
  expect(meanMs).toBeCloseTo((20 * 13) / 24, 0);
});

test.each([
  [{ policerBytesPerSecond: 0 }, 'policerBytesPerSecond must be a number of at least 1'],
  [{ policerBurstBytes: -1 }, 'policerBurstBytes must be a finite number of at least 0'],
  [{ aggregationMs: Infinity }, 'aggregationMs must be a finite number'],
])('%o is refused', (conditions, message) => {
  expect(() => resolveConditions(conditions)).toThrow(message);
});
