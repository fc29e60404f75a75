import type { Address } from '../../common/network.js';
import { LINUX } from './constants.js';
import { addressOf, NAME_WORDS, nameOf } from './names.js';
import type { Batch } from './syscalls.js';

/** A power of two. Peers that share a slot only cost a new `Address` each time that they alternate. */
const SLOTS = 4096;
const PATH = Symbol('path');

/** The words of a peer's name, and then those of the control message that sets our own address, if there is one. */
type Words = readonly number[];

interface Path {
  readonly owner: Paths;
  readonly words: Words;
}

type Peer = Address & { readonly [PATH]: Path };

/** Where the kernel has put the address that a datagram was sent to. */
export interface Destination {
  /** The index of the first word of an `in_pktinfo` or `in6_pktinfo`, or 0. */
  at: number;
  ipv6: boolean;
}

/**
 * Turns the kernel's addresses into `Address` objects and back. One that was received is frozen, and remembers which of
 * our addresses it sent to, so what is sent to that very object leaves from there.
 */
export class Paths {
  readonly #ipv6: boolean;
  #last: Peer | undefined;
  /** Made for the second peer, since a client has only one. */
  #recent: (Peer | undefined)[] | undefined;
  #lastTo: { readonly to: Address; readonly words: Words | undefined } | undefined;

  constructor(ipv6: boolean) {
    this.#ipv6 = ipv6;
  }

  senderOf(batch: Batch, slot: number, destination: Destination): Address {
    const { words } = batch;
    const at = batch.nameAt(slot);
    if (this.#last !== undefined && this.#matches(this.#last, words, at, destination)) return this.#last;
    const key = (words[at] as number) ^ Math.imul(words[at + (this.#ipv6 ? 5 : 1)] as number, 0x9e3779b1);
    const index = (Math.imul(key ^ (key >>> 16), 0x85ebca6b) >>> 16) & (SLOTS - 1);
    if (this.#last !== undefined) this.#recent ??= Array(SLOTS).fill(undefined);
    let peer = this.#recent?.[index];
    if (peer === undefined || !this.#matches(peer, words, at, destination)) peer = this.#create(words, at, destination);
    if (this.#recent !== undefined) this.#recent[index] = peer;
    this.#last = peer;
    return peer;
  }

  /** Gives `undefined` for an address that this socket cannot reach. */
  wordsTo(to: Address): Words | undefined {
    const path = (to as Partial<Peer>)[PATH];
    if (path?.owner === this) return path.words;
    if (this.#lastTo?.to.port !== to.port || this.#lastTo.to.host !== to.host) {
      const name = nameOf(to, this.#ipv6);
      this.#lastTo = { to: { host: to.host, port: to.port }, words: name && Array.from(name) };
    }
    return this.#lastTo.words;
  }

  #matches(peer: Peer, words: Int32Array, at: number, { at: local, ipv6 }: Destination): boolean {
    const known = peer[PATH].words;
    if (known[0] !== words[at]) return false;
    // The flow label, in the second word of an IPv6 name, is no part of the address.
    for (let i = this.#ipv6 ? 2 : 1; i < (this.#ipv6 ? NAME_WORDS : 2); i++)
      if (known[i] !== words[at + i]) return false;
    if (local === 0) return known.length === NAME_WORDS;
    if (!ipv6) return known[NAME_WORDS + 5] === words[local + 1];
    for (let i = 0; i < 4; i++) if (known[NAME_WORDS + 4 + i] !== words[local + i]) return false;
    return true;
  }

  #create(words: Int32Array, at: number, { at: local, ipv6 }: Destination): Peer {
    const name = Array.from(words.subarray(at, at + NAME_WORDS));
    // A `cmsghdr` is a 64-bit length, a level and a type. The interface stays 0, so that routing chooses it.
    let source: number[] = [];
    if (local !== 0 && ipv6)
      source = [36, 0, LINUX.IPPROTO_IPV6, LINUX.IPV6_PKTINFO, ...words.subarray(local, local + 4), 0, 0];
    else if (local !== 0) source = [28, 0, LINUX.IPPROTO_IP, LINUX.IP_PKTINFO, 0, words[local + 1] as number, 0, 0];
    const value: Path = { owner: this, words: name.concat(source) };
    return Object.freeze(Object.defineProperty(addressOf(words, at), PATH, { value })) as Peer;
  }
}
