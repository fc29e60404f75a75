// What a client and a gateway agree on. docs/protocol.md specifies it.

export const DEFAULT_PATH = '/leviathan-net';
/** The client's first datagram chooses the carrier for good, and the connection ends with the WebSocket. */
export const FIXED_SUBPROTOCOL = 'leviathan-net.1';
/** A connection may move between carriers and to another WebSocket. */
export const MOVABLE_SUBPROTOCOL = 'leviathan-net.2';
/** Most wanted first. */
export const SUBPROTOCOLS: readonly string[] = [MOVABLE_SUBPROTOCOL, FIXED_SUBPROTOCOL];
/** The gateway's text for "the data channel brings no answer". Its other texts answer offers. */
export const QUIET = 'quiet';

/** The status of a WebSocket that is closed with its connection. */
export const ENDED = 1000;
/** The status of one that is no longer needed, while its connection goes on. */
export const RELEASED = 4000;

/** Both sides make the data channel, so opening it costs no round trip. */
export const CHANNEL = { negotiated: true, id: 0, maxRetransmits: 0 } as const;
/** With the headers of SCTP and DTLS, this still fits the one UDP datagram of about 1,200 bytes that WebRTC sends. */
export const WEBRTC_DATAGRAM_BYTES = 1120;
/** What may wait in a carrier. Further datagrams are lost, as in a router. */
export const MAX_BUFFERED_BYTES = 256 * 1024;
