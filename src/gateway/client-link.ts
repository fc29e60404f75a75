import type { WebSocket } from 'ws';
import {
  ENDED,
  MAX_BUFFERED_BYTES,
  MOVABLE_SUBPROTOCOL,
  QUIET,
  RELEASED,
  WEBRTC_DATAGRAM_BYTES,
} from '../carriers/signalling.js';
import { isLoopback } from '../common/address.js';
import type { Address } from '../common/network.js';
import { Pacer } from '../common/pacer.js';
import type { Hub, Outlet } from '../host/hub.js';
import type { Link, Links } from '../host/listener/links.js';
import { isForeign } from '../wire/header.js';
import { cleanOffer, isFromFirefox } from './sdp.js';
import type { DataChannelPeer, OpenPeer } from './webrtc-peer.js';

/** Proxies cut a WebSocket that is quiet, as it is beside a data channel. */
const PING_INTERVAL_MS = 20_000;
const CLOSE_TIMEOUT_MS = 1000;
/** Enough for the largest credentials. */
const MAX_EARLY_MESSAGES = 4096;
const OFFERS_PER_MS = 1 / 1000;
const OFFER_BURST = 3;
/** What a browser sends for a page that it has closed. */
const GOING_AWAY = 1001;
/** No close frame came. */
const ABNORMAL = 1006;

interface LinkPlan {
  readonly hub: Hub;
  readonly links: Links;
  readonly ip: string;
  /** Without it there is no WebRTC. */
  readonly openPeer: OpenPeer | undefined;
  readonly timeoutMs: number;
  /** The attempt is over, one way or the other. It may be called again. */
  readonly finish: () => void;
  readonly onOffer: () => void;
  readonly report: (error: unknown) => void;
}

/**
 * One client's WebSocket, and the data channel that it may set up through that. Each has an address of its own, so a
 * connection moves between them as it does between any two paths.
 */
export class ClientLink implements Link {
  webSocketOpen = true;
  /** Resolves when both carriers are gone. */
  readonly closed: Promise<void>;
  readonly #webSocket: WebSocket;
  readonly #plan: LinkPlan;
  readonly #address: Address;
  readonly #movable: boolean;
  readonly #offers: Pacer = new Pacer();
  #channel: { readonly peer: DataChannelPeer; readonly address: Address } | undefined;
  /** The last datagram, if it went by the data channel. */
  #last: Uint8Array | undefined;
  #cancelTimer: () => void;
  #onClosed: () => void = () => {};
  #messagesLeft: number = MAX_EARLY_MESSAGES;
  #mayOffer = true;
  #authenticated = false;
  #open = true;

  constructor(webSocket: WebSocket, plan: LinkPlan) {
    this.#webSocket = webSocket;
    this.#plan = plan;
    this.#movable = webSocket.protocol === MOVABLE_SUBPROTOCOL;
    this.#address = plan.links.add(this, { carrier: 'websocket', send: (datagram) => this.#send(datagram) }, plan.ip);
    this.#cancelTimer = plan.hub.network.setTimer(() => this.close(false), plan.timeoutMs);
    this.closed = new Promise((resolve) => {
      this.#onClosed = resolve;
    });
    webSocket.on('message', (data: Buffer, binary) =>
      binary ? this.#receive(data, this.#address) : this.#onOffer(data),
    );
    webSocket.on('ping', (data) => this.#admits() && this.#hasRoom && webSocket.pong(data));
    webSocket.on('error', () => this.close(true));
    webSocket.on('close', (status) => this.#onWebSocketClosed(status));
  }

  onAuthenticated(): void {
    if (this.#authenticated || !this.#open) return;
    this.#authenticated = true;
    this.#plan.finish();
    this.#pingLater();
  }

  /** A client that expects nothing would not notice until its next keep-alive. */
  onQuiet({ port }: Address): void {
    if (this.#movable && port === this.#channel?.address.port && this.#hasRoom) this.#webSocket.send(QUIET);
  }

  close(ended: boolean): void {
    if (!this.#open) return;
    if (this.webSocketOpen) {
      // The last datagram is the Close, which the data channel may drop as it shuts.
      if (ended && this.#last !== undefined) this.#webSocket.send(this.#last);
      this.#webSocket.close(ended || !this.#movable ? ENDED : RELEASED);
      this.#cancelTimer();
      this.#cancelTimer = this.#plan.hub.network.setTimer(() => this.#webSocket.terminate(), CLOSE_TIMEOUT_MS);
    }
    this.#end('unavailable', 'the gateway closed the carrier');
  }

  get #hasRoom(): boolean {
    return this.webSocketOpen && this.#webSocket.bufferedAmount < MAX_BUFFERED_BYTES;
  }

  #send(datagram: Uint8Array): void {
    this.#last = undefined;
    if (this.#hasRoom) this.#webSocket.send(Buffer.from(datagram));
    else if (this.webSocketOpen) this.#plan.hub.router.onError();
  }

  #onWebSocketClosed(status: number): void {
    this.webSocketOpen = false;
    this.#cancelTimer();
    this.#plan.finish();
    // The client may yet come back on another WebSocket, and the data channel may still work.
    const goesOn = this.#movable && this.#authenticated && status !== ENDED && status !== GOING_AWAY;
    if (!this.#open) this.#onClosed();
    else if (goesOn) return;
    else if (status === ABNORMAL) this.#end('unavailable', "the client's WebSocket was cut");
    else this.#end('closed', 'the client closed its WebSocket');
  }

  #end(code: string, reason: string): void {
    this.#open = false;
    this.#closeChannel();
    this.#plan.links.remove(this.#address);
    this.#plan.links.endSessions(this, code, reason);
    if (!this.webSocketOpen) this.#onClosed();
  }

  #closeChannel(): void {
    const channel = this.#channel;
    if (channel === undefined) return;
    this.#channel = undefined;
    channel.peer.close();
    this.#plan.links.remove(channel.address);
  }

  #pingLater(): void {
    this.#cancelTimer();
    this.#cancelTimer = this.#plan.hub.network.setTimer(() => {
      if (this.#hasRoom) this.#webSocket.ping();
      this.#pingLater();
    }, PING_INTERVAL_MS);
  }

  #admits(): boolean {
    if (!this.#authenticated && --this.#messagesLeft < 0) this.close(true);
    return this.#open;
  }

  #receive(datagram: Uint8Array, from: Address): void {
    if (!this.#admits()) return;
    if (!this.#movable) {
      this.#mayOffer = false;
      if (this.#last === undefined && from === this.#address) this.#closeChannel();
    }
    // The `datagram` event is for other protocols on the UDP port, and its listeners could not answer a page.
    if (isForeign(datagram)) this.#plan.hub.counters.dropped.malformed++;
    else this.#plan.hub.router.onDatagram(datagram, from);
  }

  #onOffer(text: Buffer): void {
    const { hub, openPeer, report } = this.#plan;
    const now = hub.network.now();
    // A client waits for each answer, so one that does not read has no reason to offer again.
    if (!this.#mayOffer || now < this.#offers.readyAt || !this.#hasRoom) this.close(true);
    if (!this.#admits()) return;
    this.#mayOffer = this.#movable;
    this.#offers.take(1, OFFERS_PER_MS, OFFER_BURST, now);
    this.#closeChannel();
    this.#plan.onOffer();
    const offer = openPeer && cleanOffer(text.toString());
    try {
      if (openPeer !== undefined && offer !== undefined)
        this.#openChannel(openPeer, offer, isFromFirefox(text.toString()));
    } catch (error) {
      report(error);
    }
    if (this.#channel === undefined) this.#answer('');
  }

  #answer(sdp: string): void {
    if (this.webSocketOpen) this.#webSocket.send(sdp);
  }

  #openChannel(openPeer: OpenPeer, offer: string, isFirefox: boolean): void {
    const { hub, links, ip } = this.#plan;
    const peer = openPeer(offer, {
      shunsLoopback: isFirefox && isLoopback(ip),
      onAnswer: (sdp) => this.#answer(sdp),
      onDatagram: (datagram) => this.#receive(datagram, address),
      onViolation: () => this.close(true),
    });
    const outlet: Outlet = {
      carrier: 'webrtc',
      shownAs: this.#address,
      safeDatagramBytes: () => WEBRTC_DATAGRAM_BYTES,
      send: (datagram) => {
        this.#last = Buffer.from(datagram);
        if (!peer.send(this.#last)) hub.router.onError();
      },
    };
    const address = links.add(this, outlet, ip);
    this.#channel = { peer, address };
  }
}
