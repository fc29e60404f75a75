import { getHeapStatistics } from 'node:v8';
import type { Address } from '../common/network.js';
import type { Connection } from '../connection/connection.js';
import type { Host } from '../host/listener/host.js';
import { openHost } from '../host/listener/open-host.js';
import { openConnection } from '../host/open.js';
import type { ConnectOptions, ListenOptions, Platform } from '../host/options.js';
import { openReconnecting, type ReconnectingClient, type ReconnectOptions } from '../reconnect/client.js';
import { createScope } from './async-scope.js';
import { deflate } from './deflate.js';
import { fallbackTo } from './fallback.js';
import { udpNetwork } from './udp-network.js';
import { warnOfSeveralAddresses } from './wildcard-warning.js';

/** A runtime that does not tell gives 0, or throws. */
function heapBytes(): number {
  try {
    return getHeapStatistics().heap_size_limit || Number.POSITIVE_INFINITY;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

const platform: Platform = {
  network: udpNetwork,
  compressors: [deflate],
  createScope,
  fallbackTo,
  heapBytes: heapBytes(),
};

/** Opens a socket that accepts connections, and can dial them too. */
export async function listen<Identity = undefined, Data = unknown>(
  options: ListenOptions<Identity> = {},
): Promise<Host<Identity, Data>> {
  const host = await openHost<Identity, Data>(options, platform);
  if (host.stats.socket === 'dgram' && ['::', '0.0.0.0'].includes(host.address.host)) warnOfSeveralAddresses();
  return host;
}

/**
 * Connects to `name:port`, `1.2.3.4:port` or `[::1]:port` from a socket of its own, which closes with the connection.
 * Resolves once the connection is `Authenticated`.
 *
 * Up to eight addresses of a name are tried in turn, alternating IPv4 and IPv6. If one refuses, the others get 3 s more
 * to answer.
 */
export function connect<Data = unknown>(
  address: string | Address,
  options: ConnectOptions = {},
): Promise<Connection<undefined, Data>> {
  return openConnection(address, options, platform);
}

/** Returns at once a client that connects, and connects again with back-off whenever its connection ends. */
export function reconnecting<Data = unknown>(
  address: string | Address,
  options: ReconnectOptions = {},
): ReconnectingClient<Data> {
  return openReconnecting(address, options, platform);
}
