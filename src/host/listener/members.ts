import { formatAddress } from '../../common/address.js';
import type { Address } from '../../common/network.js';
import type { Connection } from '../../connection/connection.js';
import type { Session } from '../../connection/session.js';
import { Groups } from './groups.js';

/** A host's authenticated connections, until they are closed. */
export class Members {
  readonly connections: Set<Connection> = new Set();
  readonly groups: Groups = new Groups();
  readonly #sessions: Map<Connection, Session> = new Map();
  readonly #byAddress: Map<string, Session> = new Map();

  get size(): number {
    return this.connections.size;
  }

  get sessions(): Iterable<Session> {
    return this.#sessions.values();
  }

  sessionOf(connection: Connection): Session | undefined {
    return this.#sessions.get(connection);
  }

  at(address: Address): Session | undefined {
    return this.#byAddress.get(formatAddress(address));
  }

  add(session: Session): void {
    this.connections.add(session.connection);
    this.#sessions.set(session.connection, session);
    this.#byAddress.set(formatAddress(session.transport.path.address), session);
  }

  move(session: Session, from: Address): void {
    if (!this.connections.has(session.connection)) return;
    this.#leave(session, from);
    this.add(session);
  }

  delete(session: Session): void {
    this.groups.leaveAll(session.connection);
    this.connections.delete(session.connection);
    this.#sessions.delete(session.connection);
    this.#leave(session, session.transport.path.address);
  }

  #leave(session: Session, address: Address): void {
    if (this.at(address) === session) this.#byAddress.delete(formatAddress(address));
  }
}
