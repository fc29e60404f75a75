import { Guarantee } from 'leviathan-net';
import { capacityFromSeed } from 'leviathan-net/testing';
import { expect, test } from 'vitest';
import { flows, percentile } from '../support/flows.js';

const DURATION_MS = 20_000;

/** A stream on a link that fades, with or without a transfer of lower priority. */
async function fading(seed, withTransfer) {
  const world = await flows({ delayMs: 25 }, seed);
  const rates = { minBytesPerSecond: 50_000, maxBytesPerSecond: 1_000_000 };
  const capacity = capacityFromSeed({ seed, ...rates, durationMs: DURATION_MS });
  world.network.setLink({ delayMs: 25, capacity, queueBytes: 1_000_000 }, { from: '10.0.0.2' });
  const flow = await world.open();
  void flow.tick();
  if (withTransfer) void flow.saturate();
  const [rate] = await world.rates(DURATION_MS, flow);
  const meanCapacity = capacity.reduce((sum, step) => sum + step.bytesPerSecond, 0) / capacity.length;
  return { p95Ms: percentile(flow.delaysMs, 0.95), used: rate / meanCapacity };
}

test('on a fading link a background transfer moves, and delays a stream little', async () => {
  // A few fades decide the p95 of one run, so the delay is judged over several.
  const seeds = [1, 2, 3, 4];
  let addedMs = 0;
  for (const seed of seeds) {
    const [alone, beside] = [await fading(seed, false), await fading(seed, true)];
    addedMs += beside.p95Ms - alone.p95Ms;
    expect(beside.used).toBeGreaterThan(0.25);
  }
  expect(addedMs / seeds.length).toBeLessThan(175);
});

test('a background transfer takes what a stream leaves of a steady link', async () => {
  const world = await flows({ delayMs: 25, bytesPerSecond: 300_000, queueBytes: 300_000 });
  const flow = await world.open();
  void flow.tick();
  void flow.saturate();
  await world.network.advance(2000);
  expect((await world.rates(4000, flow))[0]).toBeGreaterThan(0.75 * 300_000);
});

test('while no acks come back, the packets of a background transfer do not block the stream', async () => {
  const world = await flows({ delayMs: 25, bytesPerSecond: 300_000 });
  const flow = await world.open();
  void flow.tick(64, { guarantee: Guarantee.None });
  void flow.saturate();
  await world.network.advance(3000);
  world.network.setLink({ loss: 1 }, { from: '10.0.0.1' });
  flow.delaysMs.length = flow.ticksSent = 0;
  await world.network.advance(1500);
  expect(flow.delaysMs.length / flow.ticksSent).toBeGreaterThan(0.9);
  expect(Math.max(...flow.delaysMs)).toBeLessThan(25 + 100);
});
