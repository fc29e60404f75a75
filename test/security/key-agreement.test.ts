import { expect, test } from 'vitest';
import { completeAsInitiator, Responder } from '../../src/security/key-agreement.js';
import { keyPairOf } from '../../src/security/keys.js';
import { noise } from '../support/pair.js';
import { hex, noiseXX, publicOf } from './reference.js';

function handshake(seed = 1) {
  const bytes = (length, part) => noise(length, 10 * seed + part);
  const given = {
    prologue: bytes(20, 0),
    initiator: { s: bytes(32, 1), e: bytes(32, 2) },
    responder: { s: bytes(32, 3), e: bytes(32, 4) },
    secondPayload: bytes(7 * seed, 5),
    thirdPayload: bytes(3 * seed, 6),
  };
  const inputOf = ({ s, e }) => ({ prologue: given.prologue, staticKeys: keyPairOf(s), ephemeralKeys: keyPairOf(e) });
  const expected = noiseXX(given);
  const responder = new Responder(inputOf(given.responder), expected.first, given.secondPayload);
  return { given, expected, responder, initiator: inputOf(given.initiator) };
}

const summary = ({ received, secrets }) => [received, secrets.sendKey, secrets.receiveKey, secrets.remoteKey].map(hex);
const spoilt = (message) =>
  [...message.keys()].flatMap((at) => [message.subarray(0, at), message.map((b, i) => (i === at ? b ^ 0x80 : b))]);

test.each([0, 1, 2, 3])('both sides match an independent computation of Noise XX (seed %d)', (seed) => {
  const { given, expected, responder, initiator } = handshake(seed);
  const { initiatorKey, responderKey } = expected;
  expect(hex(initiator.ephemeralKeys.publicKey)).toBe(hex(expected.first));
  expect(hex(responder.second)).toBe(hex(expected.second));
  const agreed = completeAsInitiator(initiator, expected.second, given.thirdPayload);
  expect(hex(agreed.finishMessage)).toBe(hex(expected.third));
  expect(summary(agreed)).toEqual(
    [given.secondPayload, initiatorKey, responderKey, publicOf(given.responder.s)].map(hex),
  );
  expect(summary(responder.complete(expected.third))).toEqual(
    [given.thirdPayload, responderKey, initiatorKey, publicOf(given.initiator.s)].map(hex),
  );
});

test('the initiator refuses a second message that is cut or damaged anywhere, then takes the real one', () => {
  const { given, expected, initiator } = handshake();
  expect(spoilt(expected.second).filter((bad) => completeAsInitiator(initiator, bad, given.thirdPayload))).toEqual([]);
  expect(hex(completeAsInitiator(initiator, expected.second, given.thirdPayload).finishMessage)).toBe(
    hex(expected.third),
  );
});

test('the responder refuses a third message that is cut or damaged anywhere, then takes the real one', () => {
  const { expected, responder } = handshake();
  expect(spoilt(expected.third).filter((bad) => responder.complete(bad))).toEqual([]);
  expect(hex(responder.complete(expected.third).secrets.sendKey)).toBe(hex(expected.responderKey));
  expect(hex(responder.second)).toBe(hex(expected.second));
});

test('sides with different prologues do not agree', () => {
  const { given, expected, initiator } = handshake();
  const other = { ...initiator, prologue: noise(20, 99) };
  expect(completeAsInitiator(other, expected.second, given.thirdPayload)).toBeUndefined();
});

test.each([0, 1])('the low-order point %d is not a usable first message', (point) => {
  const first = Uint8Array.from({ length: 32 }, (_, i) => (i === 0 ? point : 0));
  expect(() => new Responder(handshake().initiator, first, new Uint8Array())).toThrow();
});
