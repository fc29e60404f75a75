import { Listeners } from './listeners.js';
import { isForbidden, type LinkSetup, RedisLink } from './redis-link.js';
import type { Listener } from './store.js';

/**
 * The connection for subscriptions. Changes go in batches, one at a time: the client loses a subscription that
 * crosses an earlier one's end, and a rush of joins must not fill the link's queue.
 */
export class RedisFeed {
  readonly link: RedisLink;
  readonly #listeners: Listeners = new Listeners();
  readonly #changed: Set<string> = new Set();
  readonly #onForbidden: (error: unknown) => void;
  #last: Promise<void> = Promise.resolve();

  constructor(setup: LinkSetup, onForbidden: (error: unknown) => void) {
    this.#onForbidden = onForbidden;
    const onReady = (): void => {
      for (const channel of this.#listeners.channels) void this.#change(channel);
    };
    this.link = new RedisLink({ ...setup, onReady });
  }

  subscribe(channel: string, listener: Listener): Promise<void> {
    this.#listeners.add(channel, listener);
    return this.#change(channel);
  }

  unsubscribe(channel: string, listener: Listener): void {
    if (this.#listeners.delete(channel, listener)) void this.#change(channel);
  }

  readonly #deliver = (message: Buffer, channel: Buffer): void => this.#listeners.deliver(channel.toString(), message);

  #change(channel: string): Promise<void> {
    if (this.#changed.size === 0) this.#last = this.#last.then(() => this.#sendChanges());
    this.#changed.add(channel);
    return this.#last;
  }

  /** If a change fails, a new connection subscribes to what is wanted by then. */
  async #sendChanges(): Promise<void> {
    const batch = { subscribe: [] as string[], unsubscribe: [] as string[] };
    for (const channel of this.#changed)
      batch[this.#listeners.has(channel) ? 'subscribe' : 'unsubscribe'].push(channel);
    this.#changed.clear();
    try {
      for (const kind of ['subscribe', 'unsubscribe'] as const) {
        if (batch[kind].length > 0) await this.link.run((client) => client[kind](batch[kind], this.#deliver, true));
      }
    } catch (error) {
      if (isForbidden(error)) this.#onForbidden(error);
      else this.link.reset(error);
    }
  }
}
