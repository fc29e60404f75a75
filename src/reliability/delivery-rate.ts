import type { SentPacket } from './sent-packet.js';
import { WindowedMax } from './windowed-max.js';

/** A sample over this many packets needs no smoothing. */
const EXACT_PACKETS = 8;
const MATURE_SAMPLES = 16;
const MATURE_BYTES = 8000;
const RECENT_SPAN_MS = 2000;
/** A silence of the application that is longer than this is no part of a sample. */
const IDLE_MS = 100;

/** Measures the rate at which the peer receives, from the bytes acknowledged during one packet's flight, as BBR does. */
export class DeliveryRate {
  /** What arrives now, in bytes per millisecond. Flights that the sender slowed on purpose can only raise it. */
  current = 0;
  smoothed = 0;
  #bandwidth: WindowedMax = new WindowedMax(0);
  readonly #recentBest: WindowedMax = new WindowedMax(0);
  #samples = 0;
  #matureAt: number = MATURE_BYTES;
  #delivered = 0;
  #deliveredAt = 0;
  #flightStartedAt = 0;
  #slowedAt: number = Number.NEGATIVE_INFINITY;
  /** Samples are limited by the application until `#delivered` passes this. */
  #appLimitedUntil = 0;
  #newest: SentPacket | undefined;

  /** The highest sample of the last second or so. Times at which the application held back never lower it. */
  get bandwidth(): number {
    return this.#bandwidth.value;
  }

  /** The best rate that a backlog of many packets has kept up in the last few seconds, or 0. */
  get recentBest(): number {
    return this.#recentBest.value;
  }

  /** Before this, `current` may reflect little more than the handshake. */
  get mature(): boolean {
    return this.#samples > MATURE_SAMPLES || this.#delivered > this.#matureAt;
  }

  onSent(packet: SentPacket, inFlightBytes: number): void {
    packet.appLimited = this.#delivered <= this.#appLimitedUntil;
    if (
      inFlightBytes === 0 &&
      (this.#samples === 0 || (packet.appLimited && packet.sentAt - this.#deliveredAt > IDLE_MS))
    ) {
      this.#deliveredAt = this.#flightStartedAt = packet.sentAt;
    }
    packet.delivered = this.#delivered;
    packet.deliveredAt = this.#deliveredAt;
    packet.flightStartedAt = this.#flightStartedAt;
    packet.slowed = this.#slowedAt >= this.#flightStartedAt;
  }

  /** Forgets the rates of a path that may be gone. */
  restart(): void {
    this.#bandwidth = new WindowedMax(0);
    this.#samples = 0;
    this.#matureAt = this.#delivered + MATURE_BYTES;
  }

  /** The sender is pacing below its rate. */
  onSlowed(now: number): void {
    this.#slowedAt = now;
  }

  onIdle(inFlightBytes: number): void {
    this.#appLimitedUntil = this.#delivered + inFlightBytes;
  }

  onAcked(packet: SentPacket, now: number): void {
    this.#delivered += packet.bytes;
    this.#deliveredAt = now;
    if (packet.sentAt < this.#flightStartedAt) return;
    this.#flightStartedAt = packet.sentAt;
    this.#newest = packet;
  }

  /** Takes a sample from the newest packet acknowledged since the last call, and returns that packet. */
  update(roundTripMs: number, now: number): SentPacket | undefined {
    const packet = this.#newest;
    if (packet === undefined) return undefined;
    this.#newest = undefined;
    this.#samples++;
    // Acks that arrive in a bunch cannot make the sample exceed the rate of sending.
    const intervalMs = Math.max(packet.sentAt - packet.flightStartedAt, this.#deliveredAt - packet.deliveredAt, 0.01);
    const bytes = this.#delivered - packet.delivered;
    const sample = bytes / intervalMs;
    const weight = this.#samples === 1 ? 1 : Math.min(bytes / (EXACT_PACKETS * packet.bytes), 1);
    if (!packet.slowed || sample > this.current) this.current += weight * (sample - this.current);
    if (!packet.appLimited || sample > this.bandwidth) this.#bandwidth.add(sample, 500 + 2 * roundTripMs, now);
    this.smoothed += (this.current - this.smoothed) / 8;
    this.#recentBest.add(weight === 1 && !packet.appLimited ? this.smoothed : 0, RECENT_SPAN_MS, now);
    return packet;
  }
}
