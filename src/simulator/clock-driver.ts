import { NetError } from '../common/net-error.js';
import { afterMicrotasks, afterRealTurn } from './real-turns.js';
import type { VirtualClock } from './virtual-clock.js';

const TASKS_PER_REAL_TURN = 4096;
const MAX_TASKS_PER_INSTANT = 10_000_000;

interface Run {
  readonly limitMs: number;
  readonly deadlineMs: number;
  readonly reject: (error: unknown) => void;
}

/** Runs a clock's tasks, one at a time with promises settled between, for as long as any caller waits. */
export class ClockDriver {
  readonly #clock: VirtualClock;
  readonly #maxTasksPerInstant: number;
  /** Oldest first, so a nested run comes after the one around it. */
  readonly #runs: Run[] = [];
  readonly #step = () => this.#runTask();
  readonly #stepAfterMicrotasks = afterMicrotasks(this.#step);
  #driving = false;
  #tasksThisTurn = 0;
  #tasksThisInstant = 0;

  constructor(clock: VirtualClock, maxTasksPerInstant = MAX_TASKS_PER_INSTANT) {
    this.#clock = clock;
    this.#maxTasksPerInstant = maxTasksPerInstant;
  }

  /** Drives the clock until the result of `start` settles. Calls may nest and overlap: they share one loop. */
  run<T>(start: () => T | PromiseLike<T>, limitMs: number): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const run: Run = { limitMs, deadlineMs: this.#clock.after(limitMs), reject };
      this.#runs.push(run);
      new Promise<T>((settle) => settle(start())).then(resolve, reject).then(() => {
        const index = this.#runs.indexOf(run);
        if (index >= 0) this.#runs.splice(index, 1);
      });
      if (this.#driving) return;
      this.#driving = true;
      this.#stepAfterMicrotasks();
    });
  }

  #runTask(): void {
    if (this.#runs.length === 0) {
      this.#driving = false;
      return;
    }
    const nextMs = this.#clock.nextMs;
    // The real event loop gets a turn now and then, and one last chance before a run is called stuck.
    if (this.#tasksThisTurn >= (nextMs === undefined ? 1 : TASKS_PER_REAL_TURN)) {
      this.#tasksThisTurn = 0;
      afterRealTurn(this.#step);
      return;
    }
    this.#tasksThisTurn++;
    if (nextMs === undefined) this.#rejectFrom(this.#runs.length - 1, stuck(this.#clock.nowMs));
    else if (!this.#expire(nextMs)) this.#runNext(nextMs);
    this.#stepAfterMicrotasks();
  }

  #runNext(nextMs: number): void {
    if (nextMs > this.#clock.nowMs) this.#tasksThisInstant = 0;
    try {
      if (++this.#tasksThisInstant > this.#maxTasksPerInstant) throw spinning(nextMs, this.#maxTasksPerInstant);
      this.#clock.runNext();
    } catch (error) {
      this.#tasksThisInstant = 0;
      this.#rejectFrom(0, error);
    }
  }

  #expire(nextMs: number): boolean {
    let earliest: Run | undefined;
    for (const run of this.#runs) if (run.deadlineMs < (earliest?.deadlineMs ?? nextMs)) earliest = run;
    if (!earliest) return false;
    this.#clock.nowMs = earliest.deadlineMs;
    // Runs inside it end too, or a loop around `advance` would drive the clock for ever.
    this.#rejectFrom(this.#runs.indexOf(earliest), overdue(earliest.limitMs));
    return true;
  }

  #rejectFrom(index: number, error: unknown): void {
    for (const run of this.#runs.splice(index)) run.reject(error);
  }
}

const REAL_IO = 'The simulator does not wait for real timers, files or sockets: await those outside run()';

function stuck(nowMs: number): NetError {
  const what = `The promise is still pending at ${nowMs} virtual ms, with no timer or datagram left to settle it`;
  return new NetError('timeout', `${what}. ${REAL_IO}`);
}

function overdue(limitMs: number): NetError {
  const what = `The promise is still pending after ${limitMs} virtual ms: raise limitMs if it needs longer`;
  return new NetError('timeout', `${what}. ${REAL_IO}`);
}

function spinning(nowMs: number, tasks: number): NetError {
  const what = `${tasks} tasks ran at ${nowMs} virtual ms without the clock moving`;
  return new NetError('timeout', `${what}: look for a loop of zero delays, or give the link a delayMs`);
}
