import type { Recovery } from '../reliability/recovery.js';

/** What a connection knows of its path. */
export interface PathStats {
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
}

export interface TransportStats extends PathStats {
  /** Queued or unconfirmed. */
  readonly sendQueueBytes: number;
  readonly sendQueueMessages: number;
  /** Received, and waiting for other fragments, for earlier messages or for a handler. */
  readonly receiveQueueBytes: number;
}

/** A snapshot of the acks in both directions, by packet number. */
export interface Acks {
  /** The peer's packets that each packet of ours acknowledges, until the peer is known to have heard. */
  readonly sending: number[];
  /** Whether one of those still waits for a packet to carry it. */
  readonly due: boolean;
  /** The newest of our packets that the peer has acknowledged, or 0. */
  readonly largestAcknowledged: number;
}

export function pathStatsOf<Content>({ roundTrip, congestion, loss, sent, mtu }: Recovery<Content>): PathStats {
  return {
    pingMs: roundTrip.pingMs,
    rttMs: roundTrip.smoothedMs,
    minRttMs: roundTrip.minMs,
    jitterMs: roundTrip.jitterMs,
    loss: loss.rate,
    bandwidthBytesPerSecond: (congestion.delivery.recentBest || congestion.delivery.bandwidth) * 1000,
    congestionWindowBytes: Math.round(congestion.windowBytes),
    inFlightBytes: sent.inFlightBytes,
    datagramBytes: mtu.bytes,
  };
}

export function acksOf<Content>({ received, sent }: Recovery<Content>): Acks {
  return {
    sending: received.held,
    due: received.ackAt < Number.POSITIVE_INFINITY,
    largestAcknowledged: sent.largestAcked,
  };
}
