// `leviathan-net/services` for pages: the values of index.ts, whose types it shares, without Node's UDP network.
import type { Address } from '../common/network.js';
import { askAll, askOne, type DiscoverOptions, type FoundServer, type ServerQueryOptions } from './discovery/ask.js';

export { serveClock, syncClock } from './clock/clock.js';
export { startTicks } from './clock/ticks.js';
export { consoleCredentials, runCommand } from './console/client.js';
export { remoteConsole } from './console/server.js';
export { serveInfo } from './discovery/serve-info.js';
export { observeHost } from './metrics/metrics.js';
export { introducerClient } from './nat/introducer-client.js';
export { serveIntroducer } from './nat/introducer-server.js';
export { joinMesh } from './nat/mesh.js';
export { publicAddress } from './nat/stun.js';
export { admissionPolicy } from './policy/admission.js';
export { limitMessages } from './policy/message-limit.js';
export { limitPing } from './policy/ping-limit.js';
export { joinRelay } from './relay/client.js';
export { serveRelay } from './relay/server.js';
export { serveSeats } from './seats/seats.js';

/** Rejects with `unavailable` unless it is given a `network`. */
export function queryServer(address: string | Address, options: ServerQueryOptions = {}): Promise<FoundServer> {
  return askOne(address, options, undefined);
}

/** Rejects with `unavailable` unless it is given a `network`. */
export function discoverServers(port: number, options: DiscoverOptions = {}): Promise<FoundServer[]> {
  return askAll(port, options, undefined);
}
