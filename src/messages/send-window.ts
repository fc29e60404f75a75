import { BASE_DATAGRAM_BYTES, MESSAGE_WINDOW, TRUNCATION_REACH } from '../wire/constants.js';
import { Pool } from '../wire/route.js';
import { costOf, type OutgoingMessage } from './outgoing-message.js';
import type { ResponsesNeedingConfirmation } from './responses-needing-confirmation.js';

/** Numbers messages, and holds back those that the peer has no room for. */
export class SendWindow {
  /** The highest message number that the peer is known to have. */
  newestConfirmed: number;
  /** The lowest level that may pass what waits for credit. The peer lowers it while it is out of handlers. */
  passingLevel: number = Number.POSITIVE_INFINITY;
  readonly #unconfirmed: ResponsesNeedingConfirmation;
  #nextNumber: number;
  /** The oldest message that the peer may not have seen at all. */
  #oldestUnseen: number;
  /** By pool. Those of the levels are added at their first use. */
  readonly #credit: number[];
  readonly #spent: number[] = [0, 0];
  readonly #windowBytes: number;
  /** Smaller messages cannot take half of the window even if every channel has one under way. */
  readonly #largeBytes: number;
  #largeOpen = 0;

  constructor(firstNumber: number, windowBytes: number, unconfirmed: ResponsesNeedingConfirmation) {
    this.#unconfirmed = unconfirmed;
    this.#nextNumber = this.#oldestUnseen = firstNumber;
    this.newestConfirmed = firstNumber - 1;
    this.#windowBytes = windowBytes;
    this.#credit = [windowBytes, windowBytes];
    this.#largeBytes = Math.floor(Math.max(windowBytes / 512, BASE_DATAGRAM_BYTES));
  }

  /** A number that the peer's newest is close to, for truncation. With no such number, all are written in full. */
  get reference(): number {
    return this.#nextNumber - this.newestConfirmed <= TRUNCATION_REACH
      ? this.newestConfirmed
      : Number.NEGATIVE_INFINITY;
  }

  /** The message, if it may start now. */
  ifAllowed(message: OutgoingMessage | undefined): OutgoingMessage | undefined {
    if (message === undefined || this.#nextNumber - this.#oldestUnseen >= MESSAGE_WINDOW) return undefined;
    if (message.watcher?.isHeld?.()) return undefined;
    const { pool } = message.route;
    if (pool === Pool.Weak) return message;
    // A message takes its whole credit at its start, so large ones together could shut out every other channel.
    const spare = this.#isLarge(message) && this.#largeOpen > 0 ? this.#windowBytes / 8 : 0;
    const left = (this.#credit[pool] ?? this.#windowBytes) - (this.#spent[pool] ?? 0);
    return costOf(message.size) + spare <= left ? message : undefined;
  }

  start(message: OutgoingMessage): void {
    const { pool } = message.route;
    message.number = this.#nextNumber++;
    if (this.#isLarge(message)) this.#largeOpen++;
    if (pool !== Pool.Weak) this.#spent[pool] = (this.#spent[pool] ?? 0) + costOf(message.size);
  }

  /** The message is settled, or the peer has part of it. */
  advance(message: OutgoingMessage): void {
    if (message.settled && this.#isLarge(message)) this.#largeOpen--;
    if (message.number !== this.#oldestUnseen) return;
    while (++this.#oldestUnseen < this.#nextNumber) {
      const next = this.#unconfirmed.get(this.#oldestUnseen);
      if (next !== undefined && next.confirmed === undefined) return;
    }
  }

  onCredit(pool: Pool, total: number): void {
    this.#credit[pool] = Math.max(this.#credit[pool] ?? this.#windowBytes, total);
  }

  #isLarge({ size, route }: OutgoingMessage): boolean {
    return size > this.#largeBytes && route.pool !== Pool.Weak;
  }
}
