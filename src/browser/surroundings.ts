import Denque from 'denque';
import type { Network } from '../common/network.js';
import { dom } from './dom.js';

/** The most that `getRandomValues` fills at once. */
const RANDOM_BYTES = 65536;

const deferred: Denque<() => void> = new Denque();
const timers: Set<{ at: number; fire: () => void }> = new Set();
let channel: InstanceType<NonNullable<typeof dom.MessageChannel>> | undefined;

function runDeferred(): void {
  const callback = deferred.shift();
  // Outside browsers, a port with a listener keeps the process alive.
  if (channel !== undefined && deferred.isEmpty()) channel.port1.onmessage = null;
  callback?.();
}

/** A message is a task of its own, and unlike a timer it is never throttled. */
export function defer(callback: () => void): void {
  // jsdom has none.
  if (dom.MessageChannel === undefined) {
    setTimeout(callback, 0);
    return;
  }
  channel ??= new dom.MessageChannel();
  deferred.push(callback);
  channel.port1.onmessage = runDeferred;
  channel.port2.postMessage(null);
}

export function setTimer(callback: () => void, delayMs: number): () => void {
  const cancel = (): boolean => {
    clearTimeout(handle);
    return timers.delete(timer);
  };
  const timer = { at: performance.now() + delayMs, fire: () => void (cancel() && callback()) };
  const handle = setTimeout(timer.fire, Math.max(0, Math.ceil(delayMs)));
  timers.add(timer);
  return cancel;
}

/** A hidden tab's timers may run only once a minute, but it still receives. So each datagram stands in for them. */
export function fireOverdueTimers(): void {
  const now = performance.now();
  for (const timer of timers) {
    if (timer.at > now) continue;
    timer.at = Number.POSITIVE_INFINITY;
    defer(timer.fire);
  }
}

/** A browser's time and randomness. */
export const surroundings: Omit<Network, 'resolve' | 'bind'> = {
  now: () => performance.now(),
  timeOrigin: performance.timeOrigin,
  random(target) {
    for (let at = 0; at < target.length; at += RANDOM_BYTES) {
      crypto.getRandomValues(target.subarray(at, at + RANDOM_BYTES));
    }
  },
  setTimer,
  defer,
};
