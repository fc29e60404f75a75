import type { Knowledge } from './knowledge.js';
import type { EntityRecord, Source } from './source.js';
import { Turns } from './turns.js';

/** About what a record's id and context take. */
const FRAMING_BITS = 8;

export interface SelectionRules {
  /** Asks again whether the viewer may see it, if this pass has not. */
  recheck(source: Source): void;
  priorityOf(source: Source): number;
}

/** Chooses the records of one viewer's pass. */
export class Selection {
  /** The last pass had to leave something out. */
  limited = false;
  readonly #knowledge: Knowledge;
  readonly #rules: SelectionRules;
  readonly #turns: Turns = new Turns();
  #records: EntityRecord[] = [];
  #bits = 0;

  constructor(knowledge: Knowledge, rules: SelectionRules) {
    this.#knowledge = knowledge;
    this.#rules = rules;
  }

  /**
   * Gives records of about `budgetBits` at most, by rising id. What is left of the last datagram repeats those of
   * `stopped` that have no ack yet: no later change covers their loss, and so it would cost a round trip.
   */
  choose(tick: number, budgetBits: number, datagramBits: number, stopped: readonly Source[]): EntityRecord[] {
    const knowledge = this.#knowledge;
    const due: Source[] = [];
    for (const source of knowledge.waiting) {
      if (source.slot >= 0) this.#rules.recheck(source);
      if (knowledge.isDue(source)) due.push(source);
    }
    knowledge.waiting = due;
    const removals = knowledge.dueRemovals(budgetBits / (2 * FRAMING_BITS));
    this.#restartWith(removals);
    this.limited = !due.every((source) => knowledge.isInTransit(source) || this.#add(source, tick, budgetBits));
    if (this.limited) {
      this.#restartWith(removals);
      this.#addByTurns(
        due.filter((source) => !knowledge.isInTransit(source)),
        tick,
        budgetBits,
      );
    } else {
      const roomBits = Math.min(Math.max(Math.ceil(this.#bits / datagramBits), 1) * datagramBits, budgetBits);
      for (const source of stopped) {
        if (!knowledge.isUnconfirmed(source)) continue;
        this.#rules.recheck(source);
        if (knowledge.isUnconfirmed(source) && !this.#add(source, tick, roomBits)) break;
      }
    }
    const records = this.#records;
    this.#records = [];
    const isSorted = records.every(({ id }, index) => index === 0 || id > (records[index - 1] as EntityRecord).id);
    return isSorted ? records : records.sort((a, b) => a.id - b.id);
  }

  #restartWith(removals: readonly EntityRecord[]): void {
    this.#records = removals.slice();
    this.#bits = removals.length * FRAMING_BITS;
  }

  #add(source: Source, tick: number, limitBits: number): boolean {
    const record = source.recordFrom(this.#knowledge.baseTickOf(source.slot, tick));
    const bits = this.#bits + record.bits + FRAMING_BITS;
    if (bits > limitBits) return false;
    this.#records.push(record);
    this.#bits = bits;
    return true;
  }

  #addByTurns(due: readonly Source[], tick: number, budgetBits: number): void {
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
    this.#turns.choose({ length, ages, scores, changed }, (index) => {
      const limitBits = first ? Number.POSITIVE_INFINITY : budgetBits;
      first = false;
      return this.#add(due[index] as Source, tick, limitBits);
    });
  }
}
