import { invalid } from '../../common/checks.js';
import type { BackPressure } from '../../transport/message-transport.js';
import type { Items } from '../stream-types.js';
import { ITEM_OVERHEAD_BYTES } from './wire.js';

/** Strings and bytes are iterable, but are meant as one item. */
export function checkItems(name: string, items: unknown): asserts items is Items<unknown> {
  const isObject = typeof items === 'object' && items !== null && !ArrayBuffer.isView(items);
  if (isObject && (Symbol.asyncIterator in items || Symbol.iterator in items)) return;
  throw invalid(name, 'an iterable or async iterable of items', items);
}

const waitersOf: WeakMap<Promise<void>, Set<() => void>> = new WeakMap();

/** Who waits for a drain. A promise cannot forget a listener, and a peer can wake and stop writers without end. */
function waitersFor(drain: Promise<void>): Set<() => void> {
  const known = waitersOf.get(drain);
  if (known !== undefined) return known;
  const waiters = new Set<() => void>();
  const wakeAll = (): void => {
    for (const wake of waiters) wake();
  };
  waitersOf.set(drain, waiters);
  // It rejects on a close, which stops the writers.
  drain.then(wakeAll, wakeAll);
  return waiters;
}

/** Pulls items from the application, no faster than the reader's credit and the send queue allow. */
export class StreamWriter {
  sent = 0;
  stopped = false;
  readonly #queue: BackPressure;
  #creditBytes: number;
  #wake: (() => void) | undefined;
  #release: (() => unknown) | undefined;

  constructor(queue: BackPressure, creditBytes: number) {
    this.#queue = queue;
    this.#creditBytes = creditBytes;
  }

  grant(bytes: number): void {
    this.#creditBytes += bytes;
    this.#wake?.();
  }

  stop(): void {
    this.stopped = true;
    this.#wake?.();
    // Not left to `run`: an iterator that waits for an event ends its wait only when it is told to return.
    this.#release?.();
  }

  /** Resolves when the items are over, or the writer has stopped and the iterator has cleaned up. `around` makes each pull. */
  async run(
    items: Items<unknown>,
    encode: (item: never) => Uint8Array,
    send: (item: Uint8Array) => void,
    around = <Result>(pull: () => Result): Result => pull(),
  ) {
    const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
    let released: Promise<unknown> | undefined;
    const release = (): Promise<unknown> => {
      released ??= Promise.resolve().then(() => iterator.return?.());
      return released;
    };
    this.#release = () => release().catch(() => {});
    try {
      for (;;) {
        while (this.#creditBytes <= 0 && !this.stopped) await this.#sleep();
        if (this.stopped) break;
        const { done, value } = await around(() => iterator.next());
        if (done || this.stopped) break;
        const item = encode(value as never);
        while (this.#queue.congested && !this.stopped) await this.#sleep(waitersFor(this.#queue.drain()));
        if (this.stopped) break;
        this.#creditBytes -= item.length + ITEM_OVERHEAD_BYTES;
        send(item);
        this.sent++;
      }
    } catch (error) {
      await this.#release();
      throw error;
    }
    this.#release = undefined;
    if (this.stopped) await release();
  }

  #sleep(among?: Set<() => void>): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        among?.delete(wake);
        resolve();
      };
      this.#wake = wake;
      among?.add(wake);
    });
  }
}
