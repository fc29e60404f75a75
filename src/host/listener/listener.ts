import { isLinked } from '../../common/address.js';
import type { Address } from '../../common/network.js';
import type { Turns } from '../../common/task.js';
import type { ConnectionSession } from '../../connection/connection.js';
import type { Hub, Listening, Outlet } from '../hub.js';
import type { HostConfig } from '../read-options.js';
import { Acceptor } from './acceptor.js';
import { HostAdmission } from './admission.js';
import { Links } from './links.js';
import { Members } from './members.js';
import { ReceiveShares } from './receive-shares.js';

/** Makes a hub accept connections. */
export function listenOn(hub: Hub): Listener {
  const members = new Members();
  const admission = new HostAdmission(hub.config, members, (error) => hub.report(error));
  const acceptor = new Acceptor({ host: hub, config: hub.config, ids: hub.router, dials: hub.dialler, admission });
  const listener = new Listener(hub.config, hub.loop, members, admission, acceptor);
  hub.listener = listener;
  return listener;
}

/** What a host has beyond a client's socket: it accepts connections, and keeps them as its members. */
export class Listener implements Listening {
  /** Handshakes that ended in a connection. */
  opened = 0;
  readonly members: Members;
  readonly admission: HostAdmission;
  readonly acceptor: Acceptor;
  readonly links: Links = new Links();
  readonly #loop: Turns;
  readonly #shares: ReceiveShares | undefined;
  #failed = 0;

  constructor(config: HostConfig, loop: Turns, members: Members, admission: HostAdmission, acceptor: Acceptor) {
    this.members = members;
    this.admission = admission;
    this.acceptor = acceptor;
    this.#loop = loop;
    if (Number.isFinite(config.limits.hostReceiveBytesPerSecond)) this.#shares = new ReceiveShares(config, members);
  }

  get full(): boolean {
    return this.admission.full;
  }

  /** Refusals sent, and handshakes that failed after the key agreement. */
  get failed(): number {
    return this.#failed + this.acceptor.refused;
  }

  sessionAt(address: Address): ConnectionSession | undefined {
    return this.members.at(address);
  }

  outletTo(address: Address, socket: Outlet | undefined): Outlet | undefined {
    return isLinked(address) ? this.links.at(address) : socket;
  }

  onOpened(session: ConnectionSession): void {
    this.links.onAddress(session);
  }

  onAuthenticated(session: ConnectionSession): void {
    const reason = 'the peer has connected anew';
    this.members.replacedBy(session.address, session.remoteKey)?.abort({ cause: 'replaced', code: 'replaced', reason });
    if (session.stopped) return;
    this.members.add(session);
    this.opened++;
    session.authentication.endLogin();
    this.links.of(session)?.onAuthenticated();
    this.acceptor.onAuthenticated(session);
    if (this.#shares !== undefined) this.#loop.wake(this.#shares);
  }

  onMoved(session: ConnectionSession, from: Address): void {
    this.members.move(session, from);
    this.links.onAddress(session);
  }

  onQuiet(session: ConnectionSession): void {
    this.links.of(session)?.onQuiet(session.address);
  }

  onClosed(session: ConnectionSession): void {
    if (!session.established) this.#failed++;
    this.members.delete(session);
    if (this.#shares !== undefined) this.#loop.wake(this.#shares);
  }

  onGone(session: ConnectionSession): void {
    this.acceptor.onGone(session);
    this.links.onGone(session);
  }

  close(): void {
    this.admission.closed = true;
    this.acceptor.dropAll();
  }
}
