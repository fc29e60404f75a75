import { cancelledBy } from '../common/abort.js';
import { messageOf, NetError } from '../common/net-error.js';
import { watchLimits } from '../common/wait.js';
import { dom, type PeerConnection, type Pipe } from './dom.js';
import { CHANNEL, SUBPROTOCOL } from './signalling.js';
import { setTimer, surroundings } from './surroundings.js';

export interface CarrierPlan {
  readonly url: string;
  readonly carrier: 'auto' | 'webrtc' | 'websocket';
  readonly webrtcTimeoutMs: number;
  readonly signal?: AbortSignal | undefined;
  readonly timeoutMs?: number | undefined;
}

/** An open WebSocket, and an open data channel if WebRTC came up. */
export interface OpenCarrier {
  readonly webSocket: Pipe;
  readonly webrtc?: { readonly peer: PeerConnection; readonly channel: Pipe };
}

export function openCarrier(plan: CarrierPlan): Promise<OpenCarrier> {
  const { url, carrier, signal, timeoutMs = Number.POSITIVE_INFINITY } = plan;
  // The query may hold a secret.
  const where = url.split('?')[0];
  const startedAt = performance.now();
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw cancelledBy(signal, 'connect()');
    const webSocket = openWebSocket(url);
    const cleanUps: (() => void)[] = [];
    let peer: PeerConnection | undefined;
    let settled = false;

    function settle(outcome: OpenCarrier | NetError): void {
      if (settled) return;
      settled = true;
      for (const cleanUp of cleanUps) cleanUp();
      webSocket.onmessage = null;
      if (outcome instanceof NetError || outcome.webrtc === undefined) peer?.close();
      if (!(outcome instanceof NetError)) resolve(outcome);
      else {
        webSocket.close();
        reject(outcome);
      }
    }

    function fallBack(why: unknown): void {
      const problem = `WebRTC to ${where} did not come up (${messageOf(why)}): check that UDP gets through`;
      settle(carrier === 'webrtc' ? new NetError('unavailable', problem) : { webSocket });
    }

    async function offer(): Promise<void> {
      if (dom.RTCPeerConnection === undefined) throw new Error('there is no RTCPeerConnection here');
      // The other half of the time is for the handshake over the fallback.
      const waitMs = Math.min(plan.webrtcTimeoutMs, (timeoutMs - (performance.now() - startedAt)) / 2);
      cleanUps.push(setTimer(() => fallBack('it took too long'), waitMs));
      const own = new dom.RTCPeerConnection();
      peer = own;
      const channel = own.createDataChannel('', { ...CHANNEL, ordered: false });
      channel.onopen = () => settle({ webSocket, webrtc: { peer: own, channel } });
      own.onconnectionstatechange = () => own.connectionState === 'failed' && fallBack('it failed');
      webSocket.onmessage = ({ data: sdp }) => {
        if (typeof sdp !== 'string' || sdp === '') fallBack('the gateway offers none');
        else own.setRemoteDescription({ type: 'answer', sdp }).catch(fallBack);
      };
      await own.setLocalDescription();
      // The gateway takes no candidates: it learns our address from our checks.
      if (!settled) webSocket.send(own.localDescription.sdp);
    }

    webSocket.onopen = () => (carrier === 'websocket' ? settle({ webSocket }) : offer().catch(fallBack));
    webSocket.onclose = () => {
      const advice = "check the address, and the gateway's origins and limits";
      settle(new NetError('unavailable', `the gateway at ${where} cannot be reached or has refused: ${advice}`));
    };
    cleanUps.push(
      watchLimits(
        { network: surroundings, timeoutMs, signal },
        () => settle(new NetError('timeout', `no answer from ${where} in ${timeoutMs} ms`)),
        (aborted) => settle(cancelledBy(aborted, 'connect()')),
      ),
    );
  });
}

function openWebSocket(url: string): Pipe {
  try {
    return new dom.WebSocket(url, SUBPROTOCOL);
  } catch (cause) {
    throw new NetError('invalid-argument', `a WebSocket cannot be opened from here: ${messageOf(cause)}`, { cause });
  }
}
