import { WindowedMax } from './windowed-max.js';

/** A stream has shown that it fits the link after this long without a backlog or a sign of congestion. */
const FIT_MS = 1000;
const SPAN_MS = 5000;
/** More than this is no game's stream, and is treated as a transfer. */
const MAX_RATE = 160;

/** What the application sends when nothing holds it back. Only probes can show that it has to send less. */
export class StreamRate {
  #rate: WindowedMax = new WindowedMax(0);
  #fitsSince: number = Number.POSITIVE_INFINITY;

  get value(): number {
    return Math.min(this.#rate.value, MAX_RATE);
  }

  /** Probes have shown that it does not fit. */
  forget(): void {
    if (this.value > 0) this.#rate = new WindowedMax(0);
    this.#fitsSince = Number.POSITIVE_INFINITY;
  }

  update(fits: boolean, deliveredRate: number, now: number): void {
    this.#fitsSince = fits ? Math.min(this.#fitsSince, now) : Number.POSITIVE_INFINITY;
    if (now >= this.#fitsSince + FIT_MS) this.#rate.add(deliveredRate, SPAN_MS, now);
  }
}
