import { isIpv6 } from '../common/address.js';
import type { Address, Socket } from '../common/network.js';
import { loopbackBytes, whileClosing } from './socket-limits.js';

/** A socket of each family on one port, which together stand for one that takes both. */
export class DgramPair implements Socket {
  readonly kind = 'dgram';
  readonly address: Address;
  readonly #ipv6: Socket;
  readonly #ipv4: Socket;
  #closed: Promise<void> | undefined;

  constructor(ipv6: Socket, ipv4: Socket) {
    this.address = ipv6.address;
    this.#ipv6 = ipv6;
    this.#ipv4 = ipv4;
  }

  send(datagram: Uint8Array, to: Address): void {
    (isIpv6(to.host) ? this.#ipv6 : this.#ipv4).send(datagram, to);
  }

  safeDatagramBytes(to: Address): number | undefined {
    return loopbackBytes(to);
  }

  close(): Promise<void> {
    this.#closed ??= whileClosing(this.address.port, this.#release());
    return this.#closed;
  }

  async #release(): Promise<void> {
    await Promise.all([this.#ipv6.close(), this.#ipv4.close()]);
  }
}
