import { defineRequest, json } from 'leviathan-net';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { toCodec } from '../../src/codec/codecs.js';
import { failureOf, pair } from '../support/pair.js';
import { Player } from './other/ts-proto.generated.js';
import { refusal } from './refusal.js';
import { sample } from './sample.generated.js';

test.for([
  ['as it is', Player],
  ['with a type registry', { ...Player, $type: 'other.Player' }],
])('a ts-proto type works %s', async ([, type]) => {
  const Echo = defineRequest({ name: 'Echo', request: type, response: type });
  const { network, host, client } = await pair();
  host.handle(Echo, (player) => player);
  const player = { id: 2n ** 64n - 1n, name: 'Ada', friends: [{ id: 1n, name: '', friends: [] }] };
  expect(await network.run(client.request(Echo, player))).toEqual(player);
});

test.for([
  ['zod', z.object({ seats: z.array(z.number()), mode: z.string().default('duel') })],
  ['valibot', v.object({ seats: v.array(v.number()), mode: v.optional(v.string(), 'duel') })],
])("a handler gets only the output of %s's validator", async ([, validator]) => {
  const Join = defineRequest({ name: 'Join', request: json(validator), response: json() });
  const { network, host, client } = await pair();
  host.handle(Join, (value) => value);
  expect(await network.run(client.request(Join, { seats: [1], admin: true }))).toEqual({ seats: [1], mode: 'duel' });
  expect(await network.run(failureOf(client.request(Join, { seats: [1, 'two'] })))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringMatching(/the request of Join: seats\.1: .*number/),
  });
});

test('an asynchronous validator and a thing that is none are refused', () => {
  const slow = toCodec('T', json(z.string().refine(async () => true)));
  expect(refusal(() => slow.decode(slow.encode('a')))).toMatch(/asynchronous/);
  expect(refusal(() => json({ parse() {} }))).toMatch(/Standard Schema/);
});

test("a validator's complaint is cut short, and cannot drive a terminal", () => {
  const codec = toCodec('T', json(v.number()));
  const message = refusal(() => codec.decode(codec.encode(`\u001b[2J${'x'.repeat(5000)}`)));
  expect([message.length < 400, message.includes('\u001b')]).toEqual([true, false]);
});

test('undefined stands for a message without fields, and for no other', () => {
  expect(toCodec('Empty', sample.Empty).encode(undefined)).toHaveLength(0);
  expect(refusal(() => toCodec('Move', sample.Move).encode(undefined))).toMatch(/an object of fields/);
});

test('static code whose fields cannot be told is refused when it is defined', () => {
  class Odd {
    static encode = (message, writer) => writer.field(1, message.x);
    static decode = (_reader, _length) => new Odd();
    toJSON() {}
  }
  Odd.prototype.x = 0;
  expect(refusal(() => toCodec('Odd', Odd))).toMatch(/fields cannot be told.*leviathan-net gen/);
});
