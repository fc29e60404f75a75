import { atOnce } from '../../common/at-once.js';
import { checkAtLeast, checkInteger, checkKeys, checkType } from '../../common/checks.js';
import { ConnectionState } from '../../common/state.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';

const PROBES_PER_PERIOD = 5;

/** The options of {@link limitPing}. */
export interface PingLimitOptions<Identity = unknown, Data = unknown> {
  /** The highest round trip that is tolerated for long. */
  readonly maxPingMs: number;
  /** How long every measurement must have been above it, from 500 to 3,600,000. Default: 10,000. */
  readonly forMs?: number | undefined;
  /** The connections that have no ceiling. It is asked once, when the watch on a connection starts. */
  readonly exempt?: ((connection: Connection<Identity, Data>) => boolean) | undefined;
}

/**
 * Closes connections with `ping-too-high` whose round trip stays above a ceiling. Returns a function that stops it.
 *
 * It sends each connection an echo after every fifth of `forMs`, and takes the smoothed round trip in place of a lost
 * one.
 */
export function limitPing<Identity, Data>(
  host: Host<Identity, Data>,
  options: PingLimitOptions<Identity, Data>,
): () => void {
  checkKeys('options of limitPing()', options, ['maxPingMs', 'forMs', 'exempt']);
  const maxPingMs = checkAtLeast('maxPingMs', options.maxPingMs, 1);
  const forMs = checkInteger('forMs', options.forMs ?? 10_000, 500, 3_600_000);
  const { exempt = () => false } = options;
  checkType('exempt', exempt, 'function');
  const watches = new Set<() => void>();

  const watch = (connection: Connection<Identity, Data>): void => {
    if (connection.state !== ConnectionState.Authenticated || atOnce('exempt', exempt(connection))) return;
    const { network } = connection;
    let highSinceMs: number | undefined;
    const probe = async (): Promise<void> => {
      const sentMs = network.now();
      // A fresh echo, since the statistics of a quiet connection keep a spike for long. They stand in for a lost one.
      const pingMs = await connection.ping({ count: 1 }).then(
        ({ meanMs }) => meanMs,
        () => connection.stats.rttMs,
      );
      if (!watches.has(end)) return;
      highSinceMs = pingMs > maxPingMs ? (highSinceMs ?? sentMs) : undefined;
      if (highSinceMs === undefined || sentMs - highSinceMs < forMs) cancel = later();
      else void connection.close({ code: 'ping-too-high', reason: `the ping stayed above ${maxPingMs} ms` });
    };
    const later = (): (() => void) => network.setTimer(() => void probe(), forMs / PROBES_PER_PERIOD);
    const end = (): void => {
      watches.delete(end);
      cancel();
      stopListening();
    };
    let cancel = later();
    // The only states left are `Closing` and `Closed`.
    const stopListening = connection.on('state', end);
    watches.add(end);
  };

  for (const connection of host.connections) watch(connection);
  const stopWatching = host.on('connection', watch);
  return () => {
    stopWatching();
    for (const end of watches) end();
  };
}
