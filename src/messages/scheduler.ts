import { BASE_DATAGRAM_BYTES } from '../wire/constants.js';
import type { Route } from '../wire/route.js';
import { type ChannelOptions, SendChannel } from './send-channel.js';

const SYSTEM_CHANNEL = -1;
/** For each byte that a lower priority sends, the top one may send this many. */
const TOP_SHARE = 15;

export type ChannelTable = Readonly<Record<number, ChannelOptions>>;

/** Chooses the channel that sends next: by priority, then by weight, with a floor against starvation. */
export class Scheduler {
  /** The last `pick` gave nothing only because of `leastPriority`. */
  holdsBack = false;
  readonly #options: ChannelTable;
  /** Few, and at most 257. */
  #channels: readonly SendChannel[] = [];
  #last: SendChannel | undefined;
  readonly #active: SendChannel[] = [];
  /** Bytes that the top priority may still send before a lower one gets a turn. */
  #topAllowance: number = TOP_SHARE * BASE_DATAGRAM_BYTES;
  #allowanceFactor = 0;
  #turn = 0;

  constructor(options: ChannelTable) {
    this.#options = options;
  }

  get channels(): Iterable<SendChannel> {
    return this.#channels;
  }

  /** No channel has anything queued or to resend. */
  get idle(): boolean {
    return this.#active.length === 0;
  }

  channelOf(route: Route): SendChannel {
    const id = route.system ? SYSTEM_CHANNEL : route.channel;
    if (this.#last?.id !== id) this.#last = this.#channels.find((channel) => channel.id === id) ?? this.#open(id);
    return this.#last;
  }

  #open(id: number): SendChannel {
    const options = id === SYSTEM_CHANNEL ? { priority: Number.POSITIVE_INFINITY } : this.#options[id];
    const channel = new SendChannel(id, options ?? {});
    this.#channels = this.#channels.concat(channel);
    return channel;
  }

  activate(channel: SendChannel): void {
    if (channel.active) return;
    channel.active = true;
    this.#active.push(channel);
  }

  /** Picks among the channels that pass `canSend`. Those below `leastPriority` get only their floor. */
  pick(canSend: (channel: SendChannel) => boolean, leastPriority: number): SendChannel | undefined {
    const active = this.#active;
    let top: SendChannel | undefined;
    let starved: SendChannel | undefined;
    for (let i = 0; i < active.length; i++) {
      const channel = active[i] as SendChannel;
      if (!canSend(channel)) {
        if (channel.empty) this.#deactivate(i--);
      } else if (top === undefined || channel.priority > top.priority) {
        starved = longerWaiting(starved, top);
        top = channel;
      } else if (channel.priority < top.priority) starved = longerWaiting(starved, channel);
      else if (channel.service < top.service) top = channel;
    }
    const relieve = starved !== undefined && this.#topAllowance <= 0;
    this.#allowanceFactor = starved === undefined ? 0 : relieve ? TOP_SHARE : -1;
    this.holdsBack = !relieve && top !== undefined && top.priority < leastPriority;
    return this.holdsBack ? undefined : relieve ? starved : top;
  }

  /** Books what the channel that was just picked has sent. */
  charge(channel: SendChannel, bytes: number): void {
    if (bytes === 0) return;
    // Level the others with this one, so that time spent idle or blocked is not saved up as a claim.
    for (const other of this.#active) {
      if (other.priority === channel.priority && other !== channel) {
        other.service = Math.max(other.service - channel.service, 0);
      }
    }
    channel.service = bytes / channel.weight;
    channel.servedTurn = ++this.#turn;
    this.#topAllowance += this.#allowanceFactor * bytes;
  }

  #deactivate(index: number): void {
    const active = this.#active;
    (active[index] as SendChannel).active = false;
    // Unlike `splice`, this keeps the array's memory for the next channel.
    for (let i = index + 1; i < active.length; i++) active[i - 1] = active[i] as SendChannel;
    active.pop();
  }
}

function longerWaiting(a: SendChannel | undefined, b: SendChannel | undefined): SendChannel | undefined {
  return a === undefined || (b !== undefined && b.servedTurn < a.servedTurn) ? b : a;
}
