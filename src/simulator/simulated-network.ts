import { checkAtLeast, checkInteger, checkKeys, checkType, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import type { Address, Network, Socket, SocketListener } from '../common/network.js';
import { ClockDriver } from './clock-driver.js';
import { ANYWHERE, checkIp, parseEndpoint, parseExactAddress } from './endpoint.js';
import { Fabric } from './fabric.js';
import type { InterceptHook } from './interceptors.js';
import { checkDuration, type LinkConditions, type LinkPreset, resolveConditions } from './link-conditions.js';
import { Machine } from './machine.js';
import type { NetworkStats } from './network-stats.js';

const DEFAULT_LIMIT_MS = 10 * 60 * 1000;

/** The options of a {@link SimulatedNetwork}. */
export interface SimulatedNetworkOptions {
  /** Any safe integer. The same seed gives the same run, keys included, so they are no secret. */
  readonly seed: number;
  /** The conditions of every link, in each direction. Default `'perfect'`, which takes no time at all. */
  readonly link?: LinkConditions | LinkPreset;
}

/**
 * A seeded network on a virtual clock, to pass as `network` to `listen` and `connect`. It is itself the machine that
 * has 127.0.0.1 and ::1. Time starts at 0 and moves only inside {@link run} and {@link advance}.
 *
 * Addresses are given as `'1.2.3.4:5'`, `'[::1]:5'` or `{ host, port }`. A wildcard, such as a host's own `address`,
 * stands for that port on any IP address.
 */
export class SimulatedNetwork implements Network {
  readonly #seed: number;
  readonly #fabric: Fabric;
  readonly #driver: ClockDriver;
  readonly #local: Machine;

  constructor(options: SimulatedNetworkOptions) {
    checkKeys('options of SimulatedNetwork', options, ['seed', 'link']);
    this.#seed = checkInteger('seed', options.seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    this.#fabric = new Fabric(this.#seed);
    this.#driver = new ClockDriver(this.#fabric.clock);
    this.#local = new Machine(this.#fabric, this.#seed, ['127.0.0.1', '::1']);
    if (options.link !== undefined) this.setLink(options.link);
  }

  /** A snapshot of the counters. */
  get stats(): NetworkStats {
    return { ...this.#fabric.stats };
  }

  /**
   * Drives virtual time until `work` settles, and settles as it does. Rejects with what a callback throws, and with
   * `timeout` if nothing is left to do or `limitMs` (default 10 virtual minutes) has passed. Calls may nest and
   * overlap; a limit that passes also ends the calls begun after its own. Real timers and I/O are not waited for.
   */
  async run<T>(work: PromiseLike<T> | (() => T | PromiseLike<T>), options: { limitMs?: number } = {}): Promise<T> {
    checkKeys('options of run', options, ['limitMs']);
    const limitMs = checkAtLeast('limitMs', options.limitMs ?? DEFAULT_LIMIT_MS, 0);
    if (typeof work === 'function') return this.#driver.run(work, limitMs);
    if (typeof work?.then !== 'function') throw invalid('work', 'a promise or a function', work);
    return this.#driver.run(() => work, limitMs);
  }

  /** Drives virtual time forward by `ms`, through all that is due up to and at that instant. Works inside `run`. */
  async advance(ms: number): Promise<void> {
    const { clock } = this.#fabric;
    const atMs = clock.after(checkDuration('ms', ms));
    let reached = () => {};
    const task = clock.scheduleLast(atMs, () => reached());
    const wait = () => new Promise<void>((resolve) => (reached = resolve));
    await this.#driver.run(wait, Number.POSITIVE_INFINITY).finally(() => clock.cancel(task));
  }

  /** Resolves after `ms` of virtual time, whoever is suspended. It does not drive the clock: use it inside `run`. */
  async sleep(ms: number): Promise<void> {
    const { clock } = this.#fabric;
    await new Promise<void>((resolve) => clock.schedule(clock.after(checkDuration('ms', ms)), resolve));
  }

  /**
   * Adds a machine on the same clock; the same addresses again give the same machine. It has only these addresses,
   * and bound to a wildcard it sends from the first of each family. To it, 127.0.0.1 and ::1 are this network's own.
   */
  machine(address: string, ...moreAddresses: string[]): Network {
    const ips = [...new Set([address, ...moreAddresses].map((ip) => checkIp('address', ip)))];
    for (const ip of ips) {
      const owner = this.#fabric.machinesByIp.get(ip);
      if (owner?.ips.join() === ips.join()) return owner;
      if (owner) throw new NetError('address-in-use', `${ip} already belongs to another machine`);
    }
    return new Machine(this.#fabric, this.#seed, ips);
  }

  /** Makes `name` resolve to `ips`, best first, on every machine. `'localhost'` starts as `['::1', '127.0.0.1']`. */
  addName(name: string, ips: readonly string[]): void {
    checkType('name', name, 'string');
    if (!Array.isArray(ips)) throw invalid('ips', 'an array of IP addresses', ips);
    const checked = ips.map((ip) => checkIp('each of ips', ip));
    this.#fabric.names.set(name.toLowerCase(), checked);
  }

  /**
   * Replaces the conditions for datagrams sent from now on: everywhere, which also undoes narrower calls, or in one
   * direction. `from` and `to` may be bare IP addresses. The latest call that matches a datagram decides, and
   * all flows that it matches from one machine to another share a bottleneck.
   *
   * With `shared` and one of `from` and `to`, it sets one link for all that leaves or reaches that address, as a
   * server's uplink. A datagram crosses the sender's shared link, then its pair's own, then the receiver's shared link,
   * and meets the conditions of each as they are when it gets there. At each end the latest matching shared call
   * decides, and a call without addresses removes the shared links too.
   */
  setLink(
    link: LinkConditions | LinkPreset,
    direction: { from?: string | Address; to?: string | Address; shared?: boolean } = {},
  ): void {
    checkKeys('options of setLink', direction, ['from', 'to', 'shared']);
    const { shared = false } = direction;
    checkType('shared', shared, 'boolean');
    const from = direction.from === undefined ? ANYWHERE : parseEndpoint('from', direction.from);
    const to = direction.to === undefined ? ANYWHERE : parseEndpoint('to', direction.to);
    if (shared && (from === ANYWHERE) === (to === ANYWHERE)) {
      throw new NetError('invalid-argument', 'A shared link needs either from, for an uplink, or to, for a downlink');
    }
    const conditions = resolveConditions(link);
    if (!shared) this.#fabric.links.set(conditions, from, to);
    else if (to === ANYWHERE) this.#fabric.links.setShared(conditions, 'from', from);
    else this.#fabric.links.setShared(conditions, 'to', to);
  }

  /** Loses all sent between `a` and `b`, which may be bare IP addresses, until the returned function is called. */
  partition(a: string | Address, b: string | Address): () => void {
    return this.#fabric.links.partition(parseEndpoint('a', a), parseEndpoint('b', b));
  }

  /** Moves a socket as a NAT would, without its knowing. What arrives for the old address vanishes. */
  changeAddress(oldAddress: string | Address, newAddress: string | Address): void {
    this.#fabric.sockets.move(oldAddress, parseExactAddress('newAddress', newAddress));
  }

  /** Shows `hook` every datagram sent, until the returned function is called. The verdicts of all hooks add up. */
  intercept(hook: InterceptHook): () => void {
    checkType('hook', hook, 'function');
    return this.#fabric.interceptors.add(hook);
  }

  /** Has a copy of `bytes` arrive at this instant, past all hooks, links and partitions. `from` may be any address. */
  inject(bytes: Uint8Array, from: string | Address, to: string | Address): void {
    if (!(bytes instanceof Uint8Array)) throw invalid('bytes', 'a Uint8Array', bytes);
    const target = parseEndpoint('to', to).host ? to : this.#fabric.sockets.find('to', to).publicAddresses[0];
    this.#fabric.deliverAt(this.now(), bytes, parseExactAddress('from', from), parseExactAddress('to', target ?? to));
  }

  /** Makes a socket's sends fail with an error of this `code`, until the returned function is called. */
  failSends(address: string | Address, code = 'ENETUNREACH'): () => void {
    checkType('code', code, 'string');
    return this.#fabric.sockets.find('address', address).failSends(code);
  }

  /** Makes a socket report one error of this `code`. */
  raiseError(address: string | Address, code = 'ECONNRESET'): void {
    checkType('code', code, 'string');
    this.#fabric.sockets.find('address', address).raise(code, 'receive');
  }

  /** Makes a socket vanish, telling no one, and frees its port. Its owner's timers go on, and its sends go nowhere. */
  crash(address: string | Address): void {
    void this.#fabric.sockets.find('address', address).close();
  }

  /** Freezes a machine for the next `ms`, as a debugger would: its timers and datagrams wait while the clock moves. */
  suspend(machine: Network | 'all', ms: number): void {
    const untilMs = this.#fabric.clock.after(checkDuration('ms', ms));
    const wanted = machine === this ? this.#local : machine;
    const chosen = [...this.#fabric.machinesByIp.values()].filter((known) => wanted === 'all' || wanted === known);
    if (chosen.length === 0) throw invalid('machine', `this network, one of its machines or "all"`, machine);
    for (const each of chosen) each.suspendedUntilMs = Math.max(each.suspendedUntilMs, untilMs);
  }

  /** The virtual time in milliseconds. */
  now(): number {
    return this.#local.now();
  }

  /** Fills `target` from the seed. Drawing bytes does not change what the links do. */
  random(target: Uint8Array): void {
    this.#local.random(target);
  }

  /** Calls back after exactly `delayMs` of virtual time. Returns a function that cancels. */
  setTimer(callback: () => void, delayMs: number): () => void {
    return this.#local.setTimer(callback, delayMs);
  }

  /** Calls back at this virtual instant, after all that is already due. */
  defer(callback: () => void): void {
    this.#local.defer(callback);
  }

  /** The addresses that {@link addName} gave a name. It takes no virtual time. */
  resolve(name: string): Promise<string[]> {
    return this.#local.resolve(name);
  }

  /** Binds 127.0.0.1, ::1 or a wildcard. It takes no virtual time. */
  bind(local: Parameters<Network['bind']>[0], listener: SocketListener): Promise<Socket> {
    return this.#local.bind(local, listener);
  }
}
