import Denque from 'denque';
import { checkInteger, checkKeys } from '../common/checks.js';
import type { Tracer } from '../handshake/tracer.js';
import { Recorder, type Source, type TraceOptions } from './recorder.js';

export interface MemoryTraceOptions extends TraceOptions {
  /** The oldest records give way above this size. Default: 4 MiB. */
  readonly maxBytes?: number | undefined;
}

/** A recording to a bounded ring. Pass it as the `trace` option. */
export interface MemoryTrace extends Tracer {
  /** The text of a trace file with what the ring holds. The recording goes on. */
  dump(): string;
}

/** Records the most recent traffic in memory, to be dumped after a fault. */
export function traceToMemory(options: MemoryTraceOptions = {}): MemoryTrace {
  checkKeys('options of traceToMemory()', options, ['payloads', 'maxBytes']);
  const maxBytes = checkInteger('maxBytes', options.maxBytes ?? 4 * 2 ** 20, 1024, 2 ** 28);
  const ring = new Denque<{ line: string; source: Source; now: number }>();
  let bytes = 0;
  const recorder = new Recorder(options, (line, source, now) => {
    ring.push({ line, source, now });
    for (bytes += line.length + 1; bytes > maxBytes; ) bytes -= (ring.shift()?.line.length ?? 0) + 1;
  });

  return {
    open: (now, start, onError) => recorder.open(now, start, onError),
    dump() {
      const lines = [recorder.header];
      const introduced = new Set<Source>();
      for (const { line, source, now } of ring.toArray()) {
        // A connection whose start has left the ring gets what a reader needs to parse the rest.
        if (!introduced.has(source) && line !== source.openLine)
          lines.push(source.openLine, source.recordWriter.gap(now));
        introduced.add(source);
        lines.push(line);
      }
      return `${lines.join('\n')}\n`;
    },
  };
}
