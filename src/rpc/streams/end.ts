import type { Codec } from '../../codec/codecs.js';
import { decodeWithin } from '../../codec/decoded-size.js';
import { NO_BYTES } from '../../common/bytes.js';
import { Guarantee } from '../../common/guarantee.js';
import type { MessageTransport } from '../../transport/message-transport.js';
import { ProtocolError, Reader } from '../../wire/reader.js';
import type { ConcurrencyLimiter } from '../concurrency-limiter.js';
import { envelopeFor } from '../envelope.js';
import type { MiddlewareRunner } from '../middleware.js';
import type { RpcHost } from '../rpc-host.js';
import type { Delivery } from '../send-options.js';
import type { Sender } from '../sender.js';
import type { AnyStream } from '../stream-types.js';
import { StreamReader } from './reader.js';
import { encodeFrame, encodeNumber, Frame, type StreamFrame, wireOf } from './wire.js';
import type { StreamWriter } from './writer.js';

export interface StreamParts {
  readonly host: RpcHost;
  readonly transport: Pick<MessageTransport, 'peer' | 'account' | 'streamQueue'>;
  readonly sender: Sender;
  readonly middleware: MiddlewareRunner;
  readonly limiter: Pick<ConcurrencyLimiter, 'abandon'>;
}

/** What the caller's and the handler's end of a stream share. Each has a reader, a writer or both. */
export abstract class StreamEnd {
  protected readonly parts: StreamParts;
  protected readonly host: RpcHost;
  /** It takes no more messages. */
  protected readonly onOver: () => void;
  protected readonly type: AnyStream;
  protected readonly id: number;
  protected readonly delivery: Delivery;
  protected reader: StreamReader | undefined = undefined;
  protected writer: StreamWriter | undefined = undefined;
  protected abstract readonly isHandler: boolean;

  constructor(parts: StreamParts, type: AnyStream, id: number, channel: number, onOver: () => void) {
    this.parts = parts;
    this.host = parts.host;
    this.onOver = onOver;
    this.type = type;
    this.id = id;
    this.delivery = { guarantee: Guarantee.Critical, channel, ordered: true };
  }

  /** Ends the stream from this side. */
  abstract fail(error: unknown): void;
  protected abstract onEnd(): void;

  /** Throws a `ProtocolError`. */
  receive({ frame, payload }: StreamFrame): void {
    if (frame === Frame.End) this.onEnd();
    else if (frame === Frame.Item && this.reader) this.reader.push(payload);
    else if (frame === Frame.Credit && this.writer) this.writer.grant(new Reader(payload).varint());
    else throw new ProtocolError('a stream message goes against the direction of its stream');
  }

  protected send(frame: Frame, payload: Uint8Array, onSettled?: () => void): void {
    if (!this.host.open) throw this.host.closedError();
    const body = encodeFrame({ streamId: this.id, fromHandler: this.isHandler, frame, payload });
    this.parts.sender.send(envelopeFor(wireOf(this.type).frames, body, this.delivery), undefined, onSettled);
  }

  /** Sends credit or an end. Without it the peer would wait forever, so a full queue fails the stream. */
  protected signal(frame: Frame, creditBytes?: number): void {
    try {
      if (this.host.open) this.send(frame, creditBytes === undefined ? NO_BYTES : encodeNumber(creditBytes));
    } catch (error) {
      this.fail(error);
    }
  }

  protected newReader(
    codec: Codec<never, unknown>,
    onLeft: () => void,
    cancelled?: () => Error | undefined,
  ): StreamReader {
    const grant = (bytes: number): void => this.signal(Frame.Credit, bytes);
    const decode = (item: Uint8Array): unknown =>
      decodeWithin(this.type.name, codec, item, this.host.settings.maxDecodedBytes);
    return new StreamReader(decode, { account: this.parts.transport.account, grant, onLeft, cancelled });
  }
}
