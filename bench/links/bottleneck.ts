import { Link } from '../../src/simulator/link.js';
import { resolveConditions } from '../../src/simulator/link-conditions.js';
import { SeededRandom } from '../../src/simulator/seeded-random.js';

export const HEADER_BYTES = 28;
/** Four full datagrams, however slow the link. */
const MIN_QUEUE_BYTES = 5000;

/** The value that a list of `[fromMs, value]` has at a time. A plain value never changes. */
export const valueAt = (steps, time) => (Array.isArray(steps) ? steps.findLast(([from]) => from <= time)[1] : steps);

/** The link that all flows of a scenario share, and what it did between `fromMs` and `toMs`. */
export class Bottleneck {
  offered = 0;
  dropped = 0;
  carriedBytes = 0;
  waitsMs = [];
  #scenario;
  #link;
  #mbit;

  constructor(scenario) {
    this.#scenario = scenario;
    this.#link = new Link(this.#conditions(0), new SeededRandom(scenario.seed));
  }

  /** In IP bytes, over the measured time. */
  get capacityBytes() {
    const { mbit, fromMs, toMs } = this.#scenario;
    let bytes = 0;
    for (let time = fromMs; time < toMs; time += 10) bytes += 1250 * valueAt(mbit, time);
    return bytes;
  }

  /** When the datagram has passed, or `undefined` if it is dropped. */
  pass(datagram, now) {
    const { mbit, fromMs, toMs, policerBytes } = this.#scenario;
    const link = this.#link;
    if (valueAt(mbit, now) !== this.#mbit) link.conditions = this.#conditions(now);
    let leavesAt: number | undefined;
    link.transmit(datagram, now, (_bytes, time) => {
      leavesAt = time;
    });
    if (now < fromMs || now >= toMs) return leavesAt;
    const bytes = datagram.length + HEADER_BYTES;
    this.offered++;
    if (leavesAt === undefined) this.dropped++;
    else {
      this.carriedBytes += bytes;
      this.waitsMs.push(Math.max(leavesAt - now - (policerBytes ? 0 : bytes / (125 * this.#mbit)), 0));
    }
    return leavesAt;
  }

  #conditions(now) {
    const { mbit, queueMs, policerBytes } = this.#scenario;
    this.#mbit = valueAt(mbit, now);
    const bytesPerSecond = 125_000 * this.#mbit;
    if (policerBytes)
      return resolveConditions({ policerBytesPerSecond: bytesPerSecond, policerBurstBytes: policerBytes });
    return resolveConditions({
      bytesPerSecond,
      queueBytes: Math.max((bytesPerSecond * queueMs) / 1000, MIN_QUEUE_BYTES),
    });
  }
}
