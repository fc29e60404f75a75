import { cancelledBy, onAbort } from '../../common/abort.js';
import { messageOf, NetError } from '../../common/net-error.js';
import { MAX_TIMER_MS } from '../../common/network.js';
import { ConnectionState } from '../../common/state.js';
import { envelopeFor } from '../envelope.js';
import type { StreamOptions } from '../send-options.js';
import { Request } from '../sender.js';
import type { Items } from '../stream-types.js';
import { StreamEnd } from './end.js';
import { encodeOpening, Frame, type StreamFrame, type Summary, wireOf } from './wire.js';
import { StreamWriter } from './writer.js';

/** The end of a stream that opened it. */
export class StreamCaller extends StreamEnd {
  protected readonly isHandler = false;
  readonly #cancel: AbortController = new AbortController();
  #summary: Summary | undefined;
  #over = false;
  #result: { resolve(value: unknown): void; reject(error: unknown): void } | undefined;
  #stopListening: (() => void) | undefined;
  #deadline: number = Number.POSITIVE_INFINITY;
  #stopTimer: (() => void) | undefined;

  /** Queues the call, or throws. Returns what the application gets. */
  start(request: Uint8Array, input: unknown, { signal, timeoutMs = Infinity }: StreamOptions): unknown {
    const { host, type } = this;
    const { sender } = this.parts;
    const { call } = wireOf(type);
    const envelope = envelopeFor(call, encodeOpening(type, this.id, request), this.delivery);
    const options = { signal: this.#cancel.signal, timeoutMs };
    sender.request(new Request(host, call, this.#onSummary, this.#onError), envelope, options, sender.levelFor(signal));
    this.#deadline = host.network.now() + timeoutMs;
    this.#stopListening = signal && onAbort(signal, () => this.fail(cancelledBy(signal, type.name)));
    if (type.streaming !== 'server') this.#write(input as Items<unknown>);
    if (type.streaming === 'client') {
      return new Promise((resolve, reject) => {
        this.#result = { resolve, reject };
      });
    }
    const cancelled = signal && (() => (signal.aborted ? cancelledBy(signal, type.name) : undefined));
    this.reader = this.newReader(type.response, () => this.fail(undefined), cancelled);
    return this.reader.iterator;
  }

  override receive(frame: StreamFrame): void {
    super.receive(frame);
    this.#finishIfComplete();
  }

  fail(error: unknown): void {
    if (this.#over) return;
    this.reader?.drop({ error });
    this.#finish({ error });
    this.#cancel.abort();
  }

  /** What has arrived can still be read. */
  onClosing(error: NetError): void {
    this.#finish({ error });
    this.#cancel.abort();
  }

  protected onEnd(): void {
    this.writer?.stop();
  }

  #write(input: Items<unknown>): void {
    // No credit until the handler runs, so no item can pass the call or arrive while middleware holds it.
    const writer = new StreamWriter(this.parts.transport.streamQueue, 0);
    this.writer = writer;
    writer
      .run(input, this.type.request.encode, (item) => this.send(Frame.Item, item))
      .then(
        () => writer.stopped || this.signal(Frame.End),
        // A close ends the stream itself, once the items that came before it are in.
        (error: unknown) => writer.stopped || !this.host.open || this.fail(error),
      );
  }

  readonly #onSummary = (summary: Summary): void => {
    this.#summary = summary;
    this.#finishIfComplete();
    this.#awaitLastItems();
  };

  /** The request is over, and its timeout with it. */
  #awaitLastItems(): void {
    this.writer?.stop();
    const { network } = this.host;
    const leftMs = Math.max(0, this.#deadline - network.now());
    if (this.#over || leftMs > MAX_TIMER_MS) return;
    const late = `the last items of ${this.type.name} did not come in time: raise timeoutMs if it needs longer`;
    this.#stopTimer = network.setTimer(() => this.#finish({ error: new NetError('timeout', late) }), leftMs);
  }

  readonly #onError = (error: unknown): void => {
    const { stopped, state } = this.host;
    // Items from before the peer's close may wait for `poll` or `resume`. `onClosing` comes after them.
    if (error instanceof NetError && error.code === 'closed' && stopped && state !== ConnectionState.Closed) {
      this.#awaitLastItems();
      return;
    }
    const undecodable = `Cannot decode the response of ${this.type.name}: ${messageOf(error)}`;
    this.#finish({ error: error instanceof NetError ? error : new NetError('invalid-argument', undecodable) });
  };

  /** The response can overtake items, so it says how many there were. */
  #finishIfComplete(): void {
    if (this.#summary === undefined || (this.reader && this.reader.received < this.#summary.items)) return;
    this.#finish({});
  }

  #finish(outcome: { error?: unknown }): void {
    if (this.#over) return;
    this.#over = true;
    this.onOver();
    this.#stopListening?.();
    this.#stopTimer?.();
    this.writer?.stop();
    this.reader?.end(outcome);
    if ('error' in outcome) this.#result?.reject(outcome.error);
    else this.#result?.resolve(this.#summary?.value);
  }
}
