import { basename } from 'node:path';
import { printable } from '../../common/bytes.js';
import { badInput, defineCommand } from '../command.js';
import { READING_OPTIONS, readTrace, sameFile } from '../trace/reading.js';
import { counted, jsonLine, writePrivate } from '../values.js';
import { Analysis } from './analysis.js';
import { page } from './page.js';

const MAX_CONNECTIONS = 8;

function summaryOf({
  open,
  startMs,
  endMs,
  totals,
  types,
  roundTrips: { count, sumMs, minMs, maxMs },
}: Analysis): object {
  const roundTrip = count > 0 ? { meanMs: sumMs / count, minMs, maxMs } : null;
  return {
    connection: open.c,
    role: open.role,
    addresses: open.addresses,
    startMs,
    endMs,
    ...totals,
    roundTrip,
    types,
  };
}

export const reportCommand = defineCommand({
  name: 'trace report',
  usage: 'FILE',
  summary: 'Write an offline HTML page with plots and a sequence diagram',
  options: {
    out: { value: 'FILE', short: 'o', help: 'The page, which is replaced. Default: the name of the trace with .html' },
    ...READING_OPTIONS,
    json: { help: "Print the page's totals as JSON" },
  },
  async run([file = ''], values, io) {
    const out = values.out ?? `${file.replace(/\.jsonl?$/i, '')}.html`;
    if (sameFile(file, out)) throw badInput(`the report would replace the trace ${file}: choose another --out`);
    const analyses = new Map<number, Analysis>();
    const room = Math.max(MAX_CONNECTIONS, values.connection?.length ?? 0);
    let omitted = 0;
    const warnings = await readTrace(file, values, io, (entry) => {
      const { record } = entry;
      if (record.kind !== 'open') {
        const analysis = analyses.get(record.c);
        analysis?.take(entry);
        // One that ended before --from makes room for another.
        if (analysis?.ending !== undefined && analysis.startMs === undefined) analyses.delete(record.c);
      } else if (analyses.size < room) analyses.set(record.c, new Analysis(record));
      else omitted++;
    });

    const shown = [...analyses.values()].filter(({ startMs }) => startMs !== undefined);
    for (const analysis of shown) analysis.finish();
    const notes: string[] = [];
    if (omitted > 0) notes.push(`${counted(omitted, 'more connection')} left out: choose with --connection`);
    if (shown.length === 0) notes.push('there are no records to report on');
    for (const note of notes) io.err(`warning: ${note}`);
    writePrivate(out, page(basename(file), shown, [...warnings, ...notes]), true);
    const result = { file: out, connections: shown.map(summaryOf), omitted, warnings };
    await io.out(values.json ? jsonLine(result) : printable(`Wrote ${out}`));
  },
});
