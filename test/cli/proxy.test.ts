import { SimulatedNetwork } from 'leviathan-net/testing';
import { expect, test } from 'vitest';
import { jsonLines, scratch, start, utf16 } from './run-cli.js';

const PROXY = { host: '10.0.0.3', port: 7778 };

/** A proxy before a server that returns each datagram, on perfect links. */
async function relayed(...flags) {
  const network = new SimulatedNetwork({ seed: 1, link: 'perfect' });
  const open = async (host, port, echo = false) => {
    const got = [];
    const onDatagram = (bytes, from) => {
      got.push({ value: bytes[0], from, atMs: network.now() });
      if (echo) socket.send(bytes, from);
    };
    const socket = await network.machine(host).bind({ host, port }, { onDatagram, onError() {} });
    return { got, send: (value, to = PROXY, size = 1) => socket.send(new Uint8Array(size).fill(value), to) };
  };
  const server = await open('10.0.0.1', 7777, true);
  const proxy = start(['proxy', '10.0.0.1:7777', '--host', PROXY.host, '--json', ...flags], {
    network: network.machine(PROXY.host),
  });
  await network.advance(1);
  const totals = async () => jsonLines((await network.run(proxy.stop())).out)[1];
  return { network, server, totals, client: (number) => open(`10.0.1.${number}`, 5000) };
}

const values = ({ got }) => got.map(({ value }) => value);

test('each client gets its own answers, in order and after the delay of both ways', async () => {
  const { network, client } = await relayed('--preset', 'perfect', '--delay', '50', '--jitter', '10');
  const clients = [await client(1), await client(2)];
  const sent = clients.map((_, index) => Array.from({ length: 50 }, (_, count) => 100 * index + count));
  for (const [index, one] of clients.entries()) for (const value of sent[index]) one.send(value);
  await network.advance(99);
  expect(clients.map(values)).toEqual([[], []]);
  await network.advance(22);
  expect(clients.map(values)).toEqual(sent);
});

test('the loss applies each way, and the totals add up', async () => {
  const { network, client, server, totals } = await relayed('--preset', 'perfect', '--loss', '0.2');
  const one = await client(1);
  for (let count = 0; count < 2000; count++) one.send(1);
  await network.advance(10);
  expect(server.got.length / 2000).toBeCloseTo(0.8, 1);
  expect(one.got.length / 2000).toBeCloseTo(0.64, 1);
  expect(await totals()).toMatchObject({ clients: 1, lost: 2000 - one.got.length });
});

test('a client over the limit is ignored until another has gone quiet', async () => {
  const { network, client, totals } = await relayed('--preset', 'perfect', '--max-clients', '1');
  const [first, second] = [await client(1), await client(2)];
  first.send(1);
  second.send(2);
  await network.advance(80_000);
  second.send(3);
  await network.advance(10);
  expect([values(first), values(second), (await totals()).overLimit]).toEqual([[1], [3], 1]);
});

test('only the server can send to a client', async () => {
  const { network, client, server } = await relayed('--preset', 'perfect');
  const [one, stranger] = [await client(1), await client(2)];
  one.send(1);
  await network.advance(10);
  stranger.send(2, server.got[0].from);
  await network.advance(10);
  expect(values(one)).toEqual([1]);
});

test('what is held for its delay is bounded', async () => {
  const { network, client, totals } = await relayed('--preset', 'perfect', '--delay', '10000');
  const one = await client(1);
  for (let count = 0; count < 1100; count++) one.send(1, PROXY, 65_024);
  await network.advance(10);
  expect((await totals()).overLimit).toBe(1100 - 1024);
});

test('a policer drops what exceeds its bucket, and the totals count it', async () => {
  const flags = ['--preset', 'perfect', '--policer', '100', '--policer-burst', '87'];
  const { network, client, server, totals } = await relayed(...flags);
  const one = await client(1);
  for (let count = 0; count < 5; count++) one.send(count);
  await network.advance(10);
  expect([values(server), (await totals()).policerDrops]).toEqual([[0, 1, 2], 2]);
});

test('aggregation lets datagrams out in batches', async () => {
  const { network, client, server } = await relayed('--preset', 'perfect', '--aggregation', '100');
  const one = await client(1);
  for (let count = 0; count < 40; count++) {
    one.send(count);
    await network.advance(1);
  }
  await network.advance(200);
  expect(server.got).toHaveLength(40);
  expect(new Set(server.got.map(({ atMs }) => atMs)).size).toBeLessThanOrEqual(2);
});

test('a trace file sets when datagrams leave', async () => {
  const file = scratch('link.up', utf16('300\n'));
  const { network, client, server } = await relayed('--preset', 'perfect', '--capacity', file);
  const one = await client(1);
  for (const value of [1, 2]) one.send(value, PROXY, 1472);
  await network.advance(1000);
  expect(server.got.map(({ atMs }) => atMs)).toEqual([300, 600]);
});

test('a bad trace, a missing one and a bucket with no rate are refused', async () => {
  const file = scratch('link.up', '1\nfast\n');
  for (const [flags, message] of [
    [['--capacity', file], `${file}: Line 2 of the trace`],
    [['--capacity', `${file}.gone`], 'cannot read --capacity'],
    [['--policer-burst', '5000'], '--policer-burst needs --policer'],
  ]) {
    const network = new SimulatedNetwork({ seed: 1 });
    const { code, err } = await start(['proxy', '127.0.0.1:7777', ...flags], { network }).done;
    expect([code, err]).toEqual([2, expect.stringContaining(message)]);
  }
});
