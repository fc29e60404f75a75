import { messageOf, NetError } from '../common/net-error.js';
import type { Network } from '../common/network.js';
import { waitWithin, watchLimits } from '../common/wait.js';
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
      stop();
      resolve();
    };
    const stop = watchLimits({ network, timeoutMs: delayMs, signal }, wake, wake);
  });
}

async function credentialsOf({ credentials, network, limits }: ReconnectPlan, stop: AbortSignal): Promise<Credentials> {
  if (typeof credentials !== 'function') return credentials;
  const timeoutMs = limits.connectTimeoutMs;
  const controller = new AbortController();
  return waitWithin<Credentials>(
    {
      network,
      timeoutMs,
      signal: stop,
      timeoutMessage: `the credentials function took over ${timeoutMs} ms`,
      cancelled: () => new NetError('cancelled', 'the client was closed'),
      onGiveUp: (error) => controller.abort(error),
    },
    (resolve, reject) => Promise.resolve(credentials({ signal: controller.signal })).then(resolve, reject),
  );
}
