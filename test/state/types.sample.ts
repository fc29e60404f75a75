import { type Connection, type Host, json, text } from 'leviathan-net';
import { defineEntity, field, serveWorld, viewWorld } from 'leviathan-net/state';

declare const host: Host;
declare const connection: Connection;

const x = field.number({ min: 0, max: 10, step: 1 });
const Ship = defineEntity({
  name: 'Ship',
  fields: { x, name: field.value(text), hold: field.value(json<string[]>()) },
});
const Rock = defineEntity({ name: 'Rock', fields: { x, hot: field.boolean() } });
const Other = defineEntity({ name: 'Other', fields: {} });
defineEntity({ name: 'Bad', fields: { type: x } }); // error: assignable

const world = serveWorld(host, { types: [Ship, Rock] });
const ship = world.spawn(Ship, { x: 1, name: 'red', hold: [] });
world.spawn(Ship, { ...ship, x: 2 });
world.spawn(Rock, { x: 1 }); // error: hot
world.spawn(Other, {}); // error: Other
ship.x = 'far'; // error: string
world.rewind(ship, 0).hold.join();
world.rewind(ship, 0).hot; // error: hot
world.addViewer(connection, { sees: (entity) => entity.type === 'Ship' || entity.hot });

const view = viewWorld(connection, { types: [Ship, Rock] });
view.on('spawn', (entity) => entity.name); // error: name
view.interpolated(Ship).map(({ name }) => name.length);
view.all(Rock).map((rock) => view.interpolated(rock).hot);
for (const rock of view.all(Rock)) rock.x = 1; // error: read
