// Compiled beside the generated modules, and never run. A line that ends in `error: WORD` must fail, naming WORD.
import * as net from 'leviathan-net';
import type { Room } from 'leviathan-net/services';
import { Shop, shop } from './shop.generated.js';

declare const host: net.Host<{ user: string }>;
declare const connection: net.Connection;
declare const client: net.ReconnectingClient;
declare const room: Room;
declare const cart: net.OutputOf<typeof shop.Cart>;
declare const flag: boolean;
const { open, close, watch, fill, wave } = Shop.methods;

// A response without fields
host.handle(close, () => {});
host.handle(close, async () => {});
host.handle(close, ({ label }, context) => console.log(label, context.connection.identity.user));
host.handle(close, () => ({}));
connection.handle(fill, async () => {});
room.handle(close, () => {});
host.handle(open, () => {}); // error: void
host.handle(net.defineRequest({ name: 'a', request: net.text, response: net.json<object>() }), () => {}); // error: void

// A field of the wrong type
host.handle(open, () => ({ total: '1' })); // error: total
client.handle(open, async ({ label }) => ({ total: label })); // error: total
connection.handle(watch, () => [{ total: '1' }]); // error: total
room.handle(open, () => ({ total: '1' })); // error: total
host.handle(wave, (item: { label: number }) => item); // error: label
host.handle(open, async () => 5); // error: number

// A misspelt field
host.handle(open, () => ({ total: 1, gfit: {} })); // error: gfit
host.handle(open, async ({ label }) => ({ gift: { label, cdoe: 1 } })); // error: cdoe
host.handle(open, () => ({ items: [{ label: 'a' }, { label: 'b', cdoe: 1 }] })); // error: cdoe
host.handle(open, () => ({ items: [1].map((code) => ({ code, lable: 'a' })) })); // error: lable
host.handle(open, () => ({ saved: { 1: { code: 1, lable: 'a' } } })); // error: lable
host.handle(open, () => ({ saved: { [String(flag)]: { code: 1, lable: 'a' } } })); // error: lable
host.handle(open, () => (flag ? { total: 1 } : { total: 2, gfit: {} })); // error: gfit
host.handle(open, () => (flag ? cart : { total: 2, gfit: {} })); // error: gfit
client.handle(open, () => Promise.resolve({ previous: { previous: { total: 1, gfit: {} } } })); // error: gfit
room.handle(open, ({ code }) => ({ credit: code, gfit: {} })); // error: gfit
host.handle(open, () => ({ total: 1, item: [] })); // error: item
host.handle(open, () => ({ total: 1, Card: 'a' })); // error: Card
host.handle(open, () => ({ total: 1, prevoius_: {} })); // error: prevoius_
host.handle(open, () => ({ total: 1, perviuos: {} })); // error: perviuos
host.handle(open, () => ({ total: 1, notes: '' })); // error: notes
const rows = [{ label: 'a', owner: 'b', x: 1 }];
host.handle(open, () => ({ items: rows, createdAt: 5 }));
async function* misspelling() {
  yield { total: 1, gfit: {} };
}
host.handle(watch, misspelling); // error: gfit
host.handle(watch, () => [{ total: 1, gfit: {} }]); // error: gfit

const whole = { open: () => cart, close() {}, watch: () => [cart], async fill() {}, wave() {}, helper: 1 };
host.implement(Shop, whole);
host.implement(Shop, { ...whole, open: ({ label }, { signal }) => ({ card: label, total: Number(signal.aborted) }) });
host.implement(Shop, { ...whole, open: ({ label }) => ({ total: label }) }); // error: total
host.implement(Shop, { ...whole, open: async ({ label }) => ({ card: label, gfit: {} }) }); // error: gfit
host.implement(Shop, { ...whole, watch: misspelling }); // error: gfit
host.implement(Shop, { ...whole, shut() {} }); // error: shut
host.implement(Shop, { ...whole, open: async () => 5 }); // error: number
host.implement(Shop, { ...whole, open: async ({ label }) => ({ total: label }) }); // error: total
host.implement(Shop, { ...whole, open: () => ({ gift: { code: 'a' } }) }); // error: code
host.implement(Shop, {
  ...whole,
  async *watch(item, context) {
    yield await this.open(item, context);
  },
});
// biome-ignore format: the error must be on the line of its comment
host.implement(Shop, { ...whole, async *watch({ label }) { yield { card: label, gfit: {} }; } }); // error: gfit

// Values that are rightly wider than the response
class Stock {
  label = 'a';
  shelf = 1;
}
interface Ware {
  label: string;
  shelf: number;
}
type Chain = { total: number; previous?: Chain };
declare const ware: Ware;
declare const chain: Chain;
declare const parsed: ReturnType<typeof JSON.parse>;
host.handle(open, () => ({ gift: new Stock(), items: [ware, { label: 'a', code: 1, size: 0, shelf: 1 }] }));
host.handle(open, (item) => ({ ...cart, gift: item, items: [{ ...item, code: 1 }] }));
host.handle(open, () => ({ payment: 'card', card: 'a', note: new Uint8Array(), extras: { fields: { a: {} } } }));
host.handle(open, () => ({ credit: { low: 1, high: 0, unsigned: false }, gift: null }));
host.handle(open, () => shop.Cart.create({ total: 1 }));
host.handle(open, () => chain);
host.handle(open, () => parsed);
host.handle(open, () => ({ gift: parsed }));
host.handle(open, parsed);
host.handle(open, () => Promise.reject(new Error()));
host.handle(wave, () => ({ anything: 1 }));
host.handle(watch, function* () {
  yield parsed;
});
host.implement(Shop, parsed);
const Save = net.defineRequest({ name: 'Save', request: net.text, response: net.json<{ as: 'a' | 'b'; n?: 1 }>() });
host.handle(Save, () => ({ as: 'a', more: 1 }));
host.handle(Save, async (text) => ({ as: text ? 'a' : 'b' }));
const Pick = net.defineStream({ name: 'Pick', streaming: 'server', request: net.text, response: Save.response });
host.handle(Pick, () => [{ as: 'a' }]);
host.implement(net.defineService({ name: 'a', methods: { Save } }), { Save: () => ({ as: 'a' }) });
room.handle(Save, (text) => ({ as: text ? 'a' : 'b' }));
room.handle(Save, () => ({ as: 'a' }));

// Generic callers, and explicit type arguments
export function serve<Value, Result>(type: net.RequestType<Value, Result>, handler: net.Handler<Value, Result>) {
  connection.handle(type, handler);
  connection.handle<Value, Result>(type, handler);
  connection.handle(type, (value, context) => handler(value, context));
}
export function answer<Value, Result>(type: net.RequestType<Value, Result>, result: Result) {
  host.handle(type, () => result);
  host.handle(type, async () => result);
  room.handle(type, () => result);
}
export function echo<Item>(type: net.StreamType<'both', Item, Item>, note: net.MessageType<Item>) {
  host.handle(type, (items) => items);
  host.handle<'both', Item, Item>(type, (items) => items);
  host.handle(note, (item) => connection.send(note, item));
}
export function mount<Of extends net.Service>(service: Of, implementation: net.Implementation<Of>) {
  connection.implement(service, implementation);
  connection.implement<Of>(service, implementation);
}
export function give<Cart extends shop.ICart>(given: Cart) {
  host.handle(open, () => given);
}
export const call = <V, R>(handler: net.Handler<V, R>, value: V, context: net.HandlerContext): R | PromiseLike<R> =>
  handler(value, context);
host.handle(flag ? open : watch, () => cart); // error: NoHandler
host.handle(flag ? open : net.defineRequest({ name: 'a', request: shop.Item, response: shop.Cart }), (item) => ({
  gift: item,
}));
export function mirror<Type extends net.RequestType<string, string>>(type: Type) {
  host.handle(type, (text) => text);
}

// A type of ts-proto keeps its own values
interface Score {
  points: { low: number; high: number; unsigned: boolean };
}
declare const Score: {
  encode(message: Score, writer?: { finish(): Uint8Array; fork(): void }): { finish(): Uint8Array; fork(): void };
  decode(input: { pos: number } | Uint8Array, length?: number): Score;
};
const Rate: net.RequestType<Score, Score> = net.defineRequest({ name: 'Rate', request: Score, response: Score });
host.handle(Rate, (score) => score);
connection.send(net.defineMessage({ name: 'Score', body: Score }), { points: 1n }); // error: bigint
