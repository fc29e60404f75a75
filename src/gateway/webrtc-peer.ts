import type { DataChannel, PeerConnection } from 'node-datachannel';
import { CHANNEL, MAX_BUFFERED_BYTES } from '../carriers/signalling.js';
import { isLoopback } from '../common/address.js';
import type { Address } from '../common/network.js';
import { MAX_DATAGRAM_BYTES } from '../wire/constants.js';
import { LoopbackRelay } from './loopback-relay.js';
import type { WebRtcSettings } from './options.js';
import { candidatesOf, withCandidates } from './sdp.js';

/**
 * In place of `maxRetransmits: 0`. usrsctp gives up on a lost message that has outlived this without halving its
 * window, so it is our congestion control that judges a loss, as on UDP. SCTP's own would hold a link of 100 ms and 5%
 * loss to 50 kB/s and queue the rest. Not 0, which a later usrsctp might take as expired before it is sent.
 */
const LIFETIME_MS = 10;

/** The library, and how to use it. */
export interface WebRtc extends WebRtcSettings {
  readonly PeerConnection: typeof PeerConnection;
}

interface PeerListener {
  /** The page is on this machine, but its browser will not send to loopback. */
  readonly shunsLoopback: boolean;
  /** Empty if this machine has no address to offer. */
  onAnswer(sdp: string): void;
  onDatagram(datagram: Uint8Array): void;
  onViolation(): void;
}

/** The server's end of one data channel. */
export interface DataChannelPeer {
  /** Returns whether the datagram was taken. */
  send(datagram: Uint8Array): boolean;
  close(): void;
}

export type OpenPeer = (offer: string, listener: PeerListener) => DataChannelPeer;

function newPeer({ PeerConnection, port, host }: WebRtc): PeerConnection {
  const peer = new PeerConnection('', {
    iceServers: [],
    disableAutoNegotiation: true,
    maxMessageSize: MAX_DATAGRAM_BYTES,
    ...(host === undefined ? {} : { bindAddress: host }),
    ...(port === undefined ? {} : { enableIceUdpMux: true, portRangeBegin: port, portRangeEnd: port }),
  });
  // Without this listener, and `onClosed` on a channel, a closed one keeps the process alive until it is garbage-collected.
  // Each holds on to its object, which native code uses for the last event.
  peer.onStateChange(() => peer);
  return peer;
}

/**
 * Holds the shared port open, and returns a function that lets it go. The library would close it with each last peer,
 * and stalls the event loop for seconds at the next if a firewall drops the datagram with which it wakes its own thread.
 */
export function holdPort(webrtc: WebRtc): () => void {
  if (webrtc.port === undefined) return () => {};
  const peer = newPeer(webrtc);
  const channel = peer.createDataChannel('', CHANNEL);
  channel.onClosed(() => channel);
  peer.setLocalDescription('offer');
  return () => {
    channel.close();
    peer.close();
  };
}

/** It only ever answers the checks that reach it. */
export class WebRtcPeer implements DataChannelPeer {
  readonly #peer: PeerConnection;
  #channel: DataChannel | undefined;
  #relay: LoopbackRelay | undefined;
  #closed = false;

  /** `offer` comes from `cleanOffer`. */
  constructor(webrtc: WebRtc, offer: string, listener: PeerListener) {
    const { port, publicAddresses } = webrtc;
    const peer = newPeer(webrtc);
    this.#peer = peer;
    peer.onGatheringStateChange((state) => {
      if (state !== 'complete' || this.#closed) return;
      const sdp = peer.localDescription()?.sdp ?? '';
      const own = candidatesOf(sdp);
      const bound = port ?? own[0]?.port;
      const offered =
        publicAddresses.length > 0 && bound !== undefined
          ? publicAddresses.map((ip) => ({ host: ip, port: bound }))
          : own;
      const answer = (candidates: readonly Address[]): void => {
        if (!this.#closed)
          listener.onAnswer(sdp === '' || candidates.length === 0 ? '' : withCandidates(sdp, candidates));
      };
      if (listener.shunsLoopback && own[0] !== undefined && isLoopback(own[0].host)) {
        this.#relay = new LoopbackRelay();
        // Firefox does take loopback with media.peerconnection.ice.loopback set.
        this.#relay.open(own[0]).then(
          (relayed) => answer([...offered, ...relayed]),
          () => answer(offered),
        );
      } else answer(offered);
    });
    // Nobody would read another channel, so it could fill without bound.
    peer.onDataChannel((other) => {
      other.close();
      listener.onViolation();
    });
    try {
      peer.setRemoteDescription(offer, 'offer');
      const { negotiated, id } = CHANNEL;
      const channel = peer.createDataChannel('', { negotiated, id, unordered: true, maxPacketLifeTime: LIFETIME_MS });
      this.#channel = channel;
      channel.onClosed(() => channel);
      channel.onMessage((message) => {
        if (this.#closed) return;
        if (typeof message === 'string') listener.onViolation();
        else listener.onDatagram(message instanceof Uint8Array ? message : new Uint8Array(message));
      });
      peer.setLocalDescription('answer');
    } catch (error) {
      this.close();
      throw error;
    }
  }

  send(datagram: Uint8Array): boolean {
    try {
      if (this.#channel === undefined || this.#channel.bufferedAmount() >= MAX_BUFFERED_BYTES) return false;
      this.#channel.sendMessageBinary(datagram);
      return true;
    } catch {
      return false;
    }
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#channel?.close();
    this.#channel = undefined;
    this.#relay?.close();
    this.#peer.close();
  }
}
