import { fromHex } from '../../common/bytes.js';
import { messageOf } from '../../common/net-error.js';
import { PayloadParser } from '../../trace/payload-parser.js';
import type { PacketRecord, TraceRecord } from '../../trace/records.js';
import type { AckField } from '../../wire/ack-field.js';
import { TAG_BYTES } from '../../wire/constants.js';
import { decodeHello, decodeParameters, type Failure, readStatus } from '../../wire/control.js';
import { type Frame, FrameType } from '../../wire/frames.js';
import type { ProtoMethod } from '../gen/load-proto.js';
import { Messages, type MessageView } from './messages.js';
import { RecentMap } from './recent-map.js';

/** The short header and the tag, which a trace leaves out. */
const SEALING_BYTES = 7 + TAG_BYTES;
const MAX_ENDED = 256;

export type FrameView =
  | MessageView
  | { readonly frame: 'ping' | 'challenge' | 'proof' }
  | { readonly frame: 'credit'; readonly calls: number; readonly responses: number }
  | { readonly frame: 'level-credit'; readonly level: number; readonly total: number }
  | { readonly frame: 'blocked'; readonly passingLevel: number }
  | { readonly frame: 'rate'; readonly bytesPerSecond: number }
  | { readonly frame: 'clock'; readonly phaseMs: number }
  | { readonly frame: 'close' | 'refusal'; readonly status: Failure }
  | { readonly frame: 'hello' | 'parameters'; readonly value: object };

/** What a packet holds. */
export interface PacketView {
  /** Of the datagram, for a sealed packet. */
  readonly bytes: number | undefined;
  readonly acks?: AckField | undefined;
  readonly frames: readonly FrameView[];
  /** Why it could not be parsed. */
  readonly problem?: string;
}

/** Takes the records of a trace in order, and opens up their packets. */
export class Dissector {
  readonly #messages: Messages;
  readonly #open: Map<number, PayloadParser> = new Map();
  /** A few packets may follow the end of a connection. */
  readonly #ended: RecentMap<number, PayloadParser> = new RecentMap(MAX_ENDED);

  constructor(methods: readonly ProtoMethod[]) {
    this.#messages = new Messages(methods);
  }

  /** Gives a view of each packet, and `undefined` for the other records. */
  get rename(): Messages['rename'] {
    return this.#messages.rename;
  }

  take(record: TraceRecord, payloads: boolean): PacketView | undefined {
    if (record.kind === 'open') this.#open.set(record.c, new PayloadParser());
    const parser = this.#open.get(record.c) ?? this.#ended.get(record.c) ?? new PayloadParser();
    if (record.kind === 'in' || record.kind === 'out') {
      const bytes = record.packet === 'Sealed' ? record.body.length / 2 + SEALING_BYTES : undefined;
      try {
        return { bytes, ...this.#parse(record, parser, payloads) };
      } catch (error) {
        return { bytes, frames: [], problem: messageOf(error) };
      }
    }
    if (record.kind === 'gap') {
      parser.restore('in', record.in);
      parser.restore('out', record.out);
    } else if (record.kind === 'event' && (record.event === 'close' || record.event === 'failed')) {
      this.#open.delete(record.c);
      this.#ended.set(record.c, parser);
    } else if ('type' in record && typeof record.type?.name === 'string') this.#messages.learn(record.type);
    return undefined;
  }

  #parse(record: PacketRecord & { c: number }, parser: PayloadParser, payloads: boolean): Omit<PacketView, 'bytes'> {
    const { c, kind, packet, number = 0 } = record;
    const body = fromHex(record.body);
    if (packet === 'Connect') return { frames: body.length > 0 ? [{ frame: 'hello', value: decodeHello(body) }] : [] };
    if (packet === 'Refuse') return { frames: [{ frame: 'refusal', status: readStatus(body) }] };
    if (packet === 'Accept' || packet === 'Finish') {
      const parameters = decodeParameters(body);
      parser.start(kind, parameters);
      const { connectionId: _id, resetKey: _key, ...value } = parameters;
      return { frames: [{ frame: 'parameters', value }] };
    }
    if (packet !== 'Sealed') return { frames: [] };
    const { acks, frames } = parser.parse(kind, number, body);
    const view = (frame: Frame): FrameView =>
      frame.type === FrameType.Message ? this.#messages.view(c, kind, frame, payloads) : controlView(frame);
    return { acks, frames: frames.map(view) };
  }
}

function controlView(frame: Exclude<Frame, { type: typeof FrameType.Message }>): FrameView {
  switch (frame.type) {
    case FrameType.Ping:
      return { frame: 'ping' };
    case FrameType.Credit:
      return { frame: 'credit', calls: frame.calls, responses: frame.responses };
    case FrameType.LevelCredit:
      return { frame: 'level-credit', level: frame.level, total: frame.total };
    case FrameType.Blocked:
      return { frame: 'blocked', passingLevel: frame.passingLevel };
    case FrameType.Rate:
      return { frame: 'rate', bytesPerSecond: frame.bytesPerSecond };
    case FrameType.Clock:
      return { frame: 'clock', phaseMs: frame.phaseMs };
    case FrameType.Close:
      return { frame: 'close', status: readStatus(frame.status) };
    default:
      return { frame: frame.type === FrameType.Challenge ? 'challenge' : 'proof' };
  }
}
