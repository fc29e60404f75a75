import { LOGGED_TICKS } from './change-log.js';
import type { Ledger, SentUpdate } from './ledger.js';

/** Going back to a baseline for each entity takes time in proportion to the world. */
const MIN_GAP_MS = 2000;

/** The newest tick as of which a view is known to have the whole world, while its updates come from the `ChangeLog`. */
export class WholeTick {
  /** `undefined` while each entity has a baseline of its own. */
  tick: number | undefined = undefined;
  /** A pass that sent all that was due. It is whole once all updates up to its last are applied. */
  #candidate: { readonly tick: number; readonly lastNumber: number } | undefined;
  /** How many updates of each tick have yet to be applied. */
  readonly #missing: Map<number, number> = new Map();
  #appliedTick = 0;
  #leftAt: number = Number.NEGATIVE_INFINITY;

  onAllSent(tick: number, ledger: Ledger, now: number): void {
    if (now >= this.#leftAt + MIN_GAP_MS) this.#candidate ??= { tick, lastNumber: ledger.nextNumber - 1 };
  }

  /** Returns whether the view has just turned out to be whole. */
  enter(tick: number, ledger: Ledger): boolean {
    const candidate = this.#candidate;
    if (candidate === undefined) return false;
    if (ledger.oldestInFlight <= candidate.lastNumber) {
      // This pass will build on a later tick, and a view drops what is older than its baseline.
      if (this.#appliedTick > candidate.tick) this.cancel();
      return false;
    }
    this.#candidate = undefined;
    if (tick - candidate.tick < LOGGED_TICKS) this.tick = candidate.tick;
    return this.tick !== undefined;
  }

  leave(now: number): void {
    this.tick = this.#candidate = undefined;
    this.#missing.clear();
    this.#leftAt = now;
  }

  onDeltaSent(tick: number, updates: number): void {
    if (updates === 0) this.#advance(tick);
    else this.#missing.set(tick, updates);
  }

  onApplied({ tick }: SentUpdate): void {
    const missing = this.#missing.get(tick);
    this.#appliedTick = Math.max(this.#appliedTick, tick);
    if (missing === 1) this.#advance(tick);
    else if (missing !== undefined) this.#missing.set(tick, missing - 1);
  }

  /** What was sent no longer adds up to the whole world. */
  cancel(): void {
    this.#candidate = undefined;
  }

  #advance(tick: number): void {
    this.tick = tick;
    for (const earlier of this.#missing.keys()) if (earlier <= tick) this.#missing.delete(earlier);
  }
}
