import type { Codec } from '../codec/codecs.js';
import { pack, unpack } from '../codec/compression.js';
import { decodedSize, decodeWithin } from '../codec/decoded-size.js';
import { isThenable } from '../common/emitter.js';
import { Guarantee } from '../common/guarantee.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { MessageTransport } from '../transport/message-transport.js';
import type { Failure } from '../wire/control.js';
import { Kind } from '../wire/route.js';
import type { Answers } from './answers.js';
import type { ConcurrencyLimiter } from './concurrency-limiter.js';
import type { WireType } from './definitions.js';
import { tooLarge } from './envelope.js';
import type { Handlers } from './handlers.js';
import { type Abortable, Context, type IncomingCalls, isGivingUp } from './incoming-calls.js';
import type { MiddlewareRunner } from './middleware.js';
import type { Restriction } from './restriction.js';
import type { RpcHost } from './rpc-host.js';
import type { Streams } from './streams/streams.js';
import type { Opening } from './streams/wire.js';

export const HANDLER_FAILED = "the handler failed: the peer's error event has the cause";

const codecOf = (type: WireType): Codec<never, unknown> => (type.kind === 'request' ? type.request : type.body);

interface RunnerParts {
  readonly host: RpcHost;
  readonly transport: Pick<MessageTransport, 'peer' | 'account'>;
  readonly handlers: Handlers;
  readonly middleware: MiddlewareRunner;
  readonly restriction: Restriction;
  readonly calls: IncomingCalls;
  readonly limiter: ConcurrencyLimiter;
  readonly answers: Answers;
  readonly streams: Streams;
}

/** Runs the application's handlers, and answers for them. Nothing that they throw gets past it. */
export class HandlerRunner {
  startedCount = 0;
  readonly #host: RpcHost;
  readonly #transport: Pick<MessageTransport, 'peer' | 'account'>;
  readonly #handlers: Handlers;
  readonly #middleware: MiddlewareRunner;
  readonly #restriction: Restriction;
  readonly #calls: IncomingCalls;
  readonly #limiter: ConcurrencyLimiter;
  readonly #answers: Answers;
  readonly #streams: Streams;

  constructor(parts: RunnerParts) {
    this.#host = parts.host;
    this.#transport = parts.transport;
    this.#handlers = parts.handlers;
    this.#middleware = parts.middleware;
    this.#restriction = parts.restriction;
    this.#calls = parts.calls;
    this.#limiter = parts.limiter;
    this.#answers = parts.answers;
    this.#streams = parts.streams;
  }

  feedsStream({ route }: IncomingMessage): boolean {
    if (route.kind !== Kind.Message || !this.#restriction.allows(route.typeId)) return false;
    const type = this.#handlers.get(route.typeId)?.type;
    return type?.kind === 'message' && type.feedsStream === true;
  }

  cancel(number: number, now: number): void {
    if (this.#calls.get(number) === undefined) return;
    this.#host.trace?.event(now, { event: 'cancelled', number });
    this.#host.runUser(() => this.#calls.abort(number, new NetError('cancelled', 'the caller has given up')));
  }

  run(message: IncomingMessage, now: number): void {
    const host = this.#host;
    const { number, route } = message;
    const isCall = route.kind === Kind.Request;
    const call = isCall ? this.#calls.get(number) : this.#calls.lifetime;
    if (call === undefined) return;
    if (!this.#restriction.allows(route.typeId)) {
      const reason = `the connection is restricted, and type ${route.typeId} is not allowed on it`;
      host.closeFor({ cause: 'error', code: 'permission-denied', reason }, now);
      return;
    }
    const registration = this.#handlers.get(route.typeId);
    if (registration === undefined || (registration.type.kind === 'request') !== isCall) {
      host.counters.dropped.unhandled++;
      if (!isCall && route.guarantee === Guarantee.Critical) host.warnUnhandled(route.typeId);
      host.trace?.event(now, { event: 'unhandled', number, typeId: route.typeId });
      this.#refuse(
        message,
        { code: 'unimplemented', message: `the peer has no handler for request type ${route.typeId}` },
        now,
      );
      return;
    }
    const { type, handler, stream } = registration;
    // Inflating is dear, so a peer can ask for it only where the application has.
    const unwanted = message.compressed && !type.compress;
    const body = unwanted ? message.data : unpack(message, host.compressor, host.settings.maxMessageBytes);
    let value: unknown;
    try {
      if (unwanted) throw new Error(`${type.name} came compressed: define it with compress on both sides`);
      value = decodeWithin(type.name, codecOf(type), body, host.settings.maxDecodedBytes, this);
    } catch (thrown) {
      const error = thrown instanceof NetError ? thrown : new NetError('invalid-argument', messageOf(thrown));
      host.counters.dropped.undecodable++;
      host.trace?.event(now, { event: 'undecodable', number, type, error });
      if (isCall) this.#refuse(message, error, now);
      else host.report(error);
      if (!isCall && error.code === 'queue-full' && route.guarantee === Guarantee.Critical) {
        host.closeFor({ cause: 'error', code: error.code, reason: error.message }, now);
      }
      return;
    }

    host.trace?.event(now, { event: 'handle', number, type, body });
    this.startedCount++;
    if (host.trace) host.trace.userDepth++;
    this.#calls.current = call;
    try {
      let result: unknown;
      if (handler === undefined) this.#streams.receive(body);
      else if (stream !== undefined) result = this.#streams.serve(stream, handler, value as Opening, message, call);
      else {
        const context = new Context(host.connection, type, route.guarantee, call);
        result = this.#middleware.run(handler, value, context, message, call);
      }
      if (isThenable(result)) this.#await(message, type, call, result, body, now);
      else this.#return(message, type, call, result, now);
    } catch (error) {
      this.#throw(message, call, error, now);
    }
    this.#calls.current = undefined;
    if (host.trace) host.trace.userDepth--;
  }

  admitDecoded(size: number): void {
    if (this.#transport.account.admitsDecoded(size)) return;
    throw new NetError('queue-full', "the receiver's handlers hold too many large messages: try again later");
  }

  #await(
    message: IncomingMessage,
    type: WireType,
    call: Abortable,
    result: PromiseLike<unknown>,
    body: Uint8Array,
    now: number,
  ): void {
    const host = this.#host;
    const { account } = this.#transport;
    const decodedBytes = decodedSize(codecOf(type), body, host.settings.maxDecodedBytes);
    const size = body.length + decodedBytes;
    const finish = (): number => {
      this.#limiter.leave(message, slot, size);
      account.countDecoded(decodedBytes, -1);
      host.wake();
      return host.network.now();
    };
    host.trace?.action(now, { action: 'suspend', number: message.number, decodedBytes: decodedBytes || undefined });
    const slot = this.#limiter.enter(message, size);
    account.countDecoded(decodedBytes, 1);
    Promise.resolve(result).then(
      (value) => this.#return(message, type, call, value, finish()),
      (error: unknown) => this.#throw(message, call, error, finish()),
    );
  }

  #return(message: IncomingMessage, type: WireType, call: Abortable, value: unknown, now: number): void {
    const host = this.#host;
    const { number } = message;
    if (type.kind === 'message' || call.reason !== undefined) {
      host.trace?.action(now, { action: 'return', number });
      return;
    }
    try {
      const body = type.response.encode(value as never);
      if (body.length > this.#transport.peer.maxMessageBytes) {
        this.#throw(
          message,
          call,
          tooLarge(`the response of ${type.name}`, body, this.#transport.peer.maxMessageBytes),
          now,
        );
        return;
      }
      const compressor = type.compress ? host.compressor : undefined;
      const payload = compressor ? pack(body, compressor) : { bytes: body, compressed: false, exclusive: true };
      host.trace?.action(now, { action: 'return', number, body });
      this.#calls.remove(number);
      host.beforeCall(payload.bytes.length, now);
      this.#answers.respond(message, payload, now);
    } catch (error) {
      // The fault is the handler's, whatever code the codec gave it.
      this.#throw(message, call, new Error(messageOf(error), { cause: error }), now);
    }
  }

  #throw(message: IncomingMessage, call: Abortable, thrown: unknown, now: number): void {
    const host = this.#host;
    const meant = thrown instanceof NetError;
    const error = meant ? thrown : new NetError('internal', HANDLER_FAILED);
    host.trace?.action(now, { action: 'return', number: message.number, error });
    if (call.reason === undefined) this.#refuse(message, error, now);
    const gaveUp = call.reason !== undefined && isGivingUp(thrown);
    if (!gaveUp && !(meant && message.route.kind === Kind.Request)) host.report(thrown);
  }

  #refuse(message: IncomingMessage, error: Failure, now: number): void {
    if (message.route.kind !== Kind.Request) return;
    this.#calls.remove(message.number);
    this.#answers.fail(message, error, now);
  }
}
