import { bytes, defineStream, json } from 'leviathan-net';
import { replayTrace, traceToMemory } from 'leviathan-net/trace';
import { describe, expect, test } from 'vitest';
import { CAPABILITIES } from '../../src/host/read-options.js';
import { FrameType } from '../../src/wire/frames.js';
import { Ask, Chunk, hold, Mirror, Note, range } from '../messages/samples.js';
import { pair } from '../support/pair.js';
import { loggedPair } from '../support/wire-log.js';
import { Count, collect, handleAll, Sum } from './stream-setup.js';

const KIB = 1024;
const SMALL = { maxRunningHandlers: 2, maxMessageBytes: 8 * KIB, receiveWindowBytes: KIB, requestTimeoutMs: Infinity };
const small = (more = {}) => pair({ client: { ...SMALL, ...more }, server: { ...SMALL, ...more } });

/** Sends as fast as back-pressure lets it. */
async function flood(connection, count, size = 4 * KIB) {
  for (const _ of range(count)) if (!connection.send(Chunk, new Uint8Array(size))) await connection.drain();
}

function callBack(network, ...sides) {
  for (const side of sides) {
    side.handle(Ask, async (depth, { signal }) => {
      await network.sleep(1);
      return depth === 0 ? 0 : 1 + (await side.request(Ask, depth - 1, { signal }));
    });
  }
}

describe('what a running handler waits for passes what waits for a handler', () => {
  test.each([0, 0.2])('calls from message handlers, with both windows full, at a loss of %d', async (loss) => {
    const { network, client, server } = await small();
    network.setLink({ delayMs: 20, loss });
    const results = [];
    callBack(network, client, server);
    for (const side of [client, server]) {
      side.handle(Chunk, async () => results.push(await side.request(Ask, 2)));
      flood(side, 30);
    }
    await network.advance(120_000);
    expect(results).toEqual(range(60).map(() => 2));
  });

  test('calls back to the deepest level, from both sides, within a bound on handlers', async () => {
    const { network, client, server } = await small();
    callBack(network, client, server);
    const calls = Promise.all(range(20).map((i) => (i % 2 ? client : server).request(Ask, 7)));
    let most = 0;
    for (const _ of range(2000)) {
      await network.advance(10);
      most = Math.max(most, client.stats.runningHandlers, server.stats.runningHandlers);
    }
    expect(await network.run(calls)).toEqual(range(20).map(() => 7));
    expect(most).toSatisfy((count) => count > 2 && count <= 2 * 9);
  });

  test('large calls back, each level on credit of its own', async () => {
    const { network, client, server } = await small();
    for (const side of [client, server]) {
      side.handle(Mirror, (body) =>
        body[0] === 0 ? body.subarray(1) : side.request(Mirror, body.with(0, body[0] - 1)),
      );
    }
    const calls = range(20).map((i) => (i % 2 ? client : server).request(Mirror, new Uint8Array(8 * KIB).fill(3)));
    expect((await network.run(Promise.all(calls))).map(({ length }) => length)).toEqual(
      range(20).map(() => 8 * KIB - 1),
    );
  });

  test.each([
    ['has levels', {}],
    ['has none', { [CAPABILITIES]: [] }],
  ])('the items of an upload, behind calls above the cap of a peer that %s', async (_, more) => {
    const { network, client, server } = await small(more);
    let resolve = () => {};
    const uploaded = new Promise((given) => (resolve = given));
    server.handle(Sum, async (items) => collect(items).then(({ length }) => resolve() ?? length));
    server.handle(Ask, (value) => uploaded.then(() => value));
    const all = [client.stream(Sum, [1, 2]), ...range(5).map((i) => client.request(Ask, i))];
    expect(await network.run(Promise.all(all), { limitMs: 1000 })).toEqual([2, ...range(5)]);
  });

  test.each([0, 1])('items on channel %i, behind messages that fill the window and the send queue', async (channel) => {
    const { network, client, server } = await small({ sendHighWaterBytes: 16 * KIB, maxRunningHandlers: 4 });
    const Details = defineStream({ name: 'Details', streaming: 'server', request: json(), response: bytes, channel });
    const counts = [];
    let started = 0;
    client.handle(Details, () => range(100).map(() => new Uint8Array(4 * KIB)));
    server.handle(Chunk, async () => {
      await network.sleep(++started > 2 ? 60_000 : 500);
      counts.push((await collect(server.stream(Details, 0))).length);
    });
    flood(client, 40);
    await network.advance(20_000);
    expect([counts, client.stats.sendQueueBytes > 16 * KIB]).toEqual([[100, 100], true]);
  });

  test('a call back, behind a message whose middleware waits for it', async () => {
    const { network, host, client, server } = await pair();
    const seen = [];
    callBack(network, client, server);
    host.use(async (_value, { type }, next) => {
      if (type === Note) seen.push(await server.request(Ask, 1));
      return next();
    });
    server.handle(Note, (value) => seen.push(value));
    for (const value of ['a', 'b']) client.send(Note, value);
    await network.advance(1000);
    expect(seen.filter((one) => one !== 1)).toEqual(['a', 'b']);
  });
});

describe('nothing passes without need', () => {
  test.each([
    ['for credit', () => {}],
    ['for handlers that wait for nothing of ours', (network) => network.sleep(50)],
  ])("a handler's call stays behind its messages, which wait %s", async (_, work) => {
    const { network, client, server } = await small();
    const seen = [];
    network.setLink({ delayMs: 20, loss: 0.1 });
    server.handle(Chunk, () => seen.push('part') && work(network));
    server.handle(Ask, (value) => seen.push(value));
    client.handle(Note, () => {
      for (const _ of range(20)) client.send(Chunk, new Uint8Array(8 * KIB));
      return client.request(Ask, 'commit');
    });
    server.send(Note, 'save');
    await network.advance(30_000);
    expect(seen).toEqual([...range(20).map(() => 'part'), 'commit']);
  });

  test('an item stays behind messages that wait for credit alone', async () => {
    const { network, client, server } = await small();
    const seen = [];
    server.handle(Chunk, () => seen.push('part'));
    server.handle(Sum, async (items) => seen.push(...(await collect(items))));
    function* items() {
      for (const _ of range(20)) client.send(Chunk, new Uint8Array(8 * KIB));
      yield 1;
    }
    await network.run(client.stream(Sum, items()));
    expect(seen).toEqual([...range(20).map(() => 'part'), 1]);
  });

  test('calls from a message handler queue at the cap like any others', async () => {
    const { network, client, server } = await small();
    const calls = hold(server, Ask);
    client.handle(Note, () => Promise.all(range(6).map((i) => client.request(Ask, i))));
    server.send(Note, '');
    await network.advance(1000);
    expect([calls.length, server.stats.receiveQueueBytes]).toEqual([2, 0]);
  });
});

test('a Blocked frame that is lost is sent again', async () => {
  const { network, client, server, serverLog, onServerPacket } = await loggedPair({ server: SMALL });
  const says = ({ frames }) => frames.some(({ type }) => type === FrameType.Blocked);
  let drops = 1;
  onServerPacket((packet) => (says(packet) && drops-- > 0 ? 'drop' : undefined));
  hold(server, Note);
  for (const i of range(3)) client.send(Note, i);
  await network.advance(1000);
  expect(serverLog.sent.filter(says).length).toBeGreaterThan(1);
  expect(server.stats.inFlightBytes).toBe(0);
});

test('streams keep to the high-water mark in a queue of their own, and leave `send` its room', async () => {
  const { network, client, server } = await pair({ client: { sendHighWaterBytes: 4 * KIB } });
  const Upload = defineStream({ name: 'Upload', streaming: 'client', request: bytes, response: json() });
  server.handle(Upload, async (items) => (await collect(items)).length);
  const upload = client.stream(
    Upload,
    range(200).map(() => new Uint8Array(KIB)),
  );
  await network.advance(41);
  expect([client.stats.sendQueueBytes < 64 * KIB, client.send(Note, '', { guarantee: 'None' })]).toEqual([true, true]);
  expect(await network.run(upload)).toBe(200);
});

async function jam(options) {
  const made = await loggedPair({ client: { ...SMALL, ...options.client }, server: { ...SMALL, ...options.server } });
  const { network, client, server } = made;
  callBack(network, client, server);
  handleAll(client);
  const results = [];
  server.handle(Chunk, async (_body, { signal }) => {
    const depth = await server.request(Ask, 3, { timeoutMs: 2000 }).catch(({ code }) => code);
    results.push([depth, ...(await collect(server.stream(Count, 2, { signal })).catch(() => []))]);
  });
  flood(client, 20);
  await network.advance(30_000);
  return { ...made, results };
}

test.each(['client', 'server'])(
  'neither side sends a level or its frames if the %s lacks the capability',
  async (side) => {
    const { client, server, clientLog, serverLog, results } = await jam({ [side]: { [CAPABILITIES]: [] } });
    const frames = [clientLog, serverLog].flatMap(({ sent }) => sent).flatMap((packet) => packet.frames);
    expect([client.state, server.state, results.length > 0]).toEqual(['Authenticated', 'Authenticated', true]);
    expect(
      frames.filter(({ type, route }) => type === FrameType.Blocked || type === FrameType.LevelCredit || route?.level),
    ).toEqual([]);
  },
);

test('a trace of levels replays', async () => {
  const traces = { client: traceToMemory({ payloads: true }), server: traceToMemory({ payloads: true }) };
  const { network, client, server } = await pair({
    client: { ...SMALL, trace: traces.client },
    server: { ...SMALL, trace: traces.server },
  });
  callBack(network, client, server);
  handleAll(client);
  server.handle(Chunk, async () => collect(server.stream(Count, await server.request(Ask, 3))).catch(() => {}));
  flood(client, 20);
  await network.advance(30_000);
  expect([server.stats.runningHandlers, traces.client.dump().includes('"level":4')]).toEqual([0, true]);
  for (const trace of Object.values(traces)) expect((await replayTrace({ text: trace.dump() })).warnings).toEqual([]);
});
