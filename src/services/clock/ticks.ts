import { checkInteger, checkKeys, checkType, invalid } from '../../common/checks.js';
import { guard } from '../../common/emitter.js';
import { errorLog } from '../../common/error-log.js';
import type { Network } from '../../common/network.js';
import { ON_TIME_MS } from '../../common/pacer.js';
import { ConnectionState } from '../../common/state.js';

/** A shared clock can jump, so a long wait is taken in parts. */
const MAX_WAIT_MS = 1000;
/** Keeps rounding from putting a tick just beyond the timer that was set for it. */
const EARLY_MS = 0.001;

/** The options of {@link startTicks}. */
export interface TickOptions {
  /** Ticks per second, from 0.001 to 1,000. */
  readonly rateHz: number;
  /** The most ticks to run in a row after a delay. Older ones are skipped. Default: 5. */
  readonly maxCatchUp?: number | undefined;
  /** The time to follow, such as a shared clock. Default: that of the owner's network. */
  readonly clock?: { now(): number } | undefined;
  /**
   * The time of tick 0. Loops with the same rate, origin and time agree on their numbers. Default: now.
   *
   * If it has passed, the loop starts at the next tick that is due.
   */
  readonly originMs?: number | undefined;
  /** Hears what a tick throws or rejects with. The loop goes on. Default: the first ten are printed. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** One turn of a tick loop. */
export interface Tick {
  readonly number: number;
  /** When it was due. */
  readonly timeMs: number;
  /** How many ticks just before this one were left out. */
  readonly skipped: number;
}

interface Owner {
  readonly network: Network;
  readonly state?: ConnectionState;
  readonly isClosed?: boolean;
  on(name: 'close', listener: () => void): () => void;
}

/**
 * Calls `onTick` at a fixed rate until `owner`, a host or a connection, closes. Returns a function that stops it.
 *
 * If `owner` has already closed, the loop never starts. A promise that `onTick` returns is not awaited.
 */
export function startTicks(owner: Owner, options: TickOptions, onTick: (tick: Tick) => unknown): () => void {
  checkType('the network of the host or connection', owner?.network, 'object');
  checkKeys('options of startTicks()', options, ['rateHz', 'maxCatchUp', 'clock', 'originMs', 'onError']);
  const { network } = owner;
  const print = errorLog();
  const { rateHz, clock = network, onError = print } = options;
  if (!(Number.isFinite(rateHz) && rateHz >= 0.001 && rateHz <= 1000)) {
    throw invalid('rateHz', 'a number from 0.001 to 1000', rateHz);
  }
  const maxCatchUp = checkInteger('maxCatchUp', options.maxCatchUp ?? 5, 1, 1000);
  checkType('clock.now', clock?.now, 'function');
  checkType('onError', onError, 'function');
  checkType('onTick', onTick, 'function');
  const startMs = clock.now();
  const { originMs = startMs } = options;
  if (!Number.isFinite(originMs)) throw invalid('originMs', 'a finite number', originMs);
  if (owner.state === ConnectionState.Closed || owner.isClosed) return () => {};

  // Each time comes from the origin, never from the tick before, so lateness does not add up.
  const timeOf = (number: number): number => originMs + (number * 1000) / rateHz;
  const report = (error: unknown): void => guard(() => onError(error), print);
  let next = Math.max(Math.ceil(((startMs - originMs) * rateHz) / 1000), 0);
  let stopped = false;
  const whenRead = network.whenRead?.bind(network) ?? ((callback: () => void) => callback());

  const wait = (): (() => void) => {
    const delayMs = Math.min(Math.max(timeOf(next) - clock.now(), 0), MAX_WAIT_MS);
    const dueAt = network.now() + delayMs;
    return network.setTimer(() => whenRead(run, delayMs === 0 || network.now() > dueAt + ON_TIME_MS), delayMs);
  };
  const run = (): void => {
    const last = Math.floor(((clock.now() + EARLY_MS - originMs) * rateHz) / 1000);
    const skipped = Math.max(last - next + 1 - maxCatchUp, 0);
    next += skipped;
    catchUp(last, skipped);
  };
  const catchUp = (last: number, skipped: number): void => {
    if (next <= last && !stopped) guard(() => onTick({ number: next, timeMs: timeOf(next++), skipped }), report);
    if (stopped) return;
    // Each tick gets the input that came during the one before, however slow they are.
    if (next <= last) whenRead(() => catchUp(last, 0), true);
    else cancel = wait();
  };
  const stop = (): void => {
    stopped = true;
    cancel();
    stopListening();
  };
  const stopListening = owner.on('close', stop);
  let cancel = wait();
  return stop;
}
