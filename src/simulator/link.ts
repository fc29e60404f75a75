import Denque from 'denque';
import { finishMs } from './capacity.js';
import type { LinkConditions } from './link-conditions.js';
import { emptyStats, type NetworkStats } from './network-stats.js';
import type { SeededRandom } from './seeded-random.js';

const HEADER_BYTES = 28;
/** Without it, rounding would drop datagrams of a sender that keeps exactly to the policer's rate. */
const POLICER_SLACK_BYTES = 0.001;
/** After so many intervals, the time of the next release no longer depends on that of the last. */
const MAX_IDLE_INTERVALS = 16;

/** A copy with one bit flipped. */
export function damagedCopy(datagram: Uint8Array, random: SeededRandom): Uint8Array {
  const copy = new Uint8Array(datagram);
  const bit = Math.floor(random.next() * copy.length * 8);
  if (copy.length > 0) copy[bit >> 3] = (copy[bit >> 3] as number) ^ (1 << (bit & 7));
  return copy;
}

/** One direction of a path. It has no clock: it is told the time, and says when each datagram arrives. */
export class Link {
  /** May be replaced at any time. Datagrams already accepted keep their arrival times. */
  conditions: Required<LinkConditions>;
  /** Takes the drops, duplicates, reorderings, damage and the peak queue. Links may share one. */
  readonly stats: NetworkStats;
  readonly #random: SeededRandom;
  readonly #queue = new Denque<{ leavesMs: number; bytes: number }>();
  #queuedBytes = 0;
  #tokens = 0;
  #tokensAtMs = Number.NEGATIVE_INFINITY;
  #lastArrivalMs = Number.NEGATIVE_INFINITY;
  #lostLast = false;

  constructor(conditions: Required<LinkConditions>, random: SeededRandom, stats: NetworkStats = emptyStats()) {
    this.conditions = conditions;
    this.stats = stats;
    this.#random = random;
  }

  /** Calls `arrive` for each copy that gets through, before it returns. `bytes` may be `datagram` itself. */
  transmit(datagram: Uint8Array, nowMs: number, arrive: (bytes: Uint8Array, atMs: number) => void): void {
    const { conditions, stats } = this;
    if (datagram.length > conditions.mtu) {
      stats.mtuDrops++;
      return;
    }
    if (!this.#passesPolicer(datagram.length + HEADER_BYTES, nowMs)) {
      stats.policerDrops++;
      return;
    }
    const leavesMs = this.#enqueue(datagram.length + HEADER_BYTES, nowMs);
    if (leavesMs === undefined) {
      stats.queueDrops++;
      return;
    }
    if (this.#loses()) {
      stats.lost++;
      return;
    }
    const copies = this.#random.chance(conditions.duplicate) ? 2 : 1;
    stats.duplicated += copies - 1;
    for (let copy = 0; copy < copies; copy++) {
      const damaged = this.#random.chance(conditions.damage);
      if (damaged) stats.damaged++;
      arrive(damaged ? damagedCopy(datagram, this.#random) : datagram, this.#arrival(leavesMs));
    }
  }

  #passesPolicer(bytes: number, nowMs: number): boolean {
    const { policerBytesPerSecond, policerBurstBytes } = this.conditions;
    if (policerBytesPerSecond === Number.POSITIVE_INFINITY) return true;
    const earned = ((nowMs - this.#tokensAtMs) * policerBytesPerSecond) / 1000;
    this.#tokens = Math.min(policerBurstBytes, this.#tokens + earned);
    this.#tokensAtMs = nowMs;
    if (this.#tokens + POLICER_SLACK_BYTES < bytes) return false;
    this.#tokens -= bytes;
    return true;
  }

  /** When the datagram has passed the bottleneck, or `undefined` if there is no room. */
  #enqueue(bytes: number, nowMs: number): number | undefined {
    const { bytesPerSecond, capacity, queueBytes } = this.conditions;
    const queue = this.#queue;
    for (let first = queue.peekFront(); first && first.leavesMs <= nowMs; first = queue.peekFront()) {
      this.#queuedBytes -= first.bytes;
      queue.shift();
    }
    const startMs = queue.peekBack()?.leavesMs ?? nowMs;
    if (!capacity && bytesPerSecond === Number.POSITIVE_INFINITY) return startMs;
    // An idle link takes any datagram, however small its queue.
    if (this.#queuedBytes > 0 && this.#queuedBytes + bytes > queueBytes) return undefined;
    const leavesMs = capacity ? finishMs(capacity, startMs, bytes) : startMs + (bytes * 1000) / bytesPerSecond;
    queue.push({ leavesMs, bytes });
    this.#queuedBytes += bytes;
    this.stats.peakQueueBytes = Math.max(this.stats.peakQueueBytes, this.#queuedBytes);
    return leavesMs;
  }

  // Gilbert's two-state model. Independent losses already come in runs of 1 / (1 − loss), so that is the floor.
  #loses(): boolean {
    const { loss, burstLength } = this.conditions;
    let probability = loss;
    if (loss > 0 && burstLength * (1 - loss) > 1) {
      probability = this.#lostLast ? 1 - 1 / burstLength : loss / (burstLength * (1 - loss));
    }
    this.#lostLast = this.#random.chance(probability);
    return this.#lostLast;
  }

  #arrival(leavesMs: number): number {
    const { delayMs, jitterMs, reorder, reorderMs } = this.conditions;
    const jitter = jitterMs > 0 ? this.#random.next() * jitterMs : 0;
    const dueMs = leavesMs + delayMs + jitter;
    if (dueMs > this.#lastArrivalMs) this.#lastArrivalMs = dueMs + this.#holdMs(dueMs);
    if (!this.#random.chance(reorder)) return this.#lastArrivalMs;
    this.stats.reordered++;
    return this.#lastArrivalMs + (1 - this.#random.next()) * reorderMs;
  }

  /** How long a datagram that has missed the last release waits for the next. Releases go on while the link is idle. */
  #holdMs(dueMs: number): number {
    const { aggregationMs } = this.conditions;
    if (aggregationMs === 0) return 0;
    let intervals = Math.max((this.#lastArrivalMs - dueMs) / aggregationMs, -MAX_IDLE_INTERVALS);
    while (intervals < 0) intervals += 0.5 + this.#random.next();
    return intervals * aggregationMs;
  }
}
