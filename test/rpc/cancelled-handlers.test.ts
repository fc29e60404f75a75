import { defineStream, text } from 'leviathan-net';
import { expect, test, vi } from 'vitest';
import { Echo, fromClient, Note } from '../scenarios/support.js';
import { failureOf, pair } from '../support/pair.js';

const Watch = defineStream({ name: 'Watch', streaming: 'server', request: text, response: text });

test('a call that is cancelled while it waits behind a lost message never runs', async () => {
  const { network, host, client, server } = await pair();
  const [onNote, onCall] = [vi.fn(), vi.fn(() => new Promise(() => {}))];
  host.handle(Note, onNote);
  host.handle(Echo, onCall);
  const stop = network.intercept((sent) => (fromClient(sent) && sent.bytes.length > 900 ? 'drop' : undefined));
  client.send(Note, 'x'.repeat(1000));
  await network.advance(1);
  const cancel = new AbortController();
  const failure = failureOf(client.request(Echo, '', { signal: cancel.signal }));
  await network.advance(5);
  cancel.abort();
  await network.advance(150);
  stop();
  await network.advance(5000);
  expect((await failure).code).toBe('cancelled');
  expect([onNote.mock.calls.length, onCall.mock.calls.length]).toEqual([1, 0]);
  expect(server.stats).toMatchObject({ runningHandlers: 0, receiveQueueBytes: 0 });
});

/** Streams whose generators sleep after their first item, until `wake` is called. */
async function quietTopic() {
  const made = await pair({ server: { maxRunningHandlers: 2 } });
  const sleepers = [];
  made.host.handle(Echo, (value) => value);
  made.host.handle(Watch, async function* () {
    yield 'state';
    await new Promise((resolve, reject) => sleepers.push({ resolve, reject }));
  });
  const leave = async (times) => {
    for (let i = 0; i < times; i++) {
      await made.network.run(async () => {
        for await (const _ of made.client.stream(Watch, '')) break;
      });
      await made.network.advance(200);
    }
  };
  return { ...made, sleepers, leave };
}

test('four times maxRunningHandlers of cancelled generators hold no place, and later ones do until they wake', async () => {
  const { network, client, server, sleepers, leave, errors } = await quietTopic();
  await leave(8);
  expect(server.stats.runningHandlers).toBe(0);
  expect(await network.run(client.request(Echo, 'hi'))).toBe('hi');
  await leave(1);
  expect(server.stats.runningHandlers).toBe(1);
  for (const { resolve } of sleepers.splice(0)) resolve();
  await leave(8);
  expect([server.stats.runningHandlers, errors]).toEqual([0, []]);
});

test('what a cancelled generator throws when it wakes still reaches the error event', async () => {
  const { network, sleepers, leave, errors } = await quietTopic();
  await leave(1);
  sleepers[0].reject(new Error('late'));
  await network.advance(1);
  expect(errors.map(({ message }) => message)).toEqual(['late']);
});

test('the request of a cancelled generator counts against the budget until that ends', async () => {
  const { network, host, client } = await pair();
  const Subscribe = defineStream({ name: 'Subscribe', streaming: 'server', request: text, response: text });
  host.handle(Subscribe, async function* () {
    yield 'state';
    await network.sleep(5000);
  });
  await network.run(async () => {
    for await (const _ of client.stream(Subscribe, 'x'.repeat(100_000))) break;
  });
  await network.advance(1000);
  expect(host.stats.bufferedBytes).toBeGreaterThan(100_000);
  await network.advance(5000);
  expect(host.stats.bufferedBytes).toBe(0);
});
