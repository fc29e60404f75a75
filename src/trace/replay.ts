import type { Compressor } from '../codec/compression.js';
import { printable } from '../common/bytes.js';
import { checkKeys } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import { deflate } from '../node/deflate.js';
import { ConnectionReplay } from './connection-replay.js';
import { nameOf, type TraceSource, traceError } from './lines.js';
import type { TraceRecord } from './records.js';
import type { Difference } from './replay-cursor.js';
import { type NumberedRecord, TraceReader } from './trace-reader.js';

export interface ReplayTraceOptions {
  /** The compressors that the recorded side had, if they were not the default. */
  readonly compressors?: readonly Compressor[] | undefined;
}

/** What a replay compared. */
export interface ReplayTraceResult {
  readonly connections: number;
  readonly packetsSent: number;
  readonly events: number;
  /** Such as that the trace was cut off. */
  readonly warnings: readonly string[];
}

/**
 * Replays each connection of a trace against a fresh one, comparing every packet sent and every event raised.
 * Rejects with `trace-mismatch` at the first difference, and with `invalid-argument` if the trace cannot be replayed.
 */
export async function replayTrace(source: TraceSource, options: ReplayTraceOptions = {}): Promise<ReplayTraceResult> {
  checkKeys('options of replayTrace()', options, ['compressors']);
  const reader = new TraceReader(source);
  const replays = new Map<number, ConnectionReplay>();
  const totals = { connections: 0, packetsSent: 0, events: 0 };

  /** A step may lead straight into the next input, so that one must be at hand before the step runs. */
  const run = async (replay: ConnectionReplay, toEnd: boolean): Promise<void> => {
    const { cursor } = replay;
    while (cursor.next !== undefined && (toEnd || cursor.inputs > 1)) {
      await replay.step().catch((error: unknown) => Promise.reject(traceError(source, cursor.line, messageOf(error))));
    }
    if (cursor.difference !== undefined) throw mismatch(source, cursor.difference);
  };

  for await (const numbered of reader.records()) {
    const { record, line } = numbered;
    const payloads = reader.header?.payloads ?? true;
    const obstacle = obstacleIn(record, payloads);
    if (obstacle !== undefined) throw traceError(source, line, obstacle);
    if (record.kind === 'open') {
      try {
        replays.set(record.c, new ConnectionReplay(record, payloads, options.compressors ?? [deflate]));
      } catch (error) {
        throw traceError(source, line, messageOf(error));
      }
      totals.connections++;
    }
    if (record.kind === 'out') totals.packetsSent++;
    if (record.kind === 'event') totals.events++;
    const replay = replays.get(record.c);
    if (replay === undefined) {
      // Only what could no longer have an effect may follow the end of a connection.
      if (record.kind === 'out' || record.kind === 'event') throw mismatch(source, missing(numbered));
      continue;
    }
    replay.cursor.push(numbered);
    await run(replay, false);
    if (replay.finished) replays.delete(record.c);
  }
  for (const replay of replays.values()) {
    replay.cursor.cutOff = true;
    await run(replay, true);
  }
  return { ...totals, warnings: reader.warnings };
}

function obstacleIn(record: TraceRecord, payloads: boolean): string | undefined {
  if (record.kind === 'gap') {
    return `the start of connection ${record.c} had left the ring, so it cannot be replayed: record with a larger maxBytes`;
  }
  if (payloads || !('type' in record) || !record.type.compress) return undefined;
  return `${record.type.name} is compressed, so it cannot be replayed from a trace without payloads`;
}

function missing({ line, record }: NumberedRecord): Difference {
  return { line, expected: record, actual: undefined, before: [], after: [] };
}

function mismatch(source: TraceSource, { line, expected, actual, before, after }: Difference): NetError {
  const file = nameOf(source);
  const show = (record: TraceRecord | undefined): string => {
    const text = record === undefined ? 'nothing' : JSON.stringify({ ...record, c: undefined });
    return text.length > 400 ? `${text.slice(0, 400)}…` : text;
  };
  const context = ({ line: number, record }: NumberedRecord): string =>
    `  ${String(number).padStart(8)}  ${show(record)}`;
  const lines = [
    `${file}:${line}: the replay differs from the trace`,
    ...before.map(context),
    `- recorded  ${show(expected)}`,
    `+ replayed  ${show(actual)}`,
    ...after.map(context),
  ];
  return new NetError('trace-mismatch', lines.map(printable).join('\n'), { details: { file, line, expected, actual } });
}
