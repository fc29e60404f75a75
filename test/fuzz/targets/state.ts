import assert from 'node:assert/strict';
import { bytes, connect, defineMessage, Guarantee, listen, NetError, text } from '../../../src/index.js';
import { BitWriter } from '../../../src/state/bits.js';
import { defineEntity, field, serveWorld, viewWorld } from '../../../src/state/index.js';
import { messagesOf } from '../../../src/state/messages.js';
import { encodeUpdate, RecordWriter } from '../../../src/state/update.js';
import { SimulatedNetwork } from '../../../src/testing/index.js';

const fields = {
  x: field.number({ min: -100, max: 100, step: 0.3 }),
  turn: field.angle({ bits: 5 }),
  health: field.integer({ min: 1, max: 100 }),
  on: field.boolean(),
  name: field.value(text),
};
const types = [defineEntity({ name: 'Ship', fields }), defineEntity({ name: 'Dot', fields: {} })];
const messages = messagesOf('');
const raw = ({ name }) => defineMessage({ name, body: bytes, guarantee: Guarantee.None });
const MAX_ENTITIES = 40;

/** A game with one honest player, and a second connection for the case to misuse. */
async function game(dice) {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 10 } });
  const host = await listen({ port: 7777, network });
  const [honest, other] = [
    await network.run(connect(host.address, { network })),
    await network.run(connect(host.address, { network })),
  ];
  const ends = [...host.connections];
  const errors = [];
  for (const target of [host, honest, other]) target.on('error', (error) => errors.push(error));
  const world = serveWorld(host, { types });
  const view = viewWorld(honest, { types });
  world.addViewer(ends[0]);
  async function tick() {
    const values = {
      x: dice.below(200) - 100,
      turn: dice.below(7),
      health: 1 + dice.below(100),
      on: dice.chance(0.5),
      name: 'é',
    };
    const ship = dice.pick(world.all(types[0]));
    if (world.entities.size < 10) world.spawn(types[0], values);
    else if (dice.chance(0.2)) world.despawn(ship);
    else Object.assign(ship, values);
    world.publish();
    await network.advance(30);
  }
  async function finish() {
    await network.advance(1000);
    assert.deepEqual([...view.entities.keys()].sort(), [...world.entities.keys()].sort());
    assert.deepEqual([honest.state, other.state], ['Authenticated', 'Authenticated']);
    for (const error of errors) if (!(error instanceof NetError) || error.code === 'internal') throw error;
  }
  return { host, world, other, otherEnd: ends[1], tick, finish };
}

/** Well-formed framing around bodies of any bits. */
function madeUpdate(dice) {
  const number = () => Math.min(dice.chance(0.8) ? dice.below(20) : dice.edge(), 2 ** 48);
  const writer = new RecordWriter();
  let id = 0;
  for (const _ of dice.some(8, () => 0)) {
    const body = new BitWriter();
    const [kind, type] = [dice.below(3), dice.below(2)];
    if (kind > 0 && type === 0) for (const byte of dice.bytes(dice.below(5))) body.write(byte, 8);
    id += 1 + dice.size(20);
    writer.add(id, kind, type, 1 + number(), number(), body);
  }
  return encodeUpdate(
    { epoch: 1, number: number(), tick: number(), timeMs: number(), idleMs: number() },
    writer.finish(),
  );
}

/** A view gets spoilt updates. It may show wrong values, but only ones that its fields can hold. */
export async function stateView(dice) {
  const { host, world, other, otherEnd, tick, finish } = await game(dice);
  const view = viewWorld(other, { types, maxEntities: MAX_ENTITIES });
  const present = new Set();
  view.on('spawn', ({ id }) => assert.ok(!present.has(id) && present.add(id)));
  view.on('despawn', ({ id }) => assert.ok(present.delete(id)));
  view.on('error', (error) => error instanceof NetError || Promise.reject(error));
  const sendTracked = otherEnd.sendTracked.bind(otherEnd);
  otherEnd.sendTracked = (type, value, options) => {
    const valid = type.body.encode(value);
    for (const _ of dice.some(4, () => 0)) {
      const spoilt = dice.pick([
        () => dice.mutate(valid),
        () => dice.mutate(valid),
        () => dice.bytes(dice.size(300)),
        () => madeUpdate(dice),
      ])();
      otherEnd.send(raw(type.name.endsWith('Open') && dice.chance(0.8) ? messages.update : type), spoilt);
    }
    return sendTracked(type, value, options);
  };
  world.addViewer(otherEnd);
  for (let count = 0; count < 60; count++) {
    await tick();
    assert.ok(view.entities.size <= MAX_ENTITIES && Number.isFinite(view.timeMs + view.delayMs));
    for (const ship of [...view.all(types[0]), ...view.interpolated(types[0])]) {
      serveWorld(host, { types }).spawn(types[0], ship);
    }
  }
  await finish();
}

/** A world gets acks that no view sends. Its other viewer is not disturbed. */
export async function stateWorld(dice) {
  const { world, other, otherEnd, tick, finish } = await game(dice);
  world.addViewer(otherEnd);
  const number = (usual) => Math.min(dice.chance(0.9) ? usual : dice.edge(), 2 ** 48);
  for (let count = 0; count < 60; count++) {
    const refused = dice.chance(0.02) ? number(dice.below(4)) : undefined;
    const ack = {
      view: dice.chance(0.98) ? 1 : count,
      epoch: number(dice.below(3)),
      refused,
      newest: number(dice.below(count + 1)),
      earlier: dice.below(2 ** 32),
    };
    const valid = messages.ack.body.encode(ack);
    other.send(raw(messages.ack), dice.chance(0.8) ? valid : dice.mutate(valid));
    await tick();
  }
  await finish();
}
