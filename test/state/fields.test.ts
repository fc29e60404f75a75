import { inspect } from 'node:util';
import { bytes, json, text } from 'leviathan-net';
import { defineEntity, field, serveWorld, viewWorld } from 'leviathan-net/state';
import protobuf from 'protobufjs';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { pair } from '../support/pair.js';
import { contentOf, Rock, Ship, shipAt, types, viewed } from './setup.js';

const refusal = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

/** Gives a field each value in turn, as a spawn and as a change from each other, and returns what a view shows. */
async function shown(kind, values) {
  const Thing = defineEntity({ name: 'Thing', fields: { value: kind } });
  const { world, view, tick, errors } = await viewed({ world: { types: [Thing] }, view: { types: [Thing] } });
  const things = values.map((value) => world.spawn(Thing, { value }));
  await tick(4);
  const first = contentOf(view).map(({ value }) => value);
  for (const [index, value] of values.entries()) {
    await tick(4, () => things.map((thing) => Object.assign(thing, { value })));
    expect(contentOf(view).map((thing) => thing.value)).toEqual(values.map(() => first[index]));
  }
  expect(errors).toEqual([]);
  return first;
}

describe('a view shows', () => {
  test.each([
    [{ min: -10, max: 10, step: 0.1 }, [-10, 0, 0.3, 0.349, 9.99, 10], [-10, 0, 0.3, 0.3, 10, 10]],
    [{ min: 0, max: 10, step: 3 }, [0, 4, 9.2, 9.9, 10], [0, 3, 9, 10, 10]],
    [{ min: -10, max: 10, step: 3 }, [-10, -9.9, -9.2, 0, 4, 10], [-10, -10, -9, 0, 3, 10]],
    [{ min: 0.5, max: 3.5, step: 1 }, [0.5, 1.4, 3.5], [0.5, 1.5, 3.5]],
    [{ min: 5, max: 5, step: 1 }, [5], [5]],
    [
      { min: -(2 ** 37), max: 2 ** 37, step: 2 ** -10 },
      [-(2 ** 37), 2 ** -10, 2 ** 37],
      [-(2 ** 37), 2 ** -10, 2 ** 37],
    ],
  ])('a number of %j at its nearest step', async (options, values, expected) => {
    expect(await shown(field.number(options), values)).toEqual(expected);
  });

  test.each([
    [-1, 1, [-1, 0, 1]],
    [0, 2 ** 32 - 1, [0, 2 ** 24, 2 ** 31, 2 ** 32 - 1]],
    [2 ** 53 - 1 - 2 ** 48, 2 ** 53 - 1, [2 ** 53 - 1 - 2 ** 48, 2 ** 53 - 2, 2 ** 53 - 1]],
  ])('an integer from %i to %i exactly', async (min, max, values) => {
    expect(await shown(field.integer({ min, max }), values)).toEqual(values);
  });

  test.each([2, 10, 32])('an angle of %i bits from 0 to under a turn', async (bits) => {
    const { PI } = Math;
    const values = [0, PI, -PI / 2, 2 * PI, 4.5 * PI, -1e-12];
    expect(await shown(field.angle({ bits }), values)).toEqual([0, PI, 1.5 * PI, 0, PI / 2, 0]);
  });

  test.each([
    ['booleans', field.boolean(), [true, false]],
    ['text', field.value(text), ['', '名前', 'x'.repeat(16_384)]],
    ['bytes', field.value(bytes), [new Uint8Array(0), Uint8Array.of(0, 255)]],
    ['JSON', field.value(json()), [null, { list: [1, 'two'] }]],
  ])('%s as they were', async (_, kind, values) => {
    expect(await shown(kind, values)).toEqual(values);
  });

  test('a protobuf message', async () => {
    const Type = protobuf.parse('syntax = "proto3"; message Tag { string name = 1; }').root.lookupType('Tag');
    expect(await shown(field.value(Type), [{ name: 'a' }, { name: 'b' }])).toMatchObject([
      { name: 'a' },
      { name: 'b' },
    ]);
  });
});

test('changes below a step add up on the server', async () => {
  const { world, view, tick } = await viewed();
  const rock = world.spawn(Rock, { x: 0, y: 0 });
  await tick(100, () => Object.assign(rock, { x: rock.x + 0.001 }));
  expect(view.get(rock.id).x).toBe(6 / 64);
});

test.each([
  ['x', -0.001],
  ['x', 4096.001],
  ['x', Number.NaN],
  ['x', '5'],
  ['x', undefined],
  ['heading', Number.POSITIVE_INFINITY],
  ['health', 0.5],
  ['health', 101],
  ['health', 5n],
  ['shielded', 1],
  ['name', 7],
  ['name', 'x'.repeat(16_385)],
])('a wrong %s is an error that names the field, and changes nothing', async (name, value) => {
  const world = serveWorld((await pair()).host, { types });
  const ship = world.spawn(Ship, shipAt(1));
  expect(() => Object.assign(ship, { [name]: value })).toThrow(`Ship.${name}`);
  expect(() => world.spawn(Ship, shipAt(1, 0, { [name]: value }))).toThrow(`Ship.${name}`);
  expect(contentOf(world)).toEqual([{ id: 1, type: 'Ship', ...shipAt(1) }]);
});

test.each([
  [() => field.number({ min: 0, max: 1 }), 'step'],
  [() => field.number({ min: 1, max: 0, step: 1 }), 'max'],
  [() => field.number({ min: 0, max: 1, step: 1e-300 }), 'steps'],
  [() => field.integer({ min: 0, max: 1.5 }), 'max'],
  [() => field.angle({ bits: 0 }), 'bits'],
  [() => defineEntity({ name: '', fields: {} }), 'name'],
  [() => defineEntity({ name: 'A', fields: { id: field.boolean() } }), 'A.id'],
  [() => defineEntity({ name: 'A', fields: { ['__proto__']: field.boolean() } }), 'A.__proto__'],
  [() => defineEntity({ name: 'A', fields: { on: field.boolean } }), 'A.on'],
  [() => defineEntity({ name: 'A', fields: { on: field.value(5) } }), 'A.on'],
  [({ host }) => serveWorld(host, { types: [] }), 'types'],
  [({ host }) => serveWorld(host, { types: [Ship, Ship] }), 'Ship twice'],
  [({ host }) => serveWorld(host, { types: [Ship] }).spawn(Rock, { x: 0, y: 0 }), '"Rock"'],
  [({ host }) => serveWorld(host, { types }).spawn(Rock, { x: 0, y: 0, z: 0 }), '"z"'],
  [({ host }) => serveWorld(host, { types }).despawn({ id: 1 }), 'entity'],
  [({ host, server }) => serveWorld(host, { types }).addViewer(server, { see: () => true }), '"see"'],
  [({ host }) => Object.assign(serveWorld(host, { types }).spawn(Rock, { x: 0, y: 0 }), { id: 9 }), 'Rock.id'],
  [({ client }) => viewWorld(client, { types: [{ name: 'Ship' }] }), 'each of types'],
  [({ client }) => viewWorld(Promise.resolve(client), { types }), 'connection'],
])('mistake %# is refused', async (action, text) => {
  const made = await pair();
  expect(() => action(made)).toThrow(refusal('invalid-argument', text));
});

describe('definitions that differ', () => {
  const rock = (fields) => defineEntity({ name: 'Rock', fields });
  const { x, y } = Rock.fields;

  test.each([
    ['a missing type', []],
    ['a missing field', [rock({ x })]],
    ['another name of a field', [rock({ x, z: y })]],
    ['another range', [rock({ x, y: field.number({ min: 1, max: 4097, step: 1 / 64 }) })]],
    ['another kind', [rock({ x, y: field.integer({ min: 0, max: 4096 * 64 }) })]],
  ])('by %s are one error on each side, which names the type', async (_, own) => {
    const { world, view, tick, errors, client } = await viewed({ view: { types: [Ship, ...own] } });
    world.spawn(Ship, shipAt(1));
    await tick(100);
    expect(errors).toEqual(Array(2).fill(refusal('version-mismatch', 'Rock')));
    expect([view.entities.size, client.state]).toEqual([0, 'Authenticated']);
  });

  test('only in order, or by a further type of the view, agree', async () => {
    const own = [defineEntity({ name: 'Spare', fields: {} }), rock({ y, x }), Ship];
    const { world, view, tick, errors } = await viewed({ view: { types: own } });
    world.spawn(Rock, { x: 1, y: 2 });
    await tick(3);
    expect([contentOf(view), errors]).toEqual([contentOf(world), []]);
  });
});

describe('a value that its codec would not decode', () => {
  const tagOf = (most) => defineEntity({ name: 'Tag', fields: { nick: field.value(json(z.string().max(most))) } });

  test('is refused as it is assigned', async () => {
    const Tag = tagOf(3);
    const tag = serveWorld((await pair()).host, { types: [Tag] }).spawn(Tag, { nick: 'red' });
    expect(() => Object.assign(tag, { nick: 'green' })).toThrow(refusal('invalid-argument', 'Tag.nick'));
    expect(tag.nick).toBe('red');
  });

  test("by a view's stricter one holds up only its own entity", async () => {
    const Tag = tagOf(9);
    const { world, view, tick, errors } = await viewed({
      world: { types: [Rock, Tag] },
      view: { types: [Rock, tagOf(3)] },
    });
    const [rock, tag] = [world.spawn(Rock, { x: 0, y: 0 }), world.spawn(Tag, { nick: 'red' })];
    await tick(10);
    tag.nick = 'green';
    await tick(100, () => rock.x++);
    await tick(20);
    expect([view.get(rock.id).x, view.get(tag.id).nick]).toEqual([100, 'red']);
    expect(errors[0]).toEqual(refusal('invalid-argument', 'Tag.nick'));
    await tick(20, () => Object.assign(tag, { nick: 'tan' }));
    expect(contentOf(view)).toEqual(contentOf(world));
  });
});

test('an entity can be spawned from a copy of another, and prints its values', async () => {
  const { world } = await viewed();
  const copy = world.spawn(Rock, { ...world.spawn(Rock, { x: 1, y: 2 }), x: 3 });
  expect(inspect(copy)).toBe("{ id: 2, type: 'Rock', x: 3, y: 2 }");
});
