import { measureJson } from '../codec/json-size.js';
import { printable, utf8 } from '../common/bytes.js';
import { MAX_STATUS_BYTES } from '../wire/constants.js';
import { type Line, linesOf, nameOf, type TraceSource, traceError } from './lines.js';
import { badFieldOf, isObject } from './record-shapes.js';
import { TRACE_FORMAT, TRACE_VERSION, type TraceHeader, type TraceRecord } from './records.js';

/** The deepest that a record gets, with the details of a peer's error in it. */
const MAX_RECORD_DEPTH = MAX_STATUS_BYTES / 2;

export interface NumberedRecord {
  readonly line: number;
  readonly record: TraceRecord;
}

/** Streams the checked records of a trace. A bad line is an error with file and line. */
export class TraceReader {
  /** Set before the first record comes. */
  header: TraceHeader | undefined = undefined;
  readonly warnings: string[] = [];
  readonly source: TraceSource;
  #lastConnection = 0;
  /** Connections count up from 1 in a whole trace, so only the dump of a ring needs this. */
  readonly #outOfTurn: Set<number> = new Set();

  constructor(source: TraceSource) {
    this.source = source;
  }

  async *records(): AsyncGenerator<NumberedRecord> {
    for await (const line of linesOf(this.source)) {
      // Trimming takes a byte-order mark too. A file system may pad a file with zeros after a crash.
      const text = (line.unfinished ? line.text.replace(/\0[\s\S]*/, '') : line.text).trim();
      const value = text === '' ? undefined : this.#parse(text, line);
      if (value === undefined) continue;
      if (this.header === undefined) this.header = this.#checkHeader(value, line);
      else yield { line: line.number, record: this.#checkRecord(value, line) };
    }
    if (this.header === undefined) throw traceError(this.source, 1, 'the file is empty, so it is not a trace');
  }

  #parse(text: string, line: Line): Record<string, unknown> | undefined {
    if (text.length > MAX_RECORD_DEPTH && measureJson(utf8(text), Infinity, MAX_RECORD_DEPTH) === Infinity) {
      throw traceError(this.source, line.number, `the line is nested more than ${MAX_RECORD_DEPTH} levels deep`);
    }
    try {
      const value: unknown = JSON.parse(text);
      if (isObject(value)) return value;
    } catch {
      if (line.unfinished && this.header !== undefined && text.startsWith('{')) {
        const where = printable(`${nameOf(this.source)}:${line.number}`);
        this.warnings.push(`${where}: the trace is cut off here, and was read up to its last whole line`);
        return undefined;
      }
    }
    const hint = this.header === undefined ? ', so this is not a leviathan-net trace' : '';
    throw traceError(this.source, line.number, `the line is not a JSON object${hint}`);
  }

  #checkHeader(value: Record<string, unknown>, { number }: Line): TraceHeader {
    if (value.format !== TRACE_FORMAT)
      throw traceError(this.source, number, 'this is not the header of a leviathan-net trace');
    if (typeof value.version === 'number' && value.version > TRACE_VERSION) {
      const problem = `the trace has format version ${JSON.stringify(value.version)}, and this release reads ${TRACE_VERSION}`;
      throw traceError(this.source, number, `${problem}: update leviathan-net`);
    }
    if (value.version !== TRACE_VERSION || typeof value.payloads !== 'boolean' || typeof value.protocol !== 'number') {
      throw traceError(
        this.source,
        number,
        'the header needs numbers as "version" and "protocol", and a boolean as "payloads"',
      );
    }
    return value as unknown as TraceHeader;
  }

  #checkRecord(value: Record<string, unknown>, { number }: Line): TraceRecord {
    if (value.format === TRACE_FORMAT)
      throw traceError(this.source, number, 'a second trace starts here: split the file');
    const field = badFieldOf(value);
    if (field !== undefined) throw traceError(this.source, number, `the field "${field}" is missing or not valid`);
    const record = value as unknown as TraceRecord;
    const opened = (record.c >= 1 && record.c <= this.#lastConnection) || this.#outOfTurn.has(record.c);
    if (opened === (record.kind === 'open')) {
      throw traceError(
        this.source,
        number,
        `connection ${record.c} is ${opened ? 'opened twice' : 'used before it is opened'}`,
      );
    }
    if (record.kind !== 'open') return record;
    if (record.c === this.#lastConnection + 1) this.#lastConnection++;
    else this.#outOfTurn.add(record.c);
    return record;
  }
}
