import { onAbort } from '../common/abort.js';
import { isThenable } from '../common/emitter.js';
import { IntrusiveList, type Linked } from '../common/intrusive-list.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { ConcurrencyLimiter } from './concurrency-limiter.js';
import type { AnyHandler, AnyMiddleware, CallContext, Handlers } from './handlers.js';
import type { Abortable } from './incoming-calls.js';
import type { PendingRequests } from './pending-requests.js';

/** One message's place in line, from entering the middleware until its handler starts. */
class Ticket implements Linked<Ticket> {
  before: Ticket | undefined = undefined;
  after: Ticket | undefined = undefined;
  waiting = true;
  /** How many calls this side had made when the message entered. */
  readonly callsMade: number;
  readonly #line: IntrusiveList<Ticket>;
  #onFirst: (() => void) | undefined;

  constructor(line: IntrusiveList<Ticket>, callsMade: number) {
    this.callsMade = callsMade;
    this.#line = line;
    line.insert(this, undefined);
  }

  /** Starts the handler now, or gives a promise and starts it once all earlier messages have left the line. */
  start(handler: () => unknown): unknown {
    const run = (): unknown => {
      this.leave();
      return handler();
    };
    if (!this.waiting || this.#line.first === this) return run();
    return new Promise<void>((resolve) => (this.#onFirst = resolve)).then(run);
  }

  leave(): void {
    if (!this.waiting) return;
    this.waiting = false;
    this.#line.remove(this);
    this.#onFirst?.();
    const next = this.#line.first;
    if (next !== undefined) next.#onFirst?.();
  }
}

/** Runs handlers inside the host's middleware, and keeps ordered messages in order through middleware that awaits. */
export class MiddlewareRunner {
  readonly #handlers: Pick<Handlers, 'middleware'>;
  readonly #pending: Pick<PendingRequests, 'made'>;
  readonly #limiter: Pick<ConcurrencyLimiter, 'mayBeAwaited'>;
  /** By channel. */
  #lines: Map<number, IntrusiveList<Ticket>> | undefined;

  constructor(
    handlers: Pick<Handlers, 'middleware'>,
    pending: Pick<PendingRequests, 'made'>,
    limiter: Pick<ConcurrencyLimiter, 'mayBeAwaited'>,
  ) {
    this.#handlers = handlers;
    this.#pending = pending;
    this.#limiter = limiter;
  }

  run(given: AnyHandler, value: unknown, context: CallContext, message: IncomingMessage, call: Abortable): unknown {
    const chain = this.#handlers.middleware;
    if (chain.length === 0) return given(value, context);
    const handler = (): unknown => call.resume(() => given(value, context));
    const ticket = this.#ticketFor(message);
    if (ticket === undefined) return runChain(chain, 0, handler, value, context);
    let result: unknown;
    try {
      result = runChain(chain, 0, () => ticket.start(handler), value, context);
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

  #ticketFor(message: IncomingMessage): Ticket | undefined {
    const { ordered, channel } = message.route;
    if (!ordered) return undefined;
    this.#lines ??= new Map();
    const line = this.#lines.get(channel) ?? new IntrusiveList<Ticket>();
    this.#lines.set(channel, line);
    const { made } = this.#pending;
    // Middleware that has called the peer may be waiting for this very call.
    if (line.first !== undefined && line.first.callsMade < made && this.#limiter.mayBeAwaited(message))
      return undefined;
    return new Ticket(line, made);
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
