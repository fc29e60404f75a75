import { expect, test } from 'vitest';
import { flows, percentile } from '../support/flows.js';

const MB = 1e6;
const FRAME_MS = 16.7;
const WIDE = { bytesPerSecond: 2.5 * MB, delayMs: 25, queueBytes: 250_000 };
const NEAR = { bytesPerSecond: 12 * MB, delayMs: 2, queueBytes: 500_000 };

/** A transfer and a stream, while one machine's event loop is busy for 15 ms of each frame. */
async function transfer(link, busy, options = {}) {
  const world = await flows(link);
  const flow = await world.open(options);
  void flow.saturate();
  void flow.tick();
  const machine = busy === 'sender' ? world.machine : world.network.machine('10.0.0.1');
  void (async () => {
    for (;;) {
      world.network.suspend(machine, 15);
      await world.network.sleep(FRAME_MS);
    }
  })();
  await world.network.advance(2000);
  flow.delaysMs.length = 0;
  const [rate] = await world.rates(3000, flow);
  return { rate, delaysMs: flow.delaysMs, stats: flow.connection.stats };
}

test.each([
  ['sender', WIDE],
  ['sender', NEAR],
  ['receiver', WIDE],
  ['receiver', NEAR],
])('a busy %s still fills the link (%#)', async (busy, link) => {
  expect((await transfer(link, busy)).rate).toBeGreaterThan(0.8 * link.bytesPerSecond);
});

test('a busy sender does not take bunched acks for a faster link, so the queue stays short', async () => {
  const { stats, delaysMs } = await transfer(WIDE, 'sender');
  expect(stats.bandwidthBytesPerSecond).toBeLessThan(1.1 * WIDE.bytesPerSecond);
  expect(percentile(delaysMs, 0.5)).toBeLessThan(25 + FRAME_MS);
});

test('a busy sender reaches its sendBytesPerSecond, and keeps to it', async () => {
  const { rate } = await transfer(WIDE, 'sender', { sendBytesPerSecond: MB });
  expect(rate).toBeGreaterThan(0.85 * MB);
  expect(rate).toBeLessThan(MB);
});

test('after a long stall, no more than 50 ms of the pace is made up', async () => {
  const world = await flows({ ...WIDE, delayMs: 150, queueBytes: 2 * MB });
  const flow = await world.open();
  void flow.saturate();
  await world.network.advance(8000);
  world.network.suspend(world.machine, 250);
  const before = flow.connection.stats.bytesSent;
  await world.network.advance(251);
  const burstMs = (flow.connection.stats.bytesSent - before) / (WIDE.bytesPerSecond / 1000);
  expect(burstMs).toBeGreaterThan(30);
  expect(burstMs).toBeLessThan(80);
});
