import { checkType, invalid } from '../common/checks.js';
import type { MessageType, RequestType } from '../rpc/definitions.js';
import type { RequestOptions, SendOptions, StreamOptions } from '../rpc/send-options.js';
import { entriesOf, type Service } from '../rpc/services.js';
import type { StreamInput, StreamOutput, StreamType } from '../rpc/stream-types.js';
import type { Connection, Handler, StreamHandler } from './connection.js';

type HandlerOf<Type, Identity, Data> =
  Type extends MessageType<never, infer Value>
    ? Handler<Value, unknown, Identity, Data>
    : Type extends RequestType<never, infer Result, infer Value, unknown>
      ? Handler<Value, Result, Identity, Data>
      : Type extends StreamType<infer Mode, never, infer Result, infer Value, unknown>
        ? StreamHandler<Mode, Value, Result, Identity, Data>
        : never;

type CallerOf<Type> =
  Type extends MessageType<infer Value, unknown>
    ? (value: Value, options?: SendOptions) => boolean
    : Type extends RequestType<infer Value, never, unknown, infer Response>
      ? (value: Value, options?: RequestOptions) => Promise<Response>
      : Type extends StreamType<infer Mode, infer Value, never, unknown, infer Response>
        ? (input: StreamInput<Mode, Value>, options?: StreamOptions) => StreamOutput<Mode, Response>
        : never;

/** A handler for each method of a service. */
export type Implementation<Of extends Service, Identity = unknown, Data = unknown> = {
  readonly [Key in keyof Of['methods']]: HandlerOf<Of['methods'][Key], Identity, Data>;
};

/** A function for each method of a service, which does what `send`, `request` or `stream` does. */
export type ServiceClient<Of extends Service> = {
  readonly [Key in keyof Of['methods']]: CallerOf<Of['methods'][Key]>;
};

const CALLERS = { message: 'send', request: 'request', stream: 'stream' } as const;

/** Makes the methods of a service callable on a connection or a reconnecting client. */
export function createClient<Of extends Service>(
  service: Of,
  connection: Pick<Connection, 'send' | 'request' | 'stream'>,
): ServiceClient<Of> {
  const entries = entriesOf(service);
  if (typeof connection?.stream !== 'function') throw invalid('connection', 'a connection, awaited', connection);
  const methods = entries.map(([key, type]) => {
    const call = connection[CALLERS[type.kind]] as (...values: unknown[]) => unknown;
    return [key, (value: unknown, options: unknown) => call.call(connection, type, value, options)];
  });
  return Object.freeze(Object.fromEntries(methods));
}

/** Every object has a `constructor` and a `toString`, which implement nothing. */
function methodOf(implementation: object, key: string): unknown {
  const found: unknown = Reflect.get(implementation, key);
  const isInherited = key === 'constructor' ? !Object.hasOwn(implementation, key) : found === Reflect.get({}, key);
  return isInherited ? undefined : found;
}

/** Sets a handler for every method, or throws and leaves none of them. Returns a function that removes them. */
export function implementService(
  target: { handle(type: never, handler: never): () => void },
  service: Service,
  implementation: object,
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
    for (const { type, handler } of handlers) removers.push(target.handle(type as never, handler as never));
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
