import { type Codec, type CodecSource, type InputOf, type OutputOf, toCodec } from '../codec/codecs.js';
import { checkInteger, checkKeys, checkOneOf, checkType, invalid } from '../common/checks.js';
import { GUARANTEES, Guarantee, MAX_CHANNEL } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';

/** The options that messages and requests share. */
export interface DefinitionOptions {
  /** Names the type in errors and traces. It is not sent. */
  readonly name: string;
  /**
   * Stands for the type on the wire, from 0 to 2^32 − 1. Both sides must agree. Default: a hash of `name`.
   *
   * The hash is the 32-bit FNV-1a of the name in UTF-8.
   */
  readonly id?: number | undefined;
  /**
   * How often it is sent: `None` once, `ResendOnce` at most twice, `Critical` until it arrives. Default: `Critical`.
   */
  readonly guarantee?: Guarantee | undefined;
  /** From 0 to 255. Each channel has its own order. Default: 0. */
  readonly channel?: number | undefined;
  /**
   * Whether it keeps its place among the ordered messages of its channel. Default: `true` for `Critical`, else `false`.
   */
  readonly ordered?: boolean | undefined;
  /**
   * Compresses the body, and a request's response. Set it on both sides. Default: `false`.
   *
   * It applies if the peers share a compressor and the result is smaller. A receiver without it cannot decode a
   * compressed message or request.
   */
  readonly compress?: boolean | undefined;
}

/** What messages and requests share: their options, with the defaults filled in. */
export interface Definition {
  readonly name: string;
  readonly id: number;
  readonly guarantee: Guarantee;
  readonly channel: number;
  readonly ordered: boolean;
  readonly compress: boolean;
}

/** A one-way message, which is sent as `In` and received as `Out`. */
export interface MessageType<In, Out = In> extends Definition {
  readonly kind: 'message';
  readonly body: Codec<In, Out>;
  /** @internal It carries the items and credit of streams, and so waits for no handler. */
  readonly feedsStream?: boolean;
}

/** A call. Its request and its response are each sent as their `In` type and received as their `Out` type. */
export interface RequestType<RequestIn, ResponseIn, RequestOut = RequestIn, ResponseOut = ResponseIn>
  extends Definition {
  readonly kind: 'request';
  readonly request: Codec<RequestIn, RequestOut>;
  readonly response: Codec<ResponseIn, ResponseOut>;
}

/** Any message or request type: all that the transport and traces know. */
export type WireType = MessageType<never, unknown> | RequestType<never, never, unknown, unknown>;

const SHARED_KEYS = ['name', 'id', 'guarantee', 'channel', 'ordered', 'compress'];

/** Registered, so that two copies of the package accept each other's types. Not enumerable, so a spread loses it. */
const CHECKED = Symbol.for('leviathan-net.definition');

/**
 * Defines a one-way message, for `send`, `broadcast` and `handle`. The result is frozen, and has the options as
 * properties.
 */
export function defineMessage<Body extends CodecSource>(
  options: DefinitionOptions & { readonly body: Body },
): MessageType<InputOf<Body>, OutputOf<Body>> {
  checkKeys('options of defineMessage()', options, [...SHARED_KEYS, 'body']);
  return seal({ kind: 'message', ...readOptions(options), body: toCodec(options.name, options.body) });
}

/** Defines a call, for `request` and `handle`. The response has the request's guarantee and channel. */
export function defineRequest<Request extends CodecSource, Response extends CodecSource>(
  options: DefinitionOptions & { readonly request: Request; readonly response: Response },
): RequestType<InputOf<Request>, InputOf<Response>, OutputOf<Request>, OutputOf<Response>> {
  checkKeys('options of defineRequest()', options, [...SHARED_KEYS, 'request', 'response']);
  return seal({
    kind: 'request',
    ...readOptions(options),
    request: toCodec(`the request of ${options.name}`, options.request),
    response: toCodec(`the response of ${options.name}`, options.response),
  });
}

const METHODS = { message: 'send()', request: 'request()', stream: 'stream()' } as const;

/** Throws `invalid-argument` unless `type` came from one of the `define` functions, and is of `kind` if given. */
export function checkDefinition(type: unknown, kind?: keyof typeof METHODS, what = 'type'): void {
  const given = type as { name: string; kind: keyof typeof METHODS; [CHECKED]?: true } | null | undefined;
  if (given?.[CHECKED] !== true) {
    throw invalid(what, 'the result of defineMessage(), defineRequest() or defineStream()', type);
  }
  if (kind === undefined || given.kind === kind) return;
  const problem = `it is a ${given.kind}, not a ${kind}`;
  throw new NetError('invalid-argument', `use ${METHODS[given.kind]} for ${given.name}: ${problem}`);
}

/** Checks the options, and fills in their defaults. */
export function readOptions(options: DefinitionOptions): Definition {
  const { name, guarantee = Guarantee.Critical, channel = 0, compress = false } = options;
  if (typeof name !== 'string' || name === '') throw invalid('name', 'a string that is not empty', name);
  const { id = fnv1a(name), ordered = guarantee === Guarantee.Critical } = options;
  checkInteger(`id of ${name}`, id, 0, 2 ** 32 - 1);
  checkOneOf(`guarantee of ${name}`, guarantee, GUARANTEES);
  checkInteger(`channel of ${name}`, channel, 0, MAX_CHANNEL);
  checkType(`ordered of ${name}`, ordered, 'boolean');
  checkType(`compress of ${name}`, compress, 'boolean');
  return { name, id, guarantee, channel, ordered, compress };
}

/** Marks a definition as checked. */
export function seal<const T extends object>(definition: T): T {
  return Object.freeze(Object.defineProperty(definition, CHECKED, { value: true }));
}

export function fnv1a(name: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(name)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}
