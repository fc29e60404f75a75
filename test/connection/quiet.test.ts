import { expect, test } from 'vitest';
import { play, Tick } from '../carriers/world.js';
import { CLIENT, pair, SERVER } from '../support/pair.js';

function timesOf(network, ends) {
  const start = network.now();
  return ends.map((end) => {
    const times = {};
    for (const event of ['quiet', 'back', 'close']) end.on(event, () => (times[event] ??= network.now() - start));
    return times;
  });
}

test('in a game both sides hear of an outage after 0.7 s, and of its end', async () => {
  const { network, client, server } = await pair();
  const { during, logs } = play(network, { client, server });
  await during(1000);
  const times = timesOf(network, [client, server]);
  const heal = network.partition(CLIENT, SERVER);
  await during(3000);
  heal();
  await during(2000);
  expect(logs.map(({ events }) => events)).toEqual(Array(2).fill(['quiet', 'back']));
  for (const { quiet, back } of times) {
    expect(quiet).toBeGreaterThanOrEqual(700);
    expect(quiet).toBeLessThan(800);
    expect(back).toBeLessThan(3500);
  }
});

test('a client that only listens notices within 1.5 s that the stream has stopped', async () => {
  const { network, client, server } = await pair();
  client.handle(Tick, () => {});
  for (let tick = 0; tick < 20; tick++) {
    server.send(Tick, 0);
    await network.advance(50);
  }
  const [times] = timesOf(network, [client]);
  network.partition(CLIENT, SERVER);
  await network.advance(1500);
  expect(Object.keys(times)).toEqual(['quiet']);
});

test('an idle connection is quiet on both sides in less than two thirds of the time to its end', async () => {
  const { network, client, server } = await pair();
  const times = timesOf(network, [client, server]);
  network.partition(CLIENT, SERVER);
  await network.advance(60_000);
  for (const { quiet, back, close } of times) expect([quiet < close / 1.5, back]).toEqual([true, undefined]);
});

test.each([
  ['a game at 20% loss', { delayMs: 50, loss: 0.2 }, true],
  ['a game over a satellite', { delayMs: 400, jitterMs: 30, loss: 0.02 }, true],
  ['an idle connection at 2% loss', { delayMs: 50, loss: 0.02 }, false],
])('%s is never quiet', async (_, link, busy) => {
  const { network, client, server } = await pair({ link });
  const { during, logs } = play(network, { client, server });
  await (busy ? during(60_000) : network.advance(600_000));
  expect(logs.flatMap(({ events }) => events)).toEqual([]);
});

test('a side does not take its own long frame for silence', async () => {
  const { network, client, server, clientMachine } = await pair();
  const { logs } = play(network, { client, server });
  for (let count = 0; count < 3; count++) {
    client.send(Tick, 0);
    client.flush();
  }
  await network.advance(1);
  network.suspend(clientMachine, 3000);
  await network.advance(5000);
  expect(logs[0].events).toEqual([]);
});
