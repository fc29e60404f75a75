import type { Compressor } from '../codec/compression.js';
import type { Limits } from '../common/limits.js';
import type { Address, Network, SocketChoice } from '../common/network.js';
import type { Scope } from '../common/scope.js';
import type { ConnectionState } from '../common/state.js';
import type { Login } from '../handshake/authenticator.js';
import type { Tracer } from '../handshake/tracer.js';
import type { ChannelTable } from '../messages/scheduler.js';
import type { KeyText } from '../security/keys.js';
import type { Credentials } from '../wire/control.js';

type Optional<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

/** The options of both `listen` and `connect`. */
export interface CommonOptions extends Optional<Limits> {
  /** This side's secret key, from `generateKey`. Default: a new one each time. */
  readonly key?: KeyText | undefined;
  /** Both sides must give the same name and version, or neither. */
  readonly app?: { readonly name: string; readonly version?: string | number | undefined } | undefined;
  /** `none` leaves payloads and credentials readable, for debugging. Both sides must agree. Default: `required`. */
  readonly encryption?: 'required' | 'none' | undefined;
  /** With `manual`, handlers run inside `poll()` only. Default: `auto`. */
  readonly dispatch?: 'auto' | 'manual' | undefined;
  /** Priorities and weights for what this side sends, by channel number. */
  readonly channels?: ChannelTable | undefined;
  /** The formats for types defined with `compress`, most wanted first. Default: deflate. */
  readonly compressors?: readonly Compressor[] | undefined;
  /** The largest datagram to probe for. Default: 1,200, and more where the network knows it to be safe. */
  readonly maxDatagramBytes?: number | undefined;
  /** Supplies sockets, time and randomness. Default: UDP. */
  readonly network?: Network | undefined;
  /** Which UDP socket to use. `auto` takes the batched one where it can be had. Default: `auto`. */
  readonly socket?: SocketChoice | undefined;
  /** Records each connection. See `leviathan-net/trace`. */
  readonly trace?: Tracer | undefined;
}

/** The limits of a host as a whole. */
export interface HostLimits {
  /** Further clients get `server-full`. Default: 10,000. */
  readonly maxConnections: number;
  /** How many handshakes may be unfinished. Further clients get `server-full`. Default: 1,024. */
  readonly maxPendingHandshakes: number;
  /** What all queues together may hold. Past it, the connection that holds most is closed. Default: 1 GiB. */
  readonly maxBufferedBytes: number;
  /** A limit on what all connections send together. Default: `Infinity`. */
  readonly hostSendBytesPerSecond: number;
  /** A limit that is shared out among the peers, who are asked to keep to it. Default: `Infinity`. */
  readonly hostReceiveBytesPerSecond: number;
}

type AuthenticationResult<Identity> = Identity | undefined | null | false;

export interface ListenOptions<Identity = unknown> extends CommonOptions, Optional<HostLimits> {
  /** The address or name to bind. Default: every address, IPv4 and IPv6. */
  readonly host?: string | undefined;
  /** Default: 0, which picks a free one. */
  readonly port?: number | undefined;
  /**
   * Decides who gets in. The result becomes `connection.identity`. `undefined`, `null` and `false` refuse, and a
   * thrown `NetError` is the refusal that the client sees. Default: all are admitted.
   */
  readonly authenticate?:
    | ((request: Login) => AuthenticationResult<Identity> | PromiseLike<AuthenticationResult<Identity>>)
    | undefined;
  /**
   * Decides on an address before its handshake costs anything. Any result but `true` refuses, and so does a thrown
   * `NetError`. The client proves its address first, which adds a round trip to the handshake.
   */
  readonly screen?: ((remoteAddress: Address) => boolean) | undefined;
}

/** The options of `host.connect`. */
export interface DialOptions {
  /** Handed to the server's `authenticate` as given, and sent only after `serverKey` has passed. */
  readonly credentials?: Credentials;
  /** The server's `publicKey`, a function that judges it, or `'any'`. It may be left out for loopback only. */
  readonly serverKey?: KeyText | ((publicKey: string) => boolean | PromiseLike<boolean>) | undefined;
  readonly connectTimeoutMs?: number | undefined;
  /** Cancels the handshake. It has no effect once the connection is made. */
  readonly signal?: AbortSignal | undefined;
  /** Hears each state of the handshake, which is over before there is a `Connection` to listen to. */
  readonly onState?: ((state: ConnectionState) => unknown) | undefined;
  /** The peer is behind a NAT and is dialling this host too. The dial starts in `Punchthrough`, and tries harder. */
  readonly punch?: boolean | undefined;
}

export interface ConnectOptions extends CommonOptions, Omit<DialOptions, 'punch'> {
  /** Default: 0, which picks a free one. */
  readonly localPort?: number | undefined;
}

/** What differs between Node and other runtimes. */
export interface Platform {
  readonly network: Network;
  readonly compressors: readonly Compressor[];
  readonly createScope?: () => Scope;
}
