import { readBody } from './bodies.js';
import { expand, must } from './cursor.js';

export const KINDS = ['message', 'request', 'response', 'error'];
export const GUARANTEES = ['None', 'ResendOnce', 'Critical'];

export function typeIdOf(name) {
  return Buffer.from(name).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0x811c9dc5);
}

export function readAcks(cursor, lastSent) {
  const size = cursor.varint('ack size');
  if (size === 0) return { packets: [], delayMs: 0 };
  const first = expand(cursor.uint('ack first', 24), 24, lastSent);
  const run = cursor.varint('ack run');
  must(run >= 1 && run <= 4096, 'the run is out of range');
  const delayMs = cursor.varint('ack delay') / 4;
  const bitfield = cursor.take('ack bitfield', size - 1);
  must(bitfield.at(-1) !== 0, 'the bitfield ends in zero');
  const packets = Array.from({ length: run }, (_, index) => first + index);
  for (let bit = 0; bit < bitfield.length * 8; bit++) {
    if ((bitfield[bit >> 3] >> (bit % 8)) & 1) packets.push(first + run + bit);
  }
  must(packets.at(-1) - first < 4096 && packets.at(-1) <= lastSent, 'the largest ack is out of range');
  return { packets, delayMs };
}

function inRange(number) {
  must(number >= 1 && number <= 2 ** 53 - 2, 'a number is missing or out of range');
  return number;
}

function readRoute(cursor, aliases) {
  const head = cursor.varint('route alias');
  const alias = Math.floor(head / 2);
  must(alias <= 1023, 'the alias is above 1023');
  if (head % 2 === 0) return aliases.get(alias);
  const mode = cursor.uint('mode', 8);
  const route = { mode, channel: cursor.uint('channel', 8), typeId: cursor.varint('type id') };
  must((mode & 0xc0) === 0 && (mode & 0x0c) !== 0x0c, 'the mode is invalid');
  must(route.typeId < 2 ** 32, 'the type id is too large');
  must(!(mode & 0x20) || (!(mode & 0x10) && route.channel === 0), 'a system route is ordered or off channel 0');
  must(JSON.stringify(aliases.get(alias) ?? route) === JSON.stringify(route), 'an alias gets a second meaning');
  if (alias > 0) aliases.set(alias, route);
  return route;
}

function readMessage(cursor, flags, implied, { highest, aliases }) {
  must(!(flags & 0x40), 'a reserved flag');
  let number = implied.number;
  if (flags & 0x01) {
    number = number === undefined ? expand(cursor.uint('number', 24), 24, highest) : number + cursor.svarint('number');
  }
  implied.number = inRange(number) + 1;
  if (flags & 0x02) implied.route = readRoute(cursor, aliases);
  must(implied.route, 'there is no route');
  const frame = { type: 'Message', number, route: implied.route };
  if ((frame.route.mode & 0x1c) === 0x18) {
    const back = flags & 0x04 ? cursor.varint('link') : 1;
    if (back > 0) frame.previous = inRange(number - back);
  } else must(!(flags & 0x04), 'a link on a route that has none');
  if (frame.route.mode & 0x02) {
    let request = implied.request;
    if (flags & 0x08) request = request === undefined ? cursor.varint('request') : request + cursor.svarint('request');
    frame.request = inRange(request);
    implied.request = request + 1;
  } else must(!(flags & 0x08), 'a request field on what is no answer');
  if (flags & 0x10) Object.assign(frame, { size: cursor.varint('size'), offset: cursor.varint('offset') });
  const data = cursor.block('data').take('data');
  if (flags & 0x10) {
    must(data.length > 0 && data.length < frame.size && frame.offset + data.length <= frame.size, 'a bad fragment');
  }
  if (flags & 0x20) frame.compressed = true;
  return { ...frame, data: data.toString('hex') };
}

const controlFrames = {
  1: () => ({ type: 'Ping' }),
  3: (cursor) => ({ type: 'Credit', calls: cursor.varint('calls'), responses: cursor.varint('responses') }),
  4: (cursor) => ({ type: 'Close', status: readBody(cursor.block('status'), 'Status') }),
  5: (cursor) => ({ type: 'Challenge', token: cursor.take('token', 8).toString('hex') }),
  6: (cursor) => ({ type: 'Proof', token: cursor.take('token', 8).toString('hex') }),
  7: (cursor) => ({ type: 'Rate', bytesPerSecond: cursor.varint('rate') }),
  8: (cursor) => ({ type: 'Clock', phaseMs: cursor.varint('phase') }),
};

/** `reader` is `{ highest, aliases }`, as they stood before this packet, and the `capabilities` of both sides. */
export function readFrames(cursor, reader) {
  const frames = [];
  const implied = {};
  while (cursor.left > 0) {
    const type = cursor.uint('frame type', 8);
    if (type >= 0x80) frames.push(readMessage(cursor, type, implied, reader));
    else if (type === 0x02) implied.number = inRange(cursor.varint('whole number'));
    else if (type !== 0x00) {
      must(controlFrames[type], 'a reserved frame type');
      must(type !== 0x08 || reader.capabilities.includes('clock'), 'a Clock without the capability');
      frames.push(controlFrames[type](cursor));
    }
  }
  return frames;
}

export function readPayload(cursor, lastSent, reader) {
  return { acks: readAcks(cursor, lastSent).packets, frames: readFrames(cursor, reader) };
}
