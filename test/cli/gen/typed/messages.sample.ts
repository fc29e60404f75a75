// Compiled beside the generated modules, and never run. A line that ends in `error: WORD` must fail, naming WORD.
import type { InputOf, OutputOf, ServiceClient, text } from 'leviathan-net';
import * as names from './names.generated.js';
import { type Shop, shop } from './shop.generated.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
declare function takes<T>(value: T): void;
declare const client: ServiceClient<typeof Shop>;
declare const cart: Awaited<ReturnType<typeof client.open>>;
declare const encoded: Uint8Array;

// Received messages
for (const item of cart.items) typeOf(item).is<shop.Item>();
typeOf(cart.items.map(({ label }) => label)).is<string[]>();
typeOf(cart.gift).is<shop.Item | null | undefined>();
typeOf(cart.credit).is<bigint | null | undefined>();
typeOf(cart.codes).is<bigint[]>();
typeOf(cart.note).is<Uint8Array>();
typeOf(Object.values(cart.saved)).is<shop.Item[]>();
if (cart.previous?.gift) typeOf(cart.previous.gift.code).is<bigint>();
if (cart.opened) typeOf(cart.opened.seconds).is<bigint>();
if (cart.range) typeOf(cart.range.low).is<number>();
if (cart.payment === 'swap') typeOf(cart.swap.size).is<shop.Size>();
if (cart.previous?.payment === 'card') typeOf(cart.previous.card).is<string>();
takes<string>(cart.gift.label); // error: null
takes<string>(cart.card); // error: undefined
takes<shop.Cart>(cart);
takes<shop.ICart>(cart);
takes<shop.Cart.$Shape>(cart);
takes<InputOf<typeof shop.Cart>>(cart);
typeOf(cart).is<OutputOf<typeof shop.Cart>>();
typeOf(cart).is<OutputOf<typeof Shop.methods.open.response>>();
typeOf(shop.Cart.decode(shop.Cart.encode(cart).finish())).is<OutputOf<typeof shop.Cart>>();
takes<Same<InputOf<typeof text> | OutputOf<typeof text>, string>>(true);

// The classes
takes<shop.IItem[]>([{ code: 5n }, { code: 5 }, { code: { low: 5, high: 0, unsigned: true } }, { code: undefined }]);
typeOf(shop.Item.create({ code: 5n }).code).is<bigint>();
takes<shop.Cart.$Shape>(shop.Cart.create({ card: 'a' }));
takes<shop.Cart>(shop.Cart.fromObject(shop.Cart.toObject(cart, { longs: String })));
takes<(string | null)[]>([shop.Cart.verify(cart), shop.Cart.getTypeUrl(), cart.toJSON().total]);
const built = new shop.Cart({ items: [{ code: 1n }] });
built.gift = { label: 'a' };
built.items.push({});
takes<InputOf<typeof shop.Cart>>(built);
takes<InputOf<typeof shop.Cart>>({ codes: [1n, 2] as const });
shop.Item.create({ code: '5' }); // error: string
takes<shop.Cart.$Shape>({ card: 'a', swap: {} }); // error: swap
client.open({ lable: 'a' }); // error: lable

// Names that could shadow one another
const kit = names.Kit.decode(encoded);
typeOf(kit.far?.outer).is<number | undefined>();
typeOf(kit.near?.inner).is<string | undefined>();
typeOf(kit.again?.serial).is<bigint | undefined>();
typeOf(kit.thing).is<names.Kit.object | null | undefined>();
typeOf(kit.data).is<Uint8Array>();
typeOf([kit.new, kit.static, kit['.added'], kit.extra?.count ?? 0]).is<number[]>();
typeOf(names.Record.decode(encoded).long?.text).is<string | undefined>();
typeOf(names.Uint8Array.decode(encoded).data).is<Uint8Array>();
typeOf(names.Talk.Talk.globalThis.decode(encoded).data).is<Uint8Array>();
typeOf(new names.IPart().own).is<boolean>();
typeOf(new names.function_().kind).is<names.function_.class_>();
takes<names.Kit.string>(names.Kit.string.EMPTY);
names.Kit.encode({ serial: 1, data: encoded, far: { inner: 'a' } }); // error: inner
names.Kit.encode({ data: encoded }); // error: serial
new names.Part().own; // error: own
declare const hall: ServiceClient<typeof names.Hall>;
hall.say({ reply: { line: 'a' } }).then(({ line }) => typeOf(line).is<string>());
hall.say({ verse: 5 }); // error: verse
declare const store: ServiceClient<typeof names.Store>;
store.count(new names.number({ a: 1 })).then(({ a }) => typeOf(a).is<names.number | null | undefined>());
store.widen({ a1: 1, h4: 2 }).then((wide) => wide.a === 'a1' && typeOf(wide.a1).is<number>());
