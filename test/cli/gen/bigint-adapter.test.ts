import { defineMessage } from 'leviathan-net';
import protobuf from 'protobufjs';
import { expect, test } from 'vitest';
import { generate, hex } from './generate.js';

const { Long } = protobuf.util;
const { M, Outer, Old } = await generate(
  `syntax = "proto3"; import "old.proto";
  message M {
    uint64 u = 1; sint64 s = 2; repeated fixed64 list = 3; map<int64, sfixed64> byId = 4; map<string, int64> byName = 5;
    oneof pick { int64 one = 6; string other = 7; } map<fixed64, M> children = 8;
  }
  message Outer { M m = 1; repeated M all = 2; }
  message BigInt {}`,
  { 'old.proto': 'message Old { required int64 a = 1 [default = 7]; optional int64 b = 2 [default = 8]; }' },
);
const MOST = 2n ** 64n - 1n;
const inner = {
  u: MOST,
  s: -(2n ** 63n),
  list: [0n, 2n ** 53n + 1n],
  byId: { 12345678: -1n, '-9223372036854775808': 0n, 0: 5n },
  byName: { ['__proto__']: 1n, eightLen: 2n },
  one: 0n,
  children: { [String(MOST)]: { u: 1n } },
};
const value = { m: inner, all: [inner] };
const bytesOf = (type, message) => type.encode(message).finish();

test('a class and its codec take and give the same values', () => {
  const { body } = defineMessage({ name: 'Outer', body: Outer });
  const before = structuredClone(value);
  const bytes = bytesOf(Outer, value);
  expect(hex(body.encode(value))).toBe(hex(bytes));
  for (const message of [body.decode(bytes), Outer.decode(bytes), Outer.fromObject(value)]) {
    expect(message).toMatchObject(value);
    expect(Outer.toObject(message)).toEqual(value);
    expect(Outer.verify(message)).toBe(null);
    expect(hex(bytesOf(Outer, message))).toBe(hex(bytes));
    expect(Outer.toObject(Outer.fromObject(JSON.parse(JSON.stringify(message))))).toEqual(value);
  }
  expect(value).toEqual(before);
});

test.each([250n, 250, Long.fromNumber(250), Long.fromNumber(250, true)])('%o is taken as 250', (u) => {
  expect([hex(bytesOf(M, { u })), M.verify({ u })]).toEqual(['08fa01', null]);
  expect([M.create({ u }).u, M.fromObject({ u }).u, M.fromObject(new M({ u })).u]).toEqual([250n, 250n, 250n]);
  const converted = [undefined, BigInt, String, Number].map((longs) => M.toObject({ u }, { longs }).u);
  expect(converted).toEqual([250n, 250n, '250', 250]);
});

test.each([
  { u: -1 },
  { u: -1n },
  { u: MOST + 1n },
  { u: Long.fromNumber(-1) },
  { s: 2n ** 63n },
  { s: Long.MAX_UNSIGNED_VALUE },
  { s: 2 ** 53 },
  { s: 1.5 },
  { s: 'ten' },
  { s: true },
  { s: {} },
  { list: [null] },
  { list: new BigUint64Array(1) },
  { byId: { eightLen: 1n } },
  { byId: { [String(MOST)]: 1n } },
  { byName: { a: Number.NaN } },
])('%o is refused by name', (bad) => {
  const [name] = Object.keys(bad);
  for (const method of ['encode', 'create', 'fromObject', 'toObject']) {
    expect(() => M[method](bad)).toThrow(new RegExp(`^${name}\\b.* expected`));
  }
  expect(Outer.verify({ m: bad })).toMatch(new RegExp(`^m\\.${name}\\b.* expected`));
});

test('a default is a bigint, and is written only if its field is required', () => {
  expect([new M().u, new M().one, hex(bytesOf(M, { u: 0n }))]).toEqual([0n, null, '']);
  expect([new Old().b, hex(bytesOf(Old, new Old()))]).toEqual([8n, '0807']);
});

test('a message that comes in parts is merged', () => {
  const parts = [
    { u: 1n, list: [1n], byId: { 12345678: 1n }, one: 1n },
    { list: [2n], byId: { 5: 2n }, other: 'x' },
  ];
  const { m } = Outer.decode(Buffer.concat(parts.map((part) => bytesOf(Outer, { m: part }))));
  expect(M.toObject(m)).toEqual({ u: 1n, list: [1n, 2n], byId: { 12345678: 1n, 5: 2n }, other: 'x' });
});

test('unknown fields that were kept are written again', () => {
  const reader = Object.assign(protobuf.Reader.create(Buffer.from('08017801', 'hex')), { discardUnknown: false });
  expect(hex(bytesOf(M, M.decode(reader)))).toBe('08017801');
});

test('a constructor turns its own 64-bit fields into bigints', () => {
  expect({ ...new M({ u: 5, list: [Long.UONE] }) }).toMatchObject({ u: 5n, list: [1n] });
});
