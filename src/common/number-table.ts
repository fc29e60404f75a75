const MIN_SLOTS = 4;
/** An empty table of more slots than this gives them back. */
const MAX_IDLE_SLOTS = 1024;

/**
 * Items by their number, for numbers that mostly come and go in sequence. A `Map` under such turnover leaves a
 * chain of old tables behind it, through which V8 carries every short-lived item into the old generation.
 */
export class NumberTable<Item extends { readonly number: number }> {
  size = 0;
  /** Each item is in the slot that its number's low bits name, or failing that in `#displaced`. */
  #slots: (Item | undefined)[] = [];
  #displaced: Map<number, Item> | undefined;

  get(number: number): Item | undefined {
    if (this.size === 0) return undefined;
    const item = this.#slots[number & (this.#slots.length - 1)];
    return item?.number === number ? item : this.#displaced?.get(number);
  }

  /** The number must not be in the table. */
  add(item: Item): void {
    if (2 * this.size >= this.#slots.length) this.#resize(Math.max(2 * this.#slots.length, MIN_SLOTS));
    this.size++;
    this.#place(item);
  }

  delete(number: number): void {
    if (this.size === 0) return;
    const slot = number & (this.#slots.length - 1);
    if (this.#slots[slot]?.number === number) this.#slots[slot] = undefined;
    else if (!this.#displaced?.delete(number)) return;
    if (--this.size === 0 && this.#slots.length > MAX_IDLE_SLOTS) this.#slots = [];
  }

  /** In the order of their numbers. */
  values(): Item[] {
    return this.#items().sort((a, b) => a.number - b.number);
  }

  #items(): Item[] {
    return [...this.#slots.filter((item) => item !== undefined), ...(this.#displaced?.values() ?? [])];
  }

  #place(item: Item): void {
    const slot = item.number & (this.#slots.length - 1);
    const older = this.#slots[slot];
    this.#slots[slot] = item;
    if (older === undefined) return;
    this.#displaced ??= new Map();
    this.#displaced.set(older.number, older);
  }

  #resize(slots: number): void {
    const items = this.#items();
    this.#slots = Array<Item | undefined>(slots).fill(undefined);
    this.#displaced = undefined;
    for (const item of items) this.#place(item);
  }
}
