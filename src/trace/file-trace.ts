import { closeSync, openSync, writeFileSync } from 'node:fs';
import { checkKeys, checkType, invalid } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Tracer } from '../handshake/tracer.js';
import { Recorder, type TraceOptions } from './recorder.js';

const FLUSH_CHARACTERS = 64 * 1024;

export interface FileTraceOptions extends TraceOptions {
  /** Replaces a file that is already there. Default: `false`, so that a restart does not wipe the trace of a crash. */
  readonly overwrite?: boolean | undefined;
}

/** A recording to a file. Pass it as the `trace` option. */
export interface FileTrace extends Tracer {
  /** Why the recording stopped early, such as a full disk. The host's `error` event reports it too. */
  readonly error: NetError | undefined;
  /** Writes out what is buffered, ends the recording and closes the file. */
  close(): void;
}

/** Records to a JSON Lines file, which is written at the end of each turn of the event loop and on exit. */
export function traceToFile(path: string | URL, options: FileTraceOptions = {}): FileTrace {
  if (typeof path !== 'string' && !(path instanceof URL)) throw invalid('path', 'a string or a file URL', path);
  checkKeys('options of traceToFile()', options, ['payloads', 'overwrite']);
  checkType('overwrite', options.overwrite ?? false, 'boolean');
  let buffered = '';
  let scheduled: NodeJS.Immediate | undefined;

  const flush = (): void => {
    clearImmediate(scheduled);
    scheduled = undefined;
    process.off('exit', flush);
    const text = buffered;
    buffered = '';
    // Writing in step needs no queue that could grow, and leaves nothing behind in a crash.
    if (text !== '') recorder.attempt(() => writeFileSync(file as number, text));
  };
  const append = (line: string): void => {
    buffered += `${line}\n`;
    if (buffered.length >= FLUSH_CHARACTERS) flush();
    else if (scheduled === undefined) {
      scheduled = setImmediate(flush);
      // The listener is there for one turn only, so many recordings at once are no leak.
      if (process.listenerCount('exit') < process.getMaxListeners()) process.on('exit', flush);
    }
  };
  const recorder = new Recorder(options, append);
  let file: number | undefined = create(path, options.overwrite ?? false);
  append(recorder.header);

  return {
    open: (now, start, onError) => recorder.open(now, start, onError),
    get error() {
      return recorder.error;
    },
    close() {
      flush();
      recorder.stopped = true;
      if (file !== undefined) closeSync(file);
      file = undefined;
    },
  };
}

function create(path: string | URL, overwrite: boolean): number {
  try {
    // Payloads are players' data, so only the owner may read them.
    return openSync(path, overwrite ? 'w' : 'wx', 0o600);
  } catch (cause) {
    const exists = (cause as NodeJS.ErrnoException).code === 'EEXIST';
    const problem = exists ? 'it exists; choose another name, or pass overwrite: true' : messageOf(cause);
    throw new NetError('invalid-argument', `cannot record a trace to ${path}: ${problem}`, { cause });
  }
}
