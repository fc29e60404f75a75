import { canonicalIp, isIpv6, parseHost } from '../../common/address.js';
import { checkInteger, checkKeys, invalid } from '../../common/checks.js';
import type { Network } from '../../common/network.js';
import { Hub } from '../hub.js';
import type { ListenOptions, Platform } from '../options.js';
import { LISTEN_OPTIONS, readOptions } from '../read-options.js';
import { Host } from './host.js';
import { listenOn } from './listener.js';

export async function openHost<Identity, Data>(
  options: ListenOptions<Identity>,
  platform: Platform,
): Promise<Host<Identity, Data>> {
  checkKeys('options of listen()', options, LISTEN_OPTIONS);
  const port = checkInteger('port', options.port ?? 0, 0, 65535);
  const hub = new Hub(readOptions(options, platform));
  const listener = listenOn(hub);
  const host = options.host === undefined ? undefined : await localIp(options.host, hub.network);
  hub.socket = await hub.network.bind({ host, port, socket: hub.config.socket }, hub.router);
  return new Host(hub, listener, hub.socket.address);
}

async function localIp(given: string, network: Network): Promise<string | undefined> {
  const host = typeof given === 'string' ? parseHost(given.replace(/^\[(.*)\]$/, '$1')) : undefined;
  if (host === undefined) throw invalid('host', 'an IP address or a name, without a port', given);
  if (canonicalIp(host) !== undefined) return host;
  // Every client can reach IPv4, and one that dials the name tries both families.
  const hosts = await network.resolve(host);
  return hosts.find((ip) => !isIpv6(ip)) ?? hosts[0];
}
