import { NO_BYTES } from '../common/bytes.js';
import { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import { ConnectionState } from '../common/state.js';
import { DEFAULT_CLOSE_TIMEOUT_MS } from '../connection/lifecycle.js';
import type { Session } from '../connection/session.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { isGivingUp } from '../rpc/incoming-calls.js';
import { credentialBytes, credentialsTooLarge, decodeCredentials } from '../wire/control.js';
import { ProtocolError } from '../wire/reader.js';

/** Answers the Authenticate request of a peer that dialled. */
export class Authenticator {
  asked = false;
  readonly #session: Session;
  readonly #mutual: boolean;
  #login: AbortController | undefined;
  #judging = false;
  #onIdle: (() => void) | undefined;

  constructor(session: Session, mutual: boolean) {
    this.#session = session;
    this.#mutual = mutual;
  }

  onRequest(request: IncomingMessage): void {
    if (request.route.guarantee !== Guarantee.Critical) throw new ProtocolError('Authenticate must be Critical');
    this.asked = true;
    const { endpoint, transport, remoteKey } = this.#session;
    const credentials = decodeCredentials(request.data);
    const [size, limit] = [credentialBytes(credentials), endpoint.settings.maxCredentialBytes];
    this.#login = new AbortController();
    const verdict =
      size > limit
        ? Promise.reject(credentialsTooLarge(size, limit))
        : endpoint.admission.authenticate({
            credentials,
            remoteAddress: transport.path.address,
            publicKey: remoteKey,
            signal: this.#login.signal,
          });
    this.#judging = true;
    verdict.then(
      (identity) => this.#answer(request, identity),
      (error: unknown) => this.#answer(request, undefined, this.#refusalFor(error)),
    );
  }

  /** The login has become a connection, or with an `error` never will. */
  end(error?: NetError): void {
    const login = this.#login;
    this.#login = undefined;
    if (error !== undefined) this.#session.runUser(() => login?.abort(error));
  }

  /** Calls back once `authenticate` is not at work. */
  whenIdle(callback: () => void): void {
    if (this.#judging) this.#onIdle = callback;
    else callback();
  }

  #refusalFor(error: unknown): NetError {
    if (error instanceof NetError) return error;
    if (this.#login !== undefined || !isGivingUp(error)) this.#session.report(error);
    return new NetError('internal', 'the server failed while authenticating: its error event has the cause');
  }

  #answer(request: IncomingMessage, identity: unknown, refusal?: NetError): void {
    const session = this.#session;
    this.#judging = false;
    this.#onIdle?.();
    if (session.state !== ConnectionState.Secured) return;
    const { network, admission } = session.endpoint;
    const now = network.now();
    // Asked only now, since others may have taken the last places while `authenticate` was at work.
    const error = refusal ?? (this.#mutual ? undefined : admission.refusalFor(session.transport.path.address));
    session.act(now, { action: 'admit', error });
    session.wake();
    if (error !== undefined) {
      this.end(error);
      session.answers.fail(request, error, now);
      session.ending.close({ cause: 'local', code: error.code, reason: error.message }, DEFAULT_CLOSE_TIMEOUT_MS, now);
      return;
    }
    session.authentication.identity = identity;
    session.transport.inbox.trusted = true;
    session.answers.respond(request, { bytes: NO_BYTES, compressed: false }, now);
    session.authentication.finishIfReady(now);
  }
}
