import { formatAddress, isIpv6, sameAddress } from '../common/address.js';
import { invalid } from '../common/checks.js';
import { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import { parseEndpoint } from './endpoint.js';
import type { SimulatedSocket } from './simulated-socket.js';

const FIRST_EPHEMERAL_PORT = 32768;
const EPHEMERAL_PORTS = 32768;

/** Which socket is at which address. One bound to a wildcard is entered under each address that it covers. */
export class SocketTable {
  readonly #byPort = new Map<number, Map<string, SimulatedSocket>>();
  // One counter for all machines, so that a picked port is nearly always enough to tell a socket by.
  #portsPicked = 0;

  at({ host, port }: Address): SimulatedSocket | undefined {
    return this.#byPort.get(port)?.get(host);
  }

  isFree(ips: readonly string[], port: number): boolean {
    return !ips.some((host) => this.at({ host, port }));
  }

  /** A port that is free on all of `ips`, or `undefined` if there is none. */
  pickPort(ips: readonly string[]): number | undefined {
    for (let tries = 0; tries < EPHEMERAL_PORTS; tries++) {
      const port = FIRST_EPHEMERAL_PORT + (this.#portsPicked++ % EPHEMERAL_PORTS);
      if (this.isFree(ips, port)) return port;
    }
    return undefined;
  }

  add(socket: SimulatedSocket): void {
    for (const { host, port } of socket.publicAddresses) {
      this.#byPort.set(port, (this.#byPort.get(port) ?? new Map<string, SimulatedSocket>()).set(host, socket));
    }
  }

  remove(socket: SimulatedSocket): void {
    for (const { host, port } of socket.publicAddresses) {
      const sockets = this.#byPort.get(port);
      sockets?.delete(host);
      if (sockets?.size === 0) this.#byPort.delete(port);
    }
  }

  /** The one socket that a user means by an address, which may be the wildcard that it is bound to. */
  find(name: string, address: string | Address): SimulatedSocket {
    const { host, port } = parseEndpoint(name, address);
    if (port === undefined) throw invalid(name, 'an address with a port', address);
    const found = host === undefined ? this.#boundTo(port) : [this.at({ host, port })];
    const socket = found.length === 1 ? found[0] : found.find((candidate) => candidate?.address === address);
    if (socket) return socket;
    const text = typeof address === 'string' ? address : formatAddress(address);
    const why = found.length > 1 ? 'could be several sockets: give the IP address of one' : 'is no open socket';
    throw new NetError('invalid-argument', `${name} ${text} ${why}`);
  }

  /** Puts the socket at `to` in place of its address of that family. */
  move(oldAddress: string | Address, to: Address): void {
    const socket = this.find('oldAddress', oldAddress);
    const { host } = parseEndpoint('oldAddress', oldAddress);
    const old = socket.publicAddresses.find(
      (own) => isIpv6(own.host) === isIpv6(to.host) && own.host === (host ?? own.host),
    );
    if (!old) throw invalid('newAddress', 'of the same family as oldAddress', formatAddress(to));
    if (this.at(to) && !sameAddress(old, to)) {
      throw new NetError('address-in-use', `newAddress ${formatAddress(to)} already belongs to a socket`);
    }
    this.remove(socket);
    socket.publicAddresses = [to, ...socket.publicAddresses.filter((own) => own !== old)];
    this.add(socket);
  }

  // A socket that has moved is entered under another port than its own, so all are searched.
  #boundTo(port: number): SimulatedSocket[] {
    const all = [...this.#byPort.values()].flatMap((sockets) => [...sockets.values()]);
    return [...new Set(all.filter((socket) => socket.address.port === port))];
  }
}
