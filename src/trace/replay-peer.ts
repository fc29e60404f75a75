import { fromHex, NO_BYTES, toHex } from '../common/bytes.js';
import type { Network } from '../common/network.js';
import { withDigest } from '../security/digest.js';
import { completeAsInitiator, Responder, type Secrets } from '../security/key-agreement.js';
import { type KeyPair, keyPairOf, randomBytes } from '../security/keys.js';
import { PACKETS_PER_EPOCH, PacketProtection } from '../security/packet-protection.js';
import { BASE_DATAGRAM_BYTES, TAG_BYTES } from '../wire/constants.js';
import { decodeParameters, type Parameters } from '../wire/control.js';
import {
  type ConnectPacket,
  KEY_BYTES,
  prologueOf,
  readConnect,
  readReply,
  writeConnect,
  writeReply,
} from '../wire/handshake-packets.js';
import { PacketType, writeSealedHeader } from '../wire/header.js';
import { Writer } from '../wire/writer.js';
import { RECORDED_ID } from './record-writer.js';
import type { PacketRecord } from './records.js';

function need<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`the packet needs ${what} before it`);
  return value;
}

/** Plays the peer of a replay. A trace holds no keys, so it agrees on new ones and seals the recorded packets anew. */
export class ReplayPeer {
  readonly #random: Pick<Network, 'random'>;
  readonly #encrypts: boolean;
  readonly #staticKeys: KeyPair;
  #ephemeralKeys: KeyPair;
  #hello: Uint8Array = NO_BYTES;
  #responder: Responder | undefined;
  #parameters: Parameters | undefined;
  #secrets: Secrets | undefined;
  readonly #sealers: Map<number, PacketProtection> = new Map();
  #newest: number | undefined;
  // What the connection under test has sent.
  #connect: ConnectPacket | undefined;
  #second: Uint8Array | undefined;
  #connectionId = 0;

  constructor(random: Pick<Network, 'random'>, encrypts: boolean) {
    this.#random = random;
    this.#encrypts = encrypts;
    this.#staticKeys = this.#newKeys();
    this.#ephemeralKeys = this.#newKeys();
  }

  /** Takes what it needs for the key agreement from a datagram of the connection under test. */
  overhear(datagram: Uint8Array): void {
    const packet = datagram.subarray(0, -TAG_BYTES);
    if (packet[0] === PacketType.Connect) {
      this.#connect = readConnect(packet);
      this.#connectionId = this.#connect.connectionId;
    } else if (packet[0] === PacketType.Accept) this.#second = readReply(packet).body;
    else if (packet[0] === PacketType.Finish)
      this.#secrets ??= this.#responder?.complete(readReply(packet).body)?.secrets;
  }

  /** `dialRank` is the ephemeral key of the dial under test, which a crossing Connect must beat or not as recorded. */
  datagramFor(record: PacketRecord, dialRank: string | undefined): Uint8Array {
    const body = fromHex(record.body);
    switch (record.packet) {
      case 'Connect':
        return this.#makeConnect(body, dialRank, record.ignored === true);
      case 'Accept':
        return this.#reply(PacketType.Accept, this.#accept(body));
      case 'Finish':
        return this.#finish(body);
      case 'Retry':
        return this.#reply(PacketType.Retry, new Uint8Array(TAG_BYTES));
      case 'Refuse':
        return this.#reply(PacketType.Refuse, body);
      case 'Reset': {
        const head = new Writer(7)
          .u8(PacketType.Reset)
          .uint(RECORDED_ID, 4)
          .uint(record.number ?? 0, 2);
        return withDigest(head.written, new Uint8Array(KEY_BYTES));
      }
      case 'Sealed':
        return this.#seal(record.number ?? 0, body);
    }
  }

  #newKeys(): KeyPair {
    return keyPairOf(randomBytes(this.#random, KEY_BYTES));
  }

  #reply(type: number, body: Uint8Array): Uint8Array {
    return withDigest(writeReply(type, this.#connectionId, body));
  }

  #makeConnect(hello: Uint8Array, dialRank: string | undefined, loses: boolean): Uint8Array {
    while (dialRank !== undefined && dialRank > toHex(this.#ephemeralKeys.publicKey) !== loses) {
      this.#ephemeralKeys = this.#newKeys();
    }
    this.#hello = hello;
    const packet = { connectionId: RECORDED_ID, hello, ephemeral: this.#ephemeralKeys.publicKey, cookie: NO_BYTES };
    return withDigest(writeConnect(packet, BASE_DATAGRAM_BYTES));
  }

  #accept(parameters: Uint8Array): Uint8Array {
    const connect = need(this.#connect, 'a Connect');
    const input = { prologue: prologueOf(connect), staticKeys: this.#staticKeys, ephemeralKeys: this.#ephemeralKeys };
    this.#parameters = decodeParameters(parameters);
    this.#responder = new Responder(input, connect.ephemeral, parameters);
    return this.#responder.second;
  }

  #finish(parameters: Uint8Array): Uint8Array {
    const prologue = prologueOf({ connectionId: RECORDED_ID, hello: this.#hello });
    const input = { prologue, staticKeys: this.#staticKeys, ephemeralKeys: this.#ephemeralKeys };
    const agreed = need(completeAsInitiator(input, need(this.#second, 'an Accept'), parameters), 'a matching Accept');
    this.#parameters = decodeParameters(parameters);
    this.#secrets = agreed.secrets;
    this.#connectionId = decodeParameters(agreed.received).connectionId;
    return this.#reply(PacketType.Finish, agreed.finishMessage);
  }

  #seal(number: number, payload: Uint8Array): Uint8Array {
    const writer = new Writer(payload.length + 9 + TAG_BYTES);
    // The short header where it cannot be misread, so that a full-size payload still fits a datagram.
    writeSealedHeader(writer, this.#connectionId, number, Math.abs(number - (this.#newest ?? Infinity)));
    this.#newest = Math.max(this.#newest ?? 0, number);
    const headerBytes = writer.position;
    return this.#sealerFor(number).seal(writer.raw(payload).bytes, headerBytes, writer.position, number);
  }

  /** One for each epoch, since recorded packets arrive out of order and a sealer only moves forward. */
  #sealerFor(number: number): PacketProtection {
    const epoch = Math.floor(number / PACKETS_PER_EPOCH);
    let sealer = this.#sealers.get(epoch);
    if (sealer === undefined) {
      const first = need(this.#parameters, 'a handshake').firstPacketNumber;
      const steps = epoch - Math.floor(first / PACKETS_PER_EPOCH);
      if (steps > this.#sealers.size + 1) throw new Error('the packet number is too far ahead');
      sealer = new PacketProtection(need(this.#secrets, 'a handshake').sendKey, first, this.#encrypts);
      for (let step = 1; step < steps; step++)
        sealer.seal(new Uint8Array(TAG_BYTES), 0, 0, first + step * PACKETS_PER_EPOCH);
      this.#sealers.set(epoch, sealer);
    }
    return sealer;
  }
}
