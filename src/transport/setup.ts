import type { Limits } from '../common/limits.js';
import type { Address, Carrier, Network } from '../common/network.js';
import type { Pacer } from '../common/pacer.js';
import type { MemoryBudget } from '../messages/memory-budget.js';
import type { ChannelTable } from '../messages/scheduler.js';
import type { SharedLoss, SharedLossReport } from '../reliability/shared-loss.js';
import type { Secrets } from '../security/key-agreement.js';
import type { Hello, Parameters } from '../wire/control.js';

export interface TransportSettings extends Limits {
  readonly hello: Hello;
  readonly channels: ChannelTable;
  readonly capabilities: readonly string[];
  readonly firstPacketNumber: number;
  readonly firstMessageNumber: number;
  /** Where the wall clock stood in the period of the probe schedule when the network's time was 0. */
  readonly clockOffsetMs: number;
}

/** What the transports of one socket share. */
export interface TransportHost {
  readonly settings: TransportSettings;
  readonly network: Pick<Network, 'random'>;
  readonly budget: MemoryBudget;
  readonly sharedLoss: SharedLoss;
  readonly sendLimit: { readonly pacer: Pacer; readonly bytesPerMs: number };
  send(datagram: Uint8Array, to: Address): void;
  /** The largest datagram worth probing for on the way to this address. */
  maxDatagramBytes(to: Address): number;
  carrierTo(to: Address): Carrier;
}

/** What a finished key agreement gives a transport. */
export interface TransportSetup {
  readonly role: 'initiator' | 'responder';
  readonly address: Address;
  readonly secrets: Secrets;
  readonly peer: Parameters;
  /** The last Noise message, which an initiator repeats until it has an answer. */
  readonly finishMessage: Uint8Array | undefined;
  readonly rttGuessMs: number;
  readonly trace: TransportTrace | undefined;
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

export type TransportEntry =
  | PacketEntry
  /**
   * The host gave the connection a turn, for its timers and to send. `window` is the congestion window. `sharedLoss`
   * is what the host knows of the loss of all its connections, when that has changed.
   */
  | { readonly kind: 'turn'; readonly window?: number; readonly sharedLoss?: SharedLossReport | undefined }
  /** It has moved to a path unlike its first. `datagramBytes` is the largest to probe for. */
  | { readonly kind: 'path'; readonly datagramBytes: number; readonly carrier: Carrier }
  | { readonly kind: 'random'; readonly body: Uint8Array };

export type TransportTrace = (now: number, entry: TransportEntry) => void;
