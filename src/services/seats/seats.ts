import { atOnce } from '../../common/at-once.js';
import { checkInteger, checkKeys, checkType, invalid } from '../../common/checks.js';
import { Emitter, guard } from '../../common/emitter.js';
import { errorLog } from '../../common/error-log.js';
import { NetError } from '../../common/net-error.js';
import { MAX_TIMER_MS } from '../../common/network.js';
import { type CloseInfo, ConnectionState } from '../../common/state.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { Place, Rooms } from './rooms.js';
import type { Player, SeatEvents, SeatOptions, Seats } from './types.js';

const MAX_NAME_LENGTH = 256;
/** `reconnecting` gives up on this code, so two tabs do not take the seat in turns. */
const REPLACED = { code: 'replaced', reason: 'the player has logged in again' };

/** Counted for each host, so that two tables on one host share no group. */
const lastRoomIds: WeakMap<object, number> = new WeakMap();

/** Seats players in rooms of `size`. A seat is held after a disconnect, and its player's next login takes it over. */
export function serveSeats<Identity, Data, SeatData = unknown, RoomData = unknown>(
  host: Host<Identity, Data>,
  options: SeatOptions<Identity, Data>,
): Seats<Identity, Data, SeatData, RoomData> {
  if (typeof host?.join !== 'function') throw invalid('host', 'what listen() resolves to', host);
  checkKeys('options of serveSeats()', options, ['size', 'holdMs', 'playerOf', 'maxRooms']);
  return serve(host as Host, options as SeatOptions) as Seats<Identity, Data, SeatData, RoomData>;
}

function serve(host: Host, options: SeatOptions): Seats {
  const size = checkInteger('size', options.size, 1, 4096);
  const holdMs = checkInteger('holdMs', options.holdMs ?? 30_000, 0, MAX_TIMER_MS);
  const maxRooms = checkInteger('maxRooms', options.maxRooms ?? 10_000, 1, 2 ** 23);
  const { playerOf = identityOf } = options;
  checkType('playerOf', playerOf, 'function');

  const rooms = new Rooms(size, maxRooms, () => nextRoomId(host));
  const byPlayer = new Map<Player, Place>();
  const byConnection = new Map<Connection, Place>();
  /** Ends what a seat waits for: its connection's close, or the end of its hold. */
  const waits = new Map<Place, () => void>();
  const logins = new WeakMap<Connection, number>();
  let lastLogin = 0;
  let stopped = host.isClosed;

  // All that runs the application's code waits in `due` until a change is complete, so that code may make another.
  const events = new Emitter<SeatEvents>(['open', 'join', 'connect', 'disconnect', 'leave', 'close']);
  const print = errorLog("catch it in the seats' listener");
  const due: (() => void)[] = [];
  let telling = false;
  const raise = <Name extends keyof SeatEvents>(name: Name, ...values: SeatEvents[Name]): void => {
    due.push(() => events.emit(name, values, print));
  };
  const tell = (): void => {
    if (telling) return;
    telling = true;
    while (due.length > 0) for (const action of due.splice(0)) guard(action, print);
    telling = false;
  };

  const readPlayer = (connection: Connection): Player | undefined => {
    const player = atOnce('playerOf', playerOf(connection));
    if (player === undefined || isPlayer(player)) return player;
    throw invalid('the result of playerOf', 'a string, a number or undefined', player);
  };
  /** Higher for a later login. A `connection` listener that runs before ours may be the first to ask. */
  const loginOf = (connection: Connection): number => {
    if (!logins.has(connection)) logins.set(connection, ++lastLogin);
    return logins.get(connection) as number;
  };

  const release = (seat: Place): void => {
    waits.get(seat)?.();
    waits.delete(seat);
    if (seat.connection === undefined) return;
    byConnection.delete(seat.connection);
    host.leave(seat.connection, seat.room.group);
  };
  const free = (seat: Place): void => {
    release(seat);
    byPlayer.delete(seat.player);
    rooms.delete(seat);
    raise('leave', seat);
    due.push(() => {
      seat.connection = undefined;
    });
    if (seat.room.seats.length === 0) raise('close', seat.room);
  };
  const expire = (seat: Place): void => {
    free(seat);
    tell();
  };
  const onClose = (connection: Connection, { cause }: CloseInfo): void => {
    const seat = byConnection.get(connection);
    if (seat === undefined) return;
    release(seat);
    seat.connection = undefined;
    raise('disconnect', seat);
    // The host closes a connection that it replaces just before it announces the new one, which must find the seat.
    if (holdMs === 0 && cause !== 'replaced') free(seat);
    else {
      const cancel = host.network.setTimer(() => expire(seat), holdMs);
      waits.set(seat, cancel);
    }
    tell();
  };

  /** Gives a connection its player's seat `old`, or a new one if there is none or `name` is another room's. */
  const seatAt = (connection: Connection, player: Player, old: Place | undefined, name?: string): Place => {
    const kept = name === undefined || name === old?.room.name ? old : undefined;
    const rival = old?.connection === connection ? undefined : old?.connection;
    if (kept?.connection === connection) return kept;
    if (rival !== undefined && loginOf(rival) > loginOf(connection)) throw new NetError(REPLACED.code, REPLACED.reason);
    const room = kept?.room ?? rooms.choose(name, old);
    // The last step that can throw, and the first that changes anything.
    host.join(connection, room.group);

    if (rival !== undefined) due.push(() => rival.abort(REPLACED));
    if (kept !== undefined) release(kept);
    else if (old !== undefined) free(old);
    if (room.seats.length === 0) raise('open', room);
    const seat = kept ?? rooms.add(player, room);
    if (kept === undefined) raise('join', seat);
    seat.connection = connection;
    byPlayer.set(player, seat);
    byConnection.set(connection, seat);
    const stopListening = connection.on('close', (info) => onClose(connection, info));
    waits.set(seat, stopListening);
    raise('connect', seat, connection);
    tell();
    return seat;
  };
  const onLogin = (connection: Connection): void => {
    loginOf(connection);
    // An earlier listener may have turned it away.
    if (connection.state !== ConnectionState.Authenticated) return;
    const player = readPlayer(connection);
    const seat = player === undefined ? undefined : byPlayer.get(player);
    if (seat !== undefined) seatAt(connection, seat.player, seat);
  };
  const stop = (): void => {
    stopped = true;
    for (const remove of listeners) remove();
    for (const seat of byPlayer.values()) free(seat);
    tell();
  };

  for (const connection of host.connections) loginOf(connection);
  const listeners = [host.on('connection', onLogin), host.on('close', stop)];

  return {
    rooms: rooms.all,
    join(connection, joinOptions = {}) {
      const name = readName(joinOptions);
      if (stopped) throw new NetError('unavailable', 'the seats were stopped');
      if (connection?.state === ConnectionState.Closing || connection?.state === ConnectionState.Closed) {
        throw new NetError('closed', 'a connection that is closing or closed cannot take a seat');
      }
      if (!host.connections.has(connection)) throw invalid('connection', 'a connection of this host', connection);
      const player = byConnection.get(connection)?.player ?? readPlayer(connection);
      if (player === undefined) throw new NetError('permission-denied', 'only a player can take a seat');
      return seatAt(connection, player, byPlayer.get(player), name);
    },
    of: (connection) => byConnection.get(connection),
    find: (player) => byPlayer.get(player),
    leave(seat) {
      if (!(seat instanceof Place)) throw invalid('seat', 'a seat from join(), of() or find()', seat);
      if (byPlayer.get(seat.player) !== seat) return false;
      expire(seat);
      return true;
    },
    on: (name, listener) => events.on(name, listener),
    stop,
  };
}

function nextRoomId(host: Host): number {
  const id = (lastRoomIds.get(host) ?? 0) + 1;
  lastRoomIds.set(host, id);
  return id;
}

function isPlayer(value: unknown): value is Player {
  return typeof value === 'string' || Number.isFinite(value);
}

function identityOf({ identity }: Connection): Player {
  if (isPlayer(identity)) return identity;
  throw invalid(
    'the identity from authenticate',
    'a string or a number, unless serveSeats() is given playerOf',
    identity,
  );
}

function readName(options: { readonly room?: string | undefined }): string | undefined {
  checkKeys('options of seats.join()', options, ['room']);
  const { room } = options;
  if (room === undefined || (typeof room === 'string' && room !== '' && room.length <= MAX_NAME_LENGTH)) return room;
  throw invalid('room', `a string of 1 to ${MAX_NAME_LENGTH} characters, or undefined for any room`, room);
}
