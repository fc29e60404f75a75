import { isIpv6 } from '../common/address.js';
import { checkInteger, checkKeys, invalid } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Address, Network } from '../common/network.js';
import type { Connection } from '../connection/connection.js';
import { readTarget } from './dial-options.js';
import { Hub } from './hub.js';
import type { ConnectOptions, Platform } from './options.js';
import { CONNECT_OPTIONS, readOptions } from './read-options.js';

/** How a client with these options gets its socket. */
export function readBind(
  { fallback }: Pick<ConnectOptions, 'fallback'>,
  network: Network,
  platform: Platform,
): Network['bind'] {
  if (fallback === undefined) return (local, listener) => network.bind(local, listener);
  if (platform.fallbackTo === undefined)
    throw invalid('fallback', 'left out in a page, which has one already', fallback);
  return platform.fallbackTo(fallback, network);
}

export async function openConnection<Data>(
  address: string | Address,
  options: ConnectOptions,
  platform: Platform,
): Promise<Connection<undefined, Data>> {
  checkKeys('options of connect()', options, CONNECT_OPTIONS);
  const port = checkInteger('localPort', options.localPort ?? 0, 0, 65535);
  const config = readOptions(options, platform);
  const bind = readBind(options, config.network, platform);
  // `connect` has no option for the budget, so it must not undercut the limits that were given.
  const ownQueueBytes = 8 * (config.settings.maxSendQueueBytes + config.settings.receiveWindowBytes);
  const maxBufferedBytes = Math.max(config.limits.maxBufferedBytes, ownQueueBytes);
  const hub = new Hub({ ...config, limits: { ...config.limits, maxBufferedBytes } });
  const target = await readTarget(address, options, hub.network, hub.settings.connectTimeoutMs);
  const needsIpv6 = target.addresses.some(({ host }) => isIpv6(host));
  const { signal, timeoutMs } = target;
  const startedAt = hub.network.now();
  const local = { host: needsIpv6 ? undefined : '0.0.0.0', port, signal, timeoutMs, socket: config.socket };
  const { router } = hub;
  // Its members are its own, so that a network's wrapper can spread it.
  hub.socket = await bind(local, {
    onDatagram: (datagram, from) => router.onDatagram(datagram, from),
    onUnaddressed: (datagram) => router.onUnaddressed(datagram),
    onError: () => router.onError(),
    onLost: (reason) => router.onLost(reason),
  });
  // A UDP socket opens at once. Any other has used up some of the time.
  const spentMs = hub.socket.carrier === undefined ? 0 : Math.floor(hub.network.now() - startedAt);
  try {
    return (await hub.dialler.dial({ ...target, timeoutMs: Math.max(timeoutMs - spentMs, 0) }))
      .connection as Connection<undefined, Data>;
  } catch (error) {
    const problem = hub.socket?.problem?.();
    await hub.close();
    if (problem === undefined || (error as NetError).code !== 'timeout') throw error;
    throw new NetError('timeout', `${messageOf(error)}; and ${problem}`);
  }
}
