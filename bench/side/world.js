import { memory } from './memory.js';
import { nowMs } from './messages.js';
import { repeat } from './repeat.js';
import { createShips, digestOf, TICK_HZ } from './ships.js';

/** The server of the state rows. */
export async function startWorld(adapter, config, counters) {
  const { ships, movers, step } = createShips(config.world, config.seed);
  const { spawn, move, publish, ...ready } = await adapter.listen(config);
  const ticksAtMs = [];
  let isMoving = false;

  const commands = {
    memory,
    ticks: () => ({ ticksAtMs }),
    digest: () => ({ digest: digestOf(ships) }),

    start() {
      const entities = new Map(ships.map((ship) => [ship, spawn(ship)]));
      const moved = movers.map((ship) => entities.get(ship));
      entities.clear();
      ticksAtMs.push(nowMs());
      repeat(TICK_HZ, () => {
        if (isMoving) {
          ticksAtMs.push(nowMs());
          step();
          for (let i = 0; i < movers.length; i++) move(moved[i], movers[i]);
          counters.sent += movers.length;
        }
        publish();
      });
    },

    moving(isOn) {
      isMoving = Boolean(isOn);
    },
  };
  return { ready, commands };
}
