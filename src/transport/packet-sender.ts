import type { Counters } from '../common/counters.js';
import type { Address } from '../common/network.js';
import type { Outbox } from '../messages/outbox.js';
import type { Part } from '../messages/outgoing-message.js';
import { Packer } from '../messages/packer.js';
import type { ReceiveWindow } from '../messages/receive-window.js';
import { copiesFor, Repair } from '../messages/repair.js';
import type { Recovery } from '../reliability/recovery.js';
import type { SentPacket } from '../reliability/sent-packet.js';
import { MIN_DATAGRAM_BYTES } from '../wire/constants.js';
import { FrameType } from '../wire/frames.js';
import { Level, Pool, poolOf } from '../wire/route.js';
import type { ClockFrames } from './clock-frames.js';
import type { Liveness } from './liveness.js';
import { type PacketIo, writer } from './packet-io.js';
import type { Path } from './path.js';
import type { SendLimit } from './send-limit.js';

/** What a packet carried that wants an ack. */
export interface Content {
  readonly parts: readonly Part[];
  /** It held frames that tell the peer our limits, which are sent anew if it is lost. */
  readonly limits: boolean;
}

interface SenderParts {
  readonly io: PacketIo<Content>;
  readonly recovery: Recovery<Content>;
  readonly outbox: Outbox;
  readonly receiveWindow: ReceiveWindow;
  readonly path: Path;
  readonly limit: SendLimit;
  readonly liveness: Liveness;
  /** If the peer takes Clock frames. */
  readonly clock: ClockFrames | undefined;
  readonly repairBytesPerSecond: number;
  readonly counters: Counters;
}

/** For this long after another channel has sent, its delay matters more than a backlog's throughput. */
const SHARED_MS = 1000;

/** Decides which packets leave now, and what goes into each. */
export class PacketSender {
  /** Answers the peer's newest path challenge. */
  proof: Uint8Array | undefined = undefined;
  pingDue = false;
  /** The limit that the peer is asked to keep to, once it differs from the handshake's. */
  rate: number | undefined = undefined;
  /** What a Blocked frame says, once one was needed. */
  passingLevel: number | undefined = undefined;
  /** The peer should be sent those two. */
  limitsDue = false;
  readonly #io: PacketIo<Content>;
  readonly #recovery: Recovery<Content>;
  readonly #outbox: Outbox;
  readonly #receiveWindow: ReceiveWindow;
  readonly #path: Path;
  readonly #limit: SendLimit;
  readonly #liveness: Liveness;
  readonly #clock: ClockFrames | undefined;
  readonly #repair: Repair;
  readonly #packer: Packer;
  #backlog = false;
  /** There is a backlog, or one of a lower priority that is held back. */
  #waitsForLink = false;
  /** `Infinity` unless a backlog that may catch up waits for its time alone. */
  #backlogDueAt: number = Number.POSITIVE_INFINITY;

  constructor(parts: SenderParts) {
    this.#io = parts.io;
    this.#recovery = parts.recovery;
    this.#outbox = parts.outbox;
    this.#receiveWindow = parts.receiveWindow;
    this.#path = parts.path;
    this.#limit = parts.limit;
    this.#liveness = parts.liveness;
    this.#clock = parts.clock;
    this.#repair = new Repair(parts.repairBytesPerSecond, parts.counters);
    this.#packer = new Packer(parts.outbox, this.#repair, parts.recovery, parts.counters);
  }

  /** When there will be something to send, if no packet arrives first. */
  get deadline(): number {
    const dueAt = this.#backlog ? 0 : this.#repair.dueAt;
    return Math.min(this.#recovery.received.ackAt, dueAt < Infinity ? Math.max(this.#readyAt(), dueAt) : dueAt);
  }

  /** With `probe`, one packet that wants an ack leaves whatever the window and the pacing say. */
  send(probe: boolean, now: number): void {
    const hasMessages = this.#waitsForLink || !this.#outbox.scheduler.idle || this.#repair.dueAt < Infinity;
    if (probe || hasMessages || this.#controlDue(now) || this.#path.challengeDue) this.#send(probe, now);
    if (!this.#waitsForLink || this.#limit.readyAt > now)
      this.#recovery.congestion.delivery.onIdle(this.#recovery.sent.inFlightBytes);
  }

  #send(probe: boolean, now: number): void {
    const { pacingBytesPerMs } = this.#recovery.congestion;
    this.#recovery.catchUp.begin(this.#backlogDueAt, pacingBytesPerMs, now);
    this.#sendChallenge(now);
    const copies = copiesFor(this.#recovery.loss.randomRate, this.#recovery.loss.bursty);
    this.#repair.copies = this.#recovery.congestion.prober.copiesOf(copies, now);
    this.#recovery.thinned = this.#repair.copies < copies && this.#repair.inUse(now);
    this.#recovery.hasBackground = this.#packer.foreground.hasBackground(now);
    this.#outbox.freshness.throttled = this.#recovery.throttled;
    this.#repair.review(now);
    let backlog = this.#packer.hasWork(now);
    if (probe) {
      this.pingDue = true;
      // If the first probe drew nothing either, the path may be dropping large datagrams.
      const bytes = this.#recovery.sent.probeCount > 1 ? MIN_DATAGRAM_BYTES : this.#recovery.mtu.bytes;
      this.#sendPacket(bytes, backlog && this.#limit.readyAt <= now, now);
      backlog = this.#packer.hasWork(now);
    }
    let packet: SentPacket<Content> | undefined;
    while ((backlog || this.#repair.dueAt <= now) && this.#readyAt() <= now) {
      packet = this.#sendPacket(this.#recovery.mtu.bytes, true, now);
      backlog = this.#packer.hasWork(now);
      if (!packet.content?.parts.length) break;
      if (backlog && packet.bytes > this.#recovery.mtu.bytes / 2) this.#sendSizeProbe(now);
    }
    if (packet !== undefined) packet.burstBytes = this.#recovery.catchUp.ms * pacingBytesPerMs;
    if (this.#controlDue(now)) this.#sendPacket(this.#recovery.mtu.bytes, false, now);
    this.#backlog = backlog;
    const catchesUp = backlog && now > this.#packer.switchedAt + SHARED_MS;
    this.#backlogDueAt = catchesUp ? Math.max(this.#readyAt(), now) : Number.POSITIVE_INFINITY;
    this.#waitsForLink = backlog || this.#outbox.scheduler.holdsBack;
    this.#outbox.freshness.setBacklog(this.#waitsForLink, now);
  }

  /** A packet with frames about our limits is lost. */
  resendLimits(): void {
    this.#receiveWindow.creditDue = true;
    this.limitsDue = this.rate !== undefined || this.passingLevel !== undefined;
  }

  /** No message will be sent again. */
  close(): void {
    this.#repair.clear();
  }

  sendClose(status: Uint8Array, now: number): void {
    const packet = this.#begin(MIN_DATAGRAM_BYTES, true, now);
    writer.u8(FrameType.Close).block(status);
    this.#io.send(packet, this.#path.address);
  }

  /** A packet with no acks and no frames. */
  sendPathProbe(to: Address, now: number): void {
    const packet = this.#begin(MIN_DATAGRAM_BYTES, false, now);
    packet.probes = 'path';
    this.#io.send(packet, to);
  }

  #readyAt(): number {
    return Math.max(this.#recovery.readyAt, this.#limit.readyAt);
  }

  #controlDue(now: number): boolean {
    const frameDue = this.pingDue || this.limitsDue || this.#receiveWindow.creditDue || this.proof !== undefined;
    return frameDue || this.#recovery.received.ackAt <= now;
  }

  #begin(datagramBytes: number, withAcks: boolean, now: number): SentPacket<Content> {
    return this.#io.begin(datagramBytes, this.#outbox.window.reference, withAcks, now);
  }

  #sendPacket(datagramBytes: number, withMessages: boolean, now: number): SentPacket<Content> {
    const packet = this.#begin(datagramBytes, true, now);
    const { pingDue, limitsDue, proof } = this;
    const { creditDue } = this.#receiveWindow;
    if (pingDue) writer.u8(FrameType.Ping);
    if (proof !== undefined) writer.u8(FrameType.Proof).raw(proof);
    if (limitsDue && this.rate !== undefined) writer.u8(FrameType.Rate).varint(this.rate);
    if (limitsDue && this.passingLevel !== undefined) writer.u8(FrameType.Blocked).u8(this.passingLevel);
    if (creditDue) writeCredit(this.#receiveWindow.takeCredit());
    if (this.#clock?.take(this.#waitsForLink, now))
      writer.u8(FrameType.Clock).varint(Math.floor(this.#recovery.schedule.phaseAt(now)));
    this.pingDue = false;
    this.limitsDue = false;
    this.proof = undefined;

    const parts: Part[] = [];
    if (withMessages) this.#packer.fill(writer, parts, now);
    const awaited = parts.length > 0 || limitsDue || creditDue;
    if (awaited) this.#recovery.sent.minProbeMs = 0;
    if (awaited || pingDue) packet.content = { parts, limits: limitsDue || creditDue };
    this.#io.send(packet, this.#path.address);
    if (packet.content) this.#liveness.onSent(this.#recovery.roundTrip.probeTimeoutMs, now);
    if (parts.length > 0 && this.#limit.active) this.#limit.take(packet.bytes, now, this.#recovery.catchUp.ms);
    return packet;
  }

  #sendChallenge(now: number): void {
    const challenge = this.#path.takeChallenge(now);
    if (challenge === undefined) return;
    const packet = this.#begin(MIN_DATAGRAM_BYTES, false, now);
    writer.u8(FrameType.Challenge).raw(challenge.token);
    this.#io.send(packet, challenge.address);
  }

  #sendSizeProbe(now: number): void {
    // Under a bandwidth limit, datagrams above the usual size would only make the flow lumpy.
    const bytes = this.#io.finishing ? 0 : this.#recovery.mtu.takeProbe(!this.#limit.active, now);
    if (bytes === 0) return;
    const packet = this.#begin(bytes, false, now);
    writer.u8(FrameType.Ping).zeros(writer.room);
    packet.content = { parts: [], limits: false };
    packet.probes = 'size';
    this.#io.send(packet, this.#path.address);
  }
}

function writeCredit(totals: readonly (number | undefined)[]): void {
  writer
    .u8(FrameType.Credit)
    .varint(totals[Pool.Calls] as number)
    .varint(totals[Pool.Responses] as number);
  for (let level: number = Level.Nested; level <= Level.Stream; level++) {
    const total = totals[poolOf(level)];
    if (total !== undefined) writer.u8(FrameType.LevelCredit).u8(level).varint(total);
  }
}
