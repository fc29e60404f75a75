/** About what the objects around one message take, as measured on the heap. */
const MESSAGE_OVERHEAD_BYTES = 256;
/** Decoded sizes are estimates, which can be half of the truth. */
const DECODED_HEAP_SHARE = 1 / 3;
/** A smaller value is never refused for the large ones of others. */
const LARGE_DECODED_BYTES = 1024 * 1024;

/** The memory that all connections of a host hold in messages. */
export class MemoryBudget {
  readonly limitBytes: number;
  usedBytes = 0;
  members = 0;
  /** What running handlers hold in decoded values, also for connections that are closed. */
  decodedBytes = 0;
  /** Unlike bodies, those live on the heap. */
  readonly decodedLimitBytes: number;

  constructor(limitBytes: number, heapBytes: number = Number.POSITIVE_INFINITY) {
    this.limitBytes = limitBytes;
    this.decodedLimitBytes = Math.min(limitBytes, heapBytes * DECODED_HEAP_SHARE);
  }

  get exceeded(): boolean {
    return this.usedBytes > this.limitBytes;
  }
}

/** One connection's part of the budget. */
export class MemoryAccount {
  heldBytes = 0;
  readonly #budget: MemoryBudget;
  #closed = false;

  constructor(budget: MemoryBudget) {
    this.#budget = budget;
    budget.members++;
  }

  /** A member within its even share is never refused: the host makes room by closing the one that holds most. */
  admits(size: number): boolean {
    const { usedBytes, limitBytes, members } = this.#budget;
    const bytes = size + MESSAGE_OVERHEAD_BYTES;
    return usedBytes + bytes <= limitBytes || this.heldBytes + bytes <= limitBytes / members;
  }

  /** Closing a connection frees nothing that its handlers hold, so a large value must fit before it is built. */
  admitsDecoded(size: number): boolean {
    const { decodedBytes, decodedLimitBytes } = this.#budget;
    return size < LARGE_DECODED_BYTES || decodedBytes < LARGE_DECODED_BYTES || decodedBytes + size <= decodedLimitBytes;
  }

  countDecoded(size: number, sign: 1 | -1): void {
    this.#budget.decodedBytes += sign * size;
  }

  /** Books a message in, or with a sign of −1 out. */
  count(size: number, sign: 1 | -1): void {
    if (this.#closed) return;
    const bytes = sign * (size + MESSAGE_OVERHEAD_BYTES);
    this.heldBytes += bytes;
    this.#budget.usedBytes += bytes;
  }

  /** Lets go of what handlers still hold, since closing other connections would not free it. */
  close(): void {
    this.#closed = true;
    this.#budget.usedBytes -= this.heldBytes;
    this.#budget.members--;
    this.heldBytes = 0;
  }
}
