/** A frame's text. The type stands apart, since its name may not be known yet. */
export interface Text {
  readonly head: string;
  readonly type?: string | undefined;
  readonly tail?: string;
}

/** One line of the sequence diagram. */
export interface Row {
  readonly t: number;
  readonly direction: 'in' | 'out' | 'note';
  /** A sealed packet's number, the name of another packet, or the text of a note. */
  readonly title: string;
  /** What it holds. Packets that never came have none. */
  /** What becomes the label once the row has settled. */
  readonly texts?: readonly Text[];
  readonly label?: string;
  readonly acks?: string;
  /** It repeats what went the same way before. */
  again?: boolean;
  /** It repeats only messages that had arrived: a precaution, not a repair. */
  spare?: boolean;
  acknowledged?: boolean;
  /** The numbers of the whole messages in it, and of those that it repeats, where 0 stands for a fragment. */
  readonly messages?: readonly number[];
  readonly repeats?: readonly number[];
  /** How many packets it stands for, while they count as lost. A late ack or arrival takes that back. */
  lost: number;
}

const WHOLE = 120;
const [HEAD, CONTEXT, TROUBLE, TAIL] = [12, 2, 200, 12];

/** Keeps a short sequence whole. Of a long one it keeps the start, the end, and the first losses and resends. */
export class Excerpt {
  total = 0;
  readonly #first: Row[] = [];
  readonly #kept: Map<number, Row> = new Map();
  readonly #recent: Row[] = [];
  #keepUntil = HEAD;

  add(row: Row): void {
    const index = this.total++;
    if (index < WHOLE) this.#first.push(row);
    if (this.#recent.push(row) > TAIL) this.#recent.shift();
    if ((row.lost > 0 || (row.again && row.direction === 'out')) && this.#kept.size < HEAD + TROUBLE) {
      this.#keepRecent(this.#kept, CONTEXT + 1);
      this.#keepUntil = Math.max(this.#keepUntil, index + CONTEXT + 1);
    } else if (index < this.#keepUntil) this.#kept.set(index, row);
  }

  /** The rows, and between them the numbers of those left out. */
  rows(): (Row | number)[] {
    if (this.total <= WHOLE) return this.#first;
    const kept = new Map(this.#kept);
    this.#keepRecent(kept, TAIL);
    let next = 0;
    return [...kept]
      .sort(([a], [b]) => a - b)
      .flatMap(([index, row]) => {
        const skipped = index - next;
        next = index + 1;
        return skipped > 0 ? [skipped, row] : [row];
      });
  }

  #keepRecent(kept: Map<number, Row>, count: number): void {
    const rows = this.#recent.slice(-count);
    for (const [offset, row] of rows.entries()) kept.set(this.total - rows.length + offset, row);
  }
}
