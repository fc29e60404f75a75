import { defineMessage, defineRequest, json, NetError } from 'leviathan-net';
import { describe, expect, it } from 'vitest';
import { Kind, Level } from '../../src/wire/route.js';
import { fakePair, heldHandler } from './fake-transport.js';

const Ask = defineRequest({ name: 'Ask', channel: 2, request: json(), response: json() });
const Back = defineRequest({ name: 'Back', channel: 2, request: json(), response: json() });
const Note = defineMessage({ name: 'Note', channel: 2, body: json() });

const levelsOf = ({ transport }) => transport.sent.filter(({ route }) => route.call).map(({ route }) => route.level);

describe('a call', () => {
  it('is one request and one response that names it, both released', async () => {
    const { a, b, exchange } = fakePair();
    b.handle(Ask, (value) => value + 1);
    const call = a.call(Ask, 1);
    expect([...a.rpc.pendingRequests]).toMatchObject([{ name: 'Ask', messageNumber: undefined }]);
    await exchange();
    expect(call).toEqual({ value: 2 });
    expect(a.transport.sent).toMatchObject([{ number: 1, route: { kind: Kind.Request, typeId: Ask.id, channel: 2 } }]);
    expect(b.transport.sent).toMatchObject([{ request: 1, route: { kind: Kind.Response, channel: 2 } }]);
    for (const { rpc, transport } of [a, b]) expect([rpc.busy, transport.unreleased.size]).toEqual([false, 0]);
  });

  it('gets its own response, in whatever order they come', async () => {
    const { a, b, exchange } = fakePair();
    const { handler, runs } = heldHandler();
    b.handle(Ask, handler);
    const calls = [a.call(Ask, 1), a.call(Ask, 2)];
    await exchange();
    runs[1].end('second');
    await exchange();
    expect(calls).toEqual([{}, { value: 'second' }]);
  });

  it('gets the code of a NetError, and no more than `internal` of any other', async () => {
    const { a, b, exchange } = fakePair();
    const fault = new Error('a bug');
    b.handle(Ask, (meant) => Promise.reject(meant ? new NetError('sold-out') : fault));
    const calls = [a.call(Ask, true), a.call(Ask, false), a.call(Back, 0)];
    await exchange();
    expect(calls).toEqual([{ code: 'sold-out' }, { code: 'internal' }, { code: 'unimplemented' }]);
    expect(b.reported).toEqual([fault]);
  });

  it('fails if the transport refuses its request or gives up on it', async () => {
    const { a, exchange } = fakePair();
    const lost = a.call(Ask, 1, { guarantee: 'None' });
    a.transport.settle(a.transport.startNext(), false);
    a.transport.refusal = new NetError('queue-full');
    const refused = a.call(Ask, 2);
    await exchange();
    expect([lost, refused, a.rpc.pendingRequests.size]).toEqual([{ code: 'lost' }, { code: 'queue-full' }, 0]);
  });

  it('times out at the deadline, which aborts its handler, whose result is not sent', async () => {
    const { a, b, clock, exchange } = fakePair({ requestTimeoutMs: 500 });
    const { handler, runs } = heldHandler();
    b.handle(Ask, handler);
    clock.time = 100;
    const calls = [a.call(Ask, 1), a.call(Ask, 2, { timeoutMs: 50 })];
    expect(a.rpc.deadline).toBe(150);
    a.rpc.expire(149);
    await exchange();
    expect(calls).toEqual([{}, {}]);

    a.rpc.expire(150);
    await exchange();
    expect([calls, a.rpc.deadline]).toEqual([[{}, { code: 'timeout' }], 600]);
    expect(runs.map(({ signal }) => signal.reason?.code)).toEqual([undefined, 'cancelled']);
    runs[1].end('late');
    await exchange();
    expect([b.transport.sent, b.rpc.runningHandlers]).toEqual([[], 1]);
  });
});

describe('a cancelled call', () => {
  it('that is still queued sends nothing', async () => {
    const { a, exchange } = fakePair();
    const controller = new AbortController();
    const call = a.call(Ask, 1, { signal: controller.signal });
    controller.abort();
    await exchange();
    expect([call, a.transport.sent]).toEqual([{ code: 'cancelled' }, []]);
  });

  it('sends its Cancel only once its request is confirmed', async () => {
    const { a, b, exchange } = fakePair();
    const { handler, runs } = heldHandler();
    b.handle(Ask, handler);
    const controller = new AbortController();
    const call = a.call(Ask, 1, { signal: controller.signal });
    const request = a.transport.startNext();
    b.transport.receive(request);
    controller.abort();
    await exchange();
    expect([call, a.cancels, runs[0].signal.aborted]).toEqual([{ code: 'cancelled' }, 0, false]);
    a.transport.settle(request, true);
    await exchange();
    expect([a.cancels, runs[0].signal.aborted]).toEqual([1, true]);
  });

  it('that waits at the peer is released and never runs', async () => {
    const { a, b, exchange } = fakePair();
    const { handler, runs } = heldHandler();
    b.handle(Ask, handler);
    b.rpc.setPaused(true);
    const controller = new AbortController();
    a.call(Ask, 1, { signal: controller.signal });
    await exchange();
    controller.abort();
    await exchange();
    expect(b.transport.unreleased.size).toBe(1);
    b.rpc.setPaused(false);
    await exchange();
    expect([runs, b.transport.unreleased.size]).toEqual([[], 0]);
  });
});

describe('the cap on handlers', () => {
  it('holds further calls in the queue of the caller, until a response frees a slot', async () => {
    const { a, b, exchange } = fakePair({ maxRunningHandlers: 2 });
    const { handler, runs, values } = heldHandler();
    b.handle(Ask, handler);
    for (const value of [1, 2, 3, 4]) a.call(Ask, value);
    await exchange();
    expect([values(), a.transport.queued.length]).toEqual([[1, 2], 2]);
    runs[1].end(0);
    await exchange();
    expect([values(), a.transport.queued.length]).toEqual([[1, 2, 3], 1]);
  });

  it('holds further messages unreleased, and counts them apart from calls', async () => {
    const { a, b, exchange } = fakePair({ maxRunningHandlers: 1 });
    const { handler, runs, values } = heldHandler();
    b.handle(Note, handler);
    b.handle(Ask, handler);
    a.send(Note, 1);
    a.call(Ask, 2);
    a.send(Note, 3);
    await exchange();
    expect([values(), b.transport.unreleased.size]).toEqual([[1, 2], 1]);
    runs[0].end();
    await exchange();
    expect([values(), b.transport.unreleased.size]).toEqual([[1, 2, 3], 0]);
  });

  it('holds calls while the transport has responses backed up', async () => {
    const { a, b, exchange } = fakePair();
    b.handle(Ask, (value) => value);
    b.transport.responsesBackedUp = true;
    const call = a.call(Ask, 1);
    await exchange();
    expect([call, b.rpc.unblocked]).toEqual([{}, false]);
    b.transport.responsesBackedUp = false;
    expect(b.rpc.unblocked).toBe(true);
    await exchange();
    expect(call).toEqual({ value: 1 });
  });
});

describe('levels', () => {
  it.each([
    ['before its first await', (call) => call(), Level.Nested],
    ['later with its signal', (call, signal) => Promise.resolve().then(() => call({ signal })), Level.Nested],
    ['later without its signal', (call) => Promise.resolve().then(() => call()), Level.Plain],
  ])('follow from a call that a handler makes %s', async (_, make, level) => {
    const { a, b, exchange } = fakePair();
    a.handle(Back, () => 0);
    const handler = (_value, { signal }) => make((options) => b.rpc.request(Back, 0, options), signal);
    b.handle(Ask, handler);
    b.handle(Note, handler);
    a.call(Ask, 0);
    a.send(Note, 0);
    await exchange();
    expect([levelsOf(a), levelsOf(b)]).toEqual([[Level.Plain], [level, level]]);
  });

  it('rise with each call back, and stop at the deepest', async () => {
    const { a, b, exchange } = fakePair();
    for (const side of [a, b]) side.handle(Ask, (left) => (left === 0 ? 'done' : side.rpc.request(Ask, left - 1)));
    const call = a.call(Ask, 9);
    await exchange();
    expect(call).toEqual({ value: 'done' });
    expect(levelsOf(a)).toEqual([0, 2, 4, 6, 7]);
    expect(levelsOf(b)).toEqual([1, 3, 5, 7, 7]);
  });

  it('let chains of seven calls back from both sides through a cap of one', async () => {
    const { a, b, exchange } = fakePair({ maxRunningHandlers: 1 });
    for (const side of [a, b]) side.handle(Ask, (left) => (left === 0 ? 'done' : side.rpc.request(Ask, left - 1)));
    const calls = [a, b, a, b].map((side) => side.call(Ask, 7));
    await exchange();
    expect(calls).toEqual(calls.map(() => ({ value: 'done' })));
  });

  it('pass what waits for a handler as far as the transport is told, and plain calls never do', async () => {
    const { a, b, exchange } = fakePair({ maxRunningHandlers: 1 });
    const { handler, runs, values } = heldHandler();
    b.handle(Note, handler);
    b.handle(Ask, (value) => value);
    a.handle(Back, () => a.rpc.request(Ask, 'nested'));
    a.send(Note, 1);
    a.send(Note, 2);
    await exchange();
    expect(b.transport.passingLevel).toBe(Level.Stream);

    const back = b.call(Back, 0);
    b.rpc.dispatch(0);
    expect(b.transport.passingLevel).toBe(Level.Nested);
    await exchange();
    expect([back, values()]).toEqual([{ value: 'nested' }, [1]]);

    const plain = a.call(Ask, 'plain');
    await exchange();
    expect(plain).toEqual({});
    runs[0].end();
    await exchange();
    expect([plain, values(), b.transport.passingLevel]).toEqual([{ value: 'plain' }, [1, 2], Infinity]);
  });

  it('stay off the routes to a peer that knows none', async () => {
    const { a, b, exchange } = fakePair();
    a.transport.hasLevels = b.transport.hasLevels = false;
    a.handle(Back, () => 'done');
    b.handle(Ask, () => b.rpc.request(Back, 0));
    const call = a.call(Ask, 0);
    await exchange();
    expect(call).toEqual({ value: 'done' });
    expect(b.transport.sent[0]).toMatchObject({ level: Level.Nested, route: { level: Level.Plain } });
  });
});
