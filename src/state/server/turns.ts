/** What the choice among waiting entities needs to know of each, by its index. */
export interface Waiting {
  readonly length: number;
  /** How many ticks it has waited, from 1. */
  readonly ages: Float64Array;
  /** Its age times its priority. */
  readonly scores: Float64Array;
  /** 1 if it waits because it has changed, and 0 if it is only new to the viewer. */
  readonly changed: Uint8Array;
}

const [CHANGED, NEW, OLDEST] = [0, 1, 2];
/**
 * Whose turn it is. What has changed stays fresh while a large world loads, the load goes on however much changes, and
 * no priority can starve an entity. A queue that is empty passes its turn on.
 */
const ROUND = [CHANGED, CHANGED, NEW, CHANGED, OLDEST, CHANGED, NEW, CHANGED];

/** Indexes by falling key. Building it takes linear time, and only the few that are sent are ever sorted. */
class MaxHeap {
  readonly #items: number[];
  readonly #keys: Float64Array;

  constructor(items: number[], keys: Float64Array) {
    this.#items = items;
    this.#keys = keys;
    for (let at = (items.length >> 1) - 1; at >= 0; at--) this.#sink(at);
  }

  pop(): number | undefined {
    const items = this.#items;
    const [top, last] = [items[0], items.pop()];
    if (items.length === 0) return top;
    items[0] = last as number;
    this.#sink(0);
    return top;
  }

  #sink(start: number): void {
    const items = this.#items;
    const item = items[start] as number;
    let at = start;
    for (let child = 2 * at + 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.#beats(items[child + 1] as number, items[child] as number)) child++;
      if (!this.#beats(items[child] as number, item)) break;
      items[at] = items[child] as number;
      at = child;
    }
    items[at] = item;
  }

  /** Neighbours go together, since their ids then take fewer bits. */
  #beats(a: number, b: number): boolean {
    return ((this.#keys[a] as number) - (this.#keys[b] as number) || b - a) > 0;
  }
}

/** Decides which entities go first when a pass cannot send all. */
export class Turns {
  /** It carries over, so that one that did not fit has the first turn of the next pass. */
  #turn = 0;

  /** Offers indexes to `take` until it refuses one. */
  choose({ length, ages, scores, changed }: Waiting, take: (index: number) => boolean): void {
    const all = Array.from({ length }, (_, index) => index);
    const among = (flag: number): MaxHeap =>
      new MaxHeap(
        all.filter((index) => changed[index] === flag),
        scores,
      );
    const heaps = [among(1), among(0), new MaxHeap(all, ages)];
    const taken = new Uint8Array(length);
    for (let left = length; left > 0; this.#turn = (this.#turn + 1) % ROUND.length) {
      const heap = heaps[ROUND[this.#turn] as number] as MaxHeap;
      let index = heap.pop();
      while (index !== undefined && taken[index] === 1) index = heap.pop();
      if (index === undefined) continue;
      if (!take(index)) return;
      taken[index] = 1;
      left--;
    }
  }
}
