/** The longest delay that `setTimer` takes. A longer `setTimeout` would fire at once. */
export const MAX_TIMER_MS: number = 2 ** 31 - 1;

/** One end of a path. `host` is an IP address in canonical text, never a name. */
export interface Address {
  readonly host: string;
  readonly port: number;
}

/** What carries a connection's datagrams. */
export type Carrier = 'udp' | 'webrtc' | 'websocket';

/** The sockets that Node has: one that moves many datagrams in a system call, and `node:dgram`. */
export type SocketKind = 'batched' | 'dgram';
export type SocketChoice = SocketKind | 'auto';

/** Takes what a socket reports. Each call is a task of its own: promises settle between two of them. */
export interface SocketListener {
  /** `datagram` is valid during the call only. An IPv4 peer is in dotted form, on a dual-stack socket too. */
  onDatagram(datagram: Uint8Array, from: Address): void;
  /** A failed send or receive. The socket stays usable. */
  onError(error: Error): void;
  /** A socket that leads to one peer only has lost it for good. UDP never reports this. */
  onLost?(reason: string): void;
  /** @internal A datagram whose sender the socket could not tell. A listener without this never gets one. */
  onUnaddressed?(datagram: Uint8Array): void;
}

/** What a socket with several carriers asks of its connection. */
export interface MovableConnection {
  /** It has been authenticated. Until then the server ends it with its carrier. */
  readonly established: boolean;
  /** Sends to `to` a packet that the server answers with a path challenge. */
  probe(to: Address): void;
  onCarrierChanged(carrier: Carrier): void;
}

/** A bound datagram socket. */
export interface Socket {
  readonly address: Address;
  /** Default: `udp`. */
  readonly carrier?: Carrier | undefined;
  /** Never throws, and never calls `onDatagram` before it returns. The caller reuses `datagram` afterwards. */
  send(datagram: Uint8Array, to: Address): void;
  /** The largest datagram known to reach `to` without IP fragmentation, where the network can tell. */
  safeDatagramBytes?(to: Address): number | undefined;
  /** Lets out what `send` was given, then frees the port. The listener hears nothing after this call. */
  close(): Promise<void>;
  /** @internal */
  readonly kind?: SocketKind;
  /** @internal Until as many calls of `uncork`, or a `flush`, datagrams may be held back to leave together. */
  cork?(): void;
  /** @internal */
  uncork?(): void;
  /** @internal */
  flush?(): void;
  /** @internal Gives the listener what is waiting, up to a bound, at once and with no pause for promises. */
  read?(): void;
  /** @internal Why a fallback has not helped, if it can tell. */
  problem?(): string | undefined;
  /** @internal Lets it move this connection between its carriers. The result is told whether the peer is quiet. */
  attach?(connection: MovableConnection): (quiet: boolean) => void;
}

/** All that the protocol takes from its surroundings: sockets, names, time and randomness. */
export interface Network {
  /** Milliseconds on a clock that never runs backwards and ignores the wall clock. */
  now(): number;
  /**
   * The wall clock's time, in milliseconds since 1970, when `now` was 0. Congestion control uses it to slow down at
   * the same moments as other processes on the same link. Default: 0.
   */
  readonly timeOrigin?: number | undefined;
  /** Fills `target` with random bytes. Keys are made from them. */
  random(target: Uint8Array): void;
  /** Calls back once after about `delayMs`, which is at most 2^31 − 1. Returns a function that cancels. */
  setTimer(callback: () => void, delayMs: number): () => void;
  /** Calls back once the current task, the promises that it settled and the datagrams already waiting are done. */
  defer(callback: () => void): void;
  /**
   * @internal Calls back once no socket is known to have datagrams waiting, up to a bound. That may be at once, unless
   * the caller is `late`, which shows that the sockets have not been looked at for a while.
   */
  whenRead?(callback: () => void, late: boolean): void;
  /** The IP addresses of a name, best first. Rejects when there is none. */
  resolve(name: string): Promise<string[]>;
  /**
   * Binds an IP address, or without one every address of both families. Port 0 picks a free port. Only a socket
   * bound with `broadcast` may send to a broadcast address. `signal` and `timeoutMs` are those of `connect`, for a
   * network whose sockets take time to open.
   */
  bind(
    local: {
      readonly host?: string | undefined;
      readonly port: number;
      readonly broadcast?: boolean | undefined;
      readonly signal?: AbortSignal | undefined;
      readonly timeoutMs?: number | undefined;
      /** @internal Default: `dgram`. */
      readonly socket?: SocketChoice | undefined;
    },
    listener: SocketListener,
  ): Promise<Socket>;
}
