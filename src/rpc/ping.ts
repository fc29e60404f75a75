import { NO_BYTES } from '../common/bytes.js';
import { checkAtLeast, checkInteger, checkKeys } from '../common/checks.js';
import { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import type { Session } from '../connection/session.js';
import { OutgoingMessage } from '../messages/outgoing-message.js';
import { type PingSummary, summarizePing } from '../reliability/round-trip.js';
import { Kind, modeOf, SystemType } from '../wire/route.js';

const ECHO_MODE = modeOf(Kind.Request, Guarantee.None, false, true);

export interface PingOptions {
  /** How many echoes to send, from 1 to 100. Default: 10. */
  readonly count?: number | undefined;
  /** How many of them may be lost. Default: half, rounded down. */
  readonly allowedFails?: number | undefined;
  /** An echo that takes longer counts as lost. Default: a second plus four round trips. */
  readonly timeoutMs?: number | undefined;
}

export interface PingResult extends PingSummary {
  /** How many echoes were lost. */
  readonly failed: number;
}

/** Sends echo requests without a guarantee, each in its own packet, and sums up their round trips. */
export async function ping(session: Session, options: PingOptions = {}): Promise<PingResult> {
  checkKeys('options of ping()', options, ['count', 'allowedFails', 'timeoutMs']);
  const { outbox, recovery } = session.transport;
  const count = checkInteger('count', options.count ?? 10, 1, 100);
  const allowedFails = checkInteger('allowedFails', options.allowedFails ?? count >> 1, 0, Number.MAX_SAFE_INTEGER);
  const timeoutMs = checkAtLeast('timeoutMs', options.timeoutMs ?? 1000 + 4 * recovery.roundTrip.smoothedMs, 0);
  if (!session.open) throw session.ending.error();

  const now = session.endpoint.network.now();
  session.act(now, { action: 'ping', count, timeoutMs });
  session.wake();
  const route = outbox.routes.get(ECHO_MODE, 0, SystemType.Echo);
  const echo = (): Promise<number | undefined> =>
    new Promise((resolve, reject) => {
      const message = new OutgoingMessage(route, { bytes: NO_BYTES, compressed: false }, now);
      message.alone = true;
      const caller = {
        name: 'Echo',
        resolve: (_body: Uint8Array, answeredAt: number, sentAt: number) => resolve(answeredAt - sentAt),
        reject: (error: NetError) => (session.ending.stopped ? reject(error) : resolve(undefined)),
      };
      session.pending.add(message, caller, timeoutMs);
    });

  const samplesMs = (await Promise.all(Array.from({ length: count }, echo))).filter((sample) => sample !== undefined);
  const failed = count - samplesMs.length;
  if (failed <= allowedFails && failed < count) return { ...summarizePing(samplesMs), failed };
  const problem = `${failed} of ${count} echoes were lost`;
  throw new NetError('loss-too-high', `${problem}: the link is poor, or allowedFails too low`, {
    details: { failed, count },
  });
}
