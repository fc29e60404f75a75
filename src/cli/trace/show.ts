import { printable } from '../../common/bytes.js';
import type { TraceRecord } from '../../trace/records.js';
import { defineCommand } from '../command.js';
import { jsonLine } from '../values.js';
import { type Entry, READING_OPTIONS, readTrace } from './reading.js';
import { ackRanges, acksInWords, frameInWords, recordInWords } from './wording.js';

const CONTENT_LENGTH = 200;
/** A write for each line would take most of the time. */
const BATCH_CHARACTERS = 32 * 1024;
const MILESTONES = ['state', 'quiet', 'back', 'failed', 'close', 'undecodable', 'unhandled'];

function isMilestone(record: TraceRecord): boolean {
  return (
    record.kind === 'open' || record.kind === 'gap' || (record.kind === 'event' && MILESTONES.includes(record.event))
  );
}

function asText({ record, packet }: Entry, maxLength: number): string {
  const head = `${record.t.toFixed(1).padStart(10)}  c${record.c}  `;
  if (packet === undefined || !('packet' in record)) return printable(`${head}   ${recordInWords(record, maxLength)}`);
  const words = [
    record.packet === 'Sealed' ? `#${record.number}` : record.packet,
    packet.bytes && `${packet.bytes} B`,
    packet.acks && acksInWords(packet.acks),
    packet.problem && `malformed: ${packet.problem}`,
  ];
  const first = `${head}${record.kind === 'out' ? '->' : '<-'} ${words.filter(Boolean).join('  ')}`;
  const frames = packet.frames.map((frame) => ' '.repeat(head.length + 5) + frameInWords(frame, maxLength));
  return [first, ...frames].map(printable).join('\n');
}

function asJson({ line, record, packet }: Entry): string {
  if (packet === undefined) return jsonLine({ line, ...record });
  const acks = packet.acks && { ranges: ackRanges(packet.acks), delayMs: packet.acks.delayMs };
  return jsonLine({ line, ...record, body: undefined, ...packet, acks });
}

export const showCommand = defineCommand({
  name: 'trace show',
  usage: 'FILE',
  summary: 'Print the packets, acks and messages of a trace',
  options: {
    ...READING_OPTIONS,
    all: { help: "Also print turns, the application's calls and every event" },
    full: { help: `Print whole bodies, not their first ${CONTENT_LENGTH} characters` },
    json: { help: 'Print a line of JSON for each record, with whole bodies' },
  },
  async run([file = ''], values, io) {
    const maxLength = values.full ? Number.POSITIVE_INFINITY : CONTENT_LENGTH;
    let batch = '';
    const flush = (): void | Promise<void> => {
      const text = batch.slice(0, -1);
      batch = '';
      return text === '' ? undefined : io.out(text);
    };
    // A warning or an error belongs below the lines that came before it.
    const err = (line: string): void => {
      void flush();
      io.err(line);
    };
    try {
      await readTrace(file, values, { err, progress: io.progress }, (entry) => {
        if (!entry.inRange || !(entry.packet || values.all || isMilestone(entry.record))) return undefined;
        batch += `${values.json ? asJson(entry) : asText(entry, maxLength)}\n`;
        return batch.length >= BATCH_CHARACTERS ? flush() : undefined;
      });
    } finally {
      await flush();
    }
  },
});
