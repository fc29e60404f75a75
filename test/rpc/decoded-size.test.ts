import fc from 'fast-check';
import { bytes, defineMessage, defineRequest, defineStream, json, text } from 'leviathan-net';
import { replayTrace, traceToMemory } from 'leviathan-net/trace';
import protobuf from 'protobufjs';
import { describe, expect, test, vi } from 'vitest';
import { toCodec } from '../../src/codec/codecs.js';
import { decodedSize, decodeWithin } from '../../src/codec/decoded-size.js';
import { failureOf, pair } from '../support/pair.js';
import { Player } from './other/ts-proto.generated.js';
import { sample } from './sample.generated.js';

const MIB = 2 ** 20;
const BODY = 4 * MIB - 16;
const { root } = protobuf.parse(`syntax = "proto2";
  message Tree { optional Tree left = 1; }
  message Unit { optional uint64 id = 1; repeated int32 path = 2; map<string, int32> stats = 3; optional float x = 4; }
  message Army { repeated Unit units = 1; }
  message Lists { repeated uint64 ids = 1; repeated uint32 cells = 2; repeated bytes blobs = 3; map<int32, Unit> units = 4; }
  message Bags { repeated Bag bags = 1; }
  message Bag { map<uint32, int32> plain = 1; map<sint64, int32> signed = 2; map<string, int32> text = 3; map<fixed32, int32> fixed = 4; }
  message Groups { repeated group Row = 1 { repeated int32 cells = 2; } }`);
const [Tree, Army, Lists, Groups, Bags] = ['Tree', 'Army', 'Lists', 'Groups', 'Bags'].map((name) =>
  root.lookupType(name),
);

const filled = (length, ...pattern) => Buffer.alloc(length - (length % pattern.length), Buffer.of(...pattern));
const block = (tag, body) => protobuf.Writer.create().uint32(tag).bytes(body).finish();
const nest = (depth, tag = 10) => Array.from({ length: depth }).reduce((body) => block(tag, body), Buffer.of());
const bags = (count, bag) => Bags.encode({ bags: Array(count).fill(bag) }).finish();
const SPARE_FIELDS = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`field${index}`, 0]));
const widen = (player) => ({ ...player, ...SPARE_FIELDS, friends: player.friends.map(widen) });
const Wide = { encode: (value) => Player.encode(value), decode: (body, length) => widen(Player.decode(body, length)) };
const decode = (source, body) => decodeWithin('T', toCodec('T', source), body, 80 * MIB);

test.for([
  ['empty messages', Army, () => filled(BODY, 10, 0)],
  ['empty messages of a static type', sample.Everything, () => filled(BODY, 0x92, 1, 0)],
  ['empty messages of a ts-proto type', Player, () => filled(BODY, 26, 0)],
  [
    'the same behind a group and bad text',
    Player,
    () => Buffer.concat([Buffer.of(75, 76, 82, 2, 255, 255), filled(BODY, 26, 0)]),
  ],
  ['messages behind an unknown group', Army, () => Buffer.concat([Buffer.of(19, 8, 1, 20), filled(BODY, 10, 0)])],
  ['messages with padded lengths', Army, () => filled(BODY, 0x8a, 0, 0x80, 0)],
  ...['plain', 'signed', 'text', 'fixed'].map((map) => [
    `maps with the ${map} key 1000`,
    Bags,
    () => bags(10_000, { [map]: { 1000: 1 } }),
  ]),
  ['wide messages of a ts-proto type', Wide, () => filled(600_000, 26, 0)],
  ['groups', Groups, () => filled(BODY, 11, 12)],
  ['packed 64-bit numbers', Lists, () => block(10, filled(BODY, 1))],
  ['empty bytes', Lists, () => filled(BODY, 26, 0)],
  ['map entries without a value', Lists, () => filled(MIB, 34, 0)],
  ['JSON objects', json(), () => Buffer.from(`[${'{},'.repeat(BODY / 3)}1]`)],
  ['JSON arrays behind an escaped quote', json(), () => Buffer.from(`["\\"",${'[],'.repeat(BODY / 3)}1]`)],
])('a body of %s is refused before anything is built', ([, source, make]) => {
  const codec = toCodec('T', source);
  const watched = { ...codec, decode: vi.fn() };
  expect(() => decodeWithin('T', watched, make(), 80 * MIB)).toThrow(/T would take more than.*maxDecodedBytes/);
  expect(watched.decode).not.toHaveBeenCalled();
});

test.for([
  ['protobuf', Tree, nest(100), [nest(101), nest(3000), filled(BODY, 19)]],
  ['ts-proto', Player, nest(99, 26), [nest(3000, 26)]],
  ['JSON', json(), ...[1000, 1001].map((depth) => Buffer.from('['.repeat(depth) + ']'.repeat(depth)))],
])('%s may nest only so deep', ([, source, deepest, deeper]) => {
  expect(decode(source, deepest)).toBeTypeOf('object');
  for (const body of [deeper].flat()) {
    expect(() => decode(source, body)).toThrow(expect.objectContaining({ code: 'too-large' }));
  }
});

test('JSON that is too deep for its receiver is refused at the sender', () => {
  const value = JSON.parse('['.repeat(20_000) + ']'.repeat(20_000));
  expect(() => toCodec('T', json()).encode(value)).toThrow(/at most 1000 levels deep/);
});

test.for([
  [
    'entities',
    Army,
    block(
      10,
      Army.lookupType('Unit')
        .encode({ id: 70_000, path: [1, 2], x: 1.5 })
        .finish(),
    ),
  ],
  ['players', Player, block(26, Player.encode({ id: 70_000n, name: 'a player', friends: [] }).finish())],
  ['a tile map', Lists, block(18, filled(65_000, 1))],
])('4 MiB of %s fit the default', ([, source, item]) => {
  expect(decodedSize(toCodec('T', source), Buffer.alloc(BODY, item), Infinity)).toBeLessThan(80 * MIB);
});

test('so do maps whose keys are too large for an array, and ts-proto text that looks like messages', () => {
  expect(decode(Bags, bags(20_000, { plain: { 3000: 1, 70000: 2 } })).bags).toHaveLength(20_000);
  expect(decode(Player, block(18, filled(BODY, 26, 0))).name).toHaveLength(BODY);
});

test('a ts-proto body cannot hide behind more fields than are learnt', () => {
  const unknown = Array.from({ length: 5000 }, (_, index) => block(8 * (index + 4) + 2, Buffer.of()));
  expect(() => decode(Player, Buffer.concat([...unknown, filled(BODY, 26, 0)]))).toThrow(/maxDecodedBytes/);
});

test('4 MiB of JSON entities fit the default, and so do brackets within text', () => {
  expect(decode(json(), Buffer.from(`[${'{"x":1,"y":2},'.repeat(BODY / 14)}1]`))).toHaveLength(
    Math.floor(BODY / 14) + 1,
  );
  expect(decode(json(), Buffer.from(`"${'['.repeat(BODY)}"`))).toHaveLength(BODY);
});

test('whatever bytes decode, each object that they give was counted', () => {
  const objectsIn = (value) =>
    typeof value !== 'object' || value === null || ArrayBuffer.isView(value)
      ? 0
      : Object.values(value).reduce((sum, item) => sum + objectsIn(item), 1);
  const byte = fc.constantFrom(0, 0, 0, 1, 2, 2, 4, 8, 10, 10, 11, 12, 18, 19, 20, 26, 34, 0x80, 0x8a, 255);
  let decoded = 0;
  fc.assert(
    fc.property(fc.constantFrom(Army, Lists, Groups, Tree), fc.array(byte, { maxLength: 10 }), (type, list) => {
      const body = Uint8Array.from(list);
      const size = decodedSize(toCodec('T', type), body, Infinity);
      let value: object;
      try {
        value = type.decode(body);
      } catch {
        return;
      }
      if (list.length > 2) decoded++;
      expect(size).toBeGreaterThanOrEqual(32 * objectsIn(value));
    }),
    { seed: 1, numRuns: 20_000 },
  );
  expect(decoded).toBeGreaterThan(200);
});

describe('over a connection', () => {
  /** Each unit counts 168 bytes. */
  const units = (count) => filled(2 * count, 10, 0);
  const twins = (define, fields, options = {}) =>
    [bytes, Army].map((codec) =>
      define({ name: 'T', ...options, ...Object.fromEntries(fields.map((f) => [f, codec])) }),
    );
  const [RawCall, Call] = twins(defineRequest, ['request', 'response'], { compress: true });
  const [RawNote, Note] = twins(defineMessage, ['body'], { name: 'Note' });
  const limited = { maxDecodedBytes: 100_000 };

  test('a request, a response and a one-way message past the limit fail alone', async () => {
    const { network, host, client, errors } = await pair({ server: limited });
    const handler = vi.fn(() => ({}));
    host.handle(Call, handler);
    host.handle(Note, handler);
    client.handle(RawCall, () => units(1000));
    const [server] = host.connections;
    client.send(RawNote, units(1000));
    const failures = [client.request(RawCall, units(1000)), server.request(Call, {})].map(failureOf);
    expect((await network.run(Promise.all(failures))).map(({ code }) => code)).toEqual(['too-large', 'too-large']);
    expect(errors.map(({ code }) => code)).toEqual(['too-large']);
    await network.run(client.request(RawCall, units(500)));
    expect(handler).toHaveBeenCalledTimes(1);
  });

  test.for(['server', 'client', 'both'])('so does either direction of a %s stream', async (streaming) => {
    const [Raw, Typed] = twins(defineStream, ['request', 'response'], { streaming });
    const { network, host, client } = await pair({ server: limited, client: limited });
    const drain = async (items) => {
      if (items[Symbol.asyncIterator]) for await (const _ of items);
      else await items;
    };
    const answer = (value) => async (input) => {
      await drain(input);
      return streaming === 'client' ? value : [value];
    };
    const call = (type, value) =>
      network.run(failureOf(drain(client.stream(type, streaming === 'server' ? value : [value]))));
    host.handle(Typed, answer({}));
    expect((await call(Raw, units(1000))).code).toBe('too-large');
    host.handle(Raw, answer(units(1000)));
    expect((await call(Typed, {})).code).toBe('too-large');
  });

  test('the default follows a larger maxMessageBytes', async () => {
    const { network, host, client } = await pair({ server: { maxMessageBytes: 5 * MIB } });
    host.handle(Call, () => ({}));
    expect((await network.run(failureOf(client.request(RawCall, units(MIB))))).message).toContain(`${100 * MIB} bytes`);
  });

  test('running handlers count what they hold, so that later calls wait, also in a replay', async () => {
    const trace = traceToMemory();
    const server = { trace, maxMessageBytes: 20_000, receiveWindowBytes: 65_536 };
    const { network, host, client } = await pair({ server });
    const releases = [];
    host.handle(Call, () => new Promise((resolve) => releases.push(() => resolve({}))));
    const calls = Promise.all([1, 2].map(() => client.request(RawCall, units(5000))));
    await network.advance(500);
    expect(releases).toHaveLength(1);
    releases[0]();
    await network.advance(500);
    releases[1]();
    await network.run(calls);
    await expect(replayTrace({ text: trace.dump() })).resolves.toBeDefined();
  });

  test('small bodies that decode to much wait too, once they have had their room', async () => {
    const server = {
      maxMessageBytes: 20_000,
      maxDecodedBytes: 400_000,
      receiveWindowBytes: 65_536,
      maxRunningHandlers: 16,
    };
    const { network, host, client } = await pair({ server });
    const handler = vi.fn(() => new Promise(() => {}));
    host.handle(Note, handler);
    for (let i = 0; i < 10; i++) client.send(RawNote, units(2000));
    await network.advance(2000);
    expect(handler).toHaveBeenCalledTimes(4);
  });

  test('a host refuses a large value that its handlers have no room for, whoever holds the rest', async () => {
    const { network, host, client, dial } = await pair({ server: { maxBufferedBytes: 3 * MIB } });
    let release: (value: object) => void;
    host.handle(Call, () => (release ? {} : new Promise((resolve) => (release = resolve))));
    host.handle(Note, () => {});
    client.request(RawCall, units(10_000)).catch(() => {});
    await network.advance(500);
    client.abort();
    const other = await network.run(dial());
    expect((await network.run(failureOf(other.request(RawCall, units(10_000))))).code).toBe('queue-full');
    await network.run(other.request(RawCall, units(2000)));
    other.send(RawNote, units(10_000));
    expect((await network.run(other.closed)).code).toBe('queue-full');
    release({});
    await network.run(async () => (await dial()).request(RawCall, units(10_000)));
  });

  test('a codec of your own is not measured', async () => {
    const Own = defineRequest({
      name: 'T',
      request: { encode: String, decode: (b, _options) => b.length },
      response: text,
    });
    const { network, host, client } = await pair({ server: limited });
    host.handle(Own, String);
    const Raw = defineRequest({ name: 'T', request: bytes, response: text });
    expect(await network.run(client.request(Raw, units(5000)))).toBe('10000');
  });
});
