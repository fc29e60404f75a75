import { NO_BYTES } from '../common/bytes.js';
import type { Counters } from '../common/counters.js';
import { Guarantee } from '../common/guarantee.js';
import type { NetError } from '../common/net-error.js';
import { recycle } from '../common/spare-bytes.js';
import { encodeCancel } from '../wire/control.js';
import { Kind, Level, modeOf, RouteTable, SystemType } from '../wire/route.js';
import { Freshness } from './freshness.js';
import type { MemoryAccount } from './memory-budget.js';
import { OutgoingMessage } from './outgoing-message.js';
import { ResponsesNeedingConfirmation } from './responses-needing-confirmation.js';
import { type ChannelTable, Scheduler } from './scheduler.js';
import { type Lane, LaneId, type SendChannel } from './send-channel.js';
import { SendQueue, type SendQueueLimits } from './send-queue.js';
import { SendWindow } from './send-window.js';

const CANCEL_MODE = modeOf(Kind.Message, Guarantee.Critical, false, true);

export interface OutboxOptions {
  readonly settings: SendQueueLimits & { readonly channels: ChannelTable };
  readonly firstNumber: number;
  readonly peer: { readonly receiveWindowBytes: number };
  readonly account: MemoryAccount;
  readonly counters: Counters;
}

/** Holds each outgoing message through its life: queued, started, settled. */
export class Outbox {
  readonly routes: RouteTable = new RouteTable();
  readonly queue: SendQueue;
  readonly window: SendWindow;
  readonly scheduler: Scheduler;
  readonly freshness: Freshness = new Freshness();
  readonly unconfirmed: ResponsesNeedingConfirmation = new ResponsesNeedingConfirmation();
  readonly #counters: Counters;
  #streamQueue: SendQueue | undefined;
  #keyed: Map<string, OutgoingMessage> | undefined;
  #sequence = 0;
  #closed = false;

  constructor({ settings, firstNumber, peer, account, counters }: OutboxOptions) {
    this.queue = new SendQueue(settings, account);
    this.window = new SendWindow(firstNumber, peer.receiveWindowBytes, this.unconfirmed);
    this.scheduler = new Scheduler(settings.channels);
    this.#counters = counters;
  }

  /** Streams have their own back-pressure, since a backlog of messages may be waiting for them. */
  get streamQueue(): SendQueue {
    this.#streamQueue ??= this.queue.twin();
    return this.#streamQueue;
  }

  /** Queued or unconfirmed. */
  get bytes(): number {
    return this.queue.bytes + (this.#streamQueue?.bytes ?? 0);
  }

  get messages(): number {
    return this.queue.messages + (this.#streamQueue?.messages ?? 0);
  }

  queueOf({ level }: OutgoingMessage): SendQueue {
    return level === Level.Stream ? this.streamQueue : this.queue;
  }

  /** Resolves each `drain` that has room again, or rejects all with `failure`. */
  notify(failure?: NetError): void {
    this.queue.notify(failure);
    this.#streamQueue?.notify(failure);
  }

  /** Queues a message, or throws `queue-full` and changes nothing. */
  offer(message: OutgoingMessage): void {
    if (message.key !== undefined) this.#offerKeyed(message, message.key);
    else {
      this.queueOf(message).check(message);
      this.add(message);
    }
  }

  #offerKeyed(message: OutgoingMessage, key: string): void {
    this.#keyed ??= new Map();
    const replaced = this.#keyed.get(key);
    if (replaced === undefined || replaced.size < message.size) this.queue.check(message);
    if (this.#closed) return;
    // Taking the older one's place keeps a value that changes often from waiting forever. Strict order forbids it.
    this.add(message, replaced?.route.mode === message.route.mode && !message.route.linked ? replaced : undefined);
    this.#keyed.set(key, message);
    if (replaced === undefined) return;
    this.#counters.dropped.replaced++;
    this.settle(replaced, false);
  }

  /** Queues a message whatever the limit. */
  add(message: OutgoingMessage, inFrontOf?: OutgoingMessage): void {
    if (this.#closed) return;
    const channel = this.scheduler.channelOf(message.route);
    message.sequence = inFrontOf?.sequence ?? this.#sequence++;
    channel.lastLane = channel.laneOf(message);
    channel.lastLane.insert(message, inFrontOf);
    channel.queued++;
    this.scheduler.activate(channel);
    this.queueOf(message).add(message);
  }

  /** Tells the peer to drop what it holds of a message, and to stop its handler. */
  cancel({ number, queuedAt }: OutgoingMessage): void {
    const route = this.routes.get(CANCEL_MODE, 0, SystemType.Cancel);
    this.add(new OutgoingMessage(route, { bytes: encodeCancel(number), compressed: false }, queuedAt));
  }

  /** The channel's oldest queued message that may start. Stale ones met on the way are dropped. */
  nextOf(channel: SendChannel, now: number): OutgoingMessage | undefined {
    if (channel.queued === 0) return undefined;
    const { size, first } = channel.lastLane as Lane;
    return size === channel.queued && !first?.perishable ? this.window.ifAllowed(first) : this.#choose(channel, now);
  }

  #choose(channel: SendChannel, now: number): OutgoingMessage | undefined {
    const inTurn = this.#inTurn(channel, now);
    const response = this.window.ifAllowed(this.#firstOf(channel, LaneId.Responses, now));
    return older(inTurn, older(response, this.window.ifAllowed(this.#firstOf(channel, LaneId.Weak, now))));
  }

  /** Messages, calls and streams leave in the order sent, but a higher level passes what waits for a handler. */
  #inTurn(channel: SendChannel, now: number): OutgoingMessage | undefined {
    const { window } = this;
    const message = this.#firstOf(channel, LaneId.Messages, now);
    let next = older(message, this.#oldestFrom(channel, Level.Plain, now));
    while (next !== undefined && window.ifAllowed(next) === undefined) {
      const passingLevel = next.watcher?.isHeld?.() ? Level.Nested : window.passingLevel;
      next = this.#oldestFrom(channel, Math.max(next.level + 1, passingLevel), now);
    }
    if (!next?.route.call || older(message, next) === next) return next;
    // A call that passes other calls may rely on the messages before it, so they go first if they can.
    return window.ifAllowed(message) ?? (next.level >= window.passingLevel ? next : undefined);
  }

  #oldestFrom(channel: SendChannel, level: number, now: number): OutgoingMessage | undefined {
    let oldest: OutgoingMessage | undefined;
    for (let id = LaneId.Levels + level; id < channel.lanes.length; id++) {
      oldest = older(oldest, this.#firstOf(channel, id, now));
    }
    return oldest;
  }

  start(channel: SendChannel, message: OutgoingMessage): void {
    this.#unqueue(channel, message);
    this.window.start(message);
    if (message.route.linked) {
      message.previous = channel.lastLinked;
      channel.lastLinked = message.number;
    }
    if (message.route.ordered) channel.newestOrdered = Math.max(channel.newestOrdered, message.sequence);
    channel.current = message;
    this.unconfirmed.add(message);
    if (!message.route.system) this.#counters.messagesSent++;
    message.watcher?.onStarted?.(message);
  }

  /** Ends a message's life, at any stage. */
  settle(message: OutgoingMessage, confirmed: boolean): void {
    if (message.settled) return;
    message.settled = true;
    if (message.exclusive) recycle(message.body);
    message.body = NO_BYTES;
    message.confirmed = undefined;
    this.queueOf(message).remove(message);
    if (message.number === 0) this.#unqueue(this.scheduler.channelOf(message.route), message);
    else {
      this.unconfirmed.remove(message);
      this.window.advance(message);
    }
    message.watcher?.onSettled(confirmed, message);
  }

  /** Gives up on every message, and takes no more. */
  close(): void {
    this.#closed = true;
    for (const message of this.unconfirmed.values()) this.settle(message, false);
    for (const channel of this.scheduler.channels) {
      for (const lane of channel.lanes) while (lane?.first !== undefined) this.settle(lane.first, false);
      channel.resends?.clear();
      channel.current = undefined;
    }
  }

  #firstOf(channel: SendChannel, laneId: number, now: number): OutgoingMessage | undefined {
    const lane = channel.lanes[laneId];
    while (lane?.first !== undefined && this.#isObsolete(channel, lane.first, now)) this.settle(lane.first, false);
    return lane?.first;
  }

  /** Counts the drop too. */
  #isObsolete(channel: SendChannel, message: OutgoingMessage, now: number): boolean {
    const { ordered, linked } = message.route;
    // It would get a higher number than the one that passed it in another lane, so the receiver could not tell.
    if (ordered && !linked && message.sequence < channel.newestOrdered) this.#counters.dropped.outOfOrder++;
    else if (this.freshness.isStale(message, now)) this.#counters.dropped.expired++;
    else return false;
    return true;
  }

  #unqueue(channel: SendChannel, message: OutgoingMessage): void {
    channel.laneOf(message).remove(message);
    channel.queued--;
    if (message.key !== undefined && this.#keyed?.get(message.key) === message) this.#keyed.delete(message.key);
  }
}

function older(a: OutgoingMessage | undefined, b: OutgoingMessage | undefined): OutgoingMessage | undefined {
  return a === undefined || (b !== undefined && b.sequence < a.sequence) ? b : a;
}
