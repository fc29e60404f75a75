import { formatAddress } from '../../common/address.js';
import type { Address } from '../../common/network.js';
import type { Connection, ConnectionSession } from '../../connection/connection.js';
import { Groups } from './groups.js';

/** A host's authenticated connections, until they are closed. */
export class Members {
  readonly connections: Set<Connection> = new Set();
  readonly groups: Groups = new Groups();
  readonly #sessions: Map<Connection, ConnectionSession> = new Map();
  readonly #byAddress: Map<string, ConnectionSession> = new Map();

  get size(): number {
    return this.connections.size;
  }

  get sessions(): Iterable<ConnectionSession> {
    return this.#sessions.values();
  }

  sessionOf(connection: Connection): ConnectionSession | undefined {
    return this.#sessions.get(connection);
  }

  at(address: Address): ConnectionSession | undefined {
    return this.#byAddress.get(formatAddress(address));
  }

  /**
   * The connection that a newcomer takes the place of. The address alone does not tell: a NAT may have moved its last
   * user to another port, which that one's next packet will show.
   */
  replacedBy(address: Address, publicKey: string): ConnectionSession | undefined {
    const session = this.at(address);
    return session?.remoteKey === publicKey ? session : undefined;
  }

  add(session: ConnectionSession): void {
    this.connections.add(session.connection);
    this.#sessions.set(session.connection, session);
    this.#byAddress.set(formatAddress(session.address), session);
  }

  move(session: ConnectionSession, from: Address): void {
    if (!this.connections.has(session.connection)) return;
    this.#leave(session, from);
    this.add(session);
  }

  delete(session: ConnectionSession): void {
    this.groups.leaveAll(session.connection);
    this.connections.delete(session.connection);
    this.#sessions.delete(session.connection);
    this.#leave(session, session.address);
  }

  #leave(session: ConnectionSession, address: Address): void {
    if (this.at(address) === session) this.#byAddress.delete(formatAddress(address));
  }
}
