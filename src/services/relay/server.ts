import { atOnce } from '../../common/at-once.js';
import { checkInteger, checkKeys, checkType } from '../../common/checks.js';
import { isThenable } from '../../common/emitter.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { Link, type Seat, tell } from './link.js';
import {
  CRITICAL,
  checkRoom,
  type Frame,
  isAnswer,
  isWellFormed,
  Join,
  Kind,
  Leave,
  MAX_PEERS,
  Up,
  Veto,
} from './protocol.js';

/** The options of `serveRelay`. A hook refuses with any result but `true`. */
export interface RelayOptions<Identity = unknown, Data = unknown> {
  /** Decides who may join which room. A thrown `NetError` is the refusal. Default: anyone may join any. */
  readonly admit?:
    | ((connection: Connection<Identity, Data>, room: string) => boolean | PromiseLike<boolean>)
    | undefined;
  /** Decides at once on each message and request. `typeId` is the `id` of its type. Default: all pass. */
  readonly allow?:
    | ((
        from: Connection<Identity, Data>,
        to: Connection<Identity, Data>,
        message: { readonly typeId: number; readonly body: Uint8Array },
      ) => boolean)
    | undefined;
  /** The size of a room, from 2 to 256. Default: 16. */
  readonly maxPeers?: number | undefined;
  /** What the server holds of one client's `Critical` messages for another, and again of weak ones. Default: 256 KiB. */
  readonly windowBytes?: number | undefined;
}

/** A running relay. */
export interface Relay {
  /** A snapshot. `dropped` counts frames for a peer that has left, weak ones without room, and malformed ones. */
  readonly stats: { readonly forwarded: number; readonly vetoed: number; readonly dropped: number };
}

/** Lets the clients of a host join rooms and send to each other, until the host closes. */
export function serveRelay<Identity, Data>(
  host: Host<Identity, Data>,
  options: RelayOptions<Identity, Data> = {},
): Relay {
  checkKeys('options of serveRelay()', options, ['admit', 'allow', 'maxPeers', 'windowBytes']);
  const { admit = () => true, allow = () => true } = options as RelayOptions;
  checkType('admit', admit, 'function');
  checkType('allow', allow, 'function');
  const maxPeers = checkInteger('maxPeers', options.maxPeers ?? 16, 2, MAX_PEERS);
  const windowBytes = checkInteger('windowBytes', options.windowBytes ?? 256 * 1024, 16 * 1024, 2 ** 22);
  const stats = { forwarded: 0, vetoed: 0, dropped: 0 };
  const seats = new Map<Connection, Seat & { readonly stopWatching: () => void }>();
  const rooms = new Map<string, Set<Seat>>();
  /** The latest Join of each client, until it leaves. */
  const joining = new WeakMap<Connection, object>();
  let lastId = 0;

  // A seat has at most `maxPeers` links towards it, so joining again and again wins a flooder no more memory.
  const linkUp = (seat: Seat): void => {
    const room = rooms.get(seat.room);
    for (const other of room?.has(seat) ? room : []) {
      if (other === seat || seat.met.has(other) || Math.max(seat.inbound, other.inbound) >= maxPeers) continue;
      new Link(seat, other, () => linkUp(other));
      new Link(other, seat, () => linkUp(seat));
    }
  };
  const unlink = (a: Seat, b: Seat): void => {
    a.links.get(b.member.id)?.close();
    b.links.get(a.member.id)?.close();
  };
  const leave = (connection: Connection): void => {
    const seat = seats.get(connection);
    if (seat === undefined) return;
    seats.delete(connection);
    seat.stopWatching();
    rooms.get(seat.room)?.delete(seat);
    if (rooms.get(seat.room)?.size === 0) rooms.delete(seat.room);
    for (const { to } of [...seat.links.values()]) unlink(seat, to);
  };
  const pass = (seat: Seat, link: Link, frame: Frame): void => {
    const { kind, typeId, body, peer, call } = frame;
    // Answers pass the veto and the message rates unasked, so there must be no more of them than requests.
    if (isAnswer(frame) && link.answersOwed === 0) {
      stats.dropped++;
      link.release(frame);
      return;
    }
    let allowed = isAnswer(frame) || ((kind === Kind.Cancel || kind === Kind.FallBack) && body.length === 0);
    try {
      allowed ||= atOnce('allow', allow(seat.connection, link.to.connection, { typeId, body })) === true;
    } finally {
      if (!allowed) {
        stats.vetoed++;
        link.release(frame);
        if (kind === Kind.Request) tell(seat, Veto, { peer, call });
      }
    }
    if (!allowed) return;
    stats.forwarded++;
    if (isAnswer(frame)) link.answersOwed--;
    const back = kind === Kind.Request ? link.to.links.get(seat.member.id) : undefined;
    if (back !== undefined) back.answersOwed++;
    // A Critical frame arrives, or the two see each other leave. Neither loses its connection.
    link.forward(frame).catch(() => (frame.guarantee === CRITICAL ? unlink(seat, link.to) : stats.dropped++));
  };

  host.handle(Join, async (request, { connection }) => {
    const room = checkRoom(request.room);
    joining.set(connection, request);
    const verdict = admit(connection, room);
    if ((isThenable(verdict) ? await verdict : verdict) !== true) {
      throw new NetError('permission-denied', 'the relay refused this room');
    }
    if (joining.get(connection) !== request) throw new NetError('closed', 'this client has left the room');
    if (connection.state !== 'Authenticated') throw new NetError('closed', 'the connection is closing');
    if (seats.has(connection)) throw new NetError('invalid-argument', 'this connection is in a room: leave it first');
    const members = rooms.get(room) ?? new Set();
    if (members.size >= maxPeers) throw new NetError('server-full', `the room has its ${maxPeers} peers: try another`);
    lastId = (lastId % (2 ** 32 - 1)) + 1;
    const member = { id: lastId, key: connection.remoteKey, windowBytes };
    const stopWatching = connection.on('close', () => leave(connection));
    const seat = { connection, member, room, links: new Map(), met: new WeakSet<Seat>(), inbound: 0, stopWatching };
    seats.set(connection, seat);
    rooms.set(room, members.add(seat));
    linkUp(seat);
    return { id: member.id };
  });
  // Answered last, so that nothing of this room reaches the client in its next one.
  host.handle(Leave, async (_, { connection }) => {
    const seat = seats.get(connection);
    joining.delete(connection);
    leave(connection);
    if (seat?.inbound) await new Promise<void>((resolve) => Object.assign(seat, { onIdle: resolve }));
    return {};
  });
  host.handle(Up, (frame, { connection }) => {
    const seat = seats.get(connection);
    const link = seat?.links.get(frame.peer);
    if (seat === undefined || link === undefined || !isWellFormed(frame)) stats.dropped++;
    else if (link.fits(frame)) pass(seat, link, frame);
    else if (frame.guarantee !== CRITICAL) stats.dropped++;
    else connection.abort({ code: 'protocol-violation', reason: 'the client sent beyond its relay window' });
  });
  return {
    get stats() {
      return { ...stats };
    },
  };
}
