import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import protobuf from 'protobufjs';
import { describe, expect, test } from 'vitest';
import { toCodec } from '../../src/codec/codecs.js';
import { fieldsOf } from '../../src/codec/protobuf/fields.js';
import { refusal } from './refusal.js';
import { legacy, sample } from './sample.generated.js';

const root = protobuf.loadSync(
  ['sample.proto', 'legacy.proto'].map((file) => fileURLToPath(new URL(file, import.meta.url))),
);
const statics = { ...sample, ...legacy } as unknown as Record<string, protobuf.Type>;
const MAX = 2n ** 64n - 1n;

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe.each([
  ['static', (name: string) => statics[name] as protobuf.Type],
  ['reflected', (name: string) => root.lookupType(name)],
])('%s types', (_, lookup) => {
  const codec = toCodec('Everything', lookup('Everything'));
  const echo = (value: object, name = 'Everything') => {
    const each = toCodec(name, lookup(name));
    return each.decode(each.encode(value));
  };

  test('write the standard bytes', () => {
    expect([...codec.encode({ i32: 150, u64: MAX })]).toEqual([8, 150, 1, 56, ...Array(9).fill(255), 1]);
    expect([...codec.encode({ u64: 0n, s64: -1n, label: null, unknown: 1 })]).toEqual([64, 1]);
    expect(toCodec('Empty', lookup('Empty')).encode({})).toHaveLength(0);
  });

  test('carry any 64-bit value in any position, and leave the input alone', () => {
    const edge = 2n ** 53n + 1n;
    const property = fc.property(fc.bigInt(0n, MAX), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (u, s) => {
      const value = deepFreeze({
        ...{ i64: s, s64: s, sf64: s, u64: u, f64: u, maybe: u, amount: s },
        ...{ account: { parent: { id: u } }, accounts: [{ id: u }], packed: [s, 1n], unpacked: [u, 1n] },
        ...{ scores: { a: s }, owners: { [`${u}`]: { id: u } }, marks: { [`${s}`]: true } },
      });
      expect(echo(value)).toMatchObject(value);
      expect(codec.encode(echo(value))).toEqual(codec.encode(value));
    });
    const examples: [bigint, bigint][] = [
      [0n, 0n],
      [edge, -edge],
      [MAX, -(2n ** 63n)],
      [12345678n, -1n],
      [0x3837363534333231n, 2n ** 63n - 1n],
    ];
    fc.assert(property, { seed: 1, examples });
  });

  test('carry the other scalars', () => {
    const value = {
      ...{ i32: -(2 ** 31), u32: 2 ** 32 - 1, s32: 2 ** 31 - 1, f32: 2 ** 32 - 1, sf32: -1, team: 1, flag: true },
      ...{ single: Number.POSITIVE_INFINITY, real: Number.NaN, label: '\ufeff😀', blob: Uint8Array.of(1, 2) },
      ...{ counts: [0, 7], seats: { '-1': 'a' }, sides: { false: { x: 1 } } },
    };
    expect(echo(value)).toMatchObject(value);
    expect(echo({ blob: echo({}).blob }).blob).toHaveLength(0);
  });

  test('take safe numbers and Longs, and give bigints', () => {
    const message = lookup('Everything').fromObject({ u64: `${MAX}`, i64: -3 });
    expect(echo(message)).toMatchObject({ u64: MAX, i64: -3n });
    expect(echo({ i64: -Number.MAX_SAFE_INTEGER }).i64).toBe(1n - 2n ** 53n);
  });

  test('give unset fields as bigints, without marking them as set or changing the class', () => {
    const decoded = echo({ account: {}, move: {} });
    expect([decoded.u64, decoded.sf64, decoded.account.id, decoded.choice]).toEqual([0n, 0n, 0n, 'move']);
    expect(Object.hasOwn(decoded, 'maybe')).toBe(false);
    expect(echo({ amount: 0n }).choice).toBe('amount');
    expect(lookup('Everything').create().u64).toMatchObject({ low: 0, high: 0 });
  });

  test('fill in map entries that lack a key or a value', () => {
    const decoded = codec.decode(Uint8Array.of(178, 1, 0, 186, 1, 0));
    expect([decoded.scores, decoded.owners[0].id]).toEqual([{ '': 0n }, 0n]);
  });

  test('keep a map key named __proto__', () => {
    expect(Object.entries(echo({ scores: { ['__proto__']: 5n } }).scores)).toEqual([['__proto__', 5n]]);
  });

  test('handle proto2 defaults, groups, required fields and closed enums', () => {
    const record = { id: MAX, extra: { stamp: MAX } };
    const shelf = { archive: { record, older: { record }, parts: [{ record }] }, records: { a: record } };
    expect(echo(shelf, 'Shelf')).toMatchObject(shelf);
    expect(echo({ id: 1 }, 'Record')).toMatchObject({ offset: -5n, limit: 2n ** 52n + 1n });
    expect(refusal(() => echo({}, 'Record'))).toContain('Cannot encode Record: id');
    expect(refusal(() => echo({ id: 1, mode: 3 }, 'Record'))).toContain('Cannot encode Record: mode');
  });

  test('find 64-bit fields behind types that refer to each other', () => {
    expect(echo({ link: { ring: { account: { id: MAX } } } }, 'Ring').link.ring.account.id).toBe(MAX);
  });

  test("read the getters of a user's class", () => {
    class Player {
      get id() {
        return MAX;
      }
    }
    expect(echo({ account: new Player() }).account.id).toBe(MAX);
  });

  test('print 64-bit fields exactly as JSON', () => {
    const printed = JSON.stringify(echo({ i64: -2n, account: { id: MAX }, marks: { '-5': true } }));
    expect(JSON.parse(printed)).toEqual({ i64: '-2', account: { id: `${MAX}` }, marks: { '-5': true } });
  });

  test('keep messages apart, after a large one too', () => {
    const encoded = [1, 100_000, 2].map((size) => codec.encode({ blob: new Uint8Array(size).fill(size) }));
    expect(encoded.map((each) => codec.decode(each).blob.at(-1))).toEqual([1, 100_000 % 256, 2]);
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.parent = cyclic;

  test.each([
    ...[2 ** 31, -(2 ** 31) - 1, 1.5, '1', 1n, Number.NaN].map((i32) => [{ i32 }, 'i32 must']),
    ...[-1, 2 ** 32].map((u32) => [{ u32 }, 'u32 must']),
    ...[-1n, -1, MAX + 1n, 2 ** 53, 0.5, '1', {}].map((u64) => [{ u64 }, 'u64 must']),
    ...[2n ** 63n, -(2n ** 63n) - 1n, { low: 0, high: -1, unsigned: true }].map((i64) => [{ i64 }, 'i64 must']),
    ...[1e39, '1'].map((single) => [{ single }, 'single must']),
    ...[1, '\udc00'].map((label) => [{ label }, 'label must']),
    ...['AAAA', [300], 5].map((blob) => [{ blob }, 'blob must']),
    ...[5, [], Promise.resolve({})].map((account) => [{ account }, 'account must']),
    ...[undefined, null, 'a', []].map((value) => [value, 'the value must']),
    [{ real: 1n }, 'real must'],
    [{ flag: 1 }, 'flag must'],
    [{ team: 'BLUE' }, 'team must'],
    [{ counts: 1 }, 'counts must'],
    [{ counts: [1, -1] }, 'counts[1] must'],
    [{ packed: [null] }, 'packed[0] must'],
    [{ accounts: [{}, { parent: { id: -1n } }] }, 'accounts[1].parent.id must'],
    [{ scores: new Map([['a', 1]]) }, 'scores must'],
    [{ scores: { a: '1' } }, 'scores["a"] must'],
    [{ owners: { '-1': {} } }, 'owners key must'],
    [{ seats: { 2147483648: 'a' } }, 'seats key must'],
    [{ seats: { '01': 'a' } }, 'seats key must'],
    [{ sides: { yes: {} } }, 'sides key must'],
    [{ amount: 1n, move: {} }, 'choice: multiple values'],
    [{ account: cyclic }, 'account.parent.parent'],
  ] as [object, string][])('refuse value %#, naming the field', (value, message) => {
    expect(refusal(() => codec.encode(value))).toContain(`Cannot encode Everything: ${message}`);
  });

  test('refuse damaged bytes', () => {
    expect(refusal(() => codec.decode(Uint8Array.of(114, 5, 1)))).toContain('Cannot decode Everything');
    expect(refusal(() => codec.decode(Uint8Array.of(114, 1, 255)))).toContain('Cannot decode Everything');
  });
});

test('the probe finds the fields that reflection gives', () => {
  const plain = (fields) => fields.map(({ type, ...rest }) => ({ ...rest, type: typeof type === 'string' && type }));
  const byId = (a, b) => a.id - b.id;
  for (const name of ['Everything', 'Record', 'Archive', 'Shelf']) {
    expect(plain(fieldsOf(statics[name])).sort(byId)).toEqual(plain(fieldsOf(root.lookupType(name))).sort(byId));
  }
});

test('a reflected type with a missing import is refused when it is defined', () => {
  const type = protobuf.parse('syntax = "proto3"; message A { Missing b = 1; }').root.lookupType('A');
  expect(refusal(() => toCodec('A', type))).toMatch(/The protobuf type of A cannot be used: .*Missing/);
});
