import { DeadlineHeap } from '../common/deadline-heap.js';
import type { Network } from '../common/network.js';
import { MAX_TIMER_MS } from '../common/network.js';
import { ON_TIME_MS } from '../common/pacer.js';
import type { Task, Turns } from '../common/task.js';

/** After a task this long, more may wait in a socket than one pass of the event loop reads. */
const STALL_MS = 100;
/** The socket is read between two rounds. Otherwise a crowd's timeouts would keep out the packets that end them. */
const MAX_DUE_TASKS = 1024;

export interface LoopHost {
  /** Runs a round of turns, or of flushes. */
  batch(round: () => void): void;
  afterTurns(): void;
}

/** Gives turns to the tasks that ask for one or whose time has come, with one timer and no scan. */
export class Loop implements Turns {
  readonly #network: Network;
  readonly #host: LoopHost;
  readonly #heap: DeadlineHeap<Task> = new DeadlineHeap();
  #awake: Task[] = [];
  #deferred = false;
  #deferredAt = 0;
  #timerAt: number = Number.POSITIVE_INFINITY;
  #cancelTimer: (() => void) | undefined;

  constructor(network: Network, host: LoopHost) {
    this.#network = network;
    this.#host = host;
  }

  wake(task: Task): void {
    if (task.awake) return;
    this.#enlist(task);
    this.#defer();
  }

  hold(): boolean {
    if (this.#deferred || this.#awake.length > 0) return false;
    this.#deferred = true;
    this.#deferredAt = this.#network.now();
    return true;
  }

  release(deadline: number | undefined): void {
    if (deadline === undefined || this.#awake.length !== 1) {
      this.#network.defer(this.#onDeferred);
      return;
    }
    const task = this.#awake.pop() as Task;
    this.#deferred = false;
    task.awake = false;
    this.#file(task, deadline);
    this.#finish();
  }

  /** Sends for every task that is waiting for its turn. */
  flush(): void {
    this.#host.batch(() => {
      for (const task of this.#awake) task.flush?.(this.#network.now());
    });
  }

  #enlist(task: Task): void {
    if (task.awake) return;
    task.awake = true;
    this.#awake.push(task);
  }

  #defer(): void {
    if (this.#deferred) return;
    this.#deferred = true;
    this.#deferredAt = this.#network.now();
    this.#network.defer(this.#onDeferred);
  }

  readonly #onDeferred = (): void => {
    const network = this.#network;
    if (network.whenRead !== undefined && network.now() > this.#deferredAt + STALL_MS)
      network.whenRead(this.#runDeferred, true);
    else this.#runDeferred();
  };

  readonly #runDeferred = (): void => {
    this.#deferred = false;
    this.#host.batch(this.#run);
  };

  /** If the event loop was busy, acks may be waiting in the socket. Without them a turn would misjudge the path. */
  readonly #onTimer = (): void => {
    const late = this.#network.now() > this.#timerAt + ON_TIME_MS;
    if (this.#network.whenRead !== undefined) this.#network.whenRead(this.#onRead, late);
    else if (late) {
      this.#enlistDue();
      this.#defer();
    } else this.#onRead();
  };

  readonly #onRead = (): void => {
    // Turns that ran during the wait may have set another.
    this.#cancelTimer?.();
    this.#enlistDue();
    this.#host.batch(this.#run);
  };

  #enlistDue(): void {
    const now = this.#network.now();
    this.#timerAt = Number.POSITIVE_INFINITY;
    for (let left = MAX_DUE_TASKS; left > 0; left--) {
      const task = this.#heap.first;
      if (task === undefined || task.deadline > now) return;
      this.#heap.remove(task);
      this.#enlist(task);
    }
  }

  readonly #run = (): void => {
    const tasks = this.#awake;
    this.#awake = [];
    for (const task of tasks) {
      task.awake = false;
      this.#file(task, task.turn(this.#network.now()));
    }
    this.#finish();
  };

  #file(task: Task, deadline: number): void {
    if (deadline === Number.POSITIVE_INFINITY) this.#heap.remove(task);
    else this.#heap.set(task, deadline);
  }

  #finish(): void {
    this.#host.afterTurns();
    const deadline = this.#heap.first?.deadline;
    // Deadlines move later with nearly every packet. A timer that fires for nothing is cheaper than following them.
    if (deadline !== undefined && deadline >= this.#timerAt) return;
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#timerAt = deadline ?? Number.POSITIVE_INFINITY;
    if (deadline === undefined) return;
    const delayMs = Math.min(Math.max(Math.ceil(deadline - this.#network.now()), 1), MAX_TIMER_MS);
    this.#cancelTimer = this.#network.setTimer(this.#onTimer, delayMs);
  }
}
