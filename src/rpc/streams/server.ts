import { onAbort } from '../../common/abort.js';
import { messageOf, NetError } from '../../common/net-error.js';
import type { IncomingMessage } from '../../messages/inbox.js';
import type { AnyHandler } from '../handlers.js';
import { Abortable, Context, isGivingUp } from '../incoming-calls.js';
import { StreamEnd } from './end.js';
import { Frame, type Opening, STREAM_WINDOW_BYTES, type Summary } from './wire.js';
import { checkItems, StreamWriter } from './writer.js';

/** The end of a stream that runs its handler. */
export class StreamServer extends StreamEnd {
  protected readonly isHandler = true;
  /** Apart from the call's own, which once aborted is never answered. */
  #life!: Abortable;
  #unconfirmed = 0;
  #onFailed: (() => void) | undefined;
  #onConfirmed: (() => void) | undefined;

  /** Runs the middleware around the whole stream, so that it sees how it ends. */
  async serve(handler: AnyHandler, opening: Opening, message: IncomingMessage, call: Abortable): Promise<Summary> {
    const { parts, type } = this;
    this.#life = new Abortable(call.number, call.level, call.table);
    if (type.streaming !== 'server') this.reader = this.newReader(type.request, () => this.signal(Frame.End));
    if (type.streaming !== 'client') this.writer = new StreamWriter(parts.transport.streamQueue, STREAM_WINDOW_BYTES);
    const stopListening = onAbort(call.signal, () => this.fail(call.reason));
    const inner: AnyHandler = async (input, context) => {
      this.#throwIfFailed();
      if (this.reader) this.signal(Frame.Credit, STREAM_WINDOW_BYTES);
      const result = await handler(input, context);
      return this.writer ? this.#write(this.writer, result, opening.bytes) : result;
    };
    try {
      const context = new Context(this.host.connection, type, this.delivery.guarantee, this.#life);
      const value = await parts.middleware.run(
        inner,
        this.reader?.iterator ?? opening.value,
        context,
        message,
        this.#life,
      );
      return { items: this.writer?.sent ?? 0, value };
    } catch (error) {
      // An error carries no count, so it must not overtake items in the send queue.
      if (this.#unconfirmed > 0 && !call.reason) await new Promise<void>((resolve) => (this.#onConfirmed = resolve));
      throw error instanceof Error && error.name === 'AbortError' ? (this.#life.reason ?? error) : error;
    } finally {
      stopListening();
      this.onOver();
      this.writer?.stop();
      this.reader?.drop({ error: new NetError('cancelled', `the handler of ${type.name} has returned`) });
    }
  }

  fail(error: unknown): void {
    this.reader?.drop({ error });
    this.writer?.stop();
    this.#life.abort(error as NetError);
    const onFailed = this.#onFailed;
    this.#onFailed = undefined;
    onFailed?.();
  }

  protected onEnd(): void {
    this.reader?.end();
  }

  async #write(writer: StreamWriter, items: unknown, heldBytes: number): Promise<void> {
    asHandlerFault(() => checkItems(`the result of the handler of ${this.type.name}`, items));
    const writing = writer.run(
      items as Iterable<unknown>,
      (item) => asHandlerFault(() => this.type.response.encode(item)),
      (item) => {
        this.send(Frame.Item, item, this.#onSettled);
        this.#unconfirmed++;
      },
      (pull) => this.#life.resume(pull),
    );
    await this.#untilFailed(writing, heldBytes);
    this.#throwIfFailed();
  }

  /** A generator that waits for an event hears of a cancellation only when it wakes, which may be never. */
  #untilFailed(writing: Promise<void>, heldBytes: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const abandon = (): void => {
        const uncount = this.parts.limiter.abandon(heldBytes);
        if (uncount === undefined) return;
        const release = (): void => {
          uncount();
          this.host.wake();
        };
        writing.then(release, (error: unknown) => {
          release();
          if (!isGivingUp(error)) this.host.report(error);
        });
        resolve();
      };
      writing.finally(() => (this.#onFailed = undefined)).then(resolve, reject);
      if (this.#life.reason === undefined) this.#onFailed = abandon;
      else abandon();
    });
  }

  readonly #onSettled = (): void => {
    if (--this.#unconfirmed === 0) this.#onConfirmed?.();
  };

  #throwIfFailed(): void {
    if (this.#life.reason !== undefined) throw this.#life.reason;
  }
}

/** The caller gets `internal` and the `error` event the cause, whatever code the check gave it. */
function asHandlerFault<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new Error(messageOf(cause), { cause });
  }
}
