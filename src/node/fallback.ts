import { bindWithFallback } from '../carriers/gateway-socket.js';
import { gatewayUrl } from '../carriers/gateway-url.js';
import { SUBPROTOCOLS } from '../carriers/signalling.js';
import type { WebSocketLike } from '../carriers/web-api.js';
import { invalid } from '../common/checks.js';
import type { Network } from '../common/network.js';
import { loadPeer, rethrow } from '../common/optional-peer.js';
import { MAX_DATAGRAM_BYTES } from '../wire/constants.js';

const OPTIONS = {
  maxPayload: MAX_DATAGRAM_BYTES,
  perMessageDeflate: false,
  // Promises must settle between two datagrams.
  allowSynchronousEvents: false,
  // A WebSocket whose network is gone would hold the process for half a minute.
  closeTimeout: 1000,
};

/** Checks the option, and returns how to bind a socket that has this fallback. */
export function fallbackTo(given: string | URL, network: Network): Network['bind'] {
  const target = gatewayUrl(given);
  if (target === undefined) throw invalid('fallback', "a gateway's ws, wss, http or https URL", given);
  return async (local, listener) => {
    const { WebSocket } = await loadPeer('ws', () => import('ws').catch(rethrow), ', or leave out fallback');
    const openWebSocket = (): WebSocketLike =>
      // Each error is followed by a close.
      new WebSocket(target.url, [...SUBPROTOCOLS], OPTIONS).on('error', () => {}) as unknown as WebSocketLike;
    return bindWithFallback({ where: target.where, carrier: 'websocket', network, openWebSocket }, local, listener);
  };
}
