import { cancelledBy } from '../../common/abort.js';
import { NO_BYTES } from '../../common/bytes.js';
import { checkDefinition } from '../definitions.js';
import { deliveryOf, STREAM_OPTIONS, type StreamOptions } from '../send-options.js';
import type { AnyStream } from '../stream-types.js';
import { checkItems } from './writer.js';

/** Checks the arguments of `stream`. Returns the channel, and the encoded request if there is just one. */
export function readStreamCall(type: AnyStream, input: unknown, options: StreamOptions | undefined) {
  checkDefinition(type, 'stream');
  const { channel } = deliveryOf(type, options, STREAM_OPTIONS);
  if (type.streaming !== 'server') checkItems(`the input of ${type.name}`, input);
  if (options?.signal?.aborted) throw cancelledBy(options.signal, type.name);
  return { channel, request: type.streaming === 'server' ? type.request.encode(input as never) : NO_BYTES };
}

/** What `stream` returns when it cannot start. It serves a caller who awaits it and one who iterates. */
export function failedStream(type: AnyStream | undefined, error: unknown): unknown {
  const failure = Promise.reject(error);
  if (type?.streaming === 'client') return failure;
  failure.catch(() => {});
  const iterator = {
    next: () => failure,
    return: async () => ({ done: true, value: undefined }),
    [Symbol.asyncIterator]: () => iterator,
  };
  return type?.kind === 'stream' ? iterator : Object.assign(failure, iterator);
}
