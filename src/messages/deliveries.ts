import Denque from 'denque';
import type { Counters } from '../common/counters.js';
import { Guarantee } from '../common/guarantee.js';
import { RangeSet } from '../common/range-set.js';
import type { Outbox } from './outbox.js';
import type { OutgoingMessage, Part } from './outgoing-message.js';

// The retry limit. It takes both, so that neither a short round trip nor a slow channel reaches it by chance.
const MAX_LOSSES = 12;
const MAX_LOSING_MS = 30_000;

/** So many probe timeouts in a row may pass with word from the peer, and yet no ack. They come about a second apart. */
const MAX_IGNORED_PROBES = 36;
/** A peer that hears nothing from us says no more than a keep-alive in this time. */
const MAX_QUIET_MS = 7500;

/** Applies the guarantees: turns the fate of each packet's parts into a confirmation, a resend or giving up. */
export class Deliveries {
  /** A `Critical` message has reached the retry limit. */
  stalled = false;
  readonly #outbox: Outbox;
  readonly #counters: Counters;

  #ignored: { count: number; readonly firstAt: number } | undefined;

  constructor(outbox: Outbox, counters: Counters) {
    this.#outbox = outbox;
    this.#counters = counters;
  }

  onAcked(parts: readonly Part[]): void {
    this.#ignored = undefined;
    for (const { number, start, end } of parts) {
      const message = this.#outbox.unconfirmed.get(number);
      if (message === undefined) continue;
      if (end - start < message.size) {
        message.losses = undefined;
        message.confirmed ??= new RangeSet();
        message.confirmed.add(start, end);
        if (message.confirmed.size < message.size) {
          this.#outbox.window.advance(message);
          message.watcher?.onProgress?.(message.confirmed.size, message.size);
          continue;
        }
      }
      this.confirm(message);
    }
  }

  /** The peer has all of the message: its packets were acknowledged, or it was answered. */
  confirm(message: OutgoingMessage): void {
    if (message.settled) return;
    const { window } = this.#outbox;
    window.newestConfirmed = Math.max(window.newestConfirmed, message.number);
    message.route.known = true;
    message.watcher?.onProgress?.(message.size, message.size);
    this.#outbox.settle(message, true);
  }

  onLost(parts: readonly Part[], now: number): void {
    for (const part of parts) {
      const message = this.#outbox.unconfirmed.needing(part);
      if (message === undefined) continue;
      const { route, expiresAt = now } = message;
      const again = route.guarantee === Guarantee.ResendOnce && part.attempt === 1 && now <= expiresAt;
      if (route.guarantee === Guarantee.Critical) this.#countLoss(message, now);
      if (again || route.guarantee === Guarantee.Critical) this.#resend(message, part);
    }
  }

  /** The parts of a lost packet that no other took over were their message's last chance. */
  onForgotten(parts: readonly Part[]): void {
    for (const part of parts) {
      const message = part.spare ? undefined : this.#outbox.unconfirmed.needing(part);
      if (message === undefined) continue;
      if (!message.route.system) this.#counters.messagesLost++;
      this.#outbox.settle(message, false);
      // The peer may hold fragments that will never be complete, or be running a call that nobody waits for.
      if (message.fragmented || message.route.call) {
        this.#outbox.cancel(message);
      }
    }
  }

  /** Queues the `Critical` parts again without waiting to learn their fate. Returns whether there were any. */
  resendEarly(parts: readonly Part[]): boolean {
    let any = false;
    for (const part of parts) {
      const message = this.#outbox.unconfirmed.needing(part);
      if (message?.route.guarantee === Guarantee.Critical && this.#resend(message, part)) any = true;
    }
    return any;
  }

  /** `Critical` data has gone unanswered again. If only our direction is dead, the idle timeout would never notice. */
  onProbeTimeout(heardAt: number, idleTimeoutMs: number, now: number): void {
    this.#ignored ??= { count: 0, firstAt: now };
    const ignored = this.#ignored;
    if (heardAt > Math.max(ignored.firstAt, now - MAX_QUIET_MS)) ignored.count++;
    const leastMs = Number.isFinite(idleTimeoutMs) ? Math.max(idleTimeoutMs, MAX_LOSING_MS) : MAX_LOSING_MS;
    if (ignored.count >= MAX_IGNORED_PROBES && now >= ignored.firstAt + leastMs) this.stalled = true;
  }

  /** A loss is declared only when a later packet has arrived, so an outage counts once however long it is. */
  #countLoss(message: OutgoingMessage, now: number): void {
    message.losses ??= { count: 1, firstAt: now, lastAt: now };
    const { losses } = message;
    if (now > losses.lastAt) losses.count++;
    losses.lastAt = now;
    if (losses.count >= MAX_LOSSES && now >= losses.firstAt + MAX_LOSING_MS) this.stalled = true;
  }

  #resend({ route }: OutgoingMessage, part: Part): boolean {
    if (part.spare) return false;
    const channel = this.#outbox.scheduler.channelOf(route);
    channel.resends ??= new Denque();
    channel.resends.push({ ...part, attempt: part.attempt + 1 });
    this.#outbox.scheduler.activate(channel);
    part.spare = true;
    return true;
  }
}
