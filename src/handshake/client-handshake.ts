import { cancelledBy, onAbort } from '../common/abort.js';
import { formatAddress } from '../common/address.js';
import { NO_BYTES, toHex } from '../common/bytes.js';
import { guard } from '../common/emitter.js';
import { NetError } from '../common/net-error.js';
import type { Address } from '../common/network.js';
import { type CloseInfo, ConnectionState } from '../common/state.js';
import type { Task } from '../common/task.js';
import type { TraceSink } from '../rpc/trace-log.js';
import { withDigest } from '../security/digest.js';
import { type AgreementInput, completeAsInitiator } from '../security/key-agreement.js';
import { formatKey, keyPairOf, randomBytes } from '../security/keys.js';
import { BASE_DATAGRAM_BYTES, MIN_DATAGRAM_BYTES, TAG_BYTES } from '../wire/constants.js';
import { type Credentials, decodeParameters, decodeStatus, encodeHello, encodeParameters } from '../wire/control.js';
import { KEY_BYTES, prologueOf, type ReplyPacket, writeConnect } from '../wire/handshake-packets.js';
import { PacketType } from '../wire/header.js';
import { ConnectSchedule } from './connect-schedule.js';
import { parametersOf } from './settings.js';
import { guessRoundTrip, type HandshakeHost, type SecuredSession } from './shared.js';

type Phase<Session> =
  | { readonly kind: 'connecting' }
  /** It has an answer and needs no other, but the application has yet to trust the peer's key. */
  | { readonly kind: 'checkingKey' }
  /** From here the session keeps the deadline. */
  | { readonly kind: 'authenticating'; readonly session: Session }
  | { readonly kind: 'ended' };

export interface DialPlan {
  readonly connectionId: number;
  /** Tried in turn. */
  readonly addresses: readonly Address[];
  readonly credentials: Credentials;
  /** Resolves to the reason not to trust the peer's key, if there is one. It never rejects. */
  readonly checkKey: (publicKey: string) => Promise<NetError | undefined>;
  readonly timeoutMs: number;
  readonly signal: AbortSignal | undefined;
  readonly onState: ((state: ConnectionState) => unknown) | undefined;
  readonly punch: boolean;
  readonly trace: TraceSink | undefined;
}

/** The dialling side of a handshake, from the first Connect until the connection is authenticated or has failed. */
export class ClientHandshake<Session extends SecuredSession> implements Task {
  deadline = 0;
  heapIndex = -1;
  awake = false;
  readonly plan: DialPlan;
  readonly timeoutAt: number;
  /** Its ephemeral public key in hex. Of two Connects that cross, the greater one goes on. */
  readonly rank: string;
  readonly #onEnd: (result: Session | NetError) => void;
  readonly #host: HandshakeHost<Session>;
  readonly #agreement: AgreementInput;
  readonly #hello: Uint8Array;
  readonly #schedule: ConnectSchedule;
  readonly #cleanUps: (() => void)[] = [];
  #phase: Phase<Session> = { kind: 'connecting' };
  #state: ConnectionState | undefined;

  constructor(host: HandshakeHost<Session>, plan: DialPlan, onEnd: (result: Session | NetError) => void, now: number) {
    this.#onEnd = onEnd;
    const { signal } = plan;
    const ephemeralKeys = keyPairOf(randomBytes(host.network, KEY_BYTES));
    this.#host = host;
    this.plan = plan;
    this.timeoutAt = now + plan.timeoutMs;
    this.rank = toHex(ephemeralKeys.publicKey);
    this.#hello = encodeHello(host.settings.hello);
    const prologue = prologueOf({ connectionId: plan.connectionId, hello: this.#hello });
    this.#agreement = { prologue, staticKeys: host.keys, ephemeralKeys };
    this.#schedule = new ConnectSchedule(plan.addresses, plan.punch, this.timeoutAt, now);
    if (signal) this.#cleanUps.push(onAbort(signal, () => this.cancel(cancelledBy(signal, 'connect()'))));
  }

  get answered(): boolean {
    return this.#phase.kind !== 'connecting';
  }

  get ended(): boolean {
    return this.#phase.kind === 'ended';
  }

  turn(now: number): number {
    if (this.#deadline === undefined) return Number.POSITIVE_INFINITY;
    const schedule = this.#schedule;
    this.plan.trace?.(now, { kind: 'turn' });
    if (this.#state === undefined) this.setState(this.#firstState, now);
    const refusal = this.answered ? undefined : schedule.refusal;
    if (now >= (this.#deadline ?? Number.POSITIVE_INFINITY)) this.#end(refusal ?? this.#timeout(), now);
    if (this.answered) return this.#deadline ?? Number.POSITIVE_INFINITY;
    if (now >= schedule.dueAt) this.#sendConnect(now);
    return Math.min(schedule.giveUpAt, schedule.dueAt);
  }

  /** Changes when the next Connect leaves. */
  reschedule(change: (schedule: ConnectSchedule) => void): void {
    change(this.#schedule);
    this.#host.loop.wake(this);
  }

  /** Returns whether the packet was genuine. Throws `ProtocolError` for a malformed one. */
  onReply({ type, body }: ReplyPacket, from: Address, now: number): boolean {
    if (type === PacketType.Accept) return this.#onAccept(body, from, now);
    if (type === PacketType.Retry) {
      if (body.length !== TAG_BYTES) return false;
      this.plan.trace?.(now, { kind: 'in', packet: 'Retry', address: from, body: NO_BYTES });
      this.reschedule((schedule) => schedule.hurry(from, now, body));
      this.setState(ConnectionState.Initial, now);
      return true;
    }
    const { code, message, details } = decodeStatus(body);
    const refusal = new NetError(code, `${message} (refused before the server proved its key)`, { details });
    this.plan.trace?.(now, { kind: 'in', packet: 'Refuse', address: from, body });
    if (this.#schedule.onRefusal(refusal, from, now)) this.#host.loop.wake(this);
    else this.#end(refusal, now);
    return true;
  }

  /** Carries on in the handshake that the peer opened, where we present our credentials too. */
  adopt(session: Session): void {
    this.#follow(session);
    this.#ifTrusted(session.remoteKey, (now) => session.present(this.plan.credentials, now));
  }

  /** The connection to this peer is authenticated, by this dial or otherwise. */
  onAuthenticated(session: Session): void {
    if (this.#phase.kind === 'authenticating' && this.#phase.session === session) this.#end(session, 0);
    else if (!this.answered) this.#ifTrusted(session.remoteKey, (now) => this.#end(session, now));
  }

  cancel(error: NetError): void {
    if (this.ended) return;
    const now = this.#host.network.now();
    this.plan.trace?.(now, { kind: 'action', nested: false, action: 'hangUp', error });
    this.#end(error, now);
  }

  setState(state: ConnectionState, now: number): void {
    if (state === this.#state || this.ended) return;
    this.#state = state;
    this.plan.trace?.(now, { kind: 'event', event: 'state', state });
    this.#tell(state);
  }

  get #deadline(): number | undefined {
    const { kind } = this.#phase;
    return kind === 'connecting' ? this.#schedule.giveUpAt : kind === 'checkingKey' ? this.timeoutAt : undefined;
  }

  get #firstState(): ConnectionState {
    return this.plan.punch ? ConnectionState.Punchthrough : ConnectionState.NothingReceived;
  }

  #tell(state: ConnectionState): void {
    guard(
      () => this.plan.onState?.(state),
      (error) => this.#host.report(error),
    );
  }

  #sendConnect(now: number): void {
    const { connectionId, trace } = this.plan;
    const { address, cookie, small } = this.#schedule.take(now);
    const bytes = Math.min(small ? MIN_DATAGRAM_BYTES : BASE_DATAGRAM_BYTES, this.#host.maxDatagramBytes(address));
    const ephemeral = this.#agreement.ephemeralKeys.publicKey;
    trace?.(now, { kind: 'out', packet: 'Connect', address, body: this.#hello });
    const packet = writeConnect({ connectionId, hello: this.#hello, ephemeral, cookie }, bytes);
    this.#host.sendStateless(withDigest(packet), address);
  }

  #onAccept(second: Uint8Array, from: Address, now: number): boolean {
    if (this.#schedule.isHeld(now)) return true;
    const { connectionId, credentials, trace } = this.plan;
    const own = encodeParameters(
      parametersOf(this.#host.settings, { connectionId, resetKey: NO_BYTES, mutual: false }),
    );
    const agreed = completeAsInitiator(this.#agreement, second, own);
    if (agreed === undefined) return false;
    const peer = decodeParameters(agreed.received);
    const { secrets, finishMessage } = agreed;
    const { address, sentAt, attempts } = this.#schedule.targetOf(from);
    const rttGuessMs = guessRoundTrip(now - sentAt, attempts > 1);
    trace?.(now, { kind: 'in', packet: 'Accept', address: from, body: agreed.received });
    this.#ifTrusted(formatKey('public', secrets.remoteKey), (time) => {
      trace?.(time, { kind: 'out', packet: 'Finish', address, body: own });
      const setup = { connectionId, address, secrets, peer, finishMessage, mutual: peer.mutual, rttGuessMs, trace };
      const session = this.#host.openSession({ ...setup, role: 'initiator', handshakeDeadline: this.timeoutAt }, time);
      this.#follow(session);
      session.onSecured(time);
      session.present(credentials, time);
    });
    this.setState(ConnectionState.Initial, now);
    this.setState(ConnectionState.Connected, now);
    return true;
  }

  #ifTrusted(publicKey: string, proceed: (now: number) => void): void {
    if (!this.answered) this.#phase = { kind: 'checkingKey' };
    void this.plan.checkKey(publicKey).then((error) => {
      if (this.ended) return;
      const now = this.#host.network.now();
      this.plan.trace?.(now, { kind: 'action', nested: false, action: 'trust', error });
      if (error === undefined) proceed(now);
      else this.#end(error, now);
    });
  }

  #follow(session: Session): void {
    this.#phase = { kind: 'authenticating', session };
    this.#host.loop.wake(this);
    const onClose = ({ code, reason }: CloseInfo): void =>
      this.#end(session.authenticationFailure ?? new NetError(code, reason || code), this.#host.network.now());
    this.#cleanUps.push(session.follow((state) => this.#tell(state), onClose));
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
    const session = this.#phase.kind === 'authenticating' ? this.#phase.session : undefined;
    this.#phase = { kind: 'ended' };
    if (failed) this.plan.trace?.(now, { kind: 'event', event: 'failed', code: result.code });
    if (failed && session === undefined) this.#tell(ConnectionState.Closed);
    this.#host.loop.wake(this);
    if (failed) session?.closeImmediately({ cause: 'local', code: result.code, reason: 'the dial was given up' }, now);
    for (const cleanUp of this.#cleanUps) cleanUp();
    this.#onEnd(result);
  }
}
