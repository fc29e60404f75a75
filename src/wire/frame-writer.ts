import { MAX_DATAGRAM_BYTES, MAX_MESSAGES_PER_PACKET, TRUNCATION_REACH } from './constants.js';
import { FrameType, MessageFlag, type MessageHeader } from './frames.js';
import { type Route, writeRoute } from './route.js';
import { varintBytes, Writer } from './writer.js';

/** A message frame's header is written before it is known to fit, so the buffer has this much to spare. */
const MAX_HEADER_BYTES = 64;
const MIN_FRAGMENT_BYTES = 64;

/** Builds one packet at a time, in a buffer that it reuses. */
export class FrameWriter extends Writer {
  /** Frames end at this position at the latest. */
  limit = 0;
  /** Message frames in this packet so far. */
  messages = 0;
  #newestConfirmed = 0;
  #nextNumber = 0;
  #nextRequest = 0;
  #route: Route | undefined;

  constructor() {
    super(MAX_DATAGRAM_BYTES + MAX_HEADER_BYTES);
  }

  /** `newestConfirmed` is the highest message number that the peer is known to have. */
  begin(limit: number, newestConfirmed: number): void {
    this.position = 0;
    this.limit = limit;
    this.messages = 0;
    this.#newestConfirmed = newestConfirmed;
    this.#nextNumber = 0;
    this.#nextRequest = 0;
    this.#route = undefined;
  }

  get room(): number {
    return this.limit - this.position;
  }

  /** Writes a whole message if it fits. */
  whole(header: MessageHeader, body: Uint8Array): boolean {
    if (body.length >= this.room || this.messages === MAX_MESSAGES_PER_PACKET) return false;
    const start = this.position;
    this.#writeHeader(header, 0);
    if (this.varint(body.length).room < body.length) {
      this.position = start;
      return false;
    }
    this.raw(body).#commit(header);
    return true;
  }

  /** Whether `part` is sure to write nothing of a whole message of this size. */
  leavesForNextPacket(size: number): boolean {
    return size >= this.room && this.#suitsEmptyPacket(size);
  }

  /** Writes as much of `body[start, end)` as is worth a frame. Returns where it stopped, or −1 if it wrote nothing. */
  part(header: MessageHeader, body: Uint8Array, start: number, end: number): number {
    let last = end;
    if (end - start === body.length) {
      if (this.whole(header, body)) return end;
      if (this.#suitsEmptyPacket(body.length)) return -1;
      last--;
    }
    if (this.room <= 0 || this.messages === MAX_MESSAGES_PER_PACKET) return -1;
    const position = this.position;
    this.#writeHeader(header, MessageFlag.Fragment);
    this.varint(body.length).varint(start);
    const length = Math.min(last - start, this.room - varintBytes(this.room));
    if (length < 1 || length < Math.min(end - start, MIN_FRAGMENT_BYTES)) {
      this.position = position;
      return -1;
    }
    this.block(body.subarray(start, start + length)).#commit(header);
    return start + length;
  }

  /** What an empty packet could hold waits for one: a message in two packets is twice as likely to be lost. */
  #suitsEmptyPacket(size: number): boolean {
    return this.messages > 0 && size + MAX_HEADER_BYTES < this.limit;
  }

  #writeHeader({ number, route, previous, request, compressed }: MessageHeader, extraFlags: number): void {
    let nextNumber = this.#nextNumber;
    if (nextNumber === 0 && Math.abs(number - this.#newestConfirmed) >= TRUNCATION_REACH) {
      this.u8(FrameType.Number).varint(number);
      nextNumber = number;
    }
    const flagsAt = this.position++;
    let flags = FrameType.Message | extraFlags | (compressed ? MessageFlag.Compressed : 0);
    if (number !== nextNumber) {
      flags |= MessageFlag.Number;
      if (nextNumber === 0) this.uint(number, 3);
      else this.signedVarint(number - nextNumber);
    }
    if (route !== this.#route) {
      flags |= MessageFlag.Route;
      writeRoute(this, route);
    }
    if (route.linked && (previous === 0 || previous !== number - 1)) {
      flags |= MessageFlag.Link;
      this.varint(previous === 0 ? 0 : number - previous);
    }
    if (route.answers && request !== this.#nextRequest) {
      flags |= MessageFlag.Request;
      if (this.#nextRequest === 0) this.varint(request);
      else this.signedVarint(request - this.#nextRequest);
    }
    this.bytes[flagsAt] = flags;
  }

  #commit({ number, route, request }: MessageHeader): void {
    this.messages++;
    this.#nextNumber = number + 1;
    this.#route = route;
    if (route.answers) this.#nextRequest = request + 1;
  }
}
