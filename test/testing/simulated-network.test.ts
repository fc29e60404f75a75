import { expect, test } from 'vitest';
import { type InterceptVerdict, SimulatedNetwork } from '../../src/testing/index.js';
import { at, probe } from './helpers.js';

const SERVER = at('10.0.0.1', 7777);

async function pair(link: ConstructorParameters<typeof SimulatedNetwork>[0]['link'] = { delayMs: 10 }, seed = 1) {
  const network = new SimulatedNetwork({ seed, link });
  const server = await probe(network.machine('10.0.0.1'), 7777);
  const client = await probe(network.machine('10.0.0.2'), 5000);
  return { network, server, client };
}

test('a seed fixes the run, whatever random bytes are drawn', async () => {
  const trace = async (seed: number, draw: number) => {
    const { network, server, client } = await pair('terrible', seed);
    const key = new Uint8Array(draw);
    network.random(key);
    for (let id = 0; id < 200; id++) client.send(SERVER, id);
    await network.advance(2000);
    return { heard: server.heard, key: key.slice(0, 8) };
  };
  expect(await trace(5, 8)).toEqual(await trace(5, 800));
  expect((await trace(5, 8)).heard).not.toEqual((await trace(6, 8)).heard);
  expect((await trace(5, 8)).key).not.toEqual((await trace(5 + 2 ** 32, 8)).key);
});

// Users' tests rest on their seeds, so a condition that is not in use must draw no random number.
test('a seed gives the same run in every release', async () => {
  const { network, server, client } = await pair('terrible', 5);
  for (let id = 0; id < 2000; id++) client.send(SERVER, id);
  await network.advance(5000);
  expect([server.heard.length, server.heard.at(-1)?.atMs]).toEqual([1671, 791.3247067604505]);
});

test('names resolve without the clock', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  network.addName('Game.test', ['FD00:0::1', '10.0.0.1']);
  expect(await network.resolve('localhost')).toEqual(['::1', '127.0.0.1']);
  expect(await network.machine('10.0.0.2').resolve('game.test')).toEqual(['fd00::1', '10.0.0.1']);
  await expect(network.resolve('other.test')).rejects.toMatchObject({ code: 'unavailable' });
});

test('families and wildcards behave as on a real machine', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  const [dual, four] = [await probe(network, 1), await probe(network, 2, '0.0.0.0')];
  await expect(probe(network, 1, '127.0.0.1')).rejects.toMatchObject({ code: 'address-in-use' });
  await expect(probe(network, 3, '10.0.0.1')).rejects.toMatchObject({ code: 'invalid-argument' });
  dual.send(at('::1', 2), 6);
  dual.send(at('127.0.0.1', 2), 4);
  four.send(at('::1', 1), 6);
  await network.advance(0);
  expect(four.heard).toEqual([{ bytes: [4], from: '127.0.0.1:1', atMs: 0 }]);
  expect([four.errors, network.stats.unreachable]).toEqual([['ENETUNREACH'], 1]);
  expect((await probe(network, 2, '::1')).socket.address).toEqual(at('::1', 2));
  expect((await probe(network.machine('10.0.0.1'), 1)).socket.address).toEqual(at('0.0.0.0', 1));
});

test('a machine with two addresses hears on both and answers from the first', async () => {
  const { network, client } = await pair();
  const server = await probe(network.machine('10.0.1.1', '10.0.1.2'), 1);
  client.send(at('10.0.1.2', 1), 1);
  server.send(at('10.0.0.2', 5000), 2);
  await network.advance(10);
  expect([server.firstBytes(), client.heard[0]?.from]).toEqual([[1], '10.0.1.1:1']);
  expect(() => network.machine('10.0.1.2')).toThrow('already belongs');
});

test('flows share a bottleneck, and directions do not, even within one machine', async () => {
  const network = new SimulatedNetwork({ seed: 1, link: { bytesPerSecond: 2900 } });
  const [server, a, b] = [await probe(network, 1), await probe(network, 2), await probe(network, 3)];
  a.send(at('::1', 1), 0);
  b.send(at('127.0.0.1', 1), 0);
  server.send(at('::1', 2), 0);
  await network.advance(20);
  expect([...server.heard, ...a.heard].map(({ atMs }) => atMs)).toEqual([10, 20, 10]);
  expect(network.stats).toMatchObject({ sent: 3, delivered: 3, sentBytes: 3, peakQueueBytes: 58 });
});

test('setLink changes one direction or everything, and a partition heals', async () => {
  const { network, server, client } = await pair();
  const exchange = async () => {
    client.send(SERVER, 0);
    server.send(at('10.0.0.2', 5000), 0);
    await network.advance(100);
    return [server, client].map(({ heard }) => heard.splice(0).map(({ atMs }) => atMs % 100));
  };
  network.setLink({ delayMs: 30 }, { to: server.socket.address });
  expect(await exchange()).toEqual([[30], [10]]);
  const heal = network.partition('10.0.0.1', '10.0.0.2:5000');
  expect(await exchange()).toEqual([[], []]);
  heal();
  network.setLink({ delayMs: 2 });
  expect(await exchange()).toEqual([[2], [2]]);
  expect(() => network.partition('localhost', '::1')).toThrow('a must be an IP address');
});

test('after an address change, the old address is a black hole, for datagrams under way too', async () => {
  const { network, server, client } = await pair();
  server.send(at('10.0.0.2', 5000), 1);
  network.changeAddress('10.0.0.2:5000', '10.9.9.9:6000');
  server.send(at('10.9.9.9', 6000), 2);
  client.send(SERVER, 3);
  network.changeAddress(client.socket.address, '10.9.9.9:6000');
  await network.advance(10);
  expect([client.firstBytes(), server.heard[0]?.from]).toEqual([[2], '10.9.9.9:6000']);
  expect(() => network.changeAddress('10.9.9.9:6000', SERVER)).toThrow('already belongs');
  expect(() => network.changeAddress('10.9.9.9:6000', '[fd00::1]:1')).toThrow('same family');
});

test('a hook drops, doubles, delays and damages, and what it keeps can be injected', async () => {
  const { network, server, client } = await pair();
  const verdicts: InterceptVerdict[] = ['drop', 'duplicate', { delayMs: 5 }, 'damage'];
  const kept: Uint8Array[] = [];
  const remove = network.intercept(({ index }) => verdicts[index]);
  network.intercept(({ bytes }) => void kept.push(bytes));
  for (const id of [10, 11, 12, 0]) client.send(SERVER, id);
  remove();
  await network.advance(15);
  network.inject(kept[1] as Uint8Array, '10.7.7.7:7', server.socket.address);
  await network.advance(0);
  expect(server.firstBytes()).toEqual([11, 11, expect.toBeOneOf([1, 2, 4, 8, 16, 32, 64, 128]), 12, 11]);
  expect(server.heard[4]).toEqual({ bytes: [11], from: '10.7.7.7:7', atMs: 15 });
});

test('sends fail and errors are raised through onError, in a later task', async () => {
  const { network, server, client } = await pair();
  const restore = network.failSends('10.0.0.2:5000', 'ENOBUFS');
  client.send(SERVER, 1);
  restore();
  client.send(SERVER, 2);
  network.raiseError(SERVER, 'ECONNRESET');
  expect(client.errors).toEqual([]);
  await network.advance(10);
  expect([client.errors, server.errors, server.firstBytes()]).toEqual([['ENOBUFS'], ['ECONNRESET'], [2]]);
});

test('a crashed socket is silent, and closing it later leaves its successor alone', async () => {
  const { network, server, client } = await pair();
  network.crash(SERVER);
  expect(() => network.crash(SERVER)).toThrow('10.0.0.1:7777 is no open socket');
  const successor = await probe(network.machine('10.0.0.1'), 7777);
  server.send(at('10.0.0.2', 5000), 1);
  await server.socket.close();
  const reused = Uint8Array.of(2);
  client.socket.send(reused, SERVER);
  reused.fill(9);
  await client.socket.close();
  await network.advance(10);
  expect([server.heard, successor.firstBytes(), network.stats.sent]).toEqual([[], [2], 1]);
});
