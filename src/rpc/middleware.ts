import { onAbort } from '../common/abort.js';
import { isThenable } from '../common/emitter.js';
import { IntrusiveList, type Linked } from '../common/intrusive-list.js';
import { NetError } from '../common/net-error.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { Kind, Level, Pool } from '../wire/route.js';
import type { AnyHandler, AnyMiddleware, CallContext, Handlers } from './handlers.js';
import type { Abortable } from './incoming-calls.js';
import type { PendingRequests } from './pending-requests.js';
import type { RpcHost } from './rpc-host.js';

/** Middleware may hold a lock that the middleware of an earlier message waits for, so the wait for that one has an end. */
const MAX_WAIT_MS = 10_000;

type Host = Pick<RpcHost, 'network' | 'report' | 'wake' | 'trace'>;

/** One message's place in line, from entering the middleware until its handler starts. */
interface Ticket extends Linked<Ticket> {
  /** `undefined` once it has left. */
  line: IntrusiveList<Ticket> | undefined;
  /** How many nested calls this side had made when the message entered. */
  readonly nestedCalls: number;
  /** It counts in `#owed`. */
  owed: boolean;
  onFirst: (() => void) | undefined;
}

/** Runs handlers inside the host's middleware, and keeps ordered messages in order through middleware that awaits. */
export class MiddlewareRunner {
  /** `Critical` one-way messages, which the peer takes for delivered, have yet to reach their handlers. */
  holding = false;
  #owed = 0;
  readonly #host: Host;
  readonly #handlers: Pick<Handlers, 'middleware'>;
  readonly #pending: Pick<PendingRequests, 'nestedCalls'>;
  /** By channel. */
  #lines: Map<number, IntrusiveList<Ticket>> | undefined;

  constructor(host: Host, handlers: Pick<Handlers, 'middleware'>, pending: Pick<PendingRequests, 'nestedCalls'>) {
    this.#host = host;
    this.#handlers = handlers;
    this.#pending = pending;
  }

  run(handler: AnyHandler, value: unknown, context: CallContext, message: IncomingMessage, call: Abortable): unknown {
    const chain = this.#handlers.middleware;
    if (chain.length === 0) return handler(value, context);
    const isCall = message.route.kind === Kind.Request;
    const ticket = this.#enter(message);
    const start = (): unknown => {
      this.#leave(ticket);
      // It has given up its place, and so would run out of order.
      if (isCall && message.route.ordered && call.reason !== undefined) throw call.reason;
      return call.resume(() => handler(value, context));
    };
    let result: unknown;
    try {
      result = runChain(
        chain,
        0,
        () => (ticket.line && ticket.line.first !== ticket ? this.#wait(ticket).then(start) : start()),
        value,
        context,
      );
      // A thenable may do its work anew each time that it is asked.
      if (isThenable(result)) result = Promise.resolve(result);
      return result;
    } finally {
      if (ticket.line === undefined || !(result instanceof Promise)) this.#leave(ticket);
      else {
        ticket.owed = !isCall && message.route.pool !== Pool.Weak;
        if (ticket.owed && this.#owed++ === 0) this.setHolding(true);
        // A call that is given up holds up no other, even if its middleware never ends.
        const stopListening = isCall ? onAbort(context.signal, () => this.#leave(ticket)) : undefined;
        const leave = (): void => {
          stopListening?.();
          this.#leave(ticket);
        };
        result.then(leave, leave);
      }
    }
  }

  /** A graceful close waits for this, so a trace records it for the replay, which has no middleware. */
  setHolding(holding: boolean): void {
    this.holding = holding;
    this.#host.trace?.action(this.#host.network.now(), { action: holding ? 'hold' : 'release' });
    if (!holding) this.#host.wake();
  }

  #enter({ route }: IncomingMessage): Ticket {
    const { nestedCalls } = this.#pending;
    this.#lines ??= new Map();
    let line = this.#lines.get(route.channel) ?? new IntrusiveList<Ticket>();
    this.#lines.set(route.channel, line);
    // Middleware that has called the peer may be waiting for this very call.
    const passes = route.level > Level.Plain && line.first !== undefined && line.first.nestedCalls < nestedCalls;
    if (passes || !route.ordered) line = new IntrusiveList();
    const ticket: Ticket = { before: undefined, after: undefined, line, nestedCalls, owed: false, onFirst: undefined };
    line.insert(ticket);
    return ticket;
  }

  /** Resolves once all earlier messages have left the line, or this one has. */
  #wait(ticket: Ticket): Promise<void> {
    return new Promise((resolve) => {
      const stopTimer = this.#host.network.setTimer(() => {
        const problem = `middleware has held a message for ${MAX_WAIT_MS} ms, so a later one goes ahead of it`;
        this.#leave(ticket);
        this.#host.report(new NetError('timeout', `${problem}: if it takes a lock, take that before any await`));
      }, MAX_WAIT_MS);
      ticket.onFirst = () => {
        stopTimer();
        resolve();
      };
    });
  }

  #leave(ticket: Ticket): void {
    const { line } = ticket;
    if (line === undefined) return;
    ticket.line = undefined;
    line.remove(ticket);
    ticket.onFirst?.();
    line.first?.onFirst?.();
    if (ticket.owed && --this.#owed === 0) this.setHolding(false);
  }
}

function runChain(
  chain: readonly AnyMiddleware[],
  index: number,
  handler: AnyHandler,
  value: unknown,
  context: CallContext,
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
