import { statSync } from 'node:fs';
import type { TraceRecord } from '../../trace/records.js';
import { TraceReader } from '../../trace/trace-reader.js';
import { badInput, type Io, type Values } from '../command.js';
import { PROTO_OPTIONS, readMethods } from '../methods.js';
import { counted, integerOf, numberOf } from '../values.js';
import { Dissector, type PacketView } from './dissector.js';

export const READING_OPTIONS = {
  ...PROTO_OPTIONS,
  connection: { value: 'N', short: 'c', multiple: true, help: 'Only this connection. May be repeated' },
  from: { value: 'MS', help: "Start at this time on the trace's clock" },
  to: { value: 'MS', help: 'End at this time' },
} as const;

const LINES_PER_PROGRESS = 4096;

export interface Entry {
  readonly line: number;
  readonly record: TraceRecord;
  readonly packet: PacketView | undefined;
  /** Between `--from` and `--to`. The records outside are needed to make sense of those within. */
  readonly inRange: boolean;
  /** Gives the name by which a type is known at the time of the call. */
  readonly rename: (type: string) => string;
}

/** Streams the records of the chosen connections to `visit`, with progress, and gives the warnings that it printed. */
export async function readTrace(
  file: string,
  values: Values<typeof READING_OPTIONS>,
  io: Pick<Io, 'err' | 'progress'>,
  visit: (entry: Entry) => void | Promise<void>,
): Promise<string[]> {
  const chosen = new Set(values.connection?.map((text) => integerOf('connection', text, 1, Number.MAX_SAFE_INTEGER)));
  const fromMs = numberOf('from', values.from, 0, Number.MAX_SAFE_INTEGER) ?? Number.NEGATIVE_INFINITY;
  const toMs = numberOf('to', values.to, 0, Number.MAX_SAFE_INTEGER) ?? Number.POSITIVE_INFINITY;
  if (fromMs > toMs) throw badInput('--from is later than --to');
  const dissector = new Dissector(readMethods(values));
  const reader = new TraceReader(file);
  const missing = new Set(chosen);
  for await (const { line, record } of reader.records()) {
    if (line % LINES_PER_PROGRESS === 0) io.progress(`${counted(line, 'line')} read`);
    if (chosen.size > 0 && !chosen.has(record.c)) continue;
    missing.delete(record.c);
    const packet = dissector.take(record, reader.header?.payloads ?? true);
    const waiting = visit({
      line,
      record,
      packet,
      inRange: record.t >= fromMs && record.t <= toMs,
      rename: dissector.rename,
    });
    if (waiting !== undefined) await waiting;
  }
  for (const warning of reader.warnings) io.err(`warning: ${warning}`);
  if (missing.size > 0) throw badInput(`${file} has no connection ${[...missing].join(' or ')}`);
  return reader.warnings;
}

/** Whether two paths lead to one file. */
export function sameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
