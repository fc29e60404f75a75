import type { Counters } from '../common/counters.js';
import type { Scheduled } from '../common/deadline-heap.js';
import type { NetError } from '../common/net-error.js';
import type { Address, Network } from '../common/network.js';
import type { Pacer } from '../common/pacer.js';
import type { Settings } from '../handshake/settings.js';
import type { MemoryBudget } from '../messages/memory-budget.js';
import type { SharedLoss } from '../reliability/shared-loss.js';
import type { Handlers } from '../rpc/handlers.js';
import type { KeyPair } from '../security/keys.js';
import type { Credentials } from '../wire/control.js';
import type { Connection } from './connection.js';
import type { Session, SessionSetup } from './session.js';

/** Something that the host's loop gives turns to. */
export interface Task extends Scheduled {
  awake: boolean;
  /** Does what is due, and returns the time of the next turn that it needs. */
  turn(now: number): number;
  /** Sends what is ready without running user code. */
  flush?(now: number): void;
}

/** Gives tasks their turns. */
export interface Turns {
  /** Asks for a turn at the end of the current one of the event loop. */
  wake(task: Task): void;
  /**
   * Puts off that trip round the event loop, because the task that wakes next may come not to need it. Returns
   * `false` if one is due anyway. Otherwise the task must call `release` before the event loop goes on.
   */
  hold(): boolean;
  /** With a `deadline`, the task needs no turn before then. */
  release(deadline: number | undefined): void;
}

/** What `authenticate` decides on. */
export interface AuthenticationRequest {
  /** As the peer gave them. */
  readonly credentials: Credentials;
  readonly remoteAddress: Address;
  /** The peer has proved that it holds the secret key to this. */
  readonly publicKey: string;
  /** Aborts if this login never becomes a connection, for whatever reason. A host always gives one. */
  readonly signal?: AbortSignal;
}

export type Login = AuthenticationRequest & { readonly signal: AbortSignal };

export interface Gatekeeper {
  /** Resolves to the peer's identity, or rejects. */
  authenticate(request: Login): Promise<unknown>;
  /** Why the host can take no connection from this address just now, if that is so. */
  refusalFor(address: Address): NetError | undefined;
}

/** What a connection needs from its host. */
export interface Endpoint {
  readonly settings: Settings;
  readonly network: Network;
  readonly loop: Turns;
  readonly admission: Gatekeeper;
  readonly keys: KeyPair;
  readonly handlers: Handlers<Connection>;
  readonly budget: MemoryBudget;
  /** A socket made by `connect` only dials. */
  readonly listens: boolean;
  /** What belongs to no session. */
  readonly counters: Counters;
  readonly sharedLoss: SharedLoss;
  readonly sendLimit: { readonly pacer: Pacer; readonly bytesPerMs: number };

  send(datagram: Uint8Array, to: Address): void;
  /** Sends a datagram that no session counts. */
  sendStateless(datagram: Uint8Array, to: Address): void;
  /** The largest datagram worth probing for on the way to this address. */
  maxDatagramBytes(to: Address): number;
  /** Tells the application of a fault that has no caller to go to. */
  report(error: unknown, connection?: Connection, heard?: boolean): void;
  warnUnhandled(typeId: number): void;

  /** Makes the session for a finished key agreement, and routes its packets to it. */
  openSession(setup: SessionSetup, now: number): Session;
  onAuthenticated(session: Session): void;
  onMoved(session: Session, from: Address): void;
  /** With manual dispatch: messages wait for `poll`. */
  onWaiting(session: Session): void;
  onClosed(session: Session): void;
  /** The session is closed and will send nothing more. */
  onGone(session: Session): void;
}
