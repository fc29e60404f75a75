// A stream is a call that stays open, and one-way messages beside it. docs/protocol.md specifies the bytes.
import { decodedSize, MEASURE, type Measure, type MeasuredCodec } from '../../codec/decoded-size.js';
import { concatBytes, NO_BYTES } from '../../common/bytes.js';
import { ProtocolError, Reader } from '../../wire/reader.js';
import { Writer } from '../../wire/writer.js';
import { type MessageType, type RequestType, seal } from '../definitions.js';
import { type AnyStream, framesIdOf, STREAMINGS } from '../stream-types.js';

/** How much a reader lets its writer send ahead. */
export const STREAM_WINDOW_BYTES = 256 * 1024;
/** Added to the size of each item, so that credit bounds their number too. */
export const ITEM_OVERHEAD_BYTES = 256;
/** Ends the name of the messages beside a stream. */
export const FRAMES_SUFFIX = '#items';

/** `End` from the caller means that its input is over, and from the handler that it reads no more of it. */
export const Frame = { Item: 0, Credit: 1, End: 2 } as const;
export type Frame = (typeof Frame)[keyof typeof Frame];

export interface StreamFrame {
  readonly streamId: number;
  readonly fromHandler: boolean;
  readonly frame: Frame;
  readonly payload: Uint8Array;
}

/** The request of the call. `value` is there if the caller does not stream. */
export interface Opening {
  readonly streamId: number;
  readonly value: unknown;
  /** Of the body, inflated, and of its value. */
  readonly bytes: number;
}

/** The response of the call. `value` is there if the handler does not stream. */
export interface Summary {
  readonly items: number;
  readonly value: unknown;
}

/** The two ordinary types that carry a stream. */
export interface StreamWire {
  readonly call: RequestType<Uint8Array, Summary, Opening, Summary>;
  readonly frames: MessageType<Uint8Array>;
}

const same = (bytes: Uint8Array): Uint8Array => bytes;
const wires: WeakMap<AnyStream, StreamWire> = new WeakMap();

export function wireOf(type: AnyStream): StreamWire {
  const wire = wires.get(type) ?? makeWire(type);
  wires.set(type, wire);
  return wire;
}

export function encodeNumber(value: number): Uint8Array {
  return new Writer(8).varint(value).written;
}

export function encodeOpening({ streaming }: AnyStream, streamId: number, request: Uint8Array): Uint8Array {
  return concatBytes(new Writer(9).varint(streamId).u8(STREAMINGS.indexOf(streaming)).written, request);
}

export function encodeFrame({ streamId, fromHandler, frame, payload }: StreamFrame): Uint8Array {
  return concatBytes(new Writer(9).varint(streamId).u8(2 * frame + Number(fromHandler)).written, payload);
}

/** Throws a `ProtocolError`. */
export function decodeFrame(body: Uint8Array): StreamFrame {
  const reader = new Reader(body);
  const streamId = reader.varint();
  const tag = reader.u8();
  if (tag >> 1 > Frame.End) throw new ProtocolError('a stream message has an unknown tag');
  return { streamId, fromHandler: (tag & 1) === 1, frame: (tag >> 1) as Frame, payload: reader.view(reader.remaining) };
}

/** Measures the value that follows a varint and `headBytes` more. */
function measureBehind(headBytes: number, codec: MeasuredCodec<never, unknown>): Measure {
  return (body, limit) =>
    codec[MEASURE]?.(body.subarray(body.findIndex((byte) => byte < 0x80) + 1 + headBytes), limit) ?? 0;
}

function makeWire(type: AnyStream): StreamWire {
  const { kind: _kind, streaming, request, response, ...shared } = type;
  const open = (body: Uint8Array): Opening => {
    const reader = new Reader(body);
    const streamId = reader.varint();
    if (STREAMINGS[reader.u8()] !== streaming) throw new Error(`${type.name} is a stream with streaming: ${streaming}`);
    return {
      streamId,
      bytes: body.length + decodedSize(opening, body, Number.POSITIVE_INFINITY),
      value: streaming === 'server' ? request.decode(reader.view(reader.remaining)) : undefined,
    };
  };
  const opening: MeasuredCodec<Uint8Array, Opening> = {
    encode: same,
    decode: open,
    [MEASURE]: streaming === 'server' ? measureBehind(1, request) : undefined,
  };
  const summary = {
    [MEASURE]: streaming === 'client' ? measureBehind(0, response) : undefined,
    encode: ({ items, value }: Summary): Uint8Array =>
      concatBytes(encodeNumber(items), streaming === 'client' ? response.encode(value as never) : NO_BYTES),
    decode(body: Uint8Array): Summary {
      const reader = new Reader(body);
      const items = reader.varint();
      return { items, value: streaming === 'client' ? response.decode(reader.view(reader.remaining)) : undefined };
    },
  };
  const frames = { ...shared, name: type.name + FRAMES_SUFFIX, id: framesIdOf(type.id) };
  return {
    call: seal({ kind: 'request', ...shared, request: opening, response: summary }),
    frames: seal({ kind: 'message', ...frames, feedsStream: true, body: { encode: same, decode: same } }),
  };
}
