// Compiles against release 0.1.0 and its generated code, and so must always compile. It is never run.
import * as net from 'leviathan-net';
import { google, Shop, shop } from './shop.generated.js';

declare const host: net.Host;
declare const connection: net.Connection;
const { open, watch, wave } = Shop.methods;

const properties: shop.Cart.$Properties = { items: [{ code: 1 }], gift: null, payment: 'card', card: 'a' };
properties.items?.push({ label: 'a' });
const shape: shop.Cart.$Shape = shop.Cart.decode(shop.Cart.encode(properties).finish());
export const card: string = shape.payment === 'card' ? shape.card : '';
export const empty: google.protobuf.IEmpty = new google.protobuf.Empty();
const built: shop.Cart = shop.Cart.fromObject({});
built.saved['1'] = { size: shop.Size.LARGE };
class Basket extends shop.Cart {
  owner = 'a';
}

const stop = host.handle(wave, () => {
  stop();
});
const once = host.handle(open, () => {
  once();
  return new Basket();
});
const same = <T>(value: T) => value;
host.handle(net.defineRequest({ name: 'Echo', request: shop.Item, response: shop.Item }), same);
host.handle(watch, async () => [built]);
for (const type of Object.values(Shop.methods)) if (type.kind === 'message') host.handle(type, (item) => item.label);

host.implement(Shop, {
  open: () => ({}),
  close: () => ({}),
  watch: () => [],
  fill: async () => ({}),
  wave(item, context) {
    return this.open(item, context);
  },
});

class Keeper implements net.Implementation<typeof Shop> {
  #carts: shop.ICart[] = [];
  open() {
    return { total: this.#carts.length };
  }
  close = () => ({});
  watch = () => this.#carts;
  fill = this.close;
  wave() {}
}
connection.implement(Shop, new Keeper());

export const Own = net.defineMessage({ name: 'Own', body: shop.Item });
export const client = net.createClient(Shop, connection);
export const handle = host.handle.bind(host);
export const target: Pick<net.Connection, 'handle' | 'implement'> = host;
export function forward<Of extends net.Service>(service: Of, implementation: net.Implementation<Of>) {
  return host.implement(service, implementation);
}
export function viaCodec<Value>(codec: net.Codec<Value>, value: Value) {
  host.handle(net.defineRequest({ name: 'a', request: net.text, response: codec }), () => value);
}
