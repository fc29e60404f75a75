import { malformed } from '../bits.js';
import { ACK_SPAN, type Ack } from '../messages.js';
import type { Allowance } from './allowance.js';
import type { EntityRecord } from './source.js';

const MAX_IN_FLIGHT = 256;
/** A view acks when it handles an update, which may be a frame after its arrival. */
const TIMEOUT_MARGIN_MS = 100;
/** An update that was taken for lost waits this long for a late ack. */
const MIN_MEMORY_MS = 3000;
const MIN_SILENCE_MS = 1000;

export interface SentUpdate {
  readonly number: number;
  readonly tick: number;
  readonly records: readonly EntityRecord[];
  /** What it takes of the allowance. */
  readonly bytes: number;
  /** `Infinity` while the transport is resending it. */
  sentAt: number;
  /** Until the transport says so, it may be in a queue, and sending it again would lengthen that. */
  arrived: boolean;
  inFlight: boolean;
}

/** Hears each update's fate: `onApplied`, or `onLost` and then perhaps `onApplied`. */
export interface UpdateListener {
  onApplied(update: SentUpdate): void;
  onLost(update: SentUpdate): void;
}

/** Numbers one viewer's updates, and matches its acks to them. */
export class Ledger {
  nextNumber = 1;
  readonly #listener: UpdateListener;
  readonly #allowance: Allowance;
  #sent: SentUpdate[] = [];
  #inFlight = 0;
  #roundTripMs: number;
  /** Since when an ack has been owed. */
  #askedAt: number = Number.POSITIVE_INFINITY;

  constructor(roundTripMs: number, listener: UpdateListener, allowance: Allowance) {
    this.#allowance = allowance;
    this.#roundTripMs = roundTripMs;
    this.#listener = listener;
  }

  get empty(): boolean {
    return this.#inFlight === 0;
  }

  get full(): boolean {
    return this.#inFlight >= MAX_IN_FLIGHT;
  }

  /** Its number, or `Infinity`. */
  get oldestInFlight(): number {
    return this.#sent.find(({ inFlight }) => inFlight)?.number ?? Number.POSITIVE_INFINITY;
  }

  get timeoutMs(): number {
    return 1.5 * this.#roundTripMs + TIMEOUT_MARGIN_MS;
  }

  /** The view is paused, closed or out of reach. */
  isSilent(now: number): boolean {
    return now > this.#askedAt + Math.max(MIN_SILENCE_MS, 2 * this.timeoutMs);
  }

  add(tick: number, records: readonly EntityRecord[], bytes: number, sentAt: number): SentUpdate {
    const update = { number: this.nextNumber++, tick, records, bytes, sentAt, arrived: false, inFlight: true };
    this.#sent.push(update);
    this.#inFlight++;
    this.#allowance.onSent(bytes);
    this.#askedAt = Math.min(this.#askedAt, sentAt);
    if (this.#sent.length > 2 * MAX_IN_FLIGHT) this.#sent = this.#sent.filter(({ inFlight }) => inFlight);
    return update;
  }

  /** The transport is done with an update that it was resending, so its ack is owed from now. */
  onResent(update: SentUpdate, now: number): void {
    update.sentAt = now;
    if (update.inFlight) this.#askedAt = Math.min(this.#askedAt, now);
  }

  onAck({ newest, earlier }: Ack, now: number): void {
    if (newest >= this.nextNumber) throw malformed('an ack names an update that was not sent');
    this.#askedAt = Number.POSITIVE_INFINITY;
    this.#sent = this.#sent.filter((update) => {
      const back = newest - update.number;
      if (back < 0) return true;
      if (back > ACK_SPAN || (back > 0 && ((earlier >>> (back - 1)) & 1) === 0)) {
        if (update.sentAt <= now) this.lose(update);
        return true;
      }
      if (back === 0 && update.sentAt <= now) this.#addSample(now - update.sentAt);
      if (update.sentAt <= now && update.bytes > 0) this.#allowance.onAcked(update.bytes, now - update.sentAt);
      this.#settle(update);
      this.#listener.onApplied(update);
      return false;
    });
  }

  expire(now: number): void {
    if (this.#sent.length === 0) return;
    const { timeoutMs } = this;
    for (const update of this.#sent) if (update.arrived && now > update.sentAt + timeoutMs) this.lose(update);
    const memoryMs = Math.max(MIN_MEMORY_MS, 2 * timeoutMs);
    this.#sent = this.#sent.filter(({ sentAt, inFlight }) => inFlight || now <= sentAt + memoryMs);
  }

  lose(update: SentUpdate): void {
    if (this.#settle(update)) this.#listener.onLost(update);
  }

  /** Returns whether it was still in flight. */
  #settle(update: SentUpdate): boolean {
    if (!update.inFlight) return false;
    update.inFlight = false;
    this.#inFlight--;
    this.#allowance.onSettled(update.bytes);
    return true;
  }

  /** One long frame of the view must not put off repairs for long. */
  #addSample(sampleMs: number): void {
    this.#roundTripMs += (Math.min(sampleMs, 2 * this.timeoutMs) - this.#roundTripMs) / 8;
  }
}
