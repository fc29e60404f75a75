const SLOTS = 1024;

/** Views into a buffer that is used again and again. Finding the one made last time is far cheaper than `subarray`. */
export class Views {
  #bytes: Uint8Array | undefined;
  readonly #keys: Int32Array = new Int32Array(SLOTS);
  readonly #views: Uint8Array[] = Array(SLOTS);

  /** `end` is below 2^15. */
  of(bytes: Uint8Array, start: number, end: number): Uint8Array {
    if (bytes !== this.#bytes) {
      this.#bytes = bytes;
      this.#keys.fill(-1);
    }
    const key = (start << 15) | end;
    const slot = (end + 67 * start) & (SLOTS - 1);
    if (this.#keys[slot] !== key) {
      this.#keys[slot] = key;
      this.#views[slot] = bytes.subarray(start, end);
    }
    return this.#views[slot] as Uint8Array;
  }
}
