import { expect, test } from 'vitest';
import { FrameType } from '../../src/wire/frames.js';
import { CLIENT, SERVER, world } from '../support/pair.js';
import { RawPeer, wire } from '../support/raw-peer.js';

const SECOND = { host: '10.0.0.3', port: 6000 };
const THIRD = { host: '10.0.0.4', port: 7000 };

/** A client that answers a Challenge only when told to. */
async function roamer() {
  const { network, clientMachine, host } = await world();
  const peer = await RawPeer.bind(clientMachine, CLIENT.port);
  peer.dial(SERVER);
  await network.advance(500);
  const [server] = host.connections;
  let address = CLIENT;

  /** Returns the token with which the server challenges the new address. */
  async function moveTo(next) {
    network.changeAddress(address, next);
    address = next;
    peer.frames.length = 0;
    peer.send(wire(FrameType.Ping));
    await network.advance(100);
    return peer.frames.findLast(({ type }) => type === FrameType.Challenge).token;
  }

  /** Returns where the server takes the client to be afterwards. */
  async function prove(token) {
    peer.send(wire(FrameType.Proof, token));
    await network.advance(100);
    expect(server.state).toBe('Authenticated');
    return server.remoteAddress;
  }

  return { moveTo, prove };
}

test('a Proof that differs from the Challenge in any byte moves nothing, and the right one still does', async () => {
  const { moveTo, prove } = await roamer();
  const token = await moveTo(SECOND);
  expect(token).toHaveLength(8);
  for (const [i, byte] of token.entries()) expect(await prove(token.with(i, byte ^ 1))).toEqual(CLIENT);
  expect(await prove(token)).toEqual(SECOND);
});

test('the token that one address was sent does not prove another', async () => {
  const { moveTo, prove } = await roamer();
  const [earlier, latest] = [await moveTo(SECOND), await moveTo(THIRD)];
  expect(await prove(earlier)).toEqual(CLIENT);
  expect(await prove(latest)).toEqual(THIRD);
});

test('a Proof that has moved the connection once does not move it again', async () => {
  const { moveTo, prove } = await roamer();
  const used = await moveTo(SECOND);
  expect(await prove(used)).toEqual(SECOND);
  const fresh = await moveTo(THIRD);
  expect(await prove(used)).toEqual(SECOND);
  expect(await prove(fresh)).toEqual(THIRD);
});
