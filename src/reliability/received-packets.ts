import { NO_BYTES } from '../common/bytes.js';
import { NumberWindow } from '../security/number-window.js';
import type { AckField } from '../wire/ack-field.js';
import { MAX_ACK_DELAY_MS, PACKET_WINDOW } from '../wire/constants.js';
import { Cadence } from './cadence.js';

/** Node's timers may be this late even on an idle machine. */
const TIMER_SLACK_MS = 2;

/** A side that ticks lets its next tick carry the acks, unless this much has come, which may be filling a window. */
const HELD_BYTES = 2000;

const scratch = new Uint8Array(PACKET_WINDOW / 8);

/** The packets that have arrived: the replay window, what the ack field holds, and when an ack is due. */
export class ReceivedPackets {
  /** When an ack must leave, with nothing to ride on if need be. */
  ackAt: number = Number.POSITIVE_INFINITY;
  /** The least time between acks for packets that come in order. */
  ackSpacingMs = 0;
  readonly ownTicks: Cadence = new Cadence();
  readonly peerTicks: Cadence = new Cadence();
  readonly #window: NumberWindow;
  #highestAt = 0;
  /** When an ack last left because it was due, and not merely with other content. */
  #ackedAt: number = Number.NEGATIVE_INFINITY;
  #unacknowledged = 0;
  #unacknowledgedBytes = 0;
  /** The peer is known to have our acks of all that arrived below this number. */
  #floor: number;
  /** All from `#floor` up to here has arrived. */
  #runEnd: number;
  /** Packets that came out of order, each with the first packet of ours that could carry its ack. */
  #late: { number: number; carrier: number }[] = [];

  constructor(firstNumber: number) {
    this.#window = new NumberWindow(PACKET_WINDOW, firstNumber);
    this.#floor = firstNumber;
    this.#runEnd = firstNumber;
  }

  get highest(): number {
    return this.#window.highest;
  }

  /** The packets that the ack field names, if it has room for all. */
  get held(): number[] {
    const first = Math.max(this.#floor, this.#window.lowest);
    return Array.from({ length: this.highest - first + 1 }, (_, i) => first + i).filter((number) => this.has(number));
  }

  has(number: number): boolean {
    return this.#window.has(number);
  }

  /** Records a new packet. `nextOwn` is the number that our next packet will have. */
  add(number: number, wantsAck: boolean, nextOwn: number, now: number, bytes: number = HELD_BYTES): void {
    const inOrder = number === this.highest + 1;
    if (number > this.highest) this.#highestAt = now;
    else this.#addLate(number, nextOwn);
    this.#window.add(number);
    if (!wantsAck) return;
    this.peerTicks.add(now);
    // A gap is news that the sender needs at once. Otherwise a second packet draws an ack, at a bounded rate.
    const tickBy = this.ownTicks.nextTickBy();
    this.#unacknowledgedBytes += bytes;
    if (!inOrder) this.ackAt = now;
    else if (++this.#unacknowledged >= 2 && (tickBy <= now || this.#unacknowledgedBytes >= HELD_BYTES)) {
      this.ackAt = Math.min(this.ackAt, Math.max(this.#ackedAt + this.ackSpacingMs, now));
    }
    const latest = Math.max(now + MAX_ACK_DELAY_MS, tickBy) - TIMER_SLACK_MS;
    this.ackAt = Math.min(this.ackAt, latest);
  }

  /** The field for a packet that is about to leave. If the bitfield would not fit, its oldest part is left out. */
  takeField(maxBitfieldBytes: number, now: number): AckField | undefined {
    if (now >= this.ackAt) this.#ackedAt = now;
    this.ackAt = Number.POSITIVE_INFINITY;
    this.#unacknowledged = this.#unacknowledgedBytes = 0;
    const largest = this.highest;
    this.#floor = this.#nextSeen(Math.max(this.#floor, this.#window.lowest));
    if (this.#floor > largest) return undefined;
    this.#runEnd = this.#nextMissing(Math.max(this.#runEnd, this.#floor));

    let first = this.#floor;
    let runEnd = this.#runEnd;
    if (largest - runEnd >= 8 * maxBitfieldBytes) {
      first = this.#nextSeen(largest - 8 * maxBitfieldBytes);
      runEnd = this.#nextMissing(first);
    }
    const bits = runEnd > largest ? NO_BYTES : this.#bitsFrom(runEnd);
    return { first, run: runEnd - first, bits, largest, delayMs: now - this.#highestAt };
  }

  /** The peer has acknowledged our packet `carrier`, whose ack field reached up to `largest`. */
  confirm(carrier: number, largest: number): void {
    let floor = largest + 1;
    if (this.#late.length > 0) {
      this.#late = this.#late.filter((late) => late.carrier > carrier);
      for (const late of this.#late) floor = Math.min(floor, late.number);
    }
    this.#floor = Math.max(this.#floor, floor);
  }

  #addLate(number: number, carrier: number): void {
    if (number < this.#floor) {
      this.#floor = number;
      this.#runEnd = number;
    }
    // Merging entries only keeps acks in the field for longer, and bounds the list.
    const last = this.#late.at(-1);
    const merged = last !== undefined && (last.carrier === carrier || this.#late.length >= 64);
    if (merged) this.#late.pop();
    this.#late.push({ number: merged ? Math.min(last.number, number) : number, carrier });
  }

  #nextSeen(from: number): number {
    let number = from;
    while (number <= this.highest && !this.#window.has(number)) number++;
    return number;
  }

  #nextMissing(from: number): number {
    let number = from;
    while (this.#window.has(number)) number++;
    return number;
  }

  #bitsFrom(start: number): Uint8Array {
    const count = this.highest - start + 1;
    const bits = scratch.subarray(0, (count + 7) >> 3).fill(0);
    for (let bit = 0; bit < count; bit++) {
      if (this.#window.has(start + bit)) bits[bit >> 3] = (bits[bit >> 3] as number) | (1 << (bit & 7));
    }
    return bits;
  }
}
