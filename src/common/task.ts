import type { Scheduled } from './deadline-heap.js';

/** Something that the host's loop gives turns to. */
export interface Task extends Scheduled {
  awake: boolean;
  /** Does what is due, and returns the time of the next turn that it needs. */
  turn(now: number): number;
  /** Sends what is ready without running user code. */
  flush?(now: number): void;
}

/** Gives tasks their turns. */
export interface Turns {
  /** Asks for a turn at the end of the current one of the event loop. */
  wake(task: Task): void;
  /**
   * Puts off that trip round the event loop, because the task that wakes next may come not to need it. Returns
   * `false` if one is due anyway. Otherwise the task must call `release` before the event loop goes on.
   */
  hold(): boolean;
  /** With a `deadline`, the task needs no turn before then. */
  release(deadline: number | undefined): void;
}
