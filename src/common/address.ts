import { invalid } from './checks.js';
import type { Address } from './network.js';

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = new RegExp(`^${OCTET}(?:\\.${OCTET}){3}$`);
const NAME = /^(?![\d.]+$)[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,252}$/u;

/** The one spelling of an IP address that sockets report, or `undefined` if the text is not an IP address. */
export function canonicalIp(text: string): string | undefined {
  if (IPV4.test(text)) return text;
  const match = /^([\da-f.]*:[\da-f:.]+)(%[\w.-]+)?$/i.exec(text);
  if (!match) return undefined;
  try {
    const ip = new URL(`udp://[${match[1]}]`).hostname.slice(1, -1);
    const mapped = /^::ffff:(\w+):(\w+)$/.exec(ip);
    if (!mapped) return ip + (match[2] ?? '');
    return mapped
      .slice(1)
      .map((group) => Number.parseInt(group, 16))
      .flatMap((word) => [word >> 8, word & 255])
      .join('.');
  } catch {
    return undefined;
  }
}

/** A canonical IP address or a name, or `undefined` if the text is neither. */
export function parseHost(text: string): string | undefined {
  return canonicalIp(text) ?? (NAME.test(text) ? text : undefined);
}

/** Reads what a user gives as a peer's address. The host of the result may still be a name. */
export function parseAddress(address: string | Address): Address {
  const isObject = typeof address === 'object' && typeof address?.host === 'string';
  const text = isObject && ['number', 'string'].includes(typeof address.port) ? formatAddress(address) : address;
  const match = typeof text === 'string' ? /^(?:\[(.*:.*)\]|([^:]+)):(\d{1,5})$/.exec(text.trim()) : null;
  const host = match ? parseHost(match[1] ?? match[2] ?? '') : undefined;
  const port = Number(match?.[3]);
  if (host === undefined || !(port >= 1 && port <= MAX_UDP_PORT)) {
    throw invalid('address', 'name:port, 1.2.3.4:port or [::1]:port, with a port from 1 to 65535', text);
  }
  // A host that listens on every address reports the wildcard, and dialling that means this machine.
  return { host: host === '0.0.0.0' || host === '::' ? loopbackOf(host) : host, port };
}

/** Undoes `formatAddress` for a peer of a host, whose port is above 65,535 if it came through a gateway. */
export function parsePeerAddress(text: string): Address {
  const [, host = '', port = ''] = /^(.*):(\d{5,15})$/.exec(text) ?? [];
  return Number(port) > MAX_UDP_PORT ? { ...parseAddress(`${host}:1`), port: Number(port) } : parseAddress(text);
}

function loopbackOf(host: string): string {
  return isIpv6(host) ? '::1' : '127.0.0.1';
}

export function formatAddress({ host, port }: Address): string {
  return isIpv6(host) ? `[${host}]:${port}` : `${host}:${port}`;
}

/** An address that can be held on to. One that a socket has frozen may know more than its text, and so is not copied. */
export function keepAddress(address: Address): Address {
  return Object.isFrozen(address) ? address : Object.freeze({ host: address.host, port: address.port });
}

export function sameAddress(a: Address, b: Address): boolean {
  return a === b || (a.port === b.port && a.host === b.host);
}

export const MAX_UDP_PORT = 65535;

/** It names a carrier of a gateway's client, by a port that UDP cannot have. */
export function isLinked({ port }: Address): boolean {
  return port > MAX_UDP_PORT;
}

export function isIpv6(host: string): boolean {
  return host.includes(':');
}

export function isLoopback(ip: string): boolean {
  return ip === '::1' || ip.startsWith('127.');
}

/** One machine has a whole /64 of IPv6 addresses to choose from. */
export function originOf(ip: string): string {
  if (!isIpv6(ip)) return ip;
  const [head = [], tail = []] = ip.split('::').map((half) => (half === '' ? [] : half.split(':')));
  return [...head, ...Array<string>(Math.max(8 - head.length - tail.length, 0)).fill('0'), ...tail]
    .slice(0, 4)
    .join(':');
}
