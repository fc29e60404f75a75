/** The record of one packet, kept until its fate is known. */
export class SentPacket<Content = unknown> {
  number = 0;
  sentAt = 0;
  bytes = 0;
  /** What it carried that wants an ack. A packet without content is never in flight. */
  content: Content | undefined = undefined;
  /** The newest packet that its ack field named, or 0. */
  largestAcked = 0;
  /** It tests a larger datagram size or another path, so its loss says nothing about the link's quality. */
  probes: 'size' | 'path' | undefined = undefined;
  /** On the last packet of a burst that made up for lost time, its size. */
  burstBytes = 0;
  /** When a packet that was declared lost stops waiting for a late ack. 0 after such an ack. */
  forgetAt = 0;

  // The state of delivery when it left, for the rate sample that its ack will give.
  delivered = 0;
  deliveredAt = 0;
  flightStartedAt = 0;
  appLimited = false;
  /** The sender was below its rate on purpose at some time in that flight. */
  slowed = false;

  /** Its cycle of the probe schedule. */
  cycle = 0;
  inProbe = false;

  constructor(number: number, sentAt: number) {
    this.number = number;
    this.sentAt = sentAt;
  }
}
