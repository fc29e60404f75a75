/** The numbers that shape a connection, checked and with their defaults filled in. */
export interface Limits {
  /** Silence from the peer for this long closes the connection. Default: 15,000. */
  readonly idleTimeoutMs: number;
  /** The time for a whole handshake, `authenticate` included. Default: 10,000. */
  readonly connectTimeoutMs: number;
  /** For calls without a `timeoutMs` of their own. Default: 30,000. */
  readonly requestTimeoutMs: number;
  /** The largest body that this side receives, after decompression. Default: 4 MiB; at most 256 MiB. */
  readonly maxMessageBytes: number;
  /** The largest credentials that this side receives. Default: 8 KiB. */
  readonly maxCredentialBytes: number;
  /** `send` returns `false` while more than this is unsent. Default: 1 MiB. */
  readonly sendHighWaterBytes: number;
  /** `send` throws `queue-full` above this, unsent and unconfirmed together. Default: 16 MiB. */
  readonly maxSendQueueBytes: number;
  /** How much may arrive and wait for its handlers before the sender waits. Default: 8 MiB. */
  readonly receiveWindowBytes: number;
  /** How many of the peer's calls run at once, and how many async message handlers. Default: 1,024. */
  readonly maxRunningHandlers: number;
  /** A limit on what one connection sends. Default: `Infinity`. */
  readonly sendBytesPerSecond: number;
  /** A limit that each peer is asked to keep to. Default: `Infinity`. */
  readonly receiveBytesPerSecond: number;
  /** What one connection may spend on copies that repair loss ahead of time. 0 turns them off. Default: 32 KiB. */
  readonly repairBytesPerSecond: number;
}
