// Headers and frames are paid for in every packet, so they are packed by hand. These bodies are rare and will grow, so
// they are protobuf, compiled ahead of time so that nothing needs `eval`.

import { clipText, printable, printableLines, utf8 } from '../common/bytes.js';
import { invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import { MAX_MESSAGE_BYTES, MAX_STATUS_BYTES } from './constants.js';
import { leviathan } from './control.generated.js';
import { ProtocolError } from './reader.js';

const { control } = leviathan;

export interface Hello {
  readonly appName: string;
  readonly appVersion: string;
  readonly plaintext: boolean;
}

/** One side's terms. `proto/control.proto` describes each. */
export interface Parameters {
  readonly connectionId: number;
  readonly firstPacketNumber: number;
  readonly firstMessageNumber: number;
  readonly maxMessageBytes: number;
  readonly maxCredentialBytes: number;
  readonly receiveWindowBytes: number;
  readonly maxRunningHandlers: number;
  readonly idleTimeoutMs: number;
  readonly receiveBytesPerSecond: number;
  readonly compressors: string[];
  readonly capabilities: string[];
  readonly resetKey: Uint8Array;
  readonly mutual: boolean;
}

export type Credentials = string | Uint8Array | undefined;

/** What a Status carries. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly details?: unknown;
}

export const MAX_CODE_BYTES = 64;
const MAX_TEXT_BYTES = 1024;

function encode<T>(type: { encode(value: T): { finish(): Uint8Array } }, value: T): Uint8Array {
  // `finish` gives a view that would keep a whole shared pool alive.
  return new Uint8Array(type.encode(value).finish());
}

function decode<T>(name: string, type: { decode(bytes: Uint8Array): T }, bytes: Uint8Array): T {
  try {
    return type.decode(bytes);
  } catch {
    throw new ProtocolError(`a ${name} body is not valid protobuf`);
  }
}

function within(name: string, value: { toString(): string }, min: number, max: number): number {
  const number = Number(value.toString());
  if (number >= min && number <= max) return number;
  throw new ProtocolError(`${name} is out of range`);
}

export function encodeHello(hello: Hello): Uint8Array {
  return encode<Hello>(control.Hello, hello);
}

export function decodeHello(bytes: Uint8Array): Hello {
  const { appName, appVersion, plaintext } = decode('Hello', control.Hello, bytes);
  return { appName, appVersion, plaintext };
}

/** The smallest receive window that holds two of the largest messages. */
export function leastWindowBytes(limits: Pick<Parameters, 'maxMessageBytes' | 'maxCredentialBytes'>): number {
  return 2 * Math.max(limits.maxMessageBytes, limits.maxCredentialBytes + MAX_STATUS_BYTES);
}

export function encodeParameters(parameters: Parameters): Uint8Array {
  return encode<Parameters>(control.Parameters, parameters);
}

export function decodeParameters(bytes: Uint8Array): Parameters {
  const given = decode('Parameters', control.Parameters, bytes);
  return {
    connectionId: given.connectionId,
    firstPacketNumber: within('first_packet_number', given.firstPacketNumber, 1, 2 ** 52),
    firstMessageNumber: within('first_message_number', given.firstMessageNumber, 1, 2 ** 52),
    maxMessageBytes: within('max_message_bytes', given.maxMessageBytes, 1, MAX_MESSAGE_BYTES),
    maxCredentialBytes: given.maxCredentialBytes,
    receiveWindowBytes: within('receive_window_bytes', given.receiveWindowBytes, leastWindowBytes(given), 2 ** 32),
    maxRunningHandlers: within('max_running_handlers', given.maxRunningHandlers, 1, 2 ** 32),
    idleTimeoutMs: given.idleTimeoutMs,
    receiveBytesPerSecond: within('receive_bytes_per_second', given.receiveBytesPerSecond, 0, 2 ** 53),
    compressors: given.compressors,
    capabilities: given.capabilities,
    resetKey: new Uint8Array(given.resetKey),
    mutual: given.mutual,
  };
}

/** Checks and copies credentials or a welcome. Its error names only the kind of value, which may be a secret. */
export function readSecret(name: string, value: unknown): Credentials {
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (value === undefined || (typeof value === 'string' && !/\p{Surrogate}/u.test(value))) return value;
  throw invalid(name, 'a well-formed string or a Uint8Array', `a value of type ${typeof value}`);
}

export function credentialBytes(credentials: Credentials): number {
  return typeof credentials === 'string' ? utf8(credentials).length : (credentials?.length ?? 0);
}

export function credentialsTooLarge(size: number, limit: number): NetError {
  return new NetError('too-large', `credentials of ${size} bytes are above the server's maxCredentialBytes, ${limit}`);
}

export function encodeCredentials(credentials: Credentials): Uint8Array {
  const body = typeof credentials === 'string' ? { text: credentials } : { data: credentials };
  return encode<leviathan.control.Authenticate.$Properties>(control.Authenticate, body);
}

export function decodeCredentials(bytes: Uint8Array): Credentials {
  const { credentials, text, data } = decode('Authenticate', control.Authenticate, bytes);
  if (credentials === 'data') return new Uint8Array(data ?? []);
  return text ?? undefined;
}

export function encodeCancel(messageNumber: number): Uint8Array {
  return encode(control.Cancel, { messageNumber });
}

export function decodeCancel(bytes: Uint8Array): number {
  return within('a cancelled number', decode('Cancel', control.Cancel, bytes).messageNumber, 1, 2 ** 53 - 1);
}

/** Always fits `MAX_STATUS_BYTES`: long text is cut, and details that cannot travel give way to a remark. */
export function encodeStatus(error: Failure): Uint8Array {
  const code = clipText(String(error.code), MAX_CODE_BYTES);
  const message = clipText(String(error.message), MAX_TEXT_BYTES);
  try {
    const status = encode(control.Status, { code, message, details: JSON.stringify(error.details) ?? '' });
    if (status.length <= MAX_STATUS_BYTES) return status;
  } catch {
    // Not JSON: handled like details that are too long.
  }
  return encode(control.Status, { code, message: `${message} (its details were too long or not JSON)` });
}

export function readStatus(bytes: Uint8Array): Failure {
  const { code, message, details } = decode('Status', control.Status, bytes);
  try {
    return { code, message, details: details === '' ? undefined : JSON.parse(details) };
  } catch {
    throw new ProtocolError('the details of a Status are not JSON');
  }
}

/** Errors get printed, so the peer's text is cut to size and cannot drive a terminal. */
export function decodeStatus(bytes: Uint8Array): NetError {
  const { code, message, details } = readStatus(bytes);
  const text = printableLines(clipText(message, 2 * MAX_TEXT_BYTES));
  return new NetError(printable(clipText(code, MAX_CODE_BYTES)), text, { details });
}
