import { readdirSync, readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readBody } from './bodies.js';
import { account, bytesOf, expand } from './cursor.js';
import { decrypt, openHandshake, readHandshake, readHeader, readReset, readSealed } from './datagram.js';
import { readAcks, readFrames, readPayload, typeIdOf } from './payload.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const vectors = JSON.parse(read('../../fixtures/vectors.json'));
const fresh = (...capabilities) => ({ highest: 999, aliases: new Map(), capabilities });
const body = (bytes, type) => account(bytes, (cursor) => readBody(cursor, type));
const frames = (bytes, reader = fresh()) => account(bytes, (cursor) => readFrames(cursor, reader));
const payload = (bytes) => account(bytes, (cursor) => readPayload(cursor, 1, fresh()));
const acks = ({ bytes, lastSent }) => account(bytes, (cursor) => readAcks(cursor, lastSent));
const varint = ({ bytes }) => account(bytes, (cursor) => cursor.varint('value'));
const refused = (decode) => (vector) => expect(() => decode(vector)).toThrow(RangeError);
const withoutDefaults = (value) => Object.fromEntries(Object.entries(value).filter(([, v]) => v && v.length !== 0));

const checks = {
  varints: (v) => expect(varint(v)).toBe(v.value),
  longVarints: (v) => expect(varint(v)).toBe(v.value),
  signedVarints: (v) => expect(account(v.bytes, (cursor) => cursor.svarint('value'))).toBe(v.value),
  expansions: (v) => expect(expand(v.truncated, v.bits, v.expected)).toBe(v.value),
  typeIds: (v) => expect(typeIdOf(v.name)).toBe(v.id),
  ackFields: (v) => expect(acks(v)).toEqual({ packets: v.packets, delayMs: v.delayMs }),
  bodies: (v) => expect(withoutDefaults(body(v.bytes, v.type))).toEqual(withoutDefaults(v.value)),
  badVarints: refused(varint),
  badAckFields: refused(acks),
  badFrames: refused((v) => frames(v.bytes)),
  badClockFrames: refused((v) => frames(v.bytes, fresh('clock'))),
  badBodies: refused((v) => body(v.bytes, v.type)),
  badHandshakePackets: refused((v) => account(v.bytes + '00'.repeat(16), readHandshake)),
  sealedHeaders(v) {
    const { id, bits, truncated } = account(v.bytes, readHeader);
    expect([id, expand(truncated, bits, v.largestAcked + 1)]).toEqual([v.connectionId, v.number]);
    expect(bits).toBe(v.number - v.largestAcked < 2 ** 14 ? 16 : 32);
  },
  controlFrames(v) {
    expect(frames(v.bytes)).toEqual(v.frames.map((f) => (f.status ? { ...f, status: body(f.status, 'Status') } : f)));
  },
  clockFrames: (v) => expect(frames(v.bytes, fresh('clock'))).toEqual(v.frames),
  messageFrames(v) {
    const routes = v.routes.map(({ mode, channel, typeId }) => ({ mode, channel, typeId }));
    const aliases = new Map(v.routes.flatMap(({ known, alias }, at) => (known && alias ? [[alias, routes[at]]] : [])));
    const expected = v.messages.map((message) => ({ ...message, type: 'Message', route: routes[message.route] }));
    expect(frames(v.bytes, { highest: v.highest, aliases })).toEqual(expected);
  },
  compressedBodies(v) {
    const [size, data] = account(v.bytes, (cursor) => [cursor.varint('size'), cursor.take('deflate')]);
    expect([size, inflateRawSync(data)]).toEqual([v.original.length / 2, bytesOf(v.original)]);
  },
  sealedPackets(v) {
    const { header, text, tag } = account(v.bytes, readSealed);
    const open = (associated, secret) => decrypt(bytesOf(v.epochKey), v.number, associated, secret, tag);
    if (v.plaintext) open(Buffer.concat([header, text]), Buffer.of());
    expect([header, v.plaintext ? text : open(header, text)]).toEqual([bytesOf(v.header), bytesOf(v.payload)]);
    payload(v.payload);
  },
  resets(v) {
    const { id, truncated } = account(v.header, readHeader);
    expect(account(v.bytes, readReset)).toMatchObject({ id, truncated: truncated % 2 ** 16 });
  },
  replies(v) {
    const content = v.type === 'Retry' ? { cookie: v.body } : { status: body(v.body, 'Status') };
    expect(account(v.bytes, readHandshake)).toEqual({ type: v.type, id: v.connectionId, ...content });
  },
};

for (const [group, check] of Object.entries(checks)) {
  test.each(vectors[group])(`the spec alone explains ${group} %#`, check);
}

test('every group of vectors that holds wire bytes is decoded', () => {
  const groups = Object.keys(vectors).filter((group) => vectors[group][0]?.bytes !== undefined);
  expect(Object.keys(checks)).toEqual(expect.arrayContaining(groups));
});

test('the spec alone opens the whole handshake', () => {
  const { initiator, responder, connects, hello, ...v } = vectors.handshake;
  const accept = account(v.accept.bytes, readHandshake);
  const finish = account(v.finish.bytes, readHandshake);
  expect([accept.id, finish.id]).toEqual([initiator.connectionId, responder.connectionId]);
  for (const { head, paddingBytes, checksum, cookie } of connects) {
    const connect = account(head + '00'.repeat(paddingBytes) + checksum, readHandshake);
    expect(connect).toMatchObject({ cookie, hello: body(hello, 'Hello'), padding: Buffer.alloc(paddingBytes) });
    const secrets = [initiator, responder].map((side) => bytesOf(side.ephemeralSecret));
    const { keys, initiatorParameters, responderParameters } = openHandshake(connect, accept, finish, ...secrets);
    expect(body(initiatorParameters, 'Parameters').connectionId).toBe(connect.id);
    expect(body(responderParameters, 'Parameters').connectionId).toBe(finish.id);
    const [request, answer] = [finish.sealed, account(v.admission.bytes, readSealed)].map((sealed, side) =>
      payload(decrypt(keys[side], sealed.truncated, sealed.header, sealed.text, sealed.tag)),
    );
    expect([request, answer]).toEqual([payload(v.finish.payload), payload(v.admission.payload)]);
    expect(Object.keys(body(request.frames[0].data, 'Authenticate'))).toHaveLength(1);
    expect(answer.frames).toMatchObject([{ request: request.frames[0].number, route: { mode: 0x2a }, data: '' }]);
  }
});

test('a byte that no field claims is noticed', () => {
  expect(() => varint({ bytes: '01 02' })).toThrow('byte 1 belongs to no field');
});

test('the decoder imports only Node, vitest and itself', () => {
  const sources = readdirSync(new URL('.', import.meta.url)).map((name) => read(name));
  const imports = sources.flatMap((text) => [...text.matchAll(/ from '(.+)';$/gm)].map((match) => match[1]));
  expect(imports.filter((name) => !/^(node:\w+|vitest|\.\/[\w-]+\.js)$/.test(name))).toEqual([]);
});
