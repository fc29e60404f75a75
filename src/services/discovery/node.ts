import type { Address } from '../../common/network.js';
import { udpNetwork } from '../../node/udp-network.js';
import { askAll, askOne, type DiscoverOptions, type FoundServer, type ServerQueryOptions } from './ask.js';

/** Asks one server about itself, without connecting. Rejects with `timeout` if it does not answer. */
export function queryServer(address: string | Address, options: ServerQueryOptions = {}): Promise<FoundServer> {
  return askOne(address, options, udpNetwork);
}

/** Finds the servers that listen on `port` in the local network, by broadcast. The nearest comes first. */
export function discoverServers(port: number, options: DiscoverOptions = {}): Promise<FoundServer[]> {
  return askAll(port, options, udpNetwork);
}
