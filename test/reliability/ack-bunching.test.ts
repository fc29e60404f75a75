import { expect, test } from 'vitest';
import { AckBunching } from '../../src/reliability/ack-bunching.js';

const BYTES_PER_MS = 1000;

/** Acks that keep to the bandwidth, one in each `gapMs`. */
function feed(bunching, fromMs, toMs, gapMs) {
  for (let now = fromMs + gapMs; now <= toMs; now += gapMs) bunching.add(now * BYTES_PER_MS, BYTES_PER_MS, now);
  return bunching.bytes;
}

test('a bunch is measured, and forgotten soon after acks have become smooth', () => {
  const bunching = new AckBunching(0);
  expect(feed(bunching, 0, 1000, 20)).toBe(20 * BYTES_PER_MS);
  expect(feed(bunching, 1000, 1400, 1)).toBe(20 * BYTES_PER_MS);
  expect(feed(bunching, 1400, 2600, 1)).toBe(BYTES_PER_MS);
});

test('a long silence counts as 50 ms', () => {
  expect(feed(new AckBunching(0), 0, 1200, 400)).toBe(50 * BYTES_PER_MS);
});
