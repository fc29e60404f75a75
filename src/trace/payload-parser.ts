import { type AckField, readAckField } from '../wire/ack-field.js';
import { FIRST_MESSAGE_NUMBER, FIRST_PACKET_NUMBER } from '../wire/constants.js';
import type { Parameters } from '../wire/control.js';
import { FrameReader } from '../wire/frame-reader.js';
import { ALL_CAPABILITIES, type Frame, FrameType } from '../wire/frames.js';
import { Reader } from '../wire/reader.js';
import { MAX_ALIAS, Route } from '../wire/route.js';
import type { DirectionState } from './records.js';

type Direction = 'in' | 'out';

class Stream {
  readonly frames: FrameReader = new FrameReader(ALL_CAPABILITIES);
  newestPacket: number = FIRST_PACKET_NUMBER - 1;
  newestMessage: number = FIRST_MESSAGE_NUMBER - 1;
}

/** Parses the sealed payloads of one connection, in both directions, as an onlooker. */
export class PayloadParser {
  readonly #streams: Record<Direction, Stream> = { in: new Stream(), out: new Stream() };

  /** The sender in this direction has announced where its counters start. */
  start(direction: Direction, { firstPacketNumber, firstMessageNumber }: Parameters): void {
    const stream = this.#streams[direction];
    stream.newestPacket = firstPacketNumber - 1;
    stream.newestMessage = firstMessageNumber - 1;
  }

  /** Throws `ProtocolError` where the receiver would. */
  parse(direction: Direction, number: number, payload: Uint8Array): { acks: AckField | undefined; frames: Frame[] } {
    const stream = this.#streams[direction];
    const reader = new Reader(payload);
    stream.newestPacket = Math.max(stream.newestPacket, number);
    const acks = readAckField(reader, this.#streams[direction === 'in' ? 'out' : 'in'].newestPacket);
    const frames = stream.frames.read(reader, stream.newestMessage);
    for (const frame of frames) {
      if (frame.type === FrameType.Message) stream.newestMessage = Math.max(stream.newestMessage, frame.number);
    }
    return { acks, frames };
  }

  save(direction: Direction): DirectionState {
    const { frames, newestPacket, newestMessage } = this.#streams[direction];
    const routes = Array.from(
      frames.aliases.filter((route) => route !== undefined),
      (one) => [one.alias, one.mode, one.channel, one.typeId] as const,
    );
    return { routes, newestPacket, newestMessage };
  }

  restore(direction: Direction, { routes, newestPacket, newestMessage }: DirectionState): void {
    const stream = Object.assign(this.#streams[direction], { newestPacket, newestMessage });
    for (const [alias, mode, channel, typeId] of routes)
      if (alias <= MAX_ALIAS) stream.frames.aliases[alias] = new Route(mode, channel, typeId, alias);
  }
}
