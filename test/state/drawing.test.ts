import { defineMessage, json } from 'leviathan-net';
import { defineEntity, field, serveWorld } from 'leviathan-net/state';
import { describe, expect, test } from 'vitest';
import { Rock, range, Ship, shipAt, types, viewed } from './setup.js';

/** Publishes at 20 Hz, and calls `frame` every 10 ms. */
async function run({ world, network }, ms, change, frame = () => {}) {
  for (const step of range(ms / 10)) {
    if (step % 5 === 0) {
      change();
      world.publish();
    }
    await network.advance(10);
    frame();
  }
}

describe('interpolation', () => {
  test.each([
    [{ delayMs: 50 }, 50, 55],
    [{ delayMs: 50, jitterMs: 20 }, 60, 110],
    [{ delayMs: 50, loss: 0.05 }, 100, 160],
    [{ delayMs: 50, loss: 0.2, jitterMs: 20 }, 140, 300],
  ])('on %j is smooth, %i to %i ms behind', async (link, leastMs, mostMs) => {
    const made = await viewed({ link });
    const rock = made.world.spawn(Rock, { x: 0, y: 0 });
    await run(made, 10_000, () => rock.x++);
    const [places, delays] = [[], []];
    await run(
      made,
      30_000,
      () => rock.x++,
      () => [places.push(made.view.interpolated(rock.id).x), delays.push(made.view.delayMs)],
    );
    const speeds = places.slice(1).map((x, index) => (x - places[index]) / 0.2);
    expect(Math.min(...speeds)).toBeGreaterThanOrEqual(0);
    expect(speeds.filter((speed) => Math.abs(speed - 1) > 0.11).length / speeds.length).toBeLessThan(0.02);
    const meanMs = delays.reduce((sum, ms) => sum + ms) / delays.length;
    expect(meanMs).toBeGreaterThanOrEqual(leastMs);
    expect(meanMs).toBeLessThan(mostMs);
  });

  test('has a delay that falls again when the link gets better', async () => {
    const made = await viewed({ link: { delayMs: 50, loss: 0.3 } });
    const rock = made.world.spawn(Rock, { x: 0, y: 0 });
    await run(
      made,
      10_000,
      () => rock.x++,
      () => made.view.timeMs,
    );
    expect(made.view.delayMs).toBeGreaterThan(140);
    made.network.setLink({ delayMs: 50 });
    await run(
      made,
      10_000,
      () => rock.x++,
      () => made.view.timeMs,
    );
    expect(made.view.delayMs).toBeLessThan(55);
  });

  test.each([500, 2000])('keeps its delay after one stall of %i ms', async (ms) => {
    const made = await viewed();
    const rock = made.world.spawn(Rock, { x: 0, y: 0 });
    const play = (forMs) =>
      run(
        made,
        forMs,
        () => rock.x++,
        () => made.view.timeMs,
      );
    await play(10_000);
    made.client.pause();
    await play(ms);
    made.client.resume();
    await play(2000);
    expect(made.view.delayMs).toBeLessThan(55);
  });

  test.each([130, 200, 500])('is smooth with a tick each %i ms, though repairs go between them', async (tickMs) => {
    const { world, view, network } = await viewed({ link: { delayMs: 100 } });
    const rock = world.spawn(Rock, { x: 0, y: 0 });
    const misses = [];
    for (const step of range(1000)) {
      if ((step * 10) % tickMs === 0) {
        rock.x += tickMs / 10;
        world.publish();
      }
      await network.advance(10);
      const { timeMs, delayMs } = view;
      if (step > 700)
        misses.push(Math.abs(view.interpolated(rock.id).x - world.rewind(rock, timeMs).x), delayMs - tickMs - 2);
    }
    expect(Math.max(...misses.map(Math.abs))).toBeLessThan(1e-6);
  });

  test('takes no delay from a world that had long rested when the view came', async () => {
    const made = await viewed();
    const world = serveWorld(made.host, { types });
    const rock = world.spawn(Rock, { x: 0, y: 0 });
    world.publish();
    await made.network.advance(800);
    world.addViewer(made.server);
    await made.network.advance(100);
    await run({ ...made, world }, 50, () => {});
    await run(
      { ...made, world },
      1000,
      () => rock.x++,
      () => made.view.timeMs,
    );
    expect(made.view.delayMs).toBeLessThan(55);
  });

  test('of a type has each entity from its spawn to its despawn, by the time that is drawn', async () => {
    const made = await viewed();
    const { world, view } = made;
    const clock = world.spawn(Ship, shipAt(0));
    await run(
      made,
      2000,
      () => clock.x++,
      () => view.timeMs,
    );
    const [drawn, rock] = [[], world.spawn(Rock, { x: 0, y: 0 })];
    await run(
      made,
      1000,
      () => [clock.x++, ++rock.x > 10 && world.despawn(rock)],
      () => drawn.push(...view.interpolated(Rock).map(({ x }) => [view.interpolated(clock.id).x - 40, x])),
    );
    expect(drawn).toHaveLength(50);
    for (const [ticks, x] of drawn) expect(x).toBeCloseTo(Math.min(ticks, 10));
  });

  test('leaves an entity of the last world as it was, and its time runs on', async () => {
    const { world, view, tick, host, server, network } = await viewed();
    world.spawn(Rock, { x: 5, y: 0 });
    await tick(10);
    const [old, { timeMs }, next] = [view.get(1), view, serveWorld(host, { types })];
    world.removeViewer(server);
    await network.advance(100);
    expect(view.timeMs).toBeCloseTo(timeMs + 100);
    next.spawn(Ship, shipAt(9));
    next.addViewer(server);
    next.publish();
    await network.advance(100);
    expect([view.interpolated(old), view.interpolated(1).type]).toEqual([old, 'Ship']);
  });

  test('takes no delay from the pauses of a world that publishes only its changes', async () => {
    const made = await viewed();
    const rock = made.world.spawn(Rock, { x: 0, y: 0 });
    for (const _ of range(10)) {
      await made.tick(10, () => rock.x++);
      await made.network.advance(600);
    }
    expect(made.view.delayMs).toBeLessThan(55);
  });

  test('draws a fast world at once after a slow one, and takes its own copies', async () => {
    const made = await viewed();
    const { world: lobby, view, host, server, network } = made;
    const waiting = lobby.spawn(Rock, { x: 0, y: 0 });
    for (const _ of range(10)) {
      waiting.x++;
      lobby.publish();
      await network.advance(900);
    }
    expect(view.delayMs).toBeGreaterThan(900);
    const world = serveWorld(host, { types });
    const ship = world.spawn(Ship, shipAt(0));
    world.addViewer(server);
    await run({ world, network }, 150, () => ship.x++);
    const [copy] = view.interpolated(Ship);
    await run({ world, network }, 150, () => ship.x++);
    expect(view.interpolated(copy).x).toBeCloseTo(copy.x + 3, 0);
  });

  test('starts a move after a rest from where it rested, turns the short way, and steps other fields', async () => {
    const made = await viewed();
    const ship = made.world.spawn(Ship, shipAt(0, 0, { heading: -0.2 }));
    await run(made, 3000, () => {});
    const frames = [];
    const move = () => Object.assign(ship, { x: 50, heading: 0.2, health: 7 });
    await run(made, 200, move, () => frames.push(made.view.interpolated(ship.id)));
    const between = frames.filter(({ x }) => x > 0 && x < 50);
    expect(between.map(({ x, health }) => [Math.round(x), health])).toEqual([8, 18, 28, 38, 48].map((x) => [x, 100]));
    expect(frames.filter(({ heading }) => Math.cos(heading) < 0.97 || heading < 0)).toEqual([]);
    expect(frames.at(-1)).toEqual(made.view.get(ship.id));
  });
});

describe('rewind', () => {
  test('gives what the player drew at that time', async () => {
    const made = await viewed({ link: { delayMs: 80, jitterMs: 20 } });
    const { world, view, host, client, network } = made;
    const Shot = defineMessage({ name: 'Shot', body: json() });
    const ship = world.spawn(Ship, shipAt(2000, 2000));
    const misses = [];
    host.handle(Shot, ({ timeMs, x }) => void misses.push(Math.abs(world.rewind(ship, timeMs).x - x)));
    const swerve = () => Object.assign(ship, { x: 2000 + 100 * Math.max(Math.sin(network.now() / 300), 0) });
    await run(made, 5000, swerve, () => view.timeMs);
    await run(made, 5000, swerve, () => client.send(Shot, { timeMs: view.timeMs, x: view.interpolated(ship.id).x }));
    expect(misses.filter((miss) => miss < 1e-6).length).toBeGreaterThan(470);
  });

  test('reaches no further than historyMs, nor into the future', async () => {
    const made = await viewed({ world: { historyMs: 200 } });
    const rock = made.world.spawn(Rock, { x: 0, y: 0 });
    expect(made.world.rewind(rock, 0).x).toBe(0);
    await run(made, 5000, () => rock.x++);
    const at = (timeMs) => made.world.rewind(rock, timeMs).x;
    expect([-Infinity, 0, made.network.now() - 125, Infinity].map(at)).toEqual([97, 97, 98.5, 100]);
    expect(() => at(Number.NaN)).toThrow('timeMs');
  });
});

describe('prediction', () => {
  const number = field.integer({ min: 0, max: 1_000_000 });
  const Runner = defineEntity({ name: 'Runner', fields: { x: number, input: number } });
  const Move = defineMessage({ name: 'Move', body: json() });
  const step = (runner, { by, input }) => Object.assign(runner, { x: runner.x + by, input });

  async function running(link) {
    const made = await viewed({ link, world: { types: [Runner] }, view: { types: [Runner] } });
    const runner = made.world.spawn(Runner, { x: 0, input: 0 });
    made.host.handle(Move, (move) => void step(runner, move));
    const prediction = made.view.predict(Runner, runner.id, { step, lastInput: ({ input }) => input });
    let input = 0;
    function move() {
      made.client.send(Move, { by: 3, input: ++input });
      prediction.apply(input, { by: 3, input });
    }
    return { ...made, runner, prediction, move };
  }

  test('answers each input at once, and is never corrected while the server agrees', async () => {
    const { tick, move, prediction, view, runner } = await running({ delayMs: 100, jitterMs: 60, loss: 0.2 });
    expect(prediction.state).toBeUndefined();
    await tick(40, move);
    for (const count of range(200)) {
      await tick(1, move);
      expect(prediction.state.x).toBe(3 * (41 + count));
      expect(view.get(runner.id).x).toBeLessThan(prediction.state.x - 6);
    }
  });

  test('takes a correction, and plays the later inputs on top of it', async () => {
    const { tick, move, prediction, runner, world } = await running({ delayMs: 100 });
    await tick(20, move);
    runner.x += 1000;
    await tick(3, move);
    expect(prediction.state.x).toBe(1069);
    expect(() => prediction.apply(23, {})).toThrow('above the last, 23');
    world.despawn(runner);
    await tick(3);
    expect(prediction.state).toBeUndefined();
  });
});

test('a value that is changed in place alters neither the history nor the view', async () => {
  const fields = { items: field.value(json()), input: field.integer({ min: 0, max: 9 }) };
  const Bag = defineEntity({ name: 'Bag', fields });
  const { world, view, tick } = await viewed({ world: { types: [Bag] }, view: { types: [Bag] } });
  const items = ['sword'];
  const bag = world.spawn(Bag, { items, input: 0 });
  await tick(5);
  const { timeMs } = view;
  items.push('shield');
  await tick(5, () => Object.assign(bag, { items }));
  const step = (state, item) => state.items.push(item) && state;
  const prediction = view.predict(Bag, bag.id, { step, lastInput: ({ input }) => input });
  prediction.apply(1, 'gem');
  expect([world.rewind(bag, timeMs), view.get(bag.id), prediction.state].map((one) => one.items.length)).toEqual([
    1, 2, 3,
  ]);
});
