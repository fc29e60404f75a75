/** It remembers from this many to twice as many. */
const GENERATION = 4096;

/** When entities were removed, so that a late record does not bring one back. */
export class Removals {
  #recent: Map<number, number> = new Map();
  #older: Map<number, number> = new Map();
  #forgottenTick = 0;

  add(id: number, tick: number): void {
    this.#recent.set(id, Math.max(tick, this.lastTickOf(id)));
    if (this.#recent.size < GENERATION) return;
    for (const forgotten of this.#older.values()) this.#forgottenTick = Math.max(this.#forgottenTick, forgotten);
    this.#older = this.#recent;
    this.#recent = new Map();
  }

  /** The entity was not removed after this tick. */
  lastTickOf(id: number): number {
    return Math.max(this.#recent.get(id) ?? this.#older.get(id) ?? 0, this.#forgottenTick);
  }
}
