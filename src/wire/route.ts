import { GUARANTEES, Guarantee } from '../common/guarantee.js';
import { ProtocolError, type Reader } from './reader.js';
import type { Writer } from './writer.js';

export const Kind = { Message: 0, Request: 1, Response: 2, Error: 3 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/** The type ids of the protocol's own messages, which are apart from the application's. */
export const SystemType = { Authenticate: 1, Echo: 2, Cancel: 3 } as const;

/**
 * A call that a handler makes is one level above that handler's own message, up to `DeepestCall`. The messages of open
 * streams are above all calls. Nothing waits for a handler behind a message of a lower level.
 */
export const Level = { Plain: 0, Nested: 1, DeepestCall: 7, Stream: 8 } as const;

/** Which budget a message draws on. Responses have their own, and so has each level, so that none can starve another. */
export const Pool = { Calls: 0, Responses: 1, Weak: 2 } as const;
export type Pool = number;

export const poolOf = (level: number): Pool => (level === Level.Plain ? Pool.Calls : Pool.Weak + level);

export const MAX_ALIAS = 1023;

/** The mode of a route. */
export function modeOf(kind: Kind, guarantee: Guarantee, ordered: boolean, system = false, level = 0): number {
  const strength = guarantee === Guarantee.Critical ? 2 : guarantee === Guarantee.None ? 0 : 1;
  return kind | (strength << 2) | (ordered ? 0x10 : 0) | (system ? 0x20 : 0) | (level << 6);
}

/**
 * All that messages of one type have in common. It is spelt out until the peer has it, then named by an alias, which
 * cuts up to seven bytes to one or two, and to none in a run of one type. Definitions travel with the messages, so
 * there is no table to agree on, no round trip to wait for and nothing extra to resend.
 */
export class Route {
  readonly mode: number;
  readonly channel: number;
  readonly typeId: number;
  /** 0 when the table of aliases was full. */
  readonly alias: number;
  readonly kind: Kind;
  readonly guarantee: Guarantee;
  readonly ordered: boolean;
  readonly system: boolean;
  readonly level: number;
  /** A response or an error: its frames name a request. */
  readonly answers: boolean;
  /** A request of the application's, which takes one of the peer's handlers. */
  readonly call: boolean;
  /**
   * Ordered and `Critical`: its frames name the previous such message of the channel. A counter for each channel would
   * need its own field, truncation and window. A link is a distance between message numbers, and is left out when that
   * is 1. Weak messages are not in the chain, so a lost one leaves no gap to wait for.
   */
  readonly linked: boolean;
  readonly pool: Pool;
  /** The peer has confirmed a message that spelt this route out. */
  known = false;

  constructor(mode: number, channel: number, typeId: number, alias: number) {
    this.mode = mode;
    this.channel = channel;
    this.typeId = typeId;
    this.alias = alias;
    this.kind = (mode & 3) as Kind;
    this.guarantee = GUARANTEES[(mode >> 2) & 3] as Guarantee;
    this.ordered = (mode & 0x10) !== 0;
    this.system = (mode & 0x20) !== 0;
    this.level = mode >> 6;
    this.answers = this.kind >= Kind.Response;
    this.call = this.kind === Kind.Request && !this.system;
    const critical = this.guarantee === Guarantee.Critical;
    this.linked = critical && this.ordered;
    this.pool = !critical ? Pool.Weak : this.answers || this.system ? Pool.Responses : poolOf(this.level);
  }
}

export function writeRoute(writer: Writer, route: Route): void {
  if (route.known && route.alias !== 0) {
    writer.varint(2 * route.alias);
    return;
  }
  writer.varint(2 * route.alias + 1).varint(route.mode);
  writer.u8(route.channel).varint(route.typeId);
}

/** Reads a route, and keeps a newly defined alias in `aliases`. */
export function readRoute(reader: Reader, aliases: (Route | undefined)[], withLevels = false): Route {
  const field = reader.varint();
  if (field > 2 * MAX_ALIAS + 1) throw new ProtocolError('a route alias is above 1023');
  const alias = field >> 1;
  const stored = aliases[alias];
  if ((field & 1) === 0) {
    if (stored === undefined) throw new ProtocolError('a route alias was never defined');
    return stored;
  }
  const mode = withLevels ? reader.varint() : reader.u8();
  const channel = reader.u8();
  const typeId = reader.varint();
  if ((mode >= 0x40 && !(withLevels && hasValidLevel(mode))) || (mode & 0x0c) === 0x0c)
    throw new ProtocolError('a route has an unknown mode');
  if (typeId > 0xffffffff) throw new ProtocolError('a type id is above 2^32 − 1');
  if (stored !== undefined) {
    if (stored.mode === mode && stored.channel === channel && stored.typeId === typeId) return stored;
    throw new ProtocolError('a route alias was given a second meaning');
  }
  const route = new Route(mode, channel, typeId, alias);
  if (route.system && (route.ordered || channel !== 0))
    throw new ProtocolError('a system route has an order or channel');
  if (alias !== 0) aliases[alias] = route;
  return route;
}

function hasValidLevel(mode: number): boolean {
  const level = Math.floor(mode / 0x40);
  const kindAndSystem = mode & 0x23;
  return kindAndSystem === Kind.Request
    ? level <= Level.DeepestCall
    : kindAndSystem === Kind.Message && level === Level.Stream;
}

/** The routes that one side has sent on, each under its alias. */
export class RouteTable {
  readonly #routes: Map<number, Route> = new Map();
  #last: Route | undefined;

  get(mode: number, channel: number, typeId: number): Route {
    const last = this.#last;
    const same = last !== undefined && last.typeId === typeId && last.mode === mode && last.channel === channel;
    return same ? last : this.#find(mode, channel, typeId);
  }

  #find(mode: number, channel: number, typeId: number): Route {
    const key = typeId * 0x40000 + channel * 0x400 + mode;
    let route = this.#routes.get(key);
    if (route === undefined) {
      route = new Route(mode, channel, typeId, this.#routes.size < MAX_ALIAS ? this.#routes.size + 1 : 0);
      if (route.alias !== 0) this.#routes.set(key, route);
    }
    this.#last = route;
    return route;
  }
}
