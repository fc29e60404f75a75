import { NO_BYTES } from '../common/bytes.js';
import { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { OutgoingMessage } from '../messages/outgoing-message.js';
import { type Credentials, credentialBytes, decodeCredentials, encodeCredentials } from '../wire/control.js';
import { ProtocolError } from '../wire/reader.js';
import { Kind, modeOf, SystemType } from '../wire/route.js';
import { DEFAULT_CLOSE_TIMEOUT_MS } from './ending.js';
import type { Session, SessionSetup } from './session.js';
import { ConnectionState } from './state.js';

const REQUEST_MODE = modeOf(Kind.Request, Guarantee.Critical, false, true);

/** Takes a session from `Secured` to `Authenticated`: whoever dialled presents credentials, and the other judges. */
export class Authentication {
  /** `Infinity` once authenticated. */
  deadline: number;
  done = false;
  identity: unknown = undefined;
  /** Why this side's credentials failed, with the details that a close reason has no room for. */
  failure: NetError | undefined = undefined;
  readonly #session: Session;
  readonly #mutual: boolean;
  #awaitsVerdict: boolean;
  #awaitsCredentials: boolean;
  #judging = false;
  #onIdle: (() => void) | undefined;

  constructor(session: Session, { third, mutual, handshakeDeadline }: SessionSetup) {
    this.#session = session;
    this.#mutual = mutual;
    this.deadline = handshakeDeadline;
    this.#awaitsVerdict = mutual || third !== undefined;
    this.#awaitsCredentials = mutual || third === undefined;
    session.transport.inbox.trusted = !this.#awaitsCredentials;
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
      refused(tooLarge(size, session.peer.maxCredentialBytes));
      return;
    }
    const route = session.transport.outbox.routes.get(REQUEST_MODE, 0, SystemType.Authenticate);
    const message = new OutgoingMessage(route, { bytes: encodeCredentials(credentials), compressed: false }, now);
    const resolve = (_body: Uint8Array, answeredAt: number): void => {
      this.#awaitsVerdict = false;
      this.#finishIfReady(answeredAt);
    };
    try {
      session.pending.add(message, { name: 'Authenticate', resolve, reject: refused }, Number.POSITIVE_INFINITY);
    } catch (error) {
      refused(error as NetError);
    }
    session.wake();
  }

  onRequest(request: IncomingMessage): void {
    if (!this.#awaitsCredentials) throw new ProtocolError('an Authenticate request was not expected');
    if (request.route.guarantee !== Guarantee.Critical) throw new ProtocolError('Authenticate must be Critical');
    this.#awaitsCredentials = false;
    const { endpoint, transport, remoteKey } = this.#session;
    const credentials = decodeCredentials(request.data);
    const [size, limit] = [credentialBytes(credentials), endpoint.settings.maxCredentialBytes];
    const verdict =
      size > limit
        ? Promise.reject(tooLarge(size, limit))
        : endpoint.authenticate({ credentials, remoteAddress: transport.path.address, publicKey: remoteKey });
    this.#judging = true;
    verdict.then(
      (identity) => this.#judge(request, identity),
      (error: unknown) => this.#judge(request, undefined, this.#refusalFor(error)),
    );
  }

  /** Calls back once `authenticate` is not at work. */
  whenIdle(callback: () => void): void {
    if (this.#judging) this.#onIdle = callback;
    else callback();
  }

  #refusalFor(error: unknown): NetError {
    if (error instanceof NetError) return error;
    this.#session.report(error);
    return new NetError('internal', 'the server failed while authenticating: its error event has the cause');
  }

  #judge(request: IncomingMessage, identity: unknown, refusal?: NetError): void {
    const session = this.#session;
    this.#judging = false;
    this.#onIdle?.();
    if (session.state !== ConnectionState.Secured) return;
    const now = session.endpoint.network.now();
    // Asked only now, since others may have taken the last places while `authenticate` was at work.
    const error = refusal ?? (this.#mutual ? undefined : session.endpoint.refusalFor(session.transport.path.address));
    session.act(now, { action: 'admit', error });
    session.wake();
    if (error !== undefined) {
      session.answers.fail(request, error, now);
      session.ending.close({ cause: 'local', code: error.code, reason: error.message }, DEFAULT_CLOSE_TIMEOUT_MS, now);
      return;
    }
    this.identity = identity;
    session.transport.inbox.trusted = true;
    session.answers.respond(request, { bytes: NO_BYTES, compressed: false }, now);
    this.#finishIfReady(now);
  }

  #finishIfReady(now: number): void {
    const session = this.#session;
    if (this.#awaitsVerdict || !session.transport.inbox.trusted || session.state !== ConnectionState.Secured) return;
    this.done = true;
    this.deadline = Number.POSITIVE_INFINITY;
    session.setState(ConnectionState.Authenticated, now);
    if (!session.ending.stopped) session.runUser(() => session.endpoint.onAuthenticated(session));
  }
}

function tooLarge(size: number, limit: number): NetError {
  return new NetError('too-large', `credentials of ${size} bytes are above the server's maxCredentialBytes, ${limit}`);
}
