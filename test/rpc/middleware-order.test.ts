import { defineStream, NetError, text } from 'leviathan-net';
import { replayTrace, traceToMemory } from 'leviathan-net/trace';
import { expect, test } from 'vitest';
import { Echo, Note } from '../scenarios/support.js';
import { failureOf, pair } from '../support/pair.js';

const Watch = defineStream({ name: 'Watch', streaming: 'server', request: text, response: text });

/** A host whose middleware does with each value what its first word says. */
async function guarded(options) {
  const made = await pair(options);
  const started = [];
  made.host.use((value, _context, next) => {
    const [word] = value.split(' ');
    if (word === 'slow') return made.network.sleep(300).then(next);
    if (word === 'stuck') return new Promise(() => {});
    if (word === 'denied') return made.network.sleep(300).then(() => Promise.reject(new NetError('denied')));
    return word === 'dropped' ? undefined : next();
  });
  made.host.handle(Note, (value) => void started.push(value));
  made.host.handle(Echo, (value) => String(started.push(value)));
  made.host.handle(Watch, (value) => [String(started.push(value))]);
  return { ...made, started };
}

test('ordered messages, calls and streams start in order behind middleware that awaits', async () => {
  const { network, client, started } = await guarded();
  client.send(Note, 'slow 1');
  void client.request(Echo, 'quick 2');
  void client.stream(Watch, 'quick 3').next();
  client.send(Note, 'quick 4');
  await network.advance(1000);
  expect(started).toEqual(['slow 1', 'quick 2', 'quick 3', 'quick 4']);
});

test('unordered messages and other channels do not wait', async () => {
  const { network, client, started } = await guarded();
  client.send(Note, 'slow');
  client.send(Note, 'unordered', { ordered: false });
  client.send(Note, 'elsewhere', { channel: 1 });
  await network.advance(100);
  expect(started).toEqual(['unordered', 'elsewhere']);
});

test('a message that is refused, dropped or cancelled in middleware lets the next one start', async () => {
  const { network, client, server, started } = await guarded();
  const failures = [client.request(Echo, 'denied'), client.request(Echo, 'stuck', { timeoutMs: 500 })].map(failureOf);
  client.send(Note, 'dropped');
  client.send(Note, 'last');
  await network.advance(400);
  expect(started).toEqual([]);
  await network.advance(400);
  expect(started).toEqual(['last']);
  expect((await Promise.all(failures)).map(({ code }) => code)).toEqual(['denied', 'timeout']);
  expect(server.stats.runningHandlers).toBe(1);
});

test('a call that is given up behind slow middleware never starts', async () => {
  const { network, client, started } = await guarded();
  client.send(Note, 'slow cart');
  await network.run(failureOf(client.request(Echo, 'quick checkout', { timeoutMs: 50 })));
  await network.advance(1000);
  expect(started).toEqual(['slow cart']);
});

test("a handler's call keeps its order while the host has an unrelated call open", async () => {
  const { network, client, server, started } = await guarded();
  client.handle(Echo, () => client.request(Echo, 'quick checkout'));
  client.send(Note, 'slow cart');
  await network.advance(50);
  await network.run(server.request(Echo, '', { channel: 9 }));
  expect(started).toEqual(['slow cart', 'quick checkout']);
});

test('middleware that takes a lock out of order holds its channel for 10 s, and is reported', async () => {
  const { network, host, client, errors } = await pair();
  const started = [];
  let lock = Promise.resolve();
  host.use((value, _context, next) => network.sleep(value === 'first' ? 50 : 1).then(() => (lock = lock.then(next))));
  host.handle(Note, (value) => void started.push(value));
  for (const value of ['first', 'second']) client.send(Note, value);
  await network.advance(10_100);
  expect([started, errors.map(({ code }) => code)]).toEqual([['second', 'first'], ['timeout']]);
});

test('a graceful close waits for messages in middleware, and its trace replays', async () => {
  const trace = traceToMemory();
  const { network, host, client, started } = await guarded({ server: { trace } });
  const values = ['slow 1', 'quick 2', 'slow 3'];
  await network.run(
    Promise.all(values.map((value) => client.sendTracked(Note, value, { ordered: value !== 'slow 3' }))),
  );
  await network.run(host.close(), { limitMs: 1000 });
  expect(started.toSorted()).toEqual(values.toSorted());
  expect((await replayTrace({ text: trace.dump() })).warnings).toEqual([]);
});
