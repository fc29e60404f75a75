import { ProtocolError } from '../wire/reader.js';
import { Pool } from '../wire/route.js';
import type { MemoryAccount } from './memory-budget.js';

// What `#counts` holds for each pool.
const HELD = 0;
const FREED = 1;
/** `FREED` as of the last Credit frame. */
const ANNOUNCED = 2;
const FIELDS = 3;

/** Counts the bytes that have arrived and are not yet handled, and grants the peer credit for more. */
export class ReceiveWindow {
  /** The peer should be sent a Credit frame. */
  creditDue = false;
  heldBytes = 0;
  readonly #windowBytes: number;
  readonly #account: MemoryAccount;
  /** The pools of the levels are added at their first use. */
  readonly #counts: number[] = [0, 0, 0, 0, 0, 0, 0, 0, 0];

  constructor(windowBytes: number, account: MemoryAccount) {
    this.#windowBytes = windowBytes;
    this.#account = account;
  }

  /** A weak message that does not fit is refused. A `Critical` one has ignored its credit. */
  reserve(pool: Pool, cost: number): boolean {
    while (this.#counts.length <= pool * FIELDS) this.#counts.push(0, 0, 0);
    if (this.#get(pool, HELD) + cost > this.#windowBytes) {
      if (pool === Pool.Weak) return false;
      throw new ProtocolError('the receive window was overrun');
    }
    this.#add(pool, HELD, cost);
    this.heldBytes += cost;
    this.#account.count(cost, 1);
    return true;
  }

  release(pool: Pool, cost: number): void {
    this.#add(pool, HELD, -cost);
    this.heldBytes -= cost;
    this.#account.count(cost, -1);
    if (pool === Pool.Weak) return;
    // At most a quarter goes unannounced, which leaves room for the largest message.
    if (this.#add(pool, FREED, cost) - this.#get(pool, ANNOUNCED) >= this.#windowBytes / 4) this.creditDue = true;
  }

  /** The totals that the peer may have started, by pool. A level that has freed nothing has none. */
  takeCredit(): (number | undefined)[] {
    this.creditDue = false;
    return Array.from({ length: this.#counts.length / FIELDS }, (_, pool) => {
      const freed = this.#get(pool, FREED);
      this.#counts[pool * FIELDS + ANNOUNCED] = freed;
      return freed === 0 && pool >= Pool.Weak ? undefined : freed + this.#windowBytes;
    });
  }

  #get(pool: Pool, field: number): number {
    return this.#counts[pool * FIELDS + field] as number;
  }

  #add(pool: Pool, field: number, amount: number): number {
    const sum = this.#get(pool, field) + amount;
    this.#counts[pool * FIELDS + field] = sum;
    return sum;
  }
}
