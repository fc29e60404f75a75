import { defineMessage, Guarantee, reconnecting, text } from 'leviathan-net';
import { defineEntity, field, serveWorld, viewWorld } from 'leviathan-net/state';
import { expect, test } from 'vitest';
import { Removals } from '../../src/state/client/removals.js';
import { Replica } from '../../src/state/client/replica.js';
import { messagesOf } from '../../src/state/messages.js';
import { RecordKind, UpdateReader } from '../../src/state/update.js';
import { CLIENT, world as machines, SERVER } from '../support/pair.js';
import { contentOf, Rock, range, Ship, shipAt, types, viewed } from './setup.js';

test('a view made right after connect misses not even an entity of one tick', async () => {
  const { network, host, dial } = await machines();
  const world = serveWorld(host, { types });
  host.on('connection', (connection) => {
    world.addViewer(connection);
    const rock = world.spawn(Rock, { x: 1, y: 2 });
    world.publish();
    world.despawn(rock);
    world.publish();
  });
  const events = [];
  await network.run(async () => {
    const view = viewWorld(await dial(), { types });
    for (const name of ['spawn', 'despawn']) view.on(name, ({ x }) => events.push([name, x]));
  });
  await network.advance(1);
  expect(events).toEqual([
    ['spawn', 1],
    ['despawn', 1],
  ]);
});

test.each([30, 1000, 60_000])('a view made %i ms late catches up, though nothing more is published', async (ms) => {
  const { network, host, dial, errors } = await machines();
  const world = serveWorld(host, { types });
  for (const x of range(300)) world.spawn(Ship, shipAt(x));
  world.publish();
  host.on('connection', (connection) => world.addViewer(connection));
  const client = await network.run(dial());
  await network.advance(ms);
  const view = viewWorld(client, { types });
  await network.advance(700);
  expect([contentOf(view), errors]).toEqual([contentOf(world), []]);
  expect(client.stats.bytesReceived).toBeLessThan(15_000);
});

test('a second view takes the place of the first, and gets all again', async () => {
  const { world, client, tick, events, network } = await viewed();
  world.spawn(Ship, shipAt(5));
  await tick(10);
  const second = viewWorld(client, { types });
  await network.advance(500);
  expect([contentOf(second), events]).toEqual([contentOf(world), ['spawn 1', 'despawn 1']]);
});

test('an update that arrives but is not handled is sent again', async () => {
  const { world, view, tick, client, server } = await viewed({
    client: { receiveWindowBytes: 16_384, maxMessageBytes: 2048 },
  });
  const Filler = defineMessage({ name: 'Filler', body: text, guarantee: Guarantee.None });
  client.handle(Filler, () => {});
  const rock = world.spawn(Rock, { x: 1, y: 1 });
  await tick(10);
  client.pause();
  await tick(100, () => range(100).map(() => server.send(Filler, '')));
  const { overflow } = client.stats.dropped;
  await tick(10, () => Object.assign(rock, { x: 2 }));
  expect([client.stats.dropped.overflow > overflow, server.stats.packetsLost]).toEqual([true, 0]);
  client.resume();
  await tick(10);
  expect(view.get(rock.id).x).toBe(2);
});

test('a world at rest sends nothing', async () => {
  const { world, tick, server } = await viewed({ viewer: { sees: () => true } });
  const ships = range(500).map((x) => world.spawn(Ship, shipAt(x)));
  await tick(20);
  const { messagesSent } = server.stats;
  await tick(100, () => ships.map((ship) => Object.assign(ship, { x: ship.x, name: 'red' })));
  expect(server.stats.messagesSent).toBe(messagesSent);
});

test('the publish after a lost update covers it', async () => {
  const { world, view, tick, network } = await viewed({ link: { delayMs: 40 } });
  const rock = world.spawn(Rock, { x: 1, y: 1 });
  await tick(10);
  const heal = network.partition(SERVER, CLIENT);
  await tick(1, () => Object.assign(rock, { x: 2 }));
  heal();
  await tick(1);
  expect(view.get(rock.id).x).toBe(2);
});

test('each datagram of a tick can be used alone, and a lost one is made up for', async () => {
  const { world, view, tick, network } = await viewed();
  const rocks = range(1000).map((x) => world.spawn(Rock, { x, y: 0 }));
  await tick(20);
  let count = 0;
  network.intercept(({ from }) => (from.host === SERVER.host && ++count === 1 ? 'drop' : undefined));
  await tick(1, () => rocks.map((rock) => Object.assign(rock, { y: 50 })));
  const moved = view.all(Rock).filter(({ y }) => y === 50).length;
  expect([count, moved > 500, moved < 1000]).toEqual([3, true, true]);
  await tick(10);
  expect(contentOf(view)).toEqual(contentOf(world));
});

test('nothing of a hidden entity reaches the viewer, not even its going', async () => {
  const secret = 'the secret plans';
  const hidden = { encryption: 'none' };
  const { world, tick, events, server } = await viewed({
    server: hidden,
    client: hidden,
    viewer: { sees: ({ x }) => x < 100 },
  });
  await tick(10);
  const { messagesSent } = server.stats;
  const ship = world.spawn(Ship, shipAt(200, 0, { name: secret }));
  await tick(10, () => ship.x++);
  world.despawn(ship);
  await tick(10);
  expect([events, server.stats.messagesSent]).toEqual([[], messagesSent]);
});

test('a viewer that saw all gets nothing more of what its new sees hides', async () => {
  const { world, view, tick, server } = await viewed();
  const [near, far] = [1, 200].map((x) => world.spawn(Rock, { x, y: 0 }));
  await tick(10);
  const seen = view.get(far.id);
  world.addViewer(server, { sees: ({ x }) => x < 100 });
  await tick(5, () => [near.y++, far.y++]);
  expect([contentOf(view), seen.y]).toEqual([[{ ...near }], 0]);
});

test('a removal that arrives after its entity has come back is ignored', async () => {
  const { world, view, tick, network, events } = await viewed({ viewer: { sees: ({ x }) => x < 100 } });
  const rock = world.spawn(Rock, { x: 1, y: 0 });
  await tick(10);
  const stop = network.intercept(({ from }) => (from.host === SERVER.host ? { delayMs: 80 } : undefined));
  await tick(1, () => Object.assign(rock, { x: 200 }));
  stop();
  await tick(10, () => Object.assign(rock, { x: 2 }));
  expect([contentOf(view), events]).toEqual([contentOf(world), ['spawn 1', 'update 1']]);
});

test('an entity that leaves the sight despawns with the last values that could be seen, and comes back whole', async () => {
  const { world, view, tick, events } = await viewed({ viewer: { sees: ({ x }) => x < 100 } });
  const ship = world.spawn(Ship, shipAt(99));
  await tick(5);
  const seen = view.get(ship.id);
  await tick(5, () => Object.assign(ship, { x: 500, name: 'hiding' }));
  await tick(5, () => Object.assign(ship, { x: 7 }));
  expect([seen.x, seen.name, events]).toEqual([99, 'red', ['spawn 1', 'despawn 1', 'spawn 1']]);
  expect(contentOf(view)).toEqual(contentOf(world));
});

test('values that are not yet published cannot bring published ones into sight', async () => {
  const { world, tick, events, network, server } = await viewed({ viewer: { sees: () => false } });
  const ship = world.spawn(Ship, shipAt(500));
  await tick(5);
  ship.x = 1;
  world.addViewer(server, { sees: ({ x }) => x < 100 });
  await network.advance(2000);
  expect(events).toEqual([]);
});

test('sees is asked about all that changes and a bounded number at rest, yet the view follows the viewer', async () => {
  let [asked, middle] = [0, 0];
  const sees = ({ x }) => ++asked > 0 && Math.abs(x - middle) < 10;
  const { world, view, tick, network } = await viewed({ viewer: { sees } });
  const rocks = range(8000).map((index) => world.spawn(Rock, { x: index / 2, y: 0 }));
  await tick(5);
  [asked, middle] = [0, 3000];
  await tick(1, () => rocks.slice(0, 50).map((rock) => rock.y++));
  expect(asked).toBeLessThan(1200);
  await network.advance(1500);
  expect(contentOf(view)).toEqual(contentOf(world).filter(sees));
});

test.each([
  ['throws', () => null.x, TypeError],
  ['is async', async () => false, 'async'],
])('a sees that %s hides the entity, fails the publish, and keeps no other viewer waiting', async (_, sees, error) => {
  const { world, view, network, dial, host } = await viewed({ viewer: { sees } });
  const other = viewWorld(await network.run(dial()), { types });
  world.addViewer([...host.connections][1]);
  world.spawn(Rock, { x: 1, y: 1 });
  expect(() => world.publish()).toThrow(error);
  await network.advance(30);
  expect([view.entities.size, other.entities.size]).toEqual([0, 1]);
});

test('a viewer moves between worlds and out of them, under reordering', async () => {
  const link = { delayMs: 30, jitterMs: 100, reorder: 0.3, loss: 0.1 };
  const { world, view, host, server, network, errors } = await viewed({ link });
  const worlds = [world, serveWorld(host, { types: [Rock, Ship] })];
  const names = [];
  view.on('spawn', ({ name }) => names.push(name));
  for (const [index, one] of worlds.entries()) one.spawn(Ship, shipAt(index, 0, { name: `of ${index}` }));
  for (const round of range(41)) {
    worlds[round % 2].addViewer(server);
    for (const one of worlds) one.publish();
    await network.advance(round % 7 === 0 ? 1000 : 20);
  }
  await network.advance(5000);
  expect([contentOf(view), new Set(names)]).toEqual([contentOf(world), new Set(['of 0', 'of 1'])]);
  expect([worlds[1].removeViewer(server), world.removeViewer(server)]).toEqual([false, true]);
  await network.advance(2000);
  expect([view.entities.size, errors]).toEqual([0, []]);
});

test('a connection views worlds of different names side by side', async () => {
  const { world, view, host, server, client, tick } = await viewed();
  const Score = defineEntity({ name: 'Score', fields: { line: field.value(text) } });
  const scores = serveWorld(host, { types: [Score], name: 'scores' });
  const scoreView = viewWorld(client, { types: [Score], name: 'scores' });
  scores.addViewer(server);
  scores.spawn(Score, { line: '1:0' });
  world.spawn(Rock, { x: 1, y: 1 });
  await tick(3, () => scores.publish());
  expect([contentOf(view), contentOf(scoreView)]).toEqual([contentOf(world), contentOf(scores)]);
});

test('the end of the connection despawns all, and leaves no timer on either side', async () => {
  const { world, tick, client, host, events, network } = await viewed();
  const rock = world.spawn(Rock, { x: 1, y: 1 });
  await tick(3);
  rock.x = 2;
  world.publish();
  client.abort();
  await network.run(host.close());
  await expect(network.run(new Promise(() => {}), { limitMs: 1000 })).rejects.toThrow(/no timer/);
  expect(events).toEqual(['spawn 1', 'despawn 1']);
});

test('a listener that closes the view, or throws, leaves spawns and despawns paired', async () => {
  const { world, view, tick, events } = await viewed();
  const errors = [];
  view.on('error', ({ message }) => errors.push(message));
  view.on('spawn', ({ id }) => (id === 1 ? null.x : view.close()));
  for (const x of range(3)) world.spawn(Rock, { x, y: 0 });
  await tick(3);
  expect(events).toEqual(['spawn 1', 'spawn 2', 'spawn 3', 'despawn 1', 'despawn 2', 'despawn 3']);
  expect(errors).toHaveLength(1);
});

test('both sides keep to their maxEntities', async () => {
  const { world, view, tick, errors } = await viewed({ world: { maxEntities: 3 }, view: { maxEntities: 2 } });
  const rocks = range(3).map((x) => world.spawn(Rock, { x, y: 0 }));
  expect(() => world.spawn(Rock, { x: 0, y: 0 })).toThrow(expect.objectContaining({ code: 'queue-full' }));
  await tick(3);
  expect([view.entities.size, errors[0].code]).toEqual([0, 'queue-full']);
  world.despawn(rocks[0]);
  await tick(20);
  expect(contentOf(view)).toEqual(contentOf(world));
});

test("updates shrink to the client's maxMessageBytes, and an entity above it ends the connection", async () => {
  const { world, view, tick, client, network } = await viewed({ client: { maxMessageBytes: 256 } });
  for (const x of range(200)) world.spawn(Ship, shipAt(x));
  await tick(60);
  expect(contentOf(view)).toEqual(contentOf(world));
  world.spawn(Ship, shipAt(0, 0, { name: 'x'.repeat(300) }));
  await tick(2);
  expect(await network.run(client.closed)).toMatchObject({
    code: 'too-large',
    reason: expect.stringContaining('Ship'),
  });
});

test.each(range(8))('an entity that a sees hides for a tick, %i ticks after the start, comes back', async (ticks) => {
  const { world, view, tick, server } = await viewed({ link: { delayMs: 75 } });
  const [mover, rock] = [1, 2].map((x) => world.spawn(Rock, { x, y: 0 }));
  await tick(ticks, () => mover.y++);
  world.addViewer(server, { sees: (entity) => entity !== rock });
  await tick(1, () => mover.y++);
  world.addViewer(server);
  await tick(40, () => mover.y++);
  await tick(5);
  expect(contentOf(view)).toEqual(contentOf(world));
});

test('an entity with unpublished changes is not repaired until sees can be asked', async () => {
  let allowed = true;
  const { world, tick, network, events } = await viewed({ viewer: { sees: () => allowed } });
  await tick(10);
  const heal = network.partition(SERVER, CLIENT);
  const rock = world.spawn(Rock, { x: 1, y: 1 });
  await tick(1);
  allowed = false;
  rock.x = 2;
  heal();
  await network.advance(3000);
  await tick(10);
  expect(events).toEqual([]);
});

test.each([
  ['is silent', false, 300],
  ['answers, but acknowledges nothing', true, 1400],
])('the removals that wait for a view which %s are bounded', async (_, answers, most) => {
  const { world, view, tick, client, server } = await viewed();
  await tick(10);
  view.close();
  const sendTracked = server.sendTracked.bind(server);
  const sent = new Set();
  server.sendTracked = (type, bytes, options) => {
    for (const { id } of new UpdateReader(bytes).records(types.map(({ layout }) => layout))) sent.add(id);
    if (answers) client.send(messagesOf('').ack, { view: 1, epoch: 1, newest: 0, earlier: 0 });
    return sendTracked(type, bytes, options);
  };
  const rocks = [];
  await tick(400, () => {
    rocks.push(...range(10).map((x) => world.spawn(Rock, { x, y: 0 })));
    while (rocks.length > 100) world.despawn(rocks.shift());
  });
  expect(sent.size).toBeLessThan(most);
});

test('a record that is older than thousands of removals does not bring its entity back', () => {
  const removals = new Removals();
  for (const id of range(20_000)) removals.add(id, id + 1);
  for (const id of [0, 5000, 12_000, 19_999]) expect(removals.lastTickOf(id)).toBeGreaterThanOrEqual(id + 1);
  expect(removals.lastTickOf(30_000)).toBeLessThan(16_000);
});

test('a reconnecting client is no connection to view on', async () => {
  const { clientMachine, network } = await machines();
  const client = reconnecting(SERVER, { network: clientMachine, serverKey: 'any' });
  expect(() => viewWorld(client, { types })).toThrow("such as that of a 'connection' event");
  await network.run(client.close());
});

test('a view is exact again after an outage, though nothing more is published', async () => {
  const { world, view, tick, network } = await viewed();
  const rock = world.spawn(Rock, { x: 1, y: 1 });
  await tick(10);
  const heal = network.partition(SERVER, CLIENT);
  await tick(60, () => rock.x++);
  heal();
  await network.advance(3000);
  expect(contentOf(view)).toEqual(contentOf(world));
});

test('a second view fills, though it hears what was meant for the first before the server hears of it', async () => {
  const { world, tick, network, client, server } = await viewed();
  world.spawn(Rock, { x: 1, y: 1 });
  await tick(10);
  const heal = network.intercept(({ from }) => (from.host === CLIENT.host ? 'drop' : undefined));
  const second = viewWorld(client, { types });
  server.send(messagesOf('').open, { view: 1, epoch: 1, originMs: 0, types: types.map(({ layout }) => layout) });
  await network.advance(300);
  heal();
  await network.advance(3000);
  expect(contentOf(second)).toEqual(contentOf(world));
});

test('a delta is not built on a late version in place of one that was dropped', () => {
  const replica = new Replica(1);
  function apply(tick, baseTick, x) {
    const context = {
      kind: baseTick ? RecordKind.Delta : RecordKind.Full,
      type: 0,
      baseAge: baseTick && tick - baseTick,
      heldAgoMs: 0,
    };
    return replica.apply([{ id: 1, context, changes: [x, 0] }], [Rock.layout], { tick }, 50 * tick).whole;
  }
  replica.drawnMs = 1000;
  expect([apply(2, 0, 128), apply(3, 2, 64), apply(4, 3, 64), apply(1, 0, 0)]).toEqual([true, true, true, true]);
  expect([apply(5, 2, 192), replica.entities.get(1).x]).toEqual([false, 4]);
});
