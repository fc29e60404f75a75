import { bytes, defineMessage, defineRequest } from 'leviathan-net';
import { expect, test } from 'vitest';
import { pair } from '../support/pair.js';
import { stream, Update } from '../support/players.js';

const Input = defineMessage({ name: 'Input', body: bytes });
const Echo = defineRequest({ name: 'Echo', request: bytes, response: bytes });

test.each([
  [20, 1],
  [20, 50],
  [30, 10],
  [60, 10],
])('a game at %i Hz, %i ms away, sends one packet a tick each way and resends nothing', async (hz, delayMs) => {
  const { network, client, server } = await pair({ link: { delayMs } });
  server.handle(Input, (input) => server.send(Input, input));
  client.handle(Input, () => {});
  const play = async (ticks) => {
    for (let tick = 0; tick < ticks; tick++) {
      client.send(Input, new Uint8Array(20));
      await network.advance(1000 / hz);
    }
    return [client.stats.packetsSent, server.stats.packetsSent];
  };
  const [before, after] = [await play(10), await play(100)];
  expect([after[0] - before[0], after[1] - before[1]]).toEqual([100, 100]);
  // When the ticks stop, the last ack still comes before the peer's probe.
  await network.advance(1000);
  expect([client.stats.resends, server.stats.resends]).toEqual([0, 0]);
  expect(server.stats.rttMs).toBeCloseTo(2 * delayMs, 0);
});

test('a response leaves when the packet that asked for it has been handled, before the end of the turn', async () => {
  const { network, client, server } = await pair();
  let sentBeforeTurnEnded: unknown;
  server.handle(Echo, (body) => {
    const { packetsSent } = server.stats;
    void (async () => {
      for (let i = 0; i < 5; i++) await undefined;
      sentBeforeTurnEnded = server.stats.packetsSent - packetsSent;
    })();
    return body;
  });
  await network.run(Promise.all([client.request(Echo, new Uint8Array(1)), client.request(Echo, new Uint8Array(1))]));
  expect(sentBeforeTurnEnded).toBe(1);
});

test.each([30, 60])('a server at 20 Hz sends no packet for the acks of input at %i Hz', async (hz) => {
  const { network, client, server } = await pair();
  for (const side of [client, server]) side.handle(Update, () => {});
  stream(network, server, { hz: 20 });
  stream(network, client, { hz });
  await network.advance(2000);
  const before = server.stats.packetsSent;
  await network.advance(10_000);
  expect(server.stats.packetsSent - before).toBeLessThanOrEqual(201);
  expect(client.stats.resends).toBe(0);
});
