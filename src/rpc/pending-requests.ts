import type { Scheduled } from '../common/deadline-heap.js';
import { DeadlineQueue } from '../common/deadline-queue.js';
import type { Guarantee } from '../common/guarantee.js';
import type { Linked } from '../common/intrusive-list.js';
import { NetError } from '../common/net-error.js';
import { NumberTable } from '../common/number-table.js';
import type { OutgoingMessage, Watcher } from '../messages/outgoing-message.js';
import { type MessageTable, tableOf } from '../messages/responses-needing-confirmation.js';
import type { MessageTransport } from '../transport/message-transport.js';
import type { ConcurrencyLimiter, Slot } from './concurrency-limiter.js';

/** A call that waits for its response. */
export interface PendingRequest {
  /** `undefined` while the request is still queued. */
  readonly messageNumber: number | undefined;
  readonly name: string;
  readonly guarantee: Guarantee;
  /** The peer has the request, so it will not be resent. */
  readonly acknowledged: boolean;
}

/** The caller's end of a call. */
export interface Caller {
  readonly name: string;
  /** Gets the response's body, and when the request first left. It must not throw. */
  resolve(body: Uint8Array, now: number, sentAt: number): void;
  reject(error: NetError): void;
  readonly onProgress?: Watcher['onProgress'];
}

export class Call implements Scheduled, Linked<Call>, Watcher {
  deadline: number;
  heapIndex = -1;
  before: Call | undefined = undefined;
  after: Call | undefined = undefined;
  open = true;
  /** Its response has arrived, and waits for its turn. */
  answered = false;
  /** The caller gave up before the peer had the request, so the Cancel has to wait. */
  cancelDue = false;
  /** What it takes of the peer's handlers, once it has started. */
  slot: Slot | undefined = undefined;
  readonly message: OutgoingMessage;
  readonly caller: Caller;
  private readonly owner: PendingRequests;

  constructor(owner: PendingRequests, message: OutgoingMessage, caller: Caller, deadline: number) {
    this.deadline = deadline;
    this.owner = owner;
    this.message = message;
    this.caller = caller;
  }

  get number(): number {
    return this.message.number;
  }

  isHeld(): boolean {
    return this.owner.isHeld(this);
  }

  onStarted(): void {
    this.owner.onStarted(this);
  }

  onProgress(confirmedBytes: number, totalBytes: number): void {
    this.caller.onProgress?.(confirmedBytes, totalBytes);
  }

  onSettled(confirmed: boolean): void {
    this.owner.onSettled(this, confirmed);
  }
}

/** The calls that wait for a response, by deadline and by message number. */
export class PendingRequests {
  /** How many calls were ever made on behalf of a handler or its middleware. */
  nestedCalls = 0;
  readonly #limiter: ConcurrencyLimiter;
  readonly #transport: MessageTransport;
  readonly #calls: DeadlineQueue<Call> = new DeadlineQueue();
  readonly #byNumber: NumberTable<Call> = new NumberTable();

  constructor(transport: MessageTransport, limiter: ConcurrencyLimiter) {
    this.#limiter = limiter;
    this.#transport = transport;
  }

  get size(): number {
    return this.#calls.size;
  }

  get deadline(): number {
    return this.#calls.first?.deadline ?? Number.POSITIVE_INFINITY;
  }

  get(messageNumber: number): Call | undefined {
    return this.#byNumber.get(messageNumber);
  }

  /** Queues the request, or throws `queue-full`. */
  add(message: OutgoingMessage, caller: Caller, timeoutMs: number): Call {
    const call = new Call(this, message, caller, message.queuedAt + timeoutMs);
    message.watcher = call;
    this.#transport.offer(message);
    this.#calls.add(call);
    if (message.route.call) this.#limiter.openCalls++;
    if (message.level > 0) this.nestedCalls++;
    return call;
  }

  /** Takes an open call out of the table. The caller of this settles it. */
  remove(call: Call): void {
    const { number, route } = call.message;
    call.open = false;
    this.#calls.remove(call);
    if (number !== 0) this.#byNumber.delete(number);
    if (route.call) this.#limiter.openCalls--;
    if (call.slot !== undefined) this.#limiter.countPeerSlot(call.slot, -1);
  }

  fail(call: Call, error: NetError): void {
    if (!call.open) return;
    this.remove(call);
    call.caller.reject(error);
  }

  /** Fails the call, and keeps the peer from running it or has its handler aborted. */
  abandon(call: Call, error: NetError): void {
    if (!call.open) return;
    this.fail(call, error);
    const { message } = call;
    if (message.number === 0) this.#transport.settle(message, false);
    else if (message.route.system) return;
    // A Cancel that overtook its request would have to be remembered for an unknown time.
    else if (message.settled) this.#transport.cancel(message);
    else call.cancelDue = true;
  }

  expire(now: number): void {
    for (let call = this.#calls.first; call && call.deadline <= now; call = this.#calls.first) {
      const waited = `${call.caller.name} got no response in ${Math.round(call.deadline - call.message.queuedAt)} ms`;
      this.abandon(call, new NetError('timeout', `${waited}: raise timeoutMs if it needs longer`));
    }
  }

  failAll(error: NetError, keepAnswered: boolean): void {
    for (const call of this.#calls.items) if (!(keepAnswered && call.answered)) this.fail(call, error);
  }

  isHeld({ message }: Call): boolean {
    return message.route.call && this.#limiter.peerSlotFor(message.level) === undefined;
  }

  onStarted(call: Call): void {
    const { route, level } = call.message;
    this.#byNumber.add(call);
    call.slot = route.call ? this.#limiter.peerSlotFor(level) : undefined;
    if (call.slot !== undefined) this.#limiter.countPeerSlot(call.slot, 1);
  }

  onSettled(call: Call, confirmed: boolean): void {
    if (confirmed && call.cancelDue) this.#transport.cancel(call.message);
    if (!confirmed && call.open) this.fail(call, lost(`the request ${call.caller.name}`));
  }

  view(): MessageTable<PendingRequest> {
    return tableOf(this.#byNumber, { size: () => this.size, all: () => this.#calls.items }, ({ message, caller }) => ({
      messageNumber: message.number === 0 ? undefined : message.number,
      name: caller.name,
      guarantee: message.route.guarantee,
      acknowledged: message.settled,
    }));
  }
}

export function lost(what: string): NetError {
  return new NetError('lost', `${what} was lost: call again, or use Guarantee.Critical`);
}
