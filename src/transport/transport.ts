import type { Counters } from '../common/counters.js';
import type { Address } from '../common/network.js';
import type { Endpoint } from '../connection/endpoint.js';
import type { SessionSetup } from '../connection/session.js';
import { Deliveries } from '../messages/deliveries.js';
import { Inbox, type InboxSink } from '../messages/inbox.js';
import { MemoryAccount } from '../messages/memory-budget.js';
import { Outbox } from '../messages/outbox.js';
import type { Part } from '../messages/outgoing-message.js';
import { Packer } from '../messages/packer.js';
import { Repair } from '../messages/repair.js';
import { ProbeSchedule } from '../reliability/probe-schedule.js';
import { type ContentListener, Recovery } from '../reliability/recovery.js';
import { ReturnDelay } from '../reliability/return-delay.js';
import { randomBytes } from '../security/keys.js';
import { PACKETS_PER_EPOCH } from '../security/packet-protection.js';
import { readAckField } from '../wire/ack-field.js';
import { FrameReader } from '../wire/frame-reader.js';
import { Capability, CHALLENGE_BYTES, type Frame, FrameType } from '../wire/frames.js';
import { Reader } from '../wire/reader.js';
import { ClockFrames } from './clock-frames.js';
import { Liveness } from './liveness.js';
import { PacketIo } from './packet-io.js';
import { PacketSender } from './packet-sender.js';
import { Path } from './path.js';
import { SendLimit } from './send-limit.js';

/** What a packet carried that wants an ack. */
export interface Content {
  readonly parts: readonly Part[];
  /** It held a Credit or a Rate frame. */
  readonly limits: boolean;
}

export interface TransportSink extends InboxSink {
  onMoved(from: Address): void;
}

/** Carries messages between two sides that have their keys: packets in, packets out, and the timers between. */
export class Transport implements ContentListener<Content> {
  readonly account: MemoryAccount;
  readonly recovery: Recovery<Content>;
  readonly io: PacketIo<Content>;
  readonly outbox: Outbox;
  readonly repair: Repair;
  readonly packer: Packer;
  readonly deliveries: Deliveries;
  readonly inbox: Inbox;
  readonly path: Path;
  readonly limit: SendLimit;
  readonly liveness: Liveness;
  readonly sender: PacketSender = new PacketSender(this);
  readonly #frames: FrameReader;
  readonly #endpoint: Endpoint;
  readonly #sink: TransportSink;
  readonly #followsPeer: boolean;
  #returnDelay: ReturnDelay | undefined;
  #newestRatePacket = 0;
  #closed = false;

  constructor(endpoint: Endpoint, setup: SessionSetup, counters: Counters, sink: TransportSink, now: number) {
    const { settings, network, sharedLoss } = endpoint;
    const account = new MemoryAccount(endpoint.budget);
    this.account = account;
    const { peer, address, rttGuessMs, tap } = setup;
    const initiator = setup.third !== undefined;
    const numbers = { firstSent: settings.firstPacketNumber, firstReceived: peer.firstPacketNumber };
    const maxDatagramBytes = endpoint.maxDatagramBytes(address);
    const schedule = new ProbeSchedule(settings.clockOffsetMs);
    this.recovery = new Recovery({ ...numbers, rttGuessMs, maxDatagramBytes, counters, schedule, sharedLoss }, this);
    this.io = new PacketIo(endpoint, setup, this.recovery, counters);
    this.outbox = new Outbox({ settings, firstNumber: settings.firstMessageNumber, peer, account, counters });
    this.repair = new Repair(settings.repairBytesPerSecond, counters);
    this.packer = new Packer(this.outbox, this.repair, this.recovery, counters);
    this.deliveries = new Deliveries(this.outbox, counters);
    this.inbox = new Inbox(settings, peer.firstMessageNumber, account, counters, sink);
    this.path = new Path(address, (time) => {
      const body = randomBytes(network, CHALLENGE_BYTES);
      tap?.(time, { kind: 'random', body });
      return body;
    });
    this.limit = new SendLimit(settings.sendBytesPerSecond, peer.receiveBytesPerSecond, endpoint.sendLimit);
    this.liveness = new Liveness(settings.idleTimeoutMs, peer.idleTimeoutMs, initiator, now);
    this.#endpoint = endpoint;
    this.#sink = sink;
    this.#followsPeer = !initiator;
    const capabilities = settings.capabilities.filter((name) => peer.capabilities.includes(name));
    this.#frames = new FrameReader(capabilities);
    if (capabilities.includes(Capability.Clock)) this.sender.clock = new ClockFrames(!initiator);
  }

  get deadline(): number {
    const { liveness } = this;
    return Math.min(liveness.idleAt, liveness.pingAt, this.recovery.sent.deadline, this.sender.deadline);
  }

  /** The peer is silent, or has acknowledged nothing for so long that it could no longer follow our keys. */
  isDead(now: number): boolean {
    const { nextNumber, largestAcked } = this.recovery.sent;
    return now >= this.liveness.idleAt || nextNumber - largestAcked >= PACKETS_PER_EPOCH / 2;
  }

  /** Takes the payload of the packet that `io` has just opened. Returns the status of its Close frame, if any. */
  receive(payload: Uint8Array, from: Address, now: number): Uint8Array | undefined {
    const { sent, received, roundTrip } = this.recovery;
    const number = this.io.openedNumber;
    const reader = new Reader(payload);
    const acks = readAckField(reader, sent.nextNumber - 1);
    const frames = this.#frames.read(reader, this.inbox.newestNumber);
    if (this.#closed) return frames.find((frame) => frame.type === FrameType.Close)?.status;

    this.liveness.heardAt = now;
    if (this.#followsPeer && number > received.highest) this.path.onNewest(from, roundTrip.probeTimeoutMs / 2, now);
    roundTrip.returnQueueMs = 0;
    for (const frame of frames) if (frame.type === FrameType.Clock) this.#onClock(frame.phaseMs, number, now);
    if (acks !== undefined) this.recovery.onAck(acks, now);
    let wantsAck = false;
    let status: Uint8Array | undefined;
    for (const frame of frames) {
      if (frame.type === FrameType.Close) status = frame.status;
      else if (this.#apply(frame, number, now)) wantsAck = true;
    }
    received.add(number, wantsAck, sent.nextNumber, now);
    if (wantsAck) {
      this.liveness.onContent(roundTrip.probeTimeoutMs, now);
      this.sender.clock?.onContent(now);
    }
    return status;
  }

  transmit(now: number): void {
    const { sent } = this.recovery;
    const probe = sent.expire(now);
    if (probe) sent.findInFlight((content) => this.deliveries.resendEarly(content.parts));
    if (this.liveness.takePing(now) && sent.inFlightBytes === 0) this.sender.pingDue = true;
    this.sender.send(probe, now);
    this.outbox.queue.notify();
  }

  /** From here on only Close frames are sent and read. */
  close(): void {
    this.#closed = true;
    this.outbox.close();
    this.inbox.close();
    this.repair.clear();
    this.recovery.sent.clear();
  }

  onAcked({ parts }: Content): void {
    this.deliveries.onAcked(parts);
  }

  onLost({ parts, limits }: Content, now: number): void {
    this.deliveries.onLost(parts, now);
    if (!limits) return;
    this.inbox.window.creditDue = true;
    this.sender.rateDue = this.sender.rate !== undefined;
  }

  onForgotten({ parts }: Content): void {
    this.deliveries.onForgotten(parts);
  }

  /** Returns whether the frame wants an ack. */
  #apply(frame: Exclude<Frame, { type: typeof FrameType.Close }>, number: number, now: number): boolean {
    switch (frame.type) {
      case FrameType.Message:
        this.inbox.accept(frame);
        return true;
      case FrameType.Ping:
        this.recovery.received.ackAt = now;
        return true;
      case FrameType.Credit:
        this.outbox.window.onCredit(frame.calls, frame.responses);
        return true;
      case FrameType.Rate:
        if (number > this.#newestRatePacket) this.limit.setPeerLimit(frame.bytesPerSecond);
        this.#newestRatePacket = Math.max(this.#newestRatePacket, number);
        return true;
      case FrameType.Clock:
        return false;
      case FrameType.Challenge:
        this.sender.proof = frame.token;
        return false;
      case FrameType.Proof:
        this.#onProof(frame.token, now);
        return false;
    }
  }

  #onClock(phaseMs: number, number: number, now: number): void {
    const { roundTrip, received, schedule } = this.recovery;
    this.#returnDelay ??= new ReturnDelay();
    roundTrip.returnQueueMs = this.#returnDelay.measure(phaseMs, now);
    if (!this.#followsPeer && number > received.highest) schedule.follow(phaseMs, roundTrip, now);
  }

  #onProof(token: Uint8Array, now: number): void {
    const old = this.path.onProof(token);
    if (old === undefined) return;
    const { address } = this.path;
    this.recovery.onMoved(now, old.host === address.host ? undefined : this.#endpoint.maxDatagramBytes(address));
    // Our acks went to the old address too.
    this.recovery.received.ackAt = now;
    this.#sink.onMoved(old);
  }
}
