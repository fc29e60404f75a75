import { parsePeerAddress } from '../common/address.js';
import { GUARANTEES, MAX_CHANNEL } from '../common/guarantee.js';
import { ConnectionState } from '../common/state.js';
import { MAX_DATAGRAM_BYTES, MAX_MESSAGE_BYTES, MIN_DATAGRAM_BYTES } from '../wire/constants.js';
import { Level } from '../wire/route.js';

type Test = (value: unknown) => boolean;
type Shape = Readonly<Record<string, Test>>;

const string: Test = (value) => typeof value === 'string';
const boolean: Test = (value) => typeof value === 'boolean';
const upTo =
  (max: number): Test =>
  (value) =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) <= max;
const whole = upTo(Number.MAX_SAFE_INTEGER);
const amount: Test = (value) => Number.isFinite(value) && (value as number) >= 0;
const span: Test = (value) => value === null || (typeof value === 'number' && value >= 0);
const hex: Test = (value) => typeof value === 'string' && value.length % 2 === 0 && !/[^\da-f]/i.test(value);
const body: Test = (value) => hex(value) || upTo(MAX_MESSAGE_BYTES)(value);
const oneOf =
  (allowed: readonly unknown[]): Test =>
  (value) =>
    allowed.includes(value);
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const shaped =
  (shape: Shape): Test =>
  (value) =>
    isObject(value) && badField(value, shape) === undefined;

const address: Test = (value) => {
  try {
    return typeof value === 'string' && parsePeerAddress(value) !== undefined;
  } catch {
    return false;
  }
};

const type = shaped({ kind: oneOf(['message', 'request']), name: string, id: upTo(2 ** 32 - 1), compress: boolean });
const error = shaped({ code: string, message: string });
const delivery = shaped({
  guarantee: oneOf(GUARANTEES),
  channel: upTo(MAX_CHANNEL),
  ordered: boolean,
  expiresInMs: optional(span),
  key: optional((value) => string(value) || Number.isFinite(value)),
});
const direction = shaped({ routes: listOf(listOf(whole)), newestPacket: whole, newestMessage: whole });
const secret = shaped({ text: boolean, bytes: upTo(MAX_MESSAGE_BYTES) });
const carrier = oneOf(['udp', 'webrtc', 'websocket']);
const reason = { code: string, reason: string };
const sent = { type, body, delivery };

const PACKET: Shape = {
  packet: oneOf(['Connect', 'Accept', 'Finish', 'Retry', 'Refuse', 'Reset', 'Sealed']),
  address,
  body: hex,
  number: optional(whole),
};

const ACTIONS: Readonly<Record<string, Shape>> = {
  send: sent,
  sendTracked: { ...sent, id: whole },
  request: { ...sent, id: whole, timeoutMs: span, callback: boolean, level: optional(upTo(Level.DeepestCall)) },
  cancel: { id: whole },
  ping: { count: whole, timeoutMs: span },
  return: { number: whole, body: optional(body), error: optional(error) },
  suspend: { number: whole, decodedBytes: optional(whole) },
  trust: { error: optional(error) },
  admit: { error: optional(error), welcome: optional(secret) },
  hangUp: { error },
  close: { ...reason, timeoutMs: span },
  abort: { ...reason, cause: string },
  restrict: { types: optional(listOf(type)) },
  limit: { bytesPerSecond: whole },
  probe: { port: whole },
  move: { carrier },
  pause: {},
  resume: {},
  poll: {},
  flush: {},
  hold: {},
  release: {},
};

const EVENTS: Readonly<Record<string, Shape>> = {
  state: { state: oneOf(Object.values(ConnectionState)) },
  handle: { number: whole, type, body },
  undecodable: { number: whole, type, error },
  unhandled: { number: whole, typeId: whole },
  cancelled: { number: whole },
  response: { id: whole, body: optional(body), code: optional(string) },
  tracked: { id: whole, confirmed: boolean },
  quiet: {},
  back: {},
  failed: { code: string },
  close: { ...reason, cause: string, undelivered: whole },
};

const KINDS: Readonly<Record<string, Shape>> = {
  open: {
    role: oneOf(['dial', 'accept']),
    addresses: (value) => listOf(address)(value) && (value as unknown[]).length > 0,
    settings: shaped({
      hello: shaped({ appName: string, appVersion: string, plaintext: boolean }),
      compressors: listOf(string),
      firstPacketNumber: whole,
      firstMessageNumber: whole,
      capabilities: optional(listOf(string)),
      clockOffsetMs: optional(amount),
    }),
    safeDatagramBytes: optional(whole),
    carrier: optional(carrier),
    timeoutMs: optional(span),
    punch: optional(boolean),
    credentials: optional(secret),
  },
  gap: { in: direction, out: direction },
  in: PACKET,
  out: PACKET,
  turn: { window: optional(whole), sharedLoss: optional(shaped({ lost: amount, expected: amount, meanRate: amount })) },
  path: {
    carrier,
    datagramBytes: (value) => upTo(MAX_DATAGRAM_BYTES)(value) && (value as number) >= MIN_DATAGRAM_BYTES,
  },
  random: { body: hex },
  action: { action: oneOf(Object.keys(ACTIONS)), nested: boolean },
  event: { event: oneOf(Object.keys(EVENTS)) },
};

const COMMON: Shape = { t: Number.isFinite, c: whole, kind: oneOf(Object.keys(KINDS)) };

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function badField(value: Record<string, unknown>, shape: Shape = {}): string | undefined {
  for (const name in shape) if (!shape[name]?.(value[name])) return name;
  return undefined;
}

/** The first field that keeps this from being a record of a trace. */
export function badFieldOf(record: Record<string, unknown>): string | undefined {
  const general = badField(record, COMMON) ?? badField(record, KINDS[record.kind as string]);
  if (general !== undefined) return general;
  if (record.kind === 'action') return badField(record, ACTIONS[record.action as string]);
  if (record.kind === 'event') return badField(record, EVENTS[record.event as string]);
  return record.packet === 'Sealed' || record.packet === 'Reset' ? badField(record, { number: whole }) : undefined;
}
