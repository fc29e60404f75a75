import Denque from 'denque';
import type { MemoryAccount } from '../../messages/memory-budget.js';
import { ProtocolError } from '../../wire/reader.js';
import { ITEM_OVERHEAD_BYTES, STREAM_WINDOW_BYTES } from './wire.js';

export interface ReaderOwner {
  readonly account: Pick<MemoryAccount, 'count'>;
  grant(bytes: number): void;
  /** The application has left its loop, or an item did not decode. */
  onLeft(): void;
  /** Asked at each read, since a listener would keep a stream that is over and never read. */
  readonly cancelled: (() => Error | undefined) | undefined;
}

const DONE = Object.freeze({ done: true, value: undefined } as const);

/** The items that arrive on a stream. They wait encoded, and reading them is what gives the writer credit. */
export class StreamReader {
  received = 0;
  readonly #decode: (item: Uint8Array) => unknown;
  readonly #owner: ReaderOwner;
  readonly #items: Denque<Uint8Array> = new Denque();
  readonly #waiting: (() => void)[] = [];
  #creditBytes = STREAM_WINDOW_BYTES;
  #readBytes = 0;
  #end: { error?: unknown } | undefined;

  /** All that the application sees. */
  readonly iterator: AsyncIterableIterator<unknown> = {
    next: () => this.#next(),
    return: async () => this.#leave(),
    [Symbol.asyncIterator]: () => this.iterator,
  };

  constructor(decode: (item: Uint8Array) => unknown, owner: ReaderOwner) {
    this.#decode = decode;
    this.#owner = owner;
  }

  push(item: Uint8Array): void {
    if (this.#creditBytes <= 0) throw new ProtocolError('a stream item came without credit');
    this.#creditBytes -= item.length + ITEM_OVERHEAD_BYTES;
    this.received++;
    if (this.#end !== undefined) return;
    this.#items.push(item);
    this.#owner.account.count(item.length, 1);
    this.#waiting.shift()?.();
  }

  /** Nothing more comes. What has arrived is still read, and then the error is thrown, if there is one. */
  end(outcome: { error?: unknown } = {}): void {
    this.#end ??= outcome;
    for (const wake of this.#waiting.splice(0)) wake();
  }

  /** Ends at once, without what is unread. */
  drop(outcome: { error?: unknown } = {}): void {
    // Without its last items, a stream must not seem complete.
    if (!this.#items.isEmpty()) this.#end = outcome;
    for (let item = this.#items.shift(); item; item = this.#items.shift()) this.#owner.account.count(item.length, -1);
    this.end(outcome);
  }

  async #next(): Promise<IteratorResult<unknown>> {
    while (this.#items.isEmpty() && this.#end === undefined) await new Promise<void>((r) => this.#waiting.push(r));
    const error = this.#owner.cancelled?.();
    if (error !== undefined) this.drop({ error });
    const item = this.#items.shift();
    if (item === undefined) {
      const outcome = this.#end ?? {};
      this.#end = {};
      if ('error' in outcome) throw outcome.error;
      return DONE;
    }
    this.#owner.account.count(item.length, -1);
    this.#readBytes += item.length + ITEM_OVERHEAD_BYTES;
    if (this.#readBytes >= STREAM_WINDOW_BYTES / 2 && this.#end === undefined) {
      this.#creditBytes += this.#readBytes;
      this.#owner.grant(this.#readBytes);
      this.#readBytes = 0;
    }
    try {
      return { done: false, value: this.#decode(item) };
    } catch (error) {
      this.#leave();
      throw error;
    }
  }

  #leave(): typeof DONE {
    const wasOpen = this.#end === undefined;
    this.#end = {};
    this.drop();
    if (wasOpen) this.#owner.onLeft();
    return DONE;
  }
}
