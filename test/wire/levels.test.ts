import { expect, test } from 'vitest';
import { FrameReader } from '../../src/wire/frame-reader.js';
import { FrameType } from '../../src/wire/frames.js';
import { Reader } from '../../src/wire/reader.js';
import { bytesOf, faultOf } from './vectors.js';

const read = (hex, capabilities = ['levels']) =>
  new FrameReader(capabilities).read(new Reader(bytesOf(hex.replaceAll(' ', ''))), 999);
/** Message 1000, unordered and empty, with a route that is spelt out. */
const withMode = (mode) => `83 0003e8 03 ${mode} 00 05 00`;

test.each([
  ['09 00', { type: FrameType.Blocked, passingLevel: 0 }],
  ['09 08', { type: FrameType.Blocked, passingLevel: 8 }],
  ['0a 01 ac02', { type: FrameType.LevelCredit, level: 1, total: 300 }],
  [withMode('49'), { route: { level: 1, call: true, typeId: 5 } }],
  [withMode('c903'), { route: { level: 7, call: true, typeId: 5 } }],
  [withMode('8804'), { route: { level: 8, call: false, typeId: 5 } }],
])('%s is read, but only with the capability', (hex, frame) => {
  expect(read(hex)).toMatchObject([frame]);
  expect(faultOf(() => read(hex, ['clock']))).toContain('unknown');
});

test.each([
  ['a Blocked level of 9', '09 09', 'out of range'],
  ['credit for level 0', '0a 00 01', 'out of range'],
  ['credit for level 9', '0a 09 01', 'out of range'],
  ['a one-way message at level 1', withMode('48'), 'unknown mode'],
  ['a request at level 8', withMode('8904'), 'unknown mode'],
  ['a response with a level', withMode('4a'), 'unknown mode'],
  ['a system request with a level', withMode('69'), 'unknown mode'],
  ['a level beyond 32 bits', withMode('c980808010'), 'unknown mode'],
])('%s is refused', (_, hex, fault) => {
  expect(faultOf(() => read(hex))).toContain(fault);
});
