// Imports are relative, so that the entry points that run under tsx can load this file too.
import { concatBytes, NO_BYTES } from '../../src/common/bytes.js';
import { Guarantee } from '../../src/common/guarantee.js';
import { ReceivedPackets } from '../../src/reliability/received-packets.js';
import { withDigest, withoutDigest } from '../../src/security/digest.js';
import { completeAsInitiator, Responder } from '../../src/security/key-agreement.js';
import { keyPairOf, randomBytes } from '../../src/security/keys.js';
import { PacketProtection } from '../../src/security/packet-protection.js';
import { readAckField, writeAckField } from '../../src/wire/ack-field.js';
import { BASE_DATAGRAM_BYTES, TAG_BYTES } from '../../src/wire/constants.js';
import * as control from '../../src/wire/control.js';
import { FrameReader } from '../../src/wire/frame-reader.js';
import { ALL_CAPABILITIES, FrameType, MessageFlag } from '../../src/wire/frames.js';
import { prologueOf, readConnect, readReply, writeConnect, writeReply } from '../../src/wire/handshake-packets.js';
import { PacketType, packetNumberOf, sealedHeaderBytes, writeSealedHeader } from '../../src/wire/header.js';
import { Reader } from '../../src/wire/reader.js';
import { Kind, modeOf, SystemType } from '../../src/wire/route.js';
import { Writer } from '../../src/wire/writer.js';

export const RAW_PARAMETERS = Object.freeze({
  connectionId: 77,
  firstPacketNumber: 1,
  firstMessageNumber: 1000,
  maxMessageBytes: 4 * 2 ** 20,
  maxCredentialBytes: 8192,
  receiveWindowBytes: 8 * 2 ** 20,
  maxRunningHandlers: 1024,
  idleTimeoutMs: 15_000,
  receiveBytesPerSecond: 0,
  compressors: ['deflate'],
  resetKey: NO_BYTES,
  mutual: false,
});

/** Joins arrays of bytes as they are and numbers as varints. */
export function wire(...parts) {
  return concatBytes(...parts.map((part) => (typeof part === 'number' ? new Writer(10).varint(part).written : part)));
}

/** A message frame that spells everything out and checks nothing. With `size` it is a fragment. */
export function messageFrame({ number, kind = Kind.Message, guarantee = Guarantee.Critical, ...fields }) {
  const { ordered = false, system = false, mode = modeOf(kind, guarantee, ordered, system) } = fields;
  const { alias = 0, channel = 0, typeId = 0, previous, request, size, offset = 0, body = NO_BYTES } = fields;
  let flags = FrameType.Message | MessageFlag.Route | (fields.compressed ? MessageFlag.Compressed : 0);
  const rest = [];
  const add = (flag, ...values) => {
    flags |= flag;
    rest.push(...values);
  };
  if (previous !== undefined) add(MessageFlag.Link, previous === 0 ? 0 : number - previous);
  if (request !== undefined) add(MessageFlag.Request, request);
  if (size !== undefined) add(MessageFlag.Fragment, size, offset);
  return wire(FrameType.Number, number, [flags], 2 * alias + 1, [mode, channel], typeId, ...rest, body.length, body);
}

export const closeFrame = (status) => wire(FrameType.Close, status.length, status);

/**
 * A peer that does a real handshake in either role, and then seals whatever it is given. It never resends, so it
 * needs a link without loss. By itself it only acknowledges, and does its part of authentication.
 */
export class RawPeer {
  /** The other side's frames, and the status of its Close. */
  frames = [];
  closedWith;
  /** The type and body of the last Retry or Refuse. */
  turnedAway;
  /** The other side's `Parameters`. */
  theirs;
  acknowledges = true;
  bytesSent = 0;
  #reader = new FrameReader(ALL_CAPABILITIES);
  #newestMessage = 0;
  #network;
  #options;
  #socket;
  #onReply;
  #sealing;
  #opening;
  #received;

  /** `parameters` and `hello` override fields. `tamper(what, bytes)` may replace a handshake body or packet. */
  static async bind(network, port, options = {}) {
    const peer = new RawPeer();
    peer.#network = network;
    peer.#options = { authenticates: true, tamper: (_what, bytes) => bytes, ...options };
    peer.own = { ...RAW_PARAMETERS, ...options.parameters };
    peer.nextPacket = peer.own.firstPacketNumber;
    peer.nextMessage = peer.own.firstMessageNumber;
    const onDatagram = (datagram, from) => peer.#onDatagram(datagram.slice(), from);
    peer.#socket = await network.bind({ port }, { onDatagram, onError() {} });
    return peer;
  }

  /** Starts a handshake as the initiator. Without this call the peer answers the first Connect. */
  dial(address) {
    const { tamper, hello: fields, authenticates } = this.#options;
    const hello = tamper('Hello', control.encodeHello({ appName: '', appVersion: '', plaintext: false, ...fields }));
    const { connectionId } = this.own;
    const input = this.#agreement({ connectionId, hello });
    const connect = (cookie) => {
      const packet = { connectionId, hello, ephemeral: input.ephemeralKeys.publicKey, cookie };
      this.sendDatagram(withDigest(tamper('Connect', writeConnect(packet, BASE_DATAGRAM_BYTES))));
    };
    this.remote = address;
    this.#onReply = ({ type, body }) => {
      if (type !== PacketType.Accept) {
        const first = this.turnedAway === undefined;
        this.turnedAway = { type, body };
        if (type === PacketType.Retry && first) connect(body);
        return;
      }
      const agreed = completeAsInitiator(input, body, this.#parameters());
      if (agreed === undefined) return;
      this.#secure(agreed);
      const frames = authenticates ? [this.authenticateFrame()] : [];
      const finish = writeReply(PacketType.Finish, this.theirs.connectionId, agreed.finishMessage);
      this.sendDatagram(withDigest(tamper('Finish', concatBytes(finish, this.seal(wire(0, ...frames))))));
    };
    connect(NO_BYTES);
  }

  /** A message frame under the next number, unless `fields` has one. */
  message(fields) {
    return messageFrame({ ...fields, number: fields.number ?? this.nextMessage++ });
  }

  authenticateFrame(fields = {}) {
    const body = this.#options.tamper('Authenticate', control.encodeCredentials('raw'));
    return this.message({ kind: Kind.Request, system: true, typeId: SystemType.Authenticate, body, ...fields });
  }

  /** The other side's requests, or their first fragments. */
  get requests() {
    return this.frames.filter((frame) => frame.route?.kind === Kind.Request && frame.offset === 0);
  }

  /** The newest packet number of the other side. */
  get highestReceived() {
    return this.#received.highest;
  }

  /** An honest ack field. */
  ackField() {
    const writer = new Writer(600);
    writeAckField(writer, this.#received.takeField(512, this.#network.now()));
    return writer.written;
  }

  /** Sends one packet of frames. */
  send(...frames) {
    this.sendPayload(wire(this.acknowledges ? this.ackField() : 0, ...frames));
  }

  /** Sends one packet, whose payload starts with its ack field. */
  sendPayload(payload) {
    this.sendDatagram(this.seal(payload));
  }

  seal(payload) {
    const writer = new Writer(payload.length + 9 + TAG_BYTES);
    writeSealedHeader(writer, this.theirs.connectionId, this.nextPacket, Number.POSITIVE_INFINITY);
    const headerBytes = writer.position;
    return this.#sealing.seal(writer.bytes, headerBytes, writer.raw(payload).position, this.nextPacket++);
  }

  sendDatagram(datagram) {
    this.bytesSent += datagram.length;
    this.#socket.send(datagram, this.remote);
  }

  close() {
    return this.#socket.close();
  }

  #agreement(connect) {
    const keys = () => keyPairOf(randomBytes(this.#network, 32));
    return { prologue: prologueOf(connect), staticKeys: keys(), ephemeralKeys: keys() };
  }

  #parameters() {
    return this.#options.tamper('Parameters', control.encodeParameters(this.own));
  }

  #secure({ secrets, received }) {
    const encrypts = !this.#options.hello?.plaintext;
    this.#onReply = undefined;
    this.theirs = control.decodeParameters(received);
    this.#sealing = new PacketProtection(secrets.sendKey, this.own.firstPacketNumber, encrypts);
    this.#opening = new PacketProtection(secrets.receiveKey, this.theirs.firstPacketNumber, encrypts);
    this.#received = new ReceivedPackets(this.theirs.firstPacketNumber);
    this.#newestMessage = this.theirs.firstMessageNumber;
  }

  #onDatagram(datagram, from) {
    if (sealedHeaderBytes(datagram) > 0) this.#onSealed(datagram);
    else if (datagram[0] === PacketType.Connect) this.#onConnect(readConnect(withoutDigest(datagram)), from);
    else if (datagram[0] !== PacketType.Reset) {
      const reply = readReply(withoutDigest(datagram));
      this.#onReply?.(reply);
      if (reply.type === PacketType.Finish) this.#onSealed(reply.rest);
    }
  }

  #onConnect(connect, from) {
    if (this.remote !== undefined) return;
    this.remote = from;
    const responder = new Responder(this.#agreement(connect), connect.ephemeral, this.#parameters());
    this.#onReply = ({ body }) => {
      const agreed = responder.complete(body);
      if (agreed !== undefined) this.#secure(agreed);
    };
    const accept = writeReply(PacketType.Accept, connect.connectionId, responder.second);
    this.sendDatagram(withDigest(this.#options.tamper('Accept', accept)));
  }

  #onSealed(packet) {
    if (this.theirs === undefined) return;
    const headerBytes = sealedHeaderBytes(packet);
    const number = packetNumberOf(packet, headerBytes, this.#received.highest + 1);
    const payload = this.#received.has(number) ? undefined : this.#opening.open(packet, headerBytes, number);
    if (payload === undefined) return;
    // The library's own readers, so a packet that it should not have written throws here.
    const reader = new Reader(payload.slice());
    readAckField(reader, this.nextPacket - 1);
    const frames = this.#reader.read(reader, this.#newestMessage);
    this.#received.add(number, true, this.nextPacket, this.#network.now());
    this.frames.push(...frames);
    for (const frame of frames) this.#onFrame(frame);
    if (this.acknowledges && frames.length > 0 && this.closedWith === undefined) this.send();
  }

  #onFrame(frame) {
    if (frame.type === FrameType.Close) this.closedWith = control.decodeStatus(frame.status);
    if (frame.type !== FrameType.Message) return;
    this.#newestMessage = Math.max(this.#newestMessage, frame.number);
    const { system, kind, typeId } = frame.route;
    if (this.#options.authenticates && system && kind === Kind.Request && typeId === SystemType.Authenticate) {
      this.send(this.message({ kind: Kind.Response, system: true, request: frame.number }));
    }
  }
}
