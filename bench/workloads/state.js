import { bytesReceived } from '../harness/network.js';
import { percentile, sum } from '../harness/statistics.js';
import { createShips, poseOf, TICK_HZ } from '../side/ships.js';
import { wait } from './observe.js';

const FRAME_HZ = 60;
const WARM_UP_SECONDS = 5;
const SETTLING_MS = 60_000;
const VIEWERS_PER_CLIENT = 50;
const KEPT_UP_PERCENT = 98;

export const worldKeptUp = ({ loadPercent, updatesPercent }) =>
  Math.min(loadPercent, updatesPercent) >= KEPT_UP_PERCENT;

/** Fills the world with viewers, sets it moving, and returns their processes. */
async function join(trial) {
  const { server, client, row } = trial;
  const clients = [client];
  while (clients.length * VIEWERS_PER_CLIENT < row.world.viewers)
    clients.push(await trial.addClient(clients.length + 1));
  await server.ask('start');
  for (let i = 0; i < row.world.viewers; i++) await clients[i % clients.length].ask('join');
  await server.ask('moving 1');
  await wait(WARM_UP_SECONDS);
  return clients;
}

async function haltAndCompare(server, clients) {
  await server.ask('moving 0');
  const { digest } = await server.ask('digest');
  const deadline = performance.now() + SETTLING_MS;
  for (const client of clients) {
    while ((await client.ask('digests')).digests.some((each) => each !== digest)) {
      if (performance.now() > deadline) throw new Error("a viewer's state differs from the server's");
      await wait(0.5);
    }
  }
}

/** Runs the simulation again, to find the tick of each pose that the client held. */
function agesOf(frames, ticksAtMs, { movers, step }) {
  const timesByPose = movers.map(() => new Map());
  for (const atMs of ticksAtMs) {
    for (const [index, ship] of movers.entries()) timesByPose[index].set(poseOf(ship), atMs);
    step();
  }
  const agesMs = frames.flatMap(({ atMs, poses }) => poses.map((pose, index) => atMs - timesByPose[index].get(pose)));
  if (agesMs.some(Number.isNaN)) throw new Error('the client held values that the server never had');
  return agesMs;
}

export async function stateOverLink(trial) {
  const { server, client, seconds, row, run } = trial;
  const count = () => ({ atMs: performance.now(), down: bytesReceived(client.pid), up: bytesReceived(server.pid) });
  await join(trial);
  await client.ask(`record ${FRAME_HZ}`);
  const before = count();
  await wait(seconds);
  const after = count();
  const { frames } = await client.ask('frames');
  await haltAndCompare(server, [client]);

  const { ticksAtMs } = await server.ask('ticks');
  const agesMs = agesOf(frames, ticksAtMs, createShips(row.world, run));
  const kilobytesPerSecond = (way) => (after[way] - before[way]) / (after.atMs - before.atMs);
  return {
    downKilobytes: kilobytesPerSecond('down'),
    upKilobytes: kilobytesPerSecond('up'),
    p99AgeMs: percentile(agesMs, 99),
    p50AgeMs: percentile(agesMs, 50),
  };
}

export async function stateForMany(trial) {
  const { server, seconds, row } = trial;
  const empty = await server.ask('memory');
  const clients = await join(trial);
  const sampleAll = () => Promise.all([server, ...clients].map((side) => side.ask('sample')));
  const [before, ...clientsBefore] = await sampleAll();
  await wait(seconds);
  const [after, ...clientsAfter] = await sampleAll();
  const full = await server.ask('memory');
  await haltAndCompare(server, clients);

  const rate = (name, from, to) => ((to[name] - from[name]) * 1000) / (to.atMs - from.atMs);
  const movesPerSecond = rate('sent', before, after);
  const updatesPerSecond = sum(clientsBefore.map((from, index) => rate('arrived', from, clientsAfter[index])));
  const gainedMib = (name) => (full[name] - empty[name]) / 2 ** 20;
  return {
    cpuPercent: rate('cpuMs', before, after) / 10,
    heapMib: gainedMib('heapBytes'),
    residentMib: gainedMib('residentBytes'),
    loadPercent: (100 * movesPerSecond) / (row.world.moving * TICK_HZ),
    updatesPercent: (100 * updatesPerSecond) / (movesPerSecond * row.world.viewers),
  };
}
