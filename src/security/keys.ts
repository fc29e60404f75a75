import sodium from 'sodium-universal';
import { encodingOf, fromHex, toHex } from '../common/bytes.js';
import { NetError } from '../common/net-error.js';
import type { Network } from '../common/network.js';
import { KEY_BYTES } from '../wire/handshake-packets.js';

export interface KeyPair {
  readonly publicKey: Uint8Array;
  readonly secretKey: Uint8Array;
}

/** A key as text, or the bytes of a file that holds that text. */
export type KeyText = string | Uint8Array;

/** The prefixes carry the format's version, and keep a secret key from being handed out as a public one. */
const PREFIX = { secret: 'lvnsk1_', public: 'lvnpk1_' } as const;

export function randomBytes(source: Pick<Network, 'random'>, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  source.random(bytes);
  return bytes;
}

export function keyPairOf(secretKey: Uint8Array): KeyPair {
  const publicKey = new Uint8Array(KEY_BYTES);
  sodium.crypto_scalarmult_base(publicKey, secretKey);
  return { publicKey, secretKey };
}

export function formatKey(kind: keyof typeof PREFIX, key: Uint8Array): string {
  return PREFIX[kind] + toHex(key);
}

/** Only in the exact form that `formatKey` gives, as peers must send it. */
export function isPublicKey(text: unknown): boolean {
  return typeof text === 'string' && isKey('public', text);
}

function isKey(kind: keyof typeof PREFIX, text: string): boolean {
  return text.startsWith(PREFIX[kind]) && /^[\da-f]{64}$/.test(text.slice(PREFIX[kind].length));
}

/** The error never repeats the text, which may be a secret. */
export function parseKey(name: string, kind: keyof typeof PREFIX, given: unknown): Uint8Array {
  const decoded = given instanceof Uint8Array ? new TextDecoder(encodingOf(given)).decode(given) : given;
  const text = typeof decoded === 'string' ? decoded.trim().toLowerCase() : '';
  if (isKey(kind, text)) return fromHex(text.slice(PREFIX[kind].length));

  const other = kind === 'secret' ? 'public' : 'secret';
  let hint = kind === 'secret' ? 'generateKey() makes one' : "a host's publicKey is one";
  if (text.startsWith(PREFIX[other])) hint = `this is a ${other} key`;
  else if (decoded === '') hint = `this is empty, and ${hint}`;
  else if (text.includes('\0')) hint = 'this looks like UTF-16 read as UTF-8, so pass the bytes of the file instead';
  throw new NetError('invalid-argument', `${name} must be a ${kind} key, ${PREFIX[kind]} and 64 hex digits: ${hint}`);
}

/** Makes a secret key. Save the text, and pass it as `key` so that a server keeps its identity across restarts. */
export function generateKey(): string {
  return formatKey('secret', crypto.getRandomValues(new Uint8Array(KEY_BYTES)));
}

/** The `publicKey` of a host that has this secret key: what its clients pass as `serverKey`. */
export function publicKeyOf(key: KeyText): string {
  return formatKey('public', keyPairOf(parseKey('key', 'secret', key)).publicKey);
}
