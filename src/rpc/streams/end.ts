import type { Codec } from '../../codec/codecs.js';
import { NO_BYTES } from '../../common/bytes.js';
import { Guarantee } from '../../common/guarantee.js';
import type { Session } from '../../connection/session.js';
import { ProtocolError, Reader } from '../../wire/reader.js';
import { envelopeFor, send } from '../sender.js';
import type { AnyStream } from '../stream-types.js';
import type { Delivery } from '../trace-log.js';
import { StreamReader } from './reader.js';
import { encodeFrame, encodeNumber, Frame, type StreamFrame, wireOf } from './wire.js';
import type { StreamWriter } from './writer.js';

/** What the caller's and the handler's end of a stream share. Each has a reader, a writer or both. */
export abstract class StreamEnd {
  protected readonly session: Session;
  protected readonly type: AnyStream;
  protected readonly id: number;
  protected readonly delivery: Delivery;
  protected reader: StreamReader | undefined = undefined;
  protected writer: StreamWriter | undefined = undefined;
  protected abstract readonly isHandler: boolean;

  constructor(session: Session, type: AnyStream, id: number, channel: number) {
    this.session = session;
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
    if (!this.session.open) throw this.session.ending.error();
    const body = encodeFrame({ streamId: this.id, fromHandler: this.isHandler, frame, payload });
    send(this.session, envelopeFor(wireOf(this.type).frames, body, this.delivery), undefined, onSettled);
  }

  /** Sends credit or an end. Without it the peer would wait forever, so a full queue fails the stream. */
  protected signal(frame: Frame, creditBytes?: number): void {
    try {
      if (this.session.open) this.send(frame, creditBytes === undefined ? NO_BYTES : encodeNumber(creditBytes));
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
    return new StreamReader(codec, { account: this.session.transport.account, grant, onLeft, cancelled });
  }
}
