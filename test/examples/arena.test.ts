import { connect, createClient, listen } from 'leviathan-net';
import { serveWorld, viewWorld } from 'leviathan-net/state';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { expect, test } from 'vitest';
import { Player, Server } from '../../examples/arena/arena.generated.js';
import { playBot } from '../../examples/arena/bot.js';
import { joinArena } from '../../examples/arena/client.js';
import { collide, distance, Gem, makeFloor, Ship, step, TICK_MS } from '../../examples/arena/rules.js';
import { HOST_OPTIONS, serveArena } from '../../examples/arena/server.js';

const STILL = { x: 0, y: 0, dash: false };
const LOSSY = { delayMs: 60, jitterMs: 20, loss: 0.2, reorder: 0.05 };
const weave = ({ me }) => ({
  x: (Math.floor(me.tick / 20) % 3) - 1,
  y: (Math.floor(me.tick / 13) % 3) - 1,
  dash: true,
});
const confirmed = ({ id, view }) => ({ ...view.get(id) });
const tokenOf = (name) => `token-of-${name}`.padEnd(32, '-');
const shipWith = (values) => ({ x: 50, y: 50, vx: 0, vy: 0, cooldown: 0, score: 0, ...values });

/** Runs `work` against a server, which stays in its lobby unless told otherwise. */
async function inArena({ link = { delayMs: 20 }, lobbyMs = 600_000, roundMs, holdMs }, work) {
  const network = new SimulatedNetwork({ seed: 1, link });
  const host = await listen({ ...HOST_OPTIONS, port: 7777, network: network.machine('10.0.0.1') });
  const errors = [];
  host.on('error', (error) => errors.push(error));
  serveArena(host, { lobbyMs, roundMs, holdMs });
  let strangers = 0;
  const dial = (credentials = tokenOf(++strangers)) =>
    connect('10.0.0.1:7777', { network: network.machine('10.0.0.2'), serverKey: host.publicKey, credentials });
  await network.run(() => work({ network, dial }));
  expect(errors).toEqual([]);
}

/** A player without the game's client, which sends what it likes. */
async function cheater(dial) {
  const connection = await dial();
  connection.implement(Player, { announce() {} });
  const view = viewWorld(connection, { types: [Ship, Gem] });
  const server = createClient(Server, connection);
  const { id } = await server.join({ name: 'Mallory' });
  return { connection, server, view, id };
}

test('under 20% loss, the prediction is ahead of the server and the server ends up exactly there', () =>
  inArena({ link: LOSSY }, async ({ network, dial }) => {
    const predicted = new Map();
    const game = await joinArena(await dial(), 'Ada', ({ me }) => {
      predicted.set(me.tick, me);
      return weave({ me });
    });
    await network.sleep(2000);
    const start = confirmed(game);
    for (let sample = 0; sample < 100; sample++) {
      await network.sleep(100);
      const ship = confirmed(game);
      expect(game.prediction.state.tick).toBeGreaterThan(ship.tick + 2);
      expect(distance(predicted.get(ship.tick), ship)).toBe(0);
    }
    expect(distance(start, confirmed(game))).toBeGreaterThan(20);
  }));

test('a prediction that an outage made wrong converges on the server', () =>
  inArena({ link: LOSSY }, async ({ network, dial }) => {
    let controls = STILL;
    const game = await joinArena(await dial(), 'Ada', () => controls);
    await network.sleep(2000);
    const start = confirmed(game);
    const heal = network.partition('10.0.0.1', '10.0.0.2');
    controls = { ...STILL, x: start.x < 480 ? 1 : -1 };
    await network.sleep(1000);
    controls = STILL;
    await network.sleep(2000);
    expect(distance(game.prediction.state, start)).toBeGreaterThan(50);
    heal();
    await network.sleep(4000);
    expect(distance(confirmed(game), start)).toBe(0);
    expect(distance(game.prediction.state, start)).toBe(0);
  }));

test.each([
  ['each input ten times', (now) => Array.from({ length: 300 }, (_, n) => now + Math.floor(n / 10))],
  ['inputs for the future', (now) => Array.from({ length: 300 }, (_, n) => now + n)],
  ['inputs for the time before it joined', (now) => Array.from({ length: 60 }, (_, n) => now - 30 + n)],
])('a cheater that sends %s moves one step a tick', (_, ticksFrom) =>
  inArena({}, async ({ network, dial }) => {
    await network.sleep(5000);
    const mallory = await cheater(dial);
    await network.sleep(100);
    const start = confirmed(mallory);
    const x = start.x < 480 ? 1 : -1;
    for (const tick of ticksFrom(start.tick)) mallory.server.steer({ tick, x });
    await network.sleep(20 * TICK_MS);
    const ship = confirmed(mallory);
    const honest = { ...start };
    while (honest.tick < ship.tick) step(honest, { tick: honest.tick + 1, x, y: 0, dash: false }, 0);
    expect(ship.tick).toBeLessThanOrEqual(network.now() / TICK_MS);
    expect(distance(start, honest)).toBeGreaterThan(50);
    expect(distance(ship, honest)).toBe(0);
  }),
);

test.each([
  ['bad-input', 1, 100],
  ['bad-input', 1, -(2 ** 31)],
  ['rate-limited', 2000, 1],
])('a cheater is closed with %s for %i inputs of strength %i', (code, count, x) =>
  inArena({}, async ({ dial }) => {
    const { connection, server } = await cheater(dial);
    for (let tick = 1; tick <= count; tick++) server.steer({ tick, x });
    expect(await connection.closed).toMatchObject({ cause: 'remote', code });
  }),
);

test('inputs for impossible ticks are ignored, and the ship still moves', () =>
  inArena({}, async ({ network, dial }) => {
    const mallory = await cheater(dial);
    await network.sleep(100);
    const start = confirmed(mallory);
    for (const tick of [0, 2 ** 31, 2 ** 32 - 1]) mallory.server.steer({ tick, x: 1 });
    expect(() => mallory.server.steer({ tick: start.tick + 1, x: Number.NaN })).toThrow();
    mallory.server.steer({ tick: start.tick + 10, y: 1 });
    await network.sleep(1000);
    expect(confirmed(mallory)).toMatchObject({ tick: start.tick + 10, vx: 0, vy: expect.closeTo(1.3) });
  }));

test('bad tokens, bad names and a vote for no map are refused', () =>
  inArena({}, async ({ dial }) => {
    for (const token of ['', 'short', 'x'.repeat(129), new Uint8Array(32)]) {
      await expect(dial(token)).rejects.toMatchObject({ code: 'unauthenticated' });
    }
    const connection = await dial();
    connection.implement(Player, { announce() {} });
    const server = createClient(Server, connection);
    for (const name of ['', 'x'.repeat(25), '\u001b[2J', 'a\u202eb']) {
      await expect(server.join({ name })).rejects.toMatchObject({ code: 'bad-name' });
    }
    await expect(server.vote({ map: 0 })).rejects.toMatchObject({ code: 'bad-vote' });
    await server.join({ name: 'Ada' });
    for (const map of [3, 2 ** 32 - 1]) await expect(server.vote({ map })).rejects.toMatchObject({ code: 'bad-vote' });
  }));

test.each([0, 1, 2])('a vote picks map %i, bots score on it, and the lobby comes back', (map) =>
  inArena({ lobbyMs: 8000, roundMs: 20_000, holdMs: 1000 }, async ({ network, dial }) => {
    const [leaver, bot] = [await dial(), await playBot(await dial(), 'Kelp')];
    await playBot(leaver, 'Krill');
    await bot.server.vote({ map });
    await network.sleep(10_000);
    expect(bot.phase).toMatchObject({ playing: true, map });
    await expect(bot.server.vote({ map })).rejects.toMatchObject({ code: 'bad-vote' });
    await leaver.close();
    await network.sleep(16_000);
    expect(bot.phase.playing).toBe(false);
    expect([...bot.view.entities.values()]).toMatchObject([{ name: 'Kelp', vote: -1 }]);
    expect(confirmed(bot).score).toBeGreaterThan(8);
  }),
);

test('another ship is drawn in the past, and moves between ticks', () =>
  inArena({}, async ({ network, dial }) => {
    const watcher = await joinArena(await dial(), 'Ada', () => STILL);
    const { id } = await playBot(await dial(), 'Kelp');
    await network.sleep(2000);
    const drawn = () => watcher.ships().find((ship) => ship.id === id);
    const places = new Set();
    for (let frame = 0; frame < 100; frame++) {
      await network.sleep(TICK_MS / 5);
      places.add(`${drawn().x} ${drawn().y}`);
      expect(drawn().tick).toBeLessThanOrEqual(watcher.view.get(id).tick);
    }
    expect(places.size).toBeGreaterThan(80);
  }));

test('a seat is held with its ship and score, out of harm, and is freed when the hold ends', () =>
  inArena({ lobbyMs: 1000, roundMs: 600_000, holdMs: 60_000 }, async ({ network, dial }) => {
    const first = await dial(tokenOf('Ada'));
    const { id } = await playBot(first, 'Ada');
    await network.sleep(20_000);
    await first.close();
    let controls = () => STILL;
    const rammer = await joinArena(await dial(), 'Bob', (scene) => controls(scene));
    await network.sleep(500);
    const held = { ...rammer.view.get(id) };
    expect(held.away).toBe(true);
    expect(held.score).toBeGreaterThan(2);
    controls = ({ me }) => ({ x: Math.sign(held.x - me.x), y: Math.sign(held.y - me.y), dash: true });
    await network.sleep(50_000);
    controls = () => STILL;
    expect(rammer.view.get(id)).toEqual(held);

    const second = await dial(tokenOf('Ada'));
    const scenes = [];
    const back = await joinArena(second, 'Eve', ({ me }) => scenes.push(me) && STILL);
    await network.sleep(20_000);
    expect(scenes[0]).toEqual(held);
    expect(back.phase.playing).toBe(true);
    expect(rammer.view.get(id).away).toBe(false);
    expect(JSON.stringify([...rammer.view.entities.values()])).not.toContain(tokenOf('Ada'));

    await second.close();
    await network.sleep(59_000);
    expect(rammer.view.get(id)).toBeDefined();
    await network.sleep(2000);
    expect(rammer.view.get(id)).toBeUndefined();
    expect((await joinArena(await dial(tokenOf('Ada')), 'Ada', () => STILL)).id).not.toBe(id);
  }));

test('a full arena refuses a stranger, but lets a player take over its own seat', () =>
  inArena({}, async ({ dial }) => {
    const players = [];
    for (let n = 0; n < 12; n++) players.push(await cheater(() => dial(tokenOf(`player${n}`))));
    await expect(cheater(dial)).rejects.toMatchObject({ code: 'room-full' });
    expect((await cheater(() => dial(tokenOf('player0')))).id).toBe(players[0].id);
    expect(await players[0].connection.closed).toMatchObject({ code: 'replaced' });
  }));

test('updates keep coming while the floor fills a slow link', () =>
  inArena({ link: { delayMs: 20, bytesPerSecond: 60_000 } }, async ({ network, dial }) => {
    const game = await joinArena(await dial(), 'Ada', weave);
    await network.sleep(500);
    const [chunks, agesMs] = [[], []];
    for await (const { data } of game.server.download({})) {
      chunks.push(data);
      agesMs.push(network.now() - confirmed(game).tick * TICK_MS);
    }
    expect(Buffer.concat(chunks).equals(makeFloor())).toBe(true);
    expect(agesMs.toSorted((a, b) => a - b)[agesMs.length >> 1]).toBeLessThan(200);
  }));

test('a dash into a ship takes two of its gems, once', () => {
  const rammer = step(shipWith({}), { x: 1, y: 0, dash: true }, 0);
  const victim = shipWith({ x: 90, score: 5 });
  for (let tick = 0; tick < 2; tick++) collide([rammer, victim], []);
  expect([rammer.score, victim.score, victim.vx]).toEqual([2, 3, 30]);
});

test('a ram at top speed leaves a speed that a ship can hold', () => {
  const world = serveWorld({ network: new SimulatedNetwork({ seed: 1 }).machine('10.0.0.1') }, { types: [Ship] });
  const spawn = (values) => world.spawn(Ship, shipWith({ name: 'Ada', tick: 0, vote: -1, away: false, ...values }));
  const [rammer, victim] = [spawn({ vx: -64, cooldown: 45 }), spawn({ x: 30 })];
  collide([rammer, victim], []);
  expect(step(victim, { tick: 1, x: -1, y: 0, dash: true }, 0)).toMatchObject({ x: 15, vx: -64 });
});
