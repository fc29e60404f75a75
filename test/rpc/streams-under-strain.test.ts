import { bytes, defineMessage, defineRequest, NetError, text } from 'leviathan-net';
import { replayTrace, traceToMemory } from 'leviathan-net/trace';
import { expect, test, vi } from 'vitest';
import { StreamWriter } from '../../src/rpc/streams/writer.js';
import { failureOf, pair } from '../support/pair.js';
import { Count, collect, Double, endless, handleAll, range, Sum } from './stream-setup.js';

const Note = defineMessage({ name: 'Note', body: text });

test('a handler that holds the last place can still read a stream, and the trace replays', async () => {
  const trace = traceToMemory({ maxBytes: 50e6 });
  const { network, host, client, server } = await pair({ client: { maxRunningHandlers: 1, trace } });
  handleAll(host);
  const counts = [];
  client.handle(Note, async () => counts.push((await collect(client.stream(Count, 1500))).length));
  server.send(Note, 'runs');
  server.send(Note, 'waits');
  await network.advance(10_000);
  expect(counts).toEqual([1500, 1500]);
  expect(await replayTrace({ text: trace.dump() })).toMatchObject({ connections: 1, warnings: [] });
});

test("items come before their handler's error, though the caller's handlers are all busy", async () => {
  const { network, host, client, server } = await pair({ client: { maxRunningHandlers: 1 } });
  host.handle(Count, function* (count) {
    yield* range(count);
    throw new NetError('boom');
  });
  client.handle(Note, () => new Promise(() => {}));
  server.send(Note, '');
  const got = [];
  expect((await network.run(failureOf(collect(client.stream(Count, 3), got)))).code).toBe('boom');
  expect(got).toEqual([0, 1, 2]);
});

test('the timeout covers items that are still due after the response', async () => {
  const { network, host, client } = await pair();
  const raw = defineRequest({ name: 'Raw', id: Count.id, request: bytes, response: bytes });
  host.handle(raw, () => Uint8Array.of(5));
  let code: string;
  collect(client.stream(Count, 5, { timeoutMs: 1000 })).catch((error) => (code = error.code));
  await network.advance(990);
  expect(code).toBeUndefined();
  await network.advance(20);
  expect(code).toBe('timeout');
});

test('a signal stops a slow reader even when all items have arrived', async () => {
  const { network, host, client } = await pair();
  handleAll(host);
  const controller = new AbortController();
  const stream = client.stream(Count, 10, { signal: controller.signal });
  await network.advance(500);
  expect((await stream.next()).value).toBe(0);
  controller.abort();
  expect((await failureOf(stream.next())).code).toBe('cancelled');
});

test('input that comes after the peer has closed does not cost the items that wait for poll', async () => {
  const { network, clientMachine, host, client, server } = await pair({ client: { dispatch: 'manual' } });
  host.handle(Double, async function* () {
    await new Promise((resolve) => clientMachine.setTimer(resolve, 200));
    yield* [1, 2];
    await new Promise(() => {});
  });
  async function* late() {
    await new Promise((resolve) => clientMachine.setTimer(resolve, 2000));
    yield 1;
  }
  const got = [];
  const failure = failureOf(collect(client.stream(Double, late()), got));
  await network.advance(100);
  client.poll();
  await network.advance(500);
  server.abort();
  await network.advance(3000);
  client.poll();
  expect((await network.run(failure)).code).toBe('closed');
  expect(got).toEqual([1, 2]);
});

test('floods of credit and of cancelled streams pile nothing up behind a congested queue', async () => {
  const drained = new Promise(() => {});
  const then = vi.spyOn(drained, 'then');
  const queue = { congested: true, drain: () => drained };
  for (const _ of range(20)) {
    const writer = new StreamWriter(queue, 1);
    const done = writer.run([1], () => new Uint8Array(1), expect.unreachable);
    for (const _ of range(20)) await writer.grant(1);
    writer.stop();
    await done;
  }
  expect(then).toHaveBeenCalledTimes(1);
});

test('many streams under loss end as their callers chose, and leave nothing running', async () => {
  const { network, host, client, errors } = await pair({
    link: { delayMs: 20, jitterMs: 30, loss: 0.2 },
    server: { sendHighWaterBytes: 2000 },
  });
  handleAll(host);
  const sources = [];
  host.handle(Count, (item) => sources[sources.push(endless(item)) - 1].items());
  async function take(count) {
    const got = [];
    for await (const item of client.stream(Count, count)) if (got.push(item) === count) break;
    return got;
  }
  const results = await network.run(
    Promise.all(
      range(20).map((n) =>
        Promise.all([take(n + 1), collect(client.stream(Double, range(5 * n))), client.stream(Sum, [n, n])]),
      ),
    ),
  );
  expect(results).toEqual(range(20).map((n) => [Array(n + 1).fill(n + 1), range(5 * n).map((i) => 2 * i), 2 * n]));
  await network.advance(10_000);
  expect([sources.filter(({ state }) => state.ended).length, errors]).toEqual([20, []]);
});
