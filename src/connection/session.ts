import { type Compressor, negotiate } from '../codec/compression.js';
import { addCounters, addDrops, Counters } from '../common/counters.js';
import { Emitter } from '../common/emitter.js';
import { toError } from '../common/error-log.js';
import type { NetError } from '../common/net-error.js';
import type { Address, Carrier, MovableConnection, Network, Socket } from '../common/network.js';
import type { Scope } from '../common/scope.js';
import { type CloseInfo, type CloseReason, ConnectionState } from '../common/state.js';
import type { Task, Turns } from '../common/task.js';
import { Authentication } from '../handshake/authentication.js';
import type { Admission, AuthenticationHost } from '../handshake/authenticator.js';
import type { Settings } from '../handshake/settings.js';
import type { SecuredSession, SessionSetup } from '../handshake/shared.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { Handlers } from '../rpc/handlers.js';
import { Rpc } from '../rpc/rpc.js';
import type { RpcHost } from '../rpc/rpc-host.js';
import { TraceLog } from '../rpc/trace-log.js';
import { formatKey } from '../security/keys.js';
import { CRYPTOGRAPHY } from '../security/packet-protection.js';
import type { TransportHost } from '../transport/setup.js';
import { Transport } from '../transport/transport.js';
import type { Credentials } from '../wire/control.js';
import { ProtocolError } from '../wire/reader.js';
import { CallFlusher, type FlushTarget } from './call-flusher.js';
import { Lifecycle, type LifecycleListener } from './lifecycle.js';
import { type ConnectionStats, type Rates, Throughput } from './stats.js';

const EVENTS = ['state', 'close', 'error', 'quiet', 'back'] as const;

export interface ConnectionEvents {
  state: [state: ConnectionState];
  close: [info: CloseInfo];
  /** A handler or listener failed, or a one-way message could not be decoded. The connection stays open. */
  error: [error: Error];
  /** The peer has left our packets unanswered for about 0.7 s. `back` or `close` follows. */
  quiet: [];
  /** The peer is heard again. */
  back: [];
}

/** What a session needs from its host. `Facade` is what the application holds in place of the session. */
export interface SessionHost<Facade> extends TransportHost {
  readonly settings: Settings;
  readonly network: Network;
  readonly loop: Turns;
  readonly handlers: Handlers;
  /** A socket made by `connect` only dials, and has none. */
  readonly admission: Admission | undefined;
  /** What belongs to no session. */
  readonly counters: Counters;
  /** When the application last polled any of its connections. */
  polledAt: number;
  readonly socket: Socket | undefined;

  createScope(): Scope;
  facadeFor(session: Session<Facade>): Facade;
  /** Tells the application of a fault that has no caller to go to. */
  report(error: unknown, connection?: Facade, heard?: boolean): void;
  warnUnhandled(typeId: number): void;
  onAuthenticated(session: Session<Facade>): void;
  onMoved(session: Session<Facade>, from: Address): void;
  onQuiet(session: Session<Facade>, quiet: boolean): void;
  /** With manual dispatch: messages wait for `poll`. */
  onWaiting(session: Session<Facade>): void;
  onClosed(session: Session<Facade>): void;
  /** The session is closed and will send nothing more. */
  onGone(session: Session<Facade>): void;
}

/** Above zero while any connection of this thread is running user code. */
let userDepth = 0;

/** Reads what waits in the socket, unless the caller is a handler or listener, which packets must not interrupt. */
export function beforePoll(host: Pick<SessionHost<unknown>, 'settings' | 'network' | 'socket' | 'polledAt'>): void {
  if (host.settings.dispatch !== 'manual') return;
  host.polledAt = host.network.now();
  if (userDepth === 0) host.socket?.read?.();
}

/**
 * The inside of a `Connection`, from `Secured` on. It joins one transport to one RPC, and orders their work in each
 * turn. Each part sees it only through the interface that the part declares.
 */
export class Session<Facade>
  implements Task, SecuredSession, RpcHost, AuthenticationHost, LifecycleListener, FlushTarget, MovableConnection
{
  deadline = 0;
  heapIndex = -1;
  awake = false;
  state: ConnectionState = ConnectionState.Connected;
  /** It outlasts a carrier that is gone, so that a closed connection still tells. */
  carrier: Carrier = 'udp';
  /** What the application sees. Unlike `address`, it is the same on both carriers of a page. */
  remoteAddress: Address;
  readonly settings: Settings;
  readonly network: Network;
  readonly connectionId: number;
  /** The peer's id, if the peer can reset this connection. */
  readonly resetId: number | undefined;
  /** Where the handshake took place. */
  readonly firstAddress: Address;
  readonly remoteKey: string;
  readonly trace: TraceLog | undefined;
  readonly compressor: Compressor | undefined;
  readonly counters: Counters = new Counters();
  readonly events: Emitter<ConnectionEvents> = new Emitter<ConnectionEvents>(EVENTS);
  readonly transport: Transport;
  readonly rpc: Rpc;
  readonly authentication: Authentication;
  readonly connection: Facade;
  readonly #host: SessionHost<Facade>;
  readonly #lifecycle: Lifecycle;
  readonly #flusher: CallFlusher;
  readonly #throughput: Throughput;
  /** All of this connection's user code runs in it, so none sees the asynchronous context of another's. */
  readonly #scope: Scope;
  /** What the host was last told. */
  #quiet = false;

  constructor(host: SessionHost<Facade>, setup: SessionSetup, now: number) {
    const initiator = setup.role === 'initiator';
    this.#host = host;
    this.#scope = host.createScope();
    this.settings = host.settings;
    this.network = host.network;
    this.connectionId = setup.connectionId;
    this.resetId = initiator ? setup.peer.connectionId : undefined;
    this.firstAddress = this.remoteAddress = setup.address;
    this.remoteKey = formatKey('public', setup.secrets.remoteKey);
    this.trace = setup.trace && new TraceLog(setup.trace);
    this.compressor = negotiate(host.settings.compressors, setup.peer.compressors, initiator);
    const transport = new Transport(host, setup, this.counters, now);
    const rpc = new Rpc(this, transport, host.handlers);
    this.transport = transport;
    this.rpc = rpc;
    this.authentication = new Authentication({ host: this, transport, rpc }, setup, host.admission);
    this.#lifecycle = new Lifecycle(transport, rpc, this, setup.handshakeDeadline);
    this.#flusher = new CallFlusher(this, host.loop);
    this.#throughput = new Throughput(this.counters, now);
    this.connection = host.facadeFor(this);
  }

  // What the host and the application see.

  /** The application may send. Its listeners can run between the stop and the change of state. */
  get open(): boolean {
    return this.state === ConnectionState.Authenticated && !this.#lifecycle.stopped;
  }

  get stopped(): boolean {
    return this.#lifecycle.stopped;
  }

  /** It has been `Authenticated`, whatever it is now. */
  get established(): boolean {
    return this.#lifecycle.established;
  }

  get closeInfo(): CloseInfo | undefined {
    return this.#lifecycle.info;
  }

  get address(): Address {
    return this.transport.address;
  }

  /** What it holds of the host's memory budget. */
  get heldBytes(): number {
    return this.transport.account.heldBytes;
  }

  /** What `limitPeer` last asked for. */
  get peerLimit(): number | undefined {
    return this.transport.peerLimit;
  }

  get stats(): ConnectionStats {
    const counters = addCounters(new Counters(), this.counters);
    // A socket of its own has no host to ask about the datagrams that named no connection.
    if (this.#host.admission === undefined) addDrops(counters.dropped, this.#host.counters.dropped);
    return {
      carrier: this.carrier,
      socket: this.carrier === 'udp' ? this.#host.socket?.kind : undefined,
      cryptography: CRYPTOGRAPHY,
      ...this.transport.stats,
      ...this.rates(this.network.now()),
      pendingRequests: this.rpc.pendingRequests.size,
      runningHandlers: this.rpc.runningHandlers,
      ...counters,
      dropped: { ...counters.dropped },
    };
  }

  rates(now: number): Rates {
    return this.#throughput.rates(now);
  }

  /** Takes a sealed packet that names this connection. */
  receive(packet: Uint8Array, from: Address, now: number): void {
    const { address } = this.transport;
    try {
      if (!this.transport.receive(packet, from, now)) return;
      this.#flusher.beforePacket();
      this.wake();
      if (this.transport.address !== address) this.#host.onMoved(this, address);
      this.#lifecycle.check(now);
      this.#tellQuiet(now);
      this.#dispatch(now);
    } catch (error) {
      this.#fail(error, now);
    }
    this.#flusher.afterPacket();
  }

  receiveReset(datagram: Uint8Array, from: Address, now: number): void {
    if (this.transport.receiveReset(datagram, from, now)) this.#onEnded(now);
    else this.counters.dropped.damaged++;
  }

  /** Its carrier is gone. It ends as if the peer had closed: what was acknowledged still reaches its handler. */
  onCarrierLost(code: string, reason: string): void {
    this.transport.end({ cause: 'remote', code, reason });
    this.#onEnded(this.network.now());
  }

  probe(to: Address): void {
    const now = this.network.now();
    if (!this.transport.canSend(now)) return;
    this.trace?.action(now, { action: 'probe', port: to.port });
    this.transport.probe(to, now);
  }

  onCarrierChanged(carrier: Carrier): void {
    const now = this.network.now();
    this.carrier = carrier;
    if (!this.transport.canSend(now)) return;
    this.trace?.action(now, { action: 'move', carrier });
    this.transport.onCarrierChanged(now);
    this.wake();
  }

  turn(now: number): number {
    const lifecycle = this.#lifecycle;
    this.transport.startTurn(now);
    try {
      // First, so that a machine that wakes from a long sleep closes instead of sending its backlog.
      lifecycle.check(now);
      this.#tellQuiet(now);
      this.rpc.expire(now);
      if (lifecycle.established) this.rpc.start();
      this.#dispatch(now);
      lifecycle.advance(now);
      if (!lifecycle.stopped) this.#transmit(now);
    } catch (error) {
      this.#fail(error, now);
    }
    return this.#endTurn(now);
  }

  flush(now: number): void {
    if (!this.transport.canSend(now)) return;
    this.trace?.action(now, { action: 'flush' });
    this.#flusher.onFlush();
    this.transport.transmit(now);
    this.wake();
  }

  beforePoll(): void {
    beforePoll(this.#host);
  }

  flushSocket(): void {
    this.#host.socket?.flush?.();
  }

  /** A replay flushes where the trace says, and nowhere else. */
  flushOnlyWhenTold(): void {
    this.#flusher.flushesItself = false;
  }

  /** Tells the application. A replay against handlers does so where the trace says. */
  announce(event: 'quiet' | 'back', now: number): void {
    this.trace?.event(now, { event });
    this.#emit(event, []);
  }

  /** With manual dispatch, runs the handlers of what has arrived. Returns how many ran. */
  poll(now: number): number {
    const before = this.rpc.startedCount;
    try {
      if (this.established) this.#inScope(this.rpc.poll, now);
    } catch (error) {
      this.#fail(error, now);
    }
    return this.rpc.startedCount - before;
  }

  /** Asks the peer to send no faster than this. */
  limitPeer(bytesPerSecond: number, now: number): void {
    this.trace?.action(now, { action: 'limit', bytesPerSecond });
    this.transport.limitPeer(bytesPerSecond);
    this.wake();
  }

  close(reason: CloseReason, timeoutMs: number, now: number): void {
    this.#lifecycle.close(reason, timeoutMs, now);
  }

  /** An abort on the word of the application or the host. */
  abort(reason: CloseReason): void {
    if (this.state === ConnectionState.Closed) return;
    const now = this.network.now();
    this.trace?.action(now, { action: 'abort', ...reason });
    this.#lifecycle.abort(reason, now);
  }

  closeImmediately(reason: CloseReason, now: number): void {
    this.#lifecycle.closeImmediately(reason, now);
  }

  // What the handshake sees.

  get authenticationFailure(): NetError | undefined {
    return this.authentication.failure;
  }

  onSecured(now: number): void {
    this.setState(ConnectionState.Secured, now);
  }

  present(credentials: Credentials, now: number): void {
    this.authentication.present(credentials, now);
  }

  follow(onState: (state: ConnectionState) => void, onClose: (info: CloseInfo) => void): () => void {
    const stops = [this.events.on('state', onState), this.events.on('close', onClose)];
    return () => {
      for (const stop of stops) stop();
    };
  }

  onAuthenticated(now: number): void {
    this.#lifecycle.onAuthenticated();
    this.setState(ConnectionState.Authenticated, now);
    if (!this.stopped) this.runUser(() => this.#host.onAuthenticated(this));
  }

  // What RPC and the flusher see.

  wake(): void {
    this.#host.loop.wake(this);
  }

  runUser(action: () => void): void {
    if (this.trace) this.trace.userDepth++;
    try {
      this.#inScope(action, 0);
    } finally {
      if (this.trace) this.trace.userDepth--;
    }
  }

  closedError(): NetError {
    return this.#lifecycle.error();
  }

  beforeCall(size: number, now: number): void {
    this.#flusher.beforeQueueing(size, now);
  }

  closeFor(reason: CloseReason, now: number): void {
    this.#lifecycle.abort(reason, now);
  }

  report(thrown: unknown): void {
    const error = toError(thrown);
    this.runUser(() => {
      const heard = this.events.emit('error', [error], (failure) => this.#host.report(failure));
      this.#host.report(error, this.connection, heard);
    });
  }

  warnUnhandled(typeId: number): void {
    this.#host.warnUnhandled(typeId);
  }

  onWaiting(): void {
    this.#host.onWaiting(this);
  }

  onSystemMessage(message: IncomingMessage): boolean {
    return this.authentication.onSystemMessage(message);
  }

  sendBatch(now: number): void {
    if (this.transport.canSend(now)) this.transport.transmit(now);
  }

  flushInPlaceOfTurn(): number | undefined {
    const now = this.network.now();
    try {
      this.flush(now);
    } catch (error) {
      this.#fail(error, now);
    }
    return this.open && this.rpc.idle && this.transport.check(now) === undefined ? this.#endTurn(now) : undefined;
  }

  // What the lifecycle sees.

  get polledAt(): number {
    return this.#host.polledAt;
  }

  setState(state: ConnectionState, now: number): void {
    if (state === this.state) return;
    this.state = state;
    this.trace?.event(now, { event: 'state', state });
    if (this.established && !this.open) this.rpc.onClosing();
    this.#emit('state', [state]);
  }

  onStopped(error: NetError): void {
    this.authentication.endLogin(error);
  }

  onClosed(info: CloseInfo, now: number): void {
    this.#host.onClosed(this);
    this.setState(ConnectionState.Closed, now);
    this.trace?.event(now, { event: 'close', ...info });
    this.#emit('close', [info]);
  }

  onGone(): void {
    this.#host.onGone(this);
  }

  #tellQuiet(now: number): void {
    const { quiet } = this.transport;
    if (quiet === this.#quiet || this.stopped) return;
    this.#quiet = quiet;
    this.#host.onQuiet(this, quiet);
    if (this.established) this.announce(quiet ? 'quiet' : 'back', now);
  }

  #emit<Name extends Exclude<keyof ConnectionEvents, 'error'>>(name: Name, values: ConnectionEvents[Name]): void {
    this.runUser(() => this.events.emit(name, values, (error) => this.report(error)));
  }

  #dispatch(now: number): void {
    if (this.rpc.holdsMessages) this.#inScope(this.rpc.dispatch, now);
    else this.rpc.dispatch(now);
  }

  #inScope(action: (this: Rpc, now: number) => void, now: number): void {
    userDepth++;
    try {
      this.#scope.runInAsyncScope(action, this.rpc, now);
    } finally {
      userDepth--;
    }
  }

  #onEnded(now: number): void {
    this.#lifecycle.check(now);
    this.wake();
  }

  /** Closes this connection, and no more than this one, for a fault of the peer's or of ours. */
  #fail(error: unknown, now: number): void {
    if (error instanceof ProtocolError) {
      this.closeFor({ cause: 'error', code: 'protocol-violation', reason: error.message }, now);
      return;
    }
    this.report(error);
    this.closeFor({ cause: 'error', code: 'internal', reason: 'an internal error ended the connection' }, now);
  }

  #endTurn(now: number): number {
    this.#throughput.update(now);
    return Math.min(this.#lifecycle.deadline, this.rpc.deadline, this.transport.deadline);
  }

  #transmit(now: number): void {
    this.#flusher.onFlush();
    this.transport.transmit(now);
    // Expiry or a lost packet may just have settled the last message, with no packet to come and wake us.
    this.#lifecycle.advance(now);
    if (this.rpc.unblocked) this.wake();
  }
}
