import { checkType } from '../common/checks.js';
import type { MessageType, RequestType } from './definitions.js';
import type { CallContext } from './handlers.js';
import { entriesOf, type Service } from './services.js';
import type { AnyType, Items, Streaming, StreamType } from './stream-types.js';

export type HandlerFor<Value, Result, Peer> = (
  value: Value,
  context: CallContext<Peer>,
) => Result | PromiseLike<Result>;

export type StreamHandlerFor<Mode extends Streaming, Value, Result, Peer> = HandlerFor<
  Mode extends 'server' ? Value : AsyncIterableIterator<Value>,
  Mode extends 'client' ? Result : Items<Result>,
  Peer
>;

type HandlerOf<Type, Peer> =
  Type extends MessageType<never, infer Value>
    ? HandlerFor<Value, unknown, Peer>
    : Type extends RequestType<never, infer Result, infer Value, unknown>
      ? HandlerFor<Value, Result, Peer>
      : Type extends StreamType<infer Mode, never, infer Result, infer Value, unknown>
        ? StreamHandlerFor<Mode, Value, Result, Peer>
        : never;

export type ImplementationFor<Of extends Service, Peer> = {
  readonly [Key in keyof Of['methods']]: HandlerOf<Of['methods'][Key], Peer>;
};

interface HandlerTable {
  set(type: AnyType, handler: unknown): () => void;
}

/** What takes handlers: a connection, a host or a reconnecting client. `Peer` is their `context.connection`. */
export class HandlerTarget<Peer> {
  readonly #table: HandlerTable;

  constructor(table: HandlerTable) {
    this.#table = table;
  }

  /**
   * Sets the handler of a type, and returns a function that removes it. That of a host serves all of its connections,
   * unless one has its own. That of a reconnecting client serves its present connection and all later ones.
   */
  handle<Value>(type: MessageType<never, Value>, handler: HandlerFor<Value, unknown, Peer>): () => void;
  handle<Value, Result>(
    type: RequestType<never, Result, Value, unknown>,
    handler: HandlerFor<Value, NoInfer<Result>, Peer>,
  ): () => void;
  handle<Mode extends Streaming, Value, Result>(
    type: StreamType<Mode, never, Result, Value, unknown>,
    handler: NoInfer<StreamHandlerFor<Mode, Value, Result, Peer>>,
  ): () => void;
  handle(type: AnyType, handler: unknown): () => void {
    return this.#table.set(type, handler);
  }

  /** Sets a handler for each method of a service, or throws and leaves none. Returns a function that removes them. */
  implement<Of extends Service>(service: Of, implementation: NoInfer<ImplementationFor<Of, Peer>>): () => void {
    const entries = entriesOf(service);
    checkType(`the implementation of ${service.name}`, implementation, 'object');
    const handlers = entries.map(([key, type]) => {
      const handler = methodOf(implementation, key) as () => unknown;
      checkType(`${key} in the implementation of ${service.name}`, handler, 'function');
      return { type, handler: handler.bind(implementation) };
    });
    const removers: (() => void)[] = [];
    const remove = (): void => {
      for (const each of removers) each();
    };
    try {
      for (const { type, handler } of handlers) removers.push(this.handle(type as never, handler as never));
    } catch (error) {
      remove();
      throw error;
    }
    return remove;
  }
}

/** Every object has a `constructor` and a `toString`, which implement nothing. */
function methodOf(implementation: object, key: string): unknown {
  const found: unknown = Reflect.get(implementation, key);
  const isInherited = key === 'constructor' ? !Object.hasOwn(implementation, key) : found === Reflect.get({}, key);
  return isInherited ? undefined : found;
}
