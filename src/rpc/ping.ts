import { NO_BYTES } from '../common/bytes.js';
import { checkAtLeast, checkInteger, checkKeys } from '../common/checks.js';
import { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import { type PingSummary, summarizePing } from '../reliability/round-trip.js';
import { SystemType } from '../wire/route.js';
import type { RpcHost } from './rpc-host.js';
import type { Sender } from './sender.js';

export interface PingOptions {
  /** How many echoes to send. Range: 1 to 100. Default: 10. */
  readonly count?: number | undefined;
  /**
   * If more are lost, or all, it rejects with `loss-too-high`. Range: from 0. Default: half of `count`, rounded down.
   */
  readonly allowedFails?: number | undefined;
  /** An echo that takes longer counts as lost. Range: from 0. Default: 1,000 plus four round trips. */
  readonly timeoutMs?: number | undefined;
}

export interface PingResult extends PingSummary {
  /** How many echoes were lost. */
  readonly failed: number;
}

/** Sends echo requests without a guarantee, each in its own packet, and sums up their round trips. */
export async function ping(
  host: RpcHost,
  sender: Sender,
  rttMs: number,
  options: PingOptions = {},
): Promise<PingResult> {
  checkKeys('options of ping()', options, ['count', 'allowedFails', 'timeoutMs']);
  const count = checkInteger('count', options.count ?? 10, 1, 100);
  const allowedFails = checkInteger('allowedFails', options.allowedFails ?? count >> 1, 0, Number.MAX_SAFE_INTEGER);
  const timeoutMs = checkAtLeast('timeoutMs', options.timeoutMs ?? 1000 + 4 * rttMs, 0);
  if (!host.open) throw host.closedError();

  const now = host.network.now();
  host.trace?.action(now, { action: 'ping', count, timeoutMs });
  const echo = (): Promise<number | undefined> =>
    new Promise((resolve, reject) => {
      const caller = {
        name: 'Echo',
        resolve: (_body: Uint8Array, answeredAt: number, sentAt: number) => resolve(answeredAt - sentAt),
        reject: (error: NetError) => (host.stopped ? reject(error) : resolve(undefined)),
      };
      sender.requestSystem(SystemType.Echo, Guarantee.None, NO_BYTES, caller, timeoutMs, now);
    });

  const samplesMs = (await Promise.all(Array.from({ length: count }, echo))).filter((sample) => sample !== undefined);
  const failed = count - samplesMs.length;
  if (failed <= allowedFails && failed < count) return { ...summarizePing(samplesMs), failed };
  const problem = `${failed} of ${count} echoes were lost`;
  throw new NetError('loss-too-high', `${problem}: the link is poor, or allowedFails too low`, {
    details: { failed, count },
  });
}
