import { cancelledBy } from '../../common/abort.js';
import { checkInteger } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import type { DialOptions } from '../../host/options.js';
import { isPublicKey } from '../../security/keys.js';
import { mayDial } from './ip.js';
import { type Introduction, MAX_PUNCH_MS, Report, TICKET_MS } from './protocol.js';

/** How to dial a peer. */
export interface PunchOptions {
  /** How long to punch, up to 20,000. Default: 5,000. */
  readonly punchTimeoutMs?: number | undefined;
  /** For the peer's `authenticate`, if its host has one. */
  readonly credentials?: DialOptions['credentials'];
}

export interface Punch extends PunchOptions {
  readonly host: Pick<Host, 'connections' | 'connect' | 'network' | 'publicKey'>;
  readonly server: Connection;
  readonly signal?: AbortSignal | undefined;
  /** Runs before the peer can learn of success, so that handlers set here miss nothing. */
  readonly prepare?: ((connection: Connection) => void) | undefined;
}

export function punchTimeoutOf({ punchTimeoutMs = 5000 }: PunchOptions): number {
  return checkInteger('punchTimeoutMs', punchTimeoutMs, 1, MAX_PUNCH_MS);
}

/** Dials an introduced peer with its key pinned, and resolves only if the server hears of success from both sides. */
export async function punch({ ticket, key, host: ip, port }: Introduction, plan: Punch): Promise<Connection> {
  const { host, server, credentials, signal } = plan;
  const existed = [...host.connections].filter(({ remoteKey }) => remoteKey === key);
  let connection: Connection | undefined;
  let cause: unknown;
  try {
    if (!isPublicKey(key) || !mayDial(ip, server.remoteAddress.host)) {
      throw new NetError('permission-denied', "the peer's address is not one to dial from here");
    }
    const options = { punch: true, serverKey: key, credentials, signal, connectTimeoutMs: punchTimeoutOf(plan) };
    const dialled = await host.connect({ host: ip, port }, options);
    connection = dialled;
    plan.prepare?.(dialled);
  } catch (error) {
    cause = error;
  }
  const report = { ticket, connected: cause === undefined };
  const verdict = await server.request(Report, report, { timeoutMs: TICKET_MS + 5000 }).catch((error: unknown) => {
    cause ??= error;
  });
  if (connection !== undefined && verdict?.yes) return connection;
  if (connection !== undefined && !existed.includes(connection)) {
    connection.abort({ code: 'unavailable', reason: 'the punch failed on one side' });
  }
  if (signal?.aborted) throw cancelledBy(signal, 'the introduction');
  throw new NetError('unavailable', 'no direct connection could be made: use the relay', { cause });
}
