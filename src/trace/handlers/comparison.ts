import { inspect } from 'node:util';
import Denque from 'denque';
import { printable, printableLines } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import { type Activity, agree, type KnownTypes, viewOf } from './activity.js';

const CONTEXT_ACTIVITIES = 6;
const MAX_WARNINGS = 100;
const MAX_SHOWN_CHARACTERS = 2000;

/** Compares a replay with its recording: counts what matched, and words the warnings and the first difference. */
export class Comparison {
  readonly totals = { connections: 0, delivered: 0, compared: 0 };
  readonly warnings: string[] = [];
  readonly types: KnownTypes = new Map();
  /** The line being played. */
  line = 1;
  /** The clock is moving on to the next record, so only timers run. */
  betweenRecords = false;
  readonly #file: string;
  readonly #recent: Denque<{ line: number; connection: number; activity: Activity }> = new Denque([], {
    capacity: CONTEXT_ACTIVITIES,
  });
  /** The latest exception. One from a listener or another handler may be why something is missing. */
  #exception: { error: Error; line: number } | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  warn(text: string): void {
    if (this.warnings.length < MAX_WARNINGS) this.warnings.push(printableLines(`${this.#file}:${this.line}: ${text}`));
    else this.warnings[MAX_WARNINGS] = 'further warnings are left out';
  }

  onException(error: Error): void {
    this.#exception = { error, line: this.line };
    this.warn(`the code under test threw ${error.stack ?? error.message}`);
  }

  /** Adds to the context that a mismatch shows. */
  note(connection: number, activity: Activity): void {
    this.#recent.push({ line: this.line, connection, activity });
  }

  compare(connection: number, expected: Activity, actual: Activity | undefined): void {
    if (actual === undefined || !agree(expected, actual, this.types)) throw this.mismatch(connection, expected, actual);
    this.totals.compared++;
    this.note(connection, expected);
  }

  mismatch(
    connection: number,
    recorded: Activity | undefined,
    replayed: Activity | undefined,
    line = this.line,
  ): NetError {
    const [expected, actual] = [recorded, replayed].map((activity) => activity && viewOf(activity, this.types));
    const context = this.#recent.toArray().filter((entry) => entry.line <= line);
    const lines = [
      `${this.#file}:${line}: on connection ${connection}, the code under test differs from the trace`,
      ...context.map(
        (one) => `  line ${one.line}, connection ${one.connection}: ${show(viewOf(one.activity, this.types))}`,
      ),
      `- recorded  ${show(expected)}`,
      `+ replayed  ${replayed?.exception ? `an exception in the handler of ${replayed.type?.name}` : show(actual)}`,
    ].map(printable);
    const cause = replayed?.exception ?? this.#exception?.error;
    if (cause !== undefined) {
      const when = replayed?.exception ? '' : `At line ${this.#exception?.line} the code under test threw `;
      lines.push(when + printableLines(cause.stack ?? cause.message));
    }
    if (replayed === undefined)
      lines.push('If it comes from a timer or slow I/O, see ignore, toleranceMs and ioTimeoutMs.');
    const details = { file: this.#file, line, connection, expected, actual };
    return new NetError('trace-mismatch', lines.join('\n'), { details, ...(cause && { cause }) });
  }
}

function show(view: object | undefined): string {
  const text = view === undefined ? 'nothing' : inspect(view, { depth: 8, breakLength: Infinity, compact: true });
  return text.length > MAX_SHOWN_CHARACTERS ? `${text.slice(0, MAX_SHOWN_CHARACTERS)}…` : text;
}
