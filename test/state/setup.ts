import { text } from 'leviathan-net';
import { defineEntity, field, serveWorld, viewWorld } from 'leviathan-net/state';
import { pair } from '../support/pair.js';

export const STEP = 1 / 64;
const place = field.number({ min: 0, max: 4096, step: STEP });
export const Ship = defineEntity({
  name: 'Ship',
  fields: {
    x: place,
    y: place,
    heading: field.angle({ bits: 10 }),
    health: field.integer({ min: 0, max: 100 }),
    shielded: field.boolean(),
    name: field.value(text),
  },
});
export const Rock = defineEntity({ name: 'Rock', fields: { x: place, y: place } });
export const types = [Ship, Rock];

export const shipAt = (x, y = 0, more = {}) => ({
  x,
  y,
  heading: 0,
  health: 100,
  shielded: false,
  name: 'red',
  ...more,
});
export const range = (length) => Array.from({ length }, (_, index) => index);

/** What a world or a view holds, by id. Values on the fields' steps compare equal. */
export const contentOf = ({ entities }) =>
  [...entities.values()].map((entity) => ({ ...entity })).sort((a, b) => a.id - b.id);

/** A world with one viewer. `tick` runs a change, publishes and lets 50 ms pass. */
export async function viewed({ viewer, world: worldOptions, view: viewOptions, ...options } = {}) {
  const made = await pair(options);
  const world = serveWorld(made.host, { types, ...worldOptions });
  world.addViewer(made.server, viewer);
  const view = viewWorld(made.client, { types, ...viewOptions });
  const events = [];
  for (const name of ['spawn', 'update', 'despawn']) view.on(name, ({ id }) => events.push(`${name} ${id}`));
  made.client.on('error', (error) => made.errors.push(error));
  async function tick(count = 1, change = () => {}) {
    for (let index = 0; index < count; index++) {
      change(index);
      world.publish();
      await made.network.advance(50);
    }
  }
  return { ...made, world, view, events, tick };
}
