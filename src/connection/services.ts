import { invalid } from '../common/checks.js';
import type { MessageType, RequestType } from '../rpc/definitions.js';
import type { ImplementationFor } from '../rpc/handler-types.js';
import type { RequestOptions, SendOptions, StreamOptions } from '../rpc/send-options.js';
import { entriesOf, type Service } from '../rpc/services.js';
import type { StreamInput, StreamOutput, StreamType } from '../rpc/stream-types.js';
import type { Connection, HandlerContext } from './connection.js';

type CallerOf<Type> =
  Type extends MessageType<infer Value, unknown>
    ? (value: Value, options?: SendOptions) => boolean
    : Type extends RequestType<infer Value, never, unknown, infer Response>
      ? (value: Value, options?: RequestOptions) => Promise<Response>
      : Type extends StreamType<infer Mode, infer Value, never, unknown, infer Response>
        ? (input: StreamInput<Mode, Value>, options?: StreamOptions) => StreamOutput<Mode, Response>
        : never;

/** A handler for each method of a service. */
export type Implementation<Of extends Service, Identity = unknown, Data = unknown> = ImplementationFor<
  Of,
  HandlerContext<Identity, Data>
>;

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
