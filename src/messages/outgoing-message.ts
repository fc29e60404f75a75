import type { RangeSet } from '../common/range-set.js';
import { MIN_MESSAGE_COST } from '../wire/constants.js';
import type { MessageHeader } from '../wire/frames.js';
import { Pool, type Route } from '../wire/route.js';

/** A body as it goes on the wire. */
export interface Payload {
  readonly bytes: Uint8Array;
  readonly compressed: boolean;
  /** Only one message will ever refer to the bytes, so they can be recycled after it. */
  readonly exclusive?: boolean;
}

/** Follows one message. It is called in the middle of packet handling, so it must not run user code. */
export interface Watcher {
  /** The message must not start yet, because it would only wait at the peer. Higher levels pass it. */
  isHeld?(): boolean;
  /** The message has its number. */
  onStarted?(message: OutgoingMessage): void;
  readonly onProgress?: ((confirmedBytes: number, totalBytes: number) => void) | undefined;
  onSettled(confirmed: boolean, message: OutgoingMessage): void;
}

/** What a message of this size counts as in windows and queues. */
export function costOf(size: number): number {
  return Math.max(size, MIN_MESSAGE_COST);
}

/** A message from the moment it is queued until it is confirmed or given up. */
export class OutgoingMessage implements MessageHeader {
  readonly route: Route;
  readonly size: number;
  readonly compressed: boolean;
  readonly queuedAt: number;
  /** Emptied once the message is settled. */
  body: Uint8Array;
  readonly exclusive: boolean;
  request = 0;
  watcher: Watcher | undefined = undefined;
  expiresAt: number | undefined = undefined;
  key: string | undefined = undefined;
  /** It shares its packet with no other message. */
  alone = false;
  /** That of its route, unless the peer knows no levels. Then it orders this side's queues only. */
  level: number;

  /** Its place in the order of its channel, and its neighbours while it waits there. */
  sequence = 0;
  before: OutgoingMessage | undefined = undefined;
  after: OutgoingMessage | undefined = undefined;

  /** 0 until the message starts to leave, so numbers on the wire have no gaps whatever the priorities. */
  number = 0;
  previous = 0;
  sentAt = 0;
  sentBytes = 0;
  /** What it still counts as among unsent bytes. */
  unsentBytes: number;
  fragmented = false;
  /** The bytes that the peer has, once it has some but not all. */
  confirmed: RangeSet | undefined = undefined;
  /** The losses since any of it was last confirmed. */
  losses: { count: number; readonly firstAt: number; lastAt: number } | undefined = undefined;
  settled = false;

  constructor(route: Route, payload: Payload, now: number) {
    this.route = route;
    this.level = route.level;
    this.body = payload.bytes;
    this.size = payload.bytes.length;
    this.compressed = payload.compressed;
    this.exclusive = payload.exclusive === true;
    this.queuedAt = now;
    this.unsentBytes = costOf(this.size);
  }

  /** It may be dropped while it is queued. */
  get perishable(): boolean {
    return this.route.pool === Pool.Weak || this.expiresAt !== undefined;
  }
}

/** One transmission of a range of a message. */
export interface Part {
  /** Of the message. */
  readonly number: number;
  start: number;
  readonly end: number;
  /** 1 for the first transmission. */
  readonly attempt: number;
  /** Another part is responsible for these bytes, so losing this one calls for nothing. */
  spare: boolean;
}
