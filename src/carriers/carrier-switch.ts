import { MAX_UDP_PORT } from '../common/address.js';
import type { Address, Carrier, MovableConnection } from '../common/network.js';

const RANKS: Readonly<Record<Carrier, number>> = { websocket: 0, webrtc: 1, udp: 2 };
const FIRST_PROBE_INTERVAL_MS = 250;
const MAX_PROBE_INTERVAL_MS = 4000;
const MAX_QUIET_PROBE_INTERVAL_MS = 1000;
/** A better carrier that has failed is left alone for this long, and for twice as long each time that it fails at once. */
const MIN_HOLD_MS = 1000;
const MAX_HOLD_MS = 32_000;
const SOON_MS = 3000;

/** One way to the server. */
export interface CarrierPath {
  readonly carrier: Carrier;
  send(datagram: Uint8Array, to: Address): void;
  safeDatagramBytes?(to: Address): number | undefined;
}

interface Candidate {
  /** A port that UDP cannot have. A datagram to it is a probe of this path, however a wrapper has delayed it. */
  readonly port: number;
  /**
   * On an `idle` one, what arrives was on its way when the connection left. A `suggested` one was probed on the server's
   * word. A `declined` one was probed for a silence that has ended, and its challenge must not draw a proof.
   */
  state: 'idle' | 'probed' | 'suggested' | 'declined';
  probeAt: number;
  intervalMs: number;
}

/**
 * Chooses which of a client's paths carries its datagrams. The first to bring an answer has the handshake. From then on
 * it probes the better paths, and all while the server is quiet. The server answers a probe with a challenge, whose
 * proof moves its own side, so a probed path that brings a datagram is the one to use.
 */
export class CarrierSwitch {
  current: CarrierPath | undefined = undefined;
  /** When `current` was chosen. */
  movedAt: number = Number.NEGATIVE_INFINITY;
  /** Without one, nothing is probed. */
  connection: MovableConnection | undefined = undefined;
  readonly #paths: Map<CarrierPath, Candidate> = new Map();
  #server: Address = { host: '0.0.0.0', port: 0 };
  #lastPort: number = MAX_UDP_PORT;
  #answered = false;
  #quiet = false;
  #backAt = 0;
  #holdMs: number = MIN_HOLD_MS / 2;

  /** Where the connection last sent to. */
  get server(): Address {
    return this.#server;
  }

  /** The path in use, or else one that may become it. */
  get likely(): CarrierPath | undefined {
    return this.current ?? this.#paths.keys().next().value;
  }

  add(path: CarrierPath): void {
    this.#paths.set(path, { port: ++this.#lastPort, state: 'idle', probeAt: 0, intervalMs: FIRST_PROBE_INTERVAL_MS });
  }

  remove(path: CarrierPath): void {
    this.#paths.delete(path);
    if (path !== this.current) return;
    this.current = undefined;
    this.#hurry();
    // It then pings, and so learns without waiting for a keep-alive that nothing answers.
    this.connection?.onCarrierChanged(path.carrier);
  }

  send(datagram: Uint8Array, to: Address): void {
    if (to.port > MAX_UDP_PORT) {
      for (const [path, { port }] of this.#paths) if (port === to.port) path.send(datagram, this.#server);
      return;
    }
    this.#server = to;
    if (this.#answered) this.current?.send(datagram, to);
    else for (const path of this.#paths.keys()) path.send(datagram, to);
  }

  /** Call it before the connection gets the datagram. Returns whether the path has changed. */
  onDatagram(path: CarrierPath, now: number): boolean {
    if (path === this.current) return false;
    const candidate = this.#paths.get(path);
    if (candidate === undefined || (this.#answered && ['idle', 'declined'].includes(candidate.state))) return false;
    const left = this.current;
    this.#answered = true;
    this.current = path;
    candidate.state = 'idle';
    if (left !== undefined && this.#isBetter(left)) this.#hold(left, now);
    this.movedAt = now;
    this.connection?.onCarrierChanged(path.carrier);
    return true;
  }

  setQuiet(quiet: boolean, now: number): void {
    this.#quiet = quiet;
    if (quiet) {
      this.#hurry();
      return;
    }
    this.#backAt = now;
    for (const candidate of this.#paths.values()) if (candidate.state === 'probed') candidate.state = 'declined';
  }

  /** Only for a while, since the gateway's last words come by its WebSocket. */
  isDeclined(path: CarrierPath, now: number): boolean {
    return now < this.#backAt + SOON_MS && this.#paths.get(path)?.state === 'declined';
  }

  probe(path: CarrierPath, state: 'probed' | 'suggested'): void {
    const candidate = this.#paths.get(path);
    if (candidate === undefined || path === this.current || this.connection === undefined) return;
    if (candidate.state !== 'suggested') candidate.state = state;
    this.connection.probe({ host: this.#server.host, port: candidate.port });
  }

  /** Sends the probes that are due, and returns the time of the next. */
  poll(now: number): number {
    let nextAt = Number.POSITIVE_INFINITY;
    if (this.connection === undefined) return nextAt;
    for (const [path, candidate] of this.#paths) {
      if (path === this.current || !(this.#quiet || this.#isBetter(path))) continue;
      if (now >= candidate.probeAt) {
        const maxMs = this.#quiet ? MAX_QUIET_PROBE_INTERVAL_MS : MAX_PROBE_INTERVAL_MS;
        candidate.probeAt = now + candidate.intervalMs;
        candidate.intervalMs = Math.min(2 * candidate.intervalMs, maxMs);
        this.probe(path, 'probed');
      }
      nextAt = Math.min(nextAt, candidate.probeAt);
    }
    return nextAt;
  }

  /** Of two of one kind the newer is better, since it was opened for a fault of the older. */
  #isBetter(path: CarrierPath): boolean {
    const { current } = this;
    if (current === undefined) return true;
    const portOf = (one: CarrierPath): number => this.#paths.get(one)?.port ?? 0;
    return (RANKS[path.carrier] - RANKS[current.carrier] || portOf(path) - portOf(current)) > 0;
  }

  #hurry(): void {
    for (const candidate of this.#paths.values()) {
      candidate.probeAt = 0;
      candidate.intervalMs = FIRST_PROBE_INTERVAL_MS;
    }
  }

  #hold(path: CarrierPath, now: number): void {
    this.#holdMs = now < this.movedAt + SOON_MS ? Math.min(2 * this.#holdMs, MAX_HOLD_MS) : MIN_HOLD_MS;
    const candidate = this.#paths.get(path) as Candidate;
    candidate.probeAt = now + this.#holdMs;
    candidate.intervalMs = FIRST_PROBE_INTERVAL_MS;
  }
}
