import { Guarantee } from '../common/guarantee.js';
import type { NetError } from '../common/net-error.js';
import { ConnectionState } from '../common/state.js';
import type { Session, SessionSetup } from '../connection/session.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { OutgoingMessage } from '../messages/outgoing-message.js';
import { type Credentials, credentialBytes, credentialsTooLarge, encodeCredentials } from '../wire/control.js';
import { ProtocolError } from '../wire/reader.js';
import { Kind, modeOf, SystemType } from '../wire/route.js';
import { Authenticator } from './authenticator.js';

const REQUEST_MODE = modeOf(Kind.Request, Guarantee.Critical, false, true);

/** Takes a session from `Secured` to `Authenticated`: whoever dialled presents credentials, and the other judges. */
export class Authentication {
  /** `Infinity` once authenticated. */
  deadline: number;
  done = false;
  identity: unknown = undefined;
  /** Why this side's credentials failed, with the details that a close reason has no room for. */
  failure: NetError | undefined = undefined;
  /** On a side that was dialled. */
  readonly judge: Authenticator | undefined;
  readonly #session: Session;
  #awaitsVerdict: boolean;

  constructor(session: Session, { third, mutual, handshakeDeadline }: SessionSetup) {
    this.#session = session;
    this.deadline = handshakeDeadline;
    this.#awaitsVerdict = mutual || third !== undefined;
    this.judge = mutual || third === undefined ? new Authenticator(session, mutual) : undefined;
    session.transport.inbox.trusted = this.judge === undefined;
  }

  present(credentials: Credentials, now: number): void {
    const session = this.#session;
    if (session.ending.stopped) return;
    const refused = (error: NetError): void => {
      if (session.ending.stopped) return;
      this.failure = error;
      session.ending.hangUp(
        { cause: 'local', code: error.code, reason: 'authentication failed' },
        session.endpoint.network.now(),
      );
    };
    const size = credentialBytes(credentials);
    if (size > session.peer.maxCredentialBytes) {
      refused(credentialsTooLarge(size, session.peer.maxCredentialBytes));
      return;
    }
    const route = session.transport.outbox.routes.get(REQUEST_MODE, 0, SystemType.Authenticate);
    const message = new OutgoingMessage(route, { bytes: encodeCredentials(credentials), compressed: false }, now);
    const resolve = (_body: Uint8Array, answeredAt: number): void => {
      this.#awaitsVerdict = false;
      this.finishIfReady(answeredAt);
    };
    try {
      session.pending.add(message, { name: 'Authenticate', resolve, reject: refused }, Number.POSITIVE_INFINITY);
    } catch (error) {
      refused(error as NetError);
    }
    session.wake();
  }

  onRequest(request: IncomingMessage): void {
    if (this.judge?.asked !== false) throw new ProtocolError('an Authenticate request was not expected');
    this.judge.onRequest(request);
  }

  finishIfReady(now: number): void {
    const session = this.#session;
    if (this.#awaitsVerdict || !session.transport.inbox.trusted || session.state !== ConnectionState.Secured) return;
    this.done = true;
    this.deadline = Number.POSITIVE_INFINITY;
    session.setState(ConnectionState.Authenticated, now);
    if (!session.ending.stopped) session.runUser(() => session.endpoint.onAuthenticated(session));
  }
}
