import type { Server } from 'node:http';
import { SUBPROTOCOLS } from '../carriers/signalling.js';
import { invalid } from '../common/checks.js';
import { messageOf, NetError } from '../common/net-error.js';
import { loadPeer, rethrow } from '../common/optional-peer.js';
import { type Host, insideOf } from '../host/listener/host.js';
import { udpNetwork } from '../node/udp-network.js';
import { MAX_DATAGRAM_BYTES } from '../wire/constants.js';
import { Attempts, allowsOrigin } from './admission.js';
import { Advice } from './advice.js';
import { ClientLink } from './client-link.js';
import { clientIp } from './forwarding.js';
import { type GatewayOptions, readSettings, type WebRtcSettings } from './options.js';
import { refuse, takeUpgrades } from './upgrades.js';
import { holdPort, type OpenPeer, type WebRtc, WebRtcPeer } from './webrtc-peer.js';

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

/** Bun's does not extend `net.Server`. An Express application has these methods too, but is a function. */
function isServer(server: unknown): boolean {
  const { listen, listeners } = (server ?? {}) as Partial<Server>;
  return typeof server === 'object' && typeof listen === 'function' && typeof listeners === 'function';
}

async function loadWebRtc(settings: WebRtcSettings): Promise<WebRtc> {
  // Not a literal, so that a bundler leaves the native package out.
  const name = 'node-datachannel';
  const { PeerConnection } = await loadPeer<typeof import('node-datachannel')>(
    name,
    () => import(/* webpackIgnore: true */ /* @vite-ignore */ name),
    ', or pass webrtc: false for WebSocket alone',
  );
  // The library does not say why it cannot bind.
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
  if (!isServer(server)) throw invalid('server', 'an http or https server', server);
  const settings = readSettings(options, host.address.host, hub.settings.connectTimeoutMs);
  const { WebSocketServer } = await loadPeer('ws', () => import('ws').catch(rethrow));
  const webrtc = settings.webrtc && (await loadWebRtc(settings.webrtc));
  const openPeer: OpenPeer | undefined = webrtc && ((offer, listener) => new WebRtcPeer(webrtc, offer, listener));
  if (hub.closing) throw new NetError('closed', 'the host is closed: make a new one');

  const webSockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_DATAGRAM_BYTES,
    // Pongs to a client that does not read would pile up.
    autoPong: false,
    // Promises must settle between two datagrams.
    allowSynchronousEvents: false,
    handleProtocols: (offered) => SUBPROTOCOLS.find((name) => offered.has(name)) ?? false,
  });
  const attempts = new Attempts(settings);
  const links = new Set<ClientLink>();
  const report = (error: unknown): void => hub.report(error);
  let refused = 0;
  const advice = new Advice(settings.webrtc, report);

  const detach = takeUpgrades(server as unknown as Server, settings.path, (request, socket, head) => {
    const turnAway = (status: number): void => {
      refused++;
      refuse(socket, status);
    };
    if (socket.destroyed) return;
    const ip = clientIp(request, settings.trustedProxies);
    if (ip === undefined) {
      advice.onHiddenAddress();
      return turnAway(400);
    }
    try {
      if (!allowsOrigin(request, ip, settings.origins)) {
        advice.onRefusedOrigin(request.headers.origin);
        return turnAway(403);
      }
    } catch (error) {
      report(error);
      return turnAway(500);
    }
    const finish = attempts.begin(ip, hub.network.now());
    if (finish === undefined) {
      advice.onLimit(ip);
      return turnAway(429);
    }
    socket.once('close', finish);
    try {
      webSockets.handleUpgrade(request, socket, head, (webSocket) => {
        const link = new ClientLink(webSocket, {
          hub,
          links: inside.links,
          ip,
          openPeer,
          timeoutMs: settings.attemptTimeoutMs,
          finish,
          onOffer: () => advice.onOffer(ip),
          report,
        });
        links.add(link);
        void link.closed.then(() => links.delete(link));
      });
    } catch (cause) {
      socket.destroy();
      const remedy = `the server's other upgrade listeners must leave ${settings.path} alone`;
      report(new NetError('invalid-argument', `an upgrade failed (${messageOf(cause)}): ${remedy}`, { cause }));
    }
  });

  let freePort = webrtc && holdPort(webrtc);

  async function close(): Promise<void> {
    freePort?.();
    freePort = undefined;
    detach();
    stopListening();
    for (const link of links) link.close(true);
    await Promise.all([...links].map(({ closed }) => closed));
  }
  const stopListening = host.on('close', close);

  return {
    get stats() {
      return { clients: [...links].filter((link) => link.webSocketOpen).length, attempts: attempts.count, refused };
    },
    close,
  };
}
