import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import type { Address } from '../common/network.js';

/** How long the page has for its first datagram. */
const WAIT_MS = 10_000;

/**
 * Firefox sends no WebRTC to loopback, so a page on this machine is given a port on each IPv4 interface instead.
 * Such a port drops what does not come from its own address, and so all that another machine sends. With the page's
 * first datagram, one of them is connected to the page and the others close.
 */
export class LoopbackRelay {
  readonly #sockets: Set<Socket> = new Set();
  #timer: NodeJS.Timeout | undefined;

  /** Resolves to the addresses that lead to `target`. It may never settle once the relay is closed. */
  async open(target: Address): Promise<Address[]> {
    this.#timer = setTimeout(() => this.close(), WAIT_MS).unref();
    const own = Object.values(networkInterfaces())
      .flatMap((list = []) => list)
      .filter(({ family, internal }) => family === 'IPv4' && !internal);
    const opened = await Promise.allSettled(own.map(({ address }) => this.#openOn(address, target)));
    return opened.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  }

  close(): void {
    this.#closeAllBut([]);
  }

  async #openOn(host: string, target: Address): Promise<Address> {
    // Not on loopback either: an answer to a check tells where that came from, and Firefox drops one that says loopback.
    const inner = await this.#bind(host);
    inner.connect(target.port, target.host);
    await once(inner, 'connect');
    const outer = await this.#bind(host);
    let pagePort: number | undefined;
    outer.on('message', (datagram, from) => {
      if (from.address !== host || from.port === 0) return;
      if (pagePort === undefined) {
        pagePort = from.port;
        this.#closeAllBut([inner, outer]);
        outer.once('connect', () => inner.on('message', (answer) => outer.send(answer)));
        outer.connect(pagePort, host);
      }
      if (from.port === pagePort) inner.send(datagram);
    });
    return { host, port: outer.address().port };
  }

  async #bind(address: string): Promise<Socket> {
    // To WebRTC, a send that fails is a lost datagram.
    const socket = createSocket('udp4').on('error', () => {});
    this.#sockets.add(socket);
    await once(socket.bind({ address, port: 0, exclusive: true }), 'listening');
    return socket;
  }

  #closeAllBut(kept: readonly Socket[]): void {
    clearTimeout(this.#timer);
    for (const socket of this.#sockets) {
      if (kept.includes(socket)) continue;
      this.#sockets.delete(socket);
      socket.close();
    }
  }
}
