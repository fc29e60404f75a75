import { networkInterfaces } from 'node:os';
import { canonicalIp, isIpv6 } from '../../common/address.js';
import type { Address } from '../../common/network.js';
import { LINUX } from './constants.js';

/** A `sockaddr_in` or `sockaddr_in6` as 32-bit words: family and port, then the IP address and what goes with it. */
export const NAME_WORDS = 7;

/** Gives `undefined` for an address that a socket of this family cannot name. */
export function nameOf({ host, port }: Address, ipv6: boolean): Int32Array | undefined {
  const [ip = '', zone] = canonicalIp(host)?.split('%') ?? [];
  if (ip === '' || (isIpv6(ip) && !ipv6) || !(Number.isInteger(port) && port >= 0 && port <= 0xffff)) return undefined;
  const name = new Int32Array(NAME_WORDS);
  const view = new DataView(name.buffer);
  name[0] = ipv6 ? LINUX.AF_INET6 : LINUX.AF_INET;
  view.setUint16(2, port);
  if (!isIpv6(ip)) {
    if (ipv6) view.setUint16(18, 0xffff);
    new Uint8Array(name.buffer).set(ip.split('.').map(Number), ipv6 ? 20 : 4);
    return name;
  }
  const [head = [], tail = []] = ip.split('::').map((half) => (half === '' ? [] : half.split(':')));
  for (const [i, group] of head.entries()) view.setUint16(8 + 2 * i, Number.parseInt(group, 16));
  for (const [i, group] of tail.entries()) view.setUint16(24 - 2 * (tail.length - i), Number.parseInt(group, 16));
  if (zone !== undefined) name[6] = scopes().find(([one]) => one === zone)?.[1] ?? Number(zone);
  return name;
}

/** An IPv4 peer is in dotted form, on a dual-stack socket too. */
export function addressOf(words: Int32Array, at: number): { host: string; port: number } {
  const word = (index: number): number => words[at + index] as number;
  const port = swap(word(0) >>> 16);
  if ((word(0) & 0xffff) === LINUX.AF_INET) return { host: dotted(word(1)), port };
  if (word(2) === 0 && word(3) === 0 && word(4) === -0x10000) return { host: dotted(word(5)), port };
  const groups = [2, 3, 4, 5].flatMap((index) => [swap(word(index) & 0xffff), swap(word(index) >>> 16)]);
  const ip = canonicalIp(groups.map((group) => group.toString(16)).join(':')) as string;
  return { host: word(6) === 0 ? ip : `${ip}%${scopes().find(([, id]) => id === word(6))?.[0] ?? word(6)}`, port };
}

const swap = (half: number): number => ((half & 0xff) << 8) | (half >> 8);
const dotted = (ip: number): string => `${ip & 0xff}.${(ip >> 8) & 0xff}.${(ip >> 16) & 0xff}.${ip >>> 24}`;

const SCOPES_MS = 5000;
let known: { until: number; scopes: [string, number][] } | undefined;

/** The interfaces that have a link-local address, by name and number. Listing them is too dear for each packet. */
function scopes(): [string, number][] {
  if (known !== undefined && performance.now() < known.until) return known.scopes;
  known = { until: performance.now() + SCOPES_MS, scopes: [] };
  try {
    for (const [name, addresses] of Object.entries(networkInterfaces())) {
      for (const { scopeid } of addresses ?? []) if (scopeid) known.scopes.push([name, scopeid]);
    }
  } catch {
    // A sandbox may forbid the list. The numbers serve as well.
  }
  return known.scopes;
}
