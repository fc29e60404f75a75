import { onAbort } from './abort.js';
import { NetError } from './net-error.js';
import { MAX_TIMER_MS, type Network } from './network.js';

/** What cuts a wait short. */
export interface WaitLimits {
  readonly network: Pick<Network, 'setTimer'>;
  /** One that is too long for a timer never passes. */
  readonly timeoutMs: number;
  readonly signal: AbortSignal | undefined;
}

interface WaitOptions extends WaitLimits {
  readonly timeoutMessage: string;
  cancelled(signal: AbortSignal): NetError;
  /** Runs when a limit ends the wait, so that the work can be stopped too. */
  onGiveUp?(error: NetError): void;
}

/** Returns a function that stops watching both limits. A signal that has already aborted is the caller's to check. */
export function watchLimits(
  { network, timeoutMs, signal }: WaitLimits,
  onTimeout: () => void,
  onAborted: (signal: AbortSignal) => void,
): () => void {
  const cancelTimer = timeoutMs <= MAX_TIMER_MS ? network.setTimer(onTimeout, timeoutMs) : undefined;
  const stopListening = signal && onAbort(signal, () => onAborted(signal));
  return () => {
    cancelTimer?.();
    stopListening?.();
  };
}

/** `new Promise(start)`, which also rejects at a limit. Once it has settled, no timer or listener is left. */
export function waitWithin<Value>(
  options: WaitOptions,
  start: (resolve: (value: Value) => void, reject: (error: unknown) => void) => void,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    if (options.signal?.aborted) throw options.cancelled(options.signal);
    const succeed = (value: Value): void => {
      stop();
      resolve(value);
    };
    const fail = (error: unknown): void => {
      stop();
      reject(error);
    };
    const giveUp = (error: NetError): void => {
      fail(error);
      options.onGiveUp?.(error);
    };
    const stop = watchLimits(
      options,
      () => giveUp(new NetError('timeout', options.timeoutMessage)),
      (signal) => giveUp(options.cancelled(signal)),
    );
    try {
      start(succeed, fail);
    } catch (error) {
      fail(error);
    }
  });
}
