import { Guarantee } from '../common/guarantee.js';
import type { NetError } from '../common/net-error.js';
import { ConnectionState } from '../common/state.js';
import type { IncomingMessage } from '../messages/inbox.js';
import {
  type Credentials,
  credentialBytes,
  credentialsTooLarge,
  decodeCredentials,
  encodeCredentials,
} from '../wire/control.js';
import { Capability } from '../wire/frames.js';
import { ProtocolError } from '../wire/reader.js';
import { Kind, SystemType } from '../wire/route.js';
import { type Admission, type AuthenticationParts, Authenticator } from './authenticator.js';
import type { SessionSetup } from './shared.js';

/** Takes a session from `Secured` to `Authenticated`: whoever dialled presents credentials, and the other decides. */
export class Authentication {
  identity: unknown = undefined;
  welcome: Credentials = undefined;
  /** Why this side's credentials failed. */
  failure: NetError | undefined = undefined;
  readonly #parts: AuthenticationParts;
  /** On a side that was dialled, until the login has become a connection. */
  #authenticator: Authenticator | undefined;
  #admitted: boolean;
  #peerAdmitted = false;

  /** A socket that does not listen has no `admission`, and so admits nobody who dials it. */
  constructor(parts: AuthenticationParts, { role, mutual }: SessionSetup, admission: Admission | undefined) {
    this.#parts = parts;
    this.#admitted = role === 'responder' && !mutual;
    if (role === 'initiator' && !mutual) this.#trustPeer();
    else if (admission !== undefined) {
      this.#authenticator = new Authenticator(parts, admission, mutual, (identity, now) => {
        this.identity = identity;
        this.#trustPeer();
        this.#finishIfReady(now);
      });
    }
  }

  present(credentials: Credentials, now: number): void {
    const { host, transport, rpc } = this.#parts;
    if (host.stopped) return;
    const reject = (error: NetError): void => {
      if (host.stopped) return;
      this.failure = error;
      host.closeImmediately({ cause: 'local', code: error.code, reason: 'authentication failed' }, host.network.now());
    };
    const resolve = (body: Uint8Array, answeredAt: number): void => {
      if (transport.capabilities.includes(Capability.Welcome)) this.welcome = decodeCredentials(body);
      this.#admitted = true;
      this.#finishIfReady(answeredAt);
    };
    try {
      const [size, limit] = [credentialBytes(credentials), transport.peer.maxCredentialBytes];
      if (size > limit) throw credentialsTooLarge(size, limit);
      const caller = { name: 'Authenticate', resolve, reject };
      rpc.requestSystem(SystemType.Authenticate, Guarantee.Critical, encodeCredentials(credentials), caller, now);
    } catch (error) {
      reject(error as NetError);
    }
  }

  /** Returns whether it has taken the message. Throws `ProtocolError` for one that may not come now. */
  onSystemMessage(message: IncomingMessage): boolean {
    const { kind, typeId } = message.route;
    if (kind !== Kind.Request || typeId !== SystemType.Authenticate) {
      if (this.#peerAdmitted) return false;
      throw new ProtocolError('a message came before authentication');
    }
    if (this.#authenticator?.asked !== false) throw new ProtocolError('an Authenticate request was not expected');
    this.#authenticator.onRequest(message);
    return true;
  }

  /** The peer's login has become a connection, or with an `error` never will. */
  endLogin(error?: NetError): void {
    this.#authenticator?.end(error);
    if (error === undefined) this.#authenticator = undefined;
  }

  /** Calls back once `authenticate` is not at work. */
  whenIdle(callback: () => void): void {
    if (this.#authenticator === undefined) callback();
    else this.#authenticator.whenIdle(callback);
  }

  #trustPeer(): void {
    this.#peerAdmitted = true;
    this.#parts.transport.trustPeer();
  }

  #finishIfReady(now: number): void {
    const { host } = this.#parts;
    if (this.#admitted && this.#peerAdmitted && host.state === ConnectionState.Secured) host.onAuthenticated(now);
  }
}
