import type { Session } from '../connection/session.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { Kind } from '../wire/route.js';

/** Running handlers may hold this many receive windows of bodies before the next one waits. */
const RUNNING_WINDOWS = 4;
/** The count of handlers bounds these well enough, so they never wait for large ones. */
const SMALL_BODY_BYTES = 4096;
/** So many times `maxRunningHandlers` of cancelled streams may wait to wake without holding a place. */
const ABANDONED_FACTOR = 4;

/** Counts the handlers that have returned a promise, and tells whether one more may start. */
export class HandlerRoom {
  #messages = 0;
  #abandoned = 0;
  /** The bodies that they hold. */
  #bytes = 0;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  get runningCalls(): number {
    return this.#session.transport.outbox.window.runningCalls;
  }

  get running(): number {
    return this.runningCalls + this.#messages;
  }

  /** Calls and messages are counted apart, so that slow calls cannot stop the messages of other channels. */
  fits({ route, size, compressed }: IncomingMessage): boolean {
    const { maxRunningHandlers, receiveWindowBytes } = this.#session.endpoint.settings;
    // Each call of ours may draw one call back, which must not wait for the handlers that wait for it.
    const callbacks = Math.min(this.#session.transport.outbox.window.openCalls, maxRunningHandlers);
    const running = route.kind === Kind.Request ? this.runningCalls - callbacks : this.#messages;
    const windows = route.kind === Kind.Request && callbacks > 0 ? 2 * RUNNING_WINDOWS : RUNNING_WINDOWS;
    const fits = (size <= SMALL_BODY_BYTES && !compressed) || this.#bytes <= windows * receiveWindowBytes;
    return running < maxRunningHandlers && fits;
  }

  /** Counts a cancelled generator apart from the running handlers, if there is room. Returns what ends that. */
  abandon(): (() => void) | undefined {
    if (this.#abandoned >= ABANDONED_FACTOR * this.#session.endpoint.settings.maxRunningHandlers) return undefined;
    this.#abandoned++;
    return () => void this.#abandoned--;
  }

  /** Books a handler in, or with a step of −1 out. */
  count({ route }: IncomingMessage, bodyBytes: number, step: 1 | -1): void {
    const { account, outbox } = this.#session.transport;
    this.#bytes += step * bodyBytes;
    account.count(bodyBytes, step);
    if (route.kind === Kind.Request) outbox.window.runningCalls += step;
    else this.#messages += step;
  }
}
