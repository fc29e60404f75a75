import type { Counters } from '../common/counters.js';
import { Guarantee } from '../common/guarantee.js';
import { Pacer } from '../common/pacer.js';
import type { FrameWriter } from '../wire/frame-writer.js';
import type { OutgoingMessage, Part } from './outgoing-message.js';

const MAX_BODY_BYTES = 400;
const MAX_WAITING = 64;
/** A message that queued for longer found the link busy, and copies would only push others back. */
const MAX_QUEUE_DELAY_MS = 10;
/** A copy in the same burst of packets would share the original's fate. */
const MIN_GAP_MS = 4;
/** After this long with no packet to ride on, a first copy gets its own. It is just over a frame at 60 Hz. */
const MAX_GAP_MS = 20;
/** Copies after the second wait this much longer, so that a few of them span a long burst of loss. */
const SPREAD_MS = 20;
/** The ack usually ends it well before. */
const MAX_COPIES = 8;
const PACKET_OVERHEAD_BYTES = 32;
const IN_USE_MS = 500;

/** Enough copies that about one message in a thousand still needs a resend, or enough to outlast most bursts. */
export function copiesFor(lossRate: number, bursty: boolean): number {
  if (lossRate < 0.003) return 0;
  if (bursty) return MAX_COPIES;
  return lossRate < 0.015 ? 1 : lossRate < 0.12 ? 2 : 3;
}

/** Repeats small `Critical` messages in the packets that follow them, so that a loss costs no round trip. */
export class Repair {
  /** How many copies a message gets. The connection sets it from the loss that it measures. */
  copies = 0;
  /** When a copy needs a packet of its own. */
  dueAt: number = Number.POSITIVE_INFINITY;
  #waiting: { message: OutgoingMessage; gapFrom: number; copies: number }[] = [];
  #copiedAt: number = Number.NEGATIVE_INFINITY;
  readonly #budget: Pacer = new Pacer();
  readonly #bytesPerMs: number;
  readonly #counters: Counters;

  constructor(bytesPerSecond: number, counters: Counters) {
    this.#bytesPerMs = bytesPerSecond / 1000;
    this.#counters = counters;
  }

  /** Whether copies have lately been part of the connection's load. */
  inUse(now: number): boolean {
    return now < this.#copiedAt + IN_USE_MS;
  }

  /** The message has just left whole. */
  offer(message: OutgoingMessage, now: number): void {
    if (this.copies === 0 || this.#bytesPerMs === 0 || message.route.guarantee !== Guarantee.Critical) return;
    if (message.size > MAX_BODY_BYTES || this.#waiting.length >= MAX_WAITING) return;
    if (message.sentAt - message.queuedAt > MAX_QUEUE_DELAY_MS) return;
    this.#waiting.push({ message, gapFrom: now, copies: 0 });
    this.dueAt = Math.min(this.dueAt, now + MAX_GAP_MS);
  }

  /** Drops what no longer needs a copy, so that no packet is sent for nothing. */
  review(now: number): void {
    if (this.#waiting.length === 0) return;
    const affordable = this.#budget.readyAt <= now;
    this.#waiting = this.#waiting.filter(
      ({ message, gapFrom, copies }) =>
        !message.settled && copies < this.copies && (affordable || now < gapFrom + MAX_GAP_MS),
    );
    // Only a first copy is worth a packet of its own, or a slow tick would send mostly copies.
    const oldest = this.#waiting.find(({ copies }) => copies === 0);
    this.dueAt = (oldest?.gapFrom ?? Number.POSITIVE_INFINITY) + MAX_GAP_MS;
  }

  /** Writes the copies that are ready, into half of the packet at most. */
  fill(writer: FrameWriter, parts: Part[], now: number): void {
    for (const entry of this.#waiting) {
      const { message } = entry;
      if (now < entry.gapFrom + MIN_GAP_MS || message.settled || this.#budget.readyAt > now) continue;
      const ownPacket = parts.length === 0 && now >= this.dueAt;
      const start = writer.position;
      if (start > writer.limit / 2 && parts.length > 0) break;
      entry.gapFrom = ++entry.copies < 2 ? now : now + SPREAD_MS;
      if (!writer.whole(message, message.body)) continue;
      parts.push({ number: message.number, start: 0, end: message.size, attempt: 1, spare: true });
      const bytes = writer.position - start + (ownPacket ? PACKET_OVERHEAD_BYTES : 0);
      this.#budget.take(bytes, this.#bytesPerMs, 100 * this.#bytesPerMs, now);
      this.#copiedAt = now;
      this.#counters.repairCopies++;
    }
    this.review(now);
  }

  clear(): void {
    this.#waiting = [];
    this.dueAt = Number.POSITIVE_INFINITY;
  }
}
