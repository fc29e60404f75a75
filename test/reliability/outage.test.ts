import { expect, test } from 'vitest';
import { flows } from '../support/flows.js';
import { longestGap } from '../support/players.js';

const RATE = 500_000;
const FROM_MS = 3000;

test.each([
  [1500, 60_000],
  [1500, 1_000_000],
  [4000, 1_000_000],
])('after %i ms without capacity behind a queue of %i bytes, a backlog moves again at once', async (ms, queueBytes) => {
  const world = await flows({ delayMs: 25 });
  const { network } = world;
  // The queue outlasts the outage, so its packets are acknowledged with round trips of seconds.
  const capacity = [
    { durationMs: FROM_MS, bytesPerSecond: RATE },
    { durationMs: ms, bytesPerSecond: 0 },
    { durationMs: 60_000, bytesPerSecond: RATE },
  ];
  network.setLink({ delayMs: 25, capacity, queueBytes }, { from: '10.0.0.2' });
  const flow = await world.open();
  const sentAt = [];
  network.intercept(({ from, bytes, timeMs }) => {
    if (from.host === '10.0.0.2' && bytes.length > 500) sentAt.push(timeMs);
  });
  void flow.saturate();
  await network.advance(FROM_MS + ms + 300 - network.now());
  const [firstRate] = await world.rates(1000, flow);
  const [rate] = await world.rates(2000, flow);
  // The sender cannot know that the link is back until an ack comes.
  expect(longestGap(sentAt, FROM_MS + ms + 60, network.now())).toBeLessThan(250);
  expect(firstRate).toBeGreaterThan(0.6 * RATE);
  expect(rate).toBeGreaterThan(0.7 * RATE);
});
