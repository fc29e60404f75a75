import { checkType } from '../common/checks.js';
import type { MessageType, RequestType } from './definitions.js';
import type { CheckedHandler, CheckedImplementation, HandlerFor, StreamHandlerFor } from './handler-types.js';
import type { CallContext } from './handlers.js';
import type { Checked, MisspeltBy } from './misspelt-fields.js';
import { entriesOf, type Service } from './services.js';
import type { AnyType, Streaming, StreamType } from './stream-types.js';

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
   *
   * It replaces any earlier handler. Set right after `await connect()` or inside the `connection` event, it misses
   * nothing. A one-way message without a handler is counted as `unhandled`, and the first ten such `Critical` types
   * print a warning.
   */
  handle<Type extends AnyType, Given>(type: Type, handler: CheckedHandler<Type, Given, CallContext<Peer>>): () => void;
  // These three are for callers that give type arguments, or whose `type` is of a type parameter.
  handle<Value>(type: MessageType<never, Value>, handler: HandlerFor<Value, unknown, CallContext<Peer>>): () => void;
  handle<Value, Result, Given = unknown>(
    type: RequestType<never, Result, Value, unknown>,
    handler: Checked<Given, NoInfer<HandlerFor<Value, Result, CallContext<Peer>>>, MisspeltBy<Given, Result>>,
  ): () => void;
  handle<Mode extends Streaming, Value, Result, Given = unknown>(
    type: StreamType<Mode, never, Result, Value, unknown>,
    handler: Checked<
      Given,
      NoInfer<StreamHandlerFor<Mode, Value, Result, CallContext<Peer>>>,
      MisspeltBy<Given, Result>
    >,
  ): () => void;
  // The first again: TypeScript types a handler's literals by the first overload, and reports the error of the last.
  handle<Type extends AnyType, Given>(type: Type, handler: CheckedHandler<Type, Given, CallContext<Peer>>): () => void;
  handle(type: AnyType, handler: unknown): () => void {
    return this.#table.set(type, handler);
  }

  /**
   * Sets a handler for each method of a service, or throws and leaves none. Returns a function that removes them.
   *
   * Each method is called with `implementation` as `this`. One whose response has no fields, such as `Empty`, may
   * return nothing.
   *
   * A misspelt field in a response of a protobufjs type does not compile: an unknown key that is within a letter of an
   * unset field's name, or two for names of seven letters or more. Other unknown keys are dropped. Class instances,
   * values of an interface type and variables annotated `Implementation` are not checked so.
   */
  implement<Of extends Service, Given = unknown>(
    service: Of,
    implementation: CheckedImplementation<Of, Given, CallContext<Peer>>,
  ): () => void {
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
