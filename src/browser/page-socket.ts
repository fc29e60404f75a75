import type { GatewayPlan } from '../carriers/gateway-link.js';
import { openGatewaySocket } from '../carriers/gateway-socket.js';
import { SUBPROTOCOLS } from '../carriers/signalling.js';
import type { WebSocketLike } from '../carriers/web-api.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Network } from '../common/network.js';
import { dom } from './dom.js';
import { fireOverdueTimers, surroundings } from './surroundings.js';
import type { Target } from './target.js';

function openWebSocket(url: string): WebSocketLike {
  try {
    return new dom.WebSocket(url, SUBPROTOCOLS);
  } catch (cause) {
    throw new NetError('invalid-argument', `a WebSocket cannot be opened from here: ${messageOf(cause)}`, { cause });
  }
}

/** How a page binds: to one gateway, for as long as the page is shown. */
export function bindTo(
  { url, where }: Target,
  options: Pick<GatewayPlan, 'carrier' | 'webrtcTimeoutMs'>,
): Network['bind'] {
  return async (local, listener) => {
    const plan: GatewayPlan = {
      ...options,
      where,
      network: surroundings,
      openWebSocket: () => openWebSocket(url),
      PeerConnection: dom.RTCPeerConnection,
    };
    const socket = await openGatewaySocket(plan, local, {
      onDatagram(datagram, from) {
        listener.onDatagram(datagram, from);
        fireOverdueTimers();
      },
      onError: (error) => listener.onError(error),
      onLost: (reason) => lose(reason),
    });
    const closeCarriers = socket.close;

    function close(): Promise<void> {
      dom.removeEventListener?.('pagehide', onPageHide);
      return closeCarriers();
    }

    function lose(reason: string): void {
      void close();
      listener.onLost?.(reason);
    }

    // A page that is kept for the back button would otherwise hold its place on the server while it is frozen.
    const onPageHide = (): void => lose('the page was left');
    dom.addEventListener?.('pagehide', onPageHide);
    return Object.assign(socket, { close });
  };
}
