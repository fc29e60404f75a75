import type { Connection } from '../../connection/connection.js';

export type Player = string | number;

/** The options of {@link serveSeats}. */
export interface SeatOptions<Identity = unknown, Data = unknown> {
  /** The seats in a room, from 1 to 4,096. */
  readonly size: number;
  /** How long a seat is held after its connection closes, up to 2^31 − 1. With 0 it is freed at once. Default: 30,000. */
  readonly holdMs?: number | undefined;
  /**
   * Whose connection this is, or `undefined` if no player's, as for a console. It is asked at a login and in `join`.
   * Default: the identity, which must then be a string or a number.
   */
  readonly playerOf?: ((connection: Connection<Identity, Data>) => Player | undefined) | undefined;
  /** Past it, a `join` that needs a new room throws `server-full`. Range: 1 to 2^23. Default: 10,000. */
  readonly maxRooms?: number | undefined;
}

/** One player's place in one room. It outlasts connections. A move to another room makes a new one. */
export interface Seat<Identity = unknown, Data = unknown, SeatData = unknown, RoomData = unknown> {
  readonly player: Player;
  readonly room: SeatRoom<Identity, Data, SeatData, RoomData>;
  /** From 0 to `size` − 1. */
  readonly index: number;
  /** `undefined` while the seat is held, and after its `leave` event. */
  readonly connection: Connection<Identity, Data> | undefined;
  /** The application's own. */
  data: SeatData | undefined;
}

/** A room of seats. It exists while one of them is taken or held. */
export interface SeatRoom<Identity = unknown, Data = unknown, SeatData = unknown, RoomData = unknown> {
  /** No other room of this host has had it. */
  readonly id: number;
  /** A room with a name is private: only a `join` with that name enters it. */
  readonly name: string | undefined;
  /** The host's group of the room's live connections, for `host.broadcast`. */
  readonly group: string;
  /** Those taken or held, by rising `index`. A change makes a new array, so a loop over it may call `leave`. */
  readonly seats: readonly Seat<Identity, Data, SeatData, RoomData>[];
  /** While it is `true`, the room takes no new player. Its own can still come back. */
  locked: boolean;
  /** The application's own. */
  data: RoomData | undefined;
}

export interface SeatEvents<Identity = unknown, Data = unknown, SeatData = unknown, RoomData = unknown> {
  open: [room: SeatRoom<Identity, Data, SeatData, RoomData>];
  join: [seat: Seat<Identity, Data, SeatData, RoomData>];
  /** The seat has got a connection: its first, or a later login's. */
  connect: [seat: Seat<Identity, Data, SeatData, RoomData>, connection: Connection<Identity, Data>];
  /** The seat's connection has closed. Neither a takeover nor `leave()` raises it. */
  disconnect: [seat: Seat<Identity, Data, SeatData, RoomData>];
  /** The seat is freed. If its connection is still open, `seat.connection` has it until the listeners return. */
  leave: [seat: Seat<Identity, Data, SeatData, RoomData>];
  /** The room's last seat is freed. */
  close: [room: SeatRoom<Identity, Data, SeatData, RoomData>];
}

/** The rooms and seats of a host. */
export interface Seats<Identity = unknown, Data = unknown, SeatData = unknown, RoomData = unknown> {
  /** The set is live. */
  readonly rooms: ReadonlySet<SeatRoom<Identity, Data, SeatData, RoomData>>;
  /**
   * Returns the player's seat, unless `room` names another room. Else it takes the lowest free seat of that room, or
   * of the fullest unnamed one that is not locked, and opens a room if need be. A name has 1 to 256 characters.
   *
   * If it throws, nothing has changed: `room-full` for a full or locked room, `server-full` past `maxRooms`, `closed`
   * for a connection that is closing or closed, `permission-denied` for one without a player, `replaced` if a later
   * login has the seat, and `unavailable` after `stop()`.
   */
  join(
    connection: Connection<Identity, Data>,
    options?: { readonly room?: string | undefined },
  ): Seat<Identity, Data, SeatData, RoomData>;
  /** The seat that this very connection has. One that was replaced has none. */
  of(connection: Connection<Identity, Data>): Seat<Identity, Data, SeatData, RoomData> | undefined;
  /** The player's seat, held or not. */
  find(player: Player): Seat<Identity, Data, SeatData, RoomData> | undefined;
  /** Frees a seat at once, and leaves its connection open. Returns `false` if it was freed before. */
  leave(seat: Seat<Identity, Data, SeatData, RoomData>): boolean;
  /**
   * Events come once a change is complete. Those of a listener's own `join` or `leave` wait for the earlier ones.
   * The first ten failures of listeners are printed. Returns a function that removes the listener.
   */
  on<Name extends keyof SeatEvents>(
    name: Name,
    listener: (...values: SeatEvents<Identity, Data, SeatData, RoomData>[Name]) => unknown,
  ): () => void;
  /** Frees every seat, with its events, and seats nobody again. The host's close does the same. */
  stop(): void;
}
