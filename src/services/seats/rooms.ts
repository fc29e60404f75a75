import { checkType } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Player, Seat, SeatRoom } from './types.js';

/** The inside of a {@link Seat}. */
export class Place implements Seat {
  readonly player: Player;
  readonly room: Room;
  readonly index: number;
  connection: Connection | undefined = undefined;
  data: unknown = undefined;

  constructor(player: Player, room: Room, index: number) {
    this.player = player;
    this.room = room;
    this.index = index;
  }
}

/** The inside of a {@link SeatRoom}. */
export class Room implements SeatRoom {
  readonly id: number;
  readonly name: string | undefined;
  readonly group: string;
  seats: readonly Place[] = [];
  data: unknown = undefined;
  readonly #onLock: (room: Room) => void;
  #locked = false;

  constructor(id: number, name: string | undefined, onLock: (room: Room) => void) {
    this.id = id;
    this.name = name;
    this.group = `leviathan.room.${id}`;
    this.#onLock = onLock;
  }

  get locked(): boolean {
    return this.#locked;
  }

  set locked(locked: boolean) {
    checkType('locked', locked, 'boolean');
    this.#locked = locked;
    this.#onLock(this);
  }
}

/** Chooses rooms and seats. It knows nothing of connections, and runs none of the application's code. */
export class Rooms {
  readonly all: Set<Room> = new Set();
  readonly #named: Map<string, Room> = new Map();
  /** The rooms that an unnamed join may enter, by how many seats they have taken. */
  readonly #vacant: Set<Room>[];
  readonly #size: number;
  readonly #maxRooms: number;
  readonly #nextId: () => number;

  constructor(size: number, maxRooms: number, nextId: () => number) {
    this.#vacant = Array.from({ length: size }, () => new Set());
    this.#size = size;
    this.#maxRooms = maxRooms;
    this.#nextId = nextId;
  }

  /** The room for a player who is about to give up `from`, if any. A new one is not listed until `add`. */
  choose(name: string | undefined, from: Place | undefined): Room {
    const [room] = name === undefined ? (this.#vacant.findLast(({ size }) => size > 0) ?? []) : [this.#named.get(name)];
    if (room === undefined) {
      const closing = from?.room.seats.length === 1 ? 1 : 0;
      if (this.all.size - closing < this.#maxRooms) return new Room(this.#nextId(), name, this.#file);
      throw new NetError('server-full', `the server is at its maxRooms, ${this.#maxRooms}: try again later`);
    }
    if (room.locked) throw new NetError('room-full', 'the room is locked: try another');
    if (room.seats.length < this.#size) return room;
    throw new NetError('room-full', `the room has its ${this.#size} players: try another`);
  }

  add(player: Player, room: Room): Place {
    const gap = room.seats.findIndex(({ index }, position) => index !== position);
    const seat = new Place(player, room, gap < 0 ? room.seats.length : gap);
    this.all.add(room);
    if (room.name !== undefined) this.#named.set(room.name, room);
    this.#setSeats(room, [...room.seats.slice(0, seat.index), seat, ...room.seats.slice(seat.index)]);
    return seat;
  }

  delete(seat: Place): void {
    const { room } = seat;
    const rest = room.seats.filter((other) => other !== seat);
    this.#setSeats(room, rest);
    if (rest.length > 0) return;
    this.all.delete(room);
    if (room.name !== undefined) this.#named.delete(room.name);
  }

  #setSeats(room: Room, seats: readonly Place[]): void {
    this.#vacant[room.seats.length]?.delete(room);
    // Frozen, since `add` relies on the order and the application might sort it.
    room.seats = Object.freeze(seats);
    this.#file(room);
  }

  readonly #file = (room: Room): void => {
    const peers = this.#vacant[room.seats.length];
    if (room.name === undefined && !room.locked && room.seats.length > 0) peers?.add(room);
    else peers?.delete(room);
  };
}
