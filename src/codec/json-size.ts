import { COST } from './decoded-size.js';

/** Far below what overflows the stack of a recursive walk, such as that of `JSON.stringify`. */
export const MAX_JSON_DEPTH = 1000;

const [QUOTE, COMMA, COLON, BACKSLASH] = [0x22, 0x2c, 0x3a, 0x5c];
// With this bit set, a bracket is a brace.
const BRACE_BIT = 0x20;
const [OPEN, CLOSE] = [0x7b, 0x7d];

/** The `Measure` of JSON in UTF-8. */
export function measureJson(bytes: Uint8Array, limit: number, maxDepth: number = MAX_JSON_DEPTH): number {
  let size = 0;
  let depth = 0;
  for (let at = 0; at < bytes.length && size <= limit; at++) {
    const byte = bytes[at] as number;
    if (byte === QUOTE) {
      const start = at++;
      while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
      size += COST.string + at - start;
    } else if (byte === COMMA) size += COST.slot;
    else if (byte === COLON) size += COST.fraction;
    else if ((byte | BRACE_BIT) === CLOSE) depth--;
    else if ((byte | BRACE_BIT) === OPEN) {
      size += COST.object;
      if (++depth > maxDepth) return Number.POSITIVE_INFINITY;
    }
  }
  return size;
}
