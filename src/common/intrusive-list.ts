export interface Linked<T> {
  before: T | undefined;
  after: T | undefined;
}

/** A queue threaded through its items, so that one can be taken from the middle at no cost. */
export class IntrusiveList<T extends Linked<T>> {
  size = 0;
  first: T | undefined = undefined;
  last: T | undefined = undefined;

  /** Adds an item at the end, or in front of `next`. */
  insert(item: T, next?: T): void {
    this.size++;
    this.#join(next === undefined ? this.last : next.before, item);
    this.#join(item, next);
  }

  remove(item: T): void {
    this.size--;
    this.#join(item.before, item.after);
    item.before = undefined;
    item.after = undefined;
  }

  shift(): T | undefined {
    const { first } = this;
    if (first !== undefined) this.remove(first);
    return first;
  }

  takeAll(): T[] {
    return Array.from({ length: this.size }, () => this.shift() as T);
  }

  #join(before: T | undefined, after: T | undefined): void {
    if (before === undefined) this.first = after;
    else before.after = after;
    if (after === undefined) this.last = before;
    else after.before = before;
  }
}
