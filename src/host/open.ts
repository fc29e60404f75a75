import { isIpv6 } from '../common/address.js';
import { checkInteger, checkKeys } from '../common/checks.js';
import type { Address } from '../common/network.js';
import type { Connection } from '../connection/connection.js';
import { readTarget } from './dial-options.js';
import { Hub } from './hub.js';
import type { ConnectOptions, Platform } from './options.js';
import { CONNECT_OPTIONS, readOptions } from './read-options.js';

export async function openConnection<Data>(
  address: string | Address,
  options: ConnectOptions,
  platform: Platform,
): Promise<Connection<undefined, Data>> {
  checkKeys('options of connect()', options, CONNECT_OPTIONS);
  const port = checkInteger('localPort', options.localPort ?? 0, 0, 65535);
  const config = readOptions(options, platform);
  // `connect` has no option for the budget, so it must not undercut the limits that were given.
  const ownQueueBytes = 8 * (config.settings.maxSendQueueBytes + config.settings.receiveWindowBytes);
  const maxBufferedBytes = Math.max(config.limits.maxBufferedBytes, ownQueueBytes);
  const hub = new Hub({ ...config, limits: { ...config.limits, maxBufferedBytes } });
  const target = await readTarget(address, options, hub.network, hub.settings.connectTimeoutMs);
  const needsIpv6 = target.addresses.some(({ host }) => isIpv6(host));
  const { signal, timeoutMs } = target;
  const startedAt = hub.network.now();
  const local = { host: needsIpv6 ? undefined : '0.0.0.0', port, signal, timeoutMs, socket: config.socket };
  hub.socket = await hub.network.bind(local, hub.router);
  // A UDP socket opens at once. Any other has used up some of the time.
  const spentMs = hub.socket.carrier === undefined ? 0 : Math.floor(hub.network.now() - startedAt);
  try {
    return (await hub.dialler.dial({ ...target, timeoutMs: Math.max(timeoutMs - spentMs, 0) }))
      .connection as Connection<undefined, Data>;
  } catch (error) {
    await hub.close();
    throw error;
  }
}
