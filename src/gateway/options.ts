import { DEFAULT_PATH } from '../carriers/signalling.js';
import { canonicalIp } from '../common/address.js';
import { checkInteger, checkKeys, invalid } from '../common/checks.js';
import { MAX_TIMER_MS } from '../common/network.js';
import { AddressList } from '../services/policy/address-list.js';

const LIMITS = { maxAttempts: 256, maxAttemptsPerAddress: 16, attemptsPerSecond: 20 };

interface WebRtcOptions {
  /** The one UDP port for all clients. It cannot be the host's. Default: a free port for each client. */
  readonly port?: number | undefined;
  /** The IP address to bind. Default: the host's. */
  readonly host?: string | undefined;
  /** The IP address, or several, that browsers reach this machine at. Default: those of its interfaces. */
  readonly publicAddress?: string | readonly string[] | undefined;
}

/** The options of `attachGateway`. An attempt lasts from the WebSocket's upgrade until its client is authenticated. */
export interface GatewayOptions {
  /** Default: `/leviathan-net`. */
  readonly path?: string | undefined;
  /** The origins whose pages may connect, or a function that must return `true`. Default: the server's own. */
  readonly origins?: readonly string[] | ((origin: string) => boolean) | undefined;
  /** The IP addresses or subnets of reverse proxies whose forwarding headers are believed. Default: none. */
  readonly trustedProxies?: readonly string[] | undefined;
  /** `false` serves WebSocket alone, and needs no `node-datachannel`. */
  readonly webrtc?: false | WebRtcOptions | undefined;
  /** How many attempts may be unfinished. Default: 256. */
  readonly maxAttempts?: number | undefined;
  /** How many of them one machine may have. Default: 16. */
  readonly maxAttemptsPerAddress?: number | undefined;
  /** How many one machine may start in a second. Default: 20. */
  readonly attemptsPerSecond?: number | undefined;
  /** How long one may last. Default: the host's `connectTimeoutMs` and 10,000 more. */
  readonly attemptTimeoutMs?: number | undefined;
}

export interface WebRtcSettings {
  readonly port: number | undefined;
  readonly host: string | undefined;
  readonly publicAddresses: readonly string[];
}

export interface GatewaySettings extends Readonly<typeof LIMITS> {
  readonly path: string;
  readonly origins: ((origin: string) => boolean) | undefined;
  readonly trustedProxies: AddressList;
  readonly webrtc: WebRtcSettings | undefined;
  readonly attemptTimeoutMs: number;
}

function readIp(name: string, value: unknown): string {
  const ip = typeof value === 'string' ? canonicalIp(value) : undefined;
  if (ip === undefined) throw invalid(name, 'an IP address', value);
  return ip;
}

/** Anything but a string is left for the list to refuse. */
const withoutZone = (entry: string): string => (typeof entry === 'string' ? entry.replace(/%[^/]*/, '') : entry);

function readOrigins(origins: GatewayOptions['origins']): GatewaySettings['origins'] {
  if (origins === undefined || typeof origins === 'function') return origins;
  if (!Array.isArray(origins)) throw invalid('origins', 'an array or a function', origins);
  for (const origin of origins) {
    if (typeof origin === 'string' && /^[a-z][a-z\d+.-]*:\/\/[^/*\sA-Z]+$/.test(origin)) continue;
    throw invalid('each of origins', 'like "https://example.com", in lower case and without a path', origin);
  }
  const allowed = new Set<string>(origins);
  return (origin) => allowed.has(origin);
}

function readWebRtc(options: WebRtcOptions, hostIp: string): WebRtcSettings {
  checkKeys('options of webrtc', options, ['port', 'host', 'publicAddress']);
  const { port, host = hostIp, publicAddress = [] } = options;
  const ip = readIp('webrtc.host', host);
  return {
    port: port === undefined ? undefined : checkInteger('webrtc.port', port, 1, 65535),
    host: ip === '::' ? undefined : ip,
    publicAddresses: [publicAddress].flat().map((given) => readIp('webrtc.publicAddress', given)),
  };
}

export function readSettings(options: GatewayOptions, hostIp: string, connectTimeoutMs: number): GatewaySettings {
  const known = ['path', 'origins', 'trustedProxies', 'webrtc', 'attemptTimeoutMs', ...Object.keys(LIMITS)];
  checkKeys('options of attachGateway()', options, known);
  const { path = DEFAULT_PATH, trustedProxies = [], webrtc = {} } = options;
  const { attemptTimeoutMs = Math.min(Math.ceil(connectTimeoutMs) + 10_000, MAX_TIMER_MS) } = options;
  if (typeof path !== 'string' || !/^\/[^?#\s]+$/.test(path)) throw invalid('path', 'like "/play"', path);
  if (!Array.isArray(trustedProxies)) throw invalid('trustedProxies', 'an array', trustedProxies);
  const limit = (name: keyof typeof LIMITS): number => checkInteger(name, options[name] ?? LIMITS[name], 1, 2 ** 20);
  return {
    path,
    origins: readOrigins(options.origins),
    trustedProxies: new AddressList(trustedProxies.map(withoutZone), 'each of trustedProxies'),
    webrtc: webrtc === false ? undefined : readWebRtc(webrtc, hostIp),
    maxAttempts: limit('maxAttempts'),
    maxAttemptsPerAddress: limit('maxAttemptsPerAddress'),
    attemptsPerSecond: limit('attemptsPerSecond'),
    attemptTimeoutMs: checkInteger('attemptTimeoutMs', attemptTimeoutMs, 1, MAX_TIMER_MS),
  };
}
