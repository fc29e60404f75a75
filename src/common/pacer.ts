/** Timers tick in whole milliseconds, so one that is this late is still on time. */
export const ON_TIME_MS = 3;

/** Spaces sends to a rate, letting a burst through after a pause. */
export class Pacer {
  /** The next send may go at this time. */
  readyAt: number = Number.NEGATIVE_INFINITY;

  /** Charges a send. A rate of `Infinity` never holds anything back. A sender that is `lateMs` late makes that up. */
  take(bytes: number, bytesPerMs: number, burstBytes: number, now: number, lateMs = 0): void {
    const burstMs = Math.max(burstBytes / bytesPerMs, ON_TIME_MS, lateMs);
    this.readyAt = Math.max(this.readyAt, now - burstMs) + bytes / bytesPerMs;
  }
}
