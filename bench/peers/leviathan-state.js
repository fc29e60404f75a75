import * as net from '../../dist/index.js';
import { defineEntity, field, serveWorld, viewWorld } from '../../dist/state/index.js';
import { EDGE, HEADING_BITS, STEPS_PER_RADIAN, STEPS_PER_UNIT } from '../side/ships.js';

const position = field.number({ min: 0, max: EDGE, step: 1 / STEPS_PER_UNIT });
const Ship = defineEntity({
  name: 'Ship',
  fields: {
    x: position,
    y: position,
    heading: field.angle({ bits: HEADING_BITS }),
    health: field.integer({ min: 0, max: 100 }),
    name: field.value(net.text),
  },
});

function move(entity, { x, y, heading }) {
  entity.x = x / STEPS_PER_UNIT;
  entity.y = y / STEPS_PER_UNIT;
  entity.heading = heading / STEPS_PER_RADIAN;
  return entity;
}

export const toShip = ({ x, y, heading, health, name }) => ({
  x: x * STEPS_PER_UNIT,
  y: y * STEPS_PER_UNIT,
  heading: Math.round(heading * STEPS_PER_RADIAN),
  health,
  name,
});

export async function listen({ host: ip, maxDatagramBytes }) {
  const host = await net.listen({ host: ip, port: 0, maxDatagramBytes });
  const world = serveWorld(host, { types: [Ship] });
  host.on('connection', (connection) => world.addViewer(connection));
  return {
    port: host.address.port,
    serverKey: host.publicKey,
    spawn: (ship) => world.spawn(Ship, move({ ...ship }, ship)),
    move,
    publish: () => world.publish(),
  };
}

export async function view({ host, port, serverKey, maxDatagramBytes }, onUpdates) {
  const connection = await net.connect(`${host}:${port}`, { serverKey, maxDatagramBytes });
  connection.closed.then(({ cause, reason }) => {
    throw new Error(`the connection closed: ${cause} ${reason}`);
  });
  const { entities, on } = viewWorld(connection, { types: [Ship] });
  on('update', () => onUpdates(1));
  return () => entities;
}
