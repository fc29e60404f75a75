import timers from 'node:timers';

/** A sustained flood puts off a timer or a frame no longer than this. */
const MAX_WAIT_MS = 100;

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

/** Implements `Network.whenRead`. */
export function whenRead(callback: () => void, late: boolean): void {
  if (!late && unread.size === 0) {
    callback();
    return;
  }
  const giveUpAt = realNow() + MAX_WAIT_MS;
  const check = (): unknown => (unread.size === 0 || realNow() >= giveUpAt ? callback() : afterPoll(check));
  // The sockets learn in this phase of the event loop what its last poll has brought, so look in the one after.
  setImmediate(() => afterPoll(check));
}
