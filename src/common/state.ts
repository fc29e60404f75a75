/** The stages of a connection, in their usual order. */
export const ConnectionState = {
  /** Dialling, with no answer yet. */
  NothingReceived: 'NothingReceived',
  /** Dialling through a NAT while the peer does the same. */
  Punchthrough: 'Punchthrough',
  /** The peer has been heard from. */
  Initial: 'Initial',
  /** The two sides agree on protocol, app and encryption. */
  Connected: 'Connected',
  /** Keys are in place. */
  Secured: 'Secured',
  /** Admitted: the application can send and receive. */
  Authenticated: 'Authenticated',
  /** Nothing new is taken, and what is under way is being finished. */
  Closing: 'Closing',
  Closed: 'Closed',
} as const;

export type ConnectionState = (typeof ConnectionState)[keyof typeof ConnectionState];

/** Why a connection ended. */
export interface CloseInfo {
  /**
   * `local` and `remote`: that side closed it. `timeout`: the peer fell silent. `reset`: the server no longer
   * knows it. `replaced`: the peer connected anew, with the same key and address. `error`: this side found a fault.
   */
  readonly cause: 'local' | 'remote' | 'timeout' | 'reset' | 'replaced' | 'error';
  /**
   * With the cause `timeout`, it is `timeout` if the peer did not answer for `idleTimeoutMs`, or acknowledged none of
   * 2^19 packets. It is `no-progress` if a `Critical` message was lost at least 12 times over at least 30 s while other
   * packets arrived, or if the peer went on sending but acknowledged nothing for that long and for `idleTimeoutMs`.
   */
  readonly code: string;
  readonly reason: string;
  /**
   * How many of this side's messages, requests and responses were still queued or unconfirmed. Some may have arrived.
   */
  readonly undelivered: number;
}

export type CloseReason = Omit<CloseInfo, 'undelivered'>;

export const DEFAULT_CLOSE_TIMEOUT_MS = 5000;
