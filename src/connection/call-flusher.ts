import type { Turns } from '../common/task.js';

export interface FlushTarget {
  /** Sends what is ready, if the connection can. */
  sendBatch(now: number): void;
  /** Returns the time of the next turn, or `undefined` if there is more to do now than a flush does. */
  flushInPlaceOfTurn(): number | undefined;
}

/** About what a base datagram has room for, and what a small message adds to its body. */
const BATCH_BYTES = 1120;
const FRAME_BYTES = 3;

const resolved = Promise.resolve();

/**
 * Someone waits for each request and response, so they leave before the end of the turn where that costs no packet:
 * as soon as they fill one, and as soon as the handlers and continuations that a packet set off have run.
 */
export class CallFlusher {
  /** A replay turns this off, and flushes where the trace says. */
  flushesItself = true;
  readonly #target: FlushTarget;
  readonly #loop: Turns;
  #batchBytes = 0;
  /** A packet has arrived, and nothing has left since. */
  #reacting = false;
  #flushDue = false;
  #holdsLoop = false;
  #scheduled = false;

  constructor(target: FlushTarget, loop: Turns) {
    this.#target = target;
    this.#loop = loop;
  }

  beforePacket(): void {
    this.#reacting = true;
    if (this.flushesItself && this.#loop.hold()) this.#holdsLoop = true;
  }

  afterPacket(): void {
    if (this.#holdsLoop) this.#schedule();
  }

  /** All that was ready is leaving. */
  onFlush(): void {
    this.#batchBytes = 0;
    this.#reacting = false;
  }

  beforeQueueing(size: number, now: number): void {
    if (size > BATCH_BYTES / 2) return;
    // The peer can work on a full packet while this side makes the next.
    if (this.#batchBytes + size + FRAME_BYTES > BATCH_BYTES) {
      this.#batchBytes = 0;
      this.#target.sendBatch(now);
    }
    this.#batchBytes += size + FRAME_BYTES;
    if (!this.#reacting || !this.flushesItself) return;
    this.#reacting = false;
    this.#flushDue = true;
    this.#schedule();
  }

  #schedule(): void {
    if (!this.#scheduled) void resolved.then(this.#run);
    this.#scheduled = true;
  }

  readonly #run = (): void => {
    const flushes = this.#flushDue;
    const held = this.#holdsLoop;
    this.#scheduled = this.#flushDue = this.#holdsLoop = false;
    const deadline = flushes ? this.#target.flushInPlaceOfTurn() : undefined;
    if (held) this.#loop.release(deadline);
  };
}
