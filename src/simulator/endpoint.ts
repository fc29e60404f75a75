import { canonicalIp } from '../common/address.js';
import { invalid } from '../common/checks.js';
import type { Address } from '../common/network.js';

/** A pattern of addresses. What is `undefined` matches anything. */
export interface Endpoint {
  readonly host: string | undefined;
  readonly port: number | undefined;
}

/** Matches every address. */
export const ANYWHERE: Endpoint = { host: undefined, port: undefined };

/** Whether a socket bound to `ip` listens on more than one address. */
export function isWildcard(ip: string): boolean {
  return ip === '::' || ip === '0.0.0.0';
}

/** The canonical form of the IP address of one machine. */
export function checkIp(name: string, value: unknown): string {
  const ip = typeof value === 'string' ? canonicalIp(value) : undefined;
  if (ip === undefined || isWildcard(ip)) throw invalid(name, 'an IP address other than 0.0.0.0 and ::', value);
  return ip;
}

/** Reads `ip`, `ip:port` or an `Address`. A wildcard host, as a listening socket reports it, matches any host. */
export function parseEndpoint(name: string, value: string | Address): Endpoint {
  const parts = typeof value === 'string' ? /^(?:\[(.+)\]|([^:]+)):(\d+)$/.exec(value) : null;
  const text = typeof value === 'string' ? (parts?.[1] ?? parts?.[2] ?? value) : value?.host;
  const port = typeof value === 'string' ? (parts ? Number(parts[3]) : undefined) : value?.port;
  const ip = typeof text === 'string' ? canonicalIp(text) : undefined;
  if (ip === undefined || (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535))) {
    throw invalid(name, 'an IP address, 1.2.3.4:port, [::1]:port or { host, port }', value);
  }
  return { host: isWildcard(ip) ? undefined : ip, port };
}

/** Reads one exact address. */
export function parseExactAddress(name: string, value: string | Address): Address {
  const { host, port } = parseEndpoint(name, value);
  if (host === undefined || port === undefined) throw invalid(name, 'a specific IP address with a port', value);
  return { host, port };
}

/** Whether the pattern covers the address. */
export function matches({ host, port }: Endpoint, address: Address): boolean {
  return (port === undefined || port === address.port) && (host === undefined || host === address.host);
}
