import { toHex } from '../common/bytes.js';
import type { Address } from '../common/network.js';
import { ConnectionState } from '../common/state.js';
import type { Endpoint, Task } from '../connection/endpoint.js';
import type { Session } from '../connection/session.js';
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

/** An unproven address holds no state for longer, whatever `connectTimeoutMs` says. */
const MAX_HALF_OPEN_MS = 30_000;

/** The initial round trip of RFC 9002. */
const MAX_GUESS_MS = 333;

/**
 * After a resend nobody knows which copy was answered, so the guess has a floor. It has a ceiling because the peer may
 * have been waiting to resend, or judging our key, and a long guess would put off our own resends.
 */
export function guessRoundTrip(sinceLastSendMs: number, resent: boolean): number {
  return Math.min(resent ? Math.max(sinceLastSendMs, 100) : sinceLastSendMs, MAX_GUESS_MS);
}

export interface ServerHandshakePlan {
  readonly connectionId: number;
  readonly connect: ConnectPacket;
  readonly address: Address;
  readonly resetKey: Uint8Array;
  /** Our own dial to the same peer, which gives way to this handshake. */
  readonly dial: ClientHandshake | undefined;
  readonly tap: TraceSink | undefined;
  readonly onExpired: () => void;
}

/** The accepting side of a handshake, between the peer's Connect and its Finish. It sends only in answer. */
export class ServerHandshake implements Task {
  deadline = 0;
  heapIndex = -1;
  awake = false;
  ended = false;
  /** How many Finish packets have been tried. */
  finishes = 0;
  readonly plan: ServerHandshakePlan;
  /** The peer's ephemeral key in hex, which tells a repeated Connect from a new one. */
  readonly ephemeral: string;
  readonly #endpoint: Endpoint;
  readonly #responder: Responder;
  readonly #parameters: Uint8Array;
  readonly #openedAt: number;
  #sentAt = 0;
  #answers = 0;

  /** Throws `ProtocolError` if the Connect's key is unusable. */
  constructor(endpoint: Endpoint, plan: ServerHandshakePlan, now: number) {
    const { connectionId, connect, resetKey, dial } = plan;
    this.#endpoint = endpoint;
    this.plan = plan;
    this.ephemeral = toHex(connect.ephemeral);
    this.#openedAt = now;
    this.#parameters = encodeParameters(
      parametersOf(endpoint.settings, { connectionId, resetKey, mutual: dial !== undefined }),
    );
    const ephemeralKeys = keyPairOf(randomBytes(endpoint.network, KEY_BYTES));
    try {
      const input = { prologue: prologueOf(connect), staticKeys: endpoint.keys, ephemeralKeys };
      this.#responder = new Responder(input, connect.ephemeral, this.#parameters);
    } catch {
      throw new ProtocolError('a Connect holds an unusable key');
    }
  }

  turn(now: number): number {
    if (this.ended) return Number.POSITIVE_INFINITY;
    const expiresAt = this.#openedAt + Math.min(this.#endpoint.settings.connectTimeoutMs, MAX_HALF_OPEN_MS);
    if (now < expiresAt) return expiresAt;
    this.plan.onExpired();
    return Number.POSITIVE_INFINITY;
  }

  /** Answers the Connect, or a copy of it, always with the same bytes. */
  answer(now: number): void {
    const { connect, address, tap } = this.plan;
    tap?.(now, { kind: 'in', packet: 'Connect', address, body: connect.hello });
    tap?.(now, { kind: 'out', packet: 'Accept', address, body: this.#parameters });
    this.#endpoint.sendStateless(
      withDigest(writeReply(PacketType.Accept, connect.connectionId, this.#responder.second)),
      address,
    );
    this.#sentAt = now;
    if (this.#answers++ > 0) return;
    for (const state of [ConnectionState.Initial, ConnectionState.Connected]) {
      if (this.plan.dial !== undefined) this.plan.dial.setState(state, now);
      else tap?.(now, { kind: 'event', event: 'state', state });
    }
  }

  /** Gives `undefined` if the Finish is not genuine. */
  finish(third: Uint8Array, from: Address, now: number): Session | undefined {
    const { connectionId, address, dial, tap } = this.plan;
    const agreed = this.#responder.complete(third);
    if (agreed === undefined) return undefined;
    const peer = decodeParameters(agreed.received);
    tap?.(now, { kind: 'in', packet: 'Finish', address: from, body: agreed.received });
    const session = this.#endpoint.openSession(
      {
        connectionId,
        address,
        secrets: agreed.secrets,
        peer,
        third: undefined,
        mutual: dial !== undefined,
        rttGuessMs: guessRoundTrip(now - this.#sentAt, this.#answers > 1),
        handshakeDeadline: dial?.timeoutAt ?? this.#openedAt + this.#endpoint.settings.connectTimeoutMs,
        tap,
      },
      now,
    );
    dial?.adopt(session);
    session.setState(ConnectionState.Secured, now);
    return session;
  }
}
