import { messageOf } from '../common/net-error.js';
import type { Carrier, Network } from '../common/network.js';
import type { CarrierPath } from './carrier-switch.js';
import {
  CHANNEL,
  ENDED,
  MAX_BUFFERED_BYTES,
  MOVABLE_SUBPROTOCOL,
  QUIET,
  RELEASED,
  WEBRTC_DATAGRAM_BYTES,
} from './signalling.js';
import type { PeerConnection, Pipe, WebSocketLike } from './web-api.js';

/** How long WebRTC has to come up while nothing can be sent, and while the WebSocket carries the datagrams. */
const AWAITED_WEBRTC_MS = 3000;
const BACKGROUND_WEBRTC_MS = 10_000;
/** A pause in sending that is long enough for the gateway to take for silence, and how near its end the complaint comes. */
const PAUSE_MS = 500;
const WAKING_MS = 100;
const MIN_OFFER_DELAY_MS = 1000;
const MAX_OFFER_DELAY_MS = 30_000;

/** How to reach a gateway. */
export interface GatewayPlan {
  /** For error messages. It holds no secret. */
  readonly where: string;
  readonly carrier: 'auto' | 'webrtc' | 'websocket';
  readonly webrtcTimeoutMs?: number | undefined;
  readonly network: Pick<Network, 'now' | 'setTimer' | 'defer' | 'random'>;
  openWebSocket(): WebSocketLike;
  readonly PeerConnection?: (new () => PeerConnection) | undefined;
}

export interface LinkListener {
  onPath(path: CarrierPath): void;
  onPathLost(path: CarrierPath): void;
  onDatagram(path: CarrierPath, datagram: Uint8Array): void;
  /** The gateway gets no answer on the data channel, and can be reached on this path. */
  onGatewayQuiet(path: CarrierPath): void;
  /** The link can no longer do all that it should. With `ended`, the gateway has ended the connection too. */
  onBroken(link: GatewayLink, problem: string, ended: boolean): void;
  onError(error: unknown): void;
}

/** A client's WebSocket to a gateway, and the data channel that it sets up through that. The channel can outlive it. */
export class GatewayLink {
  /** The gateway lets a connection move. It is known once the WebSocket is open. */
  movable = false;
  broken = false;
  readonly #plan: GatewayPlan;
  readonly #listener: LinkListener;
  readonly #giveUpAt: number;
  readonly #webSocket: WebSocketLike;
  readonly #webSocketPath: CarrierPath;
  #webSocketOpen = false;
  #webrtc: { readonly peer: PeerConnection; readonly path: CarrierPath } | undefined;
  /** The peer whose offer has yet to be answered. Answers do not say which offer they belong to. */
  #offering: PeerConnection | undefined;
  #offerDelayMs: number = MIN_OFFER_DELAY_MS;
  #cancelTimer: (() => void) | undefined;
  #last: { readonly datagram: Uint8Array; readonly pipe: Pipe } | undefined;
  #sentAt = 0;
  #wokeAt: number = Number.NEGATIVE_INFINITY;
  #closed = false;

  /** Throws if no WebSocket can be made. `giveUpAt` is the deadline of `connect`, if that waits for this link. */
  constructor(plan: GatewayPlan, listener: LinkListener, giveUpAt: number) {
    this.#plan = plan;
    this.#listener = listener;
    this.#giveUpAt = giveUpAt;
    const webSocket = plan.openWebSocket();
    this.#webSocket = webSocket;
    this.#webSocketPath = this.#pathOver(webSocket, 'websocket');
    webSocket.onopen = () => this.#onOpen();
    webSocket.onclose = ({ code }) => this.#onClose(code);
  }

  owns(path: CarrierPath | undefined): boolean {
    return path !== undefined && (path === this.#webSocketPath || path === this.#webrtc?.path);
  }

  /** With `ended`, the gateway ends the connection too. */
  close(ended: boolean): void {
    if (this.#closed) return;
    this.#closed = true;
    // The last datagram is the Close, which the data channel may drop as it shuts.
    if (ended && this.#webSocketOpen && this.#last !== undefined && this.#last.pipe !== this.#webSocket) {
      this.#webSocket.send(this.#last.datagram);
    }
    this.#webSocket.close(ended ? ENDED : RELEASED);
    this.#listener.onPathLost(this.#webSocketPath);
    this.#closeChannel();
  }

  #pathOver(pipe: Pipe, carrier: Carrier): CarrierPath {
    const path: CarrierPath = {
      carrier,
      safeDatagramBytes: () => (carrier === 'webrtc' ? WEBRTC_DATAGRAM_BYTES : undefined),
      send: (datagram) => {
        const now = this.#plan.network.now();
        if (now > this.#sentAt + PAUSE_MS) this.#wokeAt = now;
        this.#sentAt = now;
        this.#last = { datagram: new Uint8Array(datagram), pipe };
        try {
          if (pipe.bufferedAmount < MAX_BUFFERED_BYTES) pipe.send(this.#last.datagram);
        } catch (error) {
          this.#listener.onError(error);
        }
      },
    };
    pipe.binaryType = 'arraybuffer';
    pipe.onmessage = ({ data }) => {
      if (this.#closed) return;
      if (typeof data !== 'string') this.#listener.onDatagram(path, new Uint8Array(data));
      else if (carrier === 'websocket') this.#onText(data);
    };
    return path;
  }

  /** The WebSocket carries datagrams while WebRTC comes up. */
  get #startsAtOnce(): boolean {
    return this.#plan.carrier === 'auto' && this.movable;
  }

  #onOpen(): void {
    if (this.#closed) return;
    const { carrier } = this.#plan;
    this.#webSocketOpen = true;
    this.movable = this.#webSocket.protocol === MOVABLE_SUBPROTOCOL;
    if (carrier === 'websocket' || this.#startsAtOnce) this.#listener.onPath(this.#webSocketPath);
    if (carrier !== 'websocket') this.#offer();
  }

  #onClose(status: number): void {
    if (this.#closed) return;
    const problem = this.#webSocketOpen
      ? 'the WebSocket to the gateway has closed'
      : `the gateway at ${this.#plan.where} cannot be reached or has refused: check the address, and the gateway's origins and limits`;
    this.#webSocketOpen = false;
    this.#listener.onPathLost(this.#webSocketPath);
    this.#break(problem, status === ENDED || !this.movable);
  }

  #break(problem: string, ended: boolean): void {
    this.broken = true;
    this.#listener.onBroken(this, problem, ended);
  }

  #onText(text: string): void {
    const peer = this.#offering;
    if (text === QUIET) this.#onGatewayQuiet();
    if (text === QUIET || peer === undefined) return;
    this.#offering = undefined;
    if (peer !== this.#webrtc?.peer) return;
    if (text === '') this.#onWebRtcFailed('the gateway offers none', false);
    else peer.setRemoteDescription({ type: 'answer', sdp: text }).catch((why) => this.#onPeerFailed(peer, why));
  }

  /** After a long frame of ours, the complaint arrives with all that we have yet to answer. */
  #onGatewayQuiet(): void {
    const { network } = this.#plan;
    const toldAt = network.now();
    network.setTimer(() => {
      if (!this.#closed && this.#wokeAt < toldAt - WAKING_MS) this.#listener.onGatewayQuiet(this.#webSocketPath);
    }, WAKING_MS / 2);
  }

  #offer(): void {
    if (this.#closed || !this.#webSocketOpen) return;
    const { PeerConnection } = this.#plan;
    if (PeerConnection === undefined) this.#onWebRtcFailed('there is no RTCPeerConnection here', false);
    else if (this.#offering !== undefined) this.#onWebRtcFailed('the last offer has no answer', true);
    else {
      try {
        this.#offerWith(new PeerConnection());
      } catch (why) {
        this.#onWebRtcFailed(why, true);
      }
    }
  }

  #offerWith(peer: PeerConnection): void {
    const { network, webrtcTimeoutMs } = this.#plan;
    const fail = (why: unknown): void => this.#onPeerFailed(peer, why);
    const channel = peer.createDataChannel('', { ...CHANNEL, ordered: false });
    const path = this.#pathOver(channel, 'webrtc');
    this.#webrtc = { peer, path };
    // The other half of the time is for the handshake over the fallback.
    const waitMs = this.#startsAtOnce
      ? (webrtcTimeoutMs ?? BACKGROUND_WEBRTC_MS)
      : Math.min(webrtcTimeoutMs ?? AWAITED_WEBRTC_MS, (this.#giveUpAt - network.now()) / 2);
    this.#cancelTimer = network.setTimer(() => fail('it took too long'), waitMs);
    peer.onconnectionstatechange = () => peer.connectionState === 'failed' && fail('it failed');
    channel.onclose = () => fail('it was closed');
    channel.onopen = () => {
      if (peer !== this.#webrtc?.peer) return;
      this.#cancelTimer?.();
      this.#offerDelayMs = MIN_OFFER_DELAY_MS;
      this.#listener.onPath(path);
    };
    const send = (): void => {
      if (peer !== this.#webrtc?.peer || !this.#webSocketOpen) return;
      this.#offering = peer;
      // The gateway takes no candidates: it learns our address from our checks.
      this.#webSocket.send(peer.localDescription.sdp);
    };
    peer.setLocalDescription().then(send).catch(fail);
  }

  #onPeerFailed(peer: PeerConnection, why: unknown): void {
    if (peer === this.#webrtc?.peer) this.#onWebRtcFailed(why, true);
  }

  #onWebRtcFailed(why: unknown, mayPass: boolean): void {
    const { carrier, where, network } = this.#plan;
    // The gateway's last words follow on the WebSocket, and must not be cut off.
    const wasInUse = this.#last !== undefined;
    this.#closeChannel();
    if (carrier === 'webrtc' && !wasInUse) {
      this.#break(`WebRTC to ${where} did not come up (${messageOf(why)}): check that UDP gets through`, false);
    } else if (!this.movable) {
      if (!wasInUse) this.#listener.onPath(this.#webSocketPath);
    } else if (mayPass && carrier === 'auto') {
      this.#cancelTimer = network.setTimer(() => this.#offer(), this.#offerDelayMs);
      this.#offerDelayMs = Math.min(2 * this.#offerDelayMs, MAX_OFFER_DELAY_MS);
    }
  }

  #closeChannel(): void {
    const webrtc = this.#webrtc;
    this.#cancelTimer?.();
    if (webrtc === undefined) return;
    this.#webrtc = undefined;
    webrtc.peer.close();
    this.#listener.onPathLost(webrtc.path);
  }
}
