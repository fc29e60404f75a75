import { checkKeys } from '../../common/checks.js';
import type { Connection } from '../../connection/connection.js';
import type { Host } from '../../host/listener/host.js';
import { RelayClient } from '../relay/client.js';
import type { Room } from '../relay/peer.js';
import { Roster } from '../relay/roster.js';
import { checkServer } from './introducer-client.js';
import { Offer } from './protocol.js';
import { type PunchOptions, punchTimeoutOf } from './punch.js';
import { Route } from './route.js';

/** The options of `joinMesh`. */
export interface MeshOptions extends PunchOptions {
  /** Default: `''`. */
  readonly room?: string | undefined;
}

/**
 * Joins a room of the relay at `server`, and connects `host` directly to each member that it can reach. The others
 * are reached through the relay. Every member of the room learns this client's address.
 */
export function joinMesh<Identity, Data>(
  host: Host<Identity, Data>,
  server: Connection<Identity, Data>,
  options: MeshOptions = {},
): Room {
  checkKeys('options of joinMesh()', options, ['room', 'punchTimeoutMs', 'credentials']);
  checkServer(host, server);
  const plan = { host, server, credentials: options.credentials, punchTimeoutMs: punchTimeoutOf(options) };
  const roster = new Roster();
  const routes = new Map<number, Route>();
  let leaving: Promise<void> | undefined;
  roster.onHandler = (type) => {
    for (const route of routes.values()) route.direct?.mirror(type);
  };
  const client = new RelayClient(server, options.room ?? '', roster, {
    onJoin: (peer) => void (leaving ?? routes.set(peer.id, new Route(peer, roster, plan))),
    onHeard: ({ id }) => routes.get(id)?.fallBack(),
    onLeave({ id }) {
      void routes.get(id)?.close();
      routes.delete(id);
    },
    onEnd: () => stopHandling(),
  });
  const stopHandling = server.handle(Offer, (offer) => {
    // Of two members with one key, the later is the one that came back.
    const route = [...routes.values()].findLast(({ relayed }) => relayed.publicKey === offer.key);
    return { yes: route?.punch(offer) === true };
  });
  const leave = async (): Promise<void> => {
    // The direct connections go first, so that their last messages arrive before the server's notice.
    await Promise.all([...routes.values()].map((route) => (route.state === 'relayed' ? undefined : route.close())));
    await client.leave();
  };
  return roster.room(client.joined, () => {
    leaving ??= leave();
    return leaving;
  });
}
