import { checkKeys } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import { isPublicKey } from '../../security/keys.js';
import type { Room } from './peer.js';
import {
  Credit,
  checkRoom,
  Down,
  FOREVER,
  isWellFormed,
  Join,
  Joined,
  Leave,
  Left,
  MAX_PEERS,
  type Member,
  Veto,
} from './protocol.js';
import { RelayedPeer } from './relayed-peer.js';
import { Roster } from './roster.js';

const LEAVE_TIMEOUT_MS = 5000;
const inRoom = new WeakSet<object>();

export interface RelayListener {
  onJoin(peer: RelayedPeer): void;
  onLeave(peer: RelayedPeer): void;
  /** Comes just before each frame of a member. */
  onHeard?(peer: RelayedPeer): void;
  onEnd?(): void;
}

/** Joins a room of the relay at the other end of `connection`. All that its peers send goes through the server. */
export function joinRelay<Identity, Data>(
  connection: Connection<Identity, Data>,
  options: { readonly room?: string | undefined } = {},
): Room {
  checkKeys('options of joinRelay()', options, ['room']);
  const roster = new Roster();
  const client = new RelayClient(connection, options.room ?? '', roster, {
    onJoin: (peer) => roster.add(peer),
    onLeave: (peer) => roster.remove(peer.id),
  });
  return roster.room(client.joined, () => client.leave());
}

/** A client's side of the relay protocol. */
export class RelayClient {
  readonly joined: Promise<number>;
  readonly #connection: Connection;
  readonly #roster: Roster;
  readonly #listener: RelayListener;
  readonly #members: Map<number, RelayedPeer> = new Map();
  /** The latest to leave. A last message that waited for another on its channel can come after the notice. */
  readonly #departed: Map<number, RelayedPeer> = new Map();
  readonly #cleanUps: (() => unknown)[];
  #leaving: Promise<void> | undefined;

  constructor(connection: Connection, room: string, roster: Roster, listener: RelayListener) {
    checkRoom(room);
    if (inRoom.has(connection)) throw new NetError('invalid-argument', 'this connection is in a room: leave it first');
    this.#connection = connection;
    this.#roster = roster;
    this.#listener = listener;
    const veto = (): NetError => new NetError('permission-denied', 'the relay refused this request');
    this.#cleanUps = [
      connection.handle(Joined, (member) => this.#add(member) ?? {}),
      connection.handle(Left, ({ id }) => this.#remove(id) ?? {}),
      connection.handle(Credit, ({ peer, releasedBytes }) => this.#members.get(peer)?.outbox.onCredit(releasedBytes)),
      connection.handle(Veto, ({ peer, call }) => this.#members.get(peer)?.settle(call, veto())),
      connection.handle(Down, (frame) => {
        if (!isWellFormed(frame)) return undefined;
        if (frame.member) this.#add(frame.member as Member);
        const member = this.#members.get(frame.peer);
        if (member !== undefined) listener.onHeard?.(member);
        return (member ?? this.#departed.get(frame.peer))?.receive(frame);
      }),
      connection.on('close', () => this.#end(new NetError('closed', 'the connection to the relay has closed'))),
      () => inRoom.delete(connection),
    ];
    inRoom.add(connection);
    this.joined = connection.request(Join, { room }).then(({ id }) => id);
    this.joined.catch((error: NetError) => {
      // The server may have given the seat all the same.
      if (error.code === 'timeout' && this.#cleanUps.length > 0) void this.#giveUpSeat();
      this.#end(error);
    });
  }

  leave(): Promise<void> {
    this.#leaving ??= this.#leave();
    return this.#leaving;
  }

  async #leave(): Promise<void> {
    await this.#briefly(Promise.all([...this.#members.values()].map(({ outbox }) => outbox.delivered())));
    if (this.#cleanUps.length > 0) await this.#briefly(this.#giveUpSeat());
    this.#end(new NetError('closed', 'this client has left the room'));
  }

  /** A timeout would cancel the request, and the others would go on sending to a client that no longer listens. */
  #giveUpSeat(): Promise<unknown> {
    return this.#connection.request(Leave, {}, FOREVER).catch(() => {});
  }

  #briefly(work: Promise<unknown>): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.#connection.network.setTimer(resolve, LEAVE_TIMEOUT_MS);
      void work.then(cancel).then(resolve);
    });
  }

  #add(member: Member): void {
    const { id, key } = member;
    if (this.#members.has(id) || this.#departed.has(id) || this.#members.size >= MAX_PEERS) return;
    if (!isPublicKey(key)) return;
    const peer = new RelayedPeer(this.#connection, member, this.#roster);
    this.#members.set(id, peer);
    this.#listener.onJoin(peer);
  }

  #remove(id: number): void {
    const peer = this.#members.get(id);
    if (peer === undefined) return;
    this.#members.delete(id);
    this.#departed.set(id, peer);
    if (this.#departed.size > MAX_PEERS) this.#departed.delete(this.#departed.keys().next().value as number);
    peer.end();
    this.#listener.onLeave(peer);
  }

  #end(error: NetError): void {
    if (this.#cleanUps.length === 0) return;
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#listener.onEnd?.();
    this.#roster.end(error);
    for (const id of [...this.#members.keys()]) this.#remove(id);
  }
}
