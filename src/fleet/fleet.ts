import { checkInteger, checkKeys, checkType, invalid } from '../common/checks.js';
import { guard } from '../common/emitter.js';
import { errorLog, toError } from '../common/error-log.js';
import { NetError } from '../common/net-error.js';
import type { Network } from '../common/network.js';
import type { Host } from '../host/listener/host.js';
import { udpNetwork } from '../node/udp-network.js';
import type { MessageType } from '../rpc/definitions.js';
import type { Context } from './context.js';
import { DirectoryCache, type ServerListOptions, type ServerPage } from './directory.js';
import { createGroups, type FleetGroups } from './groups.js';
import { createMatchmaker, type Matchmaker, type MatchmakerOptions } from './matchmaker.js';
import { createServer, type FleetServer } from './server.js';
import type { FleetServerOptions } from './server-options.js';
import { memoryStore } from './store/memory-store.js';
import { redisStore } from './store/redis-store.js';

export interface FleetOptions {
  /** The URL of a Redis. Without it the fleet is in memory, and shared by those who share this object. */
  readonly redis?: string | undefined;
  /** Options of Node's `tls.connect`, such as `ca`, `cert` and `key`, for a `rediss://` URL. */
  readonly tls?: object | undefined;
  /** Keeps fleets on one Redis apart. Default: `'default'`. */
  readonly name?: string | undefined;
  /** How long Redis may take over a command or a connection. Default: 2,000. */
  readonly timeoutMs?: number | undefined;
  /** How old a copy of the directory may be, for `list` and for ranking. Default: 250. */
  readonly cacheMs?: number | undefined;
  /** Its clock, timers and randomness. Default: the real ones. */
  readonly network?: Network | undefined;
  /** Hears of an outage, a failed scorer or a dropped broadcast. Default: prints the first ten. */
  readonly onError?: ((error: Error) => unknown) | undefined;
}

/** One process's access to a directory of servers. */
export interface Fleet extends AsyncDisposable {
  /** Makes a game server's side: an `authenticate` for tickets, and its entry in the directory. */
  server<Data = unknown>(options: FleetServerOptions): Promise<FleetServer<Data>>;
  /** Makes a matchmaker. Any number of them, in any processes, can work at once. */
  matchmaker<Data = unknown>(options: MatchmakerOptions<Data>): Promise<Matchmaker<Data>>;
  /** A page of the live servers, full and draining ones included. */
  list(options?: ServerListOptions): Promise<ServerPage>;
  /** Shares a host's groups with the other servers, for messages of these types. */
  groups(host: Host, types: readonly MessageType<never, unknown>[]): FleetGroups;
  /** Takes this object's servers out of the directory, and lets go of the store. It closes no host. */
  close(): Promise<void>;
}

/** Opens a fleet. Rejects with `unavailable` if its Redis does not answer; after that it reconnects by itself. */
export async function openFleet(options: FleetOptions = {}): Promise<Fleet> {
  checkKeys('options of openFleet()', options, ['redis', 'tls', 'name', 'timeoutMs', 'cacheMs', 'network', 'onError']);
  const print = errorLog('pass onError to openFleet()');
  const {
    redis: url,
    tls,
    name = 'default',
    timeoutMs = 2000,
    cacheMs = 250,
    network = udpNetwork,
    onError = print,
  } = options;
  if (typeof name !== 'string' || !/^[\w.-]{1,64}$/.test(name)) {
    throw invalid('name', '1 to 64 ASCII letters, digits, dots, hyphens and underscores', name);
  }
  if (url !== undefined && typeof url !== 'string') throw new NetError('invalid-argument', 'redis must be a string');
  if (tls !== undefined) checkType('tls', tls, 'object');
  if (tls !== undefined && !/^\s*rediss:/i.test(url ?? ''))
    throw new NetError('invalid-argument', 'tls needs a redis URL that starts with rediss://');
  checkInteger('timeoutMs', timeoutMs, 1, 60_000);
  checkInteger('cacheMs', cacheMs, 0, 60_000);
  checkType('network.setTimer', network?.setTimer, 'function');
  checkType('onError', onError, 'function');

  const report = (error: unknown): void => guard(() => onError(toError(error)), print);
  const store = url === undefined ? memoryStore(network) : await redisStore({ url, tls, name, timeoutMs, report });
  const context: Context = { store, network, report, parts: new Set(), closing: false };
  const directory = new DirectoryCache(context, cacheMs);

  async function close(): Promise<void> {
    context.closing = true;
    await Promise.all([...context.parts].map((end) => end()));
    store.close();
  }

  return {
    server: (given) => createServer(context, given),
    matchmaker: (given) => createMatchmaker(context, directory, given),
    list: (given) => directory.list(given),
    groups: (host, types) => createGroups(context, host, types),
    close,
    [Symbol.asyncDispose]: close,
  };
}
