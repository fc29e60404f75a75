import { IntrusiveList } from '../common/intrusive-list.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { Level } from '../wire/route.js';

type Queue = IntrusiveList<IncomingMessage>;

/** What waits for a handler on one channel, by level. */
type Blocked = (Queue | undefined)[];

export interface Consumer {
  /** The lowest level that may pass a message that has no room. */
  readonly passingLevel: number;
  /** Whether handlers may run at all right now. */
  isOpen(): boolean;
  /** Whether there is room for this message's handler. */
  hasRoom(message: IncomingMessage): boolean;
  /** Whether it feeds an open stream, and so starts no handler. */
  feedsStream(message: IncomingMessage): boolean;
  consume(message: IncomingMessage, now: number): void;
}

/** Holds complete messages until it is their turn, through pauses, manual dispatch and the cap on handlers. */
export class DispatchQueue {
  readonly #consumer: Consumer;
  /** System messages, and responses with nothing ahead of them. No gate holds them. */
  readonly #urgent: Queue = new IntrusiveList();
  readonly #ready: Queue = new IntrusiveList();
  /** For each channel, how many ordered messages are in `#ready`. */
  readonly #orderedReady: number[] = [];
  /** What waits for a free handler, by channel. Responses and stream items pass it: handlers may wait for them. */
  #blocked: Map<number, Blocked> | undefined;
  #running = false;

  constructor(consumer: Consumer) {
    this.#consumer = consumer;
  }

  get empty(): boolean {
    return this.drained && !this.#blocked?.size;
  }

  get blocked(): boolean {
    return Boolean(this.#blocked?.size);
  }

  /** Nothing waits but for a free handler, and so no item of a stream. */
  get drained(): boolean {
    return this.#ready.size === 0 && this.#urgent.size === 0;
  }

  push(message: IncomingMessage): void {
    const { system, answers, ordered, channel } = message.route;
    if (system || (answers && !(ordered && this.#orderedReady[channel]))) {
      this.#urgent.insert(message);
      return;
    }
    this.#ready.insert(message);
    if (ordered) this.#orderedReady[channel] = (this.#orderedReady[channel] ?? 0) + 1;
  }

  /**
   * Hands on what may go now. With `mayYield` it stops before a handler that follows a response in its channel,
   * so that the code awaiting the response runs first; it then returns `true`, and must be run again soon.
   */
  run(mayYield: boolean, now: number): boolean {
    if (this.#running) return false;
    this.#running = true;
    try {
      return this.#run(mayYield, now);
    } finally {
      this.#running = false;
    }
  }

  /** Takes out the messages that pass the test, and keeps the order of the rest. */
  remove(test: (message: IncomingMessage) => boolean): IncomingMessage[] {
    const blocked = [...(this.#blocked?.values() ?? [])].flat().flatMap((queue) => queue?.takeAll() ?? []);
    const messages = [
      ...this.#urgent.takeAll(),
      ...blocked.sort((a, b) => a.number - b.number),
      ...this.#ready.takeAll(),
    ];
    this.#blocked?.clear();
    this.#orderedReady.length = 0;
    for (const message of messages) if (!test(message)) this.push(message);
    return messages.filter(test);
  }

  #run(mayYield: boolean, now: number): boolean {
    const consumer = this.#consumer;
    // One bit for each channel that had an ordered response. Channels that share a bit only yield more often.
    let answered = 0;
    for (let message = this.#urgent.shift(); message; message = this.#urgent.shift()) {
      if (message.route.ordered) answered |= 1 << message.route.channel;
      consumer.consume(message, now);
    }
    if (this.#blocked?.size) for (const channel of this.#blocked.keys()) this.#runBlocked(channel, now);
    for (let message = this.#ready.first; message && consumer.isOpen(); message = this.#ready.first) {
      const { answers, ordered, channel } = message.route;
      if (mayYield && ordered && !answers && answered & (1 << channel)) return true;
      this.#ready.shift();
      if (ordered) this.#orderedReady[channel] = (this.#orderedReady[channel] as number) - 1;
      if (ordered && answers) answered |= 1 << channel;
      const fits = answers || (!this.#blocked?.has(channel) && consumer.hasRoom(message));
      if (fits || consumer.feedsStream(message)) consumer.consume(message, now);
      else this.#block(message, now);
    }
    return false;
  }

  #runBlocked(channel: number, now: number): void {
    // Looked up each time, since a handler may close the connection, and so empty the queues.
    for (let queues = this.#blocked?.get(channel); queues; queues = this.#blocked?.get(channel)) {
      let next = this.#consumer.isOpen() ? oldestFrom(queues, Level.Plain) : undefined;
      while (next !== undefined && !this.#consumer.hasRoom(next)) {
        next = oldestFrom(queues, Math.max(levelOf(next) + 1, this.#consumer.passingLevel));
      }
      if (next === undefined) return;
      queues[levelOf(next)]?.shift();
      if (oldestFrom(queues, Level.Plain) === undefined) this.#blocked?.delete(channel);
      this.#consumer.consume(next, now);
    }
  }

  #block(message: IncomingMessage, now: number): void {
    const { channel } = message.route;
    const level = levelOf(message);
    this.#blocked ??= new Map();
    const queues = this.#blocked.get(channel) ?? [];
    this.#blocked.set(channel, queues);
    queues[level] ??= new IntrusiveList();
    queues[level].insert(message);
    this.#runBlocked(channel, now);
  }
}

/** Whatever level a one-way message claims, it waits like any other if it needs a handler. */
function levelOf({ route }: IncomingMessage): number {
  return route.call ? route.level : Level.Plain;
}

function oldestFrom(queues: Blocked, level: number): IncomingMessage | undefined {
  let oldest: IncomingMessage | undefined;
  for (let index = level; index < queues.length; index++) {
    const first = queues[index]?.first;
    if (first !== undefined && (oldest === undefined || first.number < oldest.number)) oldest = first;
  }
  return oldest;
}
