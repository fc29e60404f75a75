import { expect, test } from 'vitest';
import { measure } from '../../bench/links/measure.js';
import { scenarios } from '../../bench/links/scenarios.js';

/** The figures of one scenario of `npm run bench:links`, which must be without a fault. */
async function figuresOf(name, changes = {}) {
  const scenario = scenarios.find((one) => one.name === name);
  expect(scenario, `the sweep has ${name}`).toBeDefined();
  const figures = await measure({ ...scenario, seed: 1, ...changes });
  expect(figures.faults).toEqual([]);
  return figures;
}

test('16 downloads share a link evenly and lose little', async () => {
  const { loss, jain, utilisation } = await figuresOf('bulk-16/100ms', { toMs: 22_000 });
  expect(loss).toBeLessThan(0.05);
  expect(jain).toBeGreaterThan(0.7);
  expect(utilisation).toBeGreaterThan(0.85);
});

test('a download finds the rate of a policer, which shows no delay', async () => {
  const { loss, utilisation } = await figuresOf('bulk-1/policer', { toMs: 20_000 });
  expect(loss).toBeLessThan(0.05);
  expect(utilisation).toBeGreaterThan(0.8);
});

test.each(['disturbed-games-40-in-4/policer', 'disturbed-games-1-in-0.1/policer'])(
  'repair copies do not keep up the loss that drew them: %s',
  async (name) => {
    const { loss, ofUsable, worstShare, streamP99Ms } = await figuresOf(name);
    expect(loss).toBeLessThan(0.01);
    // The link carries the streams and no copies of them.
    expect(ofUsable).toBeLessThan(1.1);
    expect(worstShare).toBeGreaterThan(0.95);
    expect(streamP99Ms).toBeLessThan(50);
  },
);

test('a crowd that is offered twice the uplink gets fair shares of fresh messages', async () => {
  const { loss, jain, worstShare, streamP99Ms } = await figuresOf('crowd-100/100ms', { toMs: 20_000 });
  expect(loss).toBeLessThan(0.1);
  expect(jain).toBeGreaterThan(0.7);
  expect(worstShare).toBeGreaterThan(0.5);
  expect(streamP99Ms).toBeLessThan(500);
});

test('a download and CUBIC each get a good part of the link', async () => {
  const { worstShare, cubicShare } = await figuresOf('cubic-1+1/100ms');
  expect(worstShare).toBeGreaterThan(0.4);
  expect(cubicShare).toBeGreaterThan(0.4);
});

test('uploads from clients with wrong clocks share a link and keep its queue short', async () => {
  const { loss, jain, queueP50Ms } = await figuresOf('uploads-16/100ms', { toMs: 22_000 });
  expect(loss).toBeLessThan(0.02);
  expect(jain).toBeGreaterThan(0.7);
  expect(queueP50Ms).toBeLessThan(40);
});

test('one player with a lossy link neither starves nor slows the others', async () => {
  const { utilisation, jain, loss } = await figuresOf('one-lossy/100ms');
  expect(utilisation).toBeGreaterThan(0.9);
  expect(jain).toBeGreaterThan(0.75);
  expect(loss).toBeLessThan(0.02);
});

test('acks that arrive in bunches do not pass for a narrower link', async () => {
  const { utilisation } = await figuresOf('aggregation-up-1', { toMs: 20_000 });
  expect(utilisation).toBeGreaterThan(0.75);
});
