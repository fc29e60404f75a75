/** The numbers that shape a connection, checked and with their defaults filled in. */
export interface Limits {
  /**
   * The connection closes this long after the first packet that the peer left unanswered, so a shorter pause loses
   * nobody. Range: from 100. Default: 15,000.
   *
   * On a quiet connection that packet is the keep-alive, up to about 7 s after the last one. With a peer of release
   * 0.1.0 it counts from the last packet heard.
   */
  readonly idleTimeoutMs: number;
  /** The time for a whole handshake, resolving the name and `authenticate` included. Range: from 1. Default: 10,000. */
  readonly connectTimeoutMs: number;
  /** For calls without a `timeoutMs` of their own. Range: from 1. Default: 30,000. */
  readonly requestTimeoutMs: number;
  /**
   * The largest body that this side receives, uncompressed. Above it the sender gets `too-large`.
   * Range: 1 to 256 MiB. Default: 4 MiB.
   */
  readonly maxMessageBytes: number;
  /**
   * The memory that one received protobuf or JSON body may take once decoded, by an estimate made beforehand. Above it
   * the caller gets `too-large`. Range: from 1 KiB. Default: 80 MiB.
   *
   * Unless it is given, it is raised to 20 times `maxMessageBytes`.
   */
  readonly maxDecodedBytes: number;
  /**
   * The largest credentials, or welcome, that this side receives. Above it the sender gets `too-large`.
   * Range: 0 to 1 MiB. Default: 8 KiB.
   */
  readonly maxCredentialBytes: number;
  /** `send` returns `false` while more than this is unsent. Range: 0 to 2 GiB. Default: 1 MiB. */
  readonly sendHighWaterBytes: number;
  /**
   * What may be unsent or unconfirmed, responses aside. Above it `send` throws `queue-full`.
   * Range: 1 KiB to 2 GiB. Default: 16 MiB.
   *
   * Above half of it, `send` returns `false`. It grows to twice the largest message queued, until the queue is next
   * empty.
   */
  readonly maxSendQueueBytes: number;
  /**
   * What may wait for handlers, in each pool. Past it the sender waits, and weak messages are dropped.
   * Range: 1 KiB to 2 GiB. Default: 8 MiB.
   *
   * It is raised to hold two of the largest messages or credentials.
   */
  readonly receiveWindowBytes: number;
  /**
   * How many async handlers of calls run at once, and how many of messages. Further ones wait.
   * Range: 1 to 2^20. Default: 1,024.
   */
  readonly maxRunningHandlers: number;
  /** What one connection may send. Range: from 1,000. Default: `Infinity`. */
  readonly sendBytesPerSecond: number;
  /** What each peer is asked to keep to. Range: from 1,000. Default: `Infinity`. */
  readonly receiveBytesPerSecond: number;
  /**
   * What one connection may spend on copies of small `Critical` messages, sent ahead of a loss. 0 turns them off.
   * Range: 0 to 2 GiB. Default: 32 KiB.
   */
  readonly repairBytesPerSecond: number;
}
