import type { Codec } from '../codec/codecs.js';
import { MEASURE } from '../codec/decoded-size.js';
import { fromHex } from '../common/bytes.js';
import { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import type { ConnectionSession } from '../connection/connection.js';
import { type MessageType, type RequestType, seal } from '../rpc/definitions.js';
import { HANDLER_FAILED } from '../rpc/handler-runner.js';
import type { CallContext, Handlers } from '../rpc/handlers.js';
import type { SendOptions } from '../rpc/send-options.js';
import { FRAMES_SUFFIX } from '../rpc/streams/wire.js';
import type { Failure } from '../wire/control.js';
import type { ActionRecord, Body, DeliveryRecord, TraceRecord, TypeRecord } from './records.js';

type Raw = MessageType<Uint8Array> & RequestType<Uint8Array, Uint8Array>;
type Return = Extract<ActionRecord, { action: 'return' }>;

const ignore = (): void => {};

export function bytesOf(body: Body = 0): Uint8Array {
  return typeof body === 'number' ? new Uint8Array(body) : fromHex(body);
}

export function errorOf({ code, message, details }: Failure): NetError {
  return new NetError(code, message, { details });
}

/** Plays the application of a replay: makes the recorded calls, and gives the recorded results from its handlers. */
export class ReplayScript {
  readonly #handlers: Pick<Handlers, 'set'>;
  readonly #next: () => TraceRecord | undefined;
  readonly #onAbort: () => void;
  readonly #removers: Map<number, () => void> = new Map();
  readonly #suspended: Map<number, (record: Return) => void> = new Map();
  readonly #calls: Map<number, AbortController> = new Map();

  /** `next` gives the first record that has not been matched yet. `onAbort` stands for a handler's abort listeners. */
  constructor(handlers: Pick<Handlers, 'set'>, next: () => TraceRecord | undefined, onAbort: () => void) {
    this.#onAbort = onAbort;
    this.#handlers = handlers;
    this.#next = next;
  }

  /** Makes sure that the next record finds a handler, or none, as it did when it was recorded. */
  prepare(): void {
    const record = this.#next();
    if (record?.kind !== 'event' || !('type' in record || record.event === 'unhandled')) return;
    const id = 'type' in record ? record.type.id : record.typeId;
    this.#removers.get(id)?.();
    this.#removers.delete(id);
    if ('type' in record)
      this.#removers.set(
        id,
        this.#handlers.set(this.#typeOf(record.type), (_value: unknown, { signal }: CallContext) =>
          this.#handle(signal),
        ),
      );
  }

  /** Throws what the call throws, as it may have when it was recorded. */
  apply(record: ActionRecord, session: ConnectionSession): void {
    const { connection } = session;
    switch (record.action) {
      case 'send':
        connection.send(this.#typeOf(record.type), bytesOf(record.body), optionsOf(record.delivery));
        break;
      case 'sendTracked':
        connection
          .sendTracked(this.#typeOf(record.type), bytesOf(record.body), optionsOf(record.delivery))
          .catch(ignore);
        break;
      case 'request': {
        const { guarantee, channel, ordered } = record.delivery;
        const controller = new AbortController();
        const options = {
          guarantee,
          channel,
          ordered,
          timeoutMs: record.timeoutMs ?? Infinity,
          signal: controller.signal,
        };
        const forget = (): boolean => this.#calls.delete(record.id);
        this.#calls.set(record.id, controller);
        const level = record.level ?? Number(record.callback);
        session.rpc.request(this.#typeOf(record.type), bytesOf(record.body), options, level).then(forget, forget);
        break;
      }
      case 'cancel':
        this.#calls.get(record.id)?.abort();
        break;
      case 'return':
        this.#suspended.get(record.number)?.(record);
        this.#suspended.delete(record.number);
        break;
      case 'ping':
        connection.ping({ count: record.count, timeoutMs: record.timeoutMs ?? Infinity }).catch(ignore);
        break;
      case 'close':
        connection
          .close({ code: record.code, reason: record.reason, timeoutMs: record.timeoutMs ?? Infinity })
          .catch(ignore);
        break;
      case 'abort':
        session.abort({ cause: record.cause, code: record.code, reason: record.reason });
        break;
      case 'restrict':
        connection.restrict(record.types?.map((type) => this.#typeOf(type)));
        break;
      case 'limit':
        session.limitPeer(record.bytesPerSecond, session.network.now());
        break;
      case 'probe':
        session.probe({ host: session.address.host, port: record.port });
        break;
      case 'move':
        session.onCarrierChanged(record.carrier);
        break;
      case 'hold':
      case 'release':
        session.rpc.setHolding(record.action === 'hold');
        break;
      case 'pause':
      case 'resume':
      case 'poll':
      case 'flush':
        connection[record.action]();
    }
  }

  #handle(signal: AbortSignal): unknown {
    signal.addEventListener('abort', this.#onAbort);
    const record = this.#next();
    if (record?.kind !== 'action') return undefined;
    if (record.action === 'suspend')
      return new Promise<Return>((resolve) => this.#suspended.set(record.number, resolve)).then(resultOf);
    return record.action === 'return' ? resultOf(record) : undefined;
  }

  #typeOf(type: TypeRecord): Raw {
    const decode = (bytes: Uint8Array): Uint8Array => {
      const record = this.#next();
      if (record?.kind === 'event' && record.event === 'undecodable') throw errorOf(record.error);
      return bytes;
    };
    const measure = (): number => {
      const record = this.#next();
      return record?.kind === 'action' && record.action === 'suspend' ? (record.decodedBytes ?? 0) : 0;
    };
    const response: Codec<Uint8Array> = { encode: (bytes) => bytes, decode: (bytes) => bytes };
    const codec = { ...response, decode, [MEASURE]: measure };
    return seal({
      ...type,
      feedsStream: type.name.endsWith(FRAMES_SUFFIX),
      guarantee: Guarantee.Critical,
      channel: 0,
      ordered: true,
      body: codec,
      request: codec,
      response,
    }) as Raw;
  }
}

function optionsOf(delivery: DeliveryRecord): SendOptions {
  return { ...delivery, expiresInMs: delivery.expiresInMs === null ? Infinity : delivery.expiresInMs };
}

function resultOf({ body, error }: Return): Uint8Array {
  if (error === undefined) return bytesOf(body);
  throw error.message === HANDLER_FAILED ? new Error('the recorded handler failed') : errorOf(error);
}
