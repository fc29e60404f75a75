export const NO_BYTES: Uint8Array = new Uint8Array(0);

const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Cuts text to a number of UTF-8 bytes, between two characters. */
export function clipText(text: string, maxBytes: number): string {
  return text.slice(0, encoder.encodeInto(text, new Uint8Array(maxBytes)).read);
}

/** Escapes control and direction characters, so that a peer's text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Like `printable`, but line breaks stay. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** How an editor saved a file that starts with an ASCII character or a byte-order mark. */
export function encodingOf(start: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = start;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Up to here a loop beats the built-in copy, whose set-up costs more than the bytes. */
const SHORT_COPY_BYTES = 64;

/** Fills `target` with the bytes from `start` on. */
export function copyInto(target: Uint8Array, bytes: Uint8Array, start: number): Uint8Array {
  const { length } = target;
  if (length > SHORT_COPY_BYTES) target.set(bytes.subarray(start, start + length));
  else for (let i = 0; i < length; i++) target[i] = bytes[start + i] as number;
  return target;
}

export function concatBytes(...parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

const DIGITS = utf8('0123456789abcdef');
const decoder = new TextDecoder();

export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    digits[2 * i] = DIGITS[(bytes[i] as number) >> 4] as number;
    digits[2 * i + 1] = DIGITS[(bytes[i] as number) & 15] as number;
  }
  return decoder.decode(digits);
}

/** `hex` must hold whole pairs of hexadecimal digits. */
export function fromHex(hex: string): Uint8Array {
  const digit = (index: number): number => (hex.charCodeAt(index) & 15) + 9 * (hex.charCodeAt(index) >> 6);
  const bytes = new Uint8Array(hex.length >> 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (digit(2 * i) << 4) | digit(2 * i + 1);
  return bytes;
}
