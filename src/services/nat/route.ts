import type { CloseInfo } from '../../common/state.js';
import type { Connection } from '../../connection/connection.js';
import type { RelayedPeer } from '../relay/relayed-peer.js';
import type { Roster } from '../relay/roster.js';
import { DirectPeer } from './direct-peer.js';
import { Ask, CONSENT_TIMEOUT_MS, type Introduction } from './protocol.js';
import { type Punch, punch } from './punch.js';

const FELL_BACK = 'relayed';

/**
 * The way to one member of a mesh. A peer sends only once it knows the verdict, so the way that its first message
 * takes tells the verdict too, and no message has to wait for it.
 */
export class Route {
  state: 'waiting' | 'punching' | 'direct' | 'relayed' | 'silent' | 'gone' = 'waiting';
  direct: DirectPeer | undefined = undefined;
  readonly relayed: RelayedPeer;
  readonly #roster: Roster;
  readonly #plan: Punch;
  readonly #dial: AbortController = new AbortController();
  readonly #stopWaiting: () => void;

  constructor(relayed: RelayedPeer, roster: Roster, plan: Punch) {
    const { host, server } = plan;
    this.relayed = relayed;
    this.#roster = roster;
    this.#plan = { ...plan, signal: this.#dial.signal, prepare: (connection) => this.#prepare(connection) };
    // For a member that never asks, such as one that called `joinRelay`.
    this.#stopWaiting = host.network.setTimer(() => this.fallBack(), CONSENT_TIMEOUT_MS);
    if (host.publicKey > relayed.publicKey) return;
    server.request(Ask, { key: relayed.publicKey }).then(
      (introduction) => this.punch(introduction),
      () => this.fallBack(),
    );
  }

  /** Returns whether it has begun. There is one attempt for each member. */
  punch({ ticket, host, port }: Introduction): boolean {
    if (this.state !== 'waiting') return false;
    this.state = 'punching';
    this.#stopWaiting();
    punch({ ticket, host, port, key: this.relayed.publicKey }, this.#plan).then(
      () => this.#goDirect(),
      () => this.fallBack(),
    );
    return true;
  }

  /** Settles on the relay, and has the peer do the same. */
  fallBack(): void {
    if (this.state === 'relayed' || this.state === 'gone') return;
    this.#stop('relayed');
    this.direct?.connection.abort({ code: FELL_BACK, reason: 'the peer has fallen back to the relay' });
    // What the direct connection held may be lost, so the application sees the peer leave and come back.
    this.#roster.remove(this.relayed.id);
    this.relayed.fallBack();
    this.#roster.add(this.relayed);
  }

  async close(): Promise<void> {
    this.#stop('gone');
    const closed = this.direct?.connection.close();
    this.#roster.remove(this.relayed.id);
    await closed;
  }

  #stop(state: 'relayed' | 'gone'): void {
    this.state = state;
    this.#stopWaiting();
    this.#dial.abort();
  }

  #prepare(connection: Connection): void {
    this.#dial.signal.throwIfAborted();
    this.direct = new DirectPeer(this.relayed.id, connection, this.#roster, () => this.#goDirect());
    connection.on('close', (info) => this.#onClosed(info));
  }

  #goDirect(): void {
    if (this.state !== 'punching' || this.direct === undefined) return;
    this.state = 'direct';
    this.#roster.add(this.direct);
  }

  #onClosed({ code }: CloseInfo): void {
    if (this.state !== 'direct' && this.state !== 'punching') return;
    if (code !== 'closed') this.fallBack();
    else {
      // A plain close means that the peer is leaving.
      this.state = 'silent';
      this.#roster.remove(this.relayed.id);
    }
  }
}
