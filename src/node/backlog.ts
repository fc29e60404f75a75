import timers from 'node:timers';

/** A backlog that lasts longer is no burst that can be waited out. */
export const BURST_MS = 100;
/** Work that keeps the event loop from the sockets for this long is a frame. */
export const FRAME_MS = 5;

// Tests may fake the timers later, which must not stop a socket.
export const { setImmediate: afterPoll, setTimeout: realSetTimeout } = timers;
export const { nextTick } = process;
export const realNow: () => number = performance.now.bind(performance);

const resolved = Promise.resolve();

/** Calls back once all promises have settled, and before the event loop goes on. */
export function afterPromises(callback: () => void): void {
  void resolved.then(() => nextTick(callback));
}

/** The sockets of this thread whose last reading stopped at a bound, and not because they were empty. */
export const unread: Set<object> = new Set();

/** A wait has run out, and the sockets have not been empty since. */
let overloaded = false;
/** Under overload, reading gets as much time as the callbacks took, which lasts until then. */
let readUntil = 0;

/** Implements `Network.whenRead`. */
export function whenRead(callback: () => void, late: boolean): void {
  if (unread.size === 0) overloaded = false;
  if (!late && unread.size === 0) {
    callback();
    return;
  }
  const giveUpAt = realNow() + BURST_MS;
  const isDue = (): boolean => realNow() >= giveUpAt || (overloaded && realNow() + FRAME_MS >= readUntil);
  const run = (): void => {
    overloaded = unread.size > 0;
    const startedAt = realNow();
    callback();
    readUntil = Math.min(Math.max(readUntil - startedAt, 0) + realNow() - startedAt, BURST_MS) + realNow();
  };
  const check = (): unknown => (unread.size === 0 || isDue() ? run() : afterPoll(check));
  if (overloaded) afterPromises(check);
  // The sockets learn in this phase of the event loop what its last poll has brought, so look in the one after.
  else setImmediate(() => afterPoll(check));
}
