const MIN_SPAN = 32;
const MAX_SPAN = 256;
const CAUSE_SPAN = 16;
const MAX_REPEAT_SPAN = 24;

/** The share of recent packets that were lost. */
export class LossMeter {
  rate = 0;
  /** Short at first, so that a new connection learns fast. */
  #span: number = MIN_SPAN;
  /** The share of losses that another followed at once. */
  #repeatRate = 0;
  #repeatSpan = 3;
  #lostLast = false;
  #congestiveShare = 0;

  /** Losses come in runs, far more than chance would have it. */
  get bursty(): boolean {
    return this.#repeatRate > this.rate + 0.25;
  }

  /** The loss that copies could help with: none of it while most losses come from congestion. */
  get randomRate(): number {
    return this.#congestiveShare > 0.5 ? 0 : this.rate;
  }

  addArrival(): void {
    this.#add(false);
  }

  /** `delayed`: a queue stood on the path at the time. */
  addLoss(delayed: boolean): void {
    this.#congestiveShare += ((delayed ? 1 : 0) - this.#congestiveShare) / CAUSE_SPAN;
    this.#add(true);
  }

  /** Probes have shown that the loss so far was congestive. It takes new losses to count as random again. */
  onCongestion(): void {
    this.#congestiveShare = 1;
  }

  #add(lost: boolean): void {
    if (this.#lostLast) {
      this.#repeatRate += ((lost ? 1 : 0) - this.#repeatRate) / this.#repeatSpan;
      if (this.#repeatSpan < MAX_REPEAT_SPAN) this.#repeatSpan++;
    }
    this.#lostLast = lost;
    this.rate += ((lost ? 1 : 0) - this.rate) / this.#span;
    if (this.#span < MAX_SPAN) this.#span++;
  }

  /** Takes back one loss, when the packet turns out to have arrived. */
  retract(): void {
    this.rate = Math.max(0, this.rate - 1 / this.#span);
  }
}
