import { percentile } from '../harness/statistics.js';
import { wait } from './observe.js';

const HZ = 60;
const WARM_UP_SECONDS = 3;
const GRACE_SECONDS = 3;

/** The stream goes on through the grace, so the last snapshots counted have successors like all others. */
export const snapshotsToPage =
  (bytes) =>
  async ({ server, client, seconds }) => {
    await server.ask(`datedSnapshots ${bytes} ${HZ}`);
    await wait(WARM_UP_SECONDS);
    await server.ask('count 1');
    await wait(seconds);
    const { sent } = await server.ask('count 0');
    await wait(GRACE_SECONDS);
    const { delaysMs } = await client.ask('delays');
    if (delaysMs.length === 0) throw new Error('no snapshot arrived');
    return {
      p99Ms: percentile(delaysMs, 99),
      p50Ms: percentile(delaysMs, 50),
      snapshotsPercent: (100 * delaysMs.length) / sent,
    };
  };
