import { realNow, realSetTimeout } from '../backlog.js';
import { LINUX } from './constants.js';
import type { Syscalls, Watcher } from './syscalls.js';

// A worker cannot use `koffi.node.poll`, which aborts the process if it fires while the worker is being terminated.
// So there one timer looks at all sockets.

const INTERVAL_MS = 1;
const QUIET_AFTER_MS = 1000;
const QUIET_INTERVAL_MS = 4;

interface Entry {
  readonly fd: number;
  readonly onReady: () => void;
  events: number;
}

const entries: Set<Entry> = new Set();
/** As `poll` takes them. They are made anew after a change. */
let fds: Int32Array | undefined;
let running = false;
let activeAt = 0;

export function timedWatcher(system: Syscalls, fd: number, onReady: () => void): Watcher {
  const entry: Entry = { fd, onReady, events: LINUX.POLLIN };
  entries.add(entry);
  fds = undefined;
  activeAt = realNow();
  if (!running) realSetTimeout(look, INTERVAL_MS, system);
  running = true;
  return {
    watch(writable) {
      entry.events = LINUX.POLLIN | (writable ? LINUX.POLLOUT : 0);
      fds = undefined;
    },
    pause() {
      // It looks only once in a while anyway.
    },
    close() {
      entries.delete(entry);
      fds = undefined;
    },
  };
}

function look(system: Syscalls): void {
  running = entries.size > 0;
  if (!running) return;
  const list = fds ?? Int32Array.from([...entries].flatMap(({ fd, events }) => [fd, events]));
  fds = list;
  if (system.poll(list) > 0) {
    activeAt = realNow();
    let index = 0;
    for (const { onReady } of entries) if ((list[2 * index++ + 1] as number) >>> 16 !== 0) onReady();
  }
  realSetTimeout(look, realNow() < activeAt + QUIET_AFTER_MS ? INTERVAL_MS : QUIET_INTERVAL_MS, system);
}
