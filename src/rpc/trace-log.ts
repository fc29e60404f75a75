import type { Guarantee } from '../common/guarantee.js';
import type { Address } from '../common/network.js';
import type { CloseInfo, ConnectionState } from '../common/state.js';
import type { Settings } from '../handshake/settings.js';
import type { SharedLossReport } from '../reliability/shared-loss.js';
import type { Failure } from '../wire/control.js';
import type { WireType } from './definitions.js';

/** How a message is to travel, with the defaults of its type filled in. */
export interface Delivery {
  readonly guarantee: Guarantee;
  readonly channel: number;
  readonly ordered: boolean;
  readonly expiresInMs?: number | undefined;
  readonly key?: string | number | undefined;
}

/** A packet without its ids, keys and protection. `body` is a Hello, Parameters, Status or sealed payload. */
export interface PacketEntry {
  readonly kind: 'in' | 'out';
  readonly packet: 'Connect' | 'Accept' | 'Finish' | 'Retry' | 'Refuse' | 'Reset' | 'Sealed';
  readonly address: Address;
  readonly body: Uint8Array;
  readonly number?: number;
  /** On a Connect that crossed ours: it lost the tie, or came too late, and is ignored. */
  readonly ignored?: boolean;
}

/** Something that the application or the host asked of the connection. `id` counts its calls and tracked sends. */
export type Action =
  | {
      readonly action: 'send' | 'sendTracked';
      readonly id?: number;
      readonly type: WireType;
      readonly body: Uint8Array;
      readonly delivery: Delivery;
    }
  | {
      readonly action: 'request';
      readonly id: number;
      readonly type: WireType;
      readonly body: Uint8Array;
      readonly delivery: Delivery;
      readonly timeoutMs: number;
      readonly callback: boolean;
    }
  | { readonly action: 'cancel'; readonly id: number }
  | { readonly action: 'ping'; readonly count: number; readonly timeoutMs: number }
  | { readonly action: 'return'; readonly number: number; readonly body?: Uint8Array; readonly error?: Failure }
  | { readonly action: 'suspend'; readonly number: number }
  | { readonly action: 'trust' | 'admit' | 'hangUp'; readonly error?: Failure | undefined }
  | { readonly action: 'close'; readonly code: string; readonly reason: string; readonly timeoutMs: number }
  | { readonly action: 'abort'; readonly cause: CloseInfo['cause']; readonly code: string; readonly reason: string }
  | { readonly action: 'restrict'; readonly types: readonly WireType[] | undefined }
  | { readonly action: 'limit'; readonly bytesPerSecond: number }
  | { readonly action: 'pause' | 'resume' | 'poll' | 'flush' };

/** Something that the connection told the application. */
export type Notice =
  | { readonly event: 'state'; readonly state: ConnectionState }
  | { readonly event: 'handle'; readonly number: number; readonly type: WireType; readonly body: Uint8Array }
  | { readonly event: 'undecodable'; readonly number: number; readonly type: WireType; readonly error: Failure }
  | { readonly event: 'unhandled'; readonly number: number; readonly typeId: number }
  | { readonly event: 'cancelled'; readonly number: number }
  | { readonly event: 'response'; readonly id: number; readonly body?: Uint8Array; readonly code?: string }
  | { readonly event: 'tracked'; readonly id: number; readonly confirmed: boolean }
  | { readonly event: 'failed'; readonly code: string }
  | ({ readonly event: 'close' } & CloseInfo);

export type TraceEntry =
  | PacketEntry
  /**
   * The host gave the connection a turn, for its timers and to send. `window` is the congestion window. `sharedLoss`
   * is what the host knows of the loss of all its connections, when that has changed.
   */
  | { readonly kind: 'turn'; readonly window?: number; readonly sharedLoss?: SharedLossReport | undefined }
  | { readonly kind: 'random'; readonly body: Uint8Array }
  /** `nested`: from user code that the connection itself was running. */
  | ({ readonly kind: 'action'; readonly nested: boolean } & Action)
  | ({ readonly kind: 'event' } & Notice);

/** Sees all that goes into and comes out of one connection. Byte arrays are valid during the call only. */
export type TraceSink = (now: number, entry: TraceEntry) => void;

export interface TraceStart {
  readonly role: 'dial' | 'accept';
  readonly addresses: readonly Address[];
  readonly settings: Settings;
  /** What the network vouches for on the first of the addresses. */
  readonly safeDatagramBytes: number | undefined;
  readonly timeoutMs?: number;
  readonly punch?: boolean;
  /** When dialling: the shape of the credentials, never their content. */
  readonly credentials?: { readonly text: boolean; readonly bytes: number } | undefined;
}

/** The value of the `trace` option. `leviathan-net/trace` makes them. */
export interface Tracer {
  /** Starts the record of one connection. `onError` hears why a recording stopped. */
  open(now: number, start: TraceStart, onError: (error: Error) => void): TraceSink;
}
