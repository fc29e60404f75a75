import Denque from 'denque';
import { toHex } from '../../common/bytes.js';
import type { WireType } from '../../rpc/definitions.js';
import type { TraceEntry } from '../../rpc/trace-log.js';
import { encodeStatus, readStatus } from '../../wire/control.js';
import type { Activity } from './activity.js';
import type { Comparison } from './comparison.js';

/** How far the code under test may run ahead of the recording. */
const MAX_UNMATCHED = 100_000;

/** A request of the code under test. */
export interface Call {
  readonly type: WireType;
  readonly body: string;
  settled: boolean;
}

/** A send, request or close of the code under test. */
export interface Output extends Activity {
  readonly line: number;
  readonly atMs: number;
  /** It came from a timer. */
  readonly spontaneous: boolean;
  readonly call?: Call | undefined;
}

/** One run of a handler. */
export interface Run {
  readonly type?: WireType;
  outcome?: Activity;
}

/** Notes what the code under test does on one connection, through the sink that traces use. */
export class Observer {
  readonly outputs: Denque<Output> = new Denque();
  /** In the order that their messages were delivered. */
  readonly runs: Denque<Run> = new Denque();
  /** Open requests of ignored types. They are paired with recorded answers by type alone. */
  readonly ignoredCalls: Set<Call> = new Set();
  /** Only the first close counts. */
  closing = false;
  closed = false;
  onRequest: (call: Call) => void = () => {};
  readonly #running: Map<number, Run> = new Map();
  readonly #calls: Map<number, Call> = new Map();
  readonly #comparison: Comparison;
  readonly #ignoredNames: ReadonlySet<string>;
  #justThrown: Activity | undefined;

  constructor(comparison: Comparison, ignoredNames: ReadonlySet<string>) {
    this.#comparison = comparison;
    this.#ignoredNames = ignoredNames;
  }

  get overflowed(): boolean {
    return this.outputs.length >= MAX_UNMATCHED;
  }

  /** A connection reports an exception straight after the `return` that hides it. */
  onException(error: Error): void {
    if (this.#justThrown?.error?.code === 'internal') this.#justThrown.exception ??= error;
  }

  see(now: number, entry: TraceEntry): void {
    this.#justThrown = undefined;
    if ('type' in entry) this.#comparison.types.set(entry.type.id, entry.type);
    if (entry.kind === 'event') this.#onEvent(entry);
    else if (entry.kind === 'action') this.#onAction(now, entry);
  }

  #onEvent(entry: Extract<TraceEntry, { kind: 'event' }>): void {
    if (entry.event === 'handle') {
      const run = { type: entry.type };
      this.#running.set(entry.number, run);
      this.runs.push(run);
    } else if (entry.event === 'unhandled') {
      this.runs.push({
        outcome: { did: 'not handle', error: { code: 'unimplemented', message: 'it has no handler' } },
      });
    } else if (entry.event === 'undecodable') {
      this.runs.push({ outcome: { did: 'not handle', type: entry.type, error: entry.error } });
    } else if (entry.event === 'response') {
      const call = this.#calls.get(entry.id);
      if (call === undefined) return;
      call.settled = true;
      this.#calls.delete(entry.id);
      this.ignoredCalls.delete(call);
    } else if (entry.event === 'close') this.closing = this.closed = true;
  }

  #onAction(atMs: number, entry: Extract<TraceEntry, { kind: 'action' }>): void {
    const origin = { line: this.#comparison.line, atMs, spontaneous: this.#comparison.betweenRecords };
    if ('delivery' in entry) {
      const { type, delivery } = entry;
      const body = toHex(entry.body);
      const call = entry.action === 'request' ? { type, body, settled: false } : undefined;
      if (call !== undefined) {
        this.#calls.set(entry.id as number, call);
        this.onRequest(call);
      }
      if (this.#ignoredNames.has(type.name)) {
        if (call !== undefined) this.ignoredCalls.add(call);
      } else if (!this.overflowed) {
        this.outputs.push({ did: call ? 'request' : 'send', type, body, delivery, call, ...origin });
      }
    } else if (entry.action === 'return') {
      const run = this.#running.get(entry.number);
      if (run === undefined) return;
      this.#running.delete(entry.number);
      // As the wire and the trace would have it: clipped, and with details that went through JSON.
      const error = entry.error && readStatus(encodeStatus(entry.error));
      run.outcome = { did: error ? 'throw' : 'return', type: run.type, body: entry.body && toHex(entry.body), error };
      this.#justThrown = run.outcome;
    } else if ((entry.action === 'close' || entry.action === 'abort') && !this.closing) {
      this.closing = true;
      this.outputs.push({ did: 'close', error: { code: entry.code, message: entry.reason }, ...origin });
    }
  }
}
