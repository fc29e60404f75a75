import { onAbort } from '../common/abort.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Network } from '../common/network.js';
import { MAX_TIMER_MS } from '../common/network.js';
import type { Connection } from '../connection/connection.js';
import { openConnection } from '../host/open.js';
import type { Credentials } from '../wire/control.js';
import type { ReconnectPlan } from './options.js';

/** Gets credentials and connects once. It never rejects. */
export async function attempt<Data>(
  plan: ReconnectPlan,
  signal: AbortSignal,
): Promise<Connection<undefined, Data> | NetError> {
  try {
    const credentials = await credentialsOf(plan, signal);
    return await openConnection<Data>(plan.address, { ...plan.connectOptions, credentials, signal }, plan.platform);
  } catch (cause) {
    if (cause instanceof NetError) return cause;
    return new NetError('unavailable', `the attempt to connect failed: ${messageOf(cause)}`, { cause });
  }
}

/** Resolves after the delay, or as soon as the signal aborts. */
export function sleep(network: Network, delayMs: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const wake = (): void => {
      cancelTimer();
      stopListening();
      resolve();
    };
    const cancelTimer = network.setTimer(wake, delayMs);
    const stopListening = onAbort(signal, wake);
  });
}

async function credentialsOf({ credentials, network, limits }: ReconnectPlan, stop: AbortSignal): Promise<Credentials> {
  if (typeof credentials !== 'function') return credentials;
  const timeoutMs = limits.connectTimeoutMs;
  const cleanUps: (() => void)[] = [];
  return new Promise<Credentials>((resolve, reject) => {
    const controller = new AbortController();
    const giveUp = (error: NetError): void => {
      reject(error);
      controller.abort(error);
    };
    const late = (): void => giveUp(new NetError('timeout', `the credentials function took over ${timeoutMs} ms`));
    if (timeoutMs <= MAX_TIMER_MS) cleanUps.push(network.setTimer(late, timeoutMs));
    cleanUps.push(onAbort(stop, () => giveUp(new NetError('cancelled', 'the client was closed'))));
    Promise.resolve(credentials({ signal: controller.signal })).then(resolve, reject);
  }).finally(() => {
    for (const cleanUp of cleanUps) cleanUp();
  });
}
