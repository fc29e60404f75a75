import type { Address } from '../../common/network.js';
import { LINUX } from './constants.js';
import type { Destination, Paths } from './paths.js';
import { type Batch, CONTROL_BYTES, LAYOUT, type Syscalls } from './syscalls.js';

const SLOTS = 64;
/** The kernel joins datagrams up to this size. Pages that it never writes cost no memory. */
const SLOT_BYTES = 65_536;
/** So that the slots do not all begin in the same set of the processor's cache. */
const STRIDE_BYTES = SLOT_BYTES + 1536;

/** What one `recvmmsg` has read, datagram by datagram. */
export class ReceiveBatch {
  /** Set by `next`, and valid until the next `read`. */
  datagram!: Uint8Array;
  from!: Address;
  /** The kernel had to cut it short. */
  truncated = false;
  readonly #system: Syscalls;
  readonly #batch: Batch;
  readonly #destination: Destination = { at: 0, ipv6: false };
  #count = 0;
  /** The kernel has changed the headers of this many slots. */
  #used: number = SLOTS;
  #slot = 0;
  // What is left of the present slot, in which the kernel may have joined several datagrams of one size.
  #at = 0;
  #end = 0;
  #segmentBytes = 0;

  constructor(system: Syscalls) {
    this.#system = system;
    this.#batch = system.createBatch(SLOTS, SLOTS * STRIDE_BYTES);
  }

  /** More may be waiting. */
  get full(): boolean {
    return this.#count === SLOTS;
  }

  /** Returns how many slots were filled, or a negative `errno`. */
  read(fd: number): number {
    for (let slot = 0; slot < this.#used; slot++) this.#batch.set(slot, slot * STRIDE_BYTES, SLOT_BYTES, CONTROL_BYTES);
    const result = this.#system.receive(fd, this.#batch);
    this.#count = this.#used = Math.max(result, 0);
    this.#slot = this.#at = this.#end = 0;
    return result;
  }

  /** Stands in for a `read` that finds nothing. */
  clear(): false {
    this.#count = this.#slot = this.#at = this.#end = 0;
    return false;
  }

  /** Judged by the ports of the first and the last, which is enough to tell a crowd from one peer. */
  hasSeveralSenders(): boolean {
    const batch = this.#batch;
    return batch.words[batch.nameAt(0)] !== batch.words[batch.nameAt(this.#count - 1)];
  }

  /** Moves on to the next datagram, if there is one. */
  next(paths: Paths): boolean {
    if (this.#at >= this.#end) {
      if (this.#slot >= this.#count) return false;
      this.#enter(this.#slot++, paths);
    }
    const end = Math.min(this.#at + this.#segmentBytes, this.#end);
    this.datagram = this.#batch.data.subarray(this.#at, end);
    this.#at = end;
    return true;
  }

  #enter(slot: number, paths: Paths): void {
    const batch = this.#batch;
    const { words } = batch;
    const destination = this.#destination;
    const length = batch.get(slot, LAYOUT.len);
    this.#at = slot * STRIDE_BYTES;
    this.#end = this.#at + length;
    this.#segmentBytes = length;
    this.truncated = (batch.get(slot, LAYOUT.flags) & LINUX.MSG_TRUNC) !== 0;
    destination.at = 0;
    // Each control message is a 64-bit length, a level, a type and its data, padded to 8 bytes.
    const end = batch.controlAt(slot) + (batch.get(slot, LAYOUT.controllen) >> 2);
    for (let at = batch.controlAt(slot); at + 4 < end; at += Math.max((((words[at] as number) + 7) >> 3) << 1, 4)) {
      const [level, type, first] = [words[at + 2], words[at + 3], words[at + 4] as number];
      if (level === LINUX.IPPROTO_UDP && type === LINUX.UDP_GRO && first > 0) this.#segmentBytes = first;
      // An IPv4 datagram on a dual-stack socket has both kinds, and only this one has an answer for a broadcast.
      const v4 = level === LINUX.IPPROTO_IP && type === LINUX.IP_PKTINFO;
      // Nothing can be sent from a multicast address.
      const v6 = level === LINUX.IPPROTO_IPV6 && type === LINUX.IPV6_PKTINFO && (first & 0xff) !== 0xff;
      if (!v4 && !(v6 && destination.at === 0)) continue;
      destination.at = at + 4;
      destination.ipv6 = v6;
    }
    this.from = paths.senderOf(batch, slot, destination);
  }
}
