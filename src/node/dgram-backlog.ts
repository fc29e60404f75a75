import { readSync } from 'node:fs';
import type { SocketListener } from '../common/network.js';
import { afterPoll, afterPromises, BURST_MS, FRAME_MS, realNow, unread } from './backlog.js';

/** libuv reads no more from a socket in one pass of the event loop. */
const DATAGRAMS_PER_PASS = 32;
const SLOW_PASSES = 2;
const MAX_READS = 4096;

let scratch: Uint8Array | undefined;

/**
 * Notices when `node:dgram` leaves datagrams in the socket. Timers and ticks then wait for further passes. But an
 * application's own frames cannot be made to wait, and when they take every pass, the backlog would only grow. So then
 * the rest is read straight from the descriptor. That does not tell the senders, which only new clients need.
 */
export class DgramBacklog {
  readonly #fd: number;
  readonly #listener: () => SocketListener | undefined;
  #count = 0;
  #slowPasses = 0;
  #slowSince = 0;
  /** When the last pass reached its bound, or 0. */
  #filledAt = 0;

  /** `fd` is negative where there is none. `listener` gives `undefined` once the socket is closed. */
  constructor(fd: number, listener: () => SocketListener | undefined) {
    this.#fd = fd;
    this.#listener = listener;
  }

  onDatagram(): void {
    if (++this.#count === DATAGRAMS_PER_PASS) this.#filledAt = realNow();
    if (this.#count > 1) return;
    // After a full pass, the end of the next is awaited already.
    if (!unread.has(this)) afterPoll(this.#endPass);
    if (this.#filledAt === 0) return;
    if (this.#slowPasses === 0) this.#slowSince = this.#filledAt;
    this.#slowPasses = realNow() > this.#filledAt + FRAME_MS ? this.#slowPasses + 1 : 0;
  }

  readonly #endPass = (): void => {
    const full = this.#count >= DATAGRAMS_PER_PASS;
    this.#count = 0;
    if (!full) {
      this.#slowPasses = this.#filledAt = 0;
      unread.delete(this);
      return;
    }
    unread.add(this);
    afterPoll(this.#endPass);
    if (this.#slowPasses >= SLOW_PASSES && realNow() >= this.#slowSince + BURST_MS) this.#readRest();
  };

  #readRest(): void {
    if (this.#fd < 0 || this.#listener()?.onUnaddressed === undefined) return;
    scratch ??= new Uint8Array(65_536);
    const datagrams: Uint8Array[] = [];
    try {
      while (datagrams.length < MAX_READS) datagrams.push(scratch.slice(0, readSync(this.#fd, scratch)));
    } catch {
      // The socket does not block, and so says with an error that it is empty.
    }
    let next = 0;
    const step = (): void => {
      const datagram = datagrams[next++];
      if (datagram === undefined) return;
      afterPromises(step);
      this.#listener()?.onUnaddressed?.(datagram);
    };
    step();
  }
}
