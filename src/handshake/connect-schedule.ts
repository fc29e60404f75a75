import { isIpv6, sameAddress } from '../common/address.js';
import { NO_BYTES } from '../common/bytes.js';
import type { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';

const FIRST_RETRY_MS = 250;
const RETRY_MS = 500;
const PUNCH_RETRY_MS = 100;
/** After this many rounds, every other Connect is small, in case the path drops full datagrams. */
const FULL_SIZE_ROUNDS = 3;
const GIVE_WAY_MS = 2000;
/** A name's other addresses often lead nowhere, and must not hold up a refusal for the whole timeout. */
const AFTER_REFUSAL_MS = 3000;
// Anyone who knows the addresses can ask for these, so each works only a few times.
const MAX_PROMPT_RETRIES = 3;
const MAX_YIELDS = 2;

interface Target {
  readonly address: Address;
  cookie: Uint8Array;
  attempts: number;
  sentAt: number;
}

/** When a dial sends its next Connect, to which of the peer's addresses, and when it gives up. */
export class ConnectSchedule {
  /** How long to wait for an Accept. */
  giveUpAt: number;
  /** The latest one. It says more than a timeout would. */
  refusal: NetError | undefined = undefined;
  readonly #timeoutAt: number;
  readonly #targets: Target[];
  readonly #refused: Address[] = [];
  readonly #punch: boolean;
  #heldUntil = 0;
  #next = 0;
  #sendAt: number;
  #promptRetries = 0;
  #yields = 0;

  constructor(addresses: readonly Address[], punch: boolean, timeoutAt: number, now: number) {
    this.giveUpAt = this.#timeoutAt = timeoutAt;
    this.#targets = addresses.map((address) => ({ address, cookie: NO_BYTES, attempts: 0, sentAt: now }));
    this.#punch = punch;
    this.#sendAt = now;
  }

  get dueAt(): number {
    return Math.max(this.#sendAt, this.#heldUntil);
  }

  take(now: number): { address: Address; cookie: Uint8Array; small: boolean } {
    const targets = this.#targets;
    const target = targets[this.#next] as Target;
    const round = target.attempts++;
    const retryMs = round < 2 || targets.length > 1 ? FIRST_RETRY_MS : RETRY_MS;
    target.sentAt = now;
    this.#next = (this.#next + 1) % targets.length;
    this.#sendAt = now + (this.#punch ? PUNCH_RETRY_MS : retryMs);
    return { ...target, small: round >= FULL_SIZE_ROUNDS && round % 2 === 1 };
  }

  /** Stands back while another handshake with the same peer is under way. */
  holdUntil(time: number): void {
    this.#heldUntil = time;
  }

  isHeld(now: number): boolean {
    return now < this.#heldUntil;
  }

  /** The peer's Connect has won the tie. */
  giveWay(now: number): void {
    if (this.#yields++ < MAX_YIELDS) this.holdUntil(now + GIVE_WAY_MS);
  }

  /** The peer is known to be reachable at this address, so the next Connect goes there without waiting. */
  hurry(from: Address, now: number, cookie?: Uint8Array): void {
    const target = this.targetOf(from);
    if (cookie !== undefined) target.cookie = cookie;
    if (this.#promptRetries++ >= MAX_PROMPT_RETRIES) return;
    // A Connect that drew a cookie was not lost.
    if (cookie !== undefined) target.attempts = Math.max(target.attempts - 1, 0);
    this.#next = this.#targets.indexOf(target);
    this.#sendAt = now;
  }

  /** Returns whether the dial goes on. */
  onRefusal(refusal: NetError, from: Address, now: number): boolean {
    // A peer that takes no strangers refuses until it has started its own dial.
    if (this.#punch && refusal.code === 'unavailable') return true;
    const passing = refusal.code === 'server-full' && (refusal.details as { retry?: unknown } | null)?.retry === true;
    this.refusal = refusal;
    this.giveUpAt = passing ? this.#timeoutAt : Math.min(now + AFTER_REFUSAL_MS, this.#timeoutAt);
    return passing || this.#drop(from, now);
  }

  /** Sends no more to the address that has refused, and goes on to the next. Returns whether there is one. */
  #drop(from: Address, now: number): boolean {
    const targets = this.#targets;
    // A second copy of a refusal must not be taken for another address's.
    if (this.#refused.some((address) => sameAddress(address, from))) return true;
    if (targets.length === 1) return false;
    const index = targets.indexOf(this.targetOf(from));
    this.#refused.push(from);
    targets.splice(index, 1);
    this.#next = index % targets.length;
    this.#sendAt = now;
    return true;
  }

  /** The dialled address that an answer belongs to. A server with several may answer from another. */
  targetOf(from: Address): Target {
    const newestFirst = this.#targets.filter(({ attempts }) => attempts > 0).sort((a, b) => b.sentAt - a.sentAt);
    return (
      this.#targets.find(({ address }) => sameAddress(address, from)) ??
      newestFirst.find(({ address }) => isIpv6(address.host) === isIpv6(from.host)) ??
      ((newestFirst[0] ?? this.#targets[0]) as Target)
    );
  }
}
