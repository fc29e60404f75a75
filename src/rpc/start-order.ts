import { IntrusiveList, type Linked } from '../common/intrusive-list.js';

/** One message's place in line, from entering the middleware until its handler starts. */
export class Ticket implements Linked<Ticket> {
  before: Ticket | undefined = undefined;
  after: Ticket | undefined = undefined;
  waiting = true;
  readonly #line: IntrusiveList<Ticket>;
  #onFirst: (() => void) | undefined;

  constructor(line: IntrusiveList<Ticket>) {
    this.#line = line;
    line.insert(this, undefined);
  }

  /** Starts the handler now, or gives a promise and starts it once all earlier messages have left the line. */
  start(handler: () => unknown): unknown {
    const run = (): unknown => {
      this.leave();
      return handler();
    };
    if (!this.waiting || this.#line.first === this) return run();
    return new Promise<void>((resolve) => (this.#onFirst = resolve)).then(run);
  }

  leave(): void {
    if (!this.waiting) return;
    this.waiting = false;
    this.#line.remove(this);
    this.#onFirst?.();
    const next = this.#line.first;
    if (next !== undefined) next.#onFirst?.();
  }
}

/** Keeps ordered messages in order through middleware that awaits, channel by channel. */
export class StartOrder {
  readonly #lines: Map<number, IntrusiveList<Ticket>> = new Map();

  enter(channel: number): Ticket {
    const line = this.#lines.get(channel) ?? new IntrusiveList<Ticket>();
    this.#lines.set(channel, line);
    return new Ticket(line);
  }
}
