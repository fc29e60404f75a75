import { Guarantee } from '../common/guarantee.js';
import type { OutgoingMessage } from './outgoing-message.js';

const BURST_WAIT_MS = 500;
const OVERLOAD_WAIT_MS = 100;
/** The carrier's queue adds as much again, and more when it stalls. */
const THROTTLED_WAIT_MS = 50;
const OVERLOAD_MEMORY_MS = 1000;

/**
 * Decides when a queued message is no longer worth sending. Without an expiry of its own, a `None` message may
 * wait out a burst; but once one has gone stale the link is overloaded, and the wait is cut to keep the rest fresh.
 */
export class Freshness {
  /** The link is known to be overloaded, with no need for a message to go stale first. */
  throttled = false;
  #backlogSince: number = Number.POSITIVE_INFINITY;
  #overloadedUntil = 0;

  /** Only time spent waiting for the link counts, not time in which the application kept the event loop busy. */
  setBacklog(backlog: boolean, now: number): void {
    this.#backlogSince = backlog ? Math.min(this.#backlogSince, now) : Number.POSITIVE_INFINITY;
  }

  isStale(message: OutgoingMessage, now: number): boolean {
    if (message.expiresAt !== undefined) return now > message.expiresAt;
    if (message.route.guarantee !== Guarantee.None) return false;
    const waitedMs = now - Math.max(message.queuedAt, this.#backlogSince);
    if (this.throttled) return waitedMs > THROTTLED_WAIT_MS;
    if (waitedMs <= (now < this.#overloadedUntil ? OVERLOAD_WAIT_MS : BURST_WAIT_MS)) return false;
    this.#overloadedUntil = now + OVERLOAD_MEMORY_MS;
    return true;
  }
}
