import { messageOf, NetError } from '../../common/net-error.js';
import { ConnectionState } from '../../common/state.js';
import type { Connection } from '../../connection/connection.js';
import type { Session } from '../../connection/session.js';
import type { WireType } from '../definitions.js';
import type { AnyHandler } from '../handlers.js';
import type { Abortable } from '../incoming-calls.js';
import type { StreamOptions } from '../send-options.js';
import type { AnyStream } from '../stream-types.js';
import { readStreamCall } from './call.js';
import { StreamCaller } from './caller.js';
import { StreamServer } from './server.js';
import { decodeFrame, type Opening, wireOf } from './wire.js';

/**
 * The open streams of a connection. They act only through calls, sends and aborts that a trace records, so a replay
 * needs to know only that their messages wait for no handler.
 */
export class Streams {
  readonly opened: Map<number, StreamCaller> = new Map();
  readonly served: Map<number, StreamServer> = new Map();
  /** What the peer sends back on the types that this side has opened. Like responses, `restrict` lets it pass. */
  readonly replyTypes: Map<number, WireType> = new Map();
  readonly #session: Session;
  #nextId = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  open(type: AnyStream, input: unknown, options: StreamOptions | undefined): unknown {
    const session = this.#session;
    const { channel, request } = readStreamCall(type, input, options);
    if (!session.open) throw session.ending.error();
    // A call that waited for a handler behind streams alone would hold up the credit that lets them end.
    const limit = Math.ceil(session.peer.maxRunningHandlers / 2);
    if (this.opened.size >= limit) {
      const advice = "end some, or raise the peer's maxRunningHandlers";
      throw new NetError('queue-full', `${limit} streams are open, which is all that the peer takes: ${advice}`);
    }
    const { frames } = wireOf(type);
    if (this.replyTypes.get(frames.id)?.name !== frames.name) {
      session.handlers.acceptFrames(type);
      this.replyTypes.set(frames.id, frames);
      const { runner } = session.dispatcher;
      if (runner.restriction !== undefined) runner.restrict(runner.restriction, this.replyTypes.values());
    }
    const id = this.#nextId++;
    const caller = new StreamCaller(session, type, id, channel);
    const output = caller.start(request, input, options ?? {});
    this.opened.set(id, caller);
    return output;
  }

  serve(type: AnyStream, handler: AnyHandler<Connection>, opening: Opening, channel: number, call: Abortable): unknown {
    const { streamId, value } = opening;
    if (!this.#session.open) throw new NetError('closed', 'the peer is closing, and did not run the call');
    if (this.served.has(streamId)) throw new NetError('invalid-argument', `stream ${streamId} is open already`);
    const server = new StreamServer(this.#session, type, streamId, channel);
    this.served.set(streamId, server);
    return server.serve(handler, value, call);
  }

  /** Messages for a stream that has ended were on their way by then, and are dropped. */
  receive(body: Uint8Array): void {
    try {
      const frame = decodeFrame(body);
      (frame.fromHandler ? this.opened : this.served).get(frame.streamId)?.receive(frame);
    } catch (error) {
      this.#session.abort({ cause: 'error', code: 'protocol-violation', reason: messageOf(error) });
    }
  }

  /** A stream may have no end, so a graceful close does not wait for it. */
  onClosing(): void {
    const { ending, state } = this.#session;
    // The peer has closed, and items that it sent before may still wait for `poll` or `resume`.
    if (ending.stopped && state !== ConnectionState.Closed) return;
    for (const caller of [...this.opened.values()]) caller.onClosing(ending.error());
    for (const server of [...this.served.values()]) server.fail(ending.error());
  }
}
