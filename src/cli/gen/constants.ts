import { isUtf8 } from 'node:buffer';
import { SCALARS } from '../../codec/protobuf/scalars.js';
import type { Tokens } from './tokens.js';

/** A name, such as that of an enum's value, is a string too. */
export type Constant = string | number | boolean;

const WORDS = new Map<string, Constant>([
  ...['true', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'FALSE'].map((word) => [word, false] as const),
  ...['inf', 'Inf', 'INF'].map((word) => [word, Number.POSITIVE_INFINITY] as const),
  ...['nan', 'Nan', 'NaN', 'NAN'].map((word) => [word, Number.NaN] as const),
]);
const ESCAPE = /((?:\\u[\da-fA-F]{4})+|\\(?:U[\da-fA-F]{8}|[xX][\da-fA-F]{1,2}|[0-7]{1,3}|.))/su;
const CHARACTERS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The value of an option, unless that is a message. */
export function readConstant(tokens: Tokens): Constant {
  if (tokens.atString) return textOf(readBytes(tokens));
  const word = WORDS.get(tokens.peek());
  if (typeof word === 'boolean' && tokens.next()) return word;
  if (word === undefined && (tokens.atName || tokens.peek() === '.')) return tokens.dottedName();
  const sign = tokens.take('-') ? -1 : 1;
  const number = WORDS.get(tokens.peek()) ?? Number(tokens.peek().replace(/^0(?=[0-7]+$)/, '0o') || Number.NaN);
  if (typeof number !== 'number' || (Number.isNaN(number) && !WORDS.has(tokens.peek()))) {
    throw tokens.unexpected('a value');
  }
  tokens.next();
  return sign * number;
}

/** The default of a field, in the form that protobufjs takes without loss: bytes in base 64, and 64 bits in decimal. */
export function readDefault(tokens: Tokens, type: string): Constant {
  const { line, source } = tokens;
  const scalar = Object.hasOwn(SCALARS, type) ? SCALARS[type] : undefined;
  if (scalar !== undefined && /32|64/.test(type)) {
    const integer = tokens.integer();
    if (scalar.accept(scalar.long ? integer : Number(integer)) === undefined) {
      throw source.fault(line, `the default ${integer} is outside the range of ${type}`);
    }
    return scalar.long ? String(integer) : Number(integer);
  }
  if (tokens.atString) {
    const bytes = readBytes(tokens);
    source.checkEncoding(textOf(bytes), line);
    return type === 'bytes' ? bytes.toString('base64') : textOf(bytes);
  }
  // An enum may have a value called `inf` or `true`.
  if (scalar === undefined && tokens.atName) return tokens.dottedName();
  const value = readConstant(tokens);
  return type === 'float' && typeof value === 'number' ? Math.fround(value) : value;
}

export function readText(tokens: Tokens): string {
  return textOf(readBytes(tokens));
}

/** proto2 allows any bytes in a string. */
function textOf(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

function readBytes(tokens: Tokens): Buffer {
  const parts = tokens.strings().flatMap((literal) => literal.split(ESCAPE));
  return Buffer.concat(parts.map((part) => (part.startsWith('\\') ? unescaped(part) : Buffer.from(part))));
}

function unescaped(sequence: string): Buffer {
  const [letter, digits] = [sequence.charAt(1), sequence.slice(2)];
  if (/[0-7]/.test(letter)) return Buffer.of(Number.parseInt(sequence.slice(1), 8));
  if (digits === '') return Buffer.from(CHARACTERS[letter] ?? letter);
  // A run of these is read together, since it may hold surrogate pairs.
  if (letter === 'u') return Buffer.from(JSON.parse(`"${sequence}"`) as string);
  const code = Number.parseInt(digits, 16);
  if (letter !== 'U') return Buffer.of(code);
  return Buffer.from(code > 0x10ffff ? sequence : String.fromCodePoint(code));
}
