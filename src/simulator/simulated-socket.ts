import { formatAddress, isIpv6 } from '../common/address.js';
import type { Address, Socket, SocketListener } from '../common/network.js';
import type { NetworkStats } from './network-stats.js';
import type { VirtualClock } from './virtual-clock.js';

const RECEIVE_BUFFER_BYTES = 4 * 1024 * 1024;
// A kernel charges for its own records too, which also bounds the number of empty datagrams.
const BUFFER_OVERHEAD_BYTES = 256;

/** What a socket needs of its machine. */
export interface SocketOwner {
  readonly id: number;
  readonly suspendedUntilMs: number;
  defer(callback: () => void): void;
}

/** What a socket needs of the network. */
export interface SocketFabric {
  readonly clock: VirtualClock;
  readonly stats: NetworkStats;
  readonly sockets: { remove(socket: SimulatedSocket): void };
  send(datagram: Uint8Array, from: Address, source: SocketOwner, to: Address): void;
  isBroadcast(from: Address, to: Address): boolean;
  broadcast(datagram: Uint8Array, from: Address, source: SocketOwner, port: number): void;
}

/** A socket on a simulated machine. */
export class SimulatedSocket implements Socket {
  readonly address: Address;
  readonly machine: SocketOwner;
  /** Where others reach it. It sends from the first one of the destination's family. */
  publicAddresses: readonly Address[];
  mayBroadcast = false;
  readonly #fabric: SocketFabric;
  #listener: SocketListener | undefined;
  #sendFailures: readonly { readonly code: string }[] = [];
  #bufferedBytes = 0;

  constructor(
    fabric: SocketFabric,
    machine: SocketOwner,
    address: Address,
    ips: readonly string[],
    listener: SocketListener,
  ) {
    this.address = address;
    this.machine = machine;
    this.publicAddresses = ips.map((host) => ({ host, port: address.port }));
    this.#fabric = fabric;
    this.#listener = listener;
  }

  send(datagram: Uint8Array, to: Address): void {
    if (!this.#listener) return;
    const from = this.#sourceFor(to);
    const code = this.#sendFailures[0]?.code ?? (to.port === 0 ? 'ERR_SOCKET_BAD_PORT' : undefined);
    if (!from || code !== undefined) this.raise(code ?? 'ENETUNREACH', `send to ${formatAddress(to)}`);
    else if (!this.#fabric.isBroadcast(from, to)) this.#fabric.send(datagram, from, this.machine, to);
    else if (this.mayBroadcast) this.#fabric.broadcast(datagram, from, this.machine, to.port);
    else this.raise('EACCES', `send to ${formatAddress(to)}`);
  }

  async close(): Promise<void> {
    if (this.#listener) this.#fabric.sockets.remove(this);
    this.#listener = undefined;
  }

  /** Makes sends fail until the returned function is called. */
  failSends(code: string): () => void {
    const failure = { code };
    this.#sendFailures = [failure, ...this.#sendFailures];
    return () => {
      this.#sendFailures = this.#sendFailures.filter((other) => other !== failure);
    };
  }

  /** Reports an error in a task of its own. */
  raise(code: string, action: string): void {
    this.machine.defer(() => this.#listener?.onError(Object.assign(new Error(`${action}: ${code}`), { code })));
  }

  /** Takes a datagram that has arrived, and owns its bytes from here on. */
  receive(bytes: Uint8Array, from: Address): void {
    const { clock, stats } = this.#fabric;
    const cost = bytes.length + BUFFER_OVERHEAD_BYTES;
    if (this.machine.suspendedUntilMs <= clock.nowMs) this.#deliver(bytes, from);
    else if (this.#bufferedBytes + cost > RECEIVE_BUFFER_BYTES) stats.queueDrops++;
    else {
      this.#bufferedBytes += cost;
      clock.scheduleOnWake(this.machine, () => {
        this.#bufferedBytes -= cost;
        this.#deliver(bytes, from);
      });
    }
  }

  #deliver(bytes: Uint8Array, from: Address): void {
    const { stats } = this.#fabric;
    if (!this.#listener) {
      stats.unreachable++;
      return;
    }
    stats.delivered++;
    stats.deliveredBytes += bytes.length;
    this.#listener.onDatagram(bytes, from);
    // A datagram is valid during the call only. Spoiling it exposes a listener that keeps a view.
    bytes.fill(0xdd);
  }

  #sourceFor(to: Address): Address | undefined {
    const ipv6 = isIpv6(to.host);
    for (const own of this.publicAddresses) if (isIpv6(own.host) === ipv6) return own;
    return undefined;
  }
}
