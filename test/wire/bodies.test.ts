import { bytes as bytesCodec, defineMessage } from 'leviathan-net';
import { expect, test } from 'vitest';
import { unpack } from '../../src/codec/compression.js';
import { deflate } from '../../src/node/deflate.js';
import * as control from '../../src/wire/control.js';
import { bytesOf, expectedHex, faultOf, hexOf, vectors } from './vectors.js';

/** For each body: its encoder, its decoder, and how a vector's value looks to them. */
const BODIES = {
  Hello: [control.encodeHello, control.decodeHello, (value) => value],
  Parameters: [
    control.encodeParameters,
    control.decodeParameters,
    (value) => ({ capabilities: [], ...value, resetKey: bytesOf(value.resetKey) }),
  ],
  Authenticate: [
    control.encodeCredentials,
    control.decodeCredentials,
    ({ text, data }) => (data ? bytesOf(data) : text),
  ],
  Cancel: [control.encodeCancel, control.decodeCancel, (value) => value.messageNumber],
  Status: [control.encodeStatus, (bytes) => fieldsOf(control.decodeStatus(bytes)), (value) => value],
};

const fieldsOf = ({ code, message, details }) => ({ code, message, details });

test.each(vectors.bodies)('a $type body is written and read: $why', ({ type, value, bytes }) => {
  const [encode, decode, convert] = BODIES[type];
  expect(hexOf(encode(convert(value)))).toBe(expectedHex(bytes));
  expect(decode(bytesOf(bytes))).toEqual(convert(value));
});

test.each(vectors.bodies)('a $type body may have a field from a later version: $why', ({ type, value, bytes }) => {
  const [, decode, convert] = BODIES[type];
  expect(decode(bytesOf(`${bytes} f806 01`))).toEqual(convert(value));
});

test.each(vectors.badBodies)('a $type body is refused: $why', ({ type, bytes, fault }) => {
  expect(faultOf(() => BODIES[type][1](bytesOf(bytes)))).toContain(fault);
});

test.each(vectors.typeIds)('the type id of $name is $id', ({ name, id }) => {
  expect(defineMessage({ name, body: bytesCodec }).id).toBe(id);
});

test.each(vectors.compressedBodies)('$bytes inflates to $original', ({ bytes, original }) => {
  expect(hexOf(unpack({ compressed: true, data: bytesOf(bytes) }, deflate, 100))).toBe(original);
});
