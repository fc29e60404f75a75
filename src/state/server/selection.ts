import type { Knowledge } from './knowledge.js';
import type { EntityRecord, Source } from './source.js';
import { Turns } from './turns.js';

/** About what a record's id and context take. */
const FRAMING_BITS = 8;

export interface SelectionRules {
  /** Asks again whether the viewer may see it, if this pass has not. Returns `false` if that cannot be known just now. */
  recheck(source: Source): boolean;
  priorityOf(source: Source): number;
}

/** What one pass may send. */
export interface Budget {
  /** Of the records that fit a datagram, and of those that do not. */
  readonly bits: number;
  readonly largeBits: number;
  readonly datagramBits: number;
}

/** Chooses the records of one viewer's pass. */
export class Selection {
  /** The last pass had to leave out something that fits a datagram. */
  limited = false;
  readonly #knowledge: Knowledge;
  readonly #rules: SelectionRules;
  readonly #turns: Turns = new Turns();
  readonly #largeTurns: Turns = new Turns();
  #records: EntityRecord[] = [];
  #bits = 0;

  constructor(knowledge: Knowledge, rules: SelectionRules) {
    this.#knowledge = knowledge;
    this.#rules = rules;
  }

  /**
   * Gives records within about the budget, by rising id. What is left of the last datagram repeats those of `stopped`
   * that have no ack yet: no later change covers their loss, and so it would cost a round trip.
   */
  choose(tick: number, { bits, largeBits, datagramBits }: Budget, stopped: readonly Source[]): EntityRecord[] {
    const { small, large } = this.#sortDue(tick, datagramBits);
    const removals = this.#knowledge.dueRemovals(bits / (2 * FRAMING_BITS));
    this.#restartWith(removals);
    this.limited = !small.every((source) => this.#add(source, tick, bits));
    if (this.limited) {
      this.#restartWith(removals);
      this.#addByTurns(this.#turns, small, tick, bits);
    } else {
      const roomBits = Math.min(Math.max(Math.ceil(this.#bits / datagramBits), 1) * datagramBits, bits);
      this.#addRepeats(stopped, tick, roomBits);
    }
    if (large.length > 0 && largeBits > 0) this.#addByTurns(this.#largeTurns, large, tick, this.#bits + largeBits);
    const records = this.#records;
    this.#records = [];
    const isSorted = records.every(({ id }, index) => index === 0 || id > (records[index - 1] as EntityRecord).id);
    return isSorted ? records : records.sort((a, b) => a.id - b.id);
  }

  /** Those of the waiting entities that can go now, by whether they fit a datagram. */
  #sortDue(tick: number, datagramBits: number): { small: Source[]; large: Source[] } {
    const knowledge = this.#knowledge;
    const { takesNew } = knowledge;
    const [due, small, large]: [Source[], Source[], Source[]] = [[], [], []];
    for (const source of knowledge.waiting) {
      const isKnown = source.slot < 0 || this.#rules.recheck(source);
      if (!knowledge.isDue(source)) continue;
      due.push(source);
      if (!isKnown || knowledge.isInTransit(source) || !(takesNew || knowledge.wasSent(source))) continue;
      const isLarge = source.mostBits > datagramBits && this.#recordOf(source, tick).bits > datagramBits;
      (isLarge ? large : small).push(source);
    }
    knowledge.waiting = due;
    return { small, large };
  }

  #restartWith(removals: readonly EntityRecord[]): void {
    this.#records = removals.slice();
    this.#bits = removals.length * FRAMING_BITS;
  }

  #recordOf(source: Source, tick: number): EntityRecord {
    return source.recordFrom(this.#knowledge.baseTickOf(source.slot, tick));
  }

  #add(source: Source, tick: number, limitBits: number): boolean {
    const record = this.#recordOf(source, tick);
    const bits = this.#bits + record.bits + FRAMING_BITS;
    if (bits > limitBits) return false;
    this.#records.push(record);
    this.#bits = bits;
    return true;
  }

  #addRepeats(stopped: readonly Source[], tick: number, limitBits: number): void {
    const knowledge = this.#knowledge;
    for (const source of stopped) {
      if (!(knowledge.isUnconfirmed(source) && this.#rules.recheck(source))) continue;
      if (knowledge.isUnconfirmed(source) && !this.#add(source, tick, limitBits)) break;
    }
  }

  #addByTurns(turns: Turns, due: readonly Source[], tick: number, budgetBits: number): void {
    const { length } = due;
    const [ages, scores, changed] = [new Float64Array(length), new Float64Array(length), new Uint8Array(length)];
    for (let index = 0; index < length; index++) {
      const source = due[index] as Source;
      const age = this.#knowledge.ageOf(source, tick);
      ages[index] = age;
      scores[index] = age * this.#rules.priorityOf(source);
      changed[index] = this.#knowledge.hasChanged(source) ? 1 : 0;
    }
    // The first goes whatever its size, or one above the budget never would.
    let first = true;
    turns.choose({ length, ages, scores, changed }, (index) => {
      const limitBits = first ? Number.POSITIVE_INFINITY : budgetBits;
      first = false;
      return this.#add(due[index] as Source, tick, limitBits);
    });
  }
}
