import { canonicalIp, formatAddress, isIpv6 } from '../common/address.js';
import { checkInteger, invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import type { Network, Socket, SocketListener } from '../common/network.js';
import { MAX_TIMER_MS } from '../common/network.js';
import { SeededRandom } from './seeded-random.js';
import { SimulatedSocket, type SocketFabric } from './simulated-socket.js';
import type { SocketTable } from './socket-table.js';

/** What a machine needs of the network, for itself and for its sockets. */
interface MachineFabric extends SocketFabric {
  readonly sockets: SocketTable;
  readonly machinesByIp: Map<string, Machine>;
  readonly names: ReadonlyMap<string, readonly string[]>;
}

/** One computer of a simulated network. */
export class Machine implements Network {
  readonly id: number;
  readonly ips: readonly string[];
  suspendedUntilMs = 0;
  readonly #fabric: MachineFabric;
  readonly #random: SeededRandom;

  constructor(fabric: MachineFabric, seed: number, ips: readonly string[]) {
    this.id = fabric.machinesByIp.size;
    this.ips = ips;
    this.#fabric = fabric;
    // Stream 0 is the links', so drawing a key never changes which datagram is lost.
    this.#random = new SeededRandom(seed, this.id + 1);
    for (const ip of ips) fabric.machinesByIp.set(ip, this);
  }

  now(): number {
    return this.#fabric.clock.nowMs;
  }

  random(target: Uint8Array): void {
    this.#random.fill(target);
  }

  setTimer(callback: () => void, delayMs: number): () => void {
    // A real timer would fire at once on these, which is a bug that a test should show.
    if (!(delayMs <= MAX_TIMER_MS)) throw invalid('delayMs', `a number of at most ${MAX_TIMER_MS}`, delayMs);
    const { clock } = this.#fabric;
    const task = clock.schedule(clock.after(Math.max(0, delayMs)), callback, this);
    return () => clock.cancel(task);
  }

  defer(callback: () => void): void {
    this.#fabric.clock.schedule(this.now(), callback, this);
  }

  async resolve(name: string): Promise<string[]> {
    const literal = canonicalIp(name);
    const ips = literal ? [literal] : this.#fabric.names.get(name.toLowerCase());
    if (ips?.length) return [...ips];
    throw new NetError('unavailable', `Cannot resolve ${JSON.stringify(name)}: give it an address with addName()`);
  }

  async bind(local: Parameters<Network['bind']>[0], listener: SocketListener): Promise<Socket> {
    const wanted = checkInteger('port', local.port, 0, 65535);
    const host = canonicalIp(local.host ?? (this.ips.some(isIpv6) ? '::' : '0.0.0.0'));
    if (host === undefined) throw invalid('host', 'an IP address', local.host);
    const fail = (code: string, why: string) =>
      new NetError(code, `Cannot bind ${formatAddress({ host, port: wanted })}: ${why}`);

    const ips = this.ips.filter((ip) => ip === host || host === '::' || (host === '0.0.0.0' && !isIpv6(ip)));
    if (ips.length === 0) throw fail('invalid-argument', `this machine has only ${this.ips.join(', ')}`);
    const { sockets } = this.#fabric;
    const port = wanted === 0 ? sockets.pickPort(ips) : wanted;
    if (port === undefined) throw fail('address-in-use', 'no port is free');
    if (!sockets.isFree(ips, port)) throw fail('address-in-use', 'the port is in use');

    const socket = new SimulatedSocket(this.#fabric, this, { host, port }, ips, listener);
    socket.mayBroadcast = local.broadcast === true;
    sockets.add(socket);
    return socket;
  }
}
