import { canonicalIp, isIpv6 } from '../../common/address.js';
import { toHex } from '../../common/bytes.js';
import { invalid } from '../../common/checks.js';
import { ipBytes } from '../nat/ip.js';

/** A block of addresses of one family. `bits` holds the whole address, with zeros after the prefix. */
export interface Block {
  readonly width: 32 | 128;
  readonly prefix: number;
  readonly bits: bigint;
}

/** The block of one address, without any zone. IPv4 mapped into IPv6 counts as IPv4, as it does for sockets. */
export function parseIp(text: string): Block | undefined {
  const ip = canonicalIp(text);
  if (ip === undefined) return undefined;
  const width = isIpv6(ip) ? 128 : 32;
  return { width, prefix: width, bits: BigInt(`0x${toHex(ipBytes(ip))}`) };
}

/** The block of this length that an address is in. */
export function widen({ width, bits }: Block, prefix: number): Block {
  const rest = BigInt(width - prefix);
  return { width, prefix, bits: (bits >> rest) << rest };
}

/** Reads `1.2.3.4`, `10.0.0.0/8` or `2001:db8::/32`. */
export function parseCidr(text: string, name = 'an entry of an address list'): Block {
  const [, ip = '', length] = (typeof text === 'string' && /^([^/%]{2,45})(?:\/(0|[1-9]\d{0,2}))?$/.exec(text)) || [];
  const address = parseIp(ip);
  const mappedBits = address?.width === 32 && isIpv6(ip) ? 96 : 0;
  const prefix = length === undefined ? (address?.width ?? 0) : Number(length) - mappedBits;
  if (address === undefined || prefix < 0 || prefix > address.width) {
    throw invalid(name, 'an IP address, or a block such as 10.0.0.0/8 or fd00::/8', text);
  }
  const block = widen(address, prefix);
  // More likely a slip, such as /2 for /32, than a wish for the whole block.
  if (block.bits !== address.bits) throw invalid('a block', 'written with zeros after its prefix', text);
  return block;
}
