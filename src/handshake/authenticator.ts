import { NO_BYTES } from '../common/bytes.js';
import { Guarantee } from '../common/guarantee.js';
import { NetError } from '../common/net-error.js';
import type { Address, Network } from '../common/network.js';
import { type CloseReason, ConnectionState, DEFAULT_CLOSE_TIMEOUT_MS } from '../common/state.js';
import type { IncomingMessage } from '../messages/inbox.js';
import { isGivingUp } from '../rpc/incoming-calls.js';
import type { Rpc } from '../rpc/rpc.js';
import { shapeOf, type TraceLog } from '../rpc/trace-log.js';
import type { Transport } from '../transport/transport.js';
import {
  type Credentials,
  credentialBytes,
  credentialsTooLarge,
  decodeCredentials,
  encodeCredentials,
  readSecret,
} from '../wire/control.js';
import { Capability } from '../wire/frames.js';
import { ProtocolError } from '../wire/reader.js';

/** What `authenticate` decides on. */
export interface AuthenticationRequest {
  /** As the peer gave them. */
  readonly credentials: Credentials;
  readonly remoteAddress: Address;
  /** The peer has proved that it holds the secret key to this. */
  readonly publicKey: string;
  /** Aborts if this login never becomes a connection, for whatever reason. A host always gives one. */
  readonly signal?: AbortSignal;
  /**
   * Sets what the client finds in `connection.welcome` if it is admitted, such as its player id. Throws `too-large`
   * above the client's `maxCredentialBytes`. A host always gives one.
   */
  readonly welcome?: (value: string | Uint8Array) => void;
}

export type Login = Required<AuthenticationRequest>;

export interface Admission {
  /** Resolves to the peer's identity, or rejects. */
  authenticate(request: Login): Promise<unknown>;
  /** Why the host can take no connection from this peer just now, if that is so. */
  refusalFor(address: Address, publicKey: string): NetError | undefined;
}

/** What authentication needs of its session. */
export interface AuthenticationHost {
  readonly settings: { readonly maxCredentialBytes: number };
  readonly network: Pick<Network, 'now'>;
  readonly trace: TraceLog | undefined;
  readonly remoteKey: string;
  readonly state: ConnectionState;
  readonly stopped: boolean;
  runUser(action: () => void): void;
  wake(): void;
  report(error: unknown): void;
  close(reason: CloseReason, timeoutMs: number, now: number): void;
  closeImmediately(reason: CloseReason, now: number): void;
  onAuthenticated(now: number): void;
}

export interface AuthenticationParts {
  readonly host: AuthenticationHost;
  readonly transport: Pick<Transport, 'peer' | 'address' | 'capabilities' | 'trustPeer'>;
  readonly rpc: Pick<Rpc, 'requestSystem' | 'answerSystem'>;
}

/** Answers the Authenticate request of a peer that dialled. */
export class Authenticator {
  asked = false;
  readonly #parts: AuthenticationParts;
  readonly #admission: Admission;
  readonly #mutual: boolean;
  readonly #onAdmitted: (identity: unknown, now: number) => void;
  #login: AbortController | undefined;
  #welcome: Credentials;
  #working = false;
  #onIdle: (() => void) | undefined;

  constructor(
    parts: AuthenticationParts,
    admission: Admission,
    mutual: boolean,
    onAdmitted: (identity: unknown, now: number) => void,
  ) {
    this.#parts = parts;
    this.#admission = admission;
    this.#mutual = mutual;
    this.#onAdmitted = onAdmitted;
  }

  onRequest(request: IncomingMessage): void {
    if (request.route.guarantee !== Guarantee.Critical) throw new ProtocolError('Authenticate must be Critical');
    this.asked = true;
    const { host, transport } = this.#parts;
    const credentials = decodeCredentials(request.data);
    const [size, limit] = [credentialBytes(credentials), host.settings.maxCredentialBytes];
    this.#login = new AbortController();
    const result =
      size > limit
        ? Promise.reject(credentialsTooLarge(size, limit))
        : this.#admission.authenticate({
            credentials,
            remoteAddress: transport.address,
            publicKey: host.remoteKey,
            signal: this.#login.signal,
            welcome: (value) => this.#setWelcome(value),
          });
    this.#working = true;
    result.then(
      (identity) => this.#answer(request, identity),
      (error: unknown) => this.#answer(request, undefined, this.#refusalFor(error)),
    );
  }

  /** The login has become a connection, or with an `error` never will. */
  end(error?: NetError): void {
    const login = this.#login;
    this.#login = undefined;
    if (error !== undefined) this.#parts.host.runUser(() => login?.abort(error));
  }

  /** Calls back once `authenticate` is not at work. */
  whenIdle(callback: () => void): void {
    if (this.#working) this.#onIdle = callback;
    else callback();
  }

  #setWelcome(value: unknown): void {
    const welcome = readSecret('the welcome', value);
    const [size, limit] = [credentialBytes(welcome), this.#parts.transport.peer.maxCredentialBytes];
    if (size > limit) {
      throw new NetError('too-large', `a welcome of ${size} bytes is above the client's maxCredentialBytes, ${limit}`);
    }
    if (this.#parts.transport.capabilities.includes(Capability.Welcome)) this.#welcome = welcome;
  }

  #refusalFor(error: unknown): NetError {
    if (error instanceof NetError) return error;
    if (this.#login !== undefined || !isGivingUp(error)) this.#parts.host.report(error);
    return new NetError('internal', 'the server failed while authenticating: its error event has the cause');
  }

  #answer(request: IncomingMessage, identity: unknown, refusal?: NetError): void {
    const { host, transport, rpc } = this.#parts;
    const welcome = this.#welcome;
    this.#welcome = undefined;
    this.#working = false;
    this.#onIdle?.();
    if (host.state !== ConnectionState.Secured) return;
    const now = host.network.now();
    // Asked only now, since others may have taken the last places while `authenticate` was at work.
    const error = refusal ?? (this.#mutual ? undefined : this.#admission.refusalFor(transport.address, host.remoteKey));
    host.trace?.action(now, { action: 'admit', error, welcome: error ? undefined : shapeOf(welcome) });
    host.wake();
    if (error !== undefined) this.end(error);
    rpc.answerSystem(request, error ?? (welcome === undefined ? NO_BYTES : encodeCredentials(welcome)), now);
    if (error === undefined) this.#onAdmitted(identity, now);
    else host.close({ cause: 'local', code: error.code, reason: error.message }, DEFAULT_CLOSE_TIMEOUT_MS, now);
  }
}
