import { defineStream, NetError, text } from 'leviathan-net';
import { expect, test } from 'vitest';
import { Echo, Note } from '../scenarios/support.js';
import { failureOf, pair } from '../support/pair.js';

const Watch = defineStream({ name: 'Watch', streaming: 'server', request: text, response: text });

/** A host whose middleware does with each value what its first word says. */
async function guarded() {
  const made = await pair();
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
