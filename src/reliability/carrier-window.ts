import type { RoundTrip } from './round-trip.js';
import { WindowedMax } from './windowed-max.js';

/** What may wait in the carrier. With too little it runs dry between two acks. */
const QUEUE_MS = 45;
const SPARE_PACKETS = 2;
/** Round trips this near the best show an empty queue, and then there is no bound, so that a flow can start or leap. */
const EMPTY_MS = 5;
/** A longer route, or another's queue on the link, is taken for the carrier's for two such spans at most. */
const MIN_RTT_SPAN_MS = 2000;

/**
 * Bounds what is in flight over a carrier with a congestion control of its own, as SCTP has. That one halves
 * its rate at any loss and queues the rest, where nothing can be dropped or overtaken. Its buffer level is not asked:
 * a server cannot see it, and a trace could not replay it.
 */
export class CarrierWindow {
  bytes: number = Number.POSITIVE_INFINITY;
  readonly #negatedMinMs: WindowedMax = new WindowedMax(Number.NEGATIVE_INFINITY);

  /** `bytesPerMs` is what the carrier now passes on, the packets that the link then loses included. */
  update({ latestMs, smoothedMs }: RoundTrip, bytesPerMs: number, datagramBytes: number, now: number): void {
    this.#negatedMinMs.add(-latestMs, MIN_RTT_SPAN_MS, now);
    const minMs = -this.#negatedMinMs.value;
    const fitBytes = bytesPerMs * (minMs + QUEUE_MS) + SPARE_PACKETS * datagramBytes;
    this.bytes = smoothedMs > minMs + EMPTY_MS ? fitBytes : Number.POSITIVE_INFINITY;
  }
}
