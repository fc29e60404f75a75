import type { Address, SocketListener } from '../common/network.js';
import { Session } from '../connection/session.js';
import { ClientHandshake } from '../handshake/client-handshake.js';
import { ServerHandshake } from '../handshake/server-handshake.js';
import { withoutDigest } from '../security/digest.js';
import { randomBytes } from '../security/keys.js';
import { MAX_DATAGRAM_BYTES, MIN_DATAGRAM_BYTES, TAG_BYTES } from '../wire/constants.js';
import { type ReplyPacket, readConnect, readReply } from '../wire/handshake-packets.js';
import { connectionIdOf, isForeign, PacketType, RESET_HEAD_BYTES, sealedHeaderBytes } from '../wire/header.js';
import { ProtocolError, readUint } from '../wire/reader.js';
import type { Hub } from './hub.js';

type Receiver = Session | ServerHandshake | ClientHandshake;

/** Takes each datagram to the connection or handshake whose id it carries. What fits none is counted. */
export class Router implements SocketListener {
  socketErrors = 0;
  readonly #hub: Hub;
  readonly #byId: Map<number, Receiver> = new Map();
  /** The sessions that a server could reset, by the id that it gave them. */
  readonly #byRemoteId: Map<number, Session> = new Map();

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  freeId(): number {
    for (;;) {
      // 31 bits, so that the engine keeps ids as small integers.
      const id = readUint(randomBytes(this.#hub.network, 4), 0, 4) >>> 1;
      if (!this.#byId.has(id)) return id;
    }
  }

  set(id: number, receiver: Receiver): void {
    this.#byId.set(id, receiver);
    if (receiver instanceof Session && receiver.initiator) {
      this.#byRemoteId.set(receiver.peer.connectionId, receiver);
    }
  }

  delete(id: number, receiver: Receiver): void {
    if (this.#byId.get(id) === receiver) this.#byId.delete(id);
    if (receiver instanceof Session && this.#byRemoteId.get(receiver.peer.connectionId) === receiver) {
      this.#byRemoteId.delete(receiver.peer.connectionId);
    }
  }

  /** A failed send is a lost packet, and an error caused by one peer says nothing about the others. */
  onError(): void {
    this.socketErrors++;
  }

  onDatagram(datagram: Uint8Array, from: Address): void {
    const hub = this.#hub;
    const now = hub.network.now();
    const type = datagram[0] ?? 0;
    try {
      if (datagram.length > MAX_DATAGRAM_BYTES) hub.counters.dropped.malformed++;
      else if (type === PacketType.Reset) this.#onReset(datagram, from, now);
      else if (type >= PacketType.Connect && type <= PacketType.Refuse) this.#onHandshake(datagram, from, now);
      else if (isForeign(datagram)) this.#onForeign(datagram, from);
      else this.#onSealed(datagram, from, now);
    } catch (error) {
      if (error instanceof ProtocolError) hub.counters.dropped.malformed++;
      else hub.report(error);
    }
  }

  #onForeign(datagram: Uint8Array, { host, port }: Address): void {
    const hub = this.#hub;
    const heard = hub.events.emit('datagram', [new Uint8Array(datagram), { host, port }], (error) => hub.report(error));
    if (!heard) hub.counters.dropped.malformed++;
  }

  #onSealed(packet: Uint8Array, from: Address, now: number): void {
    const { counters, acceptor, listens } = this.#hub;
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
    if (listens && receiver === undefined) acceptor.reset(packet, headerBytes, from, now);
  }

  #onReset(datagram: Uint8Array, from: Address, now: number): void {
    const { dropped } = this.#hub.counters;
    if (datagram.length !== RESET_HEAD_BYTES + TAG_BYTES) throw new ProtocolError('a Reset has the wrong length');
    const session = this.#byRemoteId.get(connectionIdOf(datagram));
    if (session === undefined) dropped.unknownConnection++;
    else if (session.transport.io.isReset(datagram, from, now)) session.ending.onReset(now);
    else session.counters.dropped.damaged++;
  }

  #onHandshake(datagram: Uint8Array, from: Address, now: number): void {
    const { counters, acceptor, listens } = this.#hub;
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
    else if (listens) acceptor.onConnect(readConnect(packet), from, now);
    else counters.dropped.unexpected++;
  }

  #onReply(reply: ReplyPacket, from: Address, now: number): void {
    const { counters, acceptor } = this.#hub;
    const receiver = this.#byId.get(reply.connectionId);
    if (reply.type === PacketType.Finish) {
      if (receiver instanceof ServerHandshake && acceptor.onFinish(receiver, reply.body, from, now) === undefined)
        return;
      // The sealed packet behind it is counted by its session.
      counters.packetsReceived--;
      counters.bytesReceived -= reply.rest.length;
      this.#onSealed(reply.rest, from, now);
    } else if (receiver === undefined) counters.dropped.unknownConnection++;
    else if (!(receiver instanceof ClientHandshake) || receiver.answered) counters.dropped.unexpected++;
    else if (!receiver.onReply(reply, from, now)) counters.dropped.damaged++;
  }
}
