/** For this long after a channel has sent, its delay matters more than the throughput of lower priorities. */
const ACTIVE_MS = 1000;
/** It outlasts most outages, in which the background is silent but its packets are still in flight. */
const BACKGROUND_MS = 5000;

/** Knows which priority is the highest in use. Those below it are the background. */
export class Foreground {
  #priority: number = Number.NEGATIVE_INFINITY;
  #sentAt: number = Number.NEGATIVE_INFINITY;
  #backgroundSentAt: number = Number.NEGATIVE_INFINITY;

  priorityAt(now: number): number {
    return now <= this.#sentAt + ACTIVE_MS ? this.#priority : Number.NEGATIVE_INFINITY;
  }

  hasBackground(now: number): boolean {
    return now <= this.#backgroundSentAt + BACKGROUND_MS;
  }

  onSent(priority: number, now: number): void {
    // The protocol's own messages go first, but are too rare to make way for.
    if (priority === Number.POSITIVE_INFINITY) return;
    if (priority < this.priorityAt(now)) this.#backgroundSentAt = now;
    else {
      this.#priority = priority;
      this.#sentAt = now;
    }
  }
}
