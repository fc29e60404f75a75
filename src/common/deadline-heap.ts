/** An item remembers its place, so that moving or removing it needs no search. */
export interface Scheduled {
  deadline: number;
  /** −1 while outside a heap. */
  heapIndex: number;
}

/** A binary heap with the earliest deadline on top. */
export class DeadlineHeap<T extends Scheduled> {
  readonly #items: T[] = [];
  /** A copy of each item's deadline, so that a comparison reads no object that may have left the cache. */
  readonly #deadlines: number[] = [];
  readonly #winsTie: ((a: T, b: T) => boolean) | undefined;

  /** Without `winsTie`, equal deadlines come out in any order. */
  constructor(winsTie?: (a: T, b: T) => boolean) {
    this.#winsTie = winsTie;
  }

  get items(): readonly T[] {
    return this.#items;
  }

  get first(): T | undefined {
    return this.#items[0];
  }

  /** Adds the item, or moves it if it is there. */
  set(item: T, deadline: number): void {
    item.deadline = deadline;
    this.#settle(item.heapIndex < 0 ? this.#items.length : item.heapIndex, item);
  }

  remove(item: T): void {
    const index = item.heapIndex;
    if (index < 0) return;
    item.heapIndex = -1;
    const last = this.#items.pop() as T;
    this.#deadlines.pop();
    if (last !== item) this.#settle(index, last);
  }

  #settle(start: number, item: T): void {
    const { deadline } = item;
    const { length } = this.#items;
    let index = start;
    this.#put(index, item, deadline);
    for (let parent = (index - 1) >> 1; index > 0 && this.#precedes(index, parent); parent = (index - 1) >> 1) {
      index = this.#swap(index, parent);
    }
    for (let child = 2 * index + 1; child < length; child = 2 * index + 1) {
      if (child + 1 < length && this.#precedes(child + 1, child)) child++;
      if (!this.#precedes(child, index)) break;
      index = this.#swap(index, child);
    }
  }

  #precedes(a: number, b: number): boolean {
    const first = this.#deadlines[a] as number;
    const second = this.#deadlines[b] as number;
    return first < second || (first === second && this.#winsTie?.(this.#items[a] as T, this.#items[b] as T) === true);
  }

  #swap(from: number, to: number): number {
    const item = this.#items[from] as T;
    const deadline = this.#deadlines[from] as number;
    this.#put(from, this.#items[to] as T, this.#deadlines[to] as number);
    this.#put(to, item, deadline);
    return to;
  }

  #put(index: number, item: T, deadline: number): void {
    this.#items[index] = item;
    this.#deadlines[index] = deadline;
    item.heapIndex = index;
  }
}
