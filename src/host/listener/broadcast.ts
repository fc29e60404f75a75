import { atOnce } from '../../common/at-once.js';
import { checkType, invalid } from '../../common/checks.js';
import { NetError } from '../../common/net-error.js';
import type { ConnectionSession } from '../../connection/connection.js';
import { Connection } from '../../connection/connection.js';
import type { Envelope } from '../../rpc/envelope.js';
import { SEND_OPTIONS, type SendOptions } from '../../rpc/send-options.js';
import type { Members } from './members.js';

export interface BroadcastOptions<Identity = unknown, Data = unknown> extends Omit<SendOptions, 'onProgress'> {
  /** One connection or several to leave out. */
  readonly except?: Connection<Identity, Data> | Iterable<Connection<Identity, Data>> | undefined;
  /** Only the members of this group. */
  readonly group?: string | undefined;
  /** Only the connections for which this returns `true`. */
  filter?(connection: Connection<Identity, Data>): boolean;
}

export const BROADCAST_OPTIONS: readonly string[] = [
  ...SEND_OPTIONS.filter((name) => name !== 'onProgress'),
  'except',
  'group',
  'filter',
];

/** Queues one encoded message on many connections. One that cannot take it is closed, and holds up no other. */
export function broadcast(
  members: Members,
  envelope: Envelope,
  { except, group, filter }: BroadcastOptions = {},
): number {
  const skipped = skippedBy(except);
  if (filter !== undefined) checkType('filter', filter, 'function');
  const chosen = [...(group === undefined ? members.connections : members.groups.membersOf(group))].filter(
    (connection) => !skipped.has(connection) && (filter === undefined || atOnce('filter', filter(connection))),
  );
  // Looked up after the filter has run, since it is free to close connections.
  const recipients = chosen
    .map((connection) => members.sessionOf(connection))
    .filter((one): one is ConnectionSession => one?.open === true);
  // Above the host's own limit it is the caller's mistake. Below it, one peer's low limit must not fail the rest.
  for (const session of recipients) {
    if (envelope.bytes.length <= session.settings.maxMessageBytes) break;
    session.rpc.checkSize(envelope);
  }
  const failures: [ConnectionSession, NetError][] = [];
  for (const session of recipients) {
    try {
      session.rpc.send(envelope);
    } catch (error) {
      if (!(error instanceof NetError)) throw error;
      failures.push([session, error]);
    }
  }
  // Closed afterwards, since a close listener that broadcasts in turn would overtake this message.
  for (const [session, { code }] of failures) {
    session.abort({
      cause: 'error',
      code,
      reason: `the connection could not take a broadcast of ${envelope.type.name}`,
    });
  }
  return recipients.length - failures.length;
}

function skippedBy(except: unknown): ReadonlySet<unknown> {
  if (except === undefined || except instanceof Connection) return new Set([except]);
  const listed =
    typeof (except as Iterable<unknown> | null)?.[Symbol.iterator] === 'function'
      ? [...(except as Iterable<unknown>)]
      : [except];
  if (listed.every((item) => item instanceof Connection)) return new Set(listed);
  throw invalid('except', 'a connection or a list of connections', except);
}
