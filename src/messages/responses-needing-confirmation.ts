import { Guarantee } from '../common/guarantee.js';
import { NumberTable } from '../common/number-table.js';
import { Kind } from '../wire/route.js';
import type { OutgoingMessage, Part } from './outgoing-message.js';

/** A read-only table of messages by their message numbers. Look-up takes constant time. */
export interface MessageTable<Entry> extends Iterable<Entry> {
  readonly size: number;
  has(messageNumber: number): boolean;
  get(messageNumber: number): Entry | undefined;
}

/** A response or one-way message that waits for its ack. */
export interface UnconfirmedMessage {
  readonly messageNumber: number;
  /** For a response, the number of the request that it answers. */
  readonly requestNumber: number | undefined;
  readonly guarantee: Guarantee;
  readonly channel: number;
  readonly bytes: number;
}

/**
 * Every message from its first transmission until it is confirmed or given up. Packets and resends name messages by
 * number, and look them up here: one that is missing needs nothing more.
 */
export class ResponsesNeedingConfirmation {
  readonly #messages: NumberTable<OutgoingMessage> = new NumberTable();
  #shown = 0;

  get(number: number): OutgoingMessage | undefined {
    return this.#messages.get(number);
  }

  /** The message of a part, if the peer may still lack those bytes. */
  needing({ number, start, end }: Part): OutgoingMessage | undefined {
    const message = this.#messages.get(number);
    return message?.confirmed?.covers(start, end) ? undefined : message;
  }

  /** A copy, oldest first. */
  values(): OutgoingMessage[] {
    return this.#messages.values();
  }

  add(message: OutgoingMessage): void {
    this.#messages.add(message);
    if (isShown(message)) this.#shown++;
  }

  remove(message: OutgoingMessage): void {
    this.#messages.delete(message.number);
    if (isShown(message)) this.#shown--;
  }

  view(): MessageTable<UnconfirmedMessage> {
    const get = (number: number): OutgoingMessage | undefined => {
      const message = this.get(number);
      return message && isShown(message) ? message : undefined;
    };
    return tableOf({ get }, { size: () => this.#shown, all: () => this.values().filter(isShown) }, describe);
  }
}

/** Requests show among the pending ones, and nobody waits for an untracked `None` message. */
function isShown({ route, watcher }: OutgoingMessage): boolean {
  return !route.system && route.kind !== Kind.Request && (route.guarantee !== Guarantee.None || watcher !== undefined);
}

function describe({ number, request, route, size }: OutgoingMessage): UnconfirmedMessage {
  const { guarantee, channel, answers } = route;
  return { messageNumber: number, requestNumber: answers ? request : undefined, guarantee, channel, bytes: size };
}

/** A live view that hands out descriptions, never the items themselves. */
export function tableOf<Item, Entry>(
  byNumber: { get(number: number): Item | undefined },
  items: { size(): number; all(): Iterable<Item> },
  describeItem: (item: Item) => Entry,
): MessageTable<Entry> {
  return Object.freeze({
    get size() {
      return items.size();
    },
    has: (number: number) => byNumber.get(number) !== undefined,
    get: (number: number) => (byNumber.get(number) ? describeItem(byNumber.get(number) as Item) : undefined),
    [Symbol.iterator]: () => Array.from(items.all(), describeItem)[Symbol.iterator](),
  });
}
