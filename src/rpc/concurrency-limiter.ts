import type { IncomingMessage } from '../messages/inbox.js';
import type { MessageTransport } from '../transport/message-transport.js';
import { Kind, Level } from '../wire/route.js';
import type { RpcSettings } from './rpc-host.js';

/** Running handlers may hold this many receive windows of bodies and decoded values before the next one waits. */
const RUNNING_WINDOWS = 4;
/** These never wait for large ones. They have room beyond the largest, for this much in each handler. */
const SMALL_BODY_BYTES = 4096;
const SMALL_DECODED_BYTES = 8 * SMALL_BODY_BYTES;
/** So many times `maxRunningHandlers` of cancelled streams may wait to wake without holding a slot. */
const ABANDONED_FACTOR = 4;

/** Where a call is counted: among the slots that all levels share, or at 1 + its level among those in reserve. */
export type Slot = number;
const SHARED: Slot = 0;

type Peer = Pick<MessageTransport, 'peer' | 'peerPassingLevel' | 'account'>;

/**
 * Counts the handlers that have returned a promise, and our calls that take one of the peer's.
 *
 * The handlers in the shared slots may all be waiting for calls of their own, and those for calls back. So each level
 * has in reserve a slot for each call that its side has open. The highest level in use can then always run, and so in
 * turn can all below it.
 */
export class ConcurrencyLimiter {
  /** The application's calls that wait for a response, queued ones included. */
  openCalls = 0;
  runningCalls = 0;
  #runningMessages = 0;
  #abandoned = 0;
  /** By slot: the peer's calls, the bodies that handlers hold, and our calls. */
  readonly #incoming: number[] = [0];
  readonly #bytes: number[] = [0];
  readonly #outgoing: number[] = [0];
  readonly #settings: RpcSettings;
  readonly #transport: Peer;

  constructor(settings: RpcSettings, transport: Peer) {
    this.#settings = settings;
    this.#transport = transport;
  }

  get running(): number {
    return this.runningCalls + this.#runningMessages;
  }

  /** The lowest level that passes what waits here. Calls need not while no handler can be waiting for the peer. */
  get passingLevel(): number {
    return this.openCalls > 0 ? Level.Nested : Level.Stream;
  }

  /** Whether this message's handler may start. */
  fits(message: IncomingMessage): boolean {
    if (this.running + this.#abandoned === 0 || this.#fitsShared(message)) return true;
    const slot = 1 + message.route.level;
    const reserve = Math.min(this.openCalls, this.#settings.maxRunningHandlers);
    return message.route.call && (this.#incoming[slot] ?? 0) < reserve && this.#fitsBody(message, slot);
  }

  /** Books in a handler that has just started. */
  enter(message: IncomingMessage, bodyBytes: number): Slot {
    const slot = this.#fitsShared(message) ? SHARED : 1 + message.route.level;
    this.#count(message, slot, bodyBytes, 1);
    return slot;
  }

  leave(message: IncomingMessage, slot: Slot, bodyBytes: number): void {
    this.#count(message, slot, bodyBytes, -1);
  }

  /** Counts a cancelled generator, and the body that it holds, without a slot, if there is room. Returns what ends that. */
  abandon(bodyBytes: number): (() => void) | undefined {
    if (this.#abandoned >= ABANDONED_FACTOR * this.#settings.maxRunningHandlers) return undefined;
    const count = (step: 1 | -1): void => {
      this.#abandoned += step;
      this.#hold(SHARED, bodyBytes, step);
    };
    count(1);
    return () => count(-1);
  }

  /** The peer's slot for a call of ours, by the same rule. Without one it waits here, where cancelling costs nothing. */
  peerSlotFor(level: number): Slot | undefined {
    const { peer, peerPassingLevel } = this.#transport;
    if ((this.#outgoing[SHARED] as number) < peer.maxRunningHandlers) return SHARED;
    const reserve = Math.min(level >= peerPassingLevel ? Infinity : this.runningCalls, peer.maxRunningHandlers);
    return level > Level.Plain && (this.#outgoing[1 + level] ?? 0) < reserve ? 1 + level : undefined;
  }

  countPeerSlot(slot: Slot, step: 1 | -1): void {
    add(this.#outgoing, slot, step);
  }

  /** Calls and messages are counted apart, so that slow calls cannot stop the messages of other channels. */
  #fitsShared(message: IncomingMessage): boolean {
    const running = message.route.kind === Kind.Request ? (this.#incoming[SHARED] as number) : this.#runningMessages;
    return running < this.#settings.maxRunningHandlers && this.#fitsBody(message, SHARED);
  }

  #fitsBody({ size, compressed }: IncomingMessage, slot: Slot): boolean {
    const { receiveWindowBytes, maxMessageBytes, maxDecodedBytes, maxRunningHandlers } = this.#settings;
    const over = (this.#bytes[slot] ?? 0) - RUNNING_WINDOWS * receiveWindowBytes;
    if (over <= 0 || size > SMALL_BODY_BYTES || compressed) return over <= 0;
    return over <= maxMessageBytes + maxDecodedBytes + maxRunningHandlers * SMALL_DECODED_BYTES;
  }

  #hold(slot: Slot, bodyBytes: number, step: 1 | -1): void {
    add(this.#bytes, slot, step * bodyBytes);
    this.#transport.account.count(bodyBytes, step);
  }

  #count({ route }: IncomingMessage, slot: Slot, bodyBytes: number, step: 1 | -1): void {
    this.#hold(slot, bodyBytes, step);
    if (route.kind !== Kind.Request) this.#runningMessages += step;
    else {
      this.runningCalls += step;
      add(this.#incoming, slot, step);
    }
  }
}

function add(counts: number[], slot: Slot, amount: number): void {
  counts[slot] = (counts[slot] ?? 0) + amount;
}
