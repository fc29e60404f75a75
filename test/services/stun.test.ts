import { listen } from 'leviathan-net';
import { publicAddress } from 'leviathan-net/services';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { expect, test } from 'vitest';
import { readBindingResponse } from '../../src/services/nat/stun-message.js';
import { failureOf } from '../support/pair.js';
import { IPV4_RESPONSE, IPV6_RESPONSE, MAPPED, response, TRANSACTION_ID } from './stun-vectors.js';

const ADDRESS = { host: '192.0.2.1', port: 32853 };
const read = (message) => readBindingResponse(message, TRANSACTION_ID);

async function setUp(answer = (_id, _count) => undefined) {
  const network = new SimulatedNetwork({ seed: 1 });
  network.addName('stun.test', ['fd00::1', '10.0.0.1']);
  const requests = [];
  const onDatagram = (bytes, from) => {
    requests.push({ bytes: bytes.slice(), from, timeMs: network.now() });
    const reply = answer(bytes.subarray(8, 20), requests.length);
    if (reply) socket.send(reply, from);
  };
  const socket = await network.machine('10.0.0.1', 'fd00::1').bind({ port: 3478 }, { onDatagram, onError() {} });
  return { network, requests, host: await listen({ port: 5000, network: network.machine('10.0.0.2', 'fd00::2') }) };
}

test('reads the sample responses of RFC 5769', () => {
  expect(read(IPV4_RESPONSE)).toEqual(ADDRESS);
  expect(read(IPV6_RESPONSE)).toEqual({ host: '2001:db8:1234:5678:11:2233:4455:6677', port: 32853 });
});

test('ignores a response that is cut short, or has a wrong fingerprint or transaction id', () => {
  for (let length = 0; length < IPV4_RESPONSE.length; length++)
    expect(read(IPV4_RESPONSE.slice(0, length))).toBeUndefined();
  expect(read(IPV4_RESPONSE.with(47, 0))).toBeUndefined();
  expect(read(response(0x101, MAPPED, new Uint8Array(12)))).toBeUndefined();
  expect(read(response(0x101, '00200020 0001a147'))).toBeUndefined();
});

test('skips optional and repeated attributes, and fails on a required one that it does not know', () => {
  expect(read(response(0x101, `c0010001 07000000 ${MAPPED} 00200008 00010000 00000000`))).toEqual(ADDRESS);
  expect(read(response(0x101, `${MAPPED} 7f010000`)).message).toContain('0x7f01');
  expect(read(response(0x101, `00080000 ${MAPPED}`)).code).toBe('protocol-violation');
});

test('an error response rejects with its status and a printable reason', async () => {
  const { network, host } = await setUp((id) => response(0x111, '00090007 00000401 4e6f1b00', id));
  const error = await network.run(failureOf(publicAddress(host, 'stun.test:3478')));
  expect(error).toMatchObject({ code: 'unavailable', details: { status: 401 } });
  expect(error.message).toContain('401 No\\u001b');
});

test('resends the same request on the schedule of RFC 8489, then times out', async () => {
  const { network, host, requests } = await setUp();
  expect((await network.run(failureOf(publicAddress(host, 'stun.test:3478', { family: 4 })))).code).toBe('timeout');
  expect(requests.map(({ timeMs }) => timeMs)).toEqual([0, 500, 1500, 3500, 7500, 15500, 31500]);
  expect(network.now()).toBe(39500);
  expect(requests[6].bytes).toEqual(requests[0].bytes);
});

test.each([
  [4, '10.0.0.2'],
  [6, 'fd00::2'],
])("with family %s it asks from the host's socket at %s, and stops once answered", async (family, ip) => {
  const { network, host, requests } = await setUp((id, count) => count === 2 && response(0x101, MAPPED, id));
  expect(await network.run(publicAddress(host, 'stun.test:3478', { family }))).toEqual(ADDRESS);
  await network.advance(60_000);
  expect(requests.map(({ from }) => from)).toEqual(Array(2).fill({ host: ip, port: 5000 }));
});

test("goes on to the name's other addresses when the first is silent", async () => {
  const { network, host } = await setUp((id) => response(0x101, MAPPED, id));
  network.addName('several.test', ['fd00::1', '10.0.0.8', '10.0.0.9']);
  expect(await network.run(publicAddress(host, 'several.test:3478'))).toEqual(ADDRESS);
  expect(Math.floor(network.now())).toBe(1500);
});

test('a signal, a closing host and bad arguments each end it with their code', async () => {
  const { network, host } = await setUp();
  const controller = new AbortController();
  const failures = [
    publicAddress(host, 'stun.test:3478', { signal: controller.signal }),
    publicAddress(host, 'stun.test:3478'),
    publicAddress(host, '10.0.0.1:3478', { family: 6 }),
    publicAddress(host, 'stun.test'),
  ].map((promise) => failureOf(promise).then(({ code }) => code));
  await network.advance(100);
  controller.abort();
  await network.run(host.close());
  expect(await Promise.all(failures)).toEqual(['cancelled', 'closed', 'unavailable', 'invalid-argument']);
});
