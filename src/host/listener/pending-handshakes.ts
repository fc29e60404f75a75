import { originOf } from '../../common/address.js';

interface Place {
  /** The machine that holds it. */
  readonly origin: string;
  /** Ends the handshake. */
  readonly evict: () => void;
}

/** The places for unfinished handshakes. No machine has a cap of its own, but none can keep the others out. */
export class PendingHandshakes {
  /** Oldest first. */
  readonly #places: Map<object, Place> = new Map();
  readonly #held: Map<object, number> = new Map();
  readonly #counts: Map<string, number> = new Map();

  count(now: number): number {
    for (const [holder, until] of this.#held) if (now >= until) this.delete(holder);
    return this.#places.size;
  }

  /** The handshake is over, but its place stays taken until it is deleted or this time has come. */
  holdUntil(holder: object, time: number): void {
    if (this.#places.has(holder)) this.#held.set(holder, time);
  }

  add(holder: object, ip: string, evict: () => void): void {
    const origin = originOf(ip);
    this.#places.set(holder, { origin, evict });
    this.#counts.set(origin, this.#countOf(origin) + 1);
  }

  delete(holder: object): void {
    const place = this.#places.get(holder);
    if (place === undefined) return;
    this.#places.delete(holder);
    this.#held.delete(holder);
    const count = this.#countOf(place.origin) - 1;
    if (count === 0) this.#counts.delete(place.origin);
    else this.#counts.set(place.origin, count);
  }

  /** Whether a machine holds so many places that it must give one up to this one. */
  canMakeRoomFor(ip: string): boolean {
    return this.#most() >= this.#countOf(originOf(ip)) + 2;
  }

  /** Frees the oldest place of the machine that holds most, if it would still hold as many as this one. */
  makeRoomFor(ip: string): boolean {
    if (!this.canMakeRoomFor(ip)) return false;
    const most = this.#most();
    for (const [holder, { origin, evict }] of this.#places) {
      if (this.#countOf(origin) < most || this.#held.has(holder)) continue;
      evict();
      this.delete(holder);
      return true;
    }
    return false;
  }

  #most(): number {
    let most = 0;
    for (const count of this.#counts.values()) most = Math.max(most, count);
    return most;
  }

  #countOf(origin: string): number {
    return this.#counts.get(origin) ?? 0;
  }
}
