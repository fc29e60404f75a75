import { inflateRawSync } from 'node:zlib';
import { expect } from 'vitest';
import { readBody } from './bodies.js';
import { account, bytesOf } from './cursor.js';
import { GUARANTEES, KINDS, readPayload } from './payload.js';

/** What one side of a connection has said so far, as far as its packets show. */
export class Direction {
  aliases = new Map();
  packets = new Set();
  messages = new Map();
  acked = new Set();
  control = [];
  lastPacket = 0;

  start(parameters) {
    this.parameters ??= parameters;
    this.highest ??= parameters.firstMessageNumber - 1;
  }

  /** Returns the messages that this packet completes. */
  read({ number, body }, other) {
    const [own, theirs] = [this, other].map(({ parameters }) => parameters?.capabilities ?? []);
    this.capabilities = own.filter((name) => theirs.includes(name));
    const { acks, frames } = account(body, (cursor) => readPayload(cursor, other.lastPacket, this));
    expect(this.packets, 'a packet number is used once').not.toContain(number);
    this.packets.add(number);
    this.lastPacket = Math.max(this.lastPacket, number);
    for (const packet of acks) {
      expect(other.packets, 'an ack names a packet that was there').toContain(packet);
      other.acked.add(packet);
    }
    this.control.push(...frames.filter(({ type }) => type !== 'Message'));
    return frames.filter(({ type }) => type === 'Message').flatMap((frame) => this.collect(frame, number));
  }

  collect({ data, offset = 0, size = data.length / 2, ...head }, packet) {
    this.highest = Math.max(this.highest, head.number);
    const message = this.messages.get(head.number) ?? { head, size, bytes: [], carriers: [] };
    this.messages.set(head.number, message);
    expect([head, size], 'the frames of a message agree').toEqual([message.head, message.size]);
    message.carriers.push(packet);
    for (const [at, byte] of bytesOf(data).entries()) {
      message.bytes[offset + at] ??= byte;
      if (message.bytes[offset + at] !== byte) throw new Error('a resend has other bytes');
    }
    if (message.kind || Object.keys(message.bytes).length < size) return [];
    return [Object.assign(message, describe(head, Buffer.from(message.bytes)))];
  }
}

function describe({ route: { mode, channel, typeId }, compressed, request }, sent) {
  const [kind, system] = [KINDS[mode & 3], (mode & 0x20) !== 0];
  const delivery = { guarantee: GUARANTEES[(mode >> 2) & 3], channel, ordered: (mode & 0x10) !== 0 };
  const content = account(sent, (cursor) => {
    if (kind === 'error') return { status: readBody(cursor, 'Status') };
    if (system && kind === 'request' && typeId === 1) return { credentials: readBody(cursor, 'Authenticate') };
    if (system && kind === 'message' && typeId === 3) return { cancel: readBody(cursor, 'Cancel').messageNumber };
    if (system) return {};
    if (!compressed) return { body: cursor.take('application body').toString('hex') };
    const [size, body] = [cursor.varint('original size'), inflateRawSync(cursor.take('deflate'))];
    expect(body).toHaveLength(size);
    return { body: body.toString('hex') };
  });
  return { kind, system, typeId, request, delivery, ...content };
}
