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

/**
 * The server's time that a view draws, as a jitter buffer chooses it. A change can be drawn from its start only if it
 * has arrived by then. So each tick asks for a lag of its transit and its span, which loss lengthens, and the lag is
 * what about 99 in 100 have asked for. Lags and transits include the difference of the two clocks, which cancels out.
 */
export class Playout {
  readonly #needs: number[] = [];
  readonly #transits: number[] = [];
  #count = 0;
  #lastTick = 0;
  #spanMs: number = FIRST_SPAN_MS;
  #target: { readonly lagMs: number; readonly leastTransitMs: number } | undefined;
  #lagMs: number | undefined;
  #readAt = 0;

  /** `spanMs` is how long the update's briefest change took, if it had any. */
  onUpdate(tick: number, timeMs: number, spanMs: number | undefined, now: number): void {
    const isNew = tick !== this.#lastTick || this.#count === 0;
    const at = (isNew ? this.#count++ : this.#count - 1) % SAMPLES;
    const transitMs = now - timeMs;
    this.#lastTick = tick;
    this.#spanMs = spanMs ?? this.#spanMs;
    this.#needs[at] = Math.max(
      transitMs + this.#spanMs,
      isNew ? Number.NEGATIVE_INFINITY : (this.#needs[at] as number),
    );
    if (isNew) this.#transits[at] = transitMs;
    this.#target = undefined;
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
    const needs = Float64Array.from(this.#needs).sort();
    const needMs = needs[Math.round(0.99 * (needs.length - 1))] as number;
    const leastTransitMs = Math.min(...this.#transits);
    this.#target = { lagMs: Math.min(needMs + MARGIN_MS, leastTransitMs + MAX_DELAY_MS), leastTransitMs };
    return this.#target;
  }
}
