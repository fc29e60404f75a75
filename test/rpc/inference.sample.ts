// Compiled by inference.test.ts, and never run.
import type { Type } from 'protobufjs';
import { expectTypeOf } from 'vitest';
import { bytes, json, text } from '../../src/codec/codecs.js';
import {
  defineMessage,
  defineRequest,
  type MessageType,
  type RequestType,
  type WireType,
} from '../../src/rpc/definitions.js';
import { legacy, sample } from './sample.generated.js';

declare function send<In, Out>(type: MessageType<In, Out>, value: NoInfer<In>): Out;
declare function handle<A, B, C, D>(type: RequestType<A, B, C, D>, handler: (request: C) => NoInfer<B>): D;
declare const reflected: Type;

const All = defineMessage({ name: 'All', body: sample.Everything });
const all = send(All, { u64: 1n, i64: 1, packed: [1n, 2], scores: { a: 1n }, account: { parent: { id: 1n } } });
expectTypeOf(all.u64).toEqualTypeOf<bigint>();
expectTypeOf(all.i32).toEqualTypeOf<number>();
expectTypeOf(all.label).toEqualTypeOf<string>();
expectTypeOf(all.team).toEqualTypeOf<sample.Team>();
expectTypeOf(all.blob).toExtend<Uint8Array>();
expectTypeOf(all.packed).toEqualTypeOf<bigint[]>();
expectTypeOf(all.counts).toEqualTypeOf<number[]>();
expectTypeOf(all.scores.a).toEqualTypeOf<bigint | undefined>();
expectTypeOf(all.maybe).toEqualTypeOf<bigint | null | undefined>();
expectTypeOf(all.accounts[0]?.parent?.id).toEqualTypeOf<bigint | null | undefined>();
expectTypeOf(all.owners[1]?.id).toEqualTypeOf<bigint | null | undefined>();
if (all.choice === 'amount') expectTypeOf(all.amount).toEqualTypeOf<bigint>();
if (all.choice === 'move') expectTypeOf(all.move.x).toEqualTypeOf<number | null | undefined>();
send(All, all);
send(All, sample.Everything.create({ u64: 1 }));
send(All, { counts: [1, 2] as const });
// @ts-expect-error a string in a number field
send(All, { i32: '1' });
// @ts-expect-error a bigint in a 32-bit field
send(All, { i32: 1n });
// @ts-expect-error a string in a nested 64-bit field
send(All, { account: { id: '1' } });
// @ts-expect-error a misspelt field
send(All, { lable: 'a' });
// @ts-expect-error a field of a message that has none
send(defineMessage({ name: 'Empty', body: sample.Empty }), { x: 1 });
// @ts-expect-error a missing required field
send(defineMessage({ name: 'Record', body: legacy.Record }), {});

const Find = defineRequest({ name: 'Find', request: sample.Move, response: sample.Account });
expectTypeOf(handle(Find, (move) => ({ id: BigInt(move.x) })).id).toEqualTypeOf<bigint>();
// @ts-expect-error the wrong response
handle(Find, (move) => ({ id: move.name }));

const Loose = defineMessage({ name: 'Loose', body: reflected });
send(Loose, { id: send(Loose, all).account.id + 1n });
// @ts-expect-error not a message
send(Loose, 1);

const Chat = defineMessage({ name: 'Chat', body: text });
expectTypeOf(Chat).toEqualTypeOf<MessageType<string>>();
const Save = defineRequest({ name: 'Save', request: json<{ slot: number }>(), response: bytes });
expectTypeOf(Save).toEqualTypeOf<RequestType<{ slot: number }, Uint8Array>>();
const Own = defineMessage({
  name: 'Own',
  body: { encode: (value: number) => Uint8Array.of(value), decode: (encoded) => [...encoded] },
});
expectTypeOf(Own).toEqualTypeOf<MessageType<number, number[]>>();
expectTypeOf([All, Find, Loose, Chat, Save, Own]).toExtend<WireType[]>();
// @ts-expect-error json must be called
defineMessage({ name: 'a', body: json });
// @ts-expect-error a misspelt option
defineMessage({ name: 'a', body: text, chanel: 1 });
