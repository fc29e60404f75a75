import Denque from 'denque';
import { BASE_DATAGRAM_BYTES, MESSAGE_WINDOW, TRUNCATION_REACH } from '../wire/constants.js';
import { Pool } from '../wire/route.js';
import { costOf, type OutgoingMessage } from './outgoing-message.js';

export interface PeerLimits {
  readonly receiveWindowBytes: number;
  readonly maxRunningHandlers: number;
}

/** Numbers messages, and holds back those that the peer has no room for. */
export class SendWindow {
  /** The highest message number that the peer is known to have. */
  newestConfirmed: number;
  /** Our calls that have started and not ended. */
  openCalls = 0;
  /** The peer's calls that our handlers are working on. */
  runningCalls = 0;
  #nextNumber: number;
  /** From the oldest message that the peer may not have seen at all. */
  readonly #unseen: Denque<OutgoingMessage> = new Denque();
  /** Messages in fragments, which outlive their place in `#unseen`. */
  #seenInPart: Set<OutgoingMessage> | undefined;
  readonly #credit: [number, number];
  readonly #spent: [number, number] = [0, 0];
  readonly #maxCalls: number;
  #openCallbacks = 0;
  readonly #windowBytes: number;
  /** Smaller messages cannot take half of the window even if every channel has one under way. */
  readonly #largeBytes: number;
  #largeOpen = 0;

  constructor(firstNumber: number, peer: PeerLimits) {
    this.#nextNumber = firstNumber;
    this.newestConfirmed = firstNumber - 1;
    this.#credit = [peer.receiveWindowBytes, peer.receiveWindowBytes];
    this.#windowBytes = peer.receiveWindowBytes;
    this.#largeBytes = Math.floor(Math.max(peer.receiveWindowBytes / 512, BASE_DATAGRAM_BYTES));
    this.#maxCalls = peer.maxRunningHandlers;
  }

  /** A number that the peer's newest is close to, for truncation. With no such number, all are written in full. */
  get reference(): number {
    return this.#nextNumber - this.newestConfirmed <= TRUNCATION_REACH
      ? this.newestConfirmed
      : Number.NEGATIVE_INFINITY;
  }

  /** Those that have started and are not settled. */
  get started(): OutgoingMessage[] {
    return [...this.#unseen.toArray(), ...(this.#seenInPart ?? [])].filter((message) => !message.settled);
  }

  /** The message, if it may start now. */
  ifAllowed(message: OutgoingMessage | undefined): OutgoingMessage | undefined {
    if (message === undefined || this.#unseen.length >= MESSAGE_WINDOW || this.lacksHandler(message)) return undefined;
    const { pool } = message.route;
    if (pool === Pool.Weak) return message;
    // A message takes its whole credit at its start, so large ones together could shut out every other channel.
    const spare = this.#isLarge(message) && this.#largeOpen > 0 ? this.#windowBytes / 8 : 0;
    return this.#spent[pool] + costOf(message.size) + spare <= this.#credit[pool] ? message : undefined;
  }

  /** The peer's handlers may all be waiting for ours, so each of ours can have one call back beyond the cap. */
  lacksHandler({ route, callback }: OutgoingMessage): boolean {
    if (!route.call || this.openCalls < this.#maxCalls) return false;
    return !callback || this.#openCallbacks >= Math.min(this.runningCalls, this.#maxCalls);
  }

  start(message: OutgoingMessage): void {
    const { pool, call } = message.route;
    message.number = this.#nextNumber++;
    this.#unseen.push(message);
    if (call) this.openCalls++;
    if (message.callback) this.#openCallbacks++;
    if (this.#isLarge(message)) this.#largeOpen++;
    if (pool !== Pool.Weak) this.#spent[pool] += costOf(message.size);
  }

  /** The message is settled, or the peer has part of it. */
  advance(message: OutgoingMessage): void {
    if (message.settled) this.#seenInPart?.delete(message);
    if (message.settled && this.#isLarge(message)) this.#largeOpen--;
    for (let oldest = this.#unseen.peekFront(); oldest; oldest = this.#unseen.peekFront()) {
      if (!oldest.settled && oldest.confirmed === undefined) break;
      this.#unseen.shift();
      if (oldest.settled) continue;
      this.#seenInPart ??= new Set();
      this.#seenInPart.add(oldest);
    }
  }

  onCredit(calls: number, responses: number): void {
    this.#credit[Pool.Calls] = Math.max(this.#credit[Pool.Calls], calls);
    this.#credit[Pool.Responses] = Math.max(this.#credit[Pool.Responses], responses);
  }

  /** A request that had started no longer occupies one of the peer's handlers. */
  onCallEnded(message: OutgoingMessage): void {
    this.openCalls--;
    if (message.callback) this.#openCallbacks--;
  }

  #isLarge({ size, route }: OutgoingMessage): boolean {
    return size > this.#largeBytes && route.pool !== Pool.Weak;
  }
}
