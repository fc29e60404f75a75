import { pack } from '../codec/compression.js';
import { isThenable } from '../common/emitter.js';
import { Guarantee } from '../common/guarantee.js';
import { messageOf, NetError } from '../common/net-error.js';
import type { Session } from '../connection/session.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { Failure } from '../wire/control.js';
import { Kind } from '../wire/route.js';
import { HandlerRoom } from './concurrency-limiter.js';
import type { WireType } from './definitions.js';
import { type Abortable, Context, IncomingCalls, isGivingUp } from './incoming-calls.js';
import { tooLarge } from './sender.js';
import type { AnyType } from './stream-types.js';
import { type Opening, wireOf } from './streams/wire.js';

export const HANDLER_FAILED = "the handler failed: the peer's error event has the cause";

/** Runs the application's handlers, and answers for them. Nothing that they throw gets past it. */
export class HandlerRunner {
  readonly calls: IncomingCalls = new IncomingCalls();
  /** What the application gave to `restrict`. */
  restriction: readonly AnyType[] | undefined = undefined;
  /** The ids of the only types that the peer may send. */
  #allowed: ReadonlySet<number> | undefined;
  startedCount = 0;
  /** The handler of a call is on the stack. */
  inCall = false;
  readonly room: HandlerRoom;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.room = new HandlerRoom(session);
  }

  feedsStream({ route }: IncomingMessage): boolean {
    if (route.kind !== Kind.Message || this.#allowed?.has(route.typeId) === false) return false;
    return this.#session.handlers.get(route.typeId)?.feedsStream === true;
  }

  /** Whether a request is made on behalf of one of the peer's calls: from its handler, or with its signal. */
  isCallback(signal: AbortSignal | undefined): boolean {
    return this.inCall || (signal !== undefined && this.calls.owns(signal));
  }

  /** `replies` are let through as well. A trace gets the types that carry streams, not the streams. */
  restrict(types: readonly AnyType[] | undefined, replies: Iterable<WireType>): void {
    const carriers = types?.flatMap((type): WireType[] =>
      type.kind === 'stream' ? Object.values(wireOf(type)) : [type],
    );
    const allowed = carriers && [...carriers, ...replies];
    this.#session.act(this.#session.endpoint.network.now(), { action: 'restrict', types: allowed });
    this.restriction = types && [...types];
    this.#allowed = allowed && new Set(allowed.map(({ id }) => id));
  }

  cancel(number: number, now: number): void {
    if (this.calls.get(number) === undefined) return;
    this.#session.notice(now, { event: 'cancelled', number });
    this.#session.runUser(() => this.calls.abort(number, new NetError('cancelled', 'the caller has given up')));
  }

  run(message: IncomingMessage, now: number): void {
    const session = this.#session;
    const { number, route } = message;
    const isCall = route.kind === Kind.Request;
    const call = isCall ? this.calls.get(number) : this.calls.lifetime;
    if (call === undefined) return;
    if (this.#allowed !== undefined && !this.#allowed.has(route.typeId)) {
      const reason = `the connection is restricted, and type ${route.typeId} is not allowed on it`;
      session.ending.abort({ cause: 'error', code: 'permission-denied', reason }, now);
      return;
    }
    const registration = session.handlers.get(route.typeId);
    if (registration === undefined || (registration.type.kind === 'request') !== isCall) {
      session.counters.dropped.unhandled++;
      if (!isCall && route.guarantee === Guarantee.Critical) session.endpoint.warnUnhandled(route.typeId);
      session.notice(now, { event: 'unhandled', number, typeId: route.typeId });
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
    const body = unwanted ? message.data : session.unpack(message);
    let value: unknown;
    try {
      if (unwanted) throw new Error(`${type.name} came compressed: define it with compress on both sides`);
      value = (type.kind === 'request' ? type.request : type.body).decode(body);
    } catch (thrown) {
      const error = new NetError('invalid-argument', messageOf(thrown));
      session.counters.dropped.undecodable++;
      session.notice(now, { event: 'undecodable', number, type, error });
      if (isCall) this.#refuse(message, error, now);
      else session.report(error);
      return;
    }

    session.tap?.(now, { kind: 'event', event: 'handle', number, type, body });
    this.startedCount++;
    session.userDepth++;
    this.inCall = isCall;
    try {
      let result: unknown;
      if (handler === undefined) session.streams.receive(body);
      else if (stream !== undefined)
        result = session.streams.serve(stream, handler, value as Opening, route.channel, call);
      else {
        const context = new Context(session.connection, type, route.guarantee, call);
        result = session.handlers.run(handler, value, context, route.ordered ? route.channel : undefined);
      }
      if (isThenable(result)) this.#await(message, type, call, result, body.length, now);
      else this.#return(message, type, call, result, now);
    } catch (error) {
      this.#throw(message, call, error, now);
    }
    this.inCall = false;
    session.userDepth--;
  }

  #await(
    message: IncomingMessage,
    type: WireType,
    call: Abortable,
    result: PromiseLike<unknown>,
    size: number,
    now: number,
  ): void {
    const session = this.#session;
    const finish = (): number => {
      this.room.count(message, size, -1);
      session.wake();
      return session.endpoint.network.now();
    };
    if (session.tap) session.act(now, { action: 'suspend', number: message.number });
    this.room.count(message, size, 1);
    Promise.resolve(result).then(
      (value) => this.#return(message, type, call, value, finish()),
      (error: unknown) => this.#throw(message, call, error, finish()),
    );
  }

  #return(message: IncomingMessage, type: WireType, call: Abortable, value: unknown, now: number): void {
    const session = this.#session;
    const { number } = message;
    if (type.kind === 'message' || call.reason !== undefined) {
      if (session.tap) session.act(now, { action: 'return', number });
      return;
    }
    try {
      const body = type.response.encode(value as never);
      if (body.length > session.peer.maxMessageBytes) {
        this.#throw(message, call, tooLarge(`the response of ${type.name}`, body, session.peer.maxMessageBytes), now);
        return;
      }
      const compressor = type.compress ? session.compressor : undefined;
      const payload = compressor ? pack(body, compressor) : { bytes: body, compressed: false, exclusive: true };
      if (session.tap) session.act(now, { action: 'return', number, body });
      this.calls.remove(number);
      session.flusher.beforeQueueing(payload.bytes.length, now);
      session.answers.respond(message, payload, now);
    } catch (error) {
      // The fault is the handler's, whatever code the codec gave it.
      this.#throw(message, call, new Error(messageOf(error), { cause: error }), now);
    }
  }

  #throw(message: IncomingMessage, call: Abortable, thrown: unknown, now: number): void {
    const session = this.#session;
    const meant = thrown instanceof NetError;
    const error = meant ? thrown : new NetError('internal', HANDLER_FAILED);
    session.act(now, { action: 'return', number: message.number, error });
    if (call.reason === undefined) this.#refuse(message, error, now);
    const gaveUp = call.reason !== undefined && isGivingUp(thrown);
    if (!gaveUp && !(meant && message.route.kind === Kind.Request)) session.report(thrown);
  }

  #refuse(message: IncomingMessage, error: Failure, now: number): void {
    if (message.route.kind !== Kind.Request) return;
    this.calls.remove(message.number);
    this.#session.answers.fail(message, error, now);
  }
}
