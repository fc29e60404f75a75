import { Pacer } from '../common/pacer.js';
import { BASE_DATAGRAM_BYTES } from '../wire/constants.js';
import type { TransportHost } from './setup.js';

export const MIN_BYTES_PER_SECOND = 1000;
const BURST_BYTES = 2 * BASE_DATAGRAM_BYTES;

/** The bandwidth limits that users set: this connection's, the peer's and the host's. */
export class SendLimit {
  readyAt: number = Number.NEGATIVE_INFINITY;
  readonly #pacer: Pacer = new Pacer();
  readonly #host: TransportHost['sendLimit'];
  readonly #ownBytesPerSecond: number;
  #bytesPerMs: number = Number.POSITIVE_INFINITY;

  constructor(ownBytesPerSecond: number, peerBytesPerSecond: number, host: TransportHost['sendLimit']) {
    this.#ownBytesPerSecond = ownBytesPerSecond;
    this.#host = host;
    this.setPeerLimit(peerBytesPerSecond);
  }

  get active(): boolean {
    return Math.min(this.#bytesPerMs, this.#host.bytesPerMs) < Number.POSITIVE_INFINITY;
  }

  /** 0 means no limit. */
  setPeerLimit(bytesPerSecond: number): void {
    const peer = bytesPerSecond === 0 ? Number.POSITIVE_INFINITY : Math.max(bytesPerSecond, MIN_BYTES_PER_SECOND);
    this.#bytesPerMs = Math.min(this.#ownBytesPerSecond, peer) / 1000;
  }

  /** A connection waits until the host has paid for its last packet, so connections take turns without a queue. */
  take(bytes: number, now: number, lateMs: number): void {
    this.#pacer.take(bytes, this.#bytesPerMs, BURST_BYTES, now, lateMs);
    this.#host.pacer.take(bytes, this.#host.bytesPerMs, BURST_BYTES, now, lateMs);
    this.readyAt = Math.max(this.#pacer.readyAt, this.#host.pacer.readyAt);
  }
}
