import { DeadlineHeap, type Scheduled } from '../../common/deadline-heap.js';
import type { Network } from '../../common/network.js';

const MAX_HELD_BYTES = 64 * 2 ** 20;
/** About what holding a datagram takes besides its bytes. */
const OVERHEAD_BYTES = 512;

interface Held extends Scheduled {
  readonly order: number;
  readonly callback: () => void;
}

/** Holds datagrams until they are due. A timer for each would not keep their order, so there is one for all. */
export class DelayLine {
  readonly #network: Network;
  readonly #heap: DeadlineHeap<Held> = new DeadlineHeap((a, b) => a.order < b.order);
  #heldBytes = 0;
  #order = 0;
  #cancel: (() => void) | undefined;

  constructor(network: Network) {
    this.#network = network;
  }

  /** Returns `false`, and never calls `release`, if there is no room. */
  hold(bytes: number, atMs: number, release: () => void): boolean {
    const cost = bytes + OVERHEAD_BYTES;
    if (this.#heldBytes + cost > MAX_HELD_BYTES) return false;
    this.#heldBytes += cost;
    const callback = (): void => {
      this.#heldBytes -= cost;
      release();
    };
    const task = { deadline: atMs, order: this.#order++, heapIndex: -1, callback };
    this.#heap.set(task, atMs);
    if (this.#heap.first === task) this.#releaseDue();
    return true;
  }

  close(): void {
    this.#cancel?.();
  }

  #releaseDue(): void {
    this.#cancel?.();
    const nowMs = this.#network.now();
    let task = this.#heap.first;
    for (; task !== undefined && task.deadline <= nowMs; task = this.#heap.first) {
      this.#heap.remove(task);
      task.callback();
    }
    this.#cancel = task && this.#network.setTimer(() => this.#releaseDue(), Math.max(task.deadline - nowMs, 0.001));
  }
}
