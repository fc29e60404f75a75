import { concatBytes, NO_BYTES, printable, utf8 } from '../../common/bytes.js';
import { checkInteger, checkKeys, invalid } from '../../common/checks.js';
import { isPublicKey } from '../../security/keys.js';
import { leviathan } from './discovery.generated.js';

/** What a server says about itself. */
export interface ServerInfo {
  /** Up to 128 bytes. */
  readonly name: string;
  /** Up to 64 bytes. */
  readonly version?: string | undefined;
  /** Default: the number of the host's connections. */
  readonly players?: number | undefined;
  /** Default: 0, for no limit. */
  readonly maxPlayers?: number | undefined;
  /** Up to 192 bytes of the application's own, such as the map. */
  readonly data?: Uint8Array | undefined;
}

export interface Info {
  readonly name: string;
  readonly version: string;
  readonly players: number;
  readonly maxPlayers: number;
  readonly data: Uint8Array;
  /** A claim: the answer is not authenticated. */
  readonly publicKey: string;
}

/** The limits of the fields keep every answer below this. */
export const QUESTION_BYTES = 512;
export const NONCE_BYTES = 8;
export const QUESTION: Uint8Array = utf8('\x04LVN');
export const ANSWER: Uint8Array = utf8('\x05LVN');
const HEADER_BYTES = 4 + NONCE_BYTES;
const MAX_BYTES = { name: 128, version: 64, data: 192 };

export function nonceOf(datagram: Uint8Array, magic: Uint8Array): Uint8Array | undefined {
  const matches = datagram.length >= HEADER_BYTES && magic.every((byte, index) => datagram[index] === byte);
  return matches ? datagram.subarray(magic.length, HEADER_BYTES) : undefined;
}

export function writeQuestion(nonce: Uint8Array): Uint8Array {
  return concatBytes(QUESTION, nonce, new Uint8Array(QUESTION_BYTES - HEADER_BYTES));
}

export function writeAnswer(nonce: Uint8Array, info: Info): Uint8Array {
  return concatBytes(ANSWER, nonce, leviathan.discovery.Info.encode(info).finish());
}

/** Fills in the defaults, or throws `invalid-argument`. */
export function checkInfo(given: ServerInfo, connections: number, publicKey: string): Info {
  checkKeys('fields of the server info', given, ['name', 'version', 'players', 'maxPlayers', 'data']);
  const { name, version = '', players = connections, maxPlayers = 0, data = NO_BYTES } = given;
  checkText('name', name);
  checkText('version', version);
  checkInteger('players', players, 0, 2 ** 32 - 1);
  checkInteger('maxPlayers', maxPlayers, 0, 2 ** 32 - 1);
  if (!(data instanceof Uint8Array) || data.length > MAX_BYTES.data) {
    throw invalid('data', `a Uint8Array of up to ${MAX_BYTES.data} bytes`, data);
  }
  return { name, version, players, maxPlayers, data, publicKey };
}

function checkText(field: 'name' | 'version', text: unknown): void {
  if (typeof text === 'string' && utf8(text).length <= MAX_BYTES[field]) return;
  throw invalid(field, `a string of up to ${MAX_BYTES[field]} bytes`, text);
}

/** The body of an answer, with its text safe to print, or `undefined` if it is malformed. */
export function readInfo(answer: Uint8Array): Info | undefined {
  try {
    const { name, version, players, maxPlayers, data, publicKey } = leviathan.discovery.Info.decode(
      answer.subarray(HEADER_BYTES),
    );
    if (!isPublicKey(publicKey)) return undefined;
    const info = checkInfo({ name, version, players, maxPlayers, data: new Uint8Array(data) }, 0, publicKey);
    return { ...info, name: printable(name), version: printable(version) };
  } catch {
    return undefined;
  }
}
