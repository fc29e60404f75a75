import type { InboxSink, IncomingMessage } from '../messages/inbox.js';
import type { MemoryAccount } from '../messages/memory-budget.js';
import type { OutgoingMessage } from '../messages/outgoing-message.js';
import type { SendQueue } from '../messages/send-queue.js';
import type { Parameters } from '../wire/control.js';
import type { Route } from '../wire/route.js';

export type BackPressure = Pick<SendQueue, 'congested' | 'drain'>;

/** All that the layer above sees of a transport. Each message reports its fate to its own `watcher`. */
export interface MessageTransport {
  readonly peer: Pick<Parameters, 'maxMessageBytes' | 'maxRunningHandlers'>;
  /** Whether routes may have a level. */
  readonly hasLevels: boolean;
  /** The peer is out of handlers, and lets messages from this level up pass. `Infinity` while it is not. */
  readonly peerPassingLevel: number;
  /** The peer is not taking its responses, so its requests should wait. */
  readonly responsesBackedUp: boolean;
  /** Whole `Critical` one-way messages, which the peer takes for delivered, have not yet been released. */
  readonly owesMessages: boolean;
  /** Of the messages at `Level.Stream`. */
  readonly streamQueue: BackPressure;
  /** Counts against the host's budget what is held after `release`. */
  readonly account: Pick<MemoryAccount, 'count' | 'admitsDecoded' | 'countDecoded'>;

  deliverTo(sink: InboxSink): void;
  /** Gives back the credit of a message that was delivered. */
  release(message: IncomingMessage): void;
  /** The counterpart of `peerPassingLevel`. */
  setPassingLevel(level: number): void;

  routeOf(mode: number, channel: number, typeId: number): Route;
  /** Queues a message, or throws `queue-full` and changes nothing. */
  offer(message: OutgoingMessage): void;
  /** Queues a message whatever the limit. */
  add(message: OutgoingMessage): void;
  /** Sends no more of a message: it is known to have arrived, or is given up. A `Critical` one that has started must arrive. */
  settle(message: OutgoingMessage, confirmed: boolean): void;
  /** Sends the peer a Cancel for a message that has started. */
  cancel(message: OutgoingMessage): void;
}
