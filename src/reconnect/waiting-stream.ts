import { seal } from '../rpc/definitions.js';
import type { StreamOptions } from '../rpc/send-options.js';
import type { AnyStream } from '../rpc/stream-types.js';
import { failedStream, readStreamCall } from '../rpc/streams/call.js';
import type { WaitingCalls } from './waiting.js';

type Output = AsyncIterableIterator<unknown>;

/** A stream that opens on the next connection. Throws if it cannot wait. */
export function waitingStream(
  waiting: WaitingCalls,
  given: AnyStream,
  input: unknown,
  options?: StreamOptions,
): unknown {
  const { request } = readStreamCall(given, input, options);
  const { signal, channel, timeoutMs = Infinity } = options ?? {};
  // A single request is encoded at once, as on a connection, so that the caller may reuse the value.
  const encoded = { ...given, request: { ...given.request, encode: () => request } };
  const type = given.streaming === 'server' ? seal(encoded) : given;
  let settle: (output: unknown) => void = () => {};
  const opened = new Promise<Output>((resolve) => {
    settle = resolve as typeof settle;
  });
  const leave = waiting.wait({
    name: type.name,
    bytes: request.length,
    signal,
    timeoutMs,
    start: (connection, leftMs) =>
      settle(connection.stream(type, input as never, { signal, channel, timeoutMs: leftMs })),
    reject: (error) => settle(failedStream(type, error)),
  });
  if (type.streaming === 'client') return opened;
  const iterator: Output = {
    next: async () => (await opened).next(),
    async return() {
      leave();
      settle((async function* () {})());
      await (await opened).return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
