import { bytes, defineMessage, Guarantee } from 'leviathan-net';
import { expect, test } from 'vitest';
import { noise, pair } from '../support/pair.js';

const Small = defineMessage({ name: 'Small', body: bytes, guarantee: Guarantee.None });
const Large = defineMessage({ name: 'Large', body: bytes, channel: 2 });

test('a thin stream with a burst each second is never held to its thin rate on a mobile link', async () => {
  const waitsMs = [];
  for (let seed = 1; seed <= 30; seed++) {
    const { network, server, client } = await pair({ seed, link: 'mobile' });
    for (const type of [Small, Large]) client.handle(type, () => {});
    for (let tick = 1; tick < 1800; tick++) {
      const sentAt = network.now();
      if (tick % 30 === 0) server.sendTracked(Large, noise(16_000)).then(() => waitsMs.push(network.now() - sentAt));
      server.send(Small, noise(12));
      await network.advance(1000 / 30);
    }
  }
  expect(waitsMs.length).toBeGreaterThan(1700);
  expect(Math.max(...waitsMs)).toBeLessThan(2500);
});
