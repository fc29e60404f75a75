import { canonicalIp, parseAddress, sameAddress } from '../../common/address.js';
import { checkKeys, checkType, invalid } from '../../common/checks.js';
import { addCounters, Counters } from '../../common/counters.js';
import { NetError } from '../../common/net-error.js';
import type { Address, Network, SocketKind } from '../../common/network.js';
import { ConnectionState } from '../../common/state.js';
import { type CloseOptions, readCloseOptions } from '../../connection/close-options.js';
import type { Connection, HandlerContext } from '../../connection/connection.js';
import { beforePoll } from '../../connection/session.js';
import type { Rates } from '../../connection/stats.js';
import type { MessageType } from '../../rpc/definitions.js';
import { envelopeOf } from '../../rpc/envelope.js';
import { HandlerTarget } from '../../rpc/handler-target.js';
import { formatKey } from '../../security/keys.js';
import { CRYPTOGRAPHY } from '../../security/packet-protection.js';
import { MAX_DATAGRAM_BYTES } from '../../wire/constants.js';
import { isForeign } from '../../wire/header.js';
import { readTarget } from '../dial-options.js';
import type { HostEvents, Hub } from '../hub.js';
import type { DialOptions } from '../options.js';
import { DIAL_OPTIONS } from '../read-options.js';
import { BROADCAST_OPTIONS, type BroadcastOptions, broadcast } from './broadcast.js';
import type { Links } from './links.js';
import type { Listener } from './listener.js';

/**
 * Runs around every handler. It returns what `next` returns, or a response of its own, or throws.
 *
 * It calls `next` at most once. It runs for several messages at once, and `next` then waits for the earlier ones, so
 * middleware that takes a lock must do so before any other `await`. After 10 s a message goes ahead anyway, with an
 * `error` event. For an ordered call that was cancelled meanwhile, `next` throws.
 */
export type Middleware<Identity = unknown, Data = unknown> = (
  value: unknown,
  context: HandlerContext<Identity, Data>,
  next: () => unknown,
) => unknown;

/**
 * A snapshot of a host. Its counters include the connections that have closed, and the datagrams that belong to none.
 */
export interface HostStats extends Readonly<Counters>, Rates {
  readonly connections: number;
  readonly pendingHandshakes: number;
  /** Handshakes that ended in a connection. */
  readonly connectionsOpened: number;
  /** Refusals sent, and handshakes that failed after the key agreement. */
  readonly handshakesFailed: number;
  /** What all send and receive queues hold. */
  readonly bufferedBytes: number;
  /**
   * Failed sends and receives. They count as loss, and close nothing.
   *
   * A send that fails within 1 ms of a good one to the same address may be missed.
   */
  readonly socketErrors: number;
  /** Which UDP socket is in use. `undefined` on another network. */
  readonly socket: SocketKind | undefined;
  /** Whether libsodium's binary is in use, or the slower fallback. */
  readonly cryptography: 'native' | 'javascript';
}

/** The inside of a host, for the gateway. */
export const insideOf: WeakMap<object, { hub: Hub; links: Links }> = new WeakMap();

/** Owns one socket, on which it accepts connections and dials them. */
export class Host<Identity = unknown, Data = unknown> extends HandlerTarget<Connection<Identity, Data>> {
  readonly address: Address;
  /** What clients pass as `serverKey`. */
  readonly publicKey: string;
  /** The clock, timers and randomness that this host runs on. */
  readonly network: Network;
  readonly #hub: Hub;
  readonly #listener: Listener;

  /** Hosts come from `listen`. */
  constructor(hub: Hub, listener: Listener, address: Address) {
    super(hub.handlers);
    this.#listener = listener;
    this.#hub = hub;
    insideOf.set(this, { hub, links: listener.links });
    this.address = address;
    this.network = hub.network;
    this.publicKey = formatKey('public', hub.keys.publicKey);
  }

  /** The authenticated connections that are not yet closed. The set is live. */
  get connections(): ReadonlySet<Connection<Identity, Data>> {
    return this.#listener.members.connections as ReadonlySet<Connection<Identity, Data>>;
  }

  /** Whether the `close` event has come. */
  get isClosed(): boolean {
    return this.#hub.socket === undefined;
  }

  /** While this is `false`, new clients get `unavailable`. Open connections go on. */
  get accepting(): boolean {
    return this.#listener.admission.accepting && !this.#hub.closing;
  }

  set accepting(accepting: boolean) {
    checkType('accepting', accepting, 'boolean');
    this.#listener.admission.accepting = accepting;
  }

  /** Reading it takes time in proportion to the number of connections. */
  get stats(): HostStats {
    const hub = this.#hub;
    const now = hub.network.now();
    const counters = addCounters(new Counters(), hub.counters);
    const rates = { sendBytesPerSecond: 0, receiveBytesPerSecond: 0 };
    for (const session of hub.sessions) {
      addCounters(counters, session.counters);
      const own = session.rates(now);
      rates.sendBytesPerSecond += own.sendBytesPerSecond;
      rates.receiveBytesPerSecond += own.receiveBytesPerSecond;
    }
    return {
      connections: this.#listener.members.size,
      pendingHandshakes: this.#listener.acceptor.pending,
      connectionsOpened: this.#listener.opened,
      handshakesFailed: this.#listener.failed,
      bufferedBytes: hub.budget.usedBytes,
      socket: hub.socket?.kind,
      cryptography: CRYPTOGRAPHY,
      socketErrors: hub.router.socketErrors,
      ...rates,
      ...counters,
      dropped: { ...counters.dropped },
    };
  }

  /** Returns a function that removes the listener. */
  on<Name extends keyof HostEvents>(
    name: Name,
    listener: (...values: HostEvents<Identity, Data>[Name]) => unknown,
  ): () => void {
    return this.#hub.events.on(name, listener as (...values: HostEvents[Name]) => unknown);
  }

  /** Adds middleware around the handlers of the host and of its connections. The first added is the outermost. */
  use(middleware: Middleware<Identity, Data>): void {
    this.#hub.handlers.use(middleware);
  }

  /**
   * Dials from this host's socket. If it has a connection to that address, or is getting one, that is the result.
   *
   * It then checks `serverKey`, and sends no credentials. A host cannot dial itself. A dialled connection raises
   * `connection` and uses the host's handlers, but `authenticate` does not guard it.
   */
  async connect(address: string | Address, options: DialOptions = {}): Promise<Connection<Identity, Data>> {
    checkKeys('options of host.connect()', options, DIAL_OPTIONS);
    const { network, settings, dialler } = this.#hub;
    const session = await dialler.dial(await readTarget(address, options, network, settings.connectTimeoutMs));
    return session.connection as Connection<Identity, Data>;
  }

  /**
   * Encodes a message once and queues it on every `Authenticated` connection, or on those that all of `group`, `except`
   * and `filter` choose. Returns how many it was queued on.
   *
   * A connection that cannot take it is closed with `queue-full` or `too-large`, and holds up no other. If the message
   * is above the host's own `maxMessageBytes` too, this throws `too-large` instead and queues nothing.
   */
  broadcast<Value>(
    type: MessageType<Value, unknown>,
    value: NoInfer<Value>,
    options?: BroadcastOptions<Identity, Data>,
  ): number {
    return broadcast(
      this.#listener.members,
      envelopeOf(type, value, options, BROADCAST_OPTIONS),
      options as BroadcastOptions,
    );
  }

  /** Adds a connection to a group, which it leaves when it closes. Returns `false` if it was a member, or is closed. */
  join(connection: Connection<Identity, Data>, group: string): boolean {
    const { members } = this.#listener;
    if (members.connections.has(connection)) return members.groups.join(connection, group);
    if (connection?.state === ConnectionState.Closed) return false;
    throw invalid('connection', 'a connection of this host', connection);
  }

  /** Returns whether the connection was a member. */
  leave(connection: Connection<Identity, Data>, group: string): boolean {
    return this.#listener.members.groups.leave(connection, group);
  }

  /** The members of a group just now, in the order that they joined. */
  members(group: string): Connection<Identity, Data>[] {
    return [...this.#listener.members.groups.membersOf(group)] as Connection<Identity, Data>[];
  }

  groupsOf(connection: Connection<Identity, Data>): string[] {
    return this.#listener.members.groups.namesOf(connection);
  }

  /**
   * Sends a datagram of another protocol, such as STUN, from this host's socket to an IP address. Its first byte
   * must be below 0x40. It is neither encrypted nor resent.
   */
  sendDatagram(datagram: Uint8Array, address: string | Address): void {
    const to = parseAddress(address);
    if (canonicalIp(to.host) === undefined) throw invalid('address', 'an IP address and a port', to.host);
    if (!(datagram instanceof Uint8Array) || !isForeign(datagram) || datagram.length > MAX_DATAGRAM_BYTES) {
      throw invalid('datagram', `1 to ${MAX_DATAGRAM_BYTES} bytes of which the first is below 0x40`, datagram);
    }
    if (this.#hub.socket === undefined) throw new NetError('closed', 'the host is closed: make a new one');
    // The address of a `datagram` event also knows which of ours was asked.
    this.#hub.sendStateless(datagram, typeof address === 'object' && sameAddress(address, to) ? address : to);
  }

  /** Sends now what would leave at the end of this turn of the event loop. */
  flush(): void {
    this.#hub.loop.flush();
    this.#hub.socket?.flush?.();
  }

  /** With `dispatch: 'manual'`, runs the handlers of what has arrived. Returns how many ran. */
  poll(): number {
    beforePoll(this.#hub);
    const sessions = [...this.#hub.waiting];
    this.#hub.waiting.clear();
    return sessions.reduce((count, session) => count + session.poll(this.network.now()), 0);
  }

  /**
   * Refuses new clients, ends handshakes, closes every connection gracefully, and resolves when the socket is closed.
   */
  async close(options: CloseOptions = {}): Promise<void> {
    const { code, reason } = readCloseOptions(options, true);
    const closing = this.#hub.close();
    for (const session of [...this.#hub.sessions]) {
      if (session.established) void session.connection.close(options);
      else
        session.abort({
          cause: 'local',
          code: options.code ? code : 'unavailable',
          reason: reason || 'the server is shutting down',
        });
    }
    await closing;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }
}
