import { type GatewayUrl, gatewayUrl } from '../carriers/gateway-url.js';
import { canonicalIp, formatAddress, parseAddress } from '../common/address.js';
import { invalid } from '../common/checks.js';
import type { Address } from '../common/network.js';
import { dom } from './dom.js';

/** Where a gateway is. */
export interface Target extends GatewayUrl {
  /** Its host may be a name. */
  readonly address: Address;
}

/** A page cannot resolve names. All that matters to the protocol is whether the server is on this machine. */
export function ipOf(host: string): string {
  return canonicalIp(host) ?? (host === 'localhost' ? '127.0.0.1' : '0.0.0.0');
}

export function targetOf(given: string | Address | URL): Target {
  const isUrl = given instanceof URL || (typeof given === 'string' && given.includes('/'));
  const scheme = dom.location?.protocol === 'https:' ? 'wss' : 'ws';
  const url = gatewayUrl(isUrl ? given : `${scheme}://${formatAddress(parseAddress(given))}`, dom.location?.href);
  if (url === undefined) throw invalid('address', 'a ws, wss, http or https URL, a path or name:port', String(given));
  return { ...url, address: parseAddress(url.authority) };
}
