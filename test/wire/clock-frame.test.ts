import { expect, test } from 'vitest';
import { FrameReader } from '../../src/wire/frame-reader.js';
import { FrameType } from '../../src/wire/frames.js';
import { Reader } from '../../src/wire/reader.js';
import { bytesOf, faultOf, vectors } from './vectors.js';

const read = (bytes, capabilities) => new FrameReader(capabilities).read(new Reader(bytesOf(bytes)), 999);

test.each(vectors.clockFrames)('a Clock is read, but only with the capability: $why', ({ frames, bytes }) => {
  expect(read(bytes, ['clock'])).toEqual(frames.map((frame) => ({ ...frame, type: FrameType[frame.type] })));
  expect(faultOf(() => read(bytes, ['another']))).toContain('unknown');
});

test.each(vectors.badClockFrames)('with the capability, frames are refused: $why', ({ bytes, fault }) => {
  expect(faultOf(() => read(bytes, ['clock']))).toContain(fault);
});
