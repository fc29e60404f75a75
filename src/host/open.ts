import { canonicalIp, isIpv6, parseHost } from '../common/address.js';
import { checkInteger, checkKeys, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import type { Address, Network, SocketListener } from '../common/network.js';
import type { Connection } from '../connection/connection.js';
import { readTarget } from './dial-options.js';
import { endSessions } from './end-sessions.js';
import { Hub } from './hub.js';
import { Host } from './listener/host.js';
import type { ConnectOptions, ListenOptions, Platform } from './options.js';
import { CONNECT_OPTIONS, LISTEN_OPTIONS, readOptions } from './read-options.js';

export async function openHost<Identity, Data>(
  options: ListenOptions<Identity>,
  platform: Platform,
): Promise<Host<Identity, Data>> {
  checkKeys('options of listen()', options, LISTEN_OPTIONS);
  const port = checkInteger('port', options.port ?? 0, 0, 65535);
  const hub = new Hub(readOptions(options, platform), true);
  const host = options.host === undefined ? undefined : await localIp(options.host, hub.network);
  hub.socket = await hub.network.bind({ host, port }, hub.router);
  return new Host(hub, hub.socket.address);
}

export async function openConnection<Data>(
  address: string | Address,
  options: ConnectOptions,
  platform: Platform,
): Promise<Connection<undefined, Data>> {
  checkKeys('options of connect()', options, CONNECT_OPTIONS);
  const port = checkInteger('localPort', options.localPort ?? 0, 0, 65535);
  const hub = new Hub(readOptions(options, platform), false);
  const target = await readTarget(address, options, hub.network, hub.settings.connectTimeoutMs);
  const needsIpv6 = target.addresses.some(({ host }) => isIpv6(host));
  const { signal, timeoutMs } = target;
  const startedAt = hub.network.now();
  const local = { host: needsIpv6 ? undefined : '0.0.0.0', port, signal, timeoutMs };
  hub.socket = await hub.network.bind(local, listenerOf(hub));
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

function listenerOf(hub: Hub): SocketListener {
  return {
    onDatagram: (datagram, from) => hub.router.onDatagram(datagram, from),
    onError: () => hub.router.onError(),
    onLost(reason) {
      endSessions(hub.sessions, 'unavailable', reason);
      hub.dialler.cancelAll(new NetError('unavailable', reason));
    },
  };
}

async function localIp(given: string, network: Network): Promise<string | undefined> {
  const host = typeof given === 'string' ? parseHost(given.replace(/^\[(.*)\]$/, '$1')) : undefined;
  if (host === undefined) throw invalid('host', 'an IP address or a name, without a port', given);
  if (canonicalIp(host) !== undefined) return host;
  // Every client can reach IPv4, and one that dials the name tries both families.
  const hosts = await network.resolve(host);
  return hosts.find((ip) => !isIpv6(ip)) ?? hosts[0];
}
