export const PROTOCOL_VERSION = 1;

/** The two counters start apart, so that code which mixes them up fails at once. */
export const FIRST_PACKET_NUMBER = 1;
export const FIRST_MESSAGE_NUMBER = 1000;

/** The size that every connection starts with. */
export const BASE_DATAGRAM_BYTES = 1200;
/** The size that every usable path must carry. */
export const MIN_DATAGRAM_BYTES = 512;
export const MAX_DATAGRAM_BYTES = 16384;
export const TAG_BYTES = 16;

/** The span of packet numbers that the replay window and the ack field cover, and that may be in flight. */
export const PACKET_WINDOW = 4096;
/**
 * The span of message numbers that may be unconfirmed, which makes a duplicate filter of this size exact.
 *
 * Messages are numbered as they first leave. Numbered when queued, they would go far out of order by priority, and an
 * expired or replaced one would leave a hole. As it is, consecutive numbers need not be written, and an unsent message
 * can be dropped, replaced or passed without telling the peer, even if it is ordered and `Critical`.
 */
export const MESSAGE_WINDOW = 32768;
/** With the two windows, this keeps every number in a packet that is still accepted within reach of 24 bits. */
export const MAX_MESSAGES_PER_PACKET = 512;

/**
 * Further than this from the newest confirmed message, three bytes of a number might be misread. They reach 2^23 each
 * way. When the packet left, the receiver's highest number was less than 2^21 above the confirmed one. Fewer than 4,096
 * packets of 512 frames can overtake it, which add less than 2^21. So the number is less than 3 × 2^21 from the
 * highest.
 */
export const TRUNCATION_REACH: number = 2 ** 21;

export const MAX_ACK_DELAY_MS = 25;
/** A side that sends at least this often may hold an ack for its next tick, and so save a packet for each. */
export const MAX_TICK_MS = 60;

export const MAX_MESSAGE_BYTES: number = 256 * 2 ** 20;
/** An error response's size limit, and what a system message may take beyond the limit on credentials. */
export const MAX_STATUS_BYTES = 4096;
/** What the smallest message counts as in windows and queues, since it takes memory too. */
export const MIN_MESSAGE_COST = 64;

/** The schedule of congestion probes repeats after this long, so a Clock frame gives the time modulo this. */
export const PROBE_PERIOD_MS = 8000;
