import { observe, wait } from './observe.js';

const BYTES = 100;
const HZ = 20;
const ACTIVE = 1000;
const TOTAL = 10_000;
const WARM_UP_SECONDS = 3;

/** The server's CPU for each answered message, so that a server which falls behind does not look cheap. */
async function crowdCost({ server, client, seconds }) {
  await client.ask(`grow ${ACTIVE}`);
  await client.ask(`crowd ${BYTES} ${HZ} ${ACTIVE}`);
  await wait(WARM_UP_SECONDS);
  const { cpuPercent, repliesPerSecond } = await observe(server, seconds);
  await client.ask('rest');
  return cpuPercent / repliesPerSecond;
}

/** Runs the crowd, grows it with idle connections and lets all rest, then runs the same crowd among them. */
export async function idle({ server, client, seconds }) {
  const briefCrowd = () => crowdCost({ server, client, seconds: seconds / 4 });
  const few = await briefCrowd();
  const before = await server.ask('memory');
  await client.ask(`grow ${TOTAL}`);
  const after = await server.ask('memory');
  // The collector goes on sweeping for a moment, which is not the cost of being idle.
  await wait(1);
  const { cpuPercent } = await observe(server, seconds);
  const many = await briefCrowd();
  const kibEach = (name) => (after[name] - before[name]) / (TOTAL - ACTIVE) / 1024;
  return {
    residentKib: kibEach('residentBytes'),
    heapKib: kibEach('heapBytes'),
    cpuPercent,
    costGrowth: many / few,
  };
}
