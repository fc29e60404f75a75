import type { Server } from 'node:http';
import { Server as NetServer } from 'node:net';
import { SUBPROTOCOL } from '../browser/signalling.js';
import { invalid } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import { loadPeer } from '../common/optional-peer.js';
import { type Host, insideOf } from '../host/listener/host.js';
import { udpNetwork } from '../node/udp-network.js';
import { MAX_DATAGRAM_BYTES } from '../wire/constants.js';
import { Attempts, allowsOrigin, clientIp } from './admission.js';
import { ClientLink } from './client-link.js';
import { type GatewayOptions, readSettings, type WebRtcSettings } from './options.js';
import { refuse, takeUpgrades } from './upgrades.js';
import type { WebRtc } from './webrtc-peer.js';

/** A snapshot of a gateway. */
export interface GatewayStats {
  /** Open WebSockets, with or without a data channel beside them. */
  readonly clients: number;
  /** Those that are not yet authenticated. */
  readonly attempts: number;
  /** Upgrades that were refused for their address, their origin or a limit. */
  readonly refused: number;
}

/** Lets browsers reach a host. It closes with the host. */
export interface Gateway {
  readonly stats: GatewayStats;
  /** Cuts off its clients and leaves the HTTP server. The host and the server go on. */
  close(): Promise<void>;
}

/** An `http.Server` or `https.Server`, in a form that needs no types of Node. */
interface HttpServer {
  on(event: 'upgrade', listener: () => void): unknown;
  readonly headersTimeout: number;
}

async function loadWebRtc(settings: WebRtcSettings): Promise<WebRtc> {
  const { PeerConnection } = await loadPeer(
    'node-datachannel',
    () => import('node-datachannel'),
    ', or pass webrtc: false for WebSocket alone',
  );
  // The library binds with the first client. A port or address that is wrong should show now.
  const probe = await udpNetwork.bind(
    { host: settings.host, port: settings.port ?? 0 },
    { onDatagram() {}, onError() {} },
  );
  await probe.close();
  return { ...settings, PeerConnection };
}

/** Makes a host serve browsers too, over WebRTC and WebSocket, through one path of an `http` or `https` server. */
export async function attachGateway<Identity, Data>(
  host: Host<Identity, Data>,
  server: HttpServer,
  options: GatewayOptions = {},
): Promise<Gateway> {
  const inside = insideOf.get(host);
  if (inside === undefined) throw invalid('host', 'the result of listen()', host);
  const { hub } = inside;
  if (!(server instanceof NetServer)) throw invalid('server', 'an http or https server', server);
  const settings = readSettings(options, host.address.host, hub.settings.connectTimeoutMs);
  const { WebSocketServer } = await loadPeer('ws', () => import('ws'));
  const webrtc = settings.webrtc && (await loadWebRtc(settings.webrtc));
  if (hub.closing) throw new NetError('closed', 'the host is closed: make a new one');

  const webSockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_DATAGRAM_BYTES,
    // Pongs to a client that does not read would pile up.
    autoPong: false,
    // Promises must settle between two datagrams.
    allowSynchronousEvents: false,
    handleProtocols: (offered) => offered.has(SUBPROTOCOL) && SUBPROTOCOL,
  });
  const attempts = new Attempts(settings);
  const links = new Set<ClientLink>();
  const report = (error: unknown): void => hub.report(error);
  let refused = 0;
  let warned = false;

  const detach = takeUpgrades(server as unknown as Server, settings.path, (request, socket, head) => {
    const turnAway = (status: number): void => {
      refused++;
      refuse(socket, status);
    };
    if (socket.destroyed) return;
    const ip = clientIp(request, settings.trustedProxies);
    if (ip === undefined) {
      const advice = 'list the proxy in trustedProxies, and have it set X-Forwarded-For';
      if (!warned) report(new NetError('invalid-argument', `a proxy hides the address of a client: ${advice}`));
      warned = true;
      return turnAway(400);
    }
    try {
      if (!allowsOrigin(request, ip, settings.origins)) return turnAway(403);
    } catch (error) {
      report(error);
      return turnAway(500);
    }
    const finish = attempts.begin(ip, hub.network.now());
    if (finish === undefined) return turnAway(429);
    socket.once('close', finish);
    try {
      webSockets.handleUpgrade(request, socket, head, (webSocket) => {
        const link = new ClientLink(webSocket, {
          hub,
          links: inside.links,
          ip,
          webrtc,
          timeoutMs: settings.attemptTimeoutMs,
          finish,
          report,
        });
        links.add(link);
        void link.closed.then(() => links.delete(link));
      });
    } catch (cause) {
      socket.destroy();
      const advice = `the server's other upgrade listeners must leave ${settings.path} alone`;
      report(new NetError('invalid-argument', `an upgrade failed (${messageOf(cause)}): ${advice}`, { cause }));
    }
  });

  async function close(): Promise<void> {
    detach();
    stopListening();
    for (const link of links) link.close();
    await Promise.all([...links].map(({ closed }) => closed));
  }
  const stopListening = host.on('close', close);

  return {
    get stats() {
      return { clients: links.size, attempts: attempts.count, refused };
    },
    close,
  };
}
