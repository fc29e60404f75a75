import Denque from 'denque';
import type { TraceRecord } from './records.js';
import type { NumberedRecord } from './trace-reader.js';

const CONTEXT_RECORDS = 5;

/** The first place where a replay did not do what was recorded. */
export interface Difference {
  readonly line: number;
  /** `undefined` if the replay did something more. */
  readonly expected: TraceRecord | undefined;
  /** `undefined` if the replay did nothing here. */
  readonly actual: TraceRecord | undefined;
  /** The connection's records around that line. */
  readonly before: readonly NumberedRecord[];
  readonly after: readonly NumberedRecord[];
}

/** Whether the record comes from outside the connection, rather than from what it was doing. */
export function isInput(record: TraceRecord): boolean {
  return (
    record.kind === 'open' ||
    record.kind === 'in' ||
    record.kind === 'turn' ||
    (record.kind === 'action' && !record.nested)
  );
}

/** The recorded lines of one connection that the replay has yet to match. */
export class ReplayCursor {
  difference: Difference | undefined = undefined;
  /** How many of the waiting records are inputs. */
  inputs = 0;
  /** The time of the next record, or of the last. */
  now = 0;
  /** The trace has ended without the connection's close, perhaps in the middle of a step. */
  cutOff = false;
  readonly #waiting: Denque<NumberedRecord> = new Denque();
  readonly #matched: Denque<NumberedRecord> = new Denque([], { capacity: CONTEXT_RECORDS });

  get next(): TraceRecord | undefined {
    return this.difference === undefined ? this.#waiting.peekFront()?.record : undefined;
  }

  get line(): number {
    return (this.#waiting.peekFront() ?? this.#matched.peekBack())?.line ?? 1;
  }

  push(numbered: NumberedRecord): void {
    if (this.#waiting.push(numbered) === 1) this.now = numbered.record.t;
    if (isInput(numbered.record)) this.inputs++;
  }

  /** Moves on if the replay has just done what comes next. */
  match(actual: TraceRecord): boolean {
    const expected = this.next;
    if (expected === undefined && this.cutOff) return false;
    // Release 0.1.0 had no such events, and nothing else follows from them.
    if (isLiveness(actual) && !isLiveness(expected)) return false;
    if (expected === undefined || essence(expected) !== essence(actual)) return this.differ(actual);
    this.skip();
    return true;
  }

  skip(): void {
    const numbered = this.#waiting.shift() as NumberedRecord;
    if (isInput(numbered.record)) this.inputs--;
    this.#matched.push(numbered);
    this.now = this.next?.t ?? this.now;
  }

  differ(actual: TraceRecord | undefined): false {
    const after = this.#waiting.toArray().slice(1, 1 + CONTEXT_RECORDS);
    this.difference ??= { line: this.line, expected: this.next, actual, before: this.#matched.toArray(), after };
    return false;
  }
}

function isLiveness(record: TraceRecord | undefined): boolean {
  return record?.kind === 'event' && (record.event === 'quiet' || record.event === 'back');
}

/** What must agree. Times come from the trace anyway, and a JSON tool may have reordered keys. */
function essence({ t: _time, c: _connection, ...fields }: TraceRecord): string {
  return JSON.stringify({ ...fields, nested: undefined, window: undefined }, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
