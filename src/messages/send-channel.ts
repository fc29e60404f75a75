import type Denque from 'denque';
import { IntrusiveList } from '../common/intrusive-list.js';
import { Level, Pool } from '../wire/route.js';
import type { OutgoingMessage, Part } from './outgoing-message.js';

/**
 * How a channel competes for the link.
 *
 * All channels share the peer's window, but large messages leave an eighth of it to small ones. Weak one-way messages
 * do not wait for that window.
 */
export interface ChannelOptions {
  /**
   * An integer. Higher goes first, and lower priorities still get a sixteenth of the link between them.
   * Range: −1,000 to 1,000. Default: 0.
   */
  readonly priority?: number | undefined;
  /** Channels of one priority share the link in proportion to this. Range: 0.001 to 1,000. Default: 1. */
  readonly weight?: number | undefined;
}

export type Lane = IntrusiveList<OutgoingMessage>;

/** `Critical` one-way messages; `Critical` responses and system messages; weak ones; then calls and streams by level. */
export const LaneId = { Messages: 0, Responses: 1, Weak: 2, Levels: 3 } as const;

/** What waits to leave on one channel. Whatever can be held up for a reason of its own has a lane of its own. */
export class SendChannel {
  readonly id: number;
  readonly priority: number;
  readonly weight: number;
  /** By `LaneId`, each from its first use. */
  readonly lanes: (Lane | undefined)[] = [undefined, undefined, undefined, undefined];
  /** Made at the first loss. */
  resends: Denque<Part> | undefined = undefined;
  /** The message that has started to leave and has bytes left. */
  current: OutgoingMessage | undefined = undefined;
  /** How many messages the lanes hold. */
  queued = 0;
  /** The lane that was added to last. Mostly it is the only one in use. */
  lastLane: Lane | undefined = undefined;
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

  get empty(): boolean {
    return this.queued === 0 && this.current === undefined && !this.resends?.length;
  }

  laneOf({ route, level }: OutgoingMessage): Lane {
    let id: number = LaneId.Levels + level;
    if (!route.call && level === Level.Plain) {
      id = route.pool === Pool.Weak ? LaneId.Weak : route.pool === Pool.Calls ? LaneId.Messages : LaneId.Responses;
    }
    this.lanes[id] ??= new IntrusiveList();
    return this.lanes[id] as Lane;
  }
}
