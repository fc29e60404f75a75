import { formatAddress, isIpv6, isLoopback, sameAddress } from '../../common/address.js';
import type { Address, Network, Socket } from '../../common/network.js';
import { Link } from '../../simulator/link.js';
import type { LinkConditions } from '../../simulator/link-conditions.js';
import { emptyStats } from '../../simulator/network-stats.js';
import { SeededRandom } from '../../simulator/seeded-random.js';
import { DelayLine } from './delay-line.js';

export interface RelayOptions {
  readonly network: Network;
  readonly target: Address;
  readonly conditions: Required<LinkConditions>;
  readonly seed: number;
  readonly maxClients: number;
  readonly idleMs: number;
  readonly onClient: (address: string, change: 'joined' | 'left') => void;
}

interface Client {
  readonly up: Link;
  /** The server tells clients apart by this socket's port. `undefined` if none could be opened. */
  readonly socket: Promise<Socket | undefined>;
  activeMs: number;
}

/** Relays datagrams between clients and one server, with a link of its own for each client and direction. */
export class Relay {
  readonly stats = { ...emptyStats(), clients: 0, overLimit: 0, socketErrors: 0 };
  readonly #options: RelayOptions;
  readonly #clients: Map<string, Client> = new Map();
  readonly #line: DelayLine;
  readonly #onError = (): void => void this.stats.socketErrors++;
  #socket: Socket | undefined;
  #cancelSweep: (() => void) | undefined;

  constructor(options: RelayOptions) {
    this.#options = options;
    this.#line = new DelayLine(options.network);
  }

  async listen(local: Address): Promise<Address> {
    this.#socket = await this.#options.network.bind(local, {
      onDatagram: (datagram, from) => this.#fromClient(datagram, from),
      onError: this.#onError,
    });
    this.#sweep();
    return this.#socket.address;
  }

  async close(): Promise<void> {
    this.#cancelSweep?.();
    await this.#socket?.close();
    await Promise.all([...this.#clients.values()].map(async ({ socket }) => (await socket)?.close()));
    this.#line.close();
  }

  #fromClient(datagram: Uint8Array, from: Address): void {
    const { network, target } = this.#options;
    const client = this.#clients.get(formatAddress(from)) ?? this.#admit(from);
    if (client === undefined) {
      this.stats.overLimit++;
      return;
    }
    client.activeMs = network.now();
    this.#carry(client.up, datagram, (bytes) => void client.socket.then((socket) => socket?.send(bytes, target)));
  }

  #admit(address: Address): Client | undefined {
    const { network, target, conditions, seed, maxClients, onClient } = this.#options;
    if (this.#clients.size >= maxClients) return undefined;
    const name = formatAddress(address);
    const stream = 2 * this.stats.clients++;
    const link = (offset: number): Link => new Link(conditions, new SeededRandom(seed, stream + offset), this.stats);
    const down = link(1);
    const onDatagram = (datagram: Uint8Array, from: Address): void => {
      if (sameAddress(from, target)) this.#carry(down, datagram, (bytes) => this.#socket?.send(bytes, address));
    };
    const [loopback, any] = isIpv6(target.host) ? ['::1', '::'] : ['127.0.0.1', '0.0.0.0'];
    const socket = network
      .bind({ host: isLoopback(target.host) ? loopback : any, port: 0 }, { onDatagram, onError: this.#onError })
      .catch(() => {
        this.#onError();
        this.#clients.delete(name);
        return undefined;
      });
    const client = { up: link(0), socket, activeMs: 0 };
    this.#clients.set(name, client);
    onClient(name, 'joined');
    return client;
  }

  #carry(link: Link, datagram: Uint8Array, send: (bytes: Uint8Array) => void): void {
    this.stats.sent++;
    this.stats.sentBytes += datagram.length;
    link.transmit(new Uint8Array(datagram), this.#options.network.now(), (bytes, atMs) => {
      const held = this.#line.hold(bytes.length, atMs, () => {
        this.stats.delivered++;
        this.stats.deliveredBytes += bytes.length;
        send(bytes);
      });
      if (!held) this.stats.overLimit++;
    });
  }

  #sweep(): void {
    const { network, idleMs, onClient } = this.#options;
    for (const [name, client] of this.#clients) {
      if (network.now() - client.activeMs < idleMs) continue;
      this.#clients.delete(name);
      void client.socket.then((socket) => socket?.close());
      onClient(name, 'left');
    }
    this.#cancelSweep = network.setTimer(() => this.#sweep(), idleMs / 4);
  }
}
