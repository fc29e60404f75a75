/** A peer that has sent this many packets since it was last told the time sends enough to need it. */
const BUSY_PACKETS = 32;
const INTERVAL_MS = 2000;
/** A peer that has sent within this time is waiting for our acks. */
const ACTIVE_MS = 500;

/**
 * Decides which packets tell the peer the time. The responder does so now and then for a busy peer, and either side
 * does in each packet while it has a backlog and the peer is sending too.
 */
export class ClockFrames {
  readonly #leads: boolean;
  #sentAt: number = Number.NEGATIVE_INFINITY;
  #heardAt: number = Number.NEGATIVE_INFINITY;
  #packets = 0;

  /** `leads`: the peer aligns its probes with this side's clock. */
  constructor(leads: boolean) {
    this.#leads = leads;
  }

  /** A packet that wants an ack has arrived. */
  onContent(now: number): void {
    this.#packets++;
    this.#heardAt = now;
  }

  /** A backlog makes a queue that our acks wait in too, so then each packet lets the peer measure it. */
  take(backlog: boolean, now: number): boolean {
    const periodic = this.#leads && this.#packets >= BUSY_PACKETS && now >= this.#sentAt + INTERVAL_MS;
    if (!periodic && !(backlog && now < this.#heardAt + ACTIVE_MS)) return false;
    this.#sentAt = now;
    this.#packets = 0;
    return true;
  }
}
