import { checkType } from '../common/checks.js';
import type { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import { checkDefinition, type WireType } from './definitions.js';
import type { AnyStream, AnyType } from './stream-types.js';
import { wireOf } from './streams/wire.js';

/** What a handler gets beside the value. */
export interface CallContext<Peer = unknown> {
  readonly connection: Peer;
  /**
   * Aborts when the connection closes, and for a request also when the caller gives up.
   *
   * Its reason is a `NetError`. The one-way handlers of a connection share one. A close does not wait for those
   * handlers, so keep it from work that must finish, such as saving.
   */
  readonly signal: AbortSignal;
  readonly type: AnyType;
  /** The one that the sender used, which may differ from that of `type`. */
  readonly guarantee: Guarantee;
}

export type AnyHandler = (value: unknown, context: CallContext) => unknown;

/** Runs around handlers. It returns what `next` returns, or a response of its own, or throws. */
export type AnyMiddleware = (value: unknown, context: CallContext, next: () => unknown) => unknown;

export interface Registration {
  readonly type: WireType;
  /** The messages beside a stream have none: they go to the stream. */
  readonly handler: AnyHandler | undefined;
  /** The stream that this call opens. */
  readonly stream: AnyStream | undefined;
}

/** Handlers by type id. A connection's table falls back on its host's. */
export class Handlers {
  readonly #parent: Handlers | undefined;
  #table: Map<number, Registration> | undefined;
  /** The types that connections have handled themselves, which the host's must not clash with. */
  #usedBelow: Map<number, WireType> | undefined;
  #middleware: readonly AnyMiddleware[] = [];

  constructor(parent?: Handlers) {
    this.#parent = parent;
  }

  /** Returns a function that removes the handler again. */
  set(type: AnyType, given: unknown): () => void {
    checkDefinition(type);
    checkType(`the handler of ${type.name}`, given, 'function');
    const handler = given as AnyHandler;
    if (type.kind !== 'stream') return this.#add({ type, handler, stream: undefined });
    const { call } = wireOf(type);
    this.#checkClash(call);
    this.acceptFrames(type);
    return this.#add({ type: call, handler, stream: type });
  }

  /** For good, since streams outlive the removal of their handler. */
  acceptFrames(type: AnyStream): void {
    this.#add({ type: wireOf(type).frames, handler: undefined, stream: undefined });
  }

  #checkClash(type: WireType): void {
    const other = this.get(type.id)?.type ?? this.#usedBelow?.get(type.id);
    if (other === undefined || (other.name === type.name && other.kind === type.kind)) return;
    const clash = `the ${type.kind} ${type.name} and the ${other.kind} ${other.name} both have the id ${type.id}`;
    throw new NetError('invalid-argument', `${clash}: give one of them another id`);
  }

  #add(registration: Registration): () => void {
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

  get(typeId: number): Registration | undefined {
    return this.#table?.get(typeId) ?? this.#parent?.get(typeId);
  }

  use(middleware: unknown): void {
    checkType('middleware', middleware, 'function');
    this.#middleware = [...this.#middleware, middleware as AnyMiddleware];
  }

  /** The host's, the first registered outermost. */
  get middleware(): readonly AnyMiddleware[] {
    return (this.#parent ?? this).#middleware;
  }
}
