import type { Address } from '../common/network.js';
import { isWildcard } from './endpoint.js';
import { Interceptors, type Treatment, UNTOUCHED } from './interceptors.js';
import { damagedCopy, type Link } from './link.js';
import { LinkTable } from './link-table.js';
import type { Machine } from './machine.js';
import { emptyStats, type NetworkStats } from './network-stats.js';
import { SeededRandom } from './seeded-random.js';
import type { SocketOwner } from './simulated-socket.js';
import { SocketTable } from './socket-table.js';
import { VirtualClock } from './virtual-clock.js';

const MAX_IN_FLIGHT = 1_000_000;
const SLAB_BYTES = 32 * 1024;

type Arrive = (bytes: Uint8Array, atMs: number) => void;

const subnetOf = (ip: string): string => ip.slice(0, ip.lastIndexOf('.') + 1);

/** What the machines of one network share, and the way of a datagram between them. */
export class Fabric {
  readonly clock: VirtualClock = new VirtualClock();
  readonly stats: NetworkStats = emptyStats();
  readonly sockets: SocketTable = new SocketTable();
  readonly interceptors: Interceptors = new Interceptors();
  readonly machinesByIp: Map<string, Machine> = new Map();
  readonly names: Map<string, readonly string[]> = new Map([['localhost', ['::1', '127.0.0.1']]]);
  readonly links: LinkTable;
  readonly #random: SeededRandom;
  #inFlight = 0;
  #slab = new ArrayBuffer(0);
  #slabUsed = 0;

  constructor(seed: number) {
    this.#random = new SeededRandom(seed);
    this.links = new LinkTable(this.#random, this.stats);
  }

  send(datagram: Uint8Array, from: Address, source: SocketOwner, to: Address): void {
    const { stats } = this;
    const index = stats.sent++;
    stats.sentBytes += datagram.length;
    const { drop, damage, duplicate, delayMs } = this.#intercept(datagram, from, to, index);
    if (drop || this.links.isPartitioned(from, to)) {
      stats.lost++;
      return;
    }
    const target = this.sockets.at(to)?.machine ?? this.machinesByIp.get(to.host);
    if (!target) {
      stats.unreachable++;
      return;
    }
    const path = this.links.pathFor(from, source.id, to, target.id);
    if (damage) stats.damaged++;
    this.#cross(path, 0, damage ? damagedCopy(datagram, this.#random) : datagram, (bytes, atMs) => {
      this.deliverAt(atMs + delayMs, bytes, from, to);
      if (!duplicate) return;
      stats.duplicated++;
      this.deliverAt(atMs + delayMs, bytes, from, to);
    });
  }

  /** Every IPv4 address is on a /24, whose last address is for broadcasts unless a machine has taken it. */
  isBroadcast(from: Address, to: Address): boolean {
    if (!to.host.endsWith('.255') || this.machinesByIp.has(to.host) || this.sockets.at(to)) return false;
    return to.host === '255.255.255.255' || subnetOf(to.host) === subnetOf(from.host);
  }

  /** As on Linux, only sockets that are bound to a wildcard hear it. Each copy takes its own link. */
  broadcast(datagram: Uint8Array, from: Address, source: SocketOwner, port: number): void {
    for (const host of this.machinesByIp.keys()) {
      const socket = subnetOf(host) === subnetOf(from.host) ? this.sockets.at({ host, port }) : undefined;
      if (socket && isWildcard(socket.address.host)) this.send(datagram, from, source, { host, port });
    }
  }

  /** Hands a copy of `datagram` to whichever socket is at `to` by then. */
  deliverAt(atMs: number, datagram: Uint8Array, from: Address, to: Address): void {
    this.#carry(atMs, datagram, (bytes) => {
      const socket = this.sockets.at(to);
      if (socket) socket.receive(bytes, from);
      else this.stats.unreachable++;
    });
  }

  // Each link is entered at its own instant, so that a shared one queues datagrams in the order in which they reach it.
  #cross(path: readonly Link[], hop: number, datagram: Uint8Array, arrive: Arrive): void {
    const onward: Arrive = (bytes, atMs) =>
      this.#carry(atMs, bytes, (copy) => this.#cross(path, hop + 1, copy, arrive));
    (path[hop] as Link).transmit(datagram, this.clock.nowMs, hop === path.length - 1 ? arrive : onward);
  }

  #carry(atMs: number, datagram: Uint8Array, take: (copy: Uint8Array) => void): void {
    if (this.#inFlight >= MAX_IN_FLIGHT) {
      this.stats.queueDrops++;
      return;
    }
    this.#inFlight++;
    const bytes = this.#copy(datagram);
    this.clock.schedule(atMs, () => {
      this.#inFlight--;
      take(bytes);
    });
  }

  #intercept(datagram: Uint8Array, from: Address, to: Address, index: number): Readonly<Treatment> {
    if (this.interceptors.isEmpty) return UNTOUCHED;
    try {
      return this.interceptors.judge({ from, to, bytes: new Uint8Array(datagram), timeMs: this.clock.nowMs, index });
    } catch (error) {
      // `send` never throws, so a hook's exception gets a task of its own, which fails the run.
      this.clock.schedule(this.clock.nowMs, () => {
        throw error;
      });
      return UNTOUCHED;
    }
  }

  // A buffer per datagram would cost more than all the rest of its way.
  #copy(datagram: Uint8Array): Uint8Array {
    if (this.#slabUsed + datagram.length > this.#slab.byteLength) {
      this.#slab = new ArrayBuffer(Math.max(SLAB_BYTES, datagram.length));
      this.#slabUsed = 0;
    }
    const copy = new Uint8Array(this.#slab, this.#slabUsed, datagram.length);
    copy.set(datagram);
    this.#slabUsed += datagram.length;
    return copy;
  }
}
