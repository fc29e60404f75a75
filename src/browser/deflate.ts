import { deflateSync, Inflate } from 'fflate';
import type { Compressor } from '../codec/compression.js';

/** DEFLATE expands 1,032 times at most, so a step overshoots the limit by about 1 MiB at most. */
const STEP_BYTES = 1024;

/** Raw DEFLATE, RFC 1951. */
export const deflate: Compressor = {
  name: 'deflate',
  compress: (bytes) => deflateSync(bytes),
  decompress(bytes, size) {
    const result = new Uint8Array(size);
    let length = 0;
    const inflate = new Inflate((chunk) => {
      if (length + chunk.length > size) throw new Error(`it gives more than ${size} bytes`);
      result.set(chunk, length);
      length += chunk.length;
    });
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      inflate.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
    return result.subarray(0, length);
  },
};
