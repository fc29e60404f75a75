import { text } from '../../codec/codecs.js';
import { toHex } from '../../common/bytes.js';
import { messageOf } from '../../common/net-error.js';
import { deflate } from '../../node/deflate.js';
import { decodeFrame, Frame } from '../../rpc/streams/wire.js';
import { decodeCancel, type Failure, readStatus } from '../../wire/control.js';
import type { MessageFrame } from '../../wire/frames.js';
import { Reader } from '../../wire/reader.js';
import { Kind, SystemType } from '../../wire/route.js';
import type { ProtoMethod } from '../gen/load-proto.js';
import { toJson } from '../methods.js';

/** Larger bodies are listed, but not put together. */
export const MAX_BODY_BYTES: number = 16 * 2 ** 20;

/** What a whole body says: `value` by a `.proto`, or `status` for an error, or else `text` or `hex`. */
export interface Content {
  readonly value?: unknown;
  readonly status?: Failure;
  readonly text?: string;
  readonly hex?: string;
  /** Why it could not be decoded. */
  readonly problem?: string;
}

export function contentOf(frame: MessageFrame, sent: Uint8Array, method: ProtoMethod | undefined): Content {
  const { route } = frame;
  let body = sent;
  try {
    if (frame.compressed) body = inflate(sent);
    if (route.kind === Kind.Error) return { status: readStatus(body) };
    if (route.system) return route.typeId === SystemType.Cancel ? { value: { request: decodeCancel(body) } } : {};
    if (method === undefined) return raw(body);
    if (method.streaming) return { value: streamValue(method, route.kind, body) };
    return { value: toJson(route.answers ? method.response : method.request, body) };
  } catch (error) {
    return { hex: toHex(body), problem: messageOf(error) };
  }
}

/** A stream travels as a request that opens it, messages for its items, and a response that ends it. */
function streamValue({ streaming, request, response }: ProtoMethod, kind: Kind, body: Uint8Array): object {
  if (kind === Kind.Message) {
    const { streamId: stream, fromHandler, frame, payload } = decodeFrame(body);
    if (frame === Frame.Item) return { stream, item: toJson(fromHandler ? response : request, payload) };
    return frame === Frame.End ? { stream, end: true } : { stream, credit: new Reader(payload).varint() };
  }
  const reader = new Reader(body);
  const number = reader.varint();
  const rest = reader.view(reader.remaining);
  if (kind === Kind.Request) {
    return { stream: number, request: streaming === 'server' ? toJson(request, rest.subarray(1)) : undefined };
  }
  return { items: number, response: streaming === 'client' ? toJson(response, rest) : undefined };
}

function inflate(packed: Uint8Array): Uint8Array {
  const reader = new Reader(packed);
  const size = reader.varint();
  if (size > MAX_BODY_BYTES) throw new Error(`it inflates to ${size} bytes, too many to show`);
  try {
    return deflate.decompress(reader.view(reader.remaining), size);
  } catch {
    throw new Error('it is compressed, but not with deflate');
  }
}

function raw(body: Uint8Array): Content {
  if (body.length === 0) return {};
  try {
    const decoded = text.decode(body);
    if (!/\p{Cc}/u.test(decoded)) return { text: decoded };
  } catch {
    // Not UTF-8, so it is shown as hex.
  }
  return { hex: toHex(body) };
}
