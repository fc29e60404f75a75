import Denque from 'denque';
import { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import { CRITICAL, costOf, type Frame, isAnswer, optionsOf, Up } from './protocol.js';

const MAX_QUEUED_BYTES = 4 * 1024 * 1024;

/** Frames for one relayed peer. Critical ones wait here for credit, so a slow peer holds up no one else. */
export class Outbox {
  readonly #connection: Connection;
  readonly #windowBytes: number;
  readonly #queue: Denque<Frame> = new Denque();
  readonly #unconfirmed: Set<Promise<unknown>> = new Set();
  #queuedBytes = 0;
  #weakAnswerBytes = 0;
  #sentBytes = 0;
  #releasedBytes = 0;
  #emptied: Promise<void> | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(connection: Connection, windowBytes: number) {
    this.#connection = connection;
    this.#windowBytes = windowBytes;
  }

  /** Returns `false` when the caller should wait. Throws `too-large` and `queue-full`. */
  push(frame: Frame, limitBytes: number = MAX_QUEUED_BYTES): boolean {
    // Credit comes by the quarter window, so a frame of half a window always gets its turn.
    if (frame.body.length > this.#windowBytes / 2) {
      const problem = `the body is ${frame.body.length} bytes, and the relay takes ${this.#windowBytes / 2}`;
      throw new NetError('too-large', `${problem}: split it, or raise windowBytes there`);
    }
    if (frame.guarantee !== CRITICAL) return this.#sendWeak(frame);
    if (this.#queuedBytes + costOf(frame) > limitBytes) {
      throw new NetError('queue-full', 'the queue to this peer is full: await drain() when send() returns false');
    }
    this.#queue.push(frame);
    this.#queuedBytes += costOf(frame);
    this.#pump();
    return this.#queue.isEmpty();
  }

  /** For errors and cancels, which may pass the limit. A peer that takes not even those goes without. */
  pushNotice(frame: Frame): void {
    try {
      this.push(frame, 2 * MAX_QUEUED_BYTES);
    } catch {}
  }

  onCredit(releasedBytes: number): void {
    this.#releasedBytes = releasedBytes;
    this.#pump();
  }

  /** Resolves when nothing waits for credit. */
  emptied(): Promise<void> {
    if (this.#queue.isEmpty()) return Promise.resolve();
    this.#emptied ??= new Promise((resolve) => {
      this.#onEmpty = resolve;
    });
    return this.#emptied;
  }

  /** Resolves when the server has every Critical frame. */
  async delivered(): Promise<void> {
    await this.emptied();
    await Promise.all(this.#unconfirmed);
  }

  clear(): void {
    while (this.#queue.shift());
    this.#queuedBytes = 0;
    this.#pump();
  }

  /** The peer decides how many answers there are, so they must not be able to fill the connection's queue. */
  #sendWeak(frame: Frame): boolean {
    if (!isAnswer(frame)) {
      return this.#connection.send(Up, frame, optionsOf(frame));
    }
    if (this.#weakAnswerBytes + costOf(frame) > this.#windowBytes) return false;
    this.#weakAnswerBytes += costOf(frame);
    const release = (): void => {
      this.#weakAnswerBytes -= costOf(frame);
    };
    this.#connection.sendTracked(Up, frame, optionsOf(frame)).then(release, release);
    return true;
  }

  #pump(): void {
    for (let frame = this.#queue.peekFront(); frame !== undefined; frame = this.#queue.peekFront()) {
      if (((this.#sentBytes - this.#releasedBytes) >>> 0) + costOf(frame) > this.#windowBytes) return;
      this.#queue.shift();
      this.#queuedBytes -= costOf(frame);
      this.#sentBytes += costOf(frame);
      const sent: Promise<unknown> = this.#connection.sendTracked(Up, frame, optionsOf(frame)).then(
        () => this.#unconfirmed.delete(sent),
        // A Critical message arrives or the connection closes, as with a broadcast.
        ({ code }: NetError) =>
          this.#connection.abort({ code, reason: 'the connection could not take a relayed message' }),
      );
      this.#unconfirmed.add(sent);
    }
    this.#onEmpty?.();
    this.#emptied = this.#onEmpty = undefined;
  }
}
