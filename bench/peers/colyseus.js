// @colyseus/schema over wss, as a Colyseus room uses it: the whole state at the join, then one patch a tick for all.
import { Decoder, Encoder, schema, t } from '@colyseus/schema';
import * as wss from './wss.js';

const Ship = schema({ x: t.uint16(), y: t.uint16(), heading: t.uint16(), health: t.uint8(), name: t.string() }, 'Ship');
const State = schema({ ships: t.map(Ship) }, 'State');

/** Room for an entity in the whole state, so that the encoder never has to grow its buffer. */
const BYTES_PER_ENTITY = 48;

export const toShip = (entity) => entity;

export async function listen(config) {
  Encoder.BUFFER_SIZE = Math.max(Encoder.BUFFER_SIZE, config.world.entities * BYTES_PER_ENTITY);
  const state = new State();
  const encoder = new Encoder(state);
  // The encoder reuses its buffer, and a socket may still hold the last bytes.
  const onConnection = (socket) => socket.send(Buffer.from(encoder.encodeAll()));
  const { port, connections } = await wss.listen(config, () => {}, onConnection);
  return {
    port,

    spawn(ship) {
      const entity = new Ship(ship);
      state.ships.set(ship.name, entity);
      return entity;
    },

    move(entity, { x, y, heading }) {
      entity.x = x;
      entity.y = y;
      entity.heading = heading;
    },

    publish() {
      if (!encoder.hasChanges) return;
      const patch = Buffer.from(encoder.encode());
      encoder.discardChanges();
      for (const socket of connections) socket.send(patch);
    },
  };
}

export async function view(config, onUpdates) {
  const state = new State();
  const decoder = new Decoder(state);
  await wss.connect(config, (bytes) => {
    decoder.decode(bytes);
    // A patch has every entity that moves. Callbacks would only slow the process that all viewers share.
    onUpdates(config.world.moving);
  });
  return () => state.ships;
}
