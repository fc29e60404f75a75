import { DeadlineHeap, type Scheduled } from './deadline-heap.js';
import { IntrusiveList, type Linked } from './intrusive-list.js';

/** Items by deadline, where most have the same timeout. Those are in order as they come, and need no heap. */
export class DeadlineQueue<T extends Scheduled & Linked<T>> {
  readonly #inOrder: IntrusiveList<T> = new IntrusiveList();
  #others: DeadlineHeap<T> | undefined;

  get size(): number {
    return this.#inOrder.size + (this.#others?.items.length ?? 0);
  }

  get first(): T | undefined {
    const { first } = this.#inOrder;
    const other = this.#others?.first;
    return first === undefined || (other !== undefined && other.deadline <= first.deadline) ? other : first;
  }

  /** A copy. */
  get items(): T[] {
    const items: T[] = [];
    for (let item = this.#inOrder.first; item; item = item.after) items.push(item);
    return items.concat(this.#others?.items ?? []);
  }

  add(item: T): void {
    const inOrder = this.#inOrder;
    for (let { last } = inOrder; last && last.deadline > item.deadline; { last } = inOrder) {
      inOrder.remove(last);
      this.#others ??= new DeadlineHeap();
      this.#others.set(last, last.deadline);
    }
    inOrder.insert(item);
  }

  /** The item must be in the queue. */
  remove(item: T): void {
    if (item.heapIndex < 0) this.#inOrder.remove(item);
    else this.#others?.remove(item);
  }
}
