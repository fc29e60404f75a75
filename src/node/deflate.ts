import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Compressor } from '../codec/compression.js';

/** Raw DEFLATE, RFC 1951. */
export const deflate: Compressor = {
  name: 'deflate',
  compress: (bytes) => deflateRawSync(bytes),
  decompress: (bytes, size) => inflateRawSync(bytes, { maxOutputLength: Math.max(size, 1) }),
};
