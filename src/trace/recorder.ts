import { checkType } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Tracer, TraceStart } from '../handshake/tracer.js';
import type { TraceSink } from '../rpc/trace-log.js';
import { PROTOCOL_VERSION } from '../wire/constants.js';
import { RecordWriter } from './record-writer.js';
import { TRACE_FORMAT, TRACE_VERSION, type TraceHeader } from './records.js';

export interface TraceOptions {
  /** `false` leaves the bodies of messages, requests and responses out. Default: `true`. */
  readonly payloads?: boolean | undefined;
}

/** The connection that a line belongs to. */
export interface Source {
  readonly recordWriter: RecordWriter;
  readonly openLine: string;
}

/** Turns what connections report into lines. Whatever goes wrong stops the recording, and nothing else. */
export class Recorder implements Tracer {
  readonly header: string;
  /** Why the recording stopped early. */
  error: NetError | undefined = undefined;
  stopped = false;
  readonly #payloads: boolean;
  readonly #write: (line: string, source: Source, now: number) => void;
  #connections = 0;
  #onError: ((error: Error) => void) | undefined;

  constructor({ payloads = true }: TraceOptions, write: (line: string, source: Source, now: number) => void) {
    checkType('payloads', payloads, 'boolean');
    const header: TraceHeader = { format: TRACE_FORMAT, version: TRACE_VERSION, protocol: PROTOCOL_VERSION, payloads };
    this.header = JSON.stringify(header);
    this.#payloads = payloads;
    this.#write = write;
  }

  open(now: number, start: TraceStart, onError: (error: Error) => void): TraceSink {
    const recordWriter = new RecordWriter(++this.#connections, this.#payloads);
    const source = { recordWriter, openLine: recordWriter.open(now, start) };
    this.#onError = onError;
    this.attempt(() => this.#write(source.openLine, source, now));
    return (time, entry) => this.attempt(() => this.#write(recordWriter.write(time, entry), source, time));
  }

  attempt(action: () => void): void {
    if (this.stopped) return;
    try {
      action();
    } catch (cause) {
      this.stopped = true;
      this.error = new NetError('unavailable', `the trace recording has stopped: ${messageOf(cause)}`, { cause });
      this.#onError?.(this.error);
    }
  }
}
