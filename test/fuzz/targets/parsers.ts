import assert from 'node:assert/strict';
import { formatAddress, parseAddress } from '../../../src/common/address.js';
import { NetError } from '../../../src/common/net-error.js';
import { formatKey, parseKey } from '../../../src/security/keys.js';
import { acknowledges, readAckField } from '../../../src/wire/ack-field.js';
import * as control from '../../../src/wire/control.js';
import { FrameReader } from '../../../src/wire/frame-reader.js';
import { ALL_CAPABILITIES } from '../../../src/wire/frames.js';
import { readConnect, readReply, writeConnect, writeReply } from '../../../src/wire/handshake-packets.js';
import { PacketType } from '../../../src/wire/header.js';
import { ProtocolError, Reader } from '../../../src/wire/reader.js';
import { RAW_PARAMETERS, wire } from '../../support/raw-peer.js';
import { ackField, frame, STATUS } from '../payloads.js';

const INPUTS_PER_CASE = 100;
const HELLO = control.encodeHello({ appName: 'game', appVersion: '1', plaintext: true });

/** Makes a target of a parser that must give a result or throw a `Refusal`. `check` judges the result. */
function parser(Refusal, makeInput, parse, check = () => {}) {
  return (dice) => {
    for (let i = 0; i < INPUTS_PER_CASE; i++) {
      const input = makeInput(dice);
      let result: unknown;
      try {
        result = parse(input);
      } catch (error) {
        if (error instanceof Refusal) continue;
        throw error;
      }
      check(result);
    }
  };
}

const body = (valid, decode, check) => parser(ProtocolError, (dice) => dice.spoil(valid), decode, check);
const isText = (...values) => assert.ok(values.every((value) => typeof value === 'string'));

const BODIES = [
  body(HELLO, control.decodeHello, (hello) => isText(hello.appName, hello.appVersion)),
  body(STATUS, control.decodeStatus, (status) => isText(status.code, status.message)),
  body(control.encodeCancel(1000), control.decodeCancel, (number) => assert.ok(Number.isSafeInteger(number))),
  body(control.encodeCredentials('token'), control.decodeCredentials, (credentials) =>
    assert.ok(credentials === undefined || typeof credentials === 'string' || credentials instanceof Uint8Array),
  ),
  body(control.encodeParameters(RAW_PARAMETERS), control.decodeParameters, (parameters) =>
    assert.deepEqual(control.decodeParameters(control.encodeParameters(parameters)), parameters),
  ),
];

export const controlBodies = (dice) => {
  for (const run of BODIES) run(dice);
};

export const handshakePackets = parser(
  ProtocolError,
  (dice) =>
    dice.mutate(
      dice.chance(0.5)
        ? writeConnect({ connectionId: 7, hello: HELLO, ephemeral: dice.bytes(32), cookie: dice.bytes(16) }, 0)
        : writeReply(PacketType.Accept + dice.below(4), 7, dice.bytes(dice.size(200))),
    ),
  (packet) => (packet[0] === PacketType.Connect ? readConnect(packet) : readReply(packet)),
  ({ connectionId }) => assert.ok(connectionId >= 0 && connectionId < 2 ** 32),
);

export const payloads = parser(
  ProtocolError,
  (dice) => {
    const valid = wire(ackField(dice, 5000), ...dice.some(4, (index) => frame(dice, 1000 + index, 1000)));
    return dice.pick([valid, dice.mutate(valid), dice.mutate(valid), wire(0, dice.bytes(dice.size(40)))]);
  },
  (payload) => {
    const reader = new Reader(payload);
    return { acks: readAckField(reader, 5000), frames: new FrameReader(ALL_CAPABILITIES).read(reader, 1000) };
  },
  ({ acks, frames }) => {
    if (acks) assert.ok(acks.largest <= 5000 && acknowledges(acks, acks.first) && acknowledges(acks, acks.largest));
    for (const { number, previous, offset, data, size } of frames.filter(({ route }) => route)) {
      assert.ok(Number.isSafeInteger(number) && number > previous && offset + data.length <= size);
    }
  },
);

const PIECES = ['[', ']', ':', '::', '.', '%', 'ffff', '0', '255', '256', '65536', ' ', '\n', '\0', 'é', '\ud800', '-'];

function editText(dice, text) {
  const at = dice.below(text.length + 1);
  const edited = text.slice(0, at) + dice.some(2, () => dice.pick(PIECES)).join('') + text.slice(at + dice.size(4));
  return dice.chance(0.4) ? editText(dice, edited) : edited;
}

const NOT_TEXT = [undefined, null, 7, 7n, Symbol('x'), [], {}, Object.create(null), () => {}];
const ADDRESSES = ['1.2.3.4:5', '[::1]:7777', '[::ffff:1.2.3.4]:1', '[fe80::1%eth0]:9', 'game.test:65535', '[::]:1'];

export const addresses = parser(
  NetError,
  (dice) =>
    dice.pick([
      editText(dice, dice.pick(ADDRESSES)),
      editText(dice, dice.pick(ADDRESSES)),
      { host: editText(dice, dice.pick(['::1', '1.2.3.4'])), port: dice.pick([dice.edge(), 1.5, -1, ...NOT_TEXT]) },
      dice.pick(NOT_TEXT),
    ]),
  parseAddress,
  (address) => assert.deepEqual(parseAddress(formatAddress(address)), address),
);

export const keys = parser(
  NetError,
  (dice) => {
    const text = formatKey(dice.pick(['secret', 'secret', 'public']), dice.bytes(32));
    const file = Buffer.from(dice.pick(['', '\ufeff']) + text, dice.pick(['utf8', 'utf16le']));
    return dice.pick([editText(dice, text), file, dice.mutate(file), dice.pick(NOT_TEXT)]);
  },
  (given) => {
    try {
      return parseKey('key', 'secret', given);
    } catch (error) {
      assert.doesNotMatch(error.message, /[\da-f]{12}/, 'the error repeats the key');
      throw error;
    }
  },
  (key) => assert.equal(key.length, 32),
);
