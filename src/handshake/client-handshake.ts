import { cancelledBy, onAbort } from '../common/abort.js';
import { formatAddress } from '../common/address.js';
import { NO_BYTES, toHex } from '../common/bytes.js';
import { guard } from '../common/emitter.js';
import { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import { ConnectionState } from '../common/state.js';
import type { Endpoint, Task } from '../connection/endpoint.js';
import type { Session } from '../connection/session.js';
import type { TraceSink } from '../rpc/trace-log.js';
import { withDigest } from '../security/digest.js';
import { type AgreementInput, completeAsInitiator } from '../security/key-agreement.js';
import { formatKey, keyPairOf, randomBytes } from '../security/keys.js';
import { BASE_DATAGRAM_BYTES, MIN_DATAGRAM_BYTES, TAG_BYTES } from '../wire/constants.js';
import { type Credentials, decodeParameters, decodeStatus, encodeHello, encodeParameters } from '../wire/control.js';
import { KEY_BYTES, prologueOf, type ReplyPacket, writeConnect } from '../wire/handshake-packets.js';
import { PacketType } from '../wire/header.js';
import { ConnectSchedule } from './connect-schedule.js';
import { guessRoundTrip } from './server-handshake.js';
import { parametersOf } from './settings.js';

/** A name's other addresses often lead nowhere, and must not hold up a refusal for the whole timeout. */
const AFTER_REFUSAL_MS = 3000;

export interface DialPlan {
  readonly connectionId: number;
  /** Tried in turn. */
  readonly addresses: readonly Address[];
  readonly credentials: Credentials;
  /** Resolves to the reason not to trust the peer's key, if there is one. It never rejects. */
  readonly judgeKey: (publicKey: string) => Promise<NetError | undefined>;
  readonly timeoutMs: number;
  readonly signal: AbortSignal | undefined;
  readonly onState: ((state: ConnectionState) => unknown) | undefined;
  readonly punch: boolean;
  readonly tap: TraceSink | undefined;
  readonly onEnd: (result: Session | NetError) => void;
}

/** The dialling side of a handshake, from the first Connect until the connection is authenticated or has failed. */
export class ClientHandshake implements Task {
  deadline = 0;
  heapIndex = -1;
  awake = false;
  readonly plan: DialPlan;
  readonly timeoutAt: number;
  /** Its ephemeral public key in hex. Of two Connects that cross, the greater one goes on. */
  readonly rank: string;
  /** It has an answer, and needs no other. */
  answered = false;
  ended = false;
  readonly #endpoint: Endpoint;
  readonly #agreement: AgreementInput;
  readonly #hello: Uint8Array;
  readonly #schedule: ConnectSchedule;
  readonly #cleanUps: (() => void)[] = [];
  #session: Session | undefined;
  #state: ConnectionState | undefined;
  /** The latest refusal that did not end the dial. It says more than a timeout would. */
  #refusal: NetError | undefined;
  /** How long to wait for an Accept. */
  #giveUpAt: number;

  constructor(endpoint: Endpoint, plan: DialPlan, now: number) {
    const { signal } = plan;
    const ephemeralKeys = keyPairOf(randomBytes(endpoint.network, KEY_BYTES));
    this.#endpoint = endpoint;
    this.plan = plan;
    this.#giveUpAt = this.timeoutAt = now + plan.timeoutMs;
    this.rank = toHex(ephemeralKeys.publicKey);
    this.#hello = encodeHello(endpoint.settings.hello);
    const prologue = prologueOf({ connectionId: plan.connectionId, hello: this.#hello });
    this.#agreement = { prologue, staticKeys: endpoint.keys, ephemeralKeys };
    this.#schedule = new ConnectSchedule(plan.addresses, plan.punch, now);
    if (signal) this.#cleanUps.push(onAbort(signal, () => this.cancel(cancelledBy(signal, 'connect()'))));
  }

  turn(now: number): number {
    if (this.ended || this.#session !== undefined) return Number.POSITIVE_INFINITY;
    this.plan.tap?.(now, { kind: 'turn' });
    if (this.#state === undefined) this.setState(this.#firstState, now);
    if (now >= (this.answered ? this.timeoutAt : this.#giveUpAt))
      this.#end((this.answered ? undefined : this.#refusal) ?? this.#timeout(), now);
    if (this.ended) return Number.POSITIVE_INFINITY;
    if (this.answered) return this.timeoutAt;
    if (now >= this.#schedule.dueAt) this.#sendConnect(now);
    return Math.min(this.#giveUpAt, this.#schedule.dueAt);
  }

  /** Changes when the next Connect leaves. */
  reschedule(change: (schedule: ConnectSchedule) => void): void {
    change(this.#schedule);
    this.#endpoint.loop.wake(this);
  }

  /** Returns whether the packet was genuine. Throws `ProtocolError` for a malformed one. */
  onReply({ type, body }: ReplyPacket, from: Address, now: number): boolean {
    if (type === PacketType.Accept) return this.#onAccept(body, from, now);
    if (type === PacketType.Retry) {
      if (body.length !== TAG_BYTES) return false;
      this.plan.tap?.(now, { kind: 'in', packet: 'Retry', address: from, body: NO_BYTES });
      this.reschedule((schedule) => schedule.hurry(from, now, body));
      this.setState(ConnectionState.Initial, now);
      return true;
    }
    const refusal = decodeStatus(body);
    this.plan.tap?.(now, { kind: 'in', packet: 'Refuse', address: from, body });
    // A peer that takes no strangers refuses until it has started its own dial.
    if (this.plan.punch && refusal.code === 'unavailable') return true;
    const message = `${refusal.message} (refused before the server proved its key)`;
    this.#refusal = new NetError(refusal.code, message, { details: refusal.details });
    if ((refusal.details as { retry?: unknown } | null | undefined)?.retry === true) {
      this.#giveUpAt = this.timeoutAt;
      return true;
    }
    if (!this.#schedule.drop(from, now)) this.#end(this.#refusal, now);
    this.#giveUpAt = Math.min(now + AFTER_REFUSAL_MS, this.timeoutAt);
    this.#endpoint.loop.wake(this);
    return true;
  }

  /** Carries on in the handshake that the peer opened, where we present our credentials too. */
  adopt(session: Session): void {
    this.#follow(session);
    this.#ifTrusted(session.remoteKey, (now) => session.authentication.present(this.plan.credentials, now));
  }

  /** The connection to this peer is authenticated, by this dial or otherwise. */
  onAuthenticated(session: Session): void {
    if (session === this.#session) this.#end(session, 0);
    else if (!this.answered) this.#ifTrusted(session.remoteKey, (now) => this.#end(session, now));
  }

  cancel(error: NetError): void {
    if (this.ended) return;
    const now = this.#endpoint.network.now();
    this.plan.tap?.(now, { kind: 'action', nested: false, action: 'hangUp', error });
    this.#end(error, now);
  }

  setState(state: ConnectionState, now: number): void {
    if (state === this.#state || this.ended) return;
    this.#state = state;
    this.plan.tap?.(now, { kind: 'event', event: 'state', state });
    this.#tell(state);
  }

  get #firstState(): ConnectionState {
    return this.plan.punch ? ConnectionState.Punchthrough : ConnectionState.NothingReceived;
  }

  #tell(state: ConnectionState): void {
    guard(
      () => this.plan.onState?.(state),
      (error) => this.#endpoint.report(error),
    );
  }

  #sendConnect(now: number): void {
    const { connectionId, tap } = this.plan;
    const { address, cookie, small } = this.#schedule.take(now);
    const bytes = Math.min(small ? MIN_DATAGRAM_BYTES : BASE_DATAGRAM_BYTES, this.#endpoint.maxDatagramBytes(address));
    const ephemeral = this.#agreement.ephemeralKeys.publicKey;
    tap?.(now, { kind: 'out', packet: 'Connect', address, body: this.#hello });
    const packet = writeConnect({ connectionId, hello: this.#hello, ephemeral, cookie }, bytes);
    this.#endpoint.sendStateless(withDigest(packet), address);
  }

  #onAccept(second: Uint8Array, from: Address, now: number): boolean {
    if (this.#schedule.isHeld(now)) return true;
    const { connectionId, credentials, tap } = this.plan;
    const own = encodeParameters(
      parametersOf(this.#endpoint.settings, { connectionId, resetKey: NO_BYTES, mutual: false }),
    );
    const agreed = completeAsInitiator(this.#agreement, second, own);
    if (agreed === undefined) return false;
    const peer = decodeParameters(agreed.received);
    const { secrets, third } = agreed;
    const { address, sentAt, attempts } = this.#schedule.targetOf(from);
    const rttGuessMs = guessRoundTrip(now - sentAt, attempts > 1);
    tap?.(now, { kind: 'in', packet: 'Accept', address: from, body: agreed.received });
    this.#ifTrusted(formatKey('public', secrets.remoteKey), (time) => {
      tap?.(time, { kind: 'out', packet: 'Finish', address, body: own });
      const setup = { connectionId, address, secrets, peer, third, mutual: peer.mutual, rttGuessMs, tap };
      const session = this.#endpoint.openSession({ ...setup, handshakeDeadline: this.timeoutAt }, time);
      this.#follow(session);
      session.setState(ConnectionState.Secured, time);
      session.authentication.present(credentials, time);
    });
    this.setState(ConnectionState.Initial, now);
    this.setState(ConnectionState.Connected, now);
    return true;
  }

  #ifTrusted(publicKey: string, proceed: (now: number) => void): void {
    this.answered = true;
    void this.plan.judgeKey(publicKey).then((error) => {
      if (this.ended) return;
      const now = this.#endpoint.network.now();
      this.plan.tap?.(now, { kind: 'action', nested: false, action: 'trust', error });
      if (error === undefined) proceed(now);
      else this.#end(error, now);
    });
  }

  #follow(session: Session): void {
    this.#session = session;
    this.#endpoint.loop.wake(this);
    this.#cleanUps.push(
      session.events.on('state', (state) => this.#tell(state)),
      session.events.on('close', ({ code, reason }) => {
        const error = session.authentication.failure ?? new NetError(code, reason || code);
        this.#end(error, this.#endpoint.network.now());
      }),
    );
  }

  #timeout(): NetError {
    const where = this.plan.addresses.map(formatAddress).join(' or ');
    const problem =
      this.#state === this.#firstState ? `no answer from ${where}` : `the handshake with ${where} did not finish`;
    return new NetError(
      'timeout',
      `${problem} in ${this.plan.timeoutMs} ms: check that the server runs, and that UDP gets through`,
    );
  }

  #end(result: Session | NetError, now: number): void {
    if (this.ended) return;
    const failed = result instanceof NetError;
    this.ended = true;
    if (failed) this.plan.tap?.(now, { kind: 'event', event: 'failed', code: result.code });
    if (failed && this.#session === undefined) this.#tell(ConnectionState.Closed);
    this.#endpoint.loop.wake(this);
    if (failed)
      this.#session?.ending.hangUp({ cause: 'local', code: result.code, reason: 'the dial was given up' }, now);
    for (const cleanUp of this.#cleanUps) cleanUp();
    this.plan.onEnd(result);
  }
}
