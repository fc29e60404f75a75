import { Handlers } from '../rpc/handlers.js';
import type { AnyType } from '../rpc/stream-types.js';

interface Target {
  handle(type: never, handler: never): () => void;
}

interface Entry {
  readonly type: AnyType;
  readonly handler: unknown;
  /** Takes it off the current connection. */
  detach: (() => void) | undefined;
}

/** Handlers that outlive connections, and are put on each in turn. */
export class KeptHandlers {
  /** Makes the checks of a connection, which a handler must pass while there is none too. */
  readonly #checked: Handlers = new Handlers();
  readonly #entries: Map<number, Entry> = new Map();
  #target: Target | undefined;

  /** Returns a function that removes the handler again. */
  set(type: AnyType, handler: unknown): () => void {
    const entry: Entry = { type, handler, detach: undefined };
    this.#attach(entry);
    const uncheck = this.#checked.set(type, handler);
    this.#entries.set(type.id, entry);
    return () => {
      uncheck();
      entry.detach?.();
      if (this.#entries.get(type.id) === entry) this.#entries.delete(type.id);
    };
  }

  moveTo(target: Target | undefined): void {
    this.#target = target;
    for (const entry of this.#entries.values()) this.#attach(entry);
  }

  #attach(entry: Entry): void {
    entry.detach = this.#target?.handle(entry.type as never, entry.handler as never);
  }
}
