import { serveWorld, viewWorld } from 'leviathan-net/state';
import { expect, test } from 'vitest';
import { SeededRandom } from '../../src/simulator/seeded-random.js';
import { world as machines } from '../support/pair.js';
import { contentOf, Rock, range, Ship, shipAt, types } from './setup.js';

const TURN = 2 * Math.PI;

/** Plays a random game to three views over a random bad link, and checks each event against the server's history. */
async function play(seed) {
  const random = new SeededRandom(seed);
  const below = (count) => Math.floor(random.next() * count);
  const pick = (list) => list[below(list.length)];
  const link = {
    delayMs: pick([5, 50, 250]),
    jitterMs: pick([0, 30, 200]),
    loss: pick([0, 0.05, 0.3]),
    duplicate: pick([0, 0.1]),
    reorder: pick([0, 0.2]),
    ...pick([{}, {}, { bytesPerSecond: 8000, queueBytes: 8000 }]),
  };
  const patient = { idleTimeoutMs: 600_000 };
  const { network, host, dial, errors } = await machines({ seed, server: patient });
  const world = serveWorld(host, { types, checksPerPublish: pick([7, 1000]) });
  const faults = [];
  const players = [];
  for (const index of range(3)) {
    const client = await network.run(dial({ ...patient, maxDatagramBytes: pick([512, 1200]) }));
    const player = { client, hidden: new Set(), allowed: new Map(), sees: () => true };
    // The first may see all, and has no `sees` at all.
    if (index > 0) player.sees = ({ id, x }) => !player.hidden.has(id) && (index === 1 || x < 3000);
    world.addViewer([...host.connections].at(-1), index > 0 ? { sees: player.sees, priority: ({ id }) => id % 5 } : {});
    client.on('error', (error) => errors.push(error));
    players.push(player);
    watch(player);
  }

  function watch(player) {
    const view = viewWorld(player.client, { types });
    const present = new Set();
    const reached = new Map();
    player.view = view;
    const check = (event) => (entity) => {
      const { id } = entity;
      if (present.has(id) === (event === 'spawn')) faults.push(`${event} of ${id} out of turn`);
      if (event === 'despawn') return void present.delete(id);
      present.add(id);
      // It is a state that this viewer was allowed, whole, and no older than the last one.
      const at = (player.allowed.get(id) ?? []).indexOf(textOf(entity), reached.get(id));
      if (at < 0) faults.push(`${event} of ${id} to ${textOf(entity).slice(0, 200)}`);
      else reached.set(id, at);
    };
    for (const event of ['spawn', 'update', 'despawn']) view.on(event, check(event));
  }

  // Few values, so that entities often return to earlier ones.
  const place = () => pick([0, 1 / 64, 100, 2999, 3000, 4096]);
  const changes = [
    (entity) => Object.assign(entity, { x: place(), y: place() }),
    (entity) => Object.assign(entity, { y: Math.min(entity.y + below(200) / 64, 4096) }),
    (entity) => entity.type === 'Ship' && Object.assign(entity, { heading: (below(1024) / 1024) * TURN }),
    (entity) => entity.type === 'Ship' && Object.assign(entity, { shielded: !entity.shielded, health: below(101) }),
    (entity) =>
      entity.type === 'Ship' && Object.assign(entity, { name: 'é'.repeat(random.chance(0.03) ? 2000 : below(9)) }),
  ];
  const spawn = () =>
    random.chance(0.5) ? world.spawn(Ship, shipAt(place())) : world.spawn(Rock, { x: place(), y: 0 });
  const anyEntity = () => pick([...world.entities.values()]) ?? spawn();
  const noteAllowed = () => {
    for (const { allowed, sees } of players) {
      for (const entity of [...world.entities.values()].filter(sees)) {
        const states = allowed.get(entity.id) ?? [];
        if (states.at(-1) !== textOf(entity)) allowed.set(entity.id, [...states, textOf(entity)]);
      }
    }
  };

  for (const _ of range(pick([3, 20, 150]))) spawn();
  network.setLink(link);
  const tickMs = pick([16, 50, 200]);
  for (const _ of range(150)) {
    for (const _ of range(below(12))) pick(changes)(anyEntity());
    if (random.chance(0.3)) spawn();
    if (random.chance(0.3)) world.despawn(anyEntity());
    const player = pick(players);
    const { id } = anyEntity();
    if (!player.hidden.delete(pick([...player.hidden])) || random.chance(0.3)) player.hidden.add(id);
    if (random.chance(0.01)) watch(player);
    if (random.chance(0.02)) player.client.pause();
    else if (random.chance(0.1)) player.client.resume();
    if (random.chance(0.01)) network.setLink({ ...link, loss: 1 });
    else if (random.chance(0.03)) network.setLink(link);
    noteAllowed();
    world.publish();
    await network.advance(random.chance(0.05) ? 0 : tickMs);
  }
  network.setLink(link);
  for (const { client } of players) client.resume();
  await network.advance(60_000);

  expect([faults, errors]).toEqual([[], []]);
  for (const { view, sees } of players) expect(contentOf(view)).toEqual(contentOf(world).filter(sees));
  const { messagesSent } = host.stats;
  await network.advance(20_000);
  expect(host.stats.messagesSent).toBe(messagesSent);
}

const textOf = (entity) => JSON.stringify(entity);

test.each(range(Number(process.env.STATE_SEEDS ?? 60)))(
  "views show only what the server's history allowed them, in order, and end exact: seed %i",
  (seed) => play(seed),
);
