import type { Compressor } from '../codec/compression.js';
import { DEFAULT_MAX_DECODED_BYTES } from '../codec/decoded-size.js';
import { utf8 } from '../common/bytes.js';
import { checkAtLeast, checkInteger, checkKeys, checkOneOf, checkType, invalid } from '../common/checks.js';
import { MAX_CHANNEL } from '../common/guarantee.js';
import type { Limits } from '../common/limits.js';
import type { Network, SocketChoice } from '../common/network.js';
import { NO_SCOPE, type Scope } from '../common/scope.js';
import type { Settings } from '../handshake/settings.js';
import type { Tracer } from '../handshake/tracer.js';
import type { ChannelTable } from '../messages/scheduler.js';
import { type KeyPair, keyPairOf, parseKey, randomBytes } from '../security/keys.js';
import { MIN_BYTES_PER_SECOND } from '../transport/send-limit.js';
import {
  FIRST_MESSAGE_NUMBER,
  FIRST_PACKET_NUMBER,
  MAX_DATAGRAM_BYTES,
  MAX_MESSAGE_BYTES,
  MIN_DATAGRAM_BYTES,
  PROBE_PERIOD_MS,
} from '../wire/constants.js';
import { type Hello, leastWindowBytes } from '../wire/control.js';
import { ALL_CAPABILITIES } from '../wire/frames.js';
import { KEY_BYTES } from '../wire/handshake-packets.js';
import type { HostLimits, ListenOptions, Platform } from './options.js';

/** Under this key, tests and replay give `{ packet, message }` for the counters to start from. */
export const FIRST_NUMBERS: unique symbol = Symbol('first numbers');
/** Under this key, tests and replay give the capabilities of an earlier release. */
export const CAPABILITIES: unique symbol = Symbol('capabilities');

const KIB = 2 ** 10;
const MIB = 2 ** 20;
/** Lists of entities take 8 to 15 times their size once decoded. */
const DECODED_FACTOR = 20;

/** A default, a least value, and for whole numbers a greatest. Without that, `Infinity` is allowed. */
type Rule = readonly [standard: number, min: number, max?: number];

const LIMITS: Record<keyof Limits, Rule> = {
  idleTimeoutMs: [15_000, 100],
  connectTimeoutMs: [10_000, 1],
  requestTimeoutMs: [30_000, 1],
  maxMessageBytes: [4 * MIB, 1, MAX_MESSAGE_BYTES],
  maxDecodedBytes: [DEFAULT_MAX_DECODED_BYTES, KIB],
  maxCredentialBytes: [8 * KIB, 0, MIB],
  sendHighWaterBytes: [MIB, 0, 2 ** 31],
  maxSendQueueBytes: [16 * MIB, KIB, 2 ** 31],
  receiveWindowBytes: [8 * MIB, KIB, 2 ** 31],
  maxRunningHandlers: [1024, 1, 2 ** 20],
  sendBytesPerSecond: [Number.POSITIVE_INFINITY, MIN_BYTES_PER_SECOND],
  receiveBytesPerSecond: [Number.POSITIVE_INFINITY, MIN_BYTES_PER_SECOND],
  repairBytesPerSecond: [32 * KIB, 0, 2 ** 31],
};

const HOST_LIMITS: Record<keyof HostLimits, Rule> = {
  maxConnections: [10_000, 0, 2 ** 23],
  maxPendingHandshakes: [1024, 1, 2 ** 20],
  maxBufferedBytes: [1024 * MIB, 64 * KIB],
  hostSendBytesPerSecond: [Number.POSITIVE_INFINITY, MIN_BYTES_PER_SECOND],
  hostReceiveBytesPerSecond: [Number.POSITIVE_INFINITY, MIN_BYTES_PER_SECOND],
};

const COMMON = [
  'key',
  'app',
  'encryption',
  'dispatch',
  'channels',
  'compressors',
  'maxDatagramBytes',
  'network',
  'socket',
  'trace',
  ...Object.keys(LIMITS),
];
export const LISTEN_OPTIONS: readonly string[] = [
  'host',
  'port',
  'authenticate',
  'screen',
  ...COMMON,
  ...Object.keys(HOST_LIMITS),
];
const DIAL = ['credentials', 'serverKey', 'connectTimeoutMs', 'signal', 'onState'];
export const DIAL_OPTIONS: readonly string[] = [...DIAL, 'punch'];
export const CONNECT_OPTIONS: readonly string[] = [...new Set([...DIAL, 'localPort', 'fallback', ...COMMON])];

/** All that a host is made from, checked. */
export interface HostConfig {
  readonly settings: Settings;
  readonly limits: HostLimits;
  readonly network: Network;
  readonly socket: SocketChoice;
  readonly heapBytes: number;
  readonly createScope: () => Scope;
  readonly warnUnhandled: Platform['warnUnhandled'];
  readonly keys: KeyPair;
  readonly authenticate: ListenOptions['authenticate'];
  readonly screen: ListenOptions['screen'];
  readonly tracer: Tracer | undefined;
}

export function readOptions(options: ListenOptions, platform: Platform): HostConfig {
  const { network = platform.network, authenticate, screen, trace, key, maxDatagramBytes } = options;
  for (const method of ['now', 'random', 'setTimer', 'defer', 'resolve', 'bind'] as const) {
    checkType(`network.${method}`, network?.[method], 'function');
  }
  if (authenticate !== undefined) checkType('authenticate', authenticate, 'function');
  if (screen !== undefined) checkType('screen', screen, 'function');
  if (trace !== undefined && typeof trace?.open !== 'function')
    throw invalid('trace', 'a recorder from leviathan-net/trace', trace);
  if (maxDatagramBytes !== undefined)
    checkInteger('maxDatagramBytes', maxDatagramBytes, MIN_DATAGRAM_BYTES, MAX_DATAGRAM_BYTES);
  const own = readLimits(options, LIMITS);
  const limits = readLimits(options, HOST_LIMITS);
  const first = (options as { [FIRST_NUMBERS]?: { packet: number; message: number } })[FIRST_NUMBERS];
  const settings: Settings = {
    ...own,
    maxDecodedBytes: options.maxDecodedBytes ?? Math.max(own.maxDecodedBytes, DECODED_FACTOR * own.maxMessageBytes),
    receiveWindowBytes: Math.max(own.receiveWindowBytes, leastWindowBytes(own)),
    receiveBytesPerSecond: Math.min(own.receiveBytesPerSecond, limits.hostReceiveBytesPerSecond),
    hello: readHello(options),
    dispatch: checkOneOf('dispatch', options.dispatch ?? 'auto', ['auto', 'manual']),
    channels: readChannels(options.channels ?? {}),
    compressors: readCompressors(options.compressors ?? platform.compressors),
    capabilities: (options as { [CAPABILITIES]?: readonly string[] })[CAPABILITIES] ?? ALL_CAPABILITIES,
    maxDatagramBytes,
    firstPacketNumber: first?.packet ?? FIRST_PACKET_NUMBER,
    firstMessageNumber: first?.message ?? FIRST_MESSAGE_NUMBER,
    clockOffsetMs:
      checkInteger('network.timeOrigin', Math.round(network.timeOrigin ?? 0), 0, Number.MAX_SAFE_INTEGER) %
      PROBE_PERIOD_MS,
  };
  const keys = keyPairOf(key === undefined ? randomBytes(network, KEY_BYTES) : parseKey('key', 'secret', key));
  const socket = checkOneOf('socket', options.socket ?? 'auto', ['auto', 'batched', 'dgram']);
  const { createScope = () => NO_SCOPE, heapBytes = Number.POSITIVE_INFINITY, warnUnhandled } = platform;
  return {
    settings,
    limits,
    network,
    socket,
    heapBytes,
    createScope,
    warnUnhandled,
    keys,
    authenticate,
    screen,
    tracer: trace,
  };
}

function readLimits<Name extends keyof ListenOptions>(
  options: ListenOptions,
  rules: Record<Name, Rule>,
): Record<Name, number> {
  const entries = (Object.entries(rules) as [Name, Rule][]).map(([name, [standard, min, max]]) => {
    const value = options[name] === undefined ? standard : options[name];
    return [name, max === undefined ? checkAtLeast(name, value, min) : checkInteger(name, value, min, max)];
  });
  return Object.fromEntries(entries);
}

function readHello({ app, encryption = 'required' }: ListenOptions): Hello {
  const plaintext = checkOneOf('encryption', encryption, ['required', 'none']) === 'none';
  if (app === undefined) return { appName: '', appVersion: '', plaintext };
  checkKeys('fields of app', app, ['name', 'version']);
  const { name, version = '' } = app;
  const appVersion = readLabel('app.version', Number.isFinite(version) ? String(version) : version, 0, 64);
  return { appName: readLabel('app.name', name, 1, 64), appVersion, plaintext };
}

function readLabel(name: string, value: unknown, minBytes: number, maxBytes: number): string {
  if (typeof value === 'string' && value.length >= minBytes && utf8(value).length <= maxBytes) return value;
  throw invalid(name, `a string of ${minBytes} to ${maxBytes} bytes`, value);
}

function readChannels(channels: ChannelTable): ChannelTable {
  checkType('channels', channels, 'object');
  const entries = Object.entries(channels).map(([key, channel]) => {
    const id = checkInteger('each key of channels', /^\d+$/.test(key) ? Number(key) : key, 0, MAX_CHANNEL);
    checkKeys(`fields of channels[${id}]`, channel, ['priority', 'weight']);
    const { priority = 0, weight = 1 } = channel;
    checkInteger(`channels[${id}].priority`, priority, -1000, 1000);
    if (typeof weight !== 'number' || !(weight >= 0.001 && weight <= 1000)) {
      throw invalid(`channels[${id}].weight`, 'a number from 0.001 to 1000', weight);
    }
    return [id, { priority, weight }];
  });
  return Object.fromEntries(entries);
}

/** The bounds keep the names within a handshake packet. */
function readCompressors(compressors: readonly Compressor[]): readonly Compressor[] {
  if (!Array.isArray(compressors) || compressors.length > 4)
    throw invalid('compressors', 'an array of at most 4', compressors);
  return compressors.map((compressor: Compressor, index) => {
    readLabel(`compressors[${index}].name`, compressor?.name, 1, 16);
    checkType(`compressors[${index}].compress`, compressor.compress, 'function');
    checkType(`compressors[${index}].decompress`, compressor.decompress, 'function');
    return compressor;
  });
}
