import { setTimeout as sleep } from 'node:timers/promises';

export const wait = (seconds) => sleep(seconds * 1000);

/** A side's rates over the next `seconds`, by its own clock. */
export async function observe(side, seconds) {
  const before = await side.ask('sample');
  await wait(seconds);
  const after = await side.ask('sample');
  const perSecond = (counter) => ((after[counter] - before[counter]) * 1000) / (after.atMs - before.atMs);
  return {
    repliesPerSecond: perSecond('replies'),
    mbit: (perSecond('sunkBytes') * 8) / 1e6,
    cpuPercent: perSecond('cpuMs') / 10,
  };
}
