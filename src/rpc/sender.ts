import type { Codec } from '../codec/codecs.js';
import { decodeWithin } from '../codec/decoded-size.js';
import { cancelledBy, onAbort } from '../common/abort.js';
import { guard } from '../common/emitter.js';
import type { Guarantee } from '../common/guarantee.js';
import type { NetError } from '../common/net-error.js';
import { OutgoingMessage, type Watcher } from '../messages/outgoing-message.js';
import type { MessageTransport } from '../transport/message-transport.js';
import { Kind, Level, modeOf, SystemType } from '../wire/route.js';
import { type Envelope, packed, tooLarge } from './envelope.js';
import type { IncomingCalls } from './incoming-calls.js';
import type { Call, Caller, PendingRequests } from './pending-requests.js';
import type { RpcHost } from './rpc-host.js';
import type { DeliveryOptions, RequestOptions } from './send-options.js';

/** Turns the application's sends and calls into messages. The connection must be open. */
export class Sender {
  readonly #host: RpcHost;
  readonly #transport: MessageTransport;
  readonly #pending: PendingRequests;
  readonly #calls: Pick<IncomingCalls, 'levelFor'>;

  constructor(
    host: RpcHost,
    transport: MessageTransport,
    pending: PendingRequests,
    calls: Pick<IncomingCalls, 'levelFor'>,
  ) {
    this.#host = host;
    this.#transport = transport;
    this.#pending = pending;
    this.#calls = calls;
  }

  /** Queues a one-way message, or throws. With `onSettled` it is tracked. */
  send(envelope: Envelope, options?: DeliveryOptions, onSettled?: (confirmed: boolean) => void): void {
    const host = this.#host;
    const { type, bytes: body, delivery } = envelope;
    const now = host.network.now();
    const level = type.kind === 'message' && type.feedsStream ? Level.Stream : Level.Plain;
    const message = this.#messageFor(envelope, Kind.Message, level, now);
    if (delivery.expiresInMs !== undefined) message.expiresAt = now + delivery.expiresInMs;
    if (delivery.key !== undefined)
      message.key = `${type.id} ${delivery.channel} ${typeof delivery.key} ${delivery.key}`;
    const id = onSettled && host.trace?.nextId();
    if (onSettled !== undefined || options?.onProgress !== undefined) {
      message.watcher = trackerOf(host, id, options, onSettled);
    }
    host.trace?.action(now, { action: onSettled ? 'sendTracked' : 'send', id, type, body, delivery });
    this.#transport.offer(message);
    host.wake();
  }

  /** The level of a call that is made now with this signal. */
  levelFor(signal: AbortSignal | undefined): number {
    return this.#calls.levelFor(signal, this.#transport.hasLevels);
  }

  /** Queues a request, or throws. */
  request<Response>(
    request: Request<Response>,
    envelope: Envelope,
    options: RequestOptions | undefined,
    level: number,
  ): void {
    const host = this.#host;
    const { type, bytes: body, delivery } = envelope;
    const signal = options?.signal;
    if (signal?.aborted) throw cancelledBy(signal, type.name);
    const now = host.network.now();
    const message = this.#messageFor(envelope, Kind.Request, level, now);
    const timeoutMs = options?.timeoutMs ?? host.settings.requestTimeoutMs;
    if (options?.onProgress) request.onProgress = progressOf(host, options.onProgress);
    if (host.trace) {
      request.id = host.trace.nextId();
      const nesting = { callback: level > Level.Plain, level: level > Level.Nested ? level : undefined };
      host.trace.action(now, { action: 'request', id: request.id, type, body, delivery, timeoutMs, ...nesting });
    }
    host.beforeCall(message.size, now);
    const call = this.#pending.add(message, request, timeoutMs);
    host.wake();
    if (signal !== undefined) this.#listen(signal, request, call);
  }

  /** Queues a request of the protocol's own, or throws. */
  requestSystem(
    typeId: number,
    guarantee: Guarantee,
    bytes: Uint8Array,
    caller: Caller,
    timeoutMs: number,
    now: number,
  ): void {
    const route = this.#transport.routeOf(modeOf(Kind.Request, guarantee, false, true), 0, typeId);
    const message = new OutgoingMessage(route, { bytes, compressed: false }, now);
    message.alone = typeId === SystemType.Echo;
    this.#pending.add(message, caller, timeoutMs);
    this.#host.wake();
  }

  /** Throws `too-large` if the peer would not take it. */
  checkSize({ type, bytes }: Envelope): void {
    const { maxMessageBytes } = this.#transport.peer;
    if (bytes.length > maxMessageBytes) throw tooLarge(type.name, bytes, maxMessageBytes);
  }

  #messageFor(envelope: Envelope, kind: Kind, level: number, now: number): OutgoingMessage {
    const transport = this.#transport;
    const { type, delivery } = envelope;
    this.checkSize(envelope);
    const mode = modeOf(kind, delivery.guarantee, delivery.ordered, false, transport.hasLevels ? level : Level.Plain);
    const payload = type.compress ? packed(envelope, this.#host.compressor) : envelope;
    const message = new OutgoingMessage(transport.routeOf(mode, delivery.channel, type.id), payload, now);
    message.level = level;
    return message;
  }

  #listen<Response>(signal: AbortSignal, request: Request<Response>, call: Call): void {
    const host = this.#host;
    request.stopListening = onAbort(signal, () => {
      host.trace?.action(host.network.now(), { action: 'cancel', id: request.id });
      this.#pending.abandon(call, cancelledBy(signal, request.name));
      host.wake();
    });
  }
}

/** The caller's end of one of the application's calls. */
export class Request<Response> implements Caller {
  readonly name: string;
  /** For a trace. */
  id = 0;
  onProgress: Watcher['onProgress'] = undefined;
  stopListening: (() => void) | undefined = undefined;
  private readonly host: RpcHost;
  private readonly codec: Codec<never, Response>;
  private readonly onResponse: (response: Response) => void;
  private readonly onError: (error: unknown) => void;

  constructor(
    host: RpcHost,
    type: { readonly name: string; readonly response: Codec<never, Response> },
    onResponse: (response: Response) => void,
    onError: (error: unknown) => void,
  ) {
    this.name = type.name;
    this.host = host;
    this.codec = type.response;
    this.onResponse = onResponse;
    this.onError = onError;
  }

  resolve(body: Uint8Array, now: number): void {
    this.stopListening?.();
    this.host.trace?.event(now, { event: 'response', id: this.id, body });
    try {
      this.onResponse(decodeWithin(this.name, this.codec, body, this.host.settings.maxDecodedBytes));
    } catch (error) {
      this.host.counters.dropped.undecodable++;
      this.onError(error);
    }
  }

  reject(error: NetError): void {
    this.stopListening?.();
    this.host.trace?.event(this.host.network.now(), { event: 'response', id: this.id, code: error.code });
    this.onError(error);
  }
}

function trackerOf(
  host: RpcHost,
  id: number | undefined,
  options: DeliveryOptions | undefined,
  onSettled: ((confirmed: boolean) => void) | undefined,
): Watcher {
  return {
    onProgress: options?.onProgress && progressOf(host, options.onProgress),
    onSettled(confirmed) {
      if (id !== undefined) host.trace?.event(host.network.now(), { event: 'tracked', id, confirmed });
      onSettled?.(confirmed);
    },
  };
}

/** Reports once for each packet of acks, and outside packet handling, where user code must not run. */
function progressOf(host: RpcHost, listener: NonNullable<Watcher['onProgress']>): Watcher['onProgress'] {
  let latest: [number, number] | undefined;
  const report = (): void => {
    const [confirmedBytes, totalBytes] = latest as [number, number];
    latest = undefined;
    guard(
      () => listener(confirmedBytes, totalBytes),
      (error) => host.report(error),
    );
  };
  return (confirmedBytes, totalBytes) => {
    if (latest === undefined) void Promise.resolve().then(report);
    latest = [confirmedBytes, totalBytes];
  };
}
