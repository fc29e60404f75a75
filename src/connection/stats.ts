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
  readonly pendingRequests: number;
  readonly runningHandlers: number;
}

/** Turns the byte counters into rates. */
export class Throughput {
  readonly #counters: Counters;
  #older: { at: number; sent: number; received: number };
  #newer: { at: number; sent: number; received: number };

  constructor(counters: Counters, now: number) {
    this.#counters = counters;
    this.#older = { at: now, sent: 0, received: 0 };
    this.#newer = this.#older;
  }

  update(now: number): void {
    if (now < this.#newer.at + RATE_WINDOW_MS) return;
    this.#older = this.#newer;
    this.#newer = { at: now, sent: this.#counters.bytesSent, received: this.#counters.bytesReceived };
  }

  rates(now: number): Rates {
    this.update(now);
    const seconds = Math.max(now - this.#older.at, RATE_WINDOW_MS) / 1000;
    return {
      sendBytesPerSecond: (this.#counters.bytesSent - this.#older.sent) / seconds,
      receiveBytesPerSecond: (this.#counters.bytesReceived - this.#older.received) / seconds,
    };
  }
}
