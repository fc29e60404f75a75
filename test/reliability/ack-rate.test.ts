import { expect, test } from 'vitest';
import { flows } from '../support/flows.js';
import { saturate, Update } from '../support/players.js';
import { ackedBy, firstCarriers, loggedPair } from '../support/wire-log.js';

test('a way back of a hundredth of the link does not limit a transfer', async () => {
  const rate = 2_500_000;
  const world = await flows({ delayMs: 20, bytesPerSecond: rate, queueBytes: 250_000 });
  world.network.setLink({ delayMs: 20, bytesPerSecond: rate / 100, queueBytes: 10_000 }, { from: '10.0.0.1' });
  const flow = await world.open();
  void flow.saturate();
  await world.network.advance(2000);
  expect((await world.rates(3000, flow))[0]).toBeGreaterThan(0.8 * rate);
});

test('packets in order draw few acks, but one after a gap draws an ack at once', async () => {
  const link = { delayMs: 50, bytesPerSecond: 1_000_000 };
  const { network, client, server, clientLog, onServerPacket } = await loggedPair({ link });
  client.handle(Update, () => {});
  void saturate(server);
  await network.advance(2000);
  clientLog.clear();
  await network.advance(500);
  expect(clientLog.sent.length / clientLog.received.length).toBeLessThan(0.2);

  // Several, because one could meet an ack that was due anyway.
  for (let i = 0; i < 5; i++) {
    clientLog.clear();
    const stop = onServerPacket(firstCarriers(1));
    await network.advance(207);
    stop();
    const { received, sent } = clientLog;
    const afterGap = received.find(({ number }, at) => at > 0 && number > received[at - 1].number + 1);
    const ack = sent.find(({ field }) => ackedBy(field).includes(afterGap.number));
    expect(ack.at - afterGap.at).toBeLessThan(1);
  }
});
