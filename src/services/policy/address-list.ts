import { invalid } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import { type Block, parseCidr, parseIp, widen } from './cidr.js';

const MAX_ENTRIES = 2 ** 20;

const keyOf = ({ width, prefix, bits }: Block): string => `${width} ${prefix} ${bits.toString(16)}`;

/**
 * IP addresses and CIDR blocks. A look-up takes one step for each length of prefix that has been in use.
 *
 * It holds up to 2^20 entries. A block must have zeros after its prefix. IPv4 mapped into IPv6 counts as IPv4.
 */
export class AddressList {
  #entries: Map<string, string> = new Map();
  #prefixes: Record<Block['width'], Set<number>> = { 32: new Set(), 128: new Set() };

  /** `name` is what an error calls a bad entry. */
  constructor(entries: Iterable<string>, name?: string) {
    if (typeof entries !== 'object' || typeof entries?.[Symbol.iterator] !== 'function') {
      throw invalid('an address list', 'an array of IP addresses and blocks', entries);
    }
    for (const entry of entries) this.#add(entry, name);
  }

  add(entry: string): void {
    this.#add(entry);
  }

  #add(entry: string, name?: string): void {
    const block = parseCidr(entry, name);
    const key = keyOf(block);
    if (this.#entries.size >= MAX_ENTRIES && !this.#entries.has(key)) {
      throw new NetError('too-large', `an address list holds ${MAX_ENTRIES} entries: use wider blocks`);
    }
    this.#entries.set(key, entry);
    this.#prefixes[block.width].add(block.prefix);
  }

  /** Removes this very entry, however it was spelt, and returns whether it was there. It cuts no hole in a block. */
  delete(entry: string): boolean {
    return this.#entries.delete(keyOf(parseCidr(entry)));
  }

  /** Replaces all entries, or none if one is bad. */
  replace(entries: Iterable<string>): void {
    const next = new AddressList(entries);
    this.#entries = next.#entries;
    this.#prefixes = next.#prefixes;
  }

  /** Whether any entry covers this IP address. */
  covers(ip: string): boolean {
    const address = typeof ip === 'string' ? parseIp(ip) : undefined;
    if (address === undefined) throw invalid('ip', 'an IP address', ip);
    for (const prefix of this.#prefixes[address.width]) {
      if (this.#entries.has(keyOf(widen(address, prefix)))) return true;
    }
    return false;
  }

  /** The entries, as they were given. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.#entries.values();
  }
}
