import { messageOf, NetError } from '../../common/net-error.js';
import type { IncomingMessage } from '../../messages/inbox.js';
import type { AnyHandler, Handlers } from '../handlers.js';
import type { Abortable } from '../incoming-calls.js';
import type { Restriction } from '../restriction.js';
import type { StreamOptions } from '../send-options.js';
import type { AnyStream } from '../stream-types.js';
import { readStreamCall } from './call.js';
import { StreamCaller } from './caller.js';
import type { StreamParts } from './end.js';
import { StreamServer } from './server.js';
import { decodeFrame, type Opening, wireOf } from './wire.js';

interface StreamsParts extends StreamParts {
  readonly handlers: Pick<Handlers, 'acceptFrames'>;
  readonly restriction: Pick<Restriction, 'allowReplies'>;
}

/**
 * The open streams of a connection. They act only through calls, sends and aborts that a trace records, so a replay
 * needs to know only that their messages wait for no handler.
 */
export class Streams {
  readonly #parts: StreamsParts;
  // Made on first use, so that a connection without streams pays little for them.
  #opened: Map<number, StreamCaller> | undefined;
  #served: Map<number, StreamServer> | undefined;
  #nextId = 0;

  constructor(parts: StreamsParts) {
    this.#parts = parts;
  }

  open(type: AnyStream, input: unknown, options: StreamOptions | undefined): unknown {
    const { host, transport, handlers, restriction } = this.#parts;
    const { channel, request } = readStreamCall(type, input, options);
    if (!host.open) throw host.closedError();
    this.#opened ??= new Map();
    // A stream may never end, so streams alone must not take all of the peer's handlers.
    const limit = Math.ceil(transport.peer.maxRunningHandlers / 2);
    if (this.#opened.size >= limit) {
      const advice = "end some, or raise the peer's maxRunningHandlers";
      throw new NetError('queue-full', `${limit} streams are open, which is all that the peer takes: ${advice}`);
    }
    handlers.acceptFrames(type);
    restriction.allowReplies(wireOf(type).frames);
    const id = this.#nextId++;
    const caller = new StreamCaller(this.#parts, type, id, channel, () => this.#opened?.delete(id));
    const output = caller.start(request, input, options ?? {});
    this.#opened.set(id, caller);
    return output;
  }

  serve(type: AnyStream, handler: AnyHandler, opening: Opening, message: IncomingMessage, call: Abortable): unknown {
    const { streamId } = opening;
    if (!this.#parts.host.open) throw new NetError('closed', 'the peer is closing, and did not run the call');
    this.#served ??= new Map();
    if (this.#served.has(streamId)) throw new NetError('invalid-argument', `stream ${streamId} is open already`);
    const onOver = (): unknown => this.#served?.delete(streamId);
    const server = new StreamServer(this.#parts, type, streamId, message.route.channel, onOver);
    this.#served.set(streamId, server);
    return server.serve(handler, opening, message, call);
  }

  /** Messages for a stream that has ended were on their way by then, and are dropped. */
  receive(body: Uint8Array): void {
    try {
      const frame = decodeFrame(body);
      (frame.fromHandler ? this.#opened : this.#served)?.get(frame.streamId)?.receive(frame);
    } catch (error) {
      const { host } = this.#parts;
      const reason = { cause: 'error', code: 'protocol-violation', reason: messageOf(error) } as const;
      const now = host.network.now();
      host.trace?.action(now, { action: 'abort', ...reason });
      host.closeFor(reason, now);
    }
  }

  /** A stream may have no end, so a graceful close does not wait for it. */
  onClosing(): void {
    const { host } = this.#parts;
    if (!this.#opened?.size && !this.#served?.size) return;
    host.runUser(() => {
      for (const caller of [...(this.#opened?.values() ?? [])]) caller.onClosing(host.closedError());
      for (const server of [...(this.#served?.values() ?? [])]) server.fail(host.closedError());
    });
  }
}
