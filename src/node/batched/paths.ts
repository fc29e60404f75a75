import type { Address } from '../../common/network.js';
import { LINUX } from './constants.js';
import { addressOf, NAME_WORDS, nameOf } from './names.js';
import type { Batch } from './syscalls.js';

/** A power of two. Peers that share a slot only cost a new `Address` each time that they alternate. */
const SLOTS = 16_384;
/** A name, and the four words of our own address. */
const KEY_WORDS = NAME_WORDS + 4;
const key = new Int32Array(KEY_WORDS);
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
  /**
   * The recent keys, and the peers of those that came twice in a row: the others would only age into the old generation.
   * There is one slot until a second peer comes, since a client has only one.
   */
  #peers: (Peer | undefined)[] = [undefined];
  #keys: Int32Array = new Int32Array(KEY_WORDS);
  #lastTo: { readonly to: Address; readonly words: Words | undefined } | undefined;

  constructor(ipv6: boolean) {
    this.#ipv6 = ipv6;
  }

  senderOf(batch: Batch, slot: number, destination: Destination): Address {
    const { words } = batch;
    const at = batch.nameAt(slot);
    const { at: local, ipv6 } = destination;
    // The flow label, in the second word of an IPv6 name, is no part of the address.
    for (let i = 0; i < NAME_WORDS; i++) key[i] = (this.#ipv6 ? i !== 1 : i < 2) ? (words[at + i] as number) : 0;
    for (let i = 0; i < 4; i++)
      key[NAME_WORDS + i] = local !== 0 && (ipv6 || i === 1) ? (words[local + i] as number) : 0;
    const mixed = (key[0] as number) ^ Math.imul((key[1] as number) ^ (key[5] as number), 0x9e3779b1);
    const hash = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b) >>> 16;
    let index = hash & (this.#peers.length - 1);
    if (this.#holdsKey(index)) {
      this.#peers[index] ??= this.#create(words, at, destination);
      return this.#peers[index] as Peer;
    }
    if (this.#peers.length === 1 && this.#keys[0] !== 0) {
      this.#peers = Array(SLOTS).fill(undefined);
      this.#keys = new Int32Array(SLOTS * KEY_WORDS);
      index = hash & (SLOTS - 1);
    }
    this.#keys.set(key, index * KEY_WORDS);
    this.#peers[index] = undefined;
    return this.#create(words, at, destination);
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

  #holdsKey(index: number): boolean {
    for (let i = 0; i < KEY_WORDS; i++) if (this.#keys[index * KEY_WORDS + i] !== key[i]) return false;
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
