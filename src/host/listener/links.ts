import type { Address } from '../../common/network.js';
import type { ConnectionSession } from '../../connection/connection.js';
import type { Outlet } from '../hub.js';

const MAX_UDP_PORT = 65535;

/** A way to one client that does not go through the host's socket. */
export interface Link extends Outlet {
  onAuthenticated(): void;
  /** Its last session is gone. */
  close(): void;
}

export const isLinked = ({ port }: Address): boolean => port > MAX_UDP_PORT;

/**
 * A host's links. Each has its client's IP address and a port above 65,535 that is used once. No UDP header can
 * hold such a port, so nobody can forge the address, and all tables by address keep the clients apart.
 */
export class Links {
  readonly #byPort: Map<number, { link: Link; sessions: Set<ConnectionSession> }> = new Map();
  #lastPort: number = MAX_UDP_PORT;

  /** Returns the address under which the link's datagrams go to the router. */
  add(link: Link, ip: string): Address {
    this.#byPort.set(++this.#lastPort, { link, sessions: new Set() });
    return Object.freeze({ host: ip, port: this.#lastPort });
  }

  at({ port }: Address): Link | undefined {
    return this.#byPort.get(port)?.link;
  }

  /** Forgets a link, and ends the sessions that began on it. */
  remove({ port }: Address, code: string, reason: string): void {
    const sessions = this.#byPort.get(port)?.sessions ?? [];
    this.#byPort.delete(port);
    for (const session of [...sessions]) session.onCarrierLost(code, reason);
  }

  onOpened(session: ConnectionSession): void {
    this.#byPort.get(session.firstAddress.port)?.sessions.add(session);
  }

  onGone(session: ConnectionSession): void {
    const entry = this.#byPort.get(session.firstAddress.port);
    if (entry?.sessions.delete(session) && entry.sessions.size === 0) entry.link.close();
  }
}
