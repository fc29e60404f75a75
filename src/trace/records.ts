import type { Guarantee } from '../common/guarantee.js';
import type { Carrier } from '../common/network.js';
import type { Settings } from '../handshake/settings.js';
import type { SharedLossReport } from '../reliability/shared-loss.js';
import type { WireType } from '../rpc/definitions.js';
import type { Action, Notice } from '../rpc/trace-log.js';
import type { PacketEntry } from '../transport/setup.js';

// The lines of a trace file, as JSON. docs/traces.md describes them.

export const TRACE_FORMAT = 'leviathan-net-trace';
export const TRACE_VERSION = 1;

export interface TraceHeader {
  readonly format: typeof TRACE_FORMAT;
  readonly version: number;
  readonly protocol: number;
  /** Without them, the bodies of the application's messages are zeros in packets, and sizes elsewhere. */
  readonly payloads: boolean;
}

export interface TypeRecord {
  readonly kind: WireType['kind'];
  readonly name: string;
  readonly id: number;
  readonly compress: boolean;
}

/** Hex, or just the size where payloads are left out. */
export type Body = string | number;

/** JSON has no `Infinity`, so `null` stands for it. */
export type Span = number | null;

export interface DeliveryRecord {
  readonly guarantee: Guarantee;
  readonly channel: number;
  readonly ordered: boolean;
  readonly expiresInMs?: Span;
  readonly key?: string | number;
}

interface Replacements {
  body: Body;
  type: TypeRecord;
  types: readonly TypeRecord[] | undefined;
  delivery: DeliveryRecord;
  timeoutMs: Span;
}

type AsJson<Entry> = { readonly [Key in keyof Entry]: Key extends keyof Replacements ? Replacements[Key] : Entry[Key] };

export type SettingsRecord = {
  readonly [Key in keyof Settings]: Key extends 'compressors'
    ? readonly string[]
    : Settings[Key] extends number
      ? Span
      : Settings[Key];
};

export interface OpenRecord {
  readonly kind: 'open';
  readonly role: 'dial' | 'accept';
  readonly addresses: readonly string[];
  readonly settings: SettingsRecord;
  readonly safeDatagramBytes?: number;
  readonly carrier?: Carrier;
  readonly timeoutMs?: Span;
  readonly punch?: boolean;
  readonly credentials?: { readonly text: boolean; readonly bytes: number };
}

/** What it takes to parse one direction's packets without the earlier ones. Each route is alias, mode, channel, type id. */
export interface DirectionState {
  readonly routes: readonly (readonly [number, number, number, number])[];
  readonly newestPacket: number;
  readonly newestMessage: number;
}

/** In the dump of a ring: records of this connection are missing here. */
export interface GapRecord {
  readonly kind: 'gap';
  readonly in: DirectionState;
  readonly out: DirectionState;
}

export type PacketRecord = Omit<PacketEntry, 'address' | 'body'> & { readonly address: string; readonly body: string };
export type ActionRecord = { readonly kind: 'action'; readonly nested: boolean } & AsJson<Action>;
export type EventRecord = { readonly kind: 'event' } & AsJson<Notice>;

/** `t` is the network's clock in milliseconds, and `c` numbers the connections of a trace from 1. */
export type TraceRecord = { readonly t: number; readonly c: number } & (
  | OpenRecord
  | GapRecord
  | PacketRecord
  | ActionRecord
  | EventRecord
  | { readonly kind: 'turn'; readonly window?: number; readonly sharedLoss?: SharedLossReport }
  | { readonly kind: 'path'; readonly datagramBytes: number; readonly carrier: Carrier }
  | { readonly kind: 'random'; readonly body: string }
);
