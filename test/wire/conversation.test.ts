import { connect, listen } from 'leviathan-net';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { expect, test } from 'vitest';
import { CAPABILITIES } from '../../src/host/read-options.js';
import { PacketProtection } from '../../src/security/packet-protection.js';
import { CLIENT, SERVER } from '../support/pair.js';
import { bytesOf, expectedHex, hexOf, vectors } from './vectors.js';

const { initiator, responder, connects, accept, finish, admission } = vectors.handshake;
const CONNECT = connects[0].head + '00'.repeat(connects[0].paddingBytes) + connects[0].checksum;

/** One real side, whose random id and ephemeral key are the vector's. The test plays the other side's bytes. */
function stage(side, own, peer) {
  const network = new SimulatedNetwork({ seed: 1 });
  const machine = network.machine(own.host);
  // An id is the top 31 of 32 random bits.
  const id = (2 * side.connectionId).toString(16).padStart(8, '0');
  machine.random = (target) =>
    target.set(bytesOf(target.length === 4 ? id : side.ephemeralSecret).subarray(0, target.length));
  const sent = [];
  network.intercept(({ bytes }) => void sent.push(hexOf(bytes)));
  const play = async (hex) => {
    if (hex !== undefined) network.inject(bytesOf(hex), peer, own);
    await network.advance(1);
    return sent.splice(0);
  };
  return {
    network,
    play,
    options: {
      network: machine,
      key: `lvnsk1_${side.staticSecret}`,
      app: { name: 'game', version: 1 },
      [CAPABILITIES]: [],
    },
  };
}

async function dialled() {
  const { network, play, options } = stage(initiator, CLIENT, SERVER);
  const serverKey = `lvnpk1_${responder.staticPublic}`;
  const connecting = connect(SERVER, { ...options, localPort: CLIENT.port, serverKey, credentials: 'hi' });
  const sent = [await play(), await play(accept.bytes), await play(admission.bytes)];
  return { play, sent, connection: await network.run(connecting) };
}

test('a client sends the Connect and the Finish of the vectors, and takes the admission', async () => {
  const { sent, connection } = await dialled();
  expect(sent).toEqual([[expectedHex(CONNECT)], [finish.bytes], []]);
  expect(connection.state).toBe('Authenticated');
});

test('a host sends the Accept and the admission of the vectors', async () => {
  const { play, options } = stage(responder, SERVER, CLIENT);
  const host = await listen({ ...options, port: SERVER.port, compressors: [], authenticate: (it) => it.credentials });
  expect(await play(CONNECT)).toEqual([accept.bytes]);
  expect(await play(finish.bytes)).toEqual([admission.bytes]);
  expect([...host.connections].map(({ identity }) => identity)).toEqual(['hi']);
});

test('a client writes Proof and Close frames as the vectors do', async () => {
  const { play, connection } = await dialled();
  const frameOf = (type) => vectors.controlFrames.find(({ frames }) => frames[0].type === type).bytes;
  const opened = (hex, number) =>
    hexOf(new PacketProtection(bytesOf(initiator.sendKey), 1, true).open(bytesOf(hex), 7, number));
  const buffer = bytesOf(`40 01020304 0002 00 ${frameOf('Challenge')} ${'00'.repeat(16)}`);
  const challenge = new PacketProtection(bytesOf(responder.sendKey), 1, true).seal(buffer, 7, buffer.length - 16, 2);

  const [proof] = await play(hexOf(challenge));
  expect(opened(proof, 2)).toBe(expectedHex('01 000001 02 00  06 0001020304050607'));
  connection.abort({ code: 'bye' });
  const [close] = await play();
  expect(opened(close, 3)).toBe(expectedHex(`01 000001 02 04  ${frameOf('Close')}`));
});
