import type { Connection } from '../../connection/connection.js';
import { CHANNEL } from '../messages.js';

/** About what a new connection may send at once. */
export const FIRST_BYTES = 16_000;
/** A smaller update would be mostly headers. */
export const MIN_BYTES = 300;
const MAX_BYTES = 96_000;
/** Passes this close together, as of ticks that catch up, give the link no chance in between. */
const MIN_PASS_GAP_MS = 5;
/** After so many passes that left nothing waiting, each further one doubles the allowance. */
const PASSES_TO_DOUBLING = 8;

interface Unsettled {
  readonly owner: Allowance;
  readonly pass: number;
  readonly bytes: number;
}

/** In the order sent. All worlds of a connection share one channel. */
const unsettledOf: WeakMap<Connection, Set<Unsettled>> = new WeakMap();

/**
 * How many bytes one pass may hand to a connection. Congestion control and bandwidth limits are the connection's: this
 * follows what they let out between two passes, so that news waits here, where it stays fresh, and not in a queue.
 */
export class Allowance {
  readonly #connection: Connection;
  readonly #unsettled: Set<Unsettled>;
  #bytes: number = FIRST_BYTES;
  #pass = 0;
  #passAt: number = Number.NEGATIVE_INFINITY;
  /** What the last pass found still waiting, and what it added. */
  #waitingBytes = 0;
  #addedBytes = 0;
  #wantedMore = false;
  #clearPasses = 0;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#unsettled = unsettledOf.get(connection) ?? new Set();
    unsettledOf.set(connection, this.#unsettled);
  }

  /** Starts a pass, and returns what it may send. */
  begin(now: number): number {
    const [pass, offeredBytes, wantedMore] = [++this.#pass, this.#waitingBytes + this.#addedBytes, this.#wantedMore];
    const judges = now >= this.#passAt + MIN_PASS_GAP_MS;
    this.#passAt = now;
    this.#addedBytes = 0;
    this.#wantedMore = false;
    if (this.#unsettled.size === 0) this.#adapt(0, offeredBytes, wantedMore);
    // Acks that a `poll` has just read reach `#unsettled` only through promises.
    else void Promise.resolve().then(() => this.#measure(pass, judges ? offeredBytes : undefined, wantedMore));
    // The measure is a pass old, so answering all of it would swing.
    const bytes = this.#bytes - this.#waitingBytes / 2;
    return bytes >= MIN_BYTES ? bytes : 0;
  }

  /** The pass had to leave something out. */
  onLimited(): void {
    this.#wantedMore = true;
  }

  /** Returns the function to call when the message's fate is known. */
  onSent(bytes: number): () => void {
    const message = { owner: this, pass: this.#pass, bytes };
    this.#addedBytes += bytes;
    this.#unsettled.add(message);
    return () => this.#unsettled.delete(message);
  }

  #measure(pass: number, offeredBytes: number | undefined, wantedMore: boolean): void {
    let started = 0;
    for (const { channel } of this.#connection.responsesNeedingConfirmation) if (channel === CHANNEL) started++;
    let waitingBytes = 0;
    for (const message of this.#unsettled) {
      if (started-- <= 0 && message.owner === this && message.pass < pass) waitingBytes += message.bytes;
    }
    if (offeredBytes === undefined) this.#waitingBytes = waitingBytes;
    else this.#adapt(waitingBytes, offeredBytes, wantedMore);
  }

  #adapt(waitingBytes: number, offeredBytes: number, wantedMore: boolean): void {
    this.#waitingBytes = waitingBytes;
    if (waitingBytes > 0) {
      this.#clearPasses = 0;
      this.#bytes = Math.max(offeredBytes - waitingBytes, this.#bytes / 4, MIN_BYTES);
    } else if (wantedMore) {
      const growth = Math.min(++this.#clearPasses / PASSES_TO_DOUBLING, 1);
      this.#bytes = Math.min(this.#bytes * (1 + growth), MAX_BYTES);
    }
  }
}
