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
   *
   * Two bytes of a body can decode to a hundred times that. The estimate is 64 bytes an object and 8 to 40 a value, and
   * the heap can take twice as much. A protobuf map with an integer key below 1,024 takes 12 bytes for each number up
   * to it; with ts-proto that is not counted. A one-way message above the limit is dropped with an `error` event. A
   * codec of your own is not measured, nor is a validator or a direct call of `decode`. Relayed peers keep to the
   * default.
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
   *
   * The pools are those of `Critical` messages and calls, of responses, of weak messages, and of each level of nesting
   * in use.
   */
  readonly receiveWindowBytes: number;
  /**
   * How many async handlers of calls run at once, and how many of messages. Further ones wait.
   * Range: 1 to 2^20. Default: 1,024.
   *
   * To bound memory, calls also wait while unconfirmed responses fill half of `maxSendQueueBytes`. Bodies that are
   * compressed or above 4 KiB wait while running handlers hold over four times `receiveWindowBytes`.
   *
   * Responses, the items and credit of streams, and nested calls pass what waits. The messages sent before a nested
   * call go with it, past waiting calls. Everything else keeps its order, and no one-way message passes another to
   * reach a handler.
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
