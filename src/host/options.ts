import type { Compressor } from '../codec/compression.js';
import type { Limits } from '../common/limits.js';
import type { Address, Network, SocketChoice } from '../common/network.js';
import type { Scope } from '../common/scope.js';
import type { ConnectionState } from '../common/state.js';
import type { AuthenticationRequest } from '../handshake/authenticator.js';
import type { Tracer } from '../handshake/tracer.js';
import type { ChannelTable } from '../messages/scheduler.js';
import type { KeyText } from '../security/keys.js';
import type { Credentials } from '../wire/control.js';

type Optional<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

/** The options of both `listen` and `connect`. */
export interface CommonOptions extends Optional<Limits> {
  /**
   * This side's secret key, from `generateKey`. Default: a new one.
   *
   * A connection is known by its id, not its address. A newcomer replaces the connection at its address only if it has
   * the same key. Otherwise the old one lives on or times out, since a NAT may only have moved it to another port.
   */
  readonly key?: KeyText | undefined;
  /**
   * `{ name, version? }`. Both sides must give the same, or neither.
   *
   * Each is up to 64 bytes. A numeric version becomes text.
   */
  readonly app?: { readonly name: string; readonly version?: string | number | undefined } | undefined;
  /**
   * `'none'` leaves payloads and credentials readable. Both sides must agree. Default: `'required'`.
   *
   * It is for debugging, and still authenticates packets.
   */
  readonly encryption?: 'required' | 'none' | undefined;
  /** With `'manual'`, handlers run inside `poll()` only. Default: `'auto'`. */
  readonly dispatch?: 'auto' | 'manual' | undefined;
  /** `{ [channel]: { priority, weight } }`, for what this side sends. */
  readonly channels?: ChannelTable | undefined;
  /**
   * Up to four `Compressor`s, most wanted first, for types defined with `compress`. Default: deflate.
   *
   * A name is 1 to 16 bytes. `[]` turns compression off.
   */
  readonly compressors?: readonly Compressor[] | undefined;
  /**
   * The largest datagram to probe for. Range: 512 to 16,384. Default: 1,452 on the batched socket, else 1,200; more on loopback.
   *
   * On loopback it is 16,384 on Linux, and 8,192 on macOS and Windows. `node:dgram` cannot forbid IP fragments, so
   * there a probe above the path's limit can succeed, and datagrams of that size are then lost more often.
   */
  readonly maxDatagramBytes?: number | undefined;
  /** A `Network`, which supplies sockets, time and randomness. Default: UDP. */
  readonly network?: Network | undefined;
  /**
   * The UDP socket: `'batched'`, `'dgram'`, or `'auto'` for the batched one where it can be had. Default: `'auto'`.
   *
   * `'batched'` fails with `unavailable` where it cannot. Another `network` ignores this option.
   */
  readonly socket?: SocketChoice | undefined;
  /** A recorder from `leviathan-net/trace`. */
  readonly trace?: Tracer | undefined;
}

/** The limits of a host as a whole. */
export interface HostLimits {
  /**
   * Further clients get `server-full`, unless they replace their own connection. Range: 0 to 2^23. Default: 10,000.
   *
   * `host.connect` gets it too.
   */
  readonly maxConnections: number;
  /**
   * Further clients keep trying until `connectTimeoutMs`, and then get `server-full`. Range: 1 to 2^20. Default: 1,024.
   *
   * A newcomer takes a place from a machine that holds more. A running `authenticate` keeps its place after its client
   * has left.
   */
  readonly maxPendingHandshakes: number;
  /**
   * What all queues and running handlers may hold. Past it, the connections that hold most are closed.
   * Range: from 64 KiB. Default: 1 GiB.
   *
   * Each message counts as 256 bytes more than its body. At the limit, a connection above its even share gets
   * `queue-full` from `send`.
   *
   * While an async handler runs, the decoded size of its value counts too. If a host's handlers would together hold
   * more than this, or than a third of Node's heap, a further value of 1 MiB or more gets `queue-full`. For a
   * `Critical` one-way message, that closes its connection.
   */
  readonly maxBufferedBytes: number;
  /** What all connections may send together. They take turns. Range: from 1,000. Default: `Infinity`. */
  readonly hostSendBytesPerSecond: number;
  /**
   * What all peers together are asked to keep to. Range: from 1,000. Default: `Infinity`.
   *
   * Light senders keep what they use, and the rest split evenly.
   */
  readonly hostReceiveBytesPerSecond: number;
}

type AuthenticationResult<Identity> = Identity | undefined | null | false;

export interface ListenOptions<Identity = unknown> extends CommonOptions, Optional<HostLimits> {
  /**
   * The IP address or name to bind. Default: every address, IPv4 and IPv6.
   *
   * Of a name, the first IPv4 address is preferred.
   */
  readonly host?: string | undefined;
  /** 0 picks a free one. Default: 0. */
  readonly port?: number | undefined;
  /**
   * Decides who gets in, and may be async. Its result becomes `connection.identity`. `undefined`, `null`, `false` and a
   * thrown `NetError` refuse. Default: admits all.
   *
   * The client gets that error, or else `unauthenticated`. `0` and `''` admit. Any other exception goes to the `error`
   * event, and the client gets `internal`.
   */
  readonly authenticate?:
    | ((request: AuthenticationRequest) => AuthenticationResult<Identity> | PromiseLike<AuthenticationResult<Identity>>)
    | undefined;
  /**
   * Must return `true`, at once, for a `remoteAddress` to start a handshake. It adds a round trip. Default: admits all.
   *
   * The client first proves its address, and costs the host nothing until then. Any other result refuses with
   * `permission-denied`, and a thrown `NetError` is the refusal.
   */
  readonly screen?: ((remoteAddress: Address) => boolean) | undefined;
}

/** The options of `host.connect`. */
export interface DialOptions {
  /** A string or `Uint8Array`, which `authenticate` gets as given. It is sent only after `serverKey` has passed. */
  readonly credentials?: Credentials;
  /**
   * The server's public key, a function of that key that returns or resolves to exactly `true`, or `'any'`.
   * Default: `'any'` on loopback, else required.
   */
  readonly serverKey?: KeyText | ((publicKey: string) => boolean | PromiseLike<boolean>) | undefined;
  /** For this handshake. Default: the limit of that name. */
  readonly connectTimeoutMs?: number | undefined;
  /** Cancels the handshake. It has no effect once the connection is made. */
  readonly signal?: AbortSignal | undefined;
  /** Hears each state of the handshake, up to `Authenticated` or `Closed`. */
  readonly onState?: ((state: ConnectionState) => unknown) | undefined;
  /**
   * For `host.connect` only: the peer is behind a NAT and is dialling too. Default: `false`.
   *
   * The dial starts in `Punchthrough`, and tries harder.
   */
  readonly punch?: boolean | undefined;
}

export interface ConnectOptions extends CommonOptions, Omit<DialOptions, 'punch'> {
  /** For `connect` only. 0 picks a free one. Default: 0. */
  readonly localPort?: number | undefined;
  /** For `connect` only. The URL of the server's gateway, whose WebSocket is used while UDP is blocked. It needs `ws`. */
  readonly fallback?: string | URL | undefined;
}

/** What differs between Node and other runtimes. */
export interface Platform {
  readonly network: Network;
  readonly compressors: readonly Compressor[];
  /** The size at which the heap ends the process. */
  readonly heapBytes?: number;
  readonly createScope?: () => Scope;
  /** Checks the option `fallback`, and returns how to bind a socket that has it. */
  readonly fallbackTo?: (url: string | URL, network: Network) => Network['bind'];
  /** A reconnecting client gives one for all of its sockets, so that it warns of each type once. */
  readonly warnUnhandled?: (typeId: number) => void;
}
