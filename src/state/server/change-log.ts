import { pack } from './packing.js';
import { type EntityRecord, type Moment, removalOf, type Source } from './source.js';

/** It is below the number of versions that a view keeps. */
export const LOGGED_TICKS = 32;
/** A delta repeats what has no ack yet. Past twice the news and this many, sending each change once is cheaper. */
const SPARE_RECORDS = 16;

interface Entry extends Moment {
  readonly changed: readonly Source[];
  readonly despawned: readonly Source[];
}

/** All that has happened since some tick, as the bodies of updates. */
export interface WorldDelta {
  readonly bodies: readonly Uint8Array[];
  readonly bytes: number;
}

/**
 * A world's last ticks. A viewer that sees all and has all as of one of them needs nothing kept for each entity, and
 * its updates are those of every other such viewer. So each is made once.
 */
export class ChangeLog {
  /** The last tick in which anything happened. */
  changedTick = 0;
  readonly #entries: Entry[] = [];
  readonly #deltas: Map<string, WorldDelta | undefined> = new Map();

  add(entry: Entry): void {
    if (this.#entries.push(entry) > LOGGED_TICKS) this.#entries.shift();
    if (entry.changed.length + entry.despawned.length > 0) this.changedTick = entry.tick;
    this.#deltas.clear();
  }

  despawnedSince(tick: number): Source[] {
    return this.#entries.flatMap((entry) => (entry.tick > tick ? entry.despawned : []));
  }

  /** From `baseTick` to the newest tick, unless that is wasteful or has a record above `roomBits`. */
  deltaFrom(baseTick: number, roomBits: number): WorldDelta | undefined {
    const key = `${baseTick} ${roomBits}`;
    if (!this.#deltas.has(key)) this.#deltas.set(key, this.#make(baseTick, roomBits));
    return this.#deltas.get(key);
  }

  #make(baseTick: number, roomBits: number): WorldDelta | undefined {
    const newest = this.#entries.at(-1) as Entry;
    const records: EntityRecord[] = this.despawnedSince(baseTick).map(removalOf);
    for (const { tick, changed } of this.#entries) {
      if (tick <= baseTick) continue;
      for (const source of changed) {
        if (source.changedTick === tick && source.slot >= 0) records.push(source.recordFrom(baseTick));
      }
    }
    const isWasteful = records.length > 2 * (newest.changed.length + newest.despawned.length) + SPARE_RECORDS;
    if (isWasteful || records.some(({ bits }) => bits > roomBits)) return undefined;
    const updates = pack(
      records.sort((a, b) => a.id - b.id),
      roomBits,
      newest,
      () => baseTick,
    );
    const bodies = updates.map(({ bytes }) => bytes);
    return { bodies, bytes: bodies.reduce((sum, { length }) => sum + length, 0) };
  }
}
