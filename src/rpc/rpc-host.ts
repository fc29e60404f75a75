import type { Compressor } from '../codec/compression.js';
import type { Counters } from '../common/counters.js';
import type { Limits } from '../common/limits.js';
import type { NetError } from '../common/net-error.js';
import type { Network } from '../common/network.js';
import type { CloseReason, ConnectionState } from '../common/state.js';
import type { IncomingMessage } from '../messages/inbox.js';
import type { TraceLog } from './trace-log.js';

export interface RpcSettings
  extends Pick<
    Limits,
    'requestTimeoutMs' | 'maxMessageBytes' | 'maxDecodedBytes' | 'maxRunningHandlers' | 'receiveWindowBytes'
  > {
  readonly dispatch: 'auto' | 'manual';
}

/** All that RPC needs beside a transport. */
export interface RpcHost {
  readonly settings: RpcSettings;
  readonly network: Pick<Network, 'now' | 'setTimer'>;
  readonly counters: Counters;
  readonly compressor: Compressor | undefined;
  readonly trace: TraceLog | undefined;
  /** What handlers get as `context.connection`. */
  readonly connection: unknown;

  readonly state: ConnectionState;
  /** The application may send. */
  readonly open: boolean;
  /** Nothing more is carried. Messages that have arrived may still wait for their handlers. */
  readonly stopped: boolean;
  /** The error for whatever is tried once the connection is closing. */
  closedError(): NetError;

  /** Runs listeners of the application's. A replay repeats their actions at this very point. */
  runUser(action: () => void): void;
  /** Asks for a turn. */
  wake(): void;
  /** A request or response of this size is about to be queued, and someone waits for it. */
  beforeCall(size: number, now: number): void;
  /** Closes the connection for a fault of the peer's. */
  closeFor(reason: CloseReason, now: number): void;
  /** Tells the application of a fault that has no caller to go to. */
  report(error: unknown): void;
  warnUnhandled(typeId: number): void;
  /** With manual dispatch: messages wait for `poll`. */
  onWaiting(): void;
  /** Returns whether the handshake has taken this system message. Throws `ProtocolError` if it forbids it. */
  onSystemMessage(message: IncomingMessage): boolean;
}
