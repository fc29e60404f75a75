import { isLinked, MAX_UDP_PORT } from '../../common/address.js';
import type { Address } from '../../common/network.js';
import type { ConnectionSession } from '../../connection/connection.js';
import type { Outlet } from '../hub.js';

/** One client of a gateway. Its carriers do not go through the host's socket. */
export interface Link {
  /** An authenticated session is on it. It may be told again. */
  onAuthenticated(): void;
  /** The session at this address gets no answer. */
  onQuiet(address: Address): void;
  /** Its last session has `ended`, or else has moved elsewhere. */
  close(ended: boolean): void;
}

/**
 * A host's links. Each of their carriers has its client's IP address and a port above 65,535 that is used once. No UDP
 * header can hold such a port, so nobody can forge the address, and all tables by address keep the clients apart.
 */
export class Links {
  readonly #byPort: Map<number, { readonly link: Link; readonly outlet: Outlet }> = new Map();
  readonly #sessions: Map<Link, Set<ConnectionSession>> = new Map();
  readonly #linkOf: Map<ConnectionSession, Link> = new Map();
  #lastPort: number = MAX_UDP_PORT;

  /** Returns the address under which a carrier's datagrams go to the router. */
  add(link: Link, outlet: Outlet, ip: string): Address {
    this.#byPort.set(++this.#lastPort, { link, outlet });
    return Object.freeze({ host: ip, port: this.#lastPort });
  }

  remove({ port }: Address): void {
    this.#byPort.delete(port);
  }

  at({ port }: Address): Outlet | undefined {
    return this.#byPort.get(port)?.outlet;
  }

  of(session: ConnectionSession): Link | undefined {
    return this.#linkOf.get(session);
  }

  endSessions(link: Link, code: string, reason: string): void {
    for (const session of [...(this.#sessions.get(link) ?? [])]) session.onCarrierLost(code, reason);
  }

  /** The session is new, or has moved. */
  onAddress(session: ConnectionSession): void {
    const link = this.#byPort.get(session.address.port)?.link;
    // A carrier that closed during the move is no reason to close the one before it.
    if (link === this.of(session) || (link === undefined && isLinked(session.address))) return;
    this.#leave(session, false);
    if (link === undefined) return;
    this.#linkOf.set(session, link);
    this.#sessions.set(link, (this.#sessions.get(link) ?? new Set()).add(session));
    if (session.established) link.onAuthenticated();
  }

  onGone(session: ConnectionSession): void {
    this.#leave(session, true);
  }

  #leave(session: ConnectionSession, ended: boolean): void {
    const link = this.of(session);
    if (link === undefined) return;
    const sessions = this.#sessions.get(link) as Set<ConnectionSession>;
    this.#linkOf.delete(session);
    sessions.delete(session);
    if (sessions.size > 0) return;
    this.#sessions.delete(link);
    link.close(ended);
  }
}
