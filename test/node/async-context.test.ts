import { AsyncLocalStorage } from 'node:async_hooks';
import { connect, listen } from 'leviathan-net';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { udpNetwork } from '../../src/node/udp-network.js';
import { Ask, Note } from '../host/helpers.js';
import { describeSockets, LOOPBACK } from './sockets.js';

/** A host, and players who are named by their credentials. `seen` has the store that each `see` found. */
async function gameOn(network, socket) {
  const storage = new AsyncLocalStorage();
  const seen = [];
  const clients = [];
  const sleep = (ms) => new Promise((resolve) => network.setTimer(resolve, ms));
  const game = {
    storage,
    seen,
    sleep,
    see: (what) => void seen.push(`${what}: ${storage.getStore()}`),
    async listen(options) {
      const authenticate = ({ credentials }) => credentials;
      game.host = await listen({ host: LOOPBACK, network, socket, authenticate, ...options });
      return game.host;
    },
    async join(name, options) {
      const client = await connect(game.host.address, { network, socket, credentials: name, ...options });
      clients.push(client);
      return { client, server: [...game.host.connections].findLast(({ identity }) => identity === name) };
    },
    async until(condition) {
      for (let tries = 0; !condition(); tries++) await (tries < 5000 ? sleep(2) : expect.unreachable(`${seen}`));
    },
    /** Runs `action` in a handler of a new player, Ann, with her store. */
    async asAnn(action) {
      const { client, server } = await game.join('ann');
      server.handle(Ask, () => storage.run('ann', async () => `${await action()}`));
      await client.request(Ask, '');
    },
    async sees(...expected) {
      await game.until(() => seen.length >= expected.length);
      expect(seen.toSorted()).toEqual(expected.toSorted());
    },
    close() {
      for (const connection of [...clients, ...game.host.connections]) connection.abort();
      return game.host.close();
    },
  };
  onTestFinished(() => storage.disable());
  return game;
}

const clean = (...places) => places.map((place) => `${place}: undefined`);

const CASES = {
  async "Ann's abort() of Bob does not lend her store to his state, close and signal listeners"(game) {
    await game.listen();
    const { client, server } = await game.join('bob');
    server.on('state', () => game.see('state'));
    server.on('close', () => game.see('close'));
    let running = false;
    server.handle(Ask, (_value, { signal }) => {
      signal.addEventListener('abort', () => game.see('signal'));
      running = true;
      return new Promise(() => {});
    });
    client.request(Ask, '').catch(() => {});
    await game.until(() => running);
    await game.asAnn(() => server.abort());
    await game.sees(...clean('state', 'close', 'signal'));
  },

  async "nor does her close() of Bob, or that of the host, to anyone's listeners"(game) {
    const host = await game.listen();
    const { server } = await game.join('bob');
    server.on('state', (state) => game.see(state));
    server.on('close', () => game.see('close'));
    host.on('close', () => game.see('host'));
    await game.asAnn(() => server.close());
    await game.asAnn(() => void host.close());
    await game.until(() => host.isClosed);
    expect(game.seen.length).toBeGreaterThanOrEqual(3);
    expect(game.seen.filter((line) => !line.endsWith(': undefined'))).toEqual([]);
  },

  async 'held messages that her handler resumes run without her store, as do their error listeners'(game) {
    const host = await game.listen();
    const { client, server } = await game.join('bob');
    host.use((_value, { connection }, next) => {
      if (connection === server) game.see('middleware');
      return next();
    });
    server.handle(Note, async () => {
      game.see('handler');
      await game.sleep(1);
      game.see('after await');
      throw new Error('failed');
    });
    server.on('error', () => game.see('error'));
    host.on('error', () => game.see('host error'));
    server.pause();
    client.send(Note, '');
    await game.until(() => server.stats.messagesReceived > 0 && server.stats.receiveQueueBytes > 0);
    await game.asAnn(() => server.resume());
    await game.sees(...clean('middleware', 'handler', 'after await', 'error', 'host error'));
  },

  async 'the timers and turns that her broadcast starts do not carry her store'(game) {
    const host = await game.listen({ idleTimeoutMs: 200 });
    const cable = { cut: false };
    const bind = async (local, listener) => {
      const socket = await host.network.bind(local, listener);
      const send = (bytes, to) => cable.cut || socket.send(bytes, to);
      return { address: socket.address, send, close: () => socket.close() };
    };
    const network = Object.fromEntries(
      ['now', 'random', 'setTimer', 'defer', 'resolve'].map((name) => [name, host.network[name].bind(host.network)]),
    );
    const { client, server } = await game.join('bob', { network: { ...network, bind } });
    client.handle(Note, () => void (cable.cut || game.see('client')));
    server.on('close', ({ cause }) => game.see(cause));
    const ann = await game.join('ann');
    ann.client.handle(Note, () => {});
    ann.server.handle(Ask, () =>
      game.storage.run('ann', () => game.sleep(1).then(() => `${host.broadcast(Note, '')}`)),
    );
    await ann.client.request(Ask, '');
    await game.until(() => game.seen.length > 0);
    cable.cut = true;
    while (game.seen.length < 2) await ann.client.request(Ask, '');
    await game.sees(...clean('client', 'timeout'));
  },

  async "poll() lends neither its caller's store nor one handler's to the next, and gives its caller's back"(game) {
    const host = await game.listen({ dispatch: 'manual' });
    host.handle(Note, (name) => {
      game.see(name);
      game.storage.enterWith(name);
    });
    const players = [await game.join('ann'), await game.join('bob'), await game.join('cy')];
    for (const { client, server } of players) client.send(Note, server.identity);
    await game.until(() => players.every(({ server }) => server.stats.receiveQueueBytes > 0));
    game.storage.run('frame', () => {
      players[1].server.poll();
      host.poll();
      game.see('caller');
    });
    await game.sees(...clean('ann', 'bob', 'cy'), 'caller: frame');
  },

  async 'enterWith in a handler or a connection listener stays with that player'(game) {
    const host = await game.listen({
      authenticate({ credentials }) {
        game.see(`login ${credentials}`);
        return credentials;
      },
    });
    host.on('connection', ({ identity }) => {
      game.see(`connection ${identity}`);
      if (identity === 'ann') game.storage.enterWith('ann');
    });
    host.handle(Ask, (name) => {
      if (name === 'bob') game.see('handler bob');
      else game.storage.enterWith(name);
      return name;
    });
    const ann = await game.join('ann');
    await ann.client.request(Ask, 'ann');
    const bob = await game.join('bob');
    await Promise.all([ann.client.request(Ask, 'ann'), bob.client.request(Ask, 'bob')]);
    await game.sees(...clean('login ann', 'connection ann', 'login bob', 'connection bob', 'handler bob'));
  },

  async 'enterWith in authenticate stays with that player'(game) {
    const host = await game.listen({
      authenticate({ credentials }) {
        game.see(`login ${credentials}`);
        game.storage.enterWith(credentials);
        return credentials;
      },
    });
    host.on('datagram', () => game.see('datagram'));
    await game.join('ann');
    await game.join('bob');
    host.sendDatagram(Uint8Array.of(0), host.address);
    await game.sees(...clean('login ann', 'login bob', 'datagram'));
  },

  async 'enterWith in screen or a datagram listener reaches no player'(game) {
    const enter = (store) => {
      game.storage.enterWith(store);
      return true;
    };
    const host = await game.listen({ screen: () => enter('screen') });
    let heard = false;
    host.on('datagram', () => {
      heard = enter('datagram');
    });
    host.on('connection', () => game.see('connection'));
    host.handle(Note, () => game.see('handler'));
    host.sendDatagram(Uint8Array.of(0), host.address);
    await game.until(() => heard);
    (await game.join('bob')).client.send(Note, '');
    await game.sees(...clean('connection', 'handler'));
  },

  async 'the store around listen() is that of all its players, and the store around connect() that of one'(game) {
    const host = await game.storage.run('room', game.listen);
    host.handle(Note, (name) => game.see(`from ${name}`));
    for (const name of ['ann', 'bob']) {
      const { client } = await game.storage.run(name, () => game.join(name));
      client.handle(Note, () => game.see(`to ${name}`));
      client.send(Note, name);
    }
    host.broadcast(Note, '');
    await game.sees('from ann: room', 'from bob: room', 'to ann: ann', 'to bob: bob');
  },
};

async function play(name, network, socket) {
  const game = await gameOn(network, socket);
  try {
    await CASES[name](game);
  } finally {
    await game.close();
  }
}

describeSockets((socket) => {
  for (const name of Object.keys(CASES)) test(name, () => play(name, udpNetwork, socket));
});

describe('in the simulator', () => {
  for (const name of Object.keys(CASES)) {
    test(name, () => {
      const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 1 } });
      return network.run(() => play(name, network));
    });
  }
});
