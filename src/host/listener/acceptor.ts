import { formatAddress } from '../../common/address.js';
import { toHex } from '../../common/bytes.js';
import { NetError } from '../../common/net-error.js';
import type { Address } from '../../common/network.js';
import { Pacer } from '../../common/pacer.js';
import type { Session } from '../../connection/session.js';
import type { ClientHandshake } from '../../handshake/client-handshake.js';
import { ServerHandshake } from '../../handshake/server-handshake.js';
import { withDigest } from '../../security/digest.js';
import { encodeStatus } from '../../wire/control.js';
import { type ConnectPacket, writeReply } from '../../wire/handshake-packets.js';
import { connectionIdOf, PacketType, resetHeadFor } from '../../wire/header.js';
import type { Hub } from '../hub.js';
import { mismatchOf } from './mismatch.js';
import { PendingHandshakes } from './pending-handshakes.js';

/** With this many handshakes unfinished, a client must first show that it receives at its address. */
const COOKIE_THRESHOLD = 64;
const MAX_FINISHES = 4;
/** Enough to tell every client of a restarted server within a second. */
const RESETS_PER_MS = 10;

/** Answers Connect packets: refuses them, asks for a cookie, or starts a handshake. */
export class Acceptor {
  readonly #hub: Hub;
  /** By ephemeral key and address. */
  readonly #halfOpen: Map<string, ServerHandshake> = new Map();
  /** The ephemeral keys of live sessions, so that a late copy of their Connect starts nothing. */
  readonly #used: Set<string> = new Set();
  readonly #ephemeralOf: Map<Session, string> = new Map();
  readonly #resets: Pacer = new Pacer();
  readonly #places: PendingHandshakes = new PendingHandshakes();

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  get pending(): number {
    return this.#places.count(this.#hub.network.now());
  }

  onConnect(connect: ConnectPacket, from: Address, now: number): void {
    const hub = this.#hub;
    const ephemeral = toHex(connect.ephemeral);
    const known = this.#halfOpen.get(keyOf(ephemeral, from));
    const dial = hub.dialler.dialTo(from);
    if (this.#used.has(ephemeral)) hub.counters.dropped.replayed++;
    else if (dial?.answered) hub.counters.dropped.unexpected++;
    else if (known !== undefined) known.answer(now);
    else {
      const mismatch = mismatchOf(connect, hub.settings.hello);
      if (dial === undefined || mismatch !== undefined) this.#admit(connect, from, mismatch, now);
      else this.#onCrossed(dial, connect, from, now);
    }
  }

  /** Tells the sender of a sealed packet that its connection is unknown here. */
  reset(packet: Uint8Array, headerBytes: number, from: Address, now: number): void {
    if (this.#resets.readyAt > now) return;
    this.#resets.take(1, RESETS_PER_MS, 1000 * RESETS_PER_MS, now);
    const key = this.#hub.tokens.resetKey(connectionIdOf(packet));
    this.#hub.sendStateless(withDigest(resetHeadFor(packet, headerBytes), key), from);
  }

  /** Returns the session, if the Finish is genuine. */
  onFinish(halfOpen: ServerHandshake, third: Uint8Array, from: Address, now: number): Session | undefined {
    const { dial } = halfOpen.plan;
    if (dial?.ended || dial?.answered) {
      this.#hub.counters.dropped.unexpected++;
      this.#drop(halfOpen);
      return undefined;
    }
    // Each attempt costs a key agreement, and damage never gets past the checksum.
    if (++halfOpen.finishes === MAX_FINISHES) this.#drop(halfOpen);
    const session = halfOpen.finish(third, from, now);
    if (session === undefined) {
      this.#hub.counters.dropped.damaged++;
      return undefined;
    }
    this.#drop(halfOpen);
    if (session.ending.stopped) return undefined;
    this.#used.add(halfOpen.ephemeral);
    this.#ephemeralOf.set(session, halfOpen.ephemeral);
    const reason = 'the server has too many unfinished handshakes from this machine';
    this.#places.add(session, session.firstAddress.host, () =>
      session.abort({ cause: 'local', code: 'server-full', reason }),
    );
    return session;
  }

  onAuthenticated(session: Session): void {
    this.#places.delete(session);
  }

  onGone(session: Session): void {
    // Otherwise a peer that hangs up could start any number of `authenticate` calls at once.
    this.#places.holdUntil(session, session.authentication.deadline);
    session.authentication.judge?.whenIdle(() => this.#places.delete(session));
    this.#used.delete(this.#ephemeralOf.get(session) ?? '');
    this.#ephemeralOf.delete(session);
  }

  dropAll(): void {
    for (const halfOpen of this.#halfOpen.values()) this.#drop(halfOpen);
  }

  /** Both sides dial. The one with the greater ephemeral key stays the initiator. */
  #onCrossed(dial: ClientHandshake, connect: ConnectPacket, from: Address, now: number): void {
    const rank = toHex(connect.ephemeral);
    if (dial.rank === rank) {
      dial.cancel(new NetError('invalid-argument', 'a host cannot dial itself: use connect() for a local client'));
    } else if (dial.rank > rank) {
      dial.plan.tap?.(now, { kind: 'in', packet: 'Connect', address: from, body: connect.hello, ignored: true });
      dial.reschedule((schedule) => schedule.hurry(from, now));
    } else if (this.pending < this.#hub.limits.maxPendingHandshakes) {
      this.#open(connect, from, dial, now);
      dial.reschedule((schedule) => schedule.giveWay(now));
    } else this.#hub.counters.dropped.unexpected++;
  }

  #admit(connect: ConnectPacket, from: Address, mismatch: NetError | undefined, now: number): void {
    const { tokens, limits, admission } = this.#hub;
    let refusal = mismatch ?? admission.refusalFor(from);
    // `screen` may count against an address, so nobody must be able to use another's.
    const loaded =
      this.#hub.config.screen !== undefined ||
      this.pending >= Math.min(COOKIE_THRESHOLD, limits.maxPendingHandshakes / 2);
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
      this.#hub.refused++;
      this.#reply(PacketType.Refuse, connect, encodeStatus(refusal), from);
    }
  }

  #open(connect: ConnectPacket, from: Address, dial: ClientHandshake | undefined, now: number): void {
    const hub = this.#hub;
    const address = Object.freeze({ host: from.host, port: from.port });
    const connectionId = hub.router.freeId();
    const tap = dial === undefined ? hub.openTrace({ role: 'accept', addresses: [address] }, now) : dial.plan.tap;
    const resetKey = hub.tokens.resetKey(connectionId);
    const onExpired = (): void => this.#drop(halfOpen);
    const halfOpen = new ServerHandshake(hub, { connectionId, connect, address, resetKey, dial, tap, onExpired }, now);
    this.#halfOpen.set(keyOf(halfOpen.ephemeral, address), halfOpen);
    this.#places.add(halfOpen, address.host, onExpired);
    hub.router.set(connectionId, halfOpen);
    hub.loop.wake(halfOpen);
    halfOpen.answer(now);
  }

  #drop(halfOpen: ServerHandshake): void {
    halfOpen.ended = true;
    this.#places.delete(halfOpen);
    this.#halfOpen.delete(keyOf(halfOpen.ephemeral, halfOpen.plan.address));
    this.#hub.router.delete(halfOpen.plan.connectionId, halfOpen);
    this.#hub.loop.wake(halfOpen);
  }

  #reply(type: number, connect: ConnectPacket, body: Uint8Array, to: Address): void {
    this.#hub.sendStateless(withDigest(writeReply(type, connect.connectionId, body)), to);
  }
}

function noPlace(): NetError {
  const problem = 'the server has too many unfinished handshakes: try again shortly';
  return new NetError('server-full', problem, { details: { retry: true } });
}

function keyOf(ephemeral: string, address: Address): string {
  return `${ephemeral} ${formatAddress(address)}`;
}
