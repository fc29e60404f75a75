import { Guarantee } from '../../common/guarantee.js';
import type { Connection } from '../../connection/connection.js';
import type { Ack, Messages } from '../messages.js';
import type { Pass, Source } from './source.js';
import { type ViewedWorld, Viewer, type ViewerOptions } from './viewer.js';

/** Starting over takes time in proportion to the world, and any client can ask for it. */
const MIN_RESTART_GAP_MS = 1000;
/** A viewer keeps its ticks in 31 bits. */
const MAX_TICKS = 2 ** 30;

/** A world that has viewers. */
export interface FeedOwner extends ViewedWorld {
  readonly feeds: Map<Connection, Feed>;
}

const feedsOf: WeakMap<Connection, Map<string, Feed>> = new WeakMap();

/** A connection's tie to the worlds of one name. It outlasts each of them and each view, and gives every pair an epoch. */
export class Feed {
  readonly #connection: Connection;
  readonly #messages: Messages;
  #world: FeedOwner | undefined;
  #options: ViewerOptions = {};
  /** Made by the next pass, if there is a world. */
  #viewer: Viewer | undefined;
  #epoch = 0;
  #view = 1;
  #startAt: number = Number.NEGATIVE_INFINITY;
  #restartedAt: number = Number.NEGATIVE_INFINITY;

  private constructor(connection: Connection, messages: Messages) {
    this.#connection = connection;
    this.#messages = messages;
    connection.handle(messages.ack, (ack) => this.#onAck(ack));
    connection.on('close', () => this.#detach());
  }

  static of(connection: Connection, messages: Messages): Feed {
    const feeds = feedsOf.get(connection) ?? new Map<string, Feed>();
    const feed = feeds.get(messages.ack.name) ?? new Feed(connection, messages);
    feedsOf.set(connection, feeds.set(messages.ack.name, feed));
    return feed;
  }

  get busy(): boolean {
    return this.#viewer?.busy ?? true;
  }

  attach(world: FeedOwner, options: ViewerOptions): void {
    if (world !== this.#world) this.#detach();
    this.#world = world;
    this.#options = options;
    this.#viewer?.setOptions(options);
    world.feeds.set(this.#connection, this);
    world.wake();
  }

  /** Empties the view. No pass follows that could repeat this, so it is `Critical`. */
  close(): void {
    this.#detach();
    if (this.#epoch === 0) return;
    const nothing = { view: this.#view, epoch: ++this.#epoch, originMs: 0, types: [] };
    const options = { guarantee: Guarantee.Critical, ordered: false, key: 0 };
    const sending = this.#connection.sendTracked(this.#messages.open, nothing, options);
    sending.catch(() => this.#connection.abort({ code: 'queue-full', reason: 'the view could not be emptied' }));
  }

  forget(source: Source): void {
    this.#viewer?.forget(source);
  }

  /** Call it while the world's `last` is still the pass before. */
  run(pass: Pass): void {
    const world = this.#world;
    if (world === undefined || pass.now < this.#startAt) return;
    if (this.#viewer === undefined || pass.tick - this.#viewer.origin.tick > MAX_TICKS) {
      this.#viewer = new Viewer(world, this.#connection, this.#view, ++this.#epoch, this.#options);
    }
    this.#viewer.run(pass);
  }

  #detach(): void {
    this.#world?.feeds.delete(this.#connection);
    this.#world = this.#viewer = undefined;
  }

  #onAck(ack: Ack): void {
    const now = this.#connection.network.now();
    if (ack.view < this.#view) return;
    // A new view has nothing of what the last one acknowledged.
    if (ack.view > this.#view && this.#viewer !== undefined) {
      this.#viewer = undefined;
      this.#startAt = this.#restartedAt = Math.max(now, this.#restartedAt + MIN_RESTART_GAP_MS);
    }
    this.#view = ack.view;
    this.#viewer?.onAck(ack, now);
    if (this.busy) this.#world?.wake();
  }
}
