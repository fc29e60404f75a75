import { parseAddress } from '../common/address.js';
import { checkInteger, checkKeys, checkType, invalid } from '../common/checks.js';
import type { Limits } from '../common/limits.js';
import type { NetError } from '../common/net-error.js';
import type { Address, Network } from '../common/network.js';
import { MAX_TIMER_MS } from '../common/network.js';
import { readDial } from '../host/dial-options.js';
import { readBind } from '../host/open.js';
import type { ConnectOptions, Platform } from '../host/options.js';
import { CONNECT_OPTIONS, readOptions } from '../host/read-options.js';
import { formatKey } from '../security/keys.js';
import type { Credentials } from '../wire/control.js';

const MIN_DELAY_MS = 250;
const MAX_DELAY_MS = 10_000;
const KNOWN = [...CONNECT_OPTIONS, 'minDelayMs', 'maxDelayMs', 'maxAttempts', 'shouldRetry'];

/** The options of `reconnecting`. Without `key`, one is made and kept for all of the client's connections. */
export interface ReconnectOptions extends Omit<ConnectOptions, 'credentials' | 'signal'> {
  /**
   * May be a function of `{ signal }`, sync or async, which is called before each attempt.
   *
   * Its `signal` aborts on close, or after `connectTimeoutMs`. A `NetError` that it throws is the attempt's error, and
   * any other exception counts as `unavailable`.
   */
  readonly credentials?: Credentials | ((context: { signal: AbortSignal }) => Credentials | PromiseLike<Credentials>);
  /** Closes the client, at any time. */
  readonly signal?: AbortSignal | undefined;
  /** The first wait is random, between this and twice this. The range doubles for each further one. Default: 250. */
  readonly minDelayMs?: number | undefined;
  /** The longest wait. Default: 10,000. */
  readonly maxDelayMs?: number | undefined;
  /**
   * It gives up after this many attempts in a row. A connection that lasts 10 s resets the count and the wait.
   * Default: `Infinity`.
   */
  readonly maxAttempts?: number | undefined;
  /**
   * Gets the error, and returns whether to go on, or `undefined` to leave that to its code.
   *
   * For a connection that has ended, the error has the code of the close, and the `CloseInfo` as its `details`.
   */
  readonly shouldRetry?: ((error: NetError) => boolean | undefined) | undefined;
}

/** All that a reconnecting client is made from, checked. */
export interface ReconnectPlan extends Pick<ReconnectOptions, 'credentials' | 'signal' | 'shouldRetry'> {
  readonly address: Address;
  readonly connectOptions: ConnectOptions;
  readonly platform: Platform;
  readonly network: Network;
  readonly limits: Limits;
  readonly minDelayMs: number;
  readonly maxDelayMs: number;
  readonly maxAttempts: number;
}

export function readPlan(given: string | Address, options: ReconnectOptions, platform: Platform): ReconnectPlan {
  checkKeys('options of reconnecting()', options, KNOWN);
  const { credentials, signal, shouldRetry, minDelayMs, maxDelayMs, maxAttempts = Infinity, ...rest } = options;
  const address = parseAddress(given);
  const { network, settings, keys } = readOptions(rest, platform);
  // `connect` checks these too, but it can only reject.
  readDial(address, { ...options, credentials: typeof credentials === 'function' ? undefined : credentials });
  readBind(options, network, platform);
  checkInteger('localPort', options.localPort ?? 0, 0, 65535);
  if (shouldRetry !== undefined) checkType('shouldRetry', shouldRetry, 'function');
  if (maxAttempts !== Infinity && !(Number.isInteger(maxAttempts) && maxAttempts >= 1)) {
    throw invalid('maxAttempts', 'an integer of at least 1, or Infinity', maxAttempts);
  }
  if (minDelayMs !== undefined) checkInteger('minDelayMs', minDelayMs, 1, MAX_TIMER_MS);
  if (maxDelayMs !== undefined) checkInteger('maxDelayMs', maxDelayMs, minDelayMs ?? 1, MAX_TIMER_MS);
  return {
    address,
    connectOptions: { ...rest, key: formatKey('secret', keys.secretKey) },
    platform,
    network,
    limits: settings,
    credentials: credentials instanceof Uint8Array ? new Uint8Array(credentials) : credentials,
    signal,
    shouldRetry,
    // A default gives way to the bound that was given.
    minDelayMs: minDelayMs ?? Math.min(MIN_DELAY_MS, maxDelayMs ?? MIN_DELAY_MS),
    maxDelayMs: maxDelayMs ?? Math.max(MAX_DELAY_MS, minDelayMs ?? MAX_DELAY_MS),
    maxAttempts,
  };
}
