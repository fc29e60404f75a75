import { AsyncResource } from 'node:async_hooks';
import { afterPoll, afterPromises, realNow, unread } from '../backlog.js';
import { READ_LIMIT_MS } from '../socket-limits.js';
import { ReceiveBatch } from './receive-batch.js';
import type { Syscalls } from './syscalls.js';

/** What the reader needs of a socket. */
export interface Readable {
  /** Fills the batch, and returns whether there was anything. */
  fill(batch: ReceiveBatch): boolean;
  /** Hands the batch's next datagram to the listener, and returns whether there was one. */
  deliver(batch: ReceiveBatch): boolean;
  /** The batch is used up. */
  endBatch(): void;
}

let instance: Reader | undefined;

/** Runs `callback` as soon as the batch that is being read is done, if there is one. That spares a trip round the loop. */
export function deferToEndOfBatch(callback: () => void): boolean {
  return instance?.defer(callback) ?? false;
}

/**
 * Reads the batched sockets of a thread, which share one buffer. It works in steps, one for each datagram and each
 * deferred callback, and lets promises settle between two steps, as they do between two callbacks of the event loop.
 */
export class Reader {
  readonly #batch: ReceiveBatch;
  #ready: Readable[] = [];
  #scheduled = false;
  /** Those of this round, last first. */
  #round: Readable[] = [];
  #current: Readable | undefined;
  #stopAt = 0;
  #deferred: (() => void)[] = [];
  #deferredDone = 0;
  /** It is delivering, and so has yet to reach the deferred callbacks. */
  #delivering = false;

  static of(system: Syscalls): Reader {
    instance ??= new Reader(new ReceiveBatch(system));
    return instance;
  }

  private constructor(batch: ReceiveBatch) {
    this.#batch = batch;
  }

  /** The poll's own callback is not one of Node's, after which promises would settle, so the work is done in one that is. */
  onReadable(socket: Readable): void {
    this.#ready.push(socket);
    if (!this.#scheduled) afterPoll(this.#start);
    this.#scheduled = true;
  }

  defer(callback: () => void): boolean {
    if (!this.#delivering) return false;
    const scope = new AsyncResource('leviathan-net.defer');
    this.#deferred.push(() => scope.runInAsyncScope(callback));
    return true;
  }

  /** Reads a socket without a pause, unless this is called from the delivery of another datagram. */
  readNow(socket: Readable): void {
    if (this.#current !== undefined) return;
    const stopAt = realNow() + READ_LIMIT_MS;
    this.#current = socket;
    try {
      while (socket.fill(this.#batch)) {
        while (socket.deliver(this.#batch));
        if (!this.#batch.full || realNow() >= stopAt) break;
      }
    } finally {
      this.#current = undefined;
      socket.endBatch();
    }
  }

  readonly #start = (): void => {
    this.#scheduled = false;
    this.#round = this.#ready.reverse();
    this.#ready = [];
    unread.delete(this);
    this.#step();
  };

  readonly #step = (): void => {
    let more = true;
    try {
      more = this.#work();
    } finally {
      if (more) afterPromises(this.#step);
    }
  };

  /** Returns `false` when the round is over. */
  #work(): boolean {
    for (;;) {
      const socket = this.#current;
      if (this.#delivering) {
        if (socket?.deliver(this.#batch)) return true;
        this.#delivering = false;
        socket?.endBatch();
      }
      const callback = this.#deferred[this.#deferredDone++];
      if (callback !== undefined) {
        callback();
        return true;
      }
      this.#deferred.length = this.#deferredDone = 0;
      const again = socket !== undefined && this.#batch.full && realNow() < this.#stopAt;
      if (socket !== undefined && this.#batch.full && !again) {
        unread.add(this);
        this.onReadable(socket);
      }
      if (!again) {
        this.#current = this.#round.pop();
        this.#stopAt = realNow() + READ_LIMIT_MS;
      }
      if (this.#current === undefined) return false;
      this.#delivering = this.#current.fill(this.#batch);
    }
  }
}
