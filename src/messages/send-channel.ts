import Denque from 'denque';
import { IntrusiveList } from '../common/intrusive-list.js';
import { Pool } from '../wire/route.js';
import type { OutgoingMessage, Part } from './outgoing-message.js';

/** How a channel competes for the link. */
export interface ChannelOptions {
  /** Higher goes first. Lower priorities still get a sixteenth of the link between them. Default: 0. */
  readonly priority?: number | undefined;
  /** Channels of one priority share the link in proportion to this. Default: 1. */
  readonly weight?: number | undefined;
}

export type Lane = IntrusiveList<OutgoingMessage>;

/**
 * What waits to leave on one channel. Messages leave in the order sent, but each kind has its own lane, so that
 * responses and calls back can pass requests that the peer has no room for. Without that, calling back deadlocks.
 */
export class SendChannel {
  readonly id: number;
  readonly priority: number;
  readonly weight: number;
  /** `Critical` one-way messages. */
  readonly messages: Lane = new IntrusiveList();
  readonly calls: Lane = new IntrusiveList();
  readonly callbacks: Lane = new IntrusiveList();
  /** `Critical` responses and system messages. */
  readonly responses: Lane = new IntrusiveList();
  readonly weak: Lane = new IntrusiveList();
  readonly resends: Denque<Part> = new Denque();
  /** The message that has started to leave and has bytes left. */
  current: OutgoingMessage | undefined = undefined;
  /** How many messages the lanes hold. */
  queued = 0;
  /** The lane that was added to last. Mostly it is the only one in use. */
  lastLane: Lane = this.messages;
  lastLinked = 0;
  /** The sequence of the newest ordered message that has started. */
  newestOrdered = 0;

  // The scheduler's notes.
  active = false;
  /** Bytes sent, divided by weight. */
  service = 0;
  servedTurn = 0;

  constructor(id: number, { priority = 0, weight = 1 }: ChannelOptions) {
    this.id = id;
    this.priority = priority;
    this.weight = weight;
  }

  get lanes(): Lane[] {
    return [this.messages, this.calls, this.callbacks, this.responses, this.weak];
  }

  get empty(): boolean {
    return this.queued === 0 && this.current === undefined && this.resends.isEmpty();
  }

  laneOf({ route, callback }: OutgoingMessage): Lane {
    if (route.call) return callback ? this.callbacks : this.calls;
    return route.pool === Pool.Weak ? this.weak : route.pool === Pool.Calls ? this.messages : this.responses;
  }
}
