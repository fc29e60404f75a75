/** The sfc32 generator. Streams of one seed are independent. Not for real secrets. */
export class SeededRandom {
  readonly #state: Int32Array;

  constructor(seed: number, stream = 0) {
    this.#state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), stream ^ 0x9e3779b9, 1);
    // Neighbouring seeds need some rounds to drift apart.
    for (let round = 0; round < 20; round++) this.#word();
  }

  /** Uniform in [0, 1). */
  next(): number {
    return (this.#word() >>> 0) / 2 ** 32;
  }

  /** True with the given probability. Draws nothing when it is 0. */
  chance(probability: number): boolean {
    return probability > 0 && this.next() < probability;
  }

  fill(target: Uint8Array): void {
    for (let index = 0; index < target.length; index++) target[index] = this.#word();
  }

  #word(): number {
    const state = this.#state;
    const b = state[1] as number;
    const c = state[2] as number;
    const counter = state[3] as number;
    const word = ((state[0] as number) + b + counter) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + word;
    state[3] = counter + 1;
    return word;
  }
}
