import type { Carrier } from '../common/network.js';
import type { CloseInfo, ConnectionState } from '../common/state.js';
import type { TransportEntry } from '../transport/setup.js';
import { type Credentials, credentialBytes, type Failure } from '../wire/control.js';
import type { WireType } from './definitions.js';
import type { Delivery } from './send-options.js';

/** All that a trace keeps of credentials or a welcome. */
export interface SecretShape {
  readonly text: boolean;
  readonly bytes: number;
}

export function shapeOf(secret: Credentials): SecretShape | undefined {
  return secret === undefined ? undefined : { text: typeof secret === 'string', bytes: credentialBytes(secret) };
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
      /** Whether `level` is above 0. The first release recorded only this. */
      readonly callback: boolean;
      readonly level?: number | undefined;
    }
  | { readonly action: 'cancel'; readonly id: number }
  | { readonly action: 'ping'; readonly count: number; readonly timeoutMs: number }
  | { readonly action: 'return'; readonly number: number; readonly body?: Uint8Array; readonly error?: Failure }
  | { readonly action: 'suspend'; readonly number: number; readonly decodedBytes?: number | undefined }
  | { readonly action: 'trust' | 'hangUp'; readonly error?: Failure | undefined }
  | { readonly action: 'admit'; readonly error?: Failure | undefined; readonly welcome?: SecretShape | undefined }
  | { readonly action: 'close'; readonly code: string; readonly reason: string; readonly timeoutMs: number }
  | { readonly action: 'abort'; readonly cause: CloseInfo['cause']; readonly code: string; readonly reason: string }
  | { readonly action: 'restrict'; readonly types: readonly WireType[] | undefined }
  | { readonly action: 'limit'; readonly bytesPerSecond: number }
  | { readonly action: 'probe'; readonly port: number }
  | { readonly action: 'move'; readonly carrier: Carrier }
  | { readonly action: 'pause' | 'resume' | 'poll' | 'flush' | 'hold' | 'release' };

/** Something that the connection told the application. */
export type Notice =
  | { readonly event: 'state'; readonly state: ConnectionState }
  | { readonly event: 'handle'; readonly number: number; readonly type: WireType; readonly body: Uint8Array }
  | { readonly event: 'undecodable'; readonly number: number; readonly type: WireType; readonly error: Failure }
  | { readonly event: 'unhandled'; readonly number: number; readonly typeId: number }
  | { readonly event: 'cancelled'; readonly number: number }
  | { readonly event: 'response'; readonly id: number; readonly body?: Uint8Array; readonly code?: string }
  | { readonly event: 'tracked'; readonly id: number; readonly confirmed: boolean }
  | { readonly event: 'quiet' | 'back' }
  | { readonly event: 'failed'; readonly code: string }
  | ({ readonly event: 'close' } & CloseInfo);

export type TraceEntry =
  | TransportEntry
  /** `nested`: from user code that the connection itself was running. */
  | ({ readonly kind: 'action'; readonly nested: boolean } & Action)
  | ({ readonly kind: 'event' } & Notice);

/** Sees all that goes into and comes out of one connection. Byte arrays are valid during the call only. */
export type TraceSink = (now: number, entry: TraceEntry) => void;

/** Writes to a sink what passes between a connection and its application. One that is not traced has none. */
export class TraceLog {
  readonly sink: TraceSink;
  /** Above zero while the connection is running user code. */
  userDepth = 0;
  #ids = 0;

  constructor(sink: TraceSink) {
    this.sink = sink;
  }

  /** Numbers the calls and tracked sends. */
  nextId(): number {
    return ++this.#ids;
  }

  action(now: number, action: Action): void {
    this.sink(now, { kind: 'action', nested: this.userDepth > 0, ...action });
  }

  event(now: number, notice: Notice): void {
    this.sink(now, { kind: 'event', ...notice });
  }
}
