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
  /** All that was waiting has been read, and all that it set off is done. */
  endRound(): void;
}

let instance: Reader | undefined;

function inThisContext(callback: () => void): () => void {
  const scope = new AsyncResource('leviathan-net.defer');
  return () => scope.runInAsyncScope(callback);
}

/** Implements `Network.defer`. During a batch that spares a trip round the event loop. */
export function defer(callback: () => void): void {
  if (instance === undefined) setImmediate(callback);
  else instance.defer(callback);
}

/**
 * Reads the batched sockets of a thread, which share one buffer. It works in steps, one for each datagram and each
 * deferred callback, and lets promises settle between two steps, as they do between two callbacks of the event loop.
 */
export class Reader {
  readonly #batch: ReceiveBatch;
  readonly #ready = new Set<Readable>();
  #scheduled = false;
  /** Those of this round, last first. */
  #round: Readable[] = [];
  #current: Readable | undefined;
  #stopAt = 0;
  #deferred: (() => void)[] = [];
  #deferredDone = 0;
  #afterRound: (() => void)[] = [];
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
    this.#ready.add(socket);
    if (!this.#scheduled) afterPoll(this.#start);
    this.#scheduled = true;
  }

  defer(callback: () => void): void {
    if (this.#delivering) this.#deferred.push(inThisContext(callback));
    else setImmediate(this.#afterReading, callback);
  }

  /** The poll that came before has perhaps found datagrams, which are read only after this callback. */
  readonly #afterReading = (callback: () => void): void => {
    if (this.#scheduled) this.#afterRound.push(inThisContext(callback));
    else callback();
  };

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
    this.#round = [...this.#ready].reverse();
    this.#ready.clear();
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
        socket?.endRound();
        this.#current = this.#round.pop();
        this.#stopAt = realNow() + READ_LIMIT_MS;
      }
      if (this.#current !== undefined) this.#delivering = this.#current.fill(this.#batch);
      else if (this.#afterRound.length > 0) this.#deferred = this.#afterRound.splice(0);
      else return false;
    }
  }
}
