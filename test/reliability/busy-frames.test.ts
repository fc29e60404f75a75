import { expect, test } from 'vitest';
import { flows, percentile } from '../support/flows.js';

const MB = 1e6;
const FRAME_MS = 16.7;
const WIDE = { bytesPerSecond: 2.5 * MB, delayMs: 25, queueBytes: 250_000 };
const NEAR = { bytesPerSecond: 12 * MB, delayMs: 2, queueBytes: 500_000 };

/** A transfer while one machine is busy for much of each frame. A stream shows the queue, on its connection if `shared`. */
async function transfer(link, busy, { busyMs = 15, frameMs = FRAME_MS, shared = false, ...options } = {}) {
  const world = await flows(link);
  const flow = await world.open(options);
  const stream = shared ? flow : await world.open();
  void flow.saturate();
  void stream.tick();
  const machine = busy === 'sender' ? world.machine : world.network.machine('10.0.0.1');
  void (async () => {
    for (;;) {
      world.network.suspend(machine, busyMs);
      await world.network.sleep(frameMs);
    }
  })();
  await world.network.advance(3000);
  stream.delaysMs.length = 0;
  const before = flow.connection.stats;
  const [rate] = await world.rates(4000, flow);
  const { stats } = flow.connection;
  const loss = (stats.packetsLost - before.packetsLost) / (stats.packetsSent - before.packetsSent);
  return { rate, loss, delaysMs: stream.delaysMs, stats };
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

test.each([
  [40, 730],
  [30, 310],
])(
  'a stall of %i ms in every %i is written off, so that the stream does not queue behind it',
  async (busyMs, frameMs) => {
    const { delaysMs } = await transfer(WIDE, 'sender', { busyMs, frameMs });
    expect(percentile(delaysMs, 0.99)).toBeLessThan(25 + 40);
  },
);

test.each([
  [15_000, 8, FRAME_MS],
  [30_000, 25, 50],
])('bursts shrink to a buffer of %i bytes', async (queueBytes, busyMs, frameMs) => {
  expect((await transfer({ ...WIDE, queueBytes }, 'sender', { busyMs, frameMs })).loss).toBeLessThan(0.04);
});

test('while another channel is in use, its delay comes before the throughput of the transfer', async () => {
  const { delaysMs } = await transfer(WIDE, 'sender', { shared: true });
  expect(percentile(delaysMs, 0.99)).toBeLessThan(25 + FRAME_MS);
});

test('random loss seldom shrinks them', async () => {
  const { rate } = await transfer({ ...WIDE, loss: 0.05 }, 'sender');
  expect(rate).toBeGreaterThan(0.6 * WIDE.bytesPerSecond);
});

test('of long stalls, no more than 50 ms of the pace is made up', async () => {
  const world = await flows({ ...WIDE, delayMs: 150, queueBytes: 2 * MB });
  const flow = await world.open();
  void flow.saturate();
  await world.network.advance(8000);
  world.network.suspend(world.machine, 10);
  await world.network.advance(15);
  world.network.suspend(world.machine, 250);
  const before = flow.connection.stats.bytesSent;
  await world.network.advance(251);
  const burstMs = (flow.connection.stats.bytesSent - before) / (WIDE.bytesPerSecond / 1000);
  expect(burstMs).toBeGreaterThan(30);
  expect(burstMs).toBeLessThan(80);
});
