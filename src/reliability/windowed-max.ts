/** The greatest of the values added in this span and in the one before. */
export class WindowedMax {
  #current = 0;
  #previous = 0;
  #spanEndsAt: number = Number.NEGATIVE_INFINITY;

  constructor(first: number) {
    this.#current = this.#previous = first;
  }

  get value(): number {
    return Math.max(this.#current, this.#previous);
  }

  add(value: number, spanMs: number, now: number): void {
    if (now >= this.#spanEndsAt) {
      this.#previous = this.#current;
      this.#current = value;
      this.#spanEndsAt = now + spanMs;
    } else if (value > this.#current) this.#current = value;
  }
}
