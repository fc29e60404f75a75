import { ProtocolError } from '../wire/reader.js';
import { Pool } from '../wire/route.js';
import type { MemoryAccount } from './memory-budget.js';

/** Counts the bytes that have arrived and are not yet handled, and grants the peer credit for more. */
export class ReceiveWindow {
  /** The peer should be sent a Credit frame. */
  creditDue = false;
  readonly #windowBytes: number;
  readonly #account: MemoryAccount;
  /** By pool. Those of the levels are added at their first use. */
  readonly #held: number[] = [0, 0, 0];
  readonly #freed: number[] = [0, 0];
  readonly #granted: number[];

  constructor(windowBytes: number, account: MemoryAccount) {
    this.#windowBytes = windowBytes;
    this.#account = account;
    this.#granted = [windowBytes, windowBytes];
  }

  get heldBytes(): number {
    return this.#held.reduce((sum, bytes) => sum + bytes);
  }

  /** A weak message that does not fit is refused. A `Critical` one has ignored its credit. */
  reserve(pool: Pool, cost: number): boolean {
    const held = (this.#held[pool] ?? 0) + cost;
    if (held > this.#windowBytes) {
      if (pool === Pool.Weak) return false;
      throw new ProtocolError('the receive window was overrun');
    }
    this.#held[pool] = held;
    this.#account.count(cost, 1);
    return true;
  }

  release(pool: Pool, cost: number): void {
    this.#held[pool] = (this.#held[pool] as number) - cost;
    this.#account.count(cost, -1);
    if (pool === Pool.Weak) return;
    const freed = (this.#freed[pool] ?? 0) + cost;
    this.#freed[pool] = freed;
    // At most a quarter goes unannounced, which leaves room for the largest message.
    if (freed + 0.75 * this.#windowBytes >= (this.#granted[pool] ?? this.#windowBytes)) this.creditDue = true;
  }

  /** The totals that the peer may have started, by pool. A level that has freed nothing has none. */
  takeCredit(): readonly (number | undefined)[] {
    this.creditDue = false;
    this.#freed.forEach((freed, pool) => {
      this.#granted[pool] = freed + this.#windowBytes;
    });
    return this.#granted;
  }
}
