import { type Codec, type CodecSource, type InputOf, type OutputOf, toCodec } from '../codec/codecs.js';
import { checkKeys, checkOneOf } from '../common/checks.js';
import { type Definition, type DefinitionOptions, readOptions, seal, type WireType } from './definitions.js';

export const STREAMINGS = ['server', 'client', 'both'] as const;

/** Who sends many items. As in gRPC, the `client` is the caller and the `server` the handler, whichever side dialled. */
export type Streaming = (typeof STREAMINGS)[number];

/** A call with many requests, many responses or both. It is always `Critical` and ordered. */
export interface StreamType<
  Mode extends Streaming,
  RequestIn,
  ResponseIn,
  RequestOut = RequestIn,
  ResponseOut = ResponseIn,
> extends Definition {
  readonly kind: 'stream';
  readonly streaming: Mode;
  readonly request: Codec<RequestIn, RequestOut>;
  readonly response: Codec<ResponseIn, ResponseOut>;
}

export type AnyStream = StreamType<Streaming, never, never, unknown, unknown>;

/** Any message, request or stream type. */
export type AnyType = WireType | AnyStream;

/** The items that one side sends. They are pulled only as the other side has room. */
export type Items<Item> = AsyncIterable<Item> | Iterable<Item>;

/** What the caller of a stream passes. */
export type StreamInput<Mode, Request> = Mode extends 'server' ? Request : Items<Request>;

/** What the caller of a stream gets. */
export type StreamOutput<Mode, Response> = Mode extends 'client' ? Promise<Response> : AsyncIterableIterator<Response>;

/** Defines a stream, for `stream` and `handle`. */
export function defineStream<Mode extends Streaming, Request extends CodecSource, Response extends CodecSource>(
  options: Omit<DefinitionOptions, 'guarantee' | 'ordered'> & {
    readonly streaming: Mode;
    readonly request: Request;
    readonly response: Response;
  },
): StreamType<Mode, InputOf<Request>, InputOf<Response>, OutputOf<Request>, OutputOf<Response>> {
  const known = ['name', 'id', 'channel', 'compress', 'streaming', 'request', 'response'];
  checkKeys('options of defineStream()', options, known);
  return seal({
    kind: 'stream',
    ...readOptions(options),
    streaming: checkOneOf(`streaming of ${options.name}`, options.streaming, STREAMINGS) as Mode,
    request: toCodec(`the request of ${options.name}`, options.request),
    response: toCodec(`the response of ${options.name}`, options.response),
  });
}

/** The id of the messages that carry a stream's items: its own, with the top bit flipped. */
export function framesIdOf(id: number): number {
  return (id ^ 0x8000_0000) >>> 0;
}
