import { acknowledges, readAckField } from '../../src/wire/ack-field.js';
import { FrameReader } from '../../src/wire/frame-reader.js';
import { ALL_CAPABILITIES, FrameType } from '../../src/wire/frames.js';
import { Reader } from '../../src/wire/reader.js';
import { pair, SERVER } from './pair.js';

/**
 * A value for the `trace` option that decodes the sealed packets of one connection. A packet is
 * `{ at, number, field, frames, messages }`, where `messages` are the frames of the application's messages.
 */
export class WireLog {
  sent = [];
  received = [];

  open() {
    const directions = { out: direction(this.sent), in: direction(this.received) };
    return (at, { kind, packet, number, body }) => {
      if (packet !== 'Sealed') return;
      const own = directions[kind];
      const reader = new Reader(new Uint8Array(body));
      const field = readAckField(reader, directions[kind === 'in' ? 'out' : 'in'].newestPacket);
      const frames = own.frames.read(reader, own.newestMessage);
      const all = frames.filter(({ type }) => type === FrameType.Message);
      own.newestPacket = Math.max(own.newestPacket, number);
      own.newestMessage = Math.max(own.newestMessage, ...all.map((frame) => frame.number));
      own.packets.push({ at, number, field, frames, messages: all.filter(({ route }) => !route.system) });
    };
  }

  /** The packets sent that hold any of the application's messages. */
  get carriers() {
    return this.sent.filter(({ messages }) => messages.length > 0);
  }

  /** Every frame sent of the application's messages, resends included. */
  get messages() {
    return this.sent.flatMap(({ messages }) => messages);
  }

  clear() {
    this.sent.length = 0;
    this.received.length = 0;
  }
}

function direction(packets) {
  return { packets, frames: new FrameReader(ALL_CAPABILITIES), newestPacket: 0, newestMessage: 0 };
}

/** The packet numbers that an ack field names. */
export function ackedBy(field) {
  if (field === undefined) return [];
  const span = Array.from({ length: field.largest - field.first + 1 }, (_, i) => field.first + i);
  return span.filter((number) => acknowledges(field, number));
}

/** For the frames of one message: the least and the most often that any of its bytes occurs in them. */
export function copiesIn(frames) {
  const counts = new Uint16Array(Math.max(frames[0].size, 1));
  for (const { offset, data } of frames) for (let i = 0; i < Math.max(data.length, 1); i++) counts[offset + i]++;
  return { least: counts.reduce((a, b) => Math.min(a, b)), most: counts.reduce((a, b) => Math.max(a, b)) };
}

/**
 * A `pair` with a log of each side from after the handshake. `onClientPacket` and `onServerPacket` are
 * `network.intercept` with decoded packets. Repair copies are off, so that each repeat on the wire is a resend.
 */
export async function loggedPair({ client = {}, server = {}, ...options } = {}) {
  const [clientLog, serverLog] = [new WireLog(), new WireLog()];
  const made = await pair({
    ...options,
    client: { repairBytesPerSecond: 0, trace: clientLog, ...client },
    server: { repairBytesPerSecond: 0, trace: serverLog, ...server },
  });
  clientLog.clear();
  serverLog.clear();
  const hookFor = (log) => (judge) =>
    made.network.intercept(({ from }) =>
      (from.host === SERVER.host) === (log === serverLog) ? judge(log.sent.at(-1)) : undefined,
    );
  return { ...made, clientLog, serverLog, onClientPacket: hookFor(clientLog), onServerPacket: hookFor(serverLog) };
}

/** A judge that gives its verdict on the first `count` packets with messages, and lets all others pass. */
export function firstCarriers(count, verdict = 'drop') {
  let left = count;
  return ({ messages }) => (messages.length > 0 && left-- > 0 ? verdict : undefined);
}
