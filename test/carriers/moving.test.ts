import { bytes, defineRequest } from 'leviathan-net';
import { replayHandlers } from 'leviathan-net/testing';
import { traceToMemory } from 'leviathan-net/trace';
import { describe, expect, test } from 'vitest';
import { cli, scratch } from '../cli/run-cli.js';
import { CLIENT, failureOf, noise, SERVER } from '../support/pair.js';
import { Count, gatewayWorld, OFFER, play } from './world.js';

const Mirror = defineRequest({ name: 'Mirror', request: bytes, response: bytes });
const both = (carrier) => [carrier, carrier];
const range = (length) => Array.from({ length }, (_, index) => index);

async function inGame(options = {}, worldOptions = {}, kind = 'page') {
  const world = await gatewayWorld(worldOptions);
  const ends = await world[kind](options);
  const game = play(world.network, ends);
  await game.during(3000);
  /** Nothing was lost or doubled, it is the connection that it was, and no link is left over. */
  async function expectWhole(webSockets = 1) {
    await world.network.advance(3000);
    for (const side of [0, 1]) expect(game.logs[side].counts).toEqual(range(game.logs[1 - side].sent));
    expect([ends.client.state, ends.server.state]).toEqual(both('Authenticated'));
    expect([world.host.stats.connectionsOpened, world.errors]).toEqual([1, []]);
    expect(world.webSockets.filter(({ open }) => open.near)).toHaveLength(webSockets);
    expect(world.webSockets.filter(({ open, attempt }) => open.far || attempt)).toHaveLength(webSockets);
  }
  const longestGapMs = () => Math.max(...game.logs.map((log) => log.longestGapMs));
  return { ...world, ...ends, ...game, expectWhole, longestGapMs };
}

describe('a page', () => {
  test.each([20, 150])('starts on the WebSocket, and moves to a WebRTC of %i ms under the same address', async (ms) => {
    const { network, page, net } = await gatewayWorld();
    net.udpDelayMs = ms;
    const ends = await page();
    const { during, carriers, logs } = play(network, ends);
    const { remoteAddress } = ends.server;
    expect([network.now(), ...carriers()]).toEqual([160, ...both('websocket')]);
    await during(2500);
    expect(carriers()).toEqual(both('webrtc'));
    expect([ends.server.remoteAddress, ends.server.stats.datagramBytes]).toEqual([remoteAddress, 1120]);
    expect([ends.client.stats.datagramBytes, ...logs.flatMap(({ events }) => events)]).toEqual([1120]);
  });

  test('does not wait for a WebRTC that is blocked, and takes it up when it no longer is', async () => {
    const { network, page, net, peers } = await gatewayWorld();
    net.udpUp = false;
    const ends = await page();
    expect(network.now()).toBe(160);
    await network.advance(300_000);
    expect(peers.length).toBeLessThan(15);
    net.udpUp = true;
    await network.advance(40_000);
    expect([ends.client.stats.carrier, ends.server.stats.carrier]).toEqual(both('webrtc'));
    expect(peers.filter(({ open }) => open)).toHaveLength(1);
  });

  test.each([
    ['both ways', { udpUp: false, udpDown: false }],
    ['to the server', { udpUp: false }],
    ['from the server', { udpDown: false }],
  ])('falls back within a second when UDP stops %s, and returns', async (_, fault) => {
    const { net, during, carriers, expectWhole, longestGapMs, webSockets } = await inGame();
    Object.assign(net, fault);
    await during(10_000);
    expect(carriers()).toEqual(both('websocket'));
    Object.assign(net, { udpUp: true, udpDown: true });
    await during(5000);
    expect(carriers()).toEqual(both('webrtc'));
    expect(longestGapMs()).toBeLessThan(1000);
    await expectWhole();
    expect(webSockets).toHaveLength(1);
  });

  test('that is idle gets a message within 1.5 s though UDP has stopped', async () => {
    const { net, network, server, expectWhole, logs } = await inGame();
    await network.advance(2000);
    net.udpUp = net.udpDown = false;
    expect(await network.run(server.sendTracked(Count, logs[1].sent++), { limitMs: 1500 })).toBe(true);
    await expectWhole();
  });

  test('offers anew when its data channel has failed', async () => {
    const { peers, answers, during, carriers, expectWhole, longestGapMs } = await inGame();
    peers[0].fail();
    await during(3000);
    expect(carriers()).toEqual(both('webrtc'));
    expect(answers.map(({ open }) => open)).toEqual([false, true]);
    expect(longestGapMs()).toBeLessThan(200);
    await expectWhole();
  });

  test.each(['auto', 'webrtc', 'websocket'])('with carrier %s dials again from a new address', async (carrier) => {
    const { net, during, carriers, server, expectWhole, longestGapMs, logs } = await inGame({ carrier });
    const used = new Set();
    net.ip = '10.9.9.9';
    for (let step = 0; step < 80; step++) {
      await during(50);
      for (const one of carriers()) used.add(one);
    }
    expect([...used]).toEqual(carrier === 'auto' ? ['webrtc', 'websocket'] : [carrier]);
    expect(carriers()).toEqual(both(carrier === 'auto' ? 'webrtc' : carrier));
    expect(server.remoteAddress.host).toBe('10.9.9.9');
    expect(logs.map(({ events }) => events)).toEqual(both(['quiet', 'back']));
    expect(longestGapMs()).toBeLessThan(1600);
    await expectWhole();
  });

  test('keeps to its data channel while the proxy is away, and has a WebSocket again afterwards', async () => {
    const { net, webSockets, during, carriers, expectWhole, longestGapMs } = await inGame();
    net.refuses = true;
    webSockets[0].cut();
    await during(30_000);
    expect(webSockets.length).toBeLessThan(25);
    net.refuses = false;
    await during(4000);
    expect(carriers()).toEqual(both('webrtc'));
    expect(longestGapMs()).toBeLessThan(200);
    await expectWhole();
  });

  test.each([900, 1500, 4000, 9000])('comes through an outage of %i ms', async (ms) => {
    const { net, during, carriers, expectWhole, longestGapMs } = await inGame();
    net.tcp = net.udpUp = net.udpDown = false;
    await during(ms);
    net.tcp = net.udpUp = net.udpDown = true;
    await during(6000);
    expect(carriers()).toEqual(both('webrtc'));
    expect(longestGapMs()).toBeLessThan(ms + 1000);
    await expectWhole();
  });

  test.each(['serverMachine', 'clientMachine'])('stays on WebRTC through long frames of the %s', async (machine) => {
    const game = await inGame();
    for (const ms of [800, 900, 2000, 900]) {
      game.network.suspend(game[machine], ms);
      for (const _ of range(80)) {
        await game.during(50);
        expect(game.carriers()).toEqual(both('webrtc'));
      }
    }
    await game.expectWhole();
  });

  test('that is idle hears within a second that its only carrier is gone', async () => {
    const { net, network, webSockets, logs } = await inGame({ carrier: 'websocket' });
    await network.advance(1000);
    net.refuses = true;
    webSockets[0].cut();
    await network.advance(1000);
    expect(logs[0].events).toEqual(['quiet']);
  });

  test('ends at once on a Reset that it cannot check, but only if nothing else answers', async () => {
    const { net, webSockets, during, client } = await inGame();
    const reset = () => webSockets[0].near.onmessage({ data: new Uint8Array(23).fill(0xc0).buffer });
    reset();
    await during(100);
    net.tcp = net.udpUp = net.udpDown = false;
    await during(900);
    expect([client.state, client.stats.carrier]).toEqual(['Authenticated', 'webrtc']);
    reset();
    await during(50);
    expect(client.state).toBe('Closed');
  });

  test('tries a WebRTC that keeps failing ever more rarely', async () => {
    const { net, client, during, logs, expectWhole } = await inGame();
    for (let step = 0; step < 1200; step++) {
      net.udpUp = client.stats.carrier !== 'webrtc';
      await during(50);
    }
    expect(logs[1].events.filter((event) => event === 'quiet').length).toBeLessThan(8);
    net.udpUp = true;
    await expectWhole();
  });

  test.each(range(20))('loses and doubles nothing through random faults, seed %i', async (seed) => {
    const { net, network, webSockets, peers, during, carriers, client, host, expectWhole } = await inGame();
    const dice = noise(80, seed + 1);
    const faults = [
      () => Object.assign(net, { ip: `10.1.0.${webSockets.length}` }),
      () => webSockets.at(-1).cut(),
      () => peers.at(-1).fail(),
      () => Object.assign(net, { udpUp: !net.udpUp }),
      () => Object.assign(net, { udpDown: !net.udpDown }),
      () => Object.assign(net, { tcp: false }),
    ];
    host.handle(Mirror, (body) => body);
    const mirrored = range(4).map((index) =>
      network.sleep(5000 * index).then(() => client.request(Mirror, noise(200_000), { timeoutMs: 90_000 })),
    );
    for (let step = 0; step < 40; step++) {
      faults[dice[2 * step] % faults.length]();
      await during(50 + 6 * dice[2 * step + 1]);
      net.tcp = true;
    }
    net.udpUp = net.udpDown = true;
    await during(60_000);
    expect(carriers()).toEqual(both('webrtc'));
    for (const body of await network.run(Promise.all(mirrored))) expect(Buffer.compare(body, noise(200_000))).toBe(0);
    await expectWhole();
  });

  test('that is gone for good times out on both sides, and leaves nothing behind', async () => {
    const { net, network, webSockets, peers, answers, client, server } = await inGame();
    Object.assign(net, { refuses: true, udpUp: false, udpDown: false });
    webSockets[0].cut();
    const ends = await network.run(Promise.all([client.closed, server.closed]));
    expect(ends.map(({ cause }) => cause)).toEqual(both('timeout'));
    await network.run(webSockets[0].link.closed, { limitMs: 2000 });
    const dials = webSockets.length;
    await network.advance(60_000);
    expect([webSockets.length, ...[...peers, ...answers].map(({ open }) => open)]).toEqual([dials, false, false]);
  });

  test('hears at once that the gateway has closed', async () => {
    const { network, webSockets, client } = await inGame();
    webSockets[0].link.close(true);
    expect(await network.run(client.closed, { limitMs: 30 })).toMatchObject({ code: 'unavailable' });
  });

  test('is cut off if it offers without pause', async () => {
    const { network, webSockets, answers, server } = await inGame();
    for (let count = 0; count < 50; count++) webSockets[0].near.send(OFFER);
    await network.run(server.closed, { limitMs: 100 });
    expect(answers.map(({ open }) => open)).toEqual(Array(5).fill(false));
  });

  test.each([true, false])('chooses once with an older gateway, where UDP works: %s', async (udpUp) => {
    const { network, page, net, webSockets } = await gatewayWorld({ older: true });
    net.udpUp = udpUp;
    const { client, server } = await page();
    expect([client.stats.carrier, server.stats.carrier]).toEqual(both(udpUp ? 'webrtc' : 'websocket'));
    await network.advance(30_000);
    webSockets[0].cut();
    const ends = await network.run(Promise.all([client.closed, server.closed]), { limitMs: 10 });
    expect([...ends.map(({ code }) => code), webSockets.length]).toEqual([...both('unavailable'), 1]);
  });
});

describe('a Node client with a fallback', () => {
  test('leaves the gateway alone while UDP works', async () => {
    const { carriers, webSockets, expectWhole } = await inGame({}, {}, 'node');
    await expectWhole(0);
    expect([...carriers(), webSockets]).toEqual([...both('udp'), []]);
  });

  test('connects in half a second where UDP is blocked, and moves to UDP when it is not', async () => {
    const { network, node, webSockets } = await gatewayWorld();
    const heal = network.partition(CLIENT.host, SERVER.host);
    const { during, carriers } = play(network, await node());
    expect(network.now()).toBeLessThan(600);
    await during(30_000);
    expect(carriers()).toEqual(both('websocket'));
    heal();
    await during(6000);
    expect([...carriers(), ...webSockets.map(({ open }) => open.far)]).toEqual([...both('udp'), false]);
  });

  test('goes on when UDP stops in mid-game, again and again', async () => {
    const { network, during, carriers, expectWhole, longestGapMs, client } = await inGame({}, {}, 'node');
    for (let round = 0; round < 3; round++) {
      const heal = network.partition(CLIENT.host, SERVER.host);
      await during(20_000);
      expect([...carriers(), client.stats.loss < 0.1]).toEqual([...both('websocket'), true]);
      heal();
      await during(8000);
      expect(carriers()).toEqual(both('udp'));
    }
    expect(longestGapMs()).toBeLessThan(1400);
    await expectWhole(0);
  });

  test.each([
    ['a stranger', '10.0.0.66:7', new Uint8Array(100).fill(0xc2)],
    ["the server's address", SERVER, new Uint8Array(100).fill(0x68)],
  ])('does not take a stray datagram from %s for an answer', async (_, from, datagram) => {
    const { network, node } = await gatewayWorld();
    network.partition(CLIENT.host, SERVER.host);
    network.setTimer(() => network.inject(datagram, from, CLIENT), 250);
    expect((await node({ localPort: CLIENT.port })).client.stats.carrier).toBe('websocket');
  });

  test.each([30, 50, 70])('connects though UDP stops %i ms into the handshake', async (ms) => {
    const { network, node } = await gatewayWorld();
    network.setTimer(() => network.partition(CLIENT.host, SERVER.host), ms - 15);
    const { client, server } = await node();
    expect([client.stats.carrier, server.stats.carrier, network.now() < 2000]).toEqual([...both('websocket'), true]);
  });

  test('times out when neither way leads anywhere', async () => {
    const { network, node, net, webSockets } = await gatewayWorld();
    network.partition(CLIENT.host, SERVER.host);
    net.refuses = true;
    expect(await failureOf(node())).toMatchObject({ code: 'timeout', message: expect.stringContaining('the gateway') });
    expect(webSockets.length).toBeGreaterThan(2);
  });

  test('stays with an older gateway once it has begun there', async () => {
    const { network, node } = await gatewayWorld({ older: true });
    const heal = network.partition(CLIENT.host, SERVER.host);
    const { during, carriers, logs } = play(network, await node());
    heal();
    await during(30_000);
    expect([...carriers(), ...logs[0].events]).toEqual(both('websocket'));
  });
});

test.each(['page', 'node'])("both sides' traces of a %s that moves replay exactly", async (kind) => {
  const traces = [traceToMemory(), traceToMemory()];
  const { net, network, host, [kind]: enter } = await gatewayWorld({ server: { trace: traces[0] } });
  const setUp = (target) => {
    target.handle(Mirror, async (body, { connection }) => {
      await new Promise((resolve) => connection.network.setTimer(resolve, 100));
      return body;
    });
    target.on('connection', (connection) => connection.on('quiet', () => connection.send(Count, 1)));
  };
  setUp(host);
  const ends = await enter({ trace: traces[1] });
  ends.client.handle(Count, () => {});
  await network.advance(1000);
  for (const step of range(3)) {
    const asking = ends.client.request(Mirror, noise(20_000));
    await network.advance(100);
    const heal = step === 1 && network.partition(CLIENT.host, SERVER.host);
    net.udpUp = net.udpDown = step !== 1;
    await network.run(asking);
    expect(ends.client.stats.carrier === 'websocket').toBe(step === 1);
    if (heal) heal();
    net.udpUp = net.udpDown = true;
    await network.advance(9000);
  }
  await network.run(ends.client.close());
  await network.run(host.close());
  const files = traces.map((trace) => scratch('moves.jsonl', trace.dump()));
  for (const file of files) {
    for (const command of ['show', 'report', 'replay'])
      expect(await cli('trace', command, file)).toMatchObject({ err: '', code: 0 });
  }
  expect(traces[0].dump().includes('"event":"quiet"')).toBe(true);
  await replayHandlers(files[0], setUp);
});
