import type { Codec } from '../../codec/codecs.js';
import { DEFAULT_MAX_DECODED_BYTES, decodedSize, decodeWithin } from '../../codec/decoded-size.js';
import type { Counters } from '../../common/counters.js';
import { isThenable } from '../../common/emitter.js';
import { NetError } from '../../common/net-error.js';
import type { RequestType } from '../../rpc/definitions.js';
import type { Outbox } from './outbox.js';
import type { Peer } from './peer.js';
import { encodeFailure, type Frame, Kind } from './protocol.js';
import type { Registration, Roster } from './roster.js';

const MAX_RUNNING = 1024;
const MAX_RUNNING_BYTES = 8 * 1024 * 1024;

/** Runs the room's handlers for what one relayed peer sends. */
export class Answers {
  readonly #peer: Peer;
  readonly #outbox: Outbox;
  readonly #roster: Roster;
  readonly #dropped: Counters['dropped'];
  readonly #lifetime: AbortController = new AbortController();
  /** A cancelled call stays until its handler ends, so that cancelling gets no one past the limits. */
  readonly #running: Map<number, AbortController> = new Map();
  #runningBytes = 0;

  constructor(peer: Peer, outbox: Outbox, roster: Roster, dropped: Counters['dropped']) {
    this.#dropped = dropped;
    this.#peer = peer;
    this.#outbox = outbox;
    this.#roster = roster;
  }

  receive(frame: Frame): unknown {
    const registration = this.#roster.handlers.get(frame.typeId);
    if (frame.kind === Kind.Message) return this.#onMessage(frame, registration);
    if (frame.kind === Kind.Cancel)
      this.#running.get(frame.call)?.abort(new NetError('cancelled', 'the caller gave up'));
    if (frame.kind !== Kind.Request || this.#lifetime.signal.aborted || this.#running.has(frame.call)) return undefined;
    if (registration?.type.kind !== 'request') {
      this.#dropped.unhandled++;
      this.#fail(frame, new NetError('unimplemented', 'the peer has no handler for this request'));
    } else if (this.#running.size >= MAX_RUNNING || this.#runningBytes >= MAX_RUNNING_BYTES) {
      this.#fail(frame, new NetError('queue-full', "the peer runs too many of this client's calls"));
    } else void this.#answer(frame, registration);
    return undefined;
  }

  end(reason: NetError): void {
    for (const controller of [this.#lifetime, ...this.#running.values()]) controller.abort(reason);
  }

  #onMessage(frame: Frame, registration: Registration | undefined): unknown {
    if (registration?.type.kind !== 'message') {
      this.#dropped.unhandled++;
      return undefined;
    }
    const { type, handler } = registration;
    try {
      const result = handler(this.#decode(type.name, type.body, frame), {
        peer: this.#peer,
        signal: this.#lifetime.signal,
        type,
      });
      return isThenable(result) ? result.then(undefined, this.#roster.report) : undefined;
    } catch (error) {
      return this.#roster.report(error);
    }
  }

  async #answer(frame: Frame, registration: Registration): Promise<void> {
    const type = registration.type as RequestType<unknown, unknown>;
    const controller = new AbortController();
    const { signal } = controller;
    this.#running.set(frame.call, controller);
    const size = frame.body.length + decodedSize(type.request, frame.body, DEFAULT_MAX_DECODED_BYTES);
    this.#runningBytes += size;
    try {
      const result = registration.handler(this.#decode(type.name, type.request, frame), {
        peer: this.#peer,
        signal,
        type,
      });
      const body = encodeResponse(type, isThenable(result) ? await result : result);
      if (!signal.aborted) this.#outbox.push({ ...replyTo(frame), kind: Kind.Response, body });
    } catch (error) {
      const expected = error instanceof NetError || (signal.aborted && (error as Error)?.name === 'AbortError');
      if (!expected) this.#roster.report(error);
      const failure = error instanceof NetError ? error : new NetError('internal', "the peer's handler failed");
      if (!signal.aborted) this.#fail(frame, failure);
    } finally {
      this.#running.delete(frame.call);
      this.#runningBytes -= size;
    }
  }

  #decode(name: string, codec: Codec<never, unknown>, { body }: Frame): unknown {
    try {
      return decodeWithin(name, codec, body, DEFAULT_MAX_DECODED_BYTES);
    } catch (error) {
      this.#dropped.undecodable++;
      throw error;
    }
  }

  #fail(request: Frame, error: NetError): void {
    this.#outbox.pushNotice({ ...replyTo(request), kind: Kind.Error, body: encodeFailure(error) });
  }
}

function replyTo({ peer, guarantee, channel, ordered, call }: Frame): Omit<Frame, 'kind' | 'body'> {
  return { peer, guarantee, channel, ordered, call, typeId: 0 };
}

/** A response that its codec refuses is the handler's fault, so the caller gets `internal`. */
function encodeResponse(type: RequestType<unknown, unknown>, response: unknown): Uint8Array {
  try {
    return type.response.encode(response);
  } catch (cause) {
    throw new TypeError((cause as Error).message, { cause });
  }
}
