import { toHex } from '../common/bytes.js';
import type { Address } from '../common/network.js';
import { ConnectionState } from '../common/state.js';
import type { Task } from '../common/task.js';
import type { TraceSink } from '../rpc/trace-log.js';
import { withDigest } from '../security/digest.js';
import { Responder } from '../security/key-agreement.js';
import { keyPairOf, randomBytes } from '../security/keys.js';
import { decodeParameters, encodeParameters } from '../wire/control.js';
import { type ConnectPacket, KEY_BYTES, prologueOf, writeReply } from '../wire/handshake-packets.js';
import { PacketType } from '../wire/header.js';
import { ProtocolError } from '../wire/reader.js';
import type { ClientHandshake } from './client-handshake.js';
import { parametersOf } from './settings.js';
import { guessRoundTrip, type HandshakeHost, type SecuredSession } from './shared.js';

/** An unproven address holds no state for longer, whatever `connectTimeoutMs` says. */
const MAX_HALF_OPEN_MS = 30_000;

export interface ServerHandshakePlan<Session extends SecuredSession> {
  readonly connectionId: number;
  readonly connect: ConnectPacket;
  readonly address: Address;
  readonly resetKey: Uint8Array;
  /** Our own dial to the same peer, which gives way to this handshake. */
  readonly dial: ClientHandshake<Session> | undefined;
  readonly trace: TraceSink | undefined;
  readonly onExpired: () => void;
}

/** The accepting side of a handshake, between the peer's Connect and its Finish. It sends only in answer. */
export class ServerHandshake<Session extends SecuredSession> implements Task {
  deadline = 0;
  heapIndex = -1;
  awake = false;
  ended = false;
  /** How many Finish packets have been tried. */
  finishes = 0;
  readonly plan: ServerHandshakePlan<Session>;
  /** The peer's ephemeral key in hex, which tells a repeated Connect from a new one. */
  readonly ephemeral: string;
  readonly #host: HandshakeHost<Session>;
  readonly #responder: Responder;
  readonly #parameters: Uint8Array;
  readonly #openedAt: number;
  #sentAt = 0;
  #answers = 0;

  /** Throws `ProtocolError` if the Connect's key is unusable. */
  constructor(host: HandshakeHost<Session>, plan: ServerHandshakePlan<Session>, now: number) {
    const { connectionId, connect, resetKey, dial } = plan;
    this.#host = host;
    this.plan = plan;
    this.ephemeral = toHex(connect.ephemeral);
    this.#openedAt = now;
    this.#parameters = encodeParameters(
      parametersOf(host.settings, { connectionId, resetKey, mutual: dial !== undefined }),
    );
    const ephemeralKeys = keyPairOf(randomBytes(host.network, KEY_BYTES));
    try {
      const input = { prologue: prologueOf(connect), staticKeys: host.keys, ephemeralKeys };
      this.#responder = new Responder(input, connect.ephemeral, this.#parameters);
    } catch {
      throw new ProtocolError('a Connect holds an unusable key');
    }
  }

  /** For the whole handshake, authentication included. */
  get timeoutAt(): number {
    return this.plan.dial?.timeoutAt ?? this.#openedAt + this.#host.settings.connectTimeoutMs;
  }

  turn(now: number): number {
    if (this.ended) return Number.POSITIVE_INFINITY;
    const expiresAt = this.#openedAt + Math.min(this.#host.settings.connectTimeoutMs, MAX_HALF_OPEN_MS);
    if (now < expiresAt) return expiresAt;
    this.plan.onExpired();
    return Number.POSITIVE_INFINITY;
  }

  /** Answers the Connect, or a copy of it, always with the same bytes. */
  answer(now: number): void {
    const { connect, address, trace } = this.plan;
    trace?.(now, { kind: 'in', packet: 'Connect', address, body: connect.hello });
    trace?.(now, { kind: 'out', packet: 'Accept', address, body: this.#parameters });
    this.#host.sendStateless(
      withDigest(writeReply(PacketType.Accept, connect.connectionId, this.#responder.second)),
      address,
    );
    this.#sentAt = now;
    if (this.#answers++ > 0) return;
    for (const state of [ConnectionState.Initial, ConnectionState.Connected]) {
      if (this.plan.dial !== undefined) this.plan.dial.setState(state, now);
      else trace?.(now, { kind: 'event', event: 'state', state });
    }
  }

  /** Gives `undefined` if the Finish is not genuine. */
  finish(finishMessage: Uint8Array, from: Address, now: number): Session | undefined {
    const { connectionId, address, dial, trace } = this.plan;
    const agreed = this.#responder.complete(finishMessage);
    if (agreed === undefined) return undefined;
    const peer = decodeParameters(agreed.received);
    trace?.(now, { kind: 'in', packet: 'Finish', address: from, body: agreed.received });
    const session = this.#host.openSession(
      {
        connectionId,
        address,
        secrets: agreed.secrets,
        peer,
        role: 'responder',
        finishMessage: undefined,
        mutual: dial !== undefined,
        rttGuessMs: guessRoundTrip(now - this.#sentAt, this.#answers > 1),
        handshakeDeadline: this.timeoutAt,
        trace,
      },
      now,
    );
    dial?.adopt(session);
    session.onSecured(now);
    return session;
  }
}
