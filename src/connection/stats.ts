import type { Counters } from '../common/counters.js';
import type { Carrier, SocketKind } from '../common/network.js';
import type { TransportStats } from '../transport/stats.js';

const RATE_WINDOW_MS = 1000;

/** Bytes of UDP payload per second, over the last second or two. */
export interface Rates {
  readonly sendBytesPerSecond: number;
  readonly receiveBytesPerSecond: number;
}

/** A snapshot of one connection. */
export interface ConnectionStats extends Readonly<Counters>, Rates, TransportStats {
  readonly carrier: Carrier;
  /** Which UDP socket is in use. `undefined` on another carrier or network. */
  readonly socket: SocketKind | undefined;
  /** Whether libsodium's binary is in use, or the slower fallback, as always in a page. */
  readonly cryptography: 'native' | 'javascript';
  /** This side's open calls. */
  readonly pendingRequests: number;
  /** Async handlers, of calls and of messages. */
  readonly runningHandlers: number;
}

/** Turns the byte counters into rates. */
export class Throughput {
  readonly #counters: Counters;
  // The counters at the start of the last window, and of this one.
  #olderAt = 0;
  #olderSent = 0;
  #olderReceived = 0;
  #newerAt = 0;
  #newerSent = 0;
  #newerReceived = 0;

  constructor(counters: Counters, now: number) {
    this.#counters = counters;
    this.#olderAt = this.#newerAt = now;
  }

  update(now: number): void {
    if (now < this.#newerAt + RATE_WINDOW_MS) return;
    this.#olderAt = this.#newerAt;
    this.#olderSent = this.#newerSent;
    this.#olderReceived = this.#newerReceived;
    this.#newerAt = now;
    this.#newerSent = this.#counters.bytesSent;
    this.#newerReceived = this.#counters.bytesReceived;
  }

  rates(now: number): Rates {
    this.update(now);
    const seconds = Math.max(now - this.#olderAt, RATE_WINDOW_MS) / 1000;
    return {
      sendBytesPerSecond: (this.#counters.bytesSent - this.#olderSent) / seconds,
      receiveBytesPerSecond: (this.#counters.bytesReceived - this.#olderReceived) / seconds,
    };
  }
}
