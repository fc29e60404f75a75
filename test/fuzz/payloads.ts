import { deflateRawSync } from 'node:zlib';
import { GUARANTEES, Guarantee } from '../../src/common/guarantee.js';
import { encodeCancel, encodeCredentials, encodeStatus } from '../../src/wire/control.js';
import { FrameType } from '../../src/wire/frames.js';
import { Kind, SystemType } from '../../src/wire/route.js';
import { Writer } from '../../src/wire/writer.js';
import { closeFrame, messageFrame, wire } from '../support/raw-peer.js';

export const STATUS = encodeStatus({ code: 'oops', message: 'a reason', details: { a: [1] } });

/** An ack field with a plausible shape, around the packet `newest`. */
export function ackField(dice, newest) {
  const bits = dice.chance(0.5) ? [] : [...dice.bytes(dice.size(3)), 1];
  const run = dice.chance(0.95) ? 1 + dice.size(8) : dice.edge();
  const first = newest - run - 8 * bits.length - dice.size(8) + (dice.chance(0.95) ? 1 : dice.edge());
  return wire(bits.length + 1, new Writer(3).uint(first, 3).written, run, dice.chance(0.7) ? 0 : dice.edge(), bits);
}

/**
 * A frame that mostly parses, so that its fields reach the code behind the parser. `own` is the next unused
 * message number, and `theirs` one that the other side may have used.
 */
export function frame(dice, own, theirs) {
  const rarely = (usual) => (dice.chance(0.02) ? dice.edge() : usual);
  const spoilt = (valid) => (dice.chance(0.15) ? dice.spoil(valid) : valid);
  if (dice.chance(0.2)) {
    return dice.pick([
      () => wire(FrameType.Ping),
      () => new Uint8Array(dice.size(20)),
      () => wire(FrameType.Credit, dice.edge(), dice.edge()),
      () => wire(dice.pick([FrameType.Rate, FrameType.Clock]), dice.edge()),
      () => wire(dice.pick([FrameType.Challenge, FrameType.Proof]), dice.bytes(8)),
      () => (dice.chance(0.2) ? closeFrame(spoilt(STATUS)) : wire(FrameType.Ping)),
    ])();
  }
  const kind = dice.pick([Kind.Message, Kind.Message, Kind.Request, Kind.Request, Kind.Response, Kind.Error]);
  const guarantee = dice.pick(GUARANTEES);
  const system = dice.chance(0.15);
  const ordered = !system && dice.chance(0.4);
  const number = rarely(own - dice.size(4));
  const fields = { number, kind, guarantee, system, ordered, channel: system ? 0 : dice.pick([0, 0, 1, 32, 255]) };
  fields.typeId = rarely(system ? dice.pick([1, 2, 2, 3, 3, 3, 4]) : 1 + dice.below(4));
  fields.alias = dice.chance(0.1) ? rarely(dice.below(1024)) : 0;
  if (ordered && guarantee === Guarantee.Critical) fields.previous = dice.pick([0, Math.max(number - 2, 0), undefined]);
  if (kind >= Kind.Response) fields.request = rarely(theirs + dice.below(4));

  let body = dice.bytes(dice.size(200));
  if (kind === Kind.Error) body = spoilt(STATUS);
  else if (system && fields.typeId === SystemType.Cancel) body = spoilt(encodeCancel(Math.max(own - dice.size(8), 1)));
  else if (system) body = spoilt(encodeCredentials('raw'));
  else if (dice.chance(0.1)) {
    fields.compressed = true;
    body = spoilt(wire(rarely(body.length), deflateRawSync(body)));
  }
  if (body.length > 0 && dice.chance(0.2)) {
    Object.assign(fields, { size: rarely(2 * body.length), offset: rarely(dice.pick([0, body.length])) });
  }
  return messageFrame({ ...fields, body });
}
