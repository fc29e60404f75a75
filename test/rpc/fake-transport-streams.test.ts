import { bytes, defineMessage, defineStream, json, NetError } from 'leviathan-net';
import { expect, it } from 'vitest';
import { Kind, Level } from '../../src/wire/route.js';
import { fakePair, heldHandler, outcomeOf } from './fake-transport.js';

const Down = defineStream({ name: 'Down', streaming: 'server', request: json(), response: json() });
const Up = defineStream({ name: 'Up', streaming: 'client', request: json(), response: json() });
const Both = defineStream({ name: 'Both', streaming: 'both', request: json(), response: json() });
const Bulk = defineStream({ name: 'Bulk', streaming: 'server', request: json(), response: bytes });
const Note = defineMessage({ name: 'Note', body: json() });

async function collect(stream, items = []) {
  for await (const item of stream) items.push(item);
  return items;
}

/** Serves `Bulk` without end, in items of which four use up a stream's credit. */
function serveBulk(side) {
  const seen = { pulled: 0, ended: false };
  side.handle(Bulk, function* (_, { signal }) {
    try {
      for (;;) {
        seen.pulled++;
        yield new Uint8Array(2 ** 16);
      }
    } finally {
      Object.assign(seen, { ended: true, code: signal.reason?.code });
    }
  });
  return seen;
}

it('each kind of stream is one call, with messages at the level of streams beside it', async () => {
  const { a, b, exchange } = fakePair();
  b.handle(Down, (last) => [1, last]);
  b.handle(Up, (items) => collect(items));
  b.handle(Both, async function* (items) {
    for await (const item of items) yield -item;
  });
  const streams = [collect(a.rpc.stream(Down, 2)), a.rpc.stream(Up, [3, 4]), collect(a.rpc.stream(Both, [5, 6]))];
  const outcomes = streams.map(outcomeOf);
  await exchange();
  expect(outcomes).toEqual([{ value: [1, 2] }, { value: [3, 4] }, { value: [-5, -6] }]);
  const routes = [a, b].flatMap(({ transport }) => transport.sent.map(({ route }) => route));
  expect(routes.filter(({ call }) => call).map(({ typeId }) => typeId)).toEqual([Down.id, Up.id, Both.id]);
  const levels = routes.filter(({ kind }) => kind === Kind.Message).map(({ level }) => level);
  expect(new Set(levels)).toEqual(new Set([Level.Stream]));
  for (const { rpc, transport } of [a, b]) {
    expect([rpc.busy, transport.heldBytes, transport.unreleased.size]).toEqual([false, 0, 0]);
  }
});

it('a writer stops at its credit, which reading renews, and leaving ends it and frees what is unread', async () => {
  const { a, b, exchange } = fakePair();
  const seen = serveBulk(b);
  const stream = a.rpc.stream(Bulk, 0);
  await exchange();
  expect([seen.pulled, a.transport.heldBytes]).toEqual([4, 4 * 2 ** 16]);

  await stream.next();
  await stream.next();
  await exchange();
  expect(seen).toEqual({ pulled: 6, ended: false });

  await stream.return();
  await exchange();
  expect(seen).toEqual({ pulled: 6, ended: true, code: 'cancelled' });
  expect([a.cancels, a.transport.heldBytes, b.rpc.runningHandlers]).toEqual([1, 0, 0]);
});

it('a writer waits for the stream queue of the transport to drain', async () => {
  const { a, b, exchange } = fakePair();
  let drain = () => {};
  const drained = new Promise((resolve) => (drain = resolve));
  Object.assign(b.transport.streamQueue, { congested: true, drain: () => drained });
  b.handle(Down, () => [1, 2]);
  const outcome = outcomeOf(collect(a.rpc.stream(Down, 0)));
  await exchange();
  expect([b.rpc.runningHandlers, b.transport.sent]).toEqual([1, []]);
  b.transport.streamQueue.congested = false;
  drain();
  await exchange();
  expect(outcome).toEqual({ value: [1, 2] });
});

it('the error of a generator comes after its items', async () => {
  const { a, b, exchange } = fakePair();
  b.handle(Down, function* () {
    yield* [1, 2];
    throw new NetError('ran-dry');
  });
  const items = [];
  const outcome = outcomeOf(collect(a.rpc.stream(Down, 0), items));
  await exchange();
  expect([items, outcome]).toEqual([[1, 2], { code: 'ran-dry' }]);
});

it('items and credit pass the messages that wait for a handler', async () => {
  const { a, b, exchange } = fakePair({ maxRunningHandlers: 1 });
  const { handler, values } = heldHandler();
  a.handle(Note, handler);
  b.handle(Both, (items) => items);
  b.send(Note, 1);
  b.send(Note, 2);
  const outcome = outcomeOf(collect(a.rpc.stream(Both, [3, 4])));
  await exchange();
  expect([outcome, values()]).toEqual([{ value: [3, 4] }, [1]]);
});

it("streams take at most half of the peer's handlers, and a timeout frees one", async () => {
  const { a, b, exchange } = fakePair({ maxRunningHandlers: 2 });
  const seen = serveBulk(b);
  b.handle(Down, () => [1]);
  a.rpc.stream(Bulk, 0, { timeoutMs: 100 });
  await exchange();
  expect(() => a.rpc.stream(Down, 0)).toThrow(expect.objectContaining({ code: 'queue-full' }));
  a.rpc.expire(100);
  const outcome = outcomeOf(collect(a.rpc.stream(Down, 0)));
  await exchange();
  expect([seen.code, outcome]).toEqual(['cancelled', { value: [1] }]);
});

it('a close ends the streams of both directions, and what has arrived can still be read', async () => {
  const { a, b, exchange } = fakePair();
  const seen = serveBulk(a);
  serveBulk(b);
  const stream = a.rpc.stream(Bulk, 0);
  b.rpc.stream(Bulk, 0);
  await exchange();
  Object.assign(a, { open: false, state: 'Closing' });
  a.rpc.onClosing();
  const items = [];
  const outcome = outcomeOf(collect(stream, items));
  await exchange();
  expect([items.length, outcome, seen.code]).toEqual([4, { code: 'closed' }, 'closed']);
  expect([a.rpc.busy, b.rpc.busy]).toEqual([false, false]);
});
