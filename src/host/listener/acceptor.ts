import { formatAddress, keepAddress } from '../../common/address.js';
import { toHex } from '../../common/bytes.js';
import type { Counters } from '../../common/counters.js';
import { NetError } from '../../common/net-error.js';
import type { Address } from '../../common/network.js';
import { Pacer } from '../../common/pacer.js';
import type { ConnectionSession } from '../../connection/connection.js';
import { ServerHandshake } from '../../handshake/server-handshake.js';
import type { HandshakeHost } from '../../handshake/shared.js';
import { withDigest } from '../../security/digest.js';
import { randomBytes } from '../../security/keys.js';
import { Tokens } from '../../security/tokens.js';
import { encodeStatus } from '../../wire/control.js';
import { type ConnectPacket, KEY_BYTES, writeReply } from '../../wire/handshake-packets.js';
import { connectionIdOf, PacketType, resetHeadFor } from '../../wire/header.js';
import type { Dial, Dialler, DiallerHost } from '../dialler.js';
import type { HostConfig } from '../read-options.js';
import type { Accepting, IdTable } from '../router.js';
import type { HostAdmission } from './admission.js';
import { mismatchOf } from './mismatch.js';
import { PendingHandshakes } from './pending-handshakes.js';

/** With this many handshakes unfinished, a client must first show that it receives at its address. */
const COOKIE_THRESHOLD = 64;
const MAX_FINISHES = 4;
/** Enough to tell every client of a restarted server within a second. */
const RESETS_PER_MS = 10;

type Handshake = ServerHandshake<ConnectionSession>;

interface AcceptorHost extends HandshakeHost<ConnectionSession>, Pick<DiallerHost, 'openTrace'> {
  readonly counters: Counters;
}

interface AcceptorParts {
  readonly host: AcceptorHost;
  readonly config: HostConfig;
  readonly ids: IdTable;
  readonly dials: Pick<Dialler, 'dialTo'>;
  readonly admission: Pick<HostAdmission, 'refusalFor' | 'screen'>;
}

/** Answers Connect packets: refuses them, asks for a cookie, or starts a handshake. */
export class Acceptor implements Accepting {
  /** How many Refuse packets it has sent. */
  refused = 0;
  readonly #host: AcceptorHost;
  readonly #config: HostConfig;
  readonly #ids: IdTable;
  readonly #dials: Pick<Dialler, 'dialTo'>;
  readonly #admission: Pick<HostAdmission, 'refusalFor' | 'screen'>;
  readonly #tokens: Tokens;
  /** By ephemeral key and address. */
  readonly #handshakes: Map<string, Handshake> = new Map();
  /** The ephemeral keys of live sessions, so that a late copy of their Connect starts nothing. */
  readonly #used: Set<string> = new Set();
  readonly #origins: Map<ConnectionSession, { ephemeral: string; deadline: number }> = new Map();
  readonly #resets: Pacer = new Pacer();
  readonly #places: PendingHandshakes = new PendingHandshakes();

  constructor(parts: AcceptorParts) {
    this.#host = parts.host;
    this.#config = parts.config;
    this.#ids = parts.ids;
    this.#dials = parts.dials;
    this.#admission = parts.admission;
    this.#tokens = new Tokens(parts.host.keys.secretKey, randomBytes(parts.host.network, KEY_BYTES));
  }

  get pending(): number {
    return this.#places.count(this.#host.network.now());
  }

  onConnect(connect: ConnectPacket, from: Address, now: number): void {
    const host = this.#host;
    const ephemeral = toHex(connect.ephemeral);
    const known = this.#handshakes.get(keyOf(ephemeral, from));
    const dial = this.#dials.dialTo(from);
    if (this.#used.has(ephemeral)) host.counters.dropped.replayed++;
    else if (dial?.answered) host.counters.dropped.unexpected++;
    else if (known !== undefined) known.answer(now);
    else {
      const mismatch = mismatchOf(connect, host.settings.hello);
      if (dial === undefined || mismatch !== undefined) this.#admit(connect, from, mismatch, now);
      else this.#onCrossed(dial, connect, from, now);
    }
  }

  reset(packet: Uint8Array, headerBytes: number, from: Address, now: number): void {
    if (this.#resets.readyAt > now) return;
    this.#resets.take(1, RESETS_PER_MS, 1000 * RESETS_PER_MS, now);
    const key = this.#tokens.resetKey(connectionIdOf(packet));
    this.#host.sendStateless(withDigest(resetHeadFor(packet, headerBytes), key), from);
  }

  onFinish(handshake: Handshake, message: Uint8Array, from: Address, now: number): boolean {
    const { dial } = handshake.plan;
    if (dial?.ended || dial?.answered) {
      this.#host.counters.dropped.unexpected++;
      this.#drop(handshake);
      return false;
    }
    // Each attempt costs a key agreement, and damage never gets past the checksum.
    if (++handshake.finishes === MAX_FINISHES) this.#drop(handshake);
    const session = handshake.finish(message, from, now);
    if (session === undefined) {
      this.#host.counters.dropped.damaged++;
      return false;
    }
    this.#drop(handshake);
    if (session.stopped) return false;
    this.#used.add(handshake.ephemeral);
    this.#origins.set(session, { ephemeral: handshake.ephemeral, deadline: handshake.timeoutAt });
    const reason = 'the server has too many unfinished handshakes from this machine';
    this.#places.add(session, session.firstAddress.host, () =>
      session.abort({ cause: 'local', code: 'server-full', reason }),
    );
    return true;
  }

  onAuthenticated(session: ConnectionSession): void {
    this.#places.delete(session);
  }

  onGone(session: ConnectionSession): void {
    const origin = this.#origins.get(session);
    if (origin === undefined) return;
    // Otherwise a peer that hangs up could start any number of `authenticate` calls at once.
    this.#places.holdUntil(session, origin.deadline);
    session.authentication.whenIdle(() => this.#places.delete(session));
    this.#used.delete(origin.ephemeral);
    this.#origins.delete(session);
  }

  dropAll(): void {
    for (const handshake of this.#handshakes.values()) this.#drop(handshake);
  }

  /** Both sides dial. The one with the greater ephemeral key stays the initiator. */
  #onCrossed(dial: Dial, connect: ConnectPacket, from: Address, now: number): void {
    const rank = toHex(connect.ephemeral);
    if (dial.rank === rank) {
      dial.cancel(new NetError('invalid-argument', 'a host cannot dial itself: use connect() for a local client'));
    } else if (dial.rank > rank) {
      dial.plan.trace?.(now, { kind: 'in', packet: 'Connect', address: from, body: connect.hello, ignored: true });
      dial.reschedule((schedule) => schedule.hurry(from, now));
    } else if (this.pending < this.#config.limits.maxPendingHandshakes) {
      this.#open(connect, from, dial, now);
      dial.reschedule((schedule) => schedule.giveWay(now));
    } else this.#host.counters.dropped.unexpected++;
  }

  #admit(connect: ConnectPacket, from: Address, mismatch: NetError | undefined, now: number): void {
    const { limits, screen } = this.#config;
    const tokens = this.#tokens;
    const admission = this.#admission;
    let refusal = mismatch ?? admission.refusalFor(from);
    // `screen` may count against an address, so nobody must be able to use another's.
    const loaded = screen !== undefined || this.pending >= Math.min(COOKIE_THRESHOLD, limits.maxPendingHandshakes / 2);
    if (refusal === undefined && loaded && !tokens.isCookie(connect.cookie, from, connect.ephemeral, now)) {
      this.#reply(PacketType.Retry, connect, tokens.cookie(from, connect.ephemeral, now), from);
      return;
    }
    const full = this.pending >= limits.maxPendingHandshakes;
    // Before `screen`, which must not count each Connect of a client that waits for a place.
    if (full && !this.#places.canMakeRoomFor(from.host)) refusal ??= noPlace();
    refusal ??= admission.screen(from);
    if (refusal === undefined && full && !this.#places.makeRoomFor(from.host)) refusal = noPlace();
    if (refusal === undefined) this.#open(connect, from, undefined, now);
    else {
      this.refused++;
      this.#reply(PacketType.Refuse, connect, encodeStatus(refusal), from);
    }
  }

  #open(connect: ConnectPacket, from: Address, dial: Dial | undefined, now: number): void {
    const host = this.#host;
    const address = keepAddress(from);
    const connectionId = this.#ids.freeId();
    const trace = dial === undefined ? host.openTrace({ role: 'accept', addresses: [address] }, now) : dial.plan.trace;
    const resetKey = this.#tokens.resetKey(connectionId);
    const onExpired = (): void => this.#drop(handshake);
    const handshake = new ServerHandshake(
      host,
      { connectionId, connect, address, resetKey, dial, trace, onExpired },
      now,
    );
    this.#handshakes.set(keyOf(handshake.ephemeral, address), handshake);
    this.#places.add(handshake, address.host, onExpired);
    this.#ids.set(connectionId, handshake);
    host.loop.wake(handshake);
    handshake.answer(now);
  }

  #drop(handshake: Handshake): void {
    handshake.ended = true;
    this.#places.delete(handshake);
    this.#handshakes.delete(keyOf(handshake.ephemeral, handshake.plan.address));
    this.#ids.delete(handshake.plan.connectionId, handshake);
    this.#host.loop.wake(handshake);
  }

  #reply(type: number, connect: ConnectPacket, body: Uint8Array, to: Address): void {
    this.#host.sendStateless(withDigest(writeReply(type, connect.connectionId, body)), to);
  }
}

function noPlace(): NetError {
  const problem = 'the server has too many unfinished handshakes: try again shortly';
  return new NetError('server-full', problem, { details: { retry: true } });
}

function keyOf(ephemeral: string, address: Address): string {
  return `${ephemeral} ${formatAddress(address)}`;
}
