import { isLinked } from '../common/address.js';
import type { Address } from '../common/network.js';
import type { Inbox } from '../messages/inbox.js';
import type { SendWindow } from '../messages/send-window.js';
import type { Recovery } from '../reliability/recovery.js';
import { ReturnDelay } from '../reliability/return-delay.js';
import { readAckField } from '../wire/ack-field.js';
import { FrameReader } from '../wire/frame-reader.js';
import { type Frame, FrameType } from '../wire/frames.js';
import { Reader } from '../wire/reader.js';
import { Pool, poolOf } from '../wire/route.js';
import type { ClockFrames } from './clock-frames.js';
import type { Liveness } from './liveness.js';
import type { Content, PacketSender } from './packet-sender.js';
import type { Path } from './path.js';
import type { SendLimit } from './send-limit.js';

interface PathListener {
  onNewPath(now: number): void;
}

interface ReceiverParts {
  readonly listener: PathListener;
  readonly recovery: Recovery<Content>;
  readonly inbox: Inbox;
  readonly sendWindow: SendWindow;
  readonly sender: Pick<PacketSender, 'proof'>;
  readonly path: Path;
  readonly limit: SendLimit;
  readonly liveness: Liveness;
  readonly clock: ClockFrames | undefined;
  readonly initiator: boolean;
  readonly capabilities: readonly string[];
}

/** Takes each frame of a packet to the part that it concerns. All are parsed before any is applied. */
export class PacketReceiver {
  readonly #listener: PathListener;
  readonly #recovery: Recovery<Content>;
  readonly #inbox: Inbox;
  readonly #sendWindow: SendWindow;
  readonly #sender: Pick<PacketSender, 'proof'>;
  readonly #path: Path;
  readonly #limit: SendLimit;
  readonly #liveness: Liveness;
  readonly #clock: ClockFrames | undefined;
  readonly #initiator: boolean;
  readonly #frames: FrameReader;
  #returnDelay: ReturnDelay | undefined;
  /** Rate and Blocked frames hold the latest value, so one that was overtaken is ignored. */
  #newestRatePacket = 0;
  #newestBlockedPacket = 0;

  constructor(parts: ReceiverParts) {
    this.#listener = parts.listener;
    this.#recovery = parts.recovery;
    this.#inbox = parts.inbox;
    this.#sendWindow = parts.sendWindow;
    this.#sender = parts.sender;
    this.#path = parts.path;
    this.#limit = parts.limit;
    this.#liveness = parts.liveness;
    this.#clock = parts.clock;
    this.#initiator = parts.initiator;
    this.#frames = new FrameReader(parts.capabilities);
  }

  /** Returns the status of the packet's Close frame, if any. Unless `live`, all else is ignored. */
  read(payload: Uint8Array, number: number, live: boolean, from: Address, now: number): Uint8Array | undefined {
    const { sent, received, roundTrip } = this.#recovery;
    const reader = new Reader(payload);
    const acks = readAckField(reader, sent.nextNumber - 1);
    const frames = this.#frames.read(reader, this.#inbox.newestNumber);
    if (!live) return frames.find((frame) => frame.type === FrameType.Close)?.status;

    this.#liveness.onHeard(now);
    // A probe of a slower path may have been overtaken.
    const invites = number > received.highest || (acks === undefined && frames.length === 0);
    if (!this.#initiator && invites) this.#path.onPacket(from, roundTrip.probeTimeoutMs / 2, now);
    roundTrip.returnQueueMs = 0;
    for (const frame of frames) if (frame.type === FrameType.Clock) this.#onClock(frame.phaseMs, number, now);
    if (acks !== undefined) this.#recovery.onAck(acks, now);
    let wantsAck = false;
    let status: Uint8Array | undefined;
    for (const frame of frames) {
      if (frame.type === FrameType.Close) status = frame.status;
      else if (this.#apply(frame, number, now)) wantsAck = true;
    }
    received.add(number, wantsAck, sent.nextNumber, now, payload.length);
    if (wantsAck) {
      this.#liveness.onContent(roundTrip.probeTimeoutMs, now);
      this.#clock?.onContent(now);
    }
    return status;
  }

  /** Returns whether the frame wants an ack. */
  #apply(frame: Exclude<Frame, { type: typeof FrameType.Close }>, number: number, now: number): boolean {
    switch (frame.type) {
      case FrameType.Message:
        this.#inbox.accept(frame);
        return true;
      case FrameType.Ping:
        this.#recovery.received.ackAt = now;
        return true;
      case FrameType.Credit:
        this.#sendWindow.onCredit(Pool.Calls, frame.calls);
        this.#sendWindow.onCredit(Pool.Responses, frame.responses);
        return true;
      case FrameType.LevelCredit:
        this.#sendWindow.onCredit(poolOf(frame.level), frame.total);
        return true;
      case FrameType.Rate:
        if (number > this.#newestRatePacket) this.#limit.setPeerLimit(frame.bytesPerSecond);
        this.#newestRatePacket = Math.max(this.#newestRatePacket, number);
        return true;
      case FrameType.Blocked:
        if (number > this.#newestBlockedPacket) this.#sendWindow.passingLevel = frame.passingLevel || Infinity;
        this.#newestBlockedPacket = Math.max(this.#newestBlockedPacket, number);
        return true;
      case FrameType.Clock:
        return false;
      case FrameType.Challenge:
        this.#sender.proof = frame.token;
        return false;
      case FrameType.Proof:
        this.#onProof(frame.token, now);
        return false;
    }
  }

  #onClock(phaseMs: number, number: number, now: number): void {
    const { roundTrip, received, schedule } = this.#recovery;
    this.#returnDelay ??= new ReturnDelay();
    roundTrip.returnQueueMs = this.#returnDelay.measure(phaseMs, now);
    if (this.#initiator && number > received.highest) schedule.follow(phaseMs, roundTrip, now);
  }

  #onProof(token: Uint8Array, now: number): void {
    const old = this.#path.onProof(token);
    if (old === undefined) return;
    const { address } = this.#path;
    const sameNetwork = old.host === address.host && !isLinked(old) && !isLinked(address);
    if (sameNetwork) this.#recovery.onMoved(now);
    else this.#listener.onNewPath(now);
    // Our acks went to the old address too.
    this.#recovery.received.ackAt = now;
  }
}
