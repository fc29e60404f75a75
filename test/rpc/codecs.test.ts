import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { bytes, type Codec, json, text, toCodec } from '../../src/codec/codecs.js';
import { refusal } from './refusal.js';
import { sample } from './sample.generated.js';

const raw = toCodec('Raw', bytes);
const chat = toCodec('Chat', text);
const state = toCodec('State', json());

test.each([
  ['bytes', () => raw.encode(Buffer.from('abc'))],
  ['bytes of another realm', () => raw.encode(runInNewContext('new Uint8Array(3)'))],
  ['short text', () => chat.encode('abc')],
  ['long text', () => chat.encode('é'.repeat(500))],
  ['json', () => state.encode({ a: 1 })],
  ['protobuf', () => toCodec('Move', sample.Move).encode({ x: 1 })],
  ['a pooled Buffer', () => toCodec('Own', { encode: () => Buffer.from('abc'), decode: String }).encode(0 as never)],
])('%s is encoded into a plain array of its own', (_, encode) => {
  const encoded = encode();
  expect(Object.getPrototypeOf(encoded)).toBe(Uint8Array.prototype);
  expect(encoded.buffer.byteLength).toBe(encoded.length);
  expect(encode().buffer).not.toBe(encoded.buffer);
});

describe('bytes', () => {
  test('are copied at once', () => {
    const value = Uint8Array.of(1, 2);
    const encoded = raw.encode(value);
    value.fill(0);
    expect(raw.decode(encoded)).toEqual(Uint8Array.of(1, 2));
  });

  test.each([['ab'], [[1]], [new Uint16Array(1)], [new ArrayBuffer(1)], [undefined]])('refuse %o', (value) => {
    expect(refusal(() => raw.encode(value as never))).toContain('Cannot encode Raw: the value must be a Uint8Array');
  });
});

describe('text', () => {
  test.each(['', '\ufeffmark', 'é€😀\0', '😀'.repeat(100)])('carries string %# as UTF-8', (value) => {
    expect(chat.encode(value)).toEqual(new TextEncoder().encode(value));
    expect(chat.decode(chat.encode(value))).toBe(value);
  });

  test('refuses what is not text', () => {
    for (const value of [1, null, 'a\ud83d']) expect(refusal(() => chat.encode(value as never))).toContain('a string');
    expect(refusal(() => chat.decode(Uint8Array.of(0xc3, 0x28)))).toContain('Cannot decode Chat');
  });
});

describe('json', () => {
  test('carries plain data, and leaves out undefined properties', () => {
    const shared = { n: 1.5 };
    const value = { list: [shared, shared, null, true], odd: '\ud83d' };
    expect(state.decode(state.encode({ ...value, absent: undefined }))).toStrictEqual(value);
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.self = [cyclic];

  test.each([
    [undefined, 'the value'],
    [{ a: { b: 1n } }, 'a.b'],
    [{ a: [1, undefined] }, 'a.1'],
    [{ a: Number.NaN }, 'a'],
    [{ a: new Date(0) }, 'a'],
    [{ a: new Map() }, 'a'],
    [{ a: () => 1 }, 'a'],
    [cyclic, 'self.0'],
  ])('refuses value %#, naming the place', (value, path) => {
    expect(refusal(() => state.encode(value))).toContain(`Cannot encode State: ${path} must be`);
  });

  test('refuses bytes that are not JSON', () => {
    expect(refusal(() => state.decode(chat.encode('{')))).toContain('Cannot decode State');
    expect(refusal(() => state.decode(Uint8Array.of(0x22, 0xff, 0x22)))).toContain('Cannot decode State');
  });
});

describe("a user's codec", () => {
  class Byte implements Codec<number> {
    readonly #scratch = new Uint8Array(1);
    encode(value: number) {
      if (value > 255) throw new RangeError('too big');
      return this.#scratch.fill(value);
    }
    decode(encoded: Uint8Array) {
      if (encoded.length !== this.#scratch.length) throw new Error('bad length');
      return encoded[0] as number;
    }
  }
  const codec = toCodec('Byte', new Byte());

  test('may reuse its buffer', () => {
    expect([codec.encode(1), codec.encode(2)].map(codec.decode)).toEqual([1, 2]);
  });

  test('fails as invalid-argument', () => {
    expect(refusal(() => codec.encode(256))).toBe('Cannot encode Byte: too big');
    expect(refusal(() => codec.decode(new Uint8Array(2)))).toBe('Cannot decode Byte: bad length');
    const wrong = toCodec('Wrong', { encode: String, decode: String } as unknown as Codec<number>);
    expect(refusal(() => wrong.encode(3))).toContain('the result of encode() must be a Uint8Array');
  });
});
