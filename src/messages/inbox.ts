import type { Counters } from '../common/counters.js';
import { NumberWindow } from '../security/number-window.js';
import { MAX_STATUS_BYTES, MESSAGE_WINDOW } from '../wire/constants.js';
import { decodeCancel, type Parameters } from '../wire/control.js';
import type { MessageFrame } from '../wire/frames.js';
import { ProtocolError } from '../wire/reader.js';
import { Kind, Pool, type Route, SystemType } from '../wire/route.js';
import { ChannelOrder } from './channel-order.js';
import type { MemoryAccount } from './memory-budget.js';
import { costOf } from './outgoing-message.js';
import { Reassembly } from './reassembly.js';
import { ReceiveWindow } from './receive-window.js';

/** A message whose `data` is its whole body. */
export type IncomingMessage = MessageFrame;

export interface InboxSink {
  /** A message has arrived whole, and may yet wait for earlier ones. `onMessage` or `onDiscarded` follows. */
  onComplete(message: IncomingMessage): void;
  /** Each message once, in order where it asks for that. The sink calls `release` when it is done with it. */
  onMessage(message: IncomingMessage): void;
  /** A weak message was acknowledged, but will not be delivered. */
  onDiscarded(message: IncomingMessage): void;
}

type InboxLimits = Pick<Parameters, 'maxMessageBytes' | 'maxCredentialBytes' | 'receiveWindowBytes'>;

const isOwed = ({ pool, kind }: Route): boolean => pool === Pool.Calls && kind === Kind.Message;

/** Turns message frames into messages: removes duplicates, joins fragments and restores order. */
export class Inbox {
  readonly window: ReceiveWindow;
  /** Until this is set, the peer may send only a few system messages. */
  trusted = false;
  /** It must be set before the first frame. */
  sink!: InboxSink;
  readonly #limits: InboxLimits;
  readonly #seen: NumberWindow;
  readonly #counters: Counters;
  /** By channel. */
  #orders: (ChannelOrder | undefined)[] = [];
  #reassembly: Reassembly | undefined;
  #owed = 0;

  constructor(limits: InboxLimits, firstNumber: number, account: MemoryAccount, counters: Counters) {
    this.window = new ReceiveWindow(limits.receiveWindowBytes, account);
    this.#limits = limits;
    this.#seen = new NumberWindow(MESSAGE_WINDOW, firstNumber);
    this.#counters = counters;
  }

  get newestNumber(): number {
    return this.#seen.highest;
  }

  /** Whole `Critical` one-way messages, which the peer takes for delivered, have not yet been handed on. */
  get owesMessages(): boolean {
    return this.#owed > 0;
  }

  accept(frame: MessageFrame): void {
    if (this.#reassembly?.get(frame.number) === undefined) {
      if (this.#seen.has(frame.number)) {
        this.#counters.dropped.duplicate++;
        return;
      }
      if (!this.#admit(frame)) return;
      if (frame.data.length === frame.size) {
        this.#order(frame);
        return;
      }
    }
    this.#reassembly ??= new Reassembly();
    const whole = this.#reassembly.add(frame);
    if (whole === 'duplicate') this.#counters.dropped.duplicate++;
    else if (whole !== undefined) this.#order(whole);
  }

  release({ route, size, data }: IncomingMessage): void {
    if (isOwed(route) && data.length === size) this.#owed--;
    this.window.release(route.pool, costOf(size));
  }

  /** The sender has given up on a message: frees its fragments, and ignores any that are still on their way. */
  #onCancel({ data }: IncomingMessage): void {
    if (!this.trusted) throw new ProtocolError('a message came before authentication');
    const number = decodeCancel(data);
    if (number > this.#seen.highest) throw new ProtocolError('a Cancel names a later message');
    if (!this.#seen.has(number)) this.#seen.add(number);
    const partial = this.#reassembly?.get(number);
    if (partial?.route.pool !== Pool.Weak) return;
    this.#reassembly?.remove(number);
    this.release(partial);
  }

  /** Frees all that can no longer be completed. */
  close(): void {
    for (const message of this.#reassembly?.messages ?? []) this.release(message);
    for (const order of this.#orders) for (const message of order?.early ?? []) this.release(message);
    this.#reassembly = undefined;
    this.#orders = [];
  }

  /** Checks a new message against the limits before any memory is set aside for it. */
  #admit(frame: MessageFrame): boolean {
    const { route, size } = frame;
    const limit = this.#limitOf(route);
    if (size > limit) throw new ProtocolError(`a message of ${size} bytes is above the limit of ${limit}`);
    if (!this.trusted && (!route.system || this.window.heldBytes + size > 2 * limit)) {
      throw new ProtocolError('a message came before authentication');
    }
    this.#seen.add(frame.number);
    if (this.window.reserve(route.pool, costOf(size))) return true;
    this.#counters.dropped.overflow++;
    this.sink.onDiscarded(frame);
    return false;
  }

  #limitOf(route: Route): number {
    if (route.system) return this.#limits.maxCredentialBytes + MAX_STATUS_BYTES;
    return route.kind === Kind.Error ? MAX_STATUS_BYTES : this.#limits.maxMessageBytes;
  }

  #order(message: IncomingMessage): void {
    const { ordered, channel, system, kind, typeId } = message.route;
    if (isOwed(message.route)) this.#owed++;
    try {
      if (system && kind === Kind.Message && typeId === SystemType.Cancel) this.#onCancel(message);
      this.sink.onComplete(message);
    } catch (error) {
      // It is in no queue yet, from which the close would free it.
      this.release(message);
      throw error;
    }
    if (!ordered) {
      this.#deliver(message);
      return;
    }
    this.#orders[channel] ??= new ChannelOrder(this.#deliver);
    if (!this.#orders[channel].accept(message)) this.#dropLate(message);
  }

  #dropLate(message: IncomingMessage): void {
    this.release(message);
    if (message.route.linked) throw new ProtocolError('two ordered messages follow the same one');
    this.#counters.dropped.outOfOrder++;
    this.sink.onDiscarded(message);
  }

  readonly #deliver = (message: IncomingMessage): void => {
    if (!message.route.system) this.#counters.messagesReceived++;
    this.sink.onMessage(message);
  };
}
