import { cancelledBy } from '../common/abort.js';
import { NetError } from '../common/net-error.js';
import { watchLimits } from '../common/wait.js';
import type { Connection } from '../connection/connection.js';
import { checkDefinition, defineRequest, type RequestType } from '../rpc/definitions.js';
import { deliveryOf, REQUEST_OPTIONS, type RequestOptions } from '../rpc/send-options.js';
import type { ReconnectPlan } from './options.js';

const MAX_WAITING_CALLS = 1024;

type Target = Pick<Connection, 'request' | 'stream'>;

interface WaitingCall {
  start(connection: Target): void;
  fail(error: NetError): void;
}

interface Waiter {
  readonly name: string;
  readonly bytes: number;
  readonly signal: AbortSignal | undefined;
  readonly timeoutMs: number;
  start(connection: Target, leftMs: number): void;
  reject(error: NetError): void;
}

/** The calls made while there is no connection. None of them has been sent, so starting one repeats nothing. */
export class WaitingCalls {
  readonly #plan: ReconnectPlan;
  readonly #calls: Set<WaitingCall> = new Set();
  #bytes = 0;

  constructor(plan: ReconnectPlan) {
    this.#plan = plan;
  }

  add<Value, Response>(
    type: RequestType<Value, never, unknown, Response>,
    value: Value,
    given: RequestOptions | undefined,
  ): Promise<Response> {
    return new Promise((resolve, reject) => {
      checkDefinition(type, 'request');
      deliveryOf(type, given, REQUEST_OPTIONS);
      // Encoded at once, as on a connection, so that the caller may reuse the value.
      const body = type.request.encode(value);
      const options = { ...given };
      const { signal, timeoutMs = this.#plan.limits.requestTimeoutMs } = options;
      const start = (connection: Target, leftMs: number): void =>
        resolve(connection.request(withBody(type, body), undefined, { ...options, timeoutMs: leftMs }));
      this.wait({ name: type.name, bytes: body.length, signal, timeoutMs, start, reject });
    });
  }

  /** Throws if it cannot wait. Returns a function that gives up the wait. */
  wait({ name, bytes, signal, timeoutMs, start, reject }: Waiter): () => void {
    const { network } = this.#plan;
    if (signal?.aborted) throw cancelledBy(signal, name);
    this.#checkRoom(bytes);
    const deadline = network.now() + timeoutMs;
    const leave = (): void => {
      if (this.#calls.delete(call)) this.#bytes -= bytes;
      stopWatching();
    };
    const call: WaitingCall = {
      start(connection) {
        const leftMs = deadline - network.now();
        if (leftMs <= 0) return expire();
        leave();
        start(connection, leftMs);
      },
      fail(error) {
        leave();
        reject(error);
      },
    };
    const expire = (): void =>
      call.fail(new NetError('timeout', `${name} was not sent: there was no connection for ${timeoutMs} ms`));
    const cancel = (aborted: AbortSignal): void => call.fail(cancelledBy(aborted, name));
    const stopWatching = watchLimits({ network, timeoutMs, signal }, expire, cancel);
    this.#calls.add(call);
    this.#bytes += bytes;
    return leave;
  }

  /** In the order that they were made. */
  startAll(connection: Target): void {
    for (const call of this.#calls) call.start(connection);
  }

  failAll(error: NetError): void {
    for (const call of this.#calls) call.fail(error);
  }

  #checkRoom(bytes: number): void {
    const { size } = this.#calls;
    if (size === 0 || (size < MAX_WAITING_CALLS && this.#bytes + bytes <= this.#plan.limits.maxSendQueueBytes)) return;
    const problem = `${size} calls of ${this.#bytes} bytes in all are waiting for a connection`;
    throw new NetError('queue-full', `${problem}: await connected() before making more`);
  }
}

/** The same type, with its request already encoded. */
function withBody<Response>(
  type: RequestType<never, never, unknown, Response>,
  body: Uint8Array,
): RequestType<undefined, never, unknown, Response> {
  const { kind: _kind, request, ...rest } = type;
  const encoded = defineRequest({ ...rest, request: { encode: () => body, decode: request.decode } });
  return encoded as RequestType<undefined, never, unknown, Response>;
}
