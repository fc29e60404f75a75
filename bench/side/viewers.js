import { setTimeout as sleep } from 'node:timers/promises';
import { nowMs } from './messages.js';
import { repeat } from './repeat.js';
import { createShips, digestOf, poseOf } from './ships.js';

/** The clients of the state rows. They connect when asked to, once the world runs. */
export function startViewers(adapter, config, counters) {
  const views = [];
  const frames = [];
  let stopRecording;
  const onUpdates = (count) => {
    counters.arrived += count;
  };

  const commands = {
    async join() {
      const entities = await adapter.view(config, onUpdates);
      views.push(entities);
      while (entities().size < config.world.entities) await sleep(10);
    },

    digests: () => ({ digests: views.map((entities) => digestOf([...entities().values()].map(adapter.toShip))) }),

    record(hz) {
      const byName = new Map([...views[0]().values()].map((entity) => [entity.name, entity]));
      const moving = createShips(config.world, config.seed).movers.map(({ name }) => byName.get(name));
      stopRecording = repeat(hz, () => {
        frames.push({ atMs: nowMs(), poses: moving.map((entity) => poseOf(adapter.toShip(entity))) });
      });
    },

    frames() {
      stopRecording();
      return { frames };
    },
  };
  return { ready: {}, commands };
}
