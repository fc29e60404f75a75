import { type Compressor, negotiate, unpack } from '../codec/compression.js';
import { Counters } from '../common/counters.js';
import { Emitter } from '../common/emitter.js';
import { toError } from '../common/error-log.js';
import type { Address } from '../common/network.js';
import { type CloseReason, ConnectionState } from '../common/state.js';
import { Authentication } from '../handshake/authentication.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { Answers } from '../rpc/answers.js';
import { Dispatcher } from '../rpc/dispatcher.js';
import { Handlers } from '../rpc/handlers.js';
import { PendingRequests } from '../rpc/pending-requests.js';
import { Streams } from '../rpc/streams/streams.js';
import type { Action, Notice, TraceSink } from '../rpc/trace-log.js';
import type { Secrets } from '../security/key-agreement.js';
import { formatKey } from '../security/keys.js';
import { Transport } from '../transport/transport.js';
import type { Parameters } from '../wire/control.js';
import { ProtocolError } from '../wire/reader.js';
import { CallFlusher } from './call-flusher.js';
import { Connection, type ConnectionEvents } from './connection.js';
import type { Endpoint, Task } from './endpoint.js';
import { Ending } from './lifecycle.js';
import { Throughput } from './stats.js';

const EVENTS = ['state', 'close', 'error'] as const;

/** What a finished key agreement hands over. */
export interface SessionSetup {
  readonly connectionId: number;
  readonly address: Address;
  readonly secrets: Secrets;
  readonly peer: Parameters;
  /** The last Noise message, on the initiator's side. */
  readonly third: Uint8Array | undefined;
  /** Both sides dialled, so each authenticates to the other. */
  readonly mutual: boolean;
  readonly rttGuessMs: number;
  readonly handshakeDeadline: number;
  readonly tap: TraceSink | undefined;
}

/** The inside of a `Connection`, from `Secured` on. It composes the parts, and orders their work in each turn. */
export class Session implements Task {
  deadline = 0;
  heapIndex = -1;
  awake = false;
  state: ConnectionState = ConnectionState.Connected;
  /** Numbers the calls and tracked sends for traces. */
  actionCount = 0;
  readonly endpoint: Endpoint;
  readonly connectionId: number;
  readonly initiator: boolean;
  /** Where the handshake took place. */
  readonly firstAddress: Address;
  readonly peer: Parameters;
  readonly remoteKey: string;
  readonly tap: TraceSink | undefined;
  readonly compressor: Compressor | undefined;
  readonly counters: Counters = new Counters();
  readonly events: Emitter<ConnectionEvents> = new Emitter<ConnectionEvents>(EVENTS);
  readonly throughput: Throughput;
  readonly handlers: Handlers<Connection>;
  readonly dispatcher: Dispatcher;
  readonly transport: Transport;
  readonly pending: PendingRequests;
  readonly answers: Answers;
  readonly authentication: Authentication;
  readonly flusher: CallFlusher = new CallFlusher(this);
  readonly ending: Ending = new Ending(this);
  readonly connection: Connection = new Connection(this);
  /** Above zero while this connection is running user code. */
  userDepth = 0;
  #streams: Streams | undefined;

  constructor(endpoint: Endpoint, setup: SessionSetup, now: number) {
    this.endpoint = endpoint;
    this.connectionId = setup.connectionId;
    this.initiator = setup.third !== undefined;
    this.firstAddress = setup.address;
    this.peer = setup.peer;
    this.remoteKey = formatKey('public', setup.secrets.remoteKey);
    this.tap = setup.tap;
    this.compressor = negotiate(endpoint.settings.compressors, setup.peer.compressors, this.initiator);
    this.throughput = new Throughput(this.counters, now);
    this.handlers = new Handlers(endpoint.handlers);
    this.dispatcher = new Dispatcher(this);
    this.transport = new Transport(endpoint, setup, this.counters, this.dispatcher, now);
    this.pending = new PendingRequests(this.transport.outbox);
    this.answers = new Answers(this.transport.outbox);
    this.authentication = new Authentication(this, setup);
  }

  /** The application may send. Its listeners can run between the stop and the change of state. */
  get open(): boolean {
    return this.state === ConnectionState.Authenticated && !this.ending.stopped;
  }

  /** Made on first use, so that a connection without streams pays nothing for them. */
  get streams(): Streams {
    this.#streams ??= new Streams(this);
    return this.#streams;
  }

  wake(): void {
    this.endpoint.loop.wake(this);
  }

  /** Takes a sealed packet that names this connection. */
  receive(packet: Uint8Array, from: Address, now: number): void {
    const payload = this.transport.io.open(packet, from, now);
    if (payload === undefined) return;
    this.flusher.beforePacket();
    this.wake();
    try {
      // After a long sleep, what waited in the socket's buffer is no sign of life.
      this.ending.checkHealth(now);
      const status = this.transport.receive(payload, from, now);
      if (status !== undefined) this.ending.onClose(status, now);
      this.dispatcher.run(now);
    } catch (error) {
      this.fail(error, now);
    }
    this.flusher.afterPacket();
  }

  turn(now: number): number {
    const { ending, transport, pending } = this;
    const { classifier, congestion } = transport.recovery;
    const { report } = this.endpoint.sharedLoss;
    const sharedLoss = report === classifier.shared ? undefined : report;
    classifier.shared = report;
    this.tap?.(now, { kind: 'turn', window: Math.round(congestion.windowBytes), sharedLoss });
    try {
      // First, so that a machine that wakes from a long sleep closes instead of sending its backlog.
      ending.checkHealth(now);
      pending.expire(now);
      this.dispatcher.onTurn(now);
      ending.advance(now);
      if (!ending.stopped) this.#transmit(now);
    } catch (error) {
      this.fail(error, now);
    }
    return this.#endTurn(now);
  }

  /** Returns the time of the next turn, or `undefined` if there is more to do now than a flush does. */
  flushInPlaceOfTurn(now: number): number | undefined {
    try {
      this.flush(now);
    } catch (error) {
      this.fail(error, now);
    }
    return this.open && this.dispatcher.idle && !this.transport.outbox.queue.overflowed
      ? this.#endTurn(now)
      : undefined;
  }

  canSend(now: number): boolean {
    return !this.ending.stopped && !this.transport.isDead(now);
  }

  flush(now: number): void {
    if (!this.canSend(now)) return;
    if (this.tap) this.act(now, { action: 'flush' });
    this.flusher.onFlush();
    this.transport.transmit(now);
    this.wake();
  }

  /** The body of a message, inflated if need be. */
  unpack(message: IncomingMessage): Uint8Array {
    return unpack(message, this.compressor, this.endpoint.settings.maxMessageBytes);
  }

  /** Closes this connection, and no more than this one, for a fault of the peer's or of ours. */
  fail(error: unknown, now: number): void {
    if (error instanceof ProtocolError) {
      this.ending.abort({ cause: 'error', code: 'protocol-violation', reason: error.message }, now);
      return;
    }
    this.report(error);
    this.ending.abort({ cause: 'error', code: 'internal', reason: 'an internal error ended the connection' }, now);
  }

  /** An abort on the word of the application or the host. */
  abort(reason: CloseReason): void {
    if (this.state === ConnectionState.Closed) return;
    const now = this.endpoint.network.now();
    this.act(now, { action: 'abort', ...reason });
    this.ending.abort(reason, now);
  }

  /** Asks the peer to send no faster than this. */
  limitPeer(bytesPerSecond: number, now: number): void {
    this.act(now, { action: 'limit', bytesPerSecond });
    this.transport.sender.rate = bytesPerSecond;
    this.transport.sender.rateDue = true;
    this.wake();
  }

  setState(state: ConnectionState, now: number): void {
    if (state === this.state) return;
    this.state = state;
    this.notice(now, { event: 'state', state });
    // Streams exist only from `Authenticated` on, so any change is the way out.
    if (this.#streams !== undefined && !this.open) this.runUser(() => this.streams.onClosing());
    this.emit('state', [state]);
  }

  emit<Name extends 'state' | 'close'>(name: Name, values: ConnectionEvents[Name]): void {
    this.runUser(() => this.events.emit(name, values, (error) => this.report(error)));
  }

  report(thrown: unknown): void {
    const error = toError(thrown);
    this.runUser(() => {
      const heard = this.events.emit('error', [error], (failure) => this.endpoint.report(failure));
      this.endpoint.report(error, this.connection, heard);
    });
  }

  runUser(action: () => void): void {
    this.userDepth++;
    try {
      action();
    } finally {
      this.userDepth--;
    }
  }

  act(now: number, action: Action): void {
    this.tap?.(now, { kind: 'action', nested: this.userDepth > 0, ...action });
  }

  notice(now: number, notice: Notice): void {
    this.tap?.(now, { kind: 'event', ...notice });
  }

  #endTurn(now: number): number {
    const { ending, transport, pending, authentication } = this;
    this.throughput.update(now);
    const next = Math.min(ending.deadline, pending.deadline);
    return ending.stopped ? next : Math.min(next, transport.deadline, authentication.deadline);
  }

  #transmit(now: number): void {
    this.flusher.onFlush();
    this.transport.transmit(now);
    // Expiry or a lost packet may just have settled the last message, with no packet to come and wake us.
    this.ending.advance(now);
    if (this.dispatcher.unblocked) this.wake();
  }
}
