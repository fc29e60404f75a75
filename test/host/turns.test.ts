import { defineMessage, defineRequest, text } from 'leviathan-net';
import { traceToMemory } from 'leviathan-net/trace';
import { expect, test, vi } from 'vitest';
import { Loop } from '../../src/host/loop.js';
import { failureOf, pair, world } from '../support/pair.js';

const Ask = defineRequest({ name: 'Ask', request: text, response: text });
const Note = defineMessage({ name: 'Note', body: text });

test('calls that follow each other cost neither side a trip round the event loop', async () => {
  const { network, client, host, clientMachine, serverMachine } = await pair({ link: { delayMs: 1 } });
  host.handle(Ask, (question) => question);
  const trips = [vi.spyOn(clientMachine, 'defer'), vi.spyOn(serverMachine, 'defer')];
  await network.run(async () => {
    for (let i = 0; i < 100; i++) await client.request(Ask, 'again');
  });
  // The first call, and the ack of the last response.
  expect(trips.map((spy) => spy.mock.calls.length)).toEqual([2, 0]);
});

test('a call that spared its turn is still resent, and still times out', async () => {
  const { network, client, host } = await pair();
  host.handle(Ask, (question) => (question === 'never' ? new Promise(() => {}) : question));
  const outcomes = await network.run(async () => {
    await client.request(Ask, 'first');
    let dropped = 0;
    network.intercept(() => (dropped++ === 0 ? 'drop' : undefined));
    const startMs = network.now();
    const resent = [await client.request(Ask, 'second'), network.now() - startMs < 300];
    const askedMs = network.now();
    const { code } = await failureOf(client.request(Ask, 'never', { timeoutMs: 10 }));
    return [...resent, code, network.now() - askedMs];
  });
  expect(outcomes).toEqual(['second', true, 'timeout', 10]);
});

test("what a call's handler sends to other connections leaves in the same instant", async () => {
  const { network, host, dial } = await world();
  const [caller, other] = [await network.run(dial()), await network.run(dial())];
  await network.advance(500);
  host.handle(Ask, (question, { connection }) => `${host.broadcast(Note, question, { except: connection })}`);
  const heardAt = [];
  other.handle(Note, () => void heardAt.push(network.now()));
  await network.run(caller.request(Ask, 'hello'));
  const answeredAt = network.now();
  await network.advance(500);
  expect(heardAt).toEqual([answeredAt]);
});

test('a message that waits for the code after a response is handled at once, though that code made a call', async () => {
  const { network, client, host } = await pair();
  host.handle(Ask, (question) => question);
  host.handle(Note, (note, { connection }) => void connection.send(Note, note));
  const order = [];
  client.handle(Note, () => void order.push(['note', network.now()]));
  await network.run(async () => {
    const first = client.request(Ask, 'first');
    client.send(Note, 'behind it');
    await first;
    order.push(['response', network.now()]);
    await client.request(Ask, 'second');
  });
  expect(order).toEqual(['response', 'note'].map((what) => [what, order[0][1]]));
});

test('a deadline that has moved costs no turn', async () => {
  const trace = traceToMemory();
  const { network, client, host } = await pair({ link: { delayMs: 1 }, server: { trace } });
  host.handle(Note, (note, { connection }) => void connection.send(Note, note));
  client.handle(Note, () => {});
  const count = (kind) => trace.dump().split(`"kind":"${kind}"`).length;
  const tick = async (ticks) => {
    for (let i = 0; i < ticks; i++) {
      client.send(Note, 'tick');
      await network.advance(50);
    }
    return [count('in'), count('turn')];
  };
  const [before, after] = [await tick(10), await tick(40)];
  expect([after[0] - before[0], after[1] - before[1]]).toEqual([40, 40]);
});

test('after a stall, the acks that wait in the socket are read before anything is resent', async () => {
  const { network, client, host, clientMachine } = await pair();
  host.handle(Note, () => {});
  // The ack comes after the probe timer is due, so only an order of our own making puts it first.
  network.setLink({ delayMs: 100 });
  client.send(Note, 'once');
  await network.advance(1);
  network.suspend(clientMachine, 500);
  await network.advance(1000);
  expect(client.stats.resends).toBe(0);
});

test("the socket is read between the rounds in which a crowd's deadlines are met", async () => {
  const { network, serverMachine: machine } = await world();
  const rounds = [];
  const loop = new Loop(
    {
      now: () => machine.now(),
      defer: (callback) => machine.defer(callback),
      setTimer: (callback, delayMs) => machine.setTimer(callback, delayMs),
      whenRead(callback) {
        rounds.push(0);
        callback();
      },
    },
    { batch: (round) => round(), afterTurns() {} },
  );
  const dueAt = machine.now() + 100;
  function turn(now) {
    if (now < dueAt) return dueAt;
    rounds[rounds.length - 1]++;
    return Infinity;
  }
  for (let i = 0; i < 2500; i++) loop.wake({ deadline: 0, heapIndex: -1, awake: false, turn });
  await network.advance(200);
  expect(rounds).toEqual([1024, 1024, 452]);
});
