import { realSetTimeout } from '../backlog.js';
import type { Watcher } from './syscalls.js';

const PAUSE_MS = 2;
const SPAN_MS = 100;
/** From 4,000 datagrams a second, a pause gathers enough of them to be worth it. */
const BUSY_DATAGRAMS = 400;
/** A socket that answers more than this share of its datagrams has peers who wait for it. */
const ANSWERED_SHARE = 0.125;

/**
 * Interrupt moderation, as network cards do it. Waking up, with cold caches, costs more than a datagram does. So a
 * socket that takes much input and seldom answers it is read on a timer, and not for each datagram.
 */
export class Moderation {
  readonly #watcher: Watcher;
  readonly #onDue: () => void;
  #busy = false;
  #paused = false;
  #timerSet = false;
  #spanEndsAt = 0;
  #datagrams = 0;
  #answers = 0;

  constructor(watcher: Watcher, onDue: () => void) {
    this.#watcher = watcher;
    this.#onDue = onDue;
  }

  /** The socket has been read, and `answers` were sent because of what came. */
  onRead(datagrams: number, answers: number, hasBacklog: boolean, now: number): void {
    this.#datagrams += datagrams;
    this.#answers += answers;
    if (now >= this.#spanEndsAt) {
      const recent = now < this.#spanEndsAt + SPAN_MS;
      this.#busy = recent && this.#datagrams >= BUSY_DATAGRAMS && this.#answers <= ANSWERED_SHARE * this.#datagrams;
      this.#spanEndsAt = now + SPAN_MS;
      this.#datagrams = this.#answers = 0;
    }
    if (this.#busy && !this.#paused) this.#watcher.pause();
    else if (!this.#busy && this.#paused) this.#watcher.watch(hasBacklog);
    this.#paused = this.#busy;
    if (!this.#paused || this.#timerSet) return;
    this.#timerSet = true;
    realSetTimeout(this.#onTimer, PAUSE_MS);
  }

  readonly #onTimer = (): void => {
    this.#timerSet = false;
    this.#onDue();
  };
}
