import { addCounters, addDrops, Counters } from '../common/counters.js';
import type { Carrier } from '../common/network.js';
import type { Session } from './session.js';

const RATE_WINDOW_MS = 1000;

/** Bytes of UDP payload per second, over the last second or two. */
export interface Rates {
  readonly sendBytesPerSecond: number;
  readonly receiveBytesPerSecond: number;
}

/** A snapshot of one connection. */
export interface ConnectionStats extends Readonly<Counters>, Rates {
  readonly carrier: Carrier;
  /** The mean of the last 32 round trips plus 0.7 standard deviations. */
  readonly pingMs: number;
  /** The smoothed round trip. */
  readonly rttMs: number;
  readonly minRttMs: number;
  /** The smoothed difference between one round trip and the next. */
  readonly jitterMs: number;
  /** The share of this side's recent packets that were lost, from 0 to 1. */
  readonly loss: number;
  /** What the path is known to carry. It is too low while the application sends less than it could. */
  readonly bandwidthBytesPerSecond: number;
  readonly congestionWindowBytes: number;
  readonly inFlightBytes: number;
  /** The size of a full datagram on this path. */
  readonly datagramBytes: number;
  /** Queued or unconfirmed. */
  readonly sendQueueBytes: number;
  readonly sendQueueMessages: number;
  /** Received, and waiting for other fragments, for earlier messages or for a handler. */
  readonly receiveQueueBytes: number;
  readonly pendingRequests: number;
  readonly runningHandlers: number;
}

/** The sessions that are not on UDP. It outlasts their carriers, so that a closed connection still tells. */
export const carrierOf: WeakMap<Session, Carrier> = new WeakMap();

/** Turns the byte counters into rates. */
export class Throughput {
  readonly #counters: Counters;
  #older: { at: number; sent: number; received: number };
  #newer: { at: number; sent: number; received: number };

  constructor(counters: Counters, now: number) {
    this.#counters = counters;
    this.#older = { at: now, sent: 0, received: 0 };
    this.#newer = this.#older;
  }

  update(now: number): void {
    if (now < this.#newer.at + RATE_WINDOW_MS) return;
    this.#older = this.#newer;
    this.#newer = { at: now, sent: this.#counters.bytesSent, received: this.#counters.bytesReceived };
  }

  rates(now: number): Rates {
    this.update(now);
    const seconds = Math.max(now - this.#older.at, RATE_WINDOW_MS) / 1000;
    return {
      sendBytesPerSecond: (this.#counters.bytesSent - this.#older.sent) / seconds,
      receiveBytesPerSecond: (this.#counters.bytesReceived - this.#older.received) / seconds,
    };
  }
}

export function statsOf(session: Session): ConnectionStats {
  const { recovery, outbox, inbox } = session.transport;
  const { roundTrip, congestion } = recovery;
  const counters = addCounters(new Counters(), session.counters);
  // A socket of its own has no host to ask about the datagrams that named no connection.
  if (!session.endpoint.listens) addDrops(counters.dropped, session.endpoint.counters.dropped);
  return {
    carrier: carrierOf.get(session) ?? 'udp',
    pingMs: roundTrip.pingMs,
    rttMs: roundTrip.smoothedMs,
    minRttMs: roundTrip.minMs,
    jitterMs: roundTrip.jitterMs,
    loss: recovery.loss.rate,
    ...session.throughput.rates(session.endpoint.network.now()),
    bandwidthBytesPerSecond: (congestion.delivery.recentBest || congestion.delivery.bandwidth) * 1000,
    congestionWindowBytes: Math.round(congestion.windowBytes),
    inFlightBytes: recovery.sent.inFlightBytes,
    datagramBytes: recovery.mtu.bytes,
    sendQueueBytes: outbox.queue.bytes,
    sendQueueMessages: outbox.queue.messages,
    receiveQueueBytes: inbox.window.heldBytes,
    pendingRequests: session.pending.size,
    runningHandlers: session.dispatcher.runner.room.running,
    ...counters,
    dropped: { ...counters.dropped },
  };
}
