import { defineMessage, Guarantee, json } from 'leviathan-net';
import { startTicks } from 'leviathan-net/services';
import { expect, onTestFinished, test } from 'vitest';
import { udpNetwork } from '../../src/node/udp-network.js';
import { Ask } from '../host/helpers.js';
import { block, describeSockets, dial, openSocket, range, serve, until } from './sockets.js';

const Input = defineMessage({ name: 'Input', body: json(), guarantee: Guarantee.None });
const World = defineMessage({ name: 'World', body: json(), guarantee: Guarantee.None });

const SLOT_MS = 10;
const LOOPS = {
  setInterval(_host, frame) {
    const timer = setInterval(frame, SLOT_MS);
    return () => clearInterval(timer);
  },
  setImmediate(_host, frame) {
    let next = setImmediate(function run() {
      next = setImmediate(run);
      frame();
    });
    return () => clearImmediate(next);
  },
  startTicks: (host, frame) => startTicks(host, { rateHz: 1000 / SLOT_MS }, frame),
};

/** Every frame is too long, and during each, 20 players send 80 datagrams. Node reads 32 in a pass of its loop. */
async function overloadedGame(socket, loop) {
  const host = await serve({ socket, dispatch: 'manual' });
  const players = await Promise.all(range(20).map(() => dial(host.address, { socket: 'dgram' })));
  const game = { host, frame: 0, ages: [], midFrame: [] };
  host.handle(Input, (sentIn) => void game.ages.push(game.frame - sentIn));
  for (const player of players) player.handle(World, () => {});
  const stop = LOOPS[loop](host, () => {
    game.frame++;
    host.poll();
    for (const round of range(4)) {
      if (round === 2) for (const action of game.midFrame.splice(0)) action();
      for (const player of players) {
        player.send(Input, game.frame);
        player.flush();
      }
    }
    block(SLOT_MS + 2);
    host.broadcast(World, game.frame);
    host.flush();
  });
  onTestFinished(stop);
  return game;
}

/** A network whose sockets can be made to hand their datagrams to a function. `listeners` has them by port. */
function tappedNetwork() {
  const tap = { divert: undefined, listeners: new Map() };
  async function bind(local, listener) {
    const socket = await udpNetwork.bind(local, listener);
    const send = socket.send.bind(socket);
    socket.send = (bytes, to) => (tap.divert ?? send)(bytes, to, send);
    tap.listeners.set(socket.address.port, listener);
    return socket;
  }
  return Object.assign(tap, { network: { ...udpNetwork, bind } });
}

const CROWD = 80;
const TIMEOUT_MS = 200;
const ALL_WELL = { answered: CROWD, resends: 0, packetsLost: 0 };

/** Its clients share this thread, so they get the host's questions by hand, and answer just before the thread stalls. */
async function hostWithCrowd(socket) {
  const [ours, theirs] = [tappedNetwork(), tappedNetwork()];
  const host = await serve({ socket, network: ours.network });
  const options = { socket: 'dgram', network: theirs.network, dispatch: 'manual' };
  const clients = await Promise.all(range(CROWD).map(() => dial(host.address, options)));
  for (const client of clients) client.handle(Ask, (value) => value);
  const servers = [...host.connections];
  await until(() => expect(servers.filter(({ stats }) => stats.inFlightBytes > 0)).toHaveLength(0));
  const questions = [];
  let [calls, before] = [];
  return {
    host,
    ask() {
      ours.divert = (bytes, to) => questions.push([Uint8Array.from(bytes), to]);
      calls = Promise.allSettled(servers.map((server) => server.request(Ask, '', { timeoutMs: TIMEOUT_MS })));
      host.flush();
    },
    answerAndStall() {
      ours.divert = undefined;
      before = host.stats;
      for (const [bytes, to] of questions) theirs.listeners.get(to.port).onDatagram(bytes, host.address);
      for (const client of clients) {
        client.poll();
        client.flush();
      }
      block(TIMEOUT_MS + 10);
    },
    async outcome() {
      const answered = (await calls).filter(({ status }) => status === 'fulfilled').length;
      const { resends, packetsLost } = host.stats;
      return { answered, resends: resends - before.resends, packetsLost: packetsLost - before.packetsLost };
    },
  };
}

/** Each gives a function that has `action` run soon, in that phase of the event loop. */
const PLACES = {
  'a timer': (_host, action) => () => setTimeout(action),
  'an immediate': (_host, action) => () => setImmediate(action),
  async 'the handler of a datagram'(host, action) {
    const { socket } = await openSocket('dgram');
    host.on('datagram', action);
    return () => socket.send(Uint8Array.of(0), host.address);
  },
};

describeSockets((socket) => {
  test.for(Object.keys(LOOPS))('input stays fresh when every frame of %s is too long', async (loop) => {
    const game = await overloadedGame(socket, loop);
    await until(() => expect(game.frame).toBeGreaterThanOrEqual(25));
    // Without a remedy, the age grows by more than half a frame with every frame.
    // Under `setImmediate`, node:dgram is emptied every 100 ms, and new clients get in between.
    const maxAge = socket === 'dgram' && loop === 'setImmediate' ? 8 : 3;
    expect(game.ages.length).toBeGreaterThanOrEqual(80 * (game.frame - maxAge - 1));
    expect(Math.max(...game.ages.slice(-800))).toBeLessThanOrEqual(maxAge);
  });

  test.for(Object.keys(LOOPS))('new clients connect while every frame of %s is too long', async (loop) => {
    const game = await overloadedGame(socket, loop);
    await until(() => expect(game.frame).toBeGreaterThanOrEqual(6));
    const join = () =>
      dial(game.host.address, { connectTimeoutMs: 5000 }).then(
        () => 'connected',
        ({ code }) => code,
      );
    expect(await Promise.all(range(5).map(join))).toEqual(Array(5).fill('connected'));
  });

  // Under a game's own loop, node:dgram tells the senders of a frame's first 32 datagrams only, which a retry has to hit.
  const lossless = socket === 'dgram' ? ['startTicks'] : Object.keys(LOOPS);
  test.for(lossless)('so does one whose datagrams arrive in the middle of the frames of %s', async (loop) => {
    const game = await overloadedGame(socket, loop);
    await until(() => expect(game.frame).toBeGreaterThanOrEqual(6));
    const tap = tappedNetwork();
    tap.divert = (bytes, to, send) => game.midFrame.push(send.bind(undefined, Uint8Array.from(bytes), to));
    await dial(game.host.address, { network: tap.network, connectTimeoutMs: 5000 });
  });

  test.for(Object.keys(PLACES))('after a stall in %s, waiting answers count before any timeout', async (place) => {
    const { host, ask, answerAndStall, outcome } = await hostWithCrowd(socket);
    const stall = await PLACES[place](host, answerAndStall);
    ask();
    udpNetwork.defer(stall);
    expect(await outcome()).toEqual(ALL_WELL);
  });

  test('the same holds for a stall in the very task that sent the questions, as in a long frame', async () => {
    const { ask, answerAndStall, outcome } = await hostWithCrowd(socket);
    await new Promise(setImmediate);
    ask();
    answerAndStall();
    expect(await outcome()).toEqual(ALL_WELL);
  });
});
