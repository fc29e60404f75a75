import { RecordKind } from '../update.js';
import { MAX_VIEW_VERSIONS } from '../versions.js';
import type { SentUpdate, UpdateListener } from './ledger.js';
import { type EntityRecord, removalOf, type Source } from './source.js';

// What is kept of each entity, in one array, since a pass visits thousands for each viewer. Ticks count from the
// viewer's start, and 0 means never.
/** The newest tick of which the view has applied it. */
const ACKED = 0;
const SENT = 1;
/** No update after `ACKED` and before this held it. */
const UNACKED_FROM = 2;
/** When it came into sight. Earlier updates are of an earlier visit, or of the slot's last entity. */
const SHOWN = 3;
const WAITING_SINCE = 4;
const FLAGS = 5;
const STRIDE = 6;

const VISIBLE = 1;
const WAITING = 2;
/** It waits because it has changed. */
const CHANGED = 4;
/** The transport is still resending its last record. */
const IN_TRANSIT = 8;

/** How many removals may wait beyond one for each slot. */
const SPARE_REMOVALS = 1024;

interface Removal {
  readonly record: EntityRecord;
  /** The tick of the update that is under way with it, or 0. */
  sentTick: number;
}

/** What one viewer may see, has, and lacks. Ticks in its methods are the world's. */
export class Knowledge implements UpdateListener {
  /** The entities that the viewer may lack. Check each with `isDue`. */
  waiting: Source[] = [];
  readonly #origin: number;
  /** By id. One stays until it is applied, or until the entity is sent anew. */
  readonly #removals: Map<number, Removal> = new Map();
  #state: Int32Array = new Int32Array(0);

  constructor(originTick: number) {
    this.#origin = originTick;
  }

  get idle(): boolean {
    return this.waiting.length === 0 && this.#removals.size === 0;
  }

  /** A view that leaves removals unacknowledged gets no new entities, since each would become another. */
  get takesNew(): boolean {
    return this.#removals.size < this.#state.length / STRIDE + SPARE_REMOVALS;
  }

  reserve(slots: number): void {
    if (this.#state.length >= slots * STRIDE) return;
    const state = new Int32Array(Math.max(slots, Math.ceil((1.25 * this.#state.length) / STRIDE)) * STRIDE);
    state.set(this.#state);
    this.#state = state;
  }

  /** Nothing is known of single entities, until `restore`. */
  clear(): void {
    this.waiting = [];
    this.#removals.clear();
    this.#state = new Int32Array(0);
  }

  /** The view has the whole world as of `wholeTick`, and may have anything that came after that and before `tick`. */
  restore(slots: readonly (Source | undefined)[], despawned: readonly Source[], wholeTick: number, tick: number): void {
    const [whole, present] = [wholeTick - this.#origin, tick - this.#origin];
    this.reserve(slots.length);
    for (const source of despawned) this.#removals.set(source.id, { record: removalOf(source), sentTick: 0 });
    for (const source of slots) {
      if (source === undefined) continue;
      const at = source.slot * STRIDE;
      const changed = source.changedTick > wholeTick;
      this.#state[at + ACKED] = source.spawnedTick <= wholeTick ? whole : 0;
      this.#state[at + SENT] = source.spawnedTick === tick ? 0 : changed ? present - 1 : whole;
      this.#state[at + UNACKED_FROM] = whole + 1;
      this.#state[at + SHOWN] = present;
      this.#state[at + FLAGS] = VISIBLE;
      if (changed) this.#wait(source, CHANGED, present);
    }
  }

  /** The viewer may see it. */
  show(source: Source, changed: boolean, tick: number): void {
    const at = source.slot * STRIDE;
    const flags = this.#get(at + FLAGS);
    if ((flags & VISIBLE) === 0) this.#state[at + SHOWN] = tick - this.#origin;
    else if (!changed) return;
    this.#wait(source, VISIBLE | (changed ? CHANGED : 0), tick - this.#origin);
  }

  /** The viewer may not see it. With `gone`, its slot is about to be freed. */
  hide(source: Source, gone: boolean): void {
    const { id, slot } = source;
    const at = slot * STRIDE;
    if (at >= this.#state.length || this.#get(at + FLAGS) === 0) return;
    if (this.#get(at + SENT) > 0) this.#removals.set(id, { record: removalOf(source), sentTick: 0 });
    this.#state[at + ACKED] = this.#state[at + SENT] = 0;
    this.#state[at + FLAGS] = gone ? 0 : this.#get(at + FLAGS) & WAITING;
  }

  /** For one of `waiting`. If it is not due, it must be left out of that list. */
  isDue(source: Source): boolean {
    if (source.slot < 0) return false;
    if (this.#lacks(source)) return true;
    const at = source.slot * STRIDE + FLAGS;
    this.#state[at] = this.#get(at) & ~(WAITING | CHANGED);
    return false;
  }

  /** Its newest version has been sent, and no ack has come. */
  isUnconfirmed(source: Source): boolean {
    return source.slot >= 0 && this.#get(source.slot * STRIDE + FLAGS) === VISIBLE && this.#lacks(source);
  }

  /** Takes out of `waiting` those that have been sent or have despawned. */
  prune(): void {
    this.waiting = this.waiting.filter(({ slot }) => slot >= 0 && (this.#get(slot * STRIDE + FLAGS) & WAITING) !== 0);
  }

  wasSent({ slot }: Source): boolean {
    return this.#get(slot * STRIDE + SENT) > 0;
  }

  isInTransit({ slot }: Source): boolean {
    return (this.#get(slot * STRIDE + FLAGS) & IN_TRANSIT) !== 0;
  }

  hasChanged({ slot }: Source): boolean {
    return (this.#get(slot * STRIDE + FLAGS) & CHANGED) !== 0;
  }

  ageOf({ slot }: Source, tick: number): number {
    return tick - this.#origin - this.#get(slot * STRIDE + WAITING_SINCE) + 1;
  }

  /** The tick of a version that the view is sure to hold still, or 0. */
  baseTickOf(slot: number, tick: number): number {
    const at = slot * STRIDE;
    const acked = this.#get(at + ACKED);
    const since = this.#get(at + SENT) > acked ? tick - this.#origin - this.#get(at + UNACKED_FROM) : 0;
    return acked === 0 || since >= MAX_VIEW_VERSIONS - 1 ? 0 : acked + this.#origin;
  }

  dueRemovals(limit: number): EntityRecord[] {
    const due: EntityRecord[] = [];
    for (const { record, sentTick } of this.#removals.values()) {
      if (due.length >= limit) break;
      if (sentTick === 0 && !this.#isVisible(record.source)) due.push(record);
    }
    return due;
  }

  onSent({ id, slot, kind }: EntityRecord, tick: number): void {
    if (kind === RecordKind.Removal) {
      (this.#removals.get(id) as Removal).sentTick = tick;
      return;
    }
    const at = slot * STRIDE;
    if (this.#get(at + SENT) === 0) this.#removals.delete(id);
    if (this.#get(at + SENT) <= this.#get(at + ACKED)) this.#state[at + UNACKED_FROM] = tick - this.#origin;
    this.#state[at + SENT] = tick - this.#origin;
    this.#state[at + FLAGS] = VISIBLE;
  }

  /** While a record that was sent at `tick` is in transit, no other of its entity is sent. */
  setInTransit({ slot }: EntityRecord, tick: number, inTransit: boolean): void {
    const at = slot * STRIDE;
    if (this.#get(at + SENT) !== tick - this.#origin) return;
    this.#state[at + FLAGS] = (this.#get(at + FLAGS) & ~IN_TRANSIT) | (inTransit ? IN_TRANSIT : 0);
  }

  onApplied(update: SentUpdate): void {
    const tick = update.tick - this.#origin;
    for (const record of update.records) {
      const at = record.slot * STRIDE;
      if (record.kind === RecordKind.Removal) {
        if (this.#removals.get(record.id)?.record === record) this.#removals.delete(record.id);
      } else if (tick > this.#get(at + ACKED) && tick >= this.#get(at + SHOWN) && this.#get(at + SENT) > 0) {
        this.#state[at + ACKED] = tick;
        this.#state[at + UNACKED_FROM] = tick + 1;
      }
    }
  }

  onLost(update: SentUpdate): void {
    const tick = update.tick - this.#origin;
    for (const record of update.records) {
      const at = record.slot * STRIDE;
      if (record.kind === RecordKind.Removal) {
        const removal = this.#removals.get(record.id);
        if (removal?.sentTick === update.tick) removal.sentTick = 0;
      } else if (this.#get(at + SENT) === tick)
        this.#wait(record.source, this.#get(at + ACKED) > 0 ? CHANGED : 0, tick);
    }
  }

  #get(index: number): number {
    return this.#state[index] as number;
  }

  #isVisible({ slot }: Source): boolean {
    return slot >= 0 && (this.#get(slot * STRIDE + FLAGS) & VISIBLE) !== 0;
  }

  #lacks(source: Source): boolean {
    const acked = this.#get(source.slot * STRIDE + ACKED);
    return this.#isVisible(source) && (acked === 0 || acked + this.#origin < source.changedTick);
  }

  #wait(source: Source, more: number, since: number): void {
    const at = source.slot * STRIDE;
    const flags = this.#get(at + FLAGS);
    this.#state[at + FLAGS] = flags | more | WAITING;
    if ((flags & WAITING) !== 0) return;
    this.#state[at + WAITING_SINCE] = since;
    this.waiting.push(source);
  }
}
