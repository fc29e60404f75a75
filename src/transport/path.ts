import { keepAddress, sameAddress } from '../common/address.js';
import type { Address } from '../common/network.js';
import { sameBytes } from '../security/digest.js';

export interface TokenSource {
  makeToken(now: number): Uint8Array;
}

/** Where packets go. The peer is followed to a new address only once it has proved that it receives there. */
export class Path {
  address: Address;
  readonly #tokens: TokenSource;
  #candidate: { address: Address; token: Uint8Array; challengedAt: number } | undefined;
  #challengeDue = false;

  constructor(address: Address, tokens: TokenSource) {
    this.address = address;
    this.#tokens = tokens;
  }

  /**
   * The newest packet so far, or a path probe, came from `from`. Each challenge answers one such packet and is barely larger,
   * so a forged source address draws at most one and a half times what was sent.
   */
  onPacket(from: Address, retryMs: number, now: number): void {
    if (sameAddress(from, this.address)) return;
    if (this.#candidate === undefined || !sameAddress(from, this.#candidate.address)) {
      this.#candidate = { address: from, token: this.#tokens.makeToken(now), challengedAt: Number.NEGATIVE_INFINITY };
    }
    if (now >= this.#candidate.challengedAt + retryMs) this.#challengeDue = true;
  }

  get challengeDue(): boolean {
    return this.#challengeDue;
  }

  takeChallenge(now: number): { address: Address; token: Uint8Array } | undefined {
    if (!this.#challengeDue || this.#candidate === undefined) return undefined;
    this.#challengeDue = false;
    this.#candidate.challengedAt = now;
    return this.#candidate;
  }

  /** Moves if the proof answers the challenge, and then returns the old address. */
  onProof(token: Uint8Array): Address | undefined {
    if (this.#candidate === undefined || !sameBytes(token, this.#candidate.token)) return undefined;
    const old = this.address;
    this.address = keepAddress(this.#candidate.address);
    this.#candidate = undefined;
    return old;
  }
}
