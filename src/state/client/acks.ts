import type { Connection } from '../../connection/connection.js';
import { ACK_SPAN, type Ack, type Messages } from '../messages.js';

const FIRST_ASK_INTERVAL_MS = 250;
const MAX_ASK_INTERVAL_MS = 5000;

/** Tells the server what a view has applied. Until it has an epoch, it asks for one. */
export class Acks {
  readonly #connection: Connection;
  readonly #type: Messages['ack'];
  #ack: Ack;
  #cancelTimer: (() => void) | undefined;

  constructor(connection: Connection, type: Messages['ack'], view: number) {
    this.#connection = connection;
    this.#type = type;
    this.#ack = { view, epoch: 0, refused: undefined, newest: 0, earlier: 0 };
    this.#ask(FIRST_ASK_INTERVAL_MS);
  }

  /** For a new epoch, or a repeat of the present one's Open. */
  onOpen(epoch: number, refused: number | undefined): void {
    this.stop();
    if (epoch !== this.#ack.epoch) this.#ack = { ...this.#ack, epoch, refused, newest: 0, earlier: 0 };
    this.#send(this.#ack);
  }

  /** For an Open that was meant for an earlier view. */
  introduce(): void {
    this.#send(this.#ack);
  }

  onApplied(number: number): void {
    const { newest, earlier } = this.#ack;
    const bit = (back: number): number => (back >= 1 && back <= ACK_SPAN ? 1 << (back - 1) : 0);
    if (number > newest) {
      const ahead = number - newest;
      this.#ack = { ...this.#ack, newest: number, earlier: (ahead < ACK_SPAN ? earlier << ahead : 0) | bit(ahead) };
    } else this.#ack = { ...this.#ack, earlier: earlier | bit(newest - number) };
    this.#send(newest - number > ACK_SPAN ? { ...this.#ack, newest: number, earlier: 0 } : this.#ack);
  }

  stop(): void {
    this.#cancelTimer?.();
  }

  #ask(intervalMs: number): void {
    this.#send(this.#ack);
    const again = (): void => this.#ask(Math.min(2 * intervalMs, MAX_ASK_INTERVAL_MS));
    this.#cancelTimer = this.#connection.network.setTimer(again, intervalMs);
  }

  /** It replaces an unsent one that it covers, so a burst of updates draws few. */
  #send(ack: Ack): void {
    try {
      this.#connection.send(this.#type, ack, { key: Math.floor(ack.newest / (ACK_SPAN / 2)) });
    } catch {
      // With a full queue the ack is as good as lost, which the server mends.
    }
  }
}
