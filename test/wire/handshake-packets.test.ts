import { expect, test } from 'vitest';
import { withDigest, withoutDigest } from '../../src/security/digest.js';
import { completeAsInitiator, Responder } from '../../src/security/key-agreement.js';
import { keyPairOf } from '../../src/security/keys.js';
import { prologueOf, readConnect, readReply, writeConnect, writeReply } from '../../src/wire/handshake-packets.js';
import { PacketType } from '../../src/wire/header.js';
import { bytesOf, expectedHex, faultOf, hexOf, vectors } from './vectors.js';

const { initiator, responder, hello, prologue, connects, accept, finish } = vectors.handshake;

const inputOf = ({ staticSecret, ephemeralSecret }) => ({
  prologue: bytesOf(prologue),
  staticKeys: keyPairOf(bytesOf(staticSecret)),
  ephemeralKeys: keyPairOf(bytesOf(ephemeralSecret)),
});
const ephemeral = inputOf(initiator).ephemeralKeys.publicKey;

function expectAgreed({ received, secrets }, own, peer) {
  expect([received, secrets.sendKey, secrets.receiveKey, secrets.remoteKey].map(hexOf)).toEqual([
    expectedHex(peer.parameters),
    own.sendKey,
    peer.sendKey,
    peer.staticPublic,
  ]);
}

test.each(connects)('a Connect is written and read: $why', ({ cookie, head, paddingBytes, checksum }) => {
  const datagram = bytesOf(head + '00'.repeat(paddingBytes) + checksum);
  const packet = { connectionId: initiator.connectionId, hello: bytesOf(hello), ephemeral, cookie: bytesOf(cookie) };
  expect(hexOf(prologueOf(packet))).toBe(expectedHex(prologue));
  expect(withDigest(writeConnect(packet, datagram.length))).toEqual(datagram);
  expect(readConnect(withoutDigest(datagram))).toEqual({ version: 1, ...packet });
});

test('a Connect of another version gives its version and id, whatever follows', () => {
  expect(readConnect(bytesOf('c1 4c564e 02 01020304 ff'))).toMatchObject({ version: 2, connectionId: 0x01020304 });
});

const acceptReply = { ...accept, type: 'Accept', connectionId: initiator.connectionId, body: accept.noise };

test.each([...vectors.replies, acceptReply])('$type is written and read', ({ type, connectionId, body, bytes }) => {
  const reply = { type: PacketType[type], connectionId, body: bytesOf(body), rest: bytesOf('') };
  expect(hexOf(withDigest(writeReply(reply.type, connectionId, reply.body)))).toBe(expectedHex(bytes));
  expect(readReply(withoutDigest(bytesOf(bytes)))).toEqual(reply);
});

test.each(vectors.badHandshakePackets)('a handshake packet is refused: $why', ({ bytes, fault }) => {
  const read = bytes.startsWith('c1') ? readConnect : readReply;
  expect(faultOf(() => read(bytesOf(bytes)))).toContain(fault);
});

test('the initiator makes the third Noise message and the keys', () => {
  const agreed = completeAsInitiator(inputOf(initiator), bytesOf(accept.noise), bytesOf(initiator.parameters));
  expect(hexOf(agreed.finishMessage)).toBe(finish.noise);
  expectAgreed(agreed, initiator, responder);
});

test('the responder makes the second Noise message and the keys', () => {
  const side = new Responder(inputOf(responder), ephemeral, bytesOf(responder.parameters));
  expect(hexOf(side.second)).toBe(accept.noise);
  expectAgreed(side.complete(readReply(withoutDigest(bytesOf(finish.bytes))).body), responder, initiator);
});
