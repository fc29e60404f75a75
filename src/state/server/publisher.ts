import { errorLog } from '../../common/error-log.js';
import { NetError } from '../../common/net-error.js';
import type { Network } from '../../common/network.js';
import type { Connection } from '../../connection/connection.js';
import type { Layout } from '../entity-type.js';
import type { Messages } from '../messages.js';
import { ChangeLog } from './change-log.js';
import type { Feed, FeedOwner } from './feed.js';
import type { Moment, Source } from './source.js';
import { TickLength } from './tick-length.js';

/** Without a publish for this long, the world goes on repairing and loading by itself. It is just over a tick at 10 Hz. */
const IDLE_PASS_MS = 120;
/** A baseline is about a round trip old. */
const MIN_KEPT_MS = 1000;

interface PublisherSettings {
  readonly network: Network;
  readonly layouts: readonly Layout[];
  readonly messages: Messages;
  readonly historyMs: number;
  readonly checksPerPublish: number;
}

/** Turns a world's changes into versions, and gives each viewer its pass. */
export class Publisher implements FeedOwner {
  readonly layouts: readonly Layout[];
  readonly messages: Messages;
  readonly checksPerPublish: number;
  readonly feeds: Map<Connection, Feed> = new Map();
  readonly slots: (Source | undefined)[] = [];
  readonly log: ChangeLog = new ChangeLog();
  last: Moment;
  readonly #network: Network;
  readonly #keptMs: number;
  readonly #tickLength: TickLength = new TickLength();
  readonly #freeSlots: number[] = [];
  readonly #dirty: Set<Source> = new Set();
  readonly #print: (error: unknown) => void = errorLog('catch errors in sees and priority');
  #despawned: Source[] = [];
  #changed: readonly Source[] = [];
  #passedAt: number;
  #waking = false;
  /** The first error of a hook, while a pass runs. */
  #errors: unknown[] | undefined;

  constructor({ network, layouts, messages, historyMs, checksPerPublish }: PublisherSettings) {
    this.layouts = layouts;
    this.messages = messages;
    this.checksPerPublish = checksPerPublish;
    this.#network = network;
    this.#keptMs = Math.max(historyMs, MIN_KEPT_MS);
    this.#passedAt = network.now();
    this.last = { tick: 0, timeMs: Math.round(this.#passedAt) };
  }

  onChange(source: Source): void {
    this.#dirty.add(source);
  }

  onDespawn(source: Source): void {
    this.#dirty.delete(source);
    // So that it never reports a change again.
    source.dirty = true;
    if (source.slot >= 0) this.#despawned.push(source);
  }

  /** Throws what a hook threw, once every viewer has had its pass. */
  publish(timeMs: number): void {
    if (this.#errors !== undefined) throw new NetError('invalid-argument', 'sees and priority must not call publish()');
    const moment = this.#next(timeMs);
    const despawned = this.#despawned;
    for (const source of despawned) {
      for (const feed of this.feeds.values()) feed.forget(source);
      this.slots[source.slot] = undefined;
      this.#freeSlots.push(source.slot);
      source.slot = -1;
    }
    this.#despawned = [];
    const heldUntilMs = moment.timeMs - this.#tickLength.next(moment.timeMs - this.last.timeMs);
    const changed = [...this.#dirty].filter((source) =>
      source.publish(moment, heldUntilMs, moment.timeMs - this.#keptMs),
    );
    this.#dirty.clear();
    for (const source of changed.sort((a, b) => a.id - b.id)) {
      if (source.slot >= 0) continue;
      source.slot = this.#freeSlots.pop() ?? this.slots.length;
      this.slots[source.slot] = source;
    }
    for (const error of this.#pass(moment, changed, despawned, true)) throw error;
  }

  wake(): void {
    if (this.#waking) return;
    this.#waking = true;
    this.#network.setTimer(this.#onTimer, Math.max(this.#passedAt + IDLE_PASS_MS - this.#network.now(), 0));
  }

  onHookError(error: unknown): void {
    if (this.#errors?.length === 0) this.#errors.push(error);
  }

  #next(timeMs: number): Moment {
    return { tick: this.last.tick + 1, timeMs: Math.max(Math.round(timeMs), this.last.timeMs) };
  }

  #pass(moment: Moment, changed: readonly Source[], despawned: readonly Source[], published: boolean): unknown[] {
    const now = this.#network.now();
    const stopped = this.#changed.filter(({ changedTick }) => changedTick !== moment.tick);
    const pass = { ...moment, now, published, changed, stopped };
    const errors: unknown[] = [];
    this.log.add({ ...moment, changed, despawned });
    this.#changed = changed;
    this.#passedAt = now;
    this.#errors = errors;
    try {
      for (const feed of this.feeds.values()) feed.run(pass);
    } finally {
      this.#errors = undefined;
      this.last = moment;
    }
    if (this.#busy) this.wake();
    return errors;
  }

  get #busy(): boolean {
    for (const feed of this.feeds.values()) if (feed.busy) return true;
    return false;
  }

  readonly #onTimer = (): void => {
    const now = this.#network.now();
    this.#waking = false;
    if (!this.#busy) return;
    if (now + 1 < this.#passedAt + IDLE_PASS_MS) this.wake();
    else for (const error of this.#pass(this.#next(this.last.timeMs), [], [], false)) this.#print(error);
  };
}
