import type { Counters } from '../common/counters.js';
import type { FrameWriter } from '../wire/frame-writer.js';
import { Foreground } from './foreground.js';
import type { Outbox } from './outbox.js';
import type { OutgoingMessage, Part } from './outgoing-message.js';
import type { Repair } from './repair.js';
import type { SendChannel } from './send-channel.js';

interface LinkRoom {
  readonly backgroundBlocked: boolean;
}

/** Fills packets from the outbox: repair copies first, then channel by channel, resends before new messages. */
export class Packer {
  /** When a channel last sent after another. */
  switchedAt: number = Number.NEGATIVE_INFINITY;
  readonly foreground: Foreground = new Foreground();
  readonly #link: LinkRoom;
  readonly #outbox: Outbox;
  readonly #repair: Repair;
  readonly #counters: Counters;
  #now = 0;
  #lastChannel: SendChannel | undefined;

  constructor(outbox: Outbox, repair: Repair, link: LinkRoom, counters: Counters) {
    this.#link = link;
    this.#outbox = outbox;
    this.#repair = repair;
    this.#counters = counters;
  }

  /** Whether a message could leave if the link allowed it. */
  hasWork(now: number): boolean {
    this.#now = now;
    return this.#pick(now) !== undefined;
  }

  fill(writer: FrameWriter, parts: Part[], now: number): void {
    const { scheduler } = this.#outbox;
    this.#now = now;
    this.#repair.fill(writer, parts, now);
    for (let channel = this.#pick(now); channel; channel = this.#pick(now)) {
      const start = writer.position;
      const roomLeft = this.#fillResends(channel, writer, parts) && this.#fillNew(channel, writer, parts, now);
      scheduler.charge(channel, writer.position - start);
      if (channel !== this.#lastChannel) this.switchedAt = now;
      this.#lastChannel = channel;
      this.foreground.onSent(channel.priority, now);
      if (!roomLeft) return;
    }
  }

  #pick(now: number): SendChannel | undefined {
    const least = this.#link.backgroundBlocked ? this.foreground.priorityAt(now) : Number.NEGATIVE_INFINITY;
    return this.#outbox.scheduler.pick(this.#canSend, least);
  }

  readonly #canSend = (channel: SendChannel): boolean => {
    if (channel.current?.settled) channel.current = undefined;
    // Looked at first, because looking is what drops stale messages.
    const next = this.#outbox.nextOf(channel, this.#now);
    return (next ?? channel.current ?? this.#nextResend(channel)) !== undefined;
  };

  /** The message of the first resend that is still needed, which is left at the front. */
  #nextResend({ resends }: SendChannel): OutgoingMessage | undefined {
    for (let part = resends?.peekFront(); part; part = resends?.peekFront()) {
      const message = this.#outbox.unconfirmed.needing(part);
      if (message !== undefined) return message;
      resends?.shift();
    }
    return undefined;
  }

  #fillResends(channel: SendChannel, writer: FrameWriter, parts: Part[]): boolean {
    for (let message = this.#nextResend(channel); message; message = this.#nextResend(channel)) {
      const part = channel.resends?.peekFront() as Part;
      const end = write(writer, parts, message, part.start, part.end, part.attempt);
      if (end < 0) return false;
      this.#counters.resends++;
      part.start = end;
      if (end < part.end) return false;
      channel.resends?.shift();
    }
    return true;
  }

  #fillNew(channel: SendChannel, writer: FrameWriter, parts: Part[], now: number): boolean {
    for (;;) {
      const message = channel.current ?? this.#outbox.nextOf(channel, now);
      if (message === undefined) return true;
      if (message.alone && parts.length > 0) return false;
      if (message.number === 0) {
        // Until it starts, it can still expire or be replaced.
        if (writer.leavesForNextPacket(message.size)) return false;
        this.#outbox.start(channel, message);
      }
      const end = write(writer, parts, message, message.sentBytes, message.size, 1);
      if (end < 0) return false;
      if (message.sentBytes === 0) message.sentAt = now;
      this.#outbox.queueOf(message).onSent(message, end);
      if (end < message.size) return false;
      channel.current = undefined;
      if (!message.fragmented) this.#repair.offer(message, now);
      if (message.alone) return false;
    }
  }
}

function write(
  writer: FrameWriter,
  parts: Part[],
  message: OutgoingMessage,
  start: number,
  last: number,
  attempt: number,
): number {
  const end = writer.part(message, message.body, start, last);
  if (end < 0) return end;
  if (end - start < message.size) message.fragmented = true;
  parts.push({ number: message.number, start, end, attempt, spare: false });
  return end;
}
