import type { NetError } from '../common/net-error.js';
import type { Address, Network } from '../common/network.js';
import type { CloseInfo, CloseReason, ConnectionState } from '../common/state.js';
import type { Turns } from '../common/task.js';
import type { TraceSink } from '../rpc/trace-log.js';
import type { KeyPair } from '../security/keys.js';
import type { TransportSetup } from '../transport/setup.js';
import type { Credentials } from '../wire/control.js';
import type { Settings } from './settings.js';

/** What a finished key agreement hands over. */
export interface SessionSetup extends TransportSetup {
  readonly connectionId: number;
  /** Both sides dialled, so each authenticates to the other. */
  readonly mutual: boolean;
  readonly handshakeDeadline: number;
  readonly trace: TraceSink | undefined;
}

/** What a handshake needs of the session that it has led to. */
export interface SecuredSession {
  readonly remoteKey: string;
  /** Why this side's credentials failed, with the details that a close reason has no room for. */
  readonly authenticationFailure: NetError | undefined;
  onSecured(now: number): void;
  present(credentials: Credentials, now: number): void;
  /** Returns a function that stops listening. */
  follow(onState: (state: ConnectionState) => void, onClose: (info: CloseInfo) => void): () => void;
  closeImmediately(reason: CloseReason, now: number): void;
}

/** What a handshake needs from its host. */
export interface HandshakeHost<Session extends SecuredSession> {
  readonly settings: Settings;
  readonly network: Pick<Network, 'now' | 'random'>;
  readonly loop: Pick<Turns, 'wake'>;
  readonly keys: KeyPair;
  /** Sends a datagram that no session counts. */
  sendStateless(datagram: Uint8Array, to: Address): void;
  maxDatagramBytes(to: Address): number;
  report(error: unknown): void;
  /** Makes the session for a finished key agreement, and routes its packets to it. */
  openSession(setup: SessionSetup, now: number): Session;
}

/** The initial round trip of RFC 9002. */
const MAX_GUESS_MS = 333;

/**
 * After a resend nobody knows which copy was answered, so the guess has a floor. It has a ceiling because the peer may
 * have been waiting to resend, or judging our key, and a long guess would put off our own resends.
 */
export function guessRoundTrip(sinceLastSendMs: number, resent: boolean): number {
  return Math.min(resent ? Math.max(sinceLastSendMs, 100) : sinceLastSendMs, MAX_GUESS_MS);
}
