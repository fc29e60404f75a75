import { MAX_DELAY_MS } from '../versions.js';

/** How many ticks it remembers. */
const SAMPLES = 128;
/** Until a change has been seen. */
const FIRST_SPAN_MS = 50;
/** For the jitter that has not shown yet. */
const MARGIN_MS = 2;
/** The drawn time runs this much faster or slower to reach its place, and by the second share from further than `FAR_MS`. */
const SLEW = 0.1;
const FAR_SLEW = 0.5;
const FAR_MS = 250;
/** Ticks that come within this share of their distance were held up together. They count as one. */
const BURST_SHARE = 0.25;

/**
 * The server's time that a view draws, as a jitter buffer chooses it. A change can be drawn from its start only if it
 * has arrived by then. So each tick asks for a lag of its transit and its span, which loss lengthens, and the lag is
 * what about 99 in 100 have asked for. Lags and transits include the difference of the two clocks, which cancels out.
 */
export class Playout {
  readonly #needs: number[] = [];
  readonly #transits: number[] = [];
  #count = 0;
  #last: { readonly tick: number; readonly sentMs: number; readonly now: number } | undefined = undefined;
  #spanMs: number = FIRST_SPAN_MS;
  #target: { readonly lagMs: number; readonly leastTransitMs: number } | undefined;
  #lagMs: number | undefined;
  #readAt = 0;

  /** Another world has other needs. The time runs on, and may leap forward at that world's first update. */
  restart(): void {
    this.#last = undefined;
  }

  /** `spanMs` is how long the update's briefest change took, if it had any. */
  onUpdate(tick: number, sentMs: number, spanMs: number | undefined, now: number): void {
    const last = this.#last;
    if (last === undefined) {
      this.#needs.length = this.#transits.length = this.#count = 0;
      this.#spanMs = FIRST_SPAN_MS;
    }
    const isNew = last === undefined || (tick !== last.tick && now - last.now >= BURST_SHARE * (sentMs - last.sentMs));
    const at = (isNew ? this.#count++ : this.#count - 1) % SAMPLES;
    const transitMs = now - sentMs;
    this.#last = { tick, sentMs, now };
    this.#spanMs = spanMs ?? this.#spanMs;
    this.#needs[at] = Math.max(
      transitMs + this.#spanMs,
      isNew ? Number.NEGATIVE_INFINITY : (this.#needs[at] as number),
    );
    this.#transits[at] = isNew ? transitMs : Math.min(transitMs, this.#transits[at] as number);
    this.#target = undefined;
    if (last === undefined) this.#lagMs &&= Math.min(this.#lagMs, this.#aim().lagMs);
  }

  /** It never runs backwards. Before the first update it is 0. */
  timeAt(now: number): number {
    if (this.#count === 0) return 0;
    const { lagMs } = this.#aim();
    const errorMs = lagMs - (this.#lagMs ?? lagMs);
    const stepMs = (now - this.#readAt) * (Math.abs(errorMs) > FAR_MS ? FAR_SLEW : SLEW);
    this.#lagMs =
      errorMs < -MAX_DELAY_MS ? lagMs : lagMs - Math.sign(errorMs) * Math.max(Math.abs(errorMs) - stepMs, 0);
    this.#readAt = now;
    return now - this.#lagMs;
  }

  /** How far that is behind news that has come as fast as any. */
  delayAt(now: number): number {
    return this.#count === 0 ? 0 : now - this.timeAt(now) - this.#aim().leastTransitMs;
  }

  #aim(): { readonly lagMs: number; readonly leastTransitMs: number } {
    if (this.#target !== undefined) return this.#target;
    const leastTransitMs = Math.min(...this.#transits);
    const mostMs = leastTransitMs + MAX_DELAY_MS;
    // No lag would have covered an outage, so it does not count, unless such waits are the rule.
    const needs = Float64Array.from(this.#needs.filter((needMs) => needMs < mostMs)).sort();
    const needMs = 2 * needs.length > this.#needs.length ? needs[Math.round(0.99 * (needs.length - 1))] : undefined;
    this.#target = { lagMs: Math.min((needMs ?? mostMs) + MARGIN_MS, mostMs), leastTransitMs };
    return this.#target;
  }
}
