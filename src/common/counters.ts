/** How often something was thrown away, for each reason. */
export class Drops {
  /** Datagrams that are cut short or not of this protocol. */
  malformed = 0;
  /** Datagrams whose checksum or tag is wrong. */
  damaged = 0;
  /** Packets seen before, or too old to tell. */
  replayed = 0;
  /** Packets for no connection of this host. */
  unknownConnection = 0;
  /** Packets that do not fit the state, such as a Connect to a socket that only dials. */
  unexpected = 0;
  /** Copies of a message or fragment that had already arrived. */
  duplicate = 0;
  /** Ordered messages with a weak guarantee that a newer one overtook. */
  outOfOrder = 0;
  /** Messages that expired or went stale before they could be sent. */
  expired = 0;
  /** Unsent messages that a newer one with the same key replaced. */
  replaced = 0;
  /** Messages with a weak guarantee that found the receive queue full. */
  overflow = 0;
  /** Messages and requests of a type without a handler. */
  unhandled = 0;
  /** Bodies that their codec refused. */
  undecodable = 0;
  /** Received messages that were still waiting for their handler when this side closed. */
  undispatched = 0;
}

/** Running totals of a connection or a host. Bytes are UDP payload. */
export class Counters {
  packetsSent = 0;
  packetsReceived = 0;
  /** It goes down when a late ack comes. */
  packetsLost = 0;
  bytesSent = 0;
  bytesReceived = 0;
  /** The application's messages, requests and responses, each counted once. */
  messagesSent = 0;
  messagesReceived = 0;
  /** Messages with a weak guarantee that were sent and never confirmed. */
  messagesLost = 0;
  /** Messages or fragments sent again after a loss or a timeout. */
  resends = 0;
  /** Copies sent ahead of any loss. */
  repairCopies = 0;
  dropped: Drops = new Drops();
}

export function addCounters(sum: Counters, part: Counters): Counters {
  const { dropped, ...totals } = part;
  for (const key of Object.keys(totals) as (keyof typeof totals)[]) sum[key] += totals[key];
  addDrops(sum.dropped, dropped);
  return sum;
}

export function addDrops(sum: Drops, part: Drops): void {
  for (const key of Object.keys(part) as (keyof Drops)[]) sum[key] += part[key];
}
