import { BASE_DATAGRAM_BYTES, MIN_DATAGRAM_BYTES } from '../wire/constants.js';
import type { SentPacket } from './sent-packet.js';

/** Sizes worth trying: what common links and tunnels leave for UDP. */
const STEPS = [768, 1024, BASE_DATAGRAM_BYTES, 1232, 1352, 1392, 1452, 1472, 4096, 8192] as const;
const PROBE_ATTEMPTS = 3;
const SEARCH_AGAIN_MS = 30_000;
/** So many losses of large packets, at separate times and with none arriving, mean a black hole. */
const BLACK_HOLE_LOSSES = 5;

/** The size of a full datagram on the path: raised by probes up to a ceiling, lowered when large ones vanish. */
export class PathMtu {
  bytes: number;
  readonly #ceiling: number;
  #probing = false;
  #failedProbes = 0;
  #probeAt = 0;
  #largeLosses = 0;
  #lastLossAt = 0;
  /** Losses up to this packet number are explained: a later large packet arrived, or the size has changed. */
  #explainedUpTo = 0;

  constructor(ceiling: number) {
    this.#ceiling = ceiling;
    this.bytes = Math.min(BASE_DATAGRAM_BYTES, ceiling);
  }

  /** The size of a probe to send now, or 0. Ask only while there is enough to send to gain from it. */
  takeProbe(aboveBase: boolean, now: number): number {
    const ceiling = aboveBase ? this.#ceiling : Math.min(this.#ceiling, BASE_DATAGRAM_BYTES);
    if (this.bytes >= ceiling || this.#probing || now < this.#probeAt) return 0;
    this.#probing = true;
    // The ceiling usually holds, so it is tried before the steps.
    if (this.#failedProbes === 0) return ceiling;
    return Math.min(STEPS.find((step) => step > this.bytes) ?? ceiling, ceiling);
  }

  onAcked(packet: SentPacket): void {
    if (packet.probes === 'size') {
      this.#probing = false;
      this.#failedProbes = Math.min(this.#failedProbes, 1);
      this.bytes = Math.max(this.bytes, packet.bytes);
    }
    if (packet.bytes <= this.#fallback()) return;
    this.#largeLosses = 0;
    this.#explainedUpTo = Math.max(this.#explainedUpTo, packet.number);
  }

  /** A loss is declared only once a later packet has arrived, so the path is known to carry something. */
  onLost(packet: SentPacket, nextNumber: number, now: number): void {
    if (packet.probes === 'size') {
      this.#probing = false;
      if (++this.#failedProbes <= PROBE_ATTEMPTS) return;
      this.#failedProbes = 0;
      this.#probeAt = now + SEARCH_AGAIN_MS;
      return;
    }
    if (packet.bytes <= this.#fallback() || packet.number <= this.#explainedUpTo || now === this.#lastLossAt) return;
    this.#lastLossAt = now;
    if (++this.#largeLosses < BLACK_HOLE_LOSSES) return;
    this.bytes = this.#fallback();
    this.#largeLosses = 0;
    this.#explainedUpTo = nextNumber - 1;
    this.#failedProbes = 0;
    this.#probeAt = now;
  }

  #fallback(): number {
    return this.bytes > BASE_DATAGRAM_BYTES ? BASE_DATAGRAM_BYTES : MIN_DATAGRAM_BYTES;
  }
}
