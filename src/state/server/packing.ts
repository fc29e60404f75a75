import { RecordKind, RecordWriter } from '../update.js';
import type { EntityRecord, Moment } from './source.js';

/** The records of one update, and their bytes. */
export interface Packed {
  readonly records: readonly EntityRecord[];
  readonly bytes: Uint8Array;
}

/** Splits records, which come by rising id, into updates of about `roomBits` at most. A larger record goes alone. */
export function pack(
  records: readonly EntityRecord[],
  roomBits: number,
  { tick, timeMs }: Moment,
  baseTickOf: (record: EntityRecord) => number,
): Packed[] {
  const updates: Packed[] = [];
  for (let from = 0, end = 0; from < records.length; from = end) {
    const writer = new RecordWriter();
    for (; end < records.length; end++) {
      const record = records[end] as EntityRecord;
      if (end > from && writer.bits + record.bits > roomBits) break;
      const baseTick = record.kind === RecordKind.Delta ? baseTickOf(record) : tick;
      const heldAgoMs = record.heldUntilMs === undefined ? 0 : timeMs - record.heldUntilMs;
      writer.add(record.id, record.kind, record.type, tick - baseTick, heldAgoMs, record.body);
    }
    updates.push({
      records: end - from === records.length ? records : records.slice(from, end),
      bytes: writer.finish(),
    });
  }
  return updates;
}
