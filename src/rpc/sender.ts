import type { Codec } from '../codec/codecs.js';
import { type Compressor, pack } from '../codec/compression.js';
import { cancelledBy, onAbort } from '../common/abort.js';
import { guard } from '../common/emitter.js';
import { NetError } from '../common/net-error.js';
import type { Session } from '../connection/session.js';
import { OutgoingMessage, type Payload, type Watcher } from '../messages/outgoing-message.js';
import { Kind, modeOf } from '../wire/route.js';
import { checkDefinition, type MessageType, type WireType } from './definitions.js';
import type { Call, Caller } from './pending-requests.js';
import { type DeliveryOptions, deliveryOf, type RequestOptions, type SendOptions } from './send-options.js';
import type { Delivery } from './trace-log.js';

/** An encoded value on its way to one connection or many. */
export interface Envelope extends Payload {
  readonly type: WireType;
  readonly delivery: Delivery;
  /** It is compressed at most once for each format. */
  packed: Map<Compressor, Payload> | undefined;
}

/** With `exclusive`, the bytes are fresh from a codec and the envelope is sent once. */
export function envelopeFor(type: WireType, bytes: Uint8Array, delivery: Delivery, exclusive = false): Envelope {
  return { bytes, compressed: false, exclusive, type, delivery, packed: undefined };
}

/** Checks a one-way message and its options, and encodes it. */
export function envelopeOf<Value>(
  type: MessageType<Value, unknown>,
  value: Value,
  options: SendOptions | undefined,
  known: readonly string[],
  exclusive = false,
): Envelope {
  checkDefinition(type, 'message');
  return envelopeFor(type, type.body.encode(value), deliveryOf(type, options, known), exclusive);
}

/** Throws `too-large` if the peer would not take it. */
function messageFor(session: Session, envelope: Envelope, kind: Kind, now: number): OutgoingMessage {
  const { type, delivery } = envelope;
  checkSize(session, type.name, envelope.bytes);
  const mode = modeOf(kind, delivery.guarantee, delivery.ordered);
  const route = session.transport.outbox.routes.get(mode, delivery.channel, type.id);
  return new OutgoingMessage(route, type.compress ? packed(envelope, session.compressor) : envelope, now);
}

function packed(envelope: Envelope, compressor: Compressor | undefined): Payload {
  if (compressor === undefined) return envelope;
  envelope.packed ??= new Map();
  const payload = envelope.packed.get(compressor) ?? pack(envelope.bytes, compressor);
  envelope.packed.set(compressor, payload);
  return payload;
}

export function checkSize({ peer }: Session, what: string, body: Uint8Array): void {
  if (body.length > peer.maxMessageBytes) throw tooLarge(what, body, peer.maxMessageBytes);
}

export function tooLarge(what: string, body: Uint8Array, maxBytes: number): NetError {
  const problem = `${what} is ${body.length} bytes, and its receiver takes ${maxBytes}`;
  return new NetError('too-large', `${problem}: split it, or raise maxMessageBytes there`);
}

/** Queues a one-way message on an open connection. With `onSettled` it is tracked. */
export function send(
  session: Session,
  envelope: Envelope,
  options: DeliveryOptions | undefined,
  onSettled?: (confirmed: boolean) => void,
): void {
  const { type, bytes: body, delivery } = envelope;
  const now = session.endpoint.network.now();
  const message = messageFor(session, envelope, Kind.Message, now);
  if (delivery.expiresInMs !== undefined) message.expiresAt = now + delivery.expiresInMs;
  if (delivery.key !== undefined) message.key = `${type.id} ${delivery.channel} ${typeof delivery.key} ${delivery.key}`;
  const id = onSettled && ++session.actionCount;
  if (id !== undefined || options?.onProgress !== undefined) {
    message.watcher = trackerOf(session, id, options, onSettled);
  }
  if (session.tap) session.act(now, { action: onSettled ? 'sendTracked' : 'send', id, type, body, delivery });
  session.transport.outbox.offer(message);
  session.wake();
}

function trackerOf(
  session: Session,
  id: number | undefined,
  options: DeliveryOptions | undefined,
  onSettled: ((confirmed: boolean) => void) | undefined,
): Watcher {
  return {
    onProgress: options?.onProgress && progressOf(session, options.onProgress),
    onSettled(confirmed) {
      if (id !== undefined) session.notice(session.endpoint.network.now(), { event: 'tracked', id, confirmed });
      onSettled?.(confirmed);
    },
  };
}

/** The caller's end of one of the application's calls. */
export class Request<Response> implements Caller {
  readonly name: string;
  onProgress: Watcher['onProgress'] = undefined;
  private readonly session: Session;
  private id = 0;
  private readonly codec: Codec<never, Response>;
  private readonly onResponse: (response: Response) => void;
  private readonly onError: (error: unknown) => void;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    session: Session,
    type: { readonly name: string; readonly response: Codec<never, Response> },
    onResponse: (response: Response) => void,
    onError: (error: unknown) => void,
  ) {
    this.name = type.name;
    this.session = session;
    this.codec = type.response;
    this.onResponse = onResponse;
    this.onError = onError;
  }

  /** Queues the request on an open connection, or throws. */
  send(envelope: Envelope, options: RequestOptions | undefined, callback: boolean): void {
    const { session } = this;
    const { network, settings } = session.endpoint;
    const signal = options?.signal;
    if (signal?.aborted) throw cancelledBy(signal, this.name);
    const now = network.now();
    const message = messageFor(session, envelope, Kind.Request, now);
    const timeoutMs = options?.timeoutMs ?? settings.requestTimeoutMs;
    this.id = ++session.actionCount;
    if (options?.onProgress) this.onProgress = progressOf(session, options.onProgress);
    message.callback = callback;
    if (session.tap) this.record(envelope, timeoutMs, callback, now);
    session.flusher.beforeQueueing(message.size, now);
    const call = session.pending.add(message, this, timeoutMs);
    session.wake();
    if (signal !== undefined) this.listen(signal, call);
  }

  resolve(body: Uint8Array, now: number): void {
    this.stopListening?.();
    this.session.tap?.(now, { kind: 'event', event: 'response', id: this.id, body });
    try {
      this.onResponse(this.codec.decode(body));
    } catch (error) {
      this.session.counters.dropped.undecodable++;
      this.onError(error);
    }
  }

  reject(error: NetError): void {
    const { session } = this;
    this.stopListening?.();
    session.tap?.(session.endpoint.network.now(), { kind: 'event', event: 'response', id: this.id, code: error.code });
    this.onError(error);
  }

  private record({ type, bytes: body, delivery }: Envelope, timeoutMs: number, callback: boolean, now: number): void {
    this.session.act(now, { action: 'request', id: this.id, type, body, delivery, timeoutMs, callback });
  }

  private listen(signal: AbortSignal, call: Call): void {
    const { session } = this;
    this.stopListening = onAbort(signal, () => {
      session.act(session.endpoint.network.now(), { action: 'cancel', id: this.id });
      session.pending.abandon(call, cancelledBy(signal, this.name));
      session.wake();
    });
  }
}

/** Reports once for each packet of acks, and outside packet handling, where user code must not run. */
function progressOf(session: Session, listener: NonNullable<Watcher['onProgress']>): Watcher['onProgress'] {
  let latest: [number, number] | undefined;
  const report = (): void => {
    const [confirmedBytes, totalBytes] = latest as [number, number];
    latest = undefined;
    guard(
      () => listener(confirmedBytes, totalBytes),
      (error) => session.report(error),
    );
  };
  return (confirmedBytes, totalBytes) => {
    if (latest === undefined) void Promise.resolve().then(report);
    latest = [confirmedBytes, totalBytes];
  };
}
