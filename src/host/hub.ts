import { addCounters, Counters } from '../common/counters.js';
import { Emitter } from '../common/emitter.js';
import { errorLog, toError, unhandledLog } from '../common/error-log.js';
import { NetError } from '../common/net-error.js';
import type { Address, Network, Socket } from '../common/network.js';
import { Pacer } from '../common/pacer.js';
import type { Connection } from '../connection/connection.js';
import type { Endpoint } from '../connection/endpoint.js';
import { Session, type SessionSetup } from '../connection/session.js';
import { carrierOf } from '../connection/stats.js';
import type { Settings } from '../handshake/settings.js';
import { MemoryBudget } from '../messages/memory-budget.js';
import { ProbeSchedule } from '../reliability/probe-schedule.js';
import { SharedLoss } from '../reliability/shared-loss.js';
import { Handlers } from '../rpc/handlers.js';
import type { TraceSink, TraceStart } from '../rpc/trace-log.js';
import { type KeyPair, randomBytes } from '../security/keys.js';
import { Tokens } from '../security/tokens.js';
import { BASE_DATAGRAM_BYTES, MAX_DATAGRAM_BYTES } from '../wire/constants.js';
import { KEY_BYTES } from '../wire/handshake-packets.js';
import { Dialler } from './dialler.js';
import { Acceptor } from './listener/acceptor.js';
import { Admission } from './listener/admission.js';
import type { HostEvents } from './listener/host.js';
import { isLinked, Links } from './listener/links.js';
import { Members } from './listener/members.js';
import { ReceiveShares } from './listener/receive-shares.js';
import { Loop } from './loop.js';
import type { HostLimits } from './options.js';
import type { HostConfig } from './read-options.js';
import { Router } from './router.js';

/** The inside of a `Host`: one socket, and what its connections share. */
export class Hub implements Endpoint {
  readonly settings: Settings;
  readonly limits: HostLimits;
  readonly network: Network;
  readonly keys: KeyPair;
  readonly tokens: Tokens;
  readonly budget: MemoryBudget;
  readonly sendLimit: Endpoint['sendLimit'];
  readonly sharedLoss: SharedLoss = new SharedLoss();
  readonly loop: Loop;
  readonly listens: boolean;
  readonly handlers: Handlers<Connection> = new Handlers();
  readonly events: Emitter<HostEvents> = new Emitter<HostEvents>(['connection', 'error', 'datagram', 'close']);
  /** What belongs to no session, and the totals of those that are gone. */
  readonly counters: Counters = new Counters();
  /** From `Secured` until they are gone. */
  readonly sessions: Set<Session> = new Set();
  /** With manual dispatch, those that have something for `poll`. */
  readonly waiting: Set<Session> = new Set();
  readonly members: Members = new Members();
  readonly router: Router = new Router(this);
  readonly acceptor: Acceptor = new Acceptor(this);
  readonly admission: Admission = new Admission(this);
  readonly dialler: Dialler = new Dialler(this);
  readonly links: Links = new Links();
  socket: Socket | undefined = undefined;
  accepting = true;
  accepted = 0;
  refused = 0;
  /** Set by `close`, and resolved when the socket is closed. */
  closing: Promise<void> | undefined = undefined;
  readonly config: HostConfig;
  readonly warnUnhandled: (typeId: number) => void = unhandledLog();
  readonly #shares: ReceiveShares | undefined;
  #onEmpty: (() => void) | undefined;
  readonly #print: (error: unknown) => void = errorLog();

  constructor(config: HostConfig, listens: boolean) {
    const { settings, limits, network, keys } = config;
    this.config = config;
    this.settings = settings;
    this.limits = limits;
    this.network = network;
    this.keys = keys;
    this.listens = listens;
    this.tokens = new Tokens(keys.secretKey, randomBytes(network, KEY_BYTES));
    // `connect` has no option for the budget, so there it must not undercut the limits that were given.
    const ownQueueBytes = 8 * (settings.maxSendQueueBytes + settings.receiveWindowBytes);
    this.budget = new MemoryBudget(Math.max(limits.maxBufferedBytes, listens ? 0 : ownQueueBytes));
    this.sendLimit = { pacer: new Pacer(), bytesPerMs: limits.hostSendBytesPerSecond / 1000 };
    const schedule = new ProbeSchedule(settings.clockOffsetMs);
    this.loop = new Loop(network, () => {
      const now = network.now();
      this.sharedLoss.publish(schedule.cycleAt(now), now);
      this.#shed();
    });
    if (limits.hostReceiveBytesPerSecond < Number.POSITIVE_INFINITY) this.#shares = new ReceiveShares(this);
  }

  send(datagram: Uint8Array, to: Address): void {
    if (isLinked(to)) this.links.at(to)?.send(datagram);
    else this.socket?.send(datagram, to);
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

  report(thrown: unknown, connection?: Connection, heard = false): void {
    const error = toError(thrown);
    if (!this.events.emit('error', [error, connection], this.#print) && !heard) this.#print(error);
  }

  openTrace(start: Omit<TraceStart, 'settings' | 'safeDatagramBytes'>, now: number): TraceSink | undefined {
    const { settings } = this;
    return this.config.tracer?.open(
      now,
      { ...start, settings, safeDatagramBytes: this.#safeDatagramBytes(start.addresses[0] as Address) },
      // A recording can fail in the middle of a packet, where user code must not run.
      (error) => void Promise.resolve().then(() => this.report(error)),
    );
  }

  openSession(setup: SessionSetup, now: number): Session {
    const session = new Session(this, setup, now);
    this.sessions.add(session);
    const carrier = (this.links.onOpened(session) ?? this.socket)?.carrier;
    if (carrier !== undefined) carrierOf.set(session, carrier);
    this.router.set(session.connectionId, session);
    session.wake();
    return session;
  }

  onAuthenticated(session: Session): void {
    const { address } = session.transport.path;
    this.members.at(address)?.abort({ cause: 'replaced', code: 'replaced', reason: 'the peer has connected anew' });
    if (session.ending.stopped) return;
    this.members.add(session);
    session.authentication.judge?.end();
    this.accepted++;
    this.links.at(session.firstAddress)?.onAuthenticated();
    this.acceptor.onAuthenticated(session);
    this.dialler.onAuthenticated(session, session.firstAddress);
    if (this.#shares !== undefined) this.loop.wake(this.#shares);
    this.events.emit('connection', [session.connection], (error) => this.report(error, session.connection));
  }

  onMoved(session: Session, from: Address): void {
    this.members.move(session, from);
  }

  onWaiting(session: Session): void {
    this.waiting.add(session);
  }

  onClosed(session: Session): void {
    if (!session.authentication.done) this.refused++;
    this.members.delete(session);
    this.waiting.delete(session);
    if (this.#shares !== undefined) this.loop.wake(this.#shares);
  }

  onGone(session: Session): void {
    this.sessions.delete(session);
    this.router.delete(session.connectionId, session);
    this.acceptor.onGone(session);
    this.links.onGone(session);
    if (this.listens) addCounters(this.counters, session.counters);
    if (this.sessions.size > 0) return;
    if (!this.listens) void this.close();
    this.#onEmpty?.();
  }

  /** Ends all handshakes, and closes the socket once the last session is gone. */
  close(): Promise<void> {
    if (this.closing !== undefined) return this.closing;
    this.closing = new Promise((resolve) => {
      this.#onEmpty = () => {
        this.#onEmpty = undefined;
        this.events.emit('close', [], (error) => this.report(error));
        resolve(this.socket?.close());
        this.socket = undefined;
      };
    });
    this.dialler.cancelAll(new NetError('closed', 'the host was closed during the handshake'));
    this.acceptor.dropAll();
    if (this.sessions.size === 0) this.#onEmpty?.();
    return this.closing;
  }

  #safeDatagramBytes(to: Address): number | undefined {
    return isLinked(to) ? this.links.at(to)?.safeDatagramBytes : this.socket?.safeDatagramBytes?.(to);
  }

  /** Brings the queues back within `maxBufferedBytes`, at the cost of those who hold most. */
  #shed(): void {
    if (!this.budget.exceeded) return;
    const reason = "the host's queues passed maxBufferedBytes, and this connection held most";
    for (const session of [...this.sessions].sort(
      (a, b) => b.transport.account.heldBytes - a.transport.account.heldBytes,
    )) {
      if (this.budget.exceeded) session.abort({ cause: 'error', code: 'queue-full', reason });
    }
  }
}
