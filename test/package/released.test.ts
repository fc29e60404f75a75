import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { CLIENT, failureOf, noise, SERVER } from '../support/pair.js';
import { addPackage, emptyApp, packedProject, root, run } from './workspace.js';

// What `npm pack` made of commit e489e9e, with Node 20.20.2 and npm 11.19.1. It never changes. It is installed offline,
// on the present versions of its dependencies, and talks to the present package as client and as server.
const RELEASED = join(root, 'fixtures/released/0.1.0/leviathan-net-0.1.0.tgz');
const RELEASED_SHA256 = 'ff65e3d6c54fb7b0e44004e5f4931864f27b75289519ff18864f820e71046835';

const CLEAN = { delayMs: 20 };
const LOSSY = { delayMs: 20, jitterMs: 10, loss: 0.1, duplicate: 0.05, reorder: 0.05 };

const range = (length) => Array.from({ length }, (_, i) => i);
const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

/** Each package makes its own definitions, as each program would. */
function typesOf({ bytes, defineMessage, defineRequest, defineStream, json, text }) {
  const numbers = { request: json(), response: json() };
  return {
    Note: defineMessage({ name: 'Note', body: json() }),
    Data: defineMessage({ name: 'Data', body: bytes }),
    Ask: defineRequest({ name: 'Ask', ...numbers }),
    Mirror: defineRequest({ name: 'Mirror', request: bytes, response: bytes }),
    Page: defineMessage({ name: 'Page', body: text, compress: true }),
    Shout: defineRequest({ name: 'Shout', request: text, response: text, compress: true }),
    Blobs: defineStream({ name: 'Blobs', streaming: 'server', request: json(), response: bytes }),
    Sum: defineStream({ name: 'Sum', streaming: 'client', ...numbers }),
    Double: defineStream({ name: 'Double', streaming: 'both', ...numbers }),
  };
}

function install(tarball: string) {
  const app = emptyApp();
  // The release depends on it, while the present package has it inside.
  addPackage(app, 'noise-handshake');
  run(app, 'npm', 'install', '--offline', '--no-audit', '--no-fund', tarball);
  const load = createRequire(join(app, 'package.json'));
  const library = load('leviathan-net');
  symlinkSync(join(root, 'node_modules/ws'), join(app, 'node_modules/ws'), 'junction');
  const pages = { ...load('leviathan-net/gateway'), connectPage: load('leviathan-net/browser').connect };
  return { ...library, ...pages, ...typesOf(library), ...load('leviathan-net/testing') };
}

const packages = {};
beforeAll(() => {
  packages.released = install(RELEASED);
  packages.present = install(packedProject());
}, 300_000);

test('the released package is unchanged, and shares no code with the present one', () => {
  expect(digest(readFileSync(RELEASED))).toBe(RELEASED_SHA256);
  expect(packages.released.NetError).not.toBe(packages.present.NetError);
});

describe.each([
  { clientIs: 'released', serverIs: 'present' },
  { clientIs: 'present', serverIs: 'released' },
])('a $clientIs client and a $serverIs server', ({ clientIs, serverIs }) => {
  async function world(link, options) {
    const network = new packages.present.SimulatedNetwork({ seed: 1, link });
    const host = await packages[serverIs].listen({
      port: SERVER.port,
      network: network.machine(SERVER.host),
      ...options,
    });
    const own = { network: network.machine(CLIENT.host), serverKey: host.publicKey };
    const dial = (more) => network.run(packages[clientIs].connect(SERVER, { ...own, ...more }));
    return { network, host, dial };
  }

  test('meet through the gateway, on a WebSocket whose end is theirs', async () => {
    const [client, server] = [packages[clientIs], packages[serverIs]];
    const patient = { idleTimeoutMs: 3_600_000 };
    const host = await server.listen({ host: '127.0.0.1', ...patient });
    const web = createServer().listen(0, '127.0.0.1');
    const sockets = [];
    web.on('connection', (socket) => sockets.push(socket));
    vi.stubGlobal('WebSocket', WebSocket);
    onTestFinished(() => host.close().then(() => [web.close(), vi.unstubAllGlobals()]));
    await once(web, 'listening');
    await server.attachGateway(host, web, { webrtc: false });
    host.handle(server.Mirror, (body) => body);
    const page = await client.connectPage(`127.0.0.1:${web.address().port}`, patient);
    expect(digest(await page.request(client.Mirror, noise(50_000)))).toBe(digest(noise(50_000)));
    const closes = Promise.all([page, ...host.connections].map(({ closed }) => closed));
    sockets[0].destroy();
    expect((await closes).map(({ code }) => code)).toEqual(['unavailable', 'unavailable']);
  });

  /** An end is what its package exports, with its `connection` and the `errors` that this has reported. */
  async function connected(link, options = {}) {
    const { network, host, dial } = await world(link, options);
    const end = (name, connection) => {
      const errors = [];
      connection.on('error', (error) => errors.push(error));
      return { ...packages[name], connection, errors };
    };
    const client = end(clientIs, await dial(options));
    return { network, host, client, server: end(serverIs, [...host.connections][0]) };
  }

  test.each(['a token', noise(5000)].map((credentials) => ({ credentials, kind: credentials.constructor.name })))(
    'log in with a $kind, and prove their keys',
    async ({ credentials }) => {
      const app = { name: 'game', version: 3 };
      const { host, dial } = await world(LOSSY, { app, screen: () => true, authenticate: (login) => login });
      const key = packages[clientIs].generateKey();
      const client = await dial({ app, key, credentials });
      const [{ identity }] = host.connections;
      expect(identity.credentials).toEqual(credentials);
      expect([identity.publicKey, client.remoteKey]).toEqual([packages[serverIs].publicKeyOf(key), host.publicKey]);
    },
  );

  test('agree on why a login is refused', async () => {
    const authenticate = ({ credentials }) => {
      if (credentials !== 'banned') return false;
      throw new packages[serverIs].NetError('permission-denied', 'banned', { details: { days: 3 } });
    };
    const { host, dial } = await world(LOSSY, { authenticate });
    expect(await failureOf(dial({ credentials: 'wrong' }))).toMatchObject({ code: 'unauthenticated' });
    const banned = { code: 'permission-denied', message: 'banned', details: { days: 3 } };
    expect(await failureOf(dial({ credentials: 'banned' }))).toMatchObject(banned);
    host.accepting = false;
    expect(await failureOf(dial())).toMatchObject({ code: 'unavailable' });
    expect(host.connections.size).toBe(0);
  });

  test('part when the host closes', async () => {
    const { network, host, client } = await connected(LOSSY);
    await network.run(host.close({ code: 'restart', reason: 'back soon' }));
    const info = { cause: 'remote', code: 'restart', reason: 'back soon' };
    expect(await network.run(client.connection.closed)).toMatchObject(info);
  });

  describe.each(['client', 'server'])('from the %s', (sender) => {
    /** `from` sends or calls, and `to` handles. */
    async function ends(link = LOSSY, options = {}) {
      const { network, client, server } = await connected(link, options);
      const [from, to] = sender === 'client' ? [client, server] : [server, client];
      const collect = (type, pick = (value) => value) => {
        const values = [];
        to.connection.handle(type, (value, context) => void values.push(pick(value, context)));
        return values;
      };
      return { network, from, to, collect };
    }

    async function deliver(link, guarantee) {
      const { network, from, to, collect } = await ends(link);
      const got = collect(to.Note, (value, context) => [value, context.guarantee]);
      for (const i of range(300)) {
        from.connection.send(from.Note, i, { guarantee });
        await network.advance(20);
      }
      await network.advance(10_000);
      expect([from.connection.state, to.connection.state]).toEqual(['Authenticated', 'Authenticated']);
      return got;
    }

    test.each(['None', 'ResendOnce', 'Critical'])('%s messages all arrive over a clean link', async (guarantee) => {
      expect(await deliver(CLEAN, guarantee)).toEqual(range(300).map((i) => [i, guarantee]));
    });

    test('each guarantee holds under loss', async () => {
      expect(await deliver(LOSSY, 'Critical')).toEqual(range(300).map((i) => [i, 'Critical']));
      const [none, resent] = [await deliver(LOSSY, 'None'), await deliver(LOSSY, 'ResendOnce')];
      for (const got of [none, resent]) expect(new Set(got.map(([i]) => i)).size).toBe(got.length);
      // A tenth is lost, and a hundredth is lost twice.
      expect(none.length).toBeGreaterThan(240);
      expect(none.length).toBeLessThan(288);
      expect(resent.length).toBeGreaterThan(288);
    });

    test('large messages and calls pass through a window smaller than their sum', async () => {
      const { network, from, to, collect } = await ends(LOSSY, {
        maxMessageBytes: 200_000,
        receiveWindowBytes: 500_000,
      });
      const bodies = range(5).map((seed) => noise(200_000, seed));
      const got = collect(to.Data, digest);
      to.connection.handle(to.Mirror, (body) => body);
      for (const body of bodies) from.connection.send(from.Data, body);
      const response = await network.run(from.connection.request(from.Mirror, bodies[0], { timeoutMs: 300_000 }));
      expect([...got, digest(response)]).toEqual([...bodies, bodies[0]].map(digest));
      expect(await failureOf(from.connection.request(from.Mirror, noise(200_001)))).toMatchObject({
        code: 'too-large',
      });
    });

    test('compressed messages, requests and responses are small on the wire', async () => {
      const { network, from, to, collect } = await ends();
      const page = 'größer, '.repeat(50_000);
      const got = collect(to.Page, digest);
      to.connection.handle(to.Shout, (value) => value.toUpperCase());
      from.connection.send(from.Page, page);
      const response = await network.run(from.connection.request(from.Shout, page));
      expect([...got, digest(response)]).toEqual([page, page.toUpperCase()].map(digest));
      expect(network.stats.sentBytes).toBeLessThan(50_000);
    });

    test('calls run once each, in order, and echoes are answered', async () => {
      const { network, from, to } = await ends();
      let runs = 0;
      to.connection.handle(to.Ask, (value) => [value, runs++]);
      const answers = await network.run(Promise.all(range(200).map((i) => from.connection.request(from.Ask, i))));
      expect([answers, runs]).toEqual([range(200).map((i) => [i, i]), 200]);
      network.setLink(CLEAN);
      expect(await network.run(from.connection.ping())).toMatchObject({ failed: 0 });
    });

    test('errors keep their code, message and details, and exceptions stay private', async () => {
      const { network, from, to } = await ends();
      const failure = (value) => network.run(failureOf(from.connection.request(from.Ask, value)));
      expect(await failure(0)).toMatchObject({ code: 'unimplemented' });
      to.connection.handle(to.Ask, (known) => {
        throw known ? new to.NetError('sold-out', 'none left', { details: { item: 7 } }) : new Error('a secret');
      });
      const known = await failure(true);
      expect(known).toBeInstanceOf(from.NetError);
      expect(known).toMatchObject({ code: 'sold-out', message: 'none left', details: { item: 7 } });
      expect(await failure(false)).toMatchObject({ code: 'internal', message: expect.not.stringContaining('secret') });
      expect(to.errors).toHaveLength(1);
    });

    test('a call that is cancelled or times out aborts its handler, and frees its place', async () => {
      const { network, from, to } = await ends(LOSSY, { maxRunningHandlers: 2 });
      const signals = [];
      to.connection.handle(to.Ask, (waits, { signal }) => {
        if (!waits) return 'free';
        signals.push(signal);
        return new Promise((resolve) => signal.addEventListener('abort', () => resolve(0)));
      });
      const controller = new AbortController();
      const options = [{ signal: controller.signal }, { timeoutMs: 3000 }];
      const failures = Promise.all(options.map((one) => failureOf(from.connection.request(from.Ask, true, one))));
      await network.advance(2000);
      expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
      controller.abort();
      await network.advance(3000);
      expect(await failures).toMatchObject([{ code: 'cancelled' }, { code: 'timeout' }]);
      expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
      expect(await network.run(from.connection.request(from.Ask, false))).toBe('free');
    });

    test.each([1, 2, 4])('calls back pass a limit of %i running handlers that both sides fill', async (limit) => {
      const { network, from, to } = await ends(LOSSY, { maxRunningHandlers: limit });
      for (const { connection, Ask } of [from, to]) {
        connection.handle(Ask, async ({ value, back }) =>
          back ? value : 1 + (await connection.request(Ask, { value, back: true })),
        );
      }
      const calls = range(30).map((value) => {
        const { connection, Ask } = value % 3 === 2 ? to : from;
        return connection.request(Ask, { value });
      });
      expect(await network.run(Promise.all(calls))).toEqual(range(30).map((value) => value + 1));
    });

    // Each stream is longer than a writer may be ahead of its reader, so credit has to cross too.
    test('a server stream arrives whole', async () => {
      const { network, from, to } = await ends();
      const blobs = range(60).map((seed) => noise(10_000, seed));
      to.connection.handle(to.Blobs, (count) => blobs.slice(0, count));
      const got = await network.run(all(from.connection.stream(from.Blobs, 60)));
      expect(got.map(digest)).toEqual(blobs.map(digest));
    });

    test('a client stream is answered', async () => {
      const { network, from, to } = await ends();
      to.connection.handle(to.Sum, async (items) => (await all(items)).reduce((sum, item) => sum + item));
      expect(await network.run(from.connection.stream(from.Sum, range(2500)))).toBe((2500 * 2499) / 2);
    });

    test('a stream runs both ways', async () => {
      const { network, from, to } = await ends();
      to.connection.handle(to.Double, async function* (items) {
        for await (const item of items) yield 2 * item;
      });
      const got = await network.run(all(from.connection.stream(from.Double, range(2500))));
      expect(got).toEqual(range(2500).map((i) => 2 * i));
    });

    test("a stream ends with its handler's error, or when its reader leaves", async () => {
      const { network, from, to } = await ends();
      let ended = 0;
      to.connection.handle(to.Blobs, function* (fails) {
        try {
          do yield noise(10_000);
          while (!fails);
          throw new to.NetError('sold-out', 'none left');
        } finally {
          ended++;
        }
      });
      const [failing, endless] = [true, false].map((fails) => from.connection.stream(from.Blobs, fails));
      for (const stream of [failing, endless]) expect((await network.run(stream.next())).value).toHaveLength(10_000);
      expect(await network.run(failureOf(failing.next()))).toMatchObject({ code: 'sold-out' });
      expect(ended).toBe(1);
      await network.run(endless.return());
      await network.advance(10_000);
      expect(ended).toBe(2);
    });

    test('a graceful close delivers what is queued, waits for a call, and gives its reason', async () => {
      const { network, from, to, collect } = await ends();
      const got = collect(to.Note);
      to.connection.handle(to.Ask, (value) => network.sleep(500).then(() => value));
      const call = from.connection.request(from.Ask, 'last');
      for (const i of range(500)) from.connection.send(from.Note, i);
      const why = { code: 'done', reason: 'good game' };
      expect(await network.run(Promise.all([call, from.connection.close(why), to.connection.closed]))).toEqual([
        'last',
        { cause: 'local', ...why, undelivered: 0 },
        { cause: 'remote', ...why, undelivered: 0 },
      ]);
      expect([got, from.errors, to.errors]).toEqual([range(500), [], []]);
    });
  });
});
