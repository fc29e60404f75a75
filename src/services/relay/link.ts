import type { NetError } from '../../common/net-error.js';
import type { Connection } from '../../connection/connection.js';
import type { MessageType } from '../../rpc/definitions.js';
import type { SendOptions } from '../../rpc/send-options.js';
import {
  CRITICAL,
  Credit,
  costOf,
  Down,
  FOREVER,
  type Frame,
  Joined,
  Left,
  type Member,
  optionsOf,
} from './protocol.js';

const STALLED = { code: 'queue-full', reason: "the client did not take the relay's notices" };

/** A client's place in a room, on the server. */
export interface Seat {
  readonly connection: Connection;
  readonly member: Member;
  readonly room: string;
  /** By the receiver's id. */
  readonly links: Map<number, Link>;
  /** Those that it has been linked with, which happens once. */
  readonly met: WeakSet<Seat>;
  /** Links towards it that still hold memory, those of senders who have left included. */
  inbound: number;
  /** Hears that it has left and nothing more is on its way to it. */
  onIdle?: () => void;
}

/** Sends a notice that the client's own traffic called for, so only it pays if it does not take them. */
export function tell<Value>(seat: Seat, type: MessageType<Value, unknown>, value: Value, options?: SendOptions): void {
  try {
    seat.connection.send(type, value, options);
  } catch {
    seat.connection.abort(STALLED);
  }
}

/** One direction between two seats. It holds at most a window of Critical frames, and one of weak ones. */
export class Link {
  readonly to: Seat;
  /** Requests that went the other way, less the answers that came this way. */
  answersOwed = 0;
  readonly #from: Seat;
  readonly #onFree: () => void;
  #criticalBytes = 0;
  #weakBytes = 0;
  #releasedBytes = 0;
  #creditedBytes = 0;
  #announced = false;
  #state: 'open' | 'draining' | 'ended' = 'open';

  constructor(from: Seat, to: Seat, onFree: () => void) {
    this.#from = from;
    this.to = to;
    this.#onFree = onFree;
    from.links.set(to.member.id, this);
    from.met.add(to);
    to.inbound++;
    to.connection.request(Joined, from.member, FOREVER).then(
      () => {
        this.#announced = true;
      },
      () => {},
    );
  }

  fits(frame: Frame): boolean {
    const heldBytes = frame.guarantee === CRITICAL ? this.#criticalBytes : this.#weakBytes;
    return heldBytes + costOf(frame) <= this.to.member.windowBytes;
  }

  /** Rejects if the receiver's connection cannot take the frame. */
  async forward(frame: Frame): Promise<void> {
    const { member } = this.#from;
    const { kind, guarantee, channel, ordered, typeId, call, body } = frame;
    // A frame on another channel can overtake the notice that its sender joined.
    const stamp = { peer: member.id, member: this.#announced ? null : member };
    const stamped = { ...stamp, kind, guarantee, channel, ordered, typeId, call, body };
    this.#hold(frame, 1);
    try {
      await this.to.connection.sendTracked(Down, stamped, optionsOf(frame));
    } finally {
      this.#hold(frame, -1);
      this.release(frame);
      this.#endIfDrained();
    }
  }

  /** Gives the frame's part of the window back to its sender. */
  release(frame: Frame): void {
    if (frame.guarantee !== CRITICAL || this.#state !== 'open') return;
    this.#releasedBytes += costOf(frame);
    if (this.#releasedBytes - this.#creditedBytes < this.to.member.windowBytes / 4) return;
    this.#creditedBytes = this.#releasedBytes;
    const peer = this.to.member.id;
    tell(this.#from, Credit, { peer, releasedBytes: this.#releasedBytes >>> 0 }, { key: peer });
  }

  /** The receiver hears that the sender has left, once it has what the sender sent. */
  close(): void {
    if (this.#state !== 'open') return;
    this.#state = 'draining';
    this.#from.links.delete(this.to.member.id);
    this.#endIfDrained();
  }

  #hold(frame: Frame, sign: 1 | -1): void {
    if (frame.guarantee === CRITICAL) this.#criticalBytes += sign * costOf(frame);
    else this.#weakBytes += sign * costOf(frame);
  }

  #endIfDrained(): void {
    if (this.#state !== 'draining' || this.#criticalBytes > 0) return;
    this.#state = 'ended';
    const free = (): void => {
      if (--this.to.inbound === 0) this.to.onIdle?.();
      this.#onFree();
    };
    this.to.connection.request(Left, { id: this.#from.member.id }, FOREVER).then(free, ({ code }: NetError) => {
      // Otherwise it would go on sending to a peer that is gone.
      if (code === 'queue-full') this.to.connection.abort(STALLED);
      free();
    });
  }
}
