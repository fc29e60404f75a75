import { expect, test } from 'vitest';
import { flows, percentile } from '../support/flows.js';
import { players, stream } from '../support/players.js';

const RATE = 500_000;

test.each([0.02, 0.1])('a transfer gets over a random loss of %f that starts in its middle', async (loss) => {
  const link = { delayMs: 25, bytesPerSecond: RATE };
  const world = await flows(link);
  const flow = await world.open();
  void flow.saturate();
  await world.network.advance(5000);
  world.network.setLink({ ...link, loss });
  // Until a probe has tested the new loss, it may count as congestion.
  const [untested] = await world.rates(6000, flow);
  const [tested] = await world.rates(6000, flow);
  expect(untested / ((1 - loss) * RATE)).toBeGreaterThan(0.3);
  expect(tested / ((1 - loss) * RATE)).toBeGreaterThan(0.75);
});

test('many players with 5% random loss each keep their copies, and none is held back', async () => {
  const { network, players: all } = await players(20, { link: { delayMs: 40, loss: 0.05 } });
  for (const { server } of all) stream(network, server, { hz: 60 });
  await network.advance(4000);
  for (const { arrivals } of all) arrivals.length = 0;

  let fewestCopies = Infinity;
  for (let cycle = 0; cycle < 6; cycle++) {
    const before = all.map(({ server }) => server.stats.repairCopies);
    await network.advance(2000);
    const copies = all.map(({ server }, i) => server.stats.repairCopies - before[i]);
    fewestCopies = Math.min(fewestCopies, percentile(copies, 0.25));
  }
  expect(fewestCopies / 120).toBeGreaterThan(0.8);

  const agesMs = all.map(({ arrivals }) => arrivals.map(({ ageMs }) => ageMs));
  // A resend takes more than a round trip longer, and a copy one tick.
  expect(percentile(agesMs.flat(), 0.99)).toBeLessThan(40 + 50);
  expect(Math.max(...agesMs.map((own) => percentile(own, 0.8)))).toBeLessThan(40 + 2);
  expect(Math.min(...agesMs.map((own) => own.length))).toBeGreaterThan(0.98 * 12 * 60);
});
