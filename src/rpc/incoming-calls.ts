import type { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import { NumberTable } from '../common/number-table.js';
import { Level } from '../wire/route.js';
import type { CallContext } from './handlers.js';
import type { AnyType } from './stream-types.js';

const ownerOf: WeakMap<AbortSignal, Abortable> = new WeakMap();

/** Something that can be aborted. Its `AbortController` is costly, so it is made only if the signal is read. */
export class Abortable {
  /** Of the request. */
  readonly number: number;
  reason: NetError | undefined = undefined;
  #controller: AbortController | undefined = undefined;
  readonly level: number;
  /** The calls of its connection. */
  readonly table: IncomingCalls;

  constructor(number: number, level: number, table: IncomingCalls) {
    this.number = number;
    this.level = level;
    this.table = table;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    ownerOf.set(this.#controller.signal, this);
    if (this.reason !== undefined) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** Runs more of its handler's code, whose calls are nested like those before the first `await`. */
  resume<Result>(action: () => Result): Result {
    const { current } = this.table;
    this.table.current = this;
    try {
      return action();
    } finally {
      this.table.current = current;
    }
  }

  abort(reason: NetError): void {
    this.reason ??= reason;
    this.#controller?.abort(this.reason);
  }
}

/** Whether a handler that threw this after an abort has only given up, as it is supposed to. */
export function isGivingUp(thrown: unknown): boolean {
  return thrown instanceof NetError || (thrown instanceof Error && thrown.name === 'AbortError');
}

export class Context implements CallContext {
  readonly connection: unknown;
  readonly type: AnyType;
  readonly guarantee: Guarantee;
  readonly #call: Abortable;

  constructor(connection: unknown, type: AnyType, guarantee: Guarantee, call: Abortable) {
    this.connection = connection;
    this.type = type;
    this.guarantee = guarantee;
    this.#call = call;
  }

  get signal(): AbortSignal {
    return this.#call.signal;
  }
}

/** The peer's requests from their arrival to their answer, so that a Cancel or a close can reach them. */
export class IncomingCalls {
  /** Aborts when the connection closes. One-way messages share it. */
  readonly lifetime: Abortable = new Abortable(0, Level.Plain, this);
  /** Whose handler is on the stack. */
  current: Abortable | undefined = undefined;
  readonly #calls: NumberTable<Abortable> = new NumberTable();

  add(number: number, level: number): void {
    this.#calls.add(new Abortable(number, level, this));
  }

  /** The level of a call that is made now: one above the handler that makes it, or whose signal it carries. */
  levelFor(signal: AbortSignal | undefined, hasLevels: boolean): number {
    const owner = signal && ownerOf.get(signal);
    return Math.max(this.#above(this.current, hasLevels), this.#above(owner, hasLevels));
  }

  #above(parent: Abortable | undefined, hasLevels: boolean): number {
    // A peer that knows no levels keeps slots in reserve for the calls back of its own calls only.
    if (parent?.table !== this || (!hasLevels && parent === this.lifetime)) return Level.Plain;
    return Math.min(parent.level + 1, Level.DeepestCall);
  }

  /** `undefined` once the call is answered or aborted. */
  get(number: number): Abortable | undefined {
    return this.#calls.get(number);
  }

  remove(number: number): void {
    this.#calls.delete(number);
  }

  abort(number: number, reason: NetError): void {
    const call = this.#calls.get(number);
    this.#calls.delete(number);
    call?.abort(reason);
  }

  abortAll(reason: NetError): void {
    for (const { number } of this.#calls.values()) this.abort(number, reason);
    this.lifetime.abort(reason);
  }
}
