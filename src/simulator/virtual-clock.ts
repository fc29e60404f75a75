import { DeadlineHeap, type Scheduled } from '../common/deadline-heap.js';

/** What can be frozen: its tasks wait until the clock reaches `suspendedUntilMs`. */
export interface Suspendable {
  suspendedUntilMs: number;
}

/** Something to do at a virtual instant. */
export interface Task extends Scheduled {
  /** Breaks ties: the lower runs first. */
  order: number;
  readonly owner: Suspendable | undefined;
  readonly callback: () => void;
}

// Added to a task's order, this puts it before or after all the ordinary tasks of its instant.
const BAND = 2 ** 50;

/** Virtual time, and the tasks that wait for it. Those of one instant run in the order they were added. */
export class VirtualClock {
  nowMs = 0;
  readonly #tasks = new DeadlineHeap<Task>((a, b) => a.order < b.order);
  #added = 0;

  /** When the next task is due, or `undefined` if there is none. */
  get nextMs(): number | undefined {
    return this.#tasks.first?.deadline;
  }

  /** The instant `delayMs` from now, rounded so that the time elapsed never comes out below `delayMs`. */
  after(delayMs: number): number {
    const atMs = this.nowMs + delayMs;
    return atMs - this.nowMs < delayMs ? atMs * (1 + Number.EPSILON) : atMs;
  }

  schedule(atMs: number, callback: () => void, owner?: Suspendable): Task {
    return this.#add({ deadline: atMs, order: this.#added++, heapIndex: -1, owner, callback });
  }

  /** Runs after everything else of its instant, even what is added later. */
  scheduleLast(atMs: number, callback: () => void): Task {
    return this.#add({ deadline: atMs, order: this.#added++ + BAND, heapIndex: -1, owner: undefined, callback });
  }

  /** Runs when `owner` wakes, behind what it has missed so far and before what is due only then. */
  scheduleOnWake(owner: Suspendable, callback: () => void): void {
    this.#add({ deadline: owner.suspendedUntilMs, order: this.#added++ - BAND, heapIndex: -1, owner, callback });
  }

  cancel(task: Task): void {
    this.#tasks.remove(task);
  }

  /** Moves to the next task and runs it, or puts it off if its owner is suspended. */
  runNext(): void {
    const task = this.#tasks.first;
    if (!task) return;
    this.#tasks.remove(task);
    this.nowMs = task.deadline;
    if (task.owner && task.owner.suspendedUntilMs > task.deadline) {
      task.order = this.#added++ - BAND;
      this.#tasks.set(task, task.owner.suspendedUntilMs);
      return;
    }
    const { callback } = task;
    callback();
  }

  #add(task: Task): Task {
    this.#tasks.set(task, task.deadline);
    return task;
  }
}
