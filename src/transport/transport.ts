import type { Counters } from '../common/counters.js';
import type { NetError } from '../common/net-error.js';
import type { Address, Carrier } from '../common/network.js';
import type { CloseReason } from '../common/state.js';
import { Deliveries } from '../messages/deliveries.js';
import { Inbox, type InboxSink, type IncomingMessage } from '../messages/inbox.js';
import { MemoryAccount } from '../messages/memory-budget.js';
import { Outbox } from '../messages/outbox.js';
import type { OutgoingMessage } from '../messages/outgoing-message.js';
import type { MessageTable, UnconfirmedMessage } from '../messages/responses-needing-confirmation.js';
import { ProbeSchedule } from '../reliability/probe-schedule.js';
import { type ContentListener, Recovery } from '../reliability/recovery.js';
import { randomBytes } from '../security/keys.js';
import { PACKETS_PER_EPOCH } from '../security/packet-protection.js';
import { decodeStatus, encodeStatus, type Parameters } from '../wire/control.js';
import { Capability, CHALLENGE_BYTES } from '../wire/frames.js';
import type { Route } from '../wire/route.js';
import { ClockFrames } from './clock-frames.js';
import { Liveness } from './liveness.js';
import type { BackPressure, MessageTransport } from './message-transport.js';
import { PacketIo } from './packet-io.js';
import { PacketReceiver } from './packet-receiver.js';
import { type Content, PacketSender } from './packet-sender.js';
import { Path, type TokenSource } from './path.js';
import { SendLimit } from './send-limit.js';
import type { TransportHost, TransportSetup, TransportTrace } from './setup.js';
import { type Acks, acksOf, pathStatsOf, type TransportStats } from './stats.js';

const MAX_CLOSE_INTERVAL_MS = 500;

type CloseState =
  | { readonly kind: 'open' }
  /** The peer has ended it, and `close` has yet to be called. */
  | { readonly kind: 'ended'; readonly reason: CloseReason }
  /** Only Close frames are sent and read, until the peer answers or the attempts are used up. */
  | { readonly kind: 'closing'; readonly pendingCloseFrame: Uint8Array; attempts: number; sendAt: number }
  | { readonly kind: 'closed' };

const OPEN: CloseState = { kind: 'open' };
const CLOSED: CloseState = { kind: 'closed' };

/**
 * Carries messages between two sides that have their keys. Datagrams, messages and the time go in. Datagrams, messages,
 * their fates, a reason to close and the next deadline come out. It runs no user code, and sets no timer.
 */
export class Transport implements MessageTransport, ContentListener<Content>, TokenSource {
  readonly peer: Pick<Parameters, 'maxMessageBytes' | 'maxCredentialBytes' | 'maxRunningHandlers'>;
  /** The extensions that both sides have. */
  readonly capabilities: readonly string[];
  readonly hasLevels: boolean;
  readonly account: MemoryAccount;
  readonly #host: TransportHost;
  readonly #trace: TransportTrace | undefined;
  readonly #recovery: Recovery<Content>;
  readonly #io: PacketIo<Content>;
  readonly #outbox: Outbox;
  readonly #deliveries: Deliveries;
  readonly #inbox: Inbox;
  readonly #path: Path;
  readonly #liveness: Liveness;
  readonly #sender: PacketSender;
  readonly #receiver: PacketReceiver;
  // A replay has to be told of a path that differs from these.
  readonly #firstDatagramBytes: number;
  readonly #firstCarrier: Carrier;
  #state: CloseState = OPEN;

  constructor(host: TransportHost, setup: TransportSetup, counters: Counters, now: number) {
    const { settings, sharedLoss } = host;
    const { peer, address, rttGuessMs } = setup;
    const initiator = setup.role === 'initiator';
    const agreed = settings.capabilities.filter((name) => peer.capabilities.includes(name));
    const capabilities = agreed.length === settings.capabilities.length ? settings.capabilities : agreed;
    const account = new MemoryAccount(host.budget);
    const numbers = { firstSent: settings.firstPacketNumber, firstReceived: peer.firstPacketNumber };
    const maxDatagramBytes = host.maxDatagramBytes(address);
    const schedule = new ProbeSchedule(settings.clockOffsetMs);
    const recovery = new Recovery({ ...numbers, rttGuessMs, maxDatagramBytes, counters, schedule, sharedLoss }, this);
    this.#firstCarrier = host.carrierTo(address);
    recovery.setCarrier(this.#firstCarrier);
    const { maxMessageBytes, maxCredentialBytes, maxRunningHandlers } = peer;
    this.peer = { maxMessageBytes, maxCredentialBytes, maxRunningHandlers };
    this.capabilities = capabilities;
    this.hasLevels = capabilities.includes(Capability.Levels);
    this.account = account;
    this.#host = host;
    this.#firstDatagramBytes = maxDatagramBytes;
    this.#trace = setup.trace;
    this.#recovery = recovery;
    this.#io = new PacketIo(host, setup, recovery, counters);
    this.#outbox = new Outbox({ settings, firstNumber: settings.firstMessageNumber, peer, account, counters });
    this.#deliveries = new Deliveries(this.#outbox, counters);
    this.#inbox = new Inbox(settings, peer.firstMessageNumber, account, counters);
    this.#path = new Path(address, this);
    this.#liveness = new Liveness(
      settings.idleTimeoutMs,
      peer.idleTimeoutMs,
      initiator,
      capabilities.includes(Capability.IdleGrace),
      now,
    );
    const shared = {
      recovery,
      path: this.#path,
      liveness: this.#liveness,
      limit: new SendLimit(settings.sendBytesPerSecond, peer.receiveBytesPerSecond, host.sendLimit),
      clock: capabilities.includes(Capability.Clock) ? new ClockFrames(!initiator) : undefined,
    };
    const [io, outbox, inbox] = [this.#io, this.#outbox, this.#inbox];
    const { repairBytesPerSecond } = settings;
    const sender = new PacketSender({
      ...shared,
      io,
      outbox,
      receiveWindow: inbox.window,
      repairBytesPerSecond,
      counters,
    });
    this.#sender = sender;
    this.#receiver = new PacketReceiver({
      ...shared,
      listener: this,
      inbox,
      sendWindow: outbox.window,
      sender,
      capabilities,
      initiator,
    });
  }

  /** It changes when the peer roams. */
  get address(): Address {
    return this.#path.address;
  }

  /** When `transmit` and `check` are next needed, if no packet arrives first. */
  get deadline(): number {
    const state = this.#state;
    if (state.kind !== 'open') return state.kind === 'closing' ? state.sendAt : Number.POSITIVE_INFINITY;
    const { idleAt, pingAt, quietAt } = this.#liveness;
    return Math.min(idleAt, pingAt, quietAt, this.#recovery.sent.deadline, this.#sender.deadline);
  }

  /** The peer has owed an answer for longer than loss explains. */
  get quiet(): boolean {
    return this.#liveness.quiet;
  }

  /** It will send nothing more. */
  get closed(): boolean {
    return this.#state.kind === 'closed';
  }

  /** Queued or unconfirmed, the protocol's own messages included. */
  get queuedBytes(): number {
    return this.#outbox.bytes;
  }

  /** The application's messages among those. */
  get queuedMessages(): number {
    return this.#outbox.messages;
  }

  get queue(): BackPressure {
    return this.#outbox.queue;
  }

  get streamQueue(): BackPressure {
    return this.#outbox.streamQueue;
  }

  get responsesBackedUp(): boolean {
    return this.#outbox.queue.responsesBackedUp;
  }

  get owesMessages(): boolean {
    return this.#inbox.owesMessages;
  }

  get peerPassingLevel(): number {
    return this.#outbox.window.passingLevel;
  }

  /** What `limitPeer` last asked for. */
  get peerLimit(): number | undefined {
    return this.#sender.rate;
  }

  get stats(): TransportStats {
    return {
      ...pathStatsOf(this.#recovery),
      sendQueueBytes: this.#outbox.bytes,
      sendQueueMessages: this.#outbox.messages,
      receiveQueueBytes: this.#inbox.window.heldBytes,
    };
  }

  get acks(): Acks {
    return acksOf(this.#recovery);
  }

  get unconfirmed(): MessageTable<UnconfirmedMessage> {
    return this.#outbox.unconfirmed.view();
  }

  deliverTo(sink: InboxSink): void {
    this.#inbox.sink = sink;
  }

  /** Until this is called, the peer may send only a few system messages. */
  trustPeer(): void {
    this.#inbox.trusted = true;
  }

  release(message: IncomingMessage): void {
    this.#inbox.release(message);
  }

  setPassingLevel(level: number): void {
    const told = Number.isFinite(level) ? level : 0;
    if (!this.hasLevels || told === (this.#sender.passingLevel ?? 0)) return;
    this.#sender.passingLevel = told;
    this.#sender.limitsDue = true;
  }

  /** Asks the peer to send no faster than this. */
  limitPeer(bytesPerSecond: number): void {
    this.#sender.rate = bytesPerSecond;
    this.#sender.limitsDue = true;
  }

  routeOf(mode: number, channel: number, typeId: number): Route {
    return this.#outbox.routes.get(mode, channel, typeId);
  }

  offer(message: OutgoingMessage): void {
    this.#outbox.offer(message);
  }

  add(message: OutgoingMessage): void {
    this.#outbox.add(message);
  }

  settle(message: OutgoingMessage, confirmed: boolean): void {
    if (confirmed) this.#deliveries.confirm(message);
    else this.#outbox.settle(message, false);
  }

  cancel(message: OutgoingMessage): void {
    this.#outbox.cancel(message);
  }

  /** Rejects those who wait for room in a queue. */
  failDrains(error: NetError): void {
    this.#outbox.notify(error);
  }

  /** Takes a sealed packet, and returns whether it was genuine and new. Throws `ProtocolError` for a fault in it. */
  receive(packet: Uint8Array, from: Address, now: number): boolean {
    const payload = this.#io.open(packet, from, now);
    if (payload === undefined) return false;
    // After a long sleep, what waited in the socket's buffer is no sign of life.
    const live = this.canSend(now);
    const status = this.#receiver.read(payload, this.#io.openedNumber, live, from, now);
    if (status !== undefined && live) {
      const { code, message } = decodeStatus(status);
      this.end({ cause: 'remote', code, reason: message });
    } else if (status !== undefined && this.#state.kind === 'closing') this.#state = CLOSED;
    return true;
  }

  /** Takes a Reset, and returns whether it was genuine. */
  receiveReset(datagram: Uint8Array, from: Address, now: number): boolean {
    if (!this.#io.isReset(datagram, from, now)) return false;
    const reason = 'the server no longer knows this connection: it has restarted, or had timed it out';
    this.end({ cause: 'reset', code: 'reset', reason });
    return true;
  }

  /** The peer has closed, or is known to be gone, and so needs no answer to a Close of ours. */
  end(reason: CloseReason): void {
    if (this.#state.kind === 'open') this.#state = { kind: 'ended', reason };
    else if (this.#state.kind === 'closing') this.#state = CLOSED;
  }

  /** Why the connection cannot go on, if that is so and `close` has not been called. */
  check(now: number): CloseReason | undefined {
    const state = this.#state;
    if (state.kind !== 'open') return state.kind === 'ended' ? state.reason : undefined;
    if (!this.canSend(now)) {
      const silent = `nothing came from the peer within idleTimeoutMs, ${this.#host.settings.idleTimeoutMs} ms`;
      return {
        cause: 'timeout',
        code: 'timeout',
        reason: now >= this.#liveness.idleAt ? silent : 'the peer acknowledges nothing',
      };
    }
    if (this.#deliveries.stalled) {
      const reason = 'a Critical message is lost each time that it is sent, though other packets arrive';
      return { cause: 'timeout', code: 'no-progress', reason };
    }
    if (!this.#outbox.queue.overflowed) return undefined;
    return { cause: 'error', code: 'queue-full', reason: 'the peer does not take the answers to its requests' };
  }

  /** It is open, and the peer is not silent, nor so far behind with its acks that it could not follow our keys. */
  canSend(now: number): boolean {
    const { nextNumber, largestAcked } = this.#recovery.sent;
    return this.#state === OPEN && now < this.#liveness.idleAt && nextNumber - largestAcked < PACKETS_PER_EPOCH / 2;
  }

  /** Whether the peer has been heard from lately, and so would answer a Close. */
  isResponsive(now: number): boolean {
    return now <= this.#liveness.heardAt + 2 * this.#recovery.roundTrip.probeTimeoutMs;
  }

  /** Takes what the host has learnt of the loss of all its connections. A replay needs that at the same turn. */
  startTurn(now: number): void {
    const { classifier, congestion } = this.#recovery;
    const { report } = this.#host.sharedLoss;
    const sharedLoss = report === classifier.shared ? undefined : report;
    classifier.shared = report;
    this.#trace?.(now, { kind: 'turn', window: Math.round(congestion.windowBytes), sharedLoss });
    this.#liveness.checkQuiet(now);
  }

  /** Asks the responder to challenge the path that leads to `to`. */
  probe(to: Address, now: number): void {
    this.#sender.sendPathProbe(to, now);
  }

  /** This side's packets now take another way to the same address. */
  onCarrierChanged(now: number): void {
    this.onNewPath(now);
    this.#sender.pingDue = true;
  }

  /** Packets now cross another network, so the estimates start over. */
  onNewPath(now: number): void {
    const datagramBytes = this.#host.maxDatagramBytes(this.address);
    const carrier = this.#host.carrierTo(this.address);
    const isUsual = datagramBytes === this.#firstDatagramBytes && carrier === this.#firstCarrier;
    if (!isUsual) this.#trace?.(now, { kind: 'path', datagramBytes, carrier });
    this.#recovery.onMoved(now, datagramBytes);
    this.#recovery.setCarrier(carrier);
  }

  /** Sends all that is due. */
  transmit(now: number): void {
    const state = this.#state;
    const { sent, roundTrip } = this.#recovery;
    if (state.kind === 'open') {
      const probe = sent.expire(now);
      if (probe && sent.findInFlight((content) => this.#deliveries.resendEarly(content.parts))) {
        this.#deliveries.onProbeTimeout(this.#liveness.heardAt, this.#host.settings.idleTimeoutMs, now);
      }
      const retryMs = this.#liveness.takePing(now);
      if (retryMs !== undefined && sent.inFlightBytes === 0) {
        this.#sender.pingDue = true;
        sent.minProbeMs = retryMs;
      }
      this.#sender.send(probe, now);
      this.#outbox.notify();
    } else if (state.kind === 'closing' && now >= state.sendAt) {
      this.#sender.sendClose(state.pendingCloseFrame, now);
      state.sendAt = now + Math.min(roundTrip.probeTimeoutMs, MAX_CLOSE_INTERVAL_MS);
      if (--state.attempts === 0) this.#state = CLOSED;
    }
  }

  /** Gives up on every message. `transmit` then sends a Close up to `attempts` times, until the peer answers. */
  close({ code, reason }: CloseReason, attempts: number, now: number): void {
    const pendingCloseFrame = encodeStatus({ code, message: reason });
    this.#state = attempts === 0 ? CLOSED : { kind: 'closing', pendingCloseFrame, attempts, sendAt: now };
    this.#outbox.close();
    this.#inbox.close();
    this.#sender.close();
    this.#recovery.sent.clear();
  }

  onAcked({ parts }: Content): void {
    this.#deliveries.onAcked(parts);
  }

  onLost({ parts, limits }: Content, now: number): void {
    this.#deliveries.onLost(parts, now);
    if (limits) this.#sender.resendLimits();
  }

  onForgotten({ parts }: Content): void {
    this.#deliveries.onForgotten(parts);
  }

  makeToken(now: number): Uint8Array {
    const body = randomBytes(this.#host.network, CHALLENGE_BYTES);
    this.#trace?.(now, { kind: 'random', body });
    return body;
  }
}
