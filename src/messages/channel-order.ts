import type { MessageFrame } from '../wire/frames.js';

/** Puts the ordered messages of one channel in order. Each `Critical` one names the one before it. */
export class ChannelOrder {
  readonly #deliver: (message: MessageFrame) => void;
  /** By the number of the message that they wait for. */
  #early: Map<number, MessageFrame> | undefined;
  #lastLinked = 0;
  #newest = 0;

  constructor(deliver: (message: MessageFrame) => void) {
    this.#deliver = deliver;
  }

  get early(): Iterable<MessageFrame> {
    return this.#early?.values() ?? [];
  }

  /** Delivers the message or keeps it for later. Returns `false` if its place in the order is taken or past. */
  accept(message: MessageFrame): boolean {
    if (!message.route.linked) {
      if (message.number < this.#newest) return false;
      this.#pass(message);
    } else if (message.previous !== this.#lastLinked) {
      this.#early ??= new Map();
      if (message.previous < this.#lastLinked || this.#early.has(message.previous)) return false;
      this.#early.set(message.previous, message);
    } else {
      for (let next: MessageFrame | undefined = message; next; next = this.#takeFollower()) {
        this.#lastLinked = next.number;
        this.#pass(next);
      }
    }
    return true;
  }

  #pass(message: MessageFrame): void {
    this.#newest = Math.max(this.#newest, message.number);
    this.#deliver(message);
  }

  #takeFollower(): MessageFrame | undefined {
    if (!this.#early?.size) return undefined;
    const follower = this.#early.get(this.#lastLinked);
    this.#early.delete(this.#lastLinked);
    return follower;
  }
}
