/** Counts of datagrams since the network was made. Sizes are of UDP payloads, except in a queue. */
export interface NetworkStats {
  /** Taken from a socket. Failed sends and injected datagrams are left out. */
  sent: number;
  sentBytes: number;
  /** Handed to a socket, duplicates and injected datagrams included. */
  delivered: number;
  deliveredBytes: number;
  /** Dropped by a link's `loss`, a partition or a hook. */
  lost: number;
  /** Dropped by a full queue: a bottleneck's, or the receive buffer of a suspended machine. */
  queueDrops: number;
  /** Dropped by a link's policer. */
  policerDrops: number;
  /** Dropped for being larger than a link's `mtu`. */
  mtuDrops: number;
  /** Sent to an address where no socket was. */
  unreachable: number;
  duplicated: number;
  reordered: number;
  damaged: number;
  /** The most that any one bottleneck has held, with 28 bytes of headers per datagram. */
  peakQueueBytes: number;
}

/** Counters that are all at zero. */
export function emptyStats(): NetworkStats {
  return {
    sent: 0,
    sentBytes: 0,
    delivered: 0,
    deliveredBytes: 0,
    lost: 0,
    queueDrops: 0,
    policerDrops: 0,
    mtuDrops: 0,
    unreachable: 0,
    duplicated: 0,
    reordered: 0,
    damaged: 0,
    peakQueueBytes: 0,
  };
}
