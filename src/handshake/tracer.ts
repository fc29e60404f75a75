import type { Address, Carrier } from '../common/network.js';
import type { SecretShape, TraceSink } from '../rpc/trace-log.js';
import type { Settings } from './settings.js';

export interface TraceStart {
  readonly role: 'dial' | 'accept';
  readonly addresses: readonly Address[];
  readonly settings: Settings;
  /** What the network vouches for on the first of the addresses. */
  readonly safeDatagramBytes: number | undefined;
  readonly carrier: Carrier | undefined;
  readonly timeoutMs?: number;
  readonly punch?: boolean;
  /** When dialling: the shape of the credentials, never their content. */
  readonly credentials?: SecretShape | undefined;
}

/** The value of the `trace` option. `leviathan-net/trace` makes them. */
export interface Tracer {
  /** Starts the record of one connection. `onError` hears why a recording stopped. */
  open(now: number, start: TraceStart, onError: (error: Error) => void): TraceSink;
}
