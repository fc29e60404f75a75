import type { Compressor } from '../codec/compression.js';
import type { Limits } from '../common/limits.js';
import type { Address, Network } from '../common/network.js';
import type { ConnectionState } from '../common/state.js';
import type { Login } from '../handshake/authenticator.js';
import type { Tracer } from '../handshake/tracer.js';
import type { ChannelTable } from '../messages/scheduler.js';
import type { KeyText } from '../security/keys.js';
import type { Credentials } from '../wire/control.js';

type Optional<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

/** The options of both `listen` and `connect`. */
export interface CommonOptions extends Optional<Limits> {
  /** This side's secret key, from `generateKey`. Default: a new one. */
  readonly key?: KeyText | undefined;
  /**
   * `{ name, version? }`, each up to 64 bytes. A numeric version becomes text. Both sides must give the same, or
   * neither.
   */
  readonly app?: { readonly name: string; readonly version?: string | number | undefined } | undefined;
  /**
   * `'none'` leaves payloads and credentials readable, for debugging, and still authenticates packets. Both sides must
   * agree. Default: `'required'`.
   */
  readonly encryption?: 'required' | 'none' | undefined;
  /** With `'manual'`, handlers run inside `poll()` only. Default: `'auto'`. */
  readonly dispatch?: 'auto' | 'manual' | undefined;
  /** `{ [channel]: { priority, weight } }`, for what this side sends. */
  readonly channels?: ChannelTable | undefined;
  /**
   * Up to four `{ name, compress(bytes), decompress(bytes, size) }`, most wanted first, for types defined with
   * `compress`. A name is 1 to 16 bytes. `decompress` must throw rather than produce more than `size`. `[]` turns
   * compression off. Default: deflate.
   */
  readonly compressors?: readonly Compressor[] | undefined;
  /**
   * The largest datagram to probe for, from 512 to 16,384. Unless it is given, loopback uses 16,384 on Linux and 8,192
   * on macOS and Windows. Default: 1,200.
   */
  readonly maxDatagramBytes?: number | undefined;
  /** A `Network`, which supplies sockets, time and randomness. Default: UDP. */
  readonly network?: Network | undefined;
  /** A recorder from `leviathan-net/trace`. */
  readonly trace?: Tracer | undefined;
}

/** The limits of a host as a whole. */
export interface HostLimits {
  /**
   * Further clients, and `host.connect`, get `server-full`. A client that replaces its own connection is still let in.
   * Range: 0 to 2^23. Default: 10,000.
   */
  readonly maxConnections: number;
  /**
   * Past it, a newcomer takes a place from a machine that holds more, or keeps trying until `connectTimeoutMs` and gets
   * `server-full`. A running `authenticate` keeps its place after its client has left.
   * Range: 1 to 2^20. Default: 1,024.
   */
  readonly maxPendingHandshakes: number;
  /**
   * What all queues and the bodies of running handlers may hold, counting 256 bytes more for each message. Past it, a
   * connection above its even share gets `queue-full` from `send`, and those that hold most are closed.
   * Range: from 64 KiB. Default: 1 GiB.
   */
  readonly maxBufferedBytes: number;
  /** What all connections may send together. They take turns. Range: from 1,000. Default: `Infinity`. */
  readonly hostSendBytesPerSecond: number;
  /**
   * What all peers together are asked to keep to. Light senders keep what they use, and the rest split evenly.
   * Range: from 1,000. Default: `Infinity`.
   */
  readonly hostReceiveBytesPerSecond: number;
}

type AuthenticationResult<Identity> = Identity | undefined | null | false;

export interface ListenOptions<Identity = unknown> extends CommonOptions, Optional<HostLimits> {
  /**
   * The IP address or name to bind. Of a name, the first IPv4 address is preferred.
   * Default: every address, IPv4 and IPv6.
   */
  readonly host?: string | undefined;
  /** 0 picks a free one. Default: 0. */
  readonly port?: number | undefined;
  /**
   * Decides who gets in, and may be async. Its result becomes `connection.identity`. `undefined`, `null` and `false`
   * refuse with `unauthenticated`, and a thrown `NetError` is the refusal that the client gets. Default: admits all.
   */
  readonly authenticate?:
    | ((request: Login) => AuthenticationResult<Identity> | PromiseLike<AuthenticationResult<Identity>>)
    | undefined;
  /**
   * Decides on a `remoteAddress` before its handshake costs anything, and cannot be async. Any result but `true`
   * refuses with `permission-denied`, and a thrown `NetError` is the refusal. Clients first prove their address, which
   * adds a round trip. Default: admits all.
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
   * For `host.connect` only: the peer is behind a NAT and is dialling too. The dial starts in `Punchthrough`, and tries
   * harder. Default: `false`.
   */
  readonly punch?: boolean | undefined;
}

export interface ConnectOptions extends CommonOptions, Omit<DialOptions, 'punch'> {
  /** For `connect` only. 0 picks a free one. Default: 0. */
  readonly localPort?: number | undefined;
}

/** What differs between Node and other runtimes. */
export interface Platform {
  readonly network: Network;
  readonly compressors: readonly Compressor[];
}
