import type { Counters } from '../common/counters.js';
import type { Address, Network, SocketListener } from '../common/network.js';
import type { ConnectionSession } from '../connection/connection.js';
import { Session } from '../connection/session.js';
import { ClientHandshake } from '../handshake/client-handshake.js';
import type { ServerHandshake } from '../handshake/server-handshake.js';
import { withoutDigest } from '../security/digest.js';
import { randomBytes } from '../security/keys.js';
import { MAX_DATAGRAM_BYTES, MIN_DATAGRAM_BYTES, TAG_BYTES } from '../wire/constants.js';
import { type ConnectPacket, type ReplyPacket, readConnect, readReply } from '../wire/handshake-packets.js';
import { connectionIdOf, isForeign, PacketType, RESET_HEAD_BYTES, sealedHeaderBytes } from '../wire/header.js';
import { ProtocolError, readUint } from '../wire/reader.js';

type Receiver = ConnectionSession | ServerHandshake<ConnectionSession> | ClientHandshake<ConnectionSession>;

/** Takes the packets that only a listening socket answers. */
export interface Accepting {
  onConnect(connect: ConnectPacket, from: Address, now: number): void;
  /** Returns whether the Finish has made a session. */
  onFinish(handshake: ServerHandshake<ConnectionSession>, message: Uint8Array, from: Address, now: number): boolean;
  /** Tells the sender of a sealed packet that its connection is unknown here. */
  reset(packet: Uint8Array, headerBytes: number, from: Address, now: number): void;
}

export interface RouterHost {
  readonly network: Pick<Network, 'now' | 'random'>;
  readonly counters: Counters;
  readonly acceptor: Accepting | undefined;
  report(error: unknown): void;
  /** Returns whether anyone took this datagram of another protocol. */
  onForeign(datagram: Uint8Array, from: Address): boolean;
  onLost(reason: string): void;
}

/** The table of connection ids, for those who start handshakes. */
export type IdTable = Pick<Router, 'freeId' | 'set' | 'delete'>;

/** Takes each datagram to the connection or handshake whose id it carries. What fits none is counted. */
export class Router implements SocketListener {
  socketErrors = 0;
  readonly #host: RouterHost;
  readonly #byId: Map<number, Receiver> = new Map();
  /** The sessions that a server could reset, by the id that it gave them. */
  readonly #byRemoteId: Map<number, ConnectionSession> = new Map();

  constructor(host: RouterHost) {
    this.#host = host;
  }

  freeId(): number {
    for (;;) {
      // 31 bits, so that the engine keeps ids as small integers.
      const id = readUint(randomBytes(this.#host.network, 4), 0, 4) >>> 1;
      if (!this.#byId.has(id)) return id;
    }
  }

  set(id: number, receiver: Receiver): void {
    this.#byId.set(id, receiver);
    if (receiver instanceof Session && receiver.resetId !== undefined) this.#byRemoteId.set(receiver.resetId, receiver);
  }

  delete(id: number, receiver: Receiver): void {
    if (this.#byId.get(id) === receiver) this.#byId.delete(id);
    const resetId = receiver instanceof Session ? receiver.resetId : undefined;
    if (resetId !== undefined && this.#byRemoteId.get(resetId) === receiver) this.#byRemoteId.delete(resetId);
  }

  /** A failed send is a lost packet, and an error caused by one peer says nothing about the others. */
  onError(): void {
    this.socketErrors++;
  }

  /** What has an id of ours needs no address to take a packet, and then keeps to its path. */
  onUnaddressed(datagram: Uint8Array): void {
    const hasId = sealedHeaderBytes(datagram) > 0 || (datagram[0] === PacketType.Finish && datagram.length > TAG_BYTES);
    const receiver = hasId ? this.#byId.get(connectionIdOf(datagram)) : undefined;
    if (receiver === undefined || receiver instanceof ClientHandshake) this.#host.counters.dropped.unexpected++;
    else this.onDatagram(datagram, receiver instanceof Session ? receiver.address : receiver.plan.address);
  }

  onLost(reason: string): void {
    this.#host.onLost(reason);
  }

  onDatagram(datagram: Uint8Array, from: Address): void {
    const host = this.#host;
    const now = host.network.now();
    const type = datagram[0] ?? 0;
    try {
      if (datagram.length > MAX_DATAGRAM_BYTES) host.counters.dropped.malformed++;
      else if (type === PacketType.Reset) this.#onReset(datagram, from, now);
      else if (type >= PacketType.Connect && type <= PacketType.Refuse) this.#onHandshake(datagram, from, now);
      else if (!isForeign(datagram)) this.#onSealed(datagram, from, now);
      else if (!host.onForeign(datagram, from)) host.counters.dropped.malformed++;
    } catch (error) {
      if (error instanceof ProtocolError) host.counters.dropped.malformed++;
      else host.report(error);
    }
  }

  #onSealed(packet: Uint8Array, from: Address, now: number): void {
    const { counters } = this.#host;
    const headerBytes = sealedHeaderBytes(packet);
    if (headerBytes === 0) {
      counters.dropped.malformed++;
      return;
    }
    const id = connectionIdOf(packet);
    const receiver = this.#byId.get(id);
    if (receiver instanceof Session) {
      receiver.receive(packet, from, now);
      return;
    }
    counters.dropped.unknownConnection++;
    if (receiver === undefined) this.#host.acceptor?.reset(packet, headerBytes, from, now);
  }

  #onReset(datagram: Uint8Array, from: Address, now: number): void {
    const { dropped } = this.#host.counters;
    if (datagram.length !== RESET_HEAD_BYTES + TAG_BYTES) throw new ProtocolError('a Reset has the wrong length');
    const session = this.#byRemoteId.get(connectionIdOf(datagram));
    if (session === undefined) dropped.unknownConnection++;
    else session.receiveReset(datagram, from, now);
  }

  #onHandshake(datagram: Uint8Array, from: Address, now: number): void {
    const { counters, acceptor } = this.#host;
    const packet = withoutDigest(datagram);
    if (packet === undefined) {
      counters.dropped.damaged++;
      return;
    }
    counters.packetsReceived++;
    counters.bytesReceived += datagram.length;
    if (packet[0] !== PacketType.Connect) this.#onReply(readReply(packet), from, now);
    // Its size pays for the answer, which an unproven address must not be able to multiply.
    else if (datagram.length < MIN_DATAGRAM_BYTES) counters.dropped.malformed++;
    else if (acceptor !== undefined) acceptor.onConnect(readConnect(packet), from, now);
    else counters.dropped.unexpected++;
  }

  #onReply(reply: ReplyPacket, from: Address, now: number): void {
    const { counters, acceptor } = this.#host;
    const receiver = this.#byId.get(reply.connectionId);
    if (reply.type === PacketType.Finish) {
      const accepting = receiver !== undefined && !(receiver instanceof Session || receiver instanceof ClientHandshake);
      if (accepting && !acceptor?.onFinish(receiver, reply.body, from, now)) return;
      // The sealed packet behind it is counted by its session.
      counters.packetsReceived--;
      counters.bytesReceived -= reply.rest.length;
      this.#onSealed(reply.rest, from, now);
    } else if (receiver === undefined) counters.dropped.unknownConnection++;
    else if (!(receiver instanceof ClientHandshake) || receiver.answered) counters.dropped.unexpected++;
    else if (!receiver.onReply(reply, from, now)) counters.dropped.damaged++;
  }
}
