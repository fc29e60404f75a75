import { checkOneOf } from '../common/checks.js';
import type { Address } from '../common/network.js';
import { checkDuration } from './link-conditions.js';

/** A datagram as it leaves a socket, before the link has had its way. */
export interface InterceptedDatagram {
  readonly from: Address;
  readonly to: Address;
  /** A copy, which the hook may keep. Changing it does not change what is sent. */
  readonly bytes: Uint8Array;
  readonly timeMs: number;
  /** Counts every datagram sent on the network, from 0. */
  readonly index: number;
}

/** What to do with a datagram, on top of the link's conditions. Later datagrams overtake a delayed one. */
export type InterceptVerdict = 'drop' | 'duplicate' | 'damage' | { readonly delayMs: number };

/** Sees each datagram sent, and returns a verdict or nothing. */
export type InterceptHook =
  ((datagram: InterceptedDatagram) => InterceptVerdict | undefined) | ((datagram: InterceptedDatagram) => void);

/** The verdicts of all hooks together. */
export interface Treatment {
  drop: boolean;
  duplicate: boolean;
  damage: boolean;
  delayMs: number;
}

/** The treatment of a datagram that no hook has touched. */
export const UNTOUCHED: Readonly<Treatment> = { drop: false, duplicate: false, damage: false, delayMs: 0 };

/** The hooks of a network. Each sees every datagram, whatever the others said. */
export class Interceptors {
  // Replaced rather than changed, because a hook may add or remove hooks.
  #entries: readonly { readonly hook: InterceptHook }[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  add(hook: InterceptHook): () => void {
    const entry = { hook };
    this.#entries = [...this.#entries, entry];
    return () => {
      this.#entries = this.#entries.filter((other) => other !== entry);
    };
  }

  judge(datagram: InterceptedDatagram): Treatment {
    const treatment = { ...UNTOUCHED };
    for (const { hook } of this.#entries) {
      const verdict: unknown = hook(datagram);
      if (typeof verdict === 'string') {
        treatment[checkOneOf("A hook's verdict", verdict, ['drop', 'duplicate', 'damage'])] = true;
      } else if (typeof verdict === 'object' && verdict !== null && 'delayMs' in verdict) {
        treatment.delayMs += checkDuration("A hook's delayMs", verdict.delayMs);
      }
    }
    return treatment;
  }
}
