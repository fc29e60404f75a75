import { expect, test } from 'vitest';
import { PacketType } from '../../src/wire/header.js';
import { SERVER, world } from '../support/pair.js';

/** A handshake whose first Finish packets are lost, and then the first that the server sends after one has come. */
async function lossyHandshake(lostFinishes, lostAnswers) {
  const { network, host, dial } = await world({ link: { delayMs: 40 } });
  const seen = { finishes: 0, answersAt: [], guessMs: undefined };
  host.on('connection', (connection) => {
    seen.guessMs = connection.stats.rttMs;
  });
  network.intercept(({ from, bytes, timeMs }) => {
    if (from.host !== SERVER.host) {
      // Only one Finish arrives, so that nothing but the server's own timer repeats its answer.
      const lost = bytes[0] === PacketType.Finish && seen.finishes++ !== lostFinishes;
      return lost ? 'drop' : undefined;
    }
    return bytes[0] !== PacketType.Accept && seen.answersAt.push(timeMs) <= lostAnswers ? 'drop' : undefined;
  });
  const client = await network.run(dial());
  return { ...seen, client };
}

test('without loss the guess is the round trip', async () => {
  expect((await lossyHandshake(0, 0)).guessMs).toBeCloseTo(80, 0);
});

test("the client's waits to resend its Finish do not put off the server's resends", async () => {
  const { client, guessMs, answersAt } = await lossyHandshake(4, 2);
  expect(client.state).toBe('Authenticated');
  expect(answersAt[0]).toBeGreaterThan(1500);
  expect(guessMs).toBeLessThan(400);
  expect(answersAt[1] - answersAt[0]).toBeLessThan(1500);
});
