import { NetError } from '../common/net-error.js';
import { Kind, type Route } from '../wire/route.js';
import type { MemoryAccount } from './memory-budget.js';
import { costOf, type OutgoingMessage } from './outgoing-message.js';

/** Room above the hard limit for the errors and notices that the peer is owed. */
const RESERVE_BYTES = 2 ** 20;

export interface SendQueueLimits {
  readonly sendHighWaterBytes: number;
  readonly maxSendQueueBytes: number;
}

/** Counts what is queued or unconfirmed, and turns that into back-pressure. */
export class SendQueue {
  bytes = 0;
  /** The application's messages, requests and responses among them. */
  messages = 0;
  #unsentBytes = 0;
  /** Responses and errors. */
  #answerBytes = 0;
  /** What the hard limit applies to. */
  #limitedBytes = 0;
  #limitBytes: number;
  readonly #limits: SendQueueLimits;
  readonly #account: MemoryAccount;
  #drain: { promise: Promise<void>; resolve: () => void; reject: (error: NetError) => void } | undefined;

  constructor(limits: SendQueueLimits, account: MemoryAccount) {
    this.#limits = limits;
    this.#limitBytes = limits.maxSendQueueBytes;
    this.#account = account;
  }

  /** An empty queue with the same limits, on the same account. */
  twin(): SendQueue {
    return new SendQueue(this.#limits, this.#account);
  }

  /** The second term means that a sender who waits for `drain` always has room for one more message. */
  get congested(): boolean {
    return this.#unsentBytes > this.#limits.sendHighWaterBytes || this.#limitedBytes > this.#limitBytes / 2;
  }

  /** The peer is not taking its responses, so its requests should wait. */
  get responsesBackedUp(): boolean {
    return this.#answerBytes > this.#limitBytes / 2;
  }

  get overflowed(): boolean {
    return this.#limitedBytes > this.#limitBytes + RESERVE_BYTES;
  }

  /** Throws `queue-full` unless the message fits. */
  check({ size, route }: OutgoingMessage): void {
    const cost = costOf(size);
    if (isLimited(route) && this.#limitedBytes + cost > Math.max(this.#limitBytes, 2 * cost)) {
      throw queueFull(`the send queue holds ${this.bytes} bytes`, 'maxSendQueueBytes');
    }
    if (!this.#account.admits(size)) throw queueFull("the host's queues are full", 'maxBufferedBytes');
  }

  add(message: OutgoingMessage): void {
    const cost = costOf(message.size);
    this.#limitBytes = Math.max(this.#limitBytes, 2 * cost);
    this.#count(message, cost, 1);
  }

  /** The message has left up to `sentBytes` for the first time. */
  onSent(message: OutgoingMessage, sentBytes: number): void {
    const unsent = message.size - sentBytes;
    this.#unsentBytes -= message.unsentBytes - unsent;
    message.unsentBytes = unsent;
    message.sentBytes = sentBytes;
  }

  remove(message: OutgoingMessage): void {
    this.#count(message, costOf(message.size), -1);
    if (this.bytes === 0) this.#limitBytes = this.#limits.maxSendQueueBytes;
  }

  drain(): Promise<void> {
    if (this.#drain !== undefined) return this.#drain.promise;
    if (!this.congested) return Promise.resolve();
    let settle = { resolve: (): void => {}, reject: (_error: NetError): void => {} };
    const promise = new Promise<void>((resolve, reject) => {
      settle = { resolve, reject };
    });
    this.#drain = { promise, ...settle };
    return promise;
  }

  /** Resolves `drain` if there is room again, or rejects it with `failure`. */
  notify(failure?: NetError): void {
    if (this.#drain === undefined || (failure === undefined && this.congested)) return;
    if (failure === undefined) this.#drain.resolve();
    else this.#drain.reject(failure);
    this.#drain = undefined;
  }

  #count(message: OutgoingMessage, cost: number, sign: 1 | -1): void {
    this.bytes += sign * cost;
    this.#account.count(message.size, sign);
    this.#unsentBytes += sign * message.unsentBytes;
    if (message.route.answers) this.#answerBytes += sign * cost;
    if (isLimited(message.route)) this.#limitedBytes += sign * cost;
    if (!message.route.system) this.messages += sign;
  }
}

/** A handler cannot be told to wait once it has run, so only the cap on handlers and the budget bound responses. */
function isLimited({ kind, system }: Route): boolean {
  return system || kind !== Kind.Response;
}

function queueFull(problem: string, option: string): NetError {
  return new NetError('queue-full', `${problem}: await drain() when send() returns false, or raise ${option}`);
}
