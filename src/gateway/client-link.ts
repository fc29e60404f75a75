import type { WebSocket } from 'ws';
import { MAX_BUFFERED_BYTES, WEBRTC_DATAGRAM_BYTES } from '../browser/signalling.js';
import type { Address, Carrier } from '../common/network.js';
import type { Hub } from '../host/hub.js';
import type { Link, Links } from '../host/listener/links.js';
import { isForeign } from '../wire/header.js';
import { cleanOffer } from './sdp.js';
import { type WebRtc, WebRtcPeer } from './webrtc-peer.js';

/** Proxies cut a WebSocket that is quiet, as it is beside a data channel. */
const PING_INTERVAL_MS = 20_000;
const CLOSE_TIMEOUT_MS = 1000;
/** Enough for the largest credentials. */
const MAX_EARLY_MESSAGES = 4096;
/** No close frame came. */
const ABNORMAL = 1006;

interface LinkPlan {
  readonly hub: Hub;
  readonly links: Links;
  readonly ip: string;
  readonly webrtc: WebRtc | undefined;
  readonly timeoutMs: number;
  /** The attempt is over, one way or the other. It may be called again. */
  readonly finish: () => void;
  readonly onOffer: () => void;
  readonly report: (error: unknown) => void;
}

/** One page: its WebSocket, and the data channel that it may set up through that. */
export class ClientLink implements Link {
  carrier: Carrier | undefined = undefined;
  /** Resolves when the WebSocket is gone. */
  readonly closed: Promise<void>;
  readonly #webSocket: WebSocket;
  readonly #plan: LinkPlan;
  readonly #address: Address;
  #peer: WebRtcPeer | undefined;
  #last: Uint8Array | undefined;
  #cancelTimer: () => void;
  #messagesLeft: number = MAX_EARLY_MESSAGES;
  #offered = false;
  #open = true;

  constructor(webSocket: WebSocket, plan: LinkPlan) {
    this.#webSocket = webSocket;
    this.#plan = plan;
    this.#address = plan.links.add(this, plan.ip);
    this.#cancelTimer = plan.hub.network.setTimer(() => this.close(), plan.timeoutMs);
    webSocket.on('message', (data: Buffer, binary) =>
      binary ? this.#receive(data, 'websocket') : this.#onOffer(data),
    );
    webSocket.on('ping', (data) => this.#admits() && this.#hasRoom && webSocket.pong(data));
    webSocket.on('error', () => this.close());
    this.closed = new Promise((resolve) => {
      webSocket.on('close', (status) => {
        if (status === ABNORMAL) this.#end('unavailable', "the client's WebSocket was cut");
        else this.#end('closed', 'the client closed its WebSocket');
        this.#cancelTimer();
        plan.finish();
        resolve();
      });
    });
  }

  safeDatagramBytes(): number | undefined {
    return this.carrier === 'webrtc' ? WEBRTC_DATAGRAM_BYTES : undefined;
  }

  get #hasRoom(): boolean {
    return this.#webSocket.bufferedAmount < MAX_BUFFERED_BYTES;
  }

  send(datagram: Uint8Array): void {
    const copy = Buffer.from(datagram);
    if (this.carrier === 'webrtc') {
      this.#last = copy;
      if (!this.#peer?.send(copy)) this.#plan.hub.router.onError();
    } else if (this.#hasRoom) this.#webSocket.send(copy);
    else this.#plan.hub.router.onError();
  }

  onAuthenticated(): void {
    this.#messagesLeft = Number.POSITIVE_INFINITY;
    this.#plan.finish();
    this.#pingLater();
  }

  close(): void {
    if (!this.#open) return;
    // The last datagram is the Close, which the data channel may drop as it shuts.
    if (this.#last !== undefined) this.#webSocket.send(this.#last);
    this.#webSocket.close(1000);
    this.#cancelTimer();
    this.#cancelTimer = this.#plan.hub.network.setTimer(() => this.#webSocket.terminate(), CLOSE_TIMEOUT_MS);
    this.#end('unavailable', 'the gateway closed the carrier');
  }

  #end(code: string, reason: string): void {
    if (!this.#open) return;
    this.#open = false;
    this.#peer?.close();
    this.#plan.links.remove(this.#address, code, reason);
  }

  #pingLater(): void {
    this.#cancelTimer();
    this.#cancelTimer = this.#plan.hub.network.setTimer(() => {
      if (this.#hasRoom) this.#webSocket.ping();
      this.#pingLater();
    }, PING_INTERVAL_MS);
  }

  #admits(): boolean {
    if (--this.#messagesLeft < 0) this.close();
    return this.#open;
  }

  #receive(datagram: Uint8Array, carrier: Carrier): void {
    if (!this.#admits()) return;
    if (this.carrier === undefined && carrier === 'websocket') this.#peer?.close();
    this.carrier ??= carrier;
    // The `datagram` event is for other protocols on the UDP port, and its listeners could not answer a page.
    if (isForeign(datagram)) this.#plan.hub.counters.dropped.malformed++;
    else this.#plan.hub.router.onDatagram(datagram, this.#address);
  }

  #onOffer(text: Buffer): void {
    if (this.#offered || this.carrier !== undefined) this.close();
    if (!this.#open) return;
    this.#offered = true;
    this.#plan.onOffer();
    const { webrtc, report } = this.#plan;
    const offer = webrtc && cleanOffer(text.toString());
    try {
      if (webrtc !== undefined && offer !== undefined) {
        this.#peer = new WebRtcPeer(webrtc, offer, {
          onAnswer: (sdp) => this.#webSocket.send(sdp),
          onDatagram: (datagram) => this.#receive(datagram, 'webrtc'),
          onViolation: () => this.close(),
        });
      }
    } catch (error) {
      report(error);
    }
    if (this.#peer === undefined) this.#webSocket.send('');
  }
}
