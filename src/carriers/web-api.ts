// The parts in use of WebSocket and WebRTC. The DOM library of TypeScript would apply to all of src/.

/** What a WebSocket and a data channel have in common. */
export interface Pipe {
  binaryType: string;
  readonly bufferedAmount: number;
  onopen: (() => void) | null;
  onmessage: ((event: { data: string | ArrayBuffer }) => void) | null;
  send(data: string | Uint8Array): void;
}

export interface WebSocketLike extends Pipe {
  readonly protocol: string;
  onclose: ((event: { code: number }) => void) | null;
  close(code: number): void;
}

export interface PeerConnection {
  readonly localDescription: { sdp: string };
  readonly connectionState: string;
  onconnectionstatechange: (() => void) | null;
  createDataChannel(label: string, options: object): Pipe & { onclose: (() => void) | null };
  setLocalDescription(): Promise<void>;
  setRemoteDescription(description: { type: 'answer'; sdp: string }): Promise<void>;
  close(): void;
}
