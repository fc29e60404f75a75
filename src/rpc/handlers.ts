import { onAbort } from '../common/abort.js';
import { checkType } from '../common/checks.js';
import { isThenable } from '../common/emitter.js';
import type { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import { checkDefinition, type WireType } from './definitions.js';
import { StartOrder } from './start-order.js';
import type { AnyStream, AnyType } from './stream-types.js';
import { wireOf } from './streams/wire.js';

/** What a handler gets beside the value. */
export interface CallContext<Peer> {
  readonly connection: Peer;
  /** Aborts when the connection closes, and for a request also when the caller gives up. */
  readonly signal: AbortSignal;
  readonly type: AnyType;
  /** The one that the sender used, which may differ from that of `type`. */
  readonly guarantee: Guarantee;
}

export type AnyHandler<Peer> = (value: unknown, context: CallContext<Peer>) => unknown;

/** Runs around handlers. It returns what `next` returns, or a response of its own, or throws. */
export type AnyMiddleware<Peer> = (value: unknown, context: CallContext<Peer>, next: () => unknown) => unknown;

export interface Registration<Peer> {
  readonly type: WireType;
  /** The messages beside a stream have none: they go to the stream. */
  readonly handler: AnyHandler<Peer> | undefined;
  /** The stream that this call opens. */
  readonly stream: AnyStream | undefined;
  /** Its messages take no place among the running handlers, and so wait for none. */
  readonly feedsStream: boolean;
}

/** Handlers by type id. A connection's table falls back on its host's. */
export class Handlers<Peer> {
  readonly #parent: Handlers<Peer> | undefined;
  #table: Map<number, Registration<Peer>> | undefined;
  /** The types that connections have handled themselves, which the host's must not clash with. */
  #usedBelow: Map<number, WireType> | undefined;
  #order: StartOrder | undefined;
  #middleware: readonly AnyMiddleware<Peer>[] = [];

  constructor(parent?: Handlers<Peer>) {
    this.#parent = parent;
  }

  /** Returns a function that removes the handler again. A replay, which has no streams, sets `feedsStream`. */
  set(type: AnyType, given: unknown, feedsStream = false): () => void {
    checkDefinition(type);
    checkType(`the handler of ${type.name}`, given, 'function');
    const handler = given as AnyHandler<Peer>;
    if (type.kind !== 'stream') return this.#add({ type, handler, stream: undefined, feedsStream });
    const { call } = wireOf(type);
    this.#checkClash(call);
    this.acceptFrames(type);
    return this.#add({ type: call, handler, stream: type, feedsStream: false });
  }

  /** For good, since streams outlive the removal of their handler. */
  acceptFrames(type: AnyStream): void {
    this.#add({ type: wireOf(type).frames, handler: undefined, stream: undefined, feedsStream: true });
  }

  #checkClash(type: WireType): void {
    const other = this.get(type.id)?.type ?? this.#usedBelow?.get(type.id);
    if (other === undefined || (other.name === type.name && other.kind === type.kind)) return;
    const clash = `the ${type.kind} ${type.name} and the ${other.kind} ${other.name} both have the id ${type.id}`;
    throw new NetError('invalid-argument', `${clash}: give one of them another id`);
  }

  #add(registration: Registration<Peer>): () => void {
    const { type } = registration;
    this.#checkClash(type);
    if (this.#parent !== undefined) {
      this.#parent.#usedBelow ??= new Map();
      this.#parent.#usedBelow.set(type.id, type);
    }
    this.#table ??= new Map();
    this.#table.set(type.id, registration);
    return () => {
      if (this.#table?.get(type.id) === registration) this.#table.delete(type.id);
    };
  }

  get(typeId: number): Registration<Peer> | undefined {
    return this.#table?.get(typeId) ?? this.#parent?.get(typeId);
  }

  use(middleware: unknown): void {
    checkType('middleware', middleware, 'function');
    this.#middleware = [...this.#middleware, middleware as AnyMiddleware<Peer>];
  }

  /**
   * Runs a handler inside the host's middleware, the first registered outermost. With `orderedOn`, it starts only
   * after those of the earlier ordered messages of that channel.
   */
  run(handler: AnyHandler<Peer>, value: unknown, context: CallContext<Peer>, orderedOn: number | undefined): unknown {
    const chain = (this.#parent ?? this).#middleware;
    if (chain.length === 0) return handler(value, context);
    if (orderedOn === undefined) return runChain(chain, 0, handler, value, context);
    this.#order ??= new StartOrder();
    const ticket = this.#order.enter(orderedOn);
    let result: unknown;
    try {
      result = runChain(chain, 0, () => ticket.start(() => handler(value, context)), value, context);
      // A thenable may do its work anew each time that it is asked.
      if (isThenable(result)) result = Promise.resolve(result);
      return result;
    } finally {
      if (!ticket.waiting || !(result instanceof Promise)) ticket.leave();
      else {
        // A call that is given up holds up no other, even if its middleware never ends.
        const stopListening =
          context.type.kind === 'message' ? undefined : onAbort(context.signal, () => ticket.leave());
        const leave = (): void => {
          stopListening?.();
          ticket.leave();
        };
        result.then(leave, leave);
      }
    }
  }
}

function runChain<Peer>(
  chain: readonly AnyMiddleware<Peer>[],
  index: number,
  handler: AnyHandler<Peer>,
  value: unknown,
  context: CallContext<Peer>,
): unknown {
  const middleware = chain[index];
  if (middleware === undefined) return handler(value, context);
  let called = false;
  return middleware(value, context, () => {
    if (called) throw new Error('middleware called next() twice, but a handler runs at most once');
    called = true;
    return runChain(chain, index + 1, handler, value, context);
  });
}
