// The parts in use of the browser's API. The DOM library of TypeScript would apply to all of src/.

import type { PeerConnection, WebSocketLike } from '../carriers/web-api.js';

interface Port {
  onmessage: (() => void) | null;
  postMessage(value: null): void;
}

/** Workers have no `RTCPeerConnection`. */
export const dom = globalThis as unknown as {
  readonly location?: { readonly href: string; readonly protocol: string };
  readonly WebSocket: new (url: string, protocols: readonly string[]) => WebSocketLike;
  readonly RTCPeerConnection?: new () => PeerConnection;
  readonly MessageChannel?: new () => { port1: Port; port2: Port };
  addEventListener?(name: 'pagehide', listener: () => void): void;
  removeEventListener?(name: 'pagehide', listener: () => void): void;
};
