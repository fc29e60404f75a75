import { MAX_MESSAGES_PER_PACKET } from './constants.js';
import { Capability, CHALLENGE_BYTES, type Frame, FrameType, MessageFlag, type MessageFrame } from './frames.js';
import { expandNumber } from './header.js';
import { ProtocolError, type Reader } from './reader.js';
import { Level, type Route, readRoute } from './route.js';

/** Parses the frames of one direction of a connection, and remembers the route aliases that they define. */
export class FrameReader {
  /** By alias. */
  readonly aliases: (Route | undefined)[] = [undefined, undefined, undefined, undefined];
  readonly #readsClock: boolean;
  readonly #readsLevels: boolean;
  // A message frame leaves out what follows from the one before it in the packet. 0 stands for none yet.
  #nextNumber = 0;
  #nextRequest = 0;
  #route: Route | undefined;

  constructor(capabilities: readonly string[] = []) {
    this.#readsClock = capabilities.includes(Capability.Clock);
    this.#readsLevels = capabilities.includes(Capability.Levels);
  }

  /** Reads to the end. `newestMessage` is the highest message number received so far. */
  read(reader: Reader, newestMessage: number): Frame[] {
    const frames: Frame[] = [];
    let messages = 0;
    this.#nextNumber = 0;
    this.#nextRequest = 0;
    this.#route = undefined;
    while (reader.remaining > 0) {
      const type = reader.u8();
      if (type >= FrameType.Message) {
        if (++messages > MAX_MESSAGES_PER_PACKET) throw new ProtocolError('a packet holds over 512 message frames');
        frames.push(this.#readMessage(reader, type, newestMessage));
      } else if (type === FrameType.Number) {
        this.#nextNumber = checkNumber(reader.varint());
      } else if (type === FrameType.Clock && this.#readsClock) {
        frames.push({ type, phaseMs: reader.varint() });
      } else if (type === FrameType.Blocked && this.#readsLevels) {
        frames.push({ type, passingLevel: readLevel(reader, Level.Plain) });
      } else if (type === FrameType.LevelCredit && this.#readsLevels) {
        frames.push({ type, level: readLevel(reader, Level.Nested), total: reader.varint() });
      } else if (type !== FrameType.Padding) {
        frames.push(readControl(reader, type));
      }
    }
    return frames;
  }

  #readMessage(reader: Reader, flags: number, newestMessage: number): MessageFrame {
    if (flags & MessageFlag.Reserved) throw new ProtocolError('a message frame sets the reserved flag');
    let number = this.#nextNumber;
    if (flags & MessageFlag.Number) {
      number = number === 0 ? expandNumber(reader.uint(3), 3, newestMessage) : number + reader.signedVarint();
    }
    this.#nextNumber = checkNumber(number) + 1;

    const route = flags & MessageFlag.Route ? readRoute(reader, this.aliases, this.#readsLevels) : this.#route;
    if (route === undefined) throw new ProtocolError('the first message frame of a packet has no route');
    this.#route = route;

    let previous = route.linked ? number - 1 : 0;
    if (flags & MessageFlag.Link) {
      if (!route.linked) throw new ProtocolError('a link on a message that is not ordered and Critical');
      const distance = reader.varint();
      previous = distance === 0 ? 0 : checkNumber(number - distance);
    }

    let request = 0;
    if (route.answers) {
      request = this.#nextRequest;
      if (flags & MessageFlag.Request) request = request === 0 ? reader.varint() : request + reader.signedVarint();
      this.#nextRequest = checkNumber(request) + 1;
    } else if (flags & MessageFlag.Request) {
      throw new ProtocolError('a request number on a message that is not a response');
    }

    const fragment = (flags & MessageFlag.Fragment) !== 0;
    let size = fragment ? reader.varint() : 0;
    const offset = fragment ? reader.varint() : 0;
    const length = reader.varint();
    if (!fragment) size = length;
    else if (length === 0 || length >= size || offset + length > size) {
      throw new ProtocolError('a fragment is not a proper part of its message');
    }
    const position = reader.position;
    const data = fragment ? reader.view(length) : reader.copy(length);
    const compressed = (flags & MessageFlag.Compressed) !== 0;
    return {
      type: FrameType.Message,
      number,
      route,
      previous,
      request,
      compressed,
      size,
      offset,
      data,
      position,
      before: undefined,
      after: undefined,
    };
  }
}

function checkNumber(number: number): number {
  if (number >= 1 && number < Number.MAX_SAFE_INTEGER) return number;
  throw new ProtocolError('a message number is missing or out of range');
}

function readLevel(reader: Reader, least: number): number {
  const level = reader.u8();
  if (level >= least && level <= Level.Stream) return level;
  throw new ProtocolError('a level is out of range');
}

function readControl(reader: Reader, type: number): Frame {
  switch (type) {
    case FrameType.Ping:
      return { type };
    case FrameType.Credit:
      return { type, calls: reader.varint(), responses: reader.varint() };
    case FrameType.Close:
      return { type, status: reader.copy(reader.varint()) };
    case FrameType.Challenge:
    case FrameType.Proof:
      return { type, token: reader.copy(CHALLENGE_BYTES) };
    case FrameType.Rate:
      return { type, bytesPerSecond: reader.varint() };
    default:
      throw new ProtocolError(`frame type ${type} is unknown`);
  }
}
