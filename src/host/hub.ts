import { keepAddress } from '../common/address.js';
import { printableLines } from '../common/bytes.js';
import { addCounters, Counters } from '../common/counters.js';
import { Emitter } from '../common/emitter.js';
import { errorLog, toError, unhandledLog } from '../common/error-log.js';
import { NetError } from '../common/net-error.js';
import type { Address, Carrier, Network, Socket } from '../common/network.js';
import { Pacer } from '../common/pacer.js';
import type { Scope } from '../common/scope.js';
import { Connection, type ConnectionSession } from '../connection/connection.js';
import { Session, type SessionHost } from '../connection/session.js';
import type { Admission } from '../handshake/authenticator.js';
import type { Settings } from '../handshake/settings.js';
import type { SessionSetup } from '../handshake/shared.js';
import type { TraceStart } from '../handshake/tracer.js';
import { MemoryBudget } from '../messages/memory-budget.js';
import { ProbeSchedule } from '../reliability/probe-schedule.js';
import { SharedLoss } from '../reliability/shared-loss.js';
import { Handlers } from '../rpc/handlers.js';
import type { TraceSink } from '../rpc/trace-log.js';
import type { KeyPair } from '../security/keys.js';
import { BASE_DATAGRAM_BYTES, MAX_DATAGRAM_BYTES } from '../wire/constants.js';
import { Dialler, type DiallerHost } from './dialler.js';
import { Loop, type LoopHost } from './loop.js';
import type { HostConfig } from './read-options.js';
import { type Accepting, Router, type RouterHost } from './router.js';

export interface HostEvents<Identity = unknown, Data = unknown> {
  /** A connection is authenticated, whichever side dialled. */
  connection: [connection: Connection<Identity, Data>];
  /**
   * A handler, listener or `authenticate` failed, or a one-way message could not be decoded.
   *
   * Nothing is closed. Without a listener here or on the connection, the first ten are printed.
   */
  error: [error: Error, connection: Connection<Identity, Data> | undefined];
  /** A datagram of another protocol: its first byte is below 0x40. Anyone can send one, from any address. */
  datagram: [datagram: Uint8Array, from: Address];
  /** The last connection is gone, and the socket is about to close. */
  close: [];
}

/** What carries datagrams to a peer: the socket, or a link to one page. */
export interface Outlet {
  readonly carrier?: Carrier | undefined;
  /** The address that the application sees, if it is not the outlet's own. */
  readonly shownAs?: Address;
  send(datagram: Uint8Array, to: Address): void;
  safeDatagramBytes?(to: Address): number | undefined;
}

/** What listening adds to a hub. Only `listen` refers to its implementation, so a client's bundle leaves that out. */
export interface Listening {
  readonly admission: Admission;
  readonly acceptor: Accepting;
  readonly full: boolean;
  /** The newest connection with this address. */
  sessionAt(address: Address): ConnectionSession | undefined;
  outletTo(address: Address, socket: Outlet | undefined): Outlet | undefined;
  onOpened(session: ConnectionSession): void;
  onAuthenticated(session: ConnectionSession): void;
  onMoved(session: ConnectionSession, from: Address): void;
  onQuiet(session: ConnectionSession): void;
  onClosed(session: ConnectionSession): void;
  onGone(session: ConnectionSession): void;
  close(): void;
}

/** One socket, and what its connections share. Each part sees it only through the interface that the part declares. */
export class Hub implements SessionHost<Connection>, DiallerHost, RouterHost, LoopHost {
  readonly config: HostConfig;
  readonly settings: Settings;
  readonly network: Network;
  readonly keys: KeyPair;
  readonly budget: MemoryBudget;
  readonly sendLimit: SessionHost<Connection>['sendLimit'];
  readonly sharedLoss: SharedLoss = new SharedLoss();
  readonly loop: Loop;
  readonly handlers: Handlers = new Handlers();
  readonly events: Emitter<HostEvents> = new Emitter<HostEvents>(['connection', 'error', 'datagram', 'close']);
  /** What belongs to no session, and the totals of those that are gone. */
  readonly counters: Counters = new Counters();
  /** From `Secured` until they are gone. */
  readonly sessions: Set<ConnectionSession> = new Set();
  /** With manual dispatch, those that have something for `poll`. */
  readonly waiting: Set<ConnectionSession> = new Set();
  readonly router: Router = new Router(this);
  readonly dialler: Dialler = new Dialler(this, this.router);
  readonly warnUnhandled: (typeId: number) => void;
  /** It must be set before the socket. Without it the hub only dials, and closes with its last session. */
  listener: Listening | undefined = undefined;
  socket: Socket | undefined = undefined;
  polledAt = 0;
  /** Set by `close`, and resolved when the socket is closed. */
  closing: Promise<void> | undefined = undefined;
  readonly #schedule: ProbeSchedule;
  /** That of whoever made the hub. */
  readonly #scope: Scope;
  #onEmpty: (() => void) | undefined;
  #tellSocketQuiet: ((quiet: boolean) => void) | undefined;
  readonly #print: (error: unknown) => void = errorLog();

  constructor(config: HostConfig) {
    const { settings, limits, network, keys } = config;
    this.config = config;
    this.settings = settings;
    this.network = network;
    this.keys = keys;
    this.warnUnhandled = config.warnUnhandled ?? unhandledLog();
    this.budget = new MemoryBudget(limits.maxBufferedBytes, config.heapBytes);
    this.sendLimit = { pacer: new Pacer(), bytesPerMs: limits.hostSendBytesPerSecond / 1000 };
    this.#schedule = new ProbeSchedule(settings.clockOffsetMs);
    this.#scope = config.createScope();
    this.loop = new Loop(network, this);
  }

  get admission(): Admission | undefined {
    return this.listener?.admission;
  }

  get acceptor(): Accepting | undefined {
    return this.listener?.acceptor;
  }

  batch(round: () => void): void {
    const { socket } = this;
    socket?.cork?.();
    try {
      this.#scope.runInAsyncScope(round);
    } finally {
      socket?.uncork?.();
    }
  }

  afterTurns(): void {
    const now = this.network.now();
    this.sharedLoss.publish(this.#schedule.cycleAt(now), now);
    this.#shed();
  }

  createScope(): Scope {
    return this.#scope.runInAsyncScope(this.config.createScope);
  }

  sessionAt(address: Address): ConnectionSession | undefined {
    return this.listener?.sessionAt(address);
  }

  checkRoom(): void {
    if (!this.listener?.full) return;
    throw new NetError('server-full', `this host is at its maxConnections, ${this.config.limits.maxConnections}`);
  }

  send(datagram: Uint8Array, to: Address): void {
    this.#outletTo(to)?.send(datagram, to);
  }

  sendStateless(datagram: Uint8Array, to: Address): void {
    this.counters.packetsSent++;
    this.counters.bytesSent += datagram.length;
    this.send(datagram, to);
  }

  maxDatagramBytes(to: Address): number {
    const bytes = this.settings.maxDatagramBytes ?? this.#safeDatagramBytes(to) ?? BASE_DATAGRAM_BYTES;
    return Math.min(bytes, MAX_DATAGRAM_BYTES);
  }

  carrierTo(to: Address): Carrier {
    return this.#outletTo(to)?.carrier ?? 'udp';
  }

  report(thrown: unknown, connection?: Connection, heard = false): void {
    const error = toError(thrown);
    if (!this.events.emit('error', [error, connection], this.#print) && !heard) this.#print(error);
  }

  onForeign(datagram: Uint8Array, from: Address): boolean {
    return this.events.emit('datagram', [new Uint8Array(datagram), keepAddress(from)], (error) => this.report(error));
  }

  onLost(reason: string): void {
    for (const session of [...this.sessions]) session.onCarrierLost('unavailable', printableLines(reason));
    this.dialler.cancelAll(new NetError('unavailable', reason));
  }

  openTrace(start: Omit<TraceStart, 'settings' | 'safeDatagramBytes' | 'carrier'>, now: number): TraceSink | undefined {
    const { settings } = this;
    const to = start.addresses[0] as Address;
    return this.config.tracer?.open(
      now,
      { ...start, settings, safeDatagramBytes: this.#safeDatagramBytes(to), carrier: this.#outletTo(to)?.carrier },
      // A recording can fail in the middle of a packet, where user code must not run.
      (error) => void Promise.resolve().then(() => this.report(error)),
    );
  }

  openSession(setup: SessionSetup, now: number): ConnectionSession {
    const session = new Session<Connection>(this, setup, now);
    this.#describePath(session);
    this.sessions.add(session);
    this.listener?.onOpened(session);
    this.router.set(session.connectionId, session);
    if (this.listener === undefined) this.#tellSocketQuiet = this.socket?.attach?.(session);
    session.wake();
    return session;
  }

  facadeFor(session: ConnectionSession): Connection {
    return new Connection(session);
  }

  onAuthenticated(session: ConnectionSession): void {
    this.listener?.onAuthenticated(session);
    if (session.stopped) return;
    this.dialler.onAuthenticated(session, session.firstAddress);
    this.events.emit('connection', [session.connection], (error) => this.report(error, session.connection));
  }

  onMoved(session: ConnectionSession, from: Address): void {
    this.#describePath(session);
    this.listener?.onMoved(session, from);
  }

  onQuiet(session: ConnectionSession, quiet: boolean): void {
    this.#tellSocketQuiet?.(quiet);
    if (quiet) this.listener?.onQuiet(session);
  }

  onWaiting(session: ConnectionSession): void {
    this.waiting.add(session);
  }

  onClosed(session: ConnectionSession): void {
    this.listener?.onClosed(session);
    this.waiting.delete(session);
  }

  onGone(session: ConnectionSession): void {
    this.sessions.delete(session);
    this.router.delete(session.connectionId, session);
    this.listener?.onGone(session);
    if (this.listener !== undefined) addCounters(this.counters, session.counters);
    if (this.sessions.size > 0) return;
    if (this.listener === undefined) void this.close();
    this.#onEmpty?.();
  }

  /** Ends all handshakes, and closes the socket once the last session is gone. */
  close(): Promise<void> {
    if (this.closing !== undefined) return this.closing;
    this.closing = new Promise((resolve) => {
      this.#onEmpty = () => {
        this.#onEmpty = undefined;
        this.#scope.runInAsyncScope(() => this.events.emit('close', [], (error) => this.report(error)));
        resolve(this.socket?.close());
        this.socket = undefined;
      };
    });
    this.dialler.cancelAll(new NetError('closed', 'the host was closed during the handshake'));
    this.listener?.close();
    if (this.sessions.size === 0) this.#onEmpty?.();
    return this.closing;
  }

  #describePath(session: ConnectionSession): void {
    const outlet = this.#outletTo(session.address);
    if (outlet === undefined) return;
    session.carrier = outlet.carrier ?? 'udp';
    session.remoteAddress = outlet.shownAs ?? session.address;
  }

  #safeDatagramBytes(to: Address): number | undefined {
    return this.#outletTo(to)?.safeDatagramBytes?.(to);
  }

  #outletTo(address: Address): Outlet | undefined {
    return this.listener === undefined ? this.socket : this.listener.outletTo(address, this.socket);
  }

  /** Brings the queues back within `maxBufferedBytes`, at the cost of those who hold most. */
  #shed(): void {
    if (!this.budget.exceeded) return;
    const reason = "the host's queues passed maxBufferedBytes, and this connection held most";
    for (const session of [...this.sessions].sort((a, b) => b.heldBytes - a.heldBytes)) {
      if (this.budget.exceeded) session.abort({ cause: 'error', code: 'queue-full', reason });
    }
  }
}
