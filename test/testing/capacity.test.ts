import { expect, test } from 'vitest';
import { finishMs } from '../../src/simulator/capacity.js';
import { Link } from '../../src/simulator/link.js';
import { resolveConditions } from '../../src/simulator/link-conditions.js';
import { SeededRandom } from '../../src/simulator/seeded-random.js';
import { capacityFromMahimahi, capacityFromSeed, linkPresets } from '../../src/testing/index.js';

const steps = (...pairs: number[][]) => pairs.map(([durationMs, bytesPerSecond]) => ({ durationMs, bytesPerSecond }));

/** When datagrams of 100 bytes with their headers arrive, if sent at these times. */
function arrivalsOf(conditions, sentMs: number[]) {
  const link = new Link(resolveConditions(conditions), new SeededRandom(7));
  const arrivals: number[] = [];
  for (const nowMs of sentMs) link.transmit(new Uint8Array(72), nowMs, (_, atMs) => arrivals.push(atMs));
  return arrivals;
}

test('a datagram is served by each step that it spans, from the time 0 and lap after lap', () => {
  const capacity = steps([10, 10_000], [30, 0], [10, 20_000]);
  expect(arrivalsOf({ capacity }, [0, 0, 0, 0])).toEqual([10, 45, 50, 60]);
  expect(arrivalsOf({ capacity }, [5, 5020, 9048])).toEqual([42.5, 5045, 9056]);
  expect(arrivalsOf({ capacity: steps([1, 0], [1, 10_000], [1, 0]) }, [0])).toEqual([29]);
});

test('it takes the place of bytesPerSecond, and the queue fills in an outage', () => {
  const conditions = { ...linkPresets.perfect, bytesPerSecond: 1, capacity: steps([100, 0], [100, 100_000]) };
  expect(arrivalsOf({ ...conditions, queueBytes: 200 }, [0, 30, 60, 90, 150])).toEqual([101, 102, 151]);
});

test('rounding never holds a datagram that just fits through the next outage', () => {
  const sentMs = Array.from({ length: 3000 }, () => 0);
  const arrivals = arrivalsOf({ capacity: steps([10, 30_000], [90, 0]), queueBytes: Infinity }, sentMs);
  expect(arrivals.filter((atMs, index) => Math.floor(atMs / 100) !== Math.floor(index / 3))).toEqual([]);
});

test('100,000 steps give what counting millisecond by millisecond gives', () => {
  const random = new SeededRandom(3);
  const rates = Array.from({ length: 100_000 }, () => Math.floor(random.next() * 4) * 100_000);
  const { capacity } = resolveConditions({ capacity: rates.map((rate) => ({ durationMs: 1, bytesPerSecond: rate })) });
  const bytesIn = (ms: number) => rates[ms % rates.length] / 1000;
  let worstMs = 0;
  for (let count = 0; count < 200_000; count++) {
    const [startMs, bytes] = [Math.floor(random.next() * 1e6), 28 + Math.floor(random.next() * 1500)];
    let [ms, left] = [startMs, bytes];
    while (left > bytesIn(ms)) left -= bytesIn(ms++);
    worstMs = Math.max(worstMs, Math.abs(finishMs(capacity, startMs, bytes) - ms - left / bytesIn(ms)));
  }
  expect(worstMs).toBeLessThan(1e-6);
});

test('a list is copied once, so that later changes do nothing and links share the copy', () => {
  const given = steps([10, 1000]);
  const resolved = resolveConditions({ capacity: given });
  given[0].bytesPerSecond = 5;
  expect(resolved.capacity).toEqual(steps([10, 1000]));
  expect(resolveConditions(resolved).capacity).toBe(resolved.capacity);
});

test.each([
  [steps([10, 0], [5, 0]), 'capacity needs a step with bytesPerSecond above 0'],
  [[], 'capacity needs a step'],
  [1000, 'capacity must be an array of { durationMs, bytesPerSecond }'],
  [steps([1, 1], [0, 1]), 'capacity[1].durationMs must be a number from 0.001'],
  [steps([1, -1]), 'capacity[0].bytesPerSecond, unless it is 0, must be a number from 1'],
  [steps([1, Infinity]), 'capacity[0].bytesPerSecond'],
  [[{ ms: 1 }], '"ms" is not among the fields of capacity[0]'],
  [[7], 'capacity[0] must be an object'],
  [Array(2_000_001), 'must be at most 2000000'],
])('bad capacity %# is refused', (capacity, message) => {
  expect(() => resolveConditions({ capacity } as never)).toThrow(message);
});

const WALK = { seed: 1, minBytesPerSecond: 10_000, maxBytesPerSecond: 1_000_000 };
const lengthMs = (list) => list.reduce((sum, { durationMs }) => sum + durationMs, 0);

test('a seed fixes a walk, which covers its range in small moves', () => {
  const walk = capacityFromSeed(WALK);
  const levels = walk.map(({ bytesPerSecond }) => Math.log10(bytesPerSecond));
  expect(walk).toEqual(capacityFromSeed(WALK));
  expect(walk).not.toEqual(capacityFromSeed({ ...WALK, seed: 2 }));
  expect([walk.length, lengthMs(walk)]).toEqual([600, 60_000]);
  expect(levels.filter((level) => level <= 4 || level >= 6)).toEqual([]);
  expect(Math.max(...levels) - Math.min(...levels)).toBeGreaterThan(1.9);
  expect(Math.max(...levels.slice(1).map((level, index) => Math.abs(level - levels[index])))).toBeCloseTo(0.4, 1);
});

test('outages come as often and last as long as asked', () => {
  const walk = capacityFromSeed({ ...WALK, durationMs: 5_000_050, outageEveryMs: 4500, outageMs: 500 });
  const outages = walk.filter(({ bytesPerSecond }) => bytesPerSecond === 0);
  expect(lengthMs(walk)).toBe(5_000_050);
  expect(outages.length / 1000).toBeCloseTo(1, 1);
  expect(lengthMs(outages) / outages.length / 500).toBeCloseTo(1, 1);
});

test.each([
  [{ seed: undefined }, 'seed must be an integer'],
  [{ minBytesPerSecond: 0 }, 'minBytesPerSecond must be a number from 1'],
  [{ maxBytesPerSecond: 5 }, 'maxBytesPerSecond must be at least minBytesPerSecond'],
  [{ durationMs: 1e9 }, 'durationMs must be an integer from 1 to 100000000'],
  [{ outageEveryMs: 0 }, 'outageEveryMs must be a number of at least 100'],
  [{ outages: 1 }, '"outages" is not among'],
])('a walk with %o is refused', (options, message) => {
  expect(() => capacityFromSeed({ ...WALK, ...options } as never)).toThrow(message);
});

const TRACE = '0\n1\n1\n5\n6\n';
const utf16 = () => Buffer.from(`\ufeff${TRACE}`, 'utf16le');

test.each([
  ['plain text', TRACE],
  ['a BOM, CRLF, blank lines and spaces', '\ufeff0\r\n\r\n1  \r\n 1\t\r\n5\r\n6'],
  ['CR', TRACE.replaceAll('\n', '\r')],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TRACE}`)],
  ['UTF-16LE', utf16()],
  ['UTF-16BE', utf16().swap16()],
])('each line of a trace lets 1,500 bytes out: %s', (_, trace) => {
  expect(capacityFromMahimahi(trace)).toEqual(steps([1, 3e6], [3, 0], [1, 1.5e6], [1, 3e6]));
});

test.each([
  ['1\r\n\r\n2.5\r\n', 'Line 3 of the trace must be a whole number of milliseconds from 0 to 1000000000, but is "2.5"'],
  ['time\n1\n', 'Line 1 of the trace'],
  ['1\n2 3\n', 'Line 2 of the trace'],
  ['1\n-2\n', 'Line 2 of the trace'],
  ['1700000000000\n', 'Line 1 of the trace'],
  ['5\n4\n', 'Line 2 of the trace must be at least the time before it, 5, but is 4'],
  ['0\n0\n', 'needs a line with a time above 0'],
  ['', 'needs a line with a time above 0'],
  [undefined, "trace must be a file's text"],
])('the trace %j is refused', (trace, message) => {
  expect(() => capacityFromMahimahi(trace)).toThrow(message);
});

test('a trace is bounded in bytes and in steps', () => {
  expect(() => capacityFromMahimahi(new Uint8Array(2 ** 26 + 1))).toThrow('must be at most 67108864');
  const long = Array.from({ length: 1_000_001 }, (_, index) => 2 * index + 2).join('\n');
  expect(() => capacityFromMahimahi(long)).toThrow('end it before 2000002 ms');
});
