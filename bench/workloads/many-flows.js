import { fairness, sum } from '../harness/statistics.js';
import { wait } from './observe.js';

/** A message counts only once it is whole, so it must be small against what one slow flow delivers in a run. */
const BYTES = 16 * 1024;
const WARM_UP_SECONDS = 5;

/** The Mbit/s of each flow between two samples. The server knows nothing of a flow that has delivered nothing. */
function ratesOf(before, after, flows) {
  const bytesOf = (flow) => (after.sunkBytes[flow] ?? 0) - (before.sunkBytes[flow] ?? 0);
  return Array.from({ length: flows }, (_, flow) => (bytesOf(flow) * 8) / 1000 / (after.atMs - before.atMs));
}

/** Runs the row's number of transfers on each pair of processes, all at once. */
async function measure(trial, pairs) {
  const { flows } = trial.row;
  const askAll = (role, command) => Promise.all(pairs.map((pair) => pair[role].ask(command)));
  const sample = async () => ({ servers: await askAll('server', 'flows'), ...trial.queueCounts() });
  // All connect first, so that no handshake meets a full queue and no flow has a head start.
  await askAll('client', `grow ${flows}`);
  await askAll('client', `bulkOnAll ${BYTES}`);
  await wait(WARM_UP_SECONDS);
  const before = await sample();
  await wait(trial.seconds);
  const after = await sample();
  return {
    rates: pairs.map((_, index) => ratesOf(before.servers[index], after.servers[index], flows)),
    queueLossPercent: (100 * (after.dropped - before.dropped)) / Math.max(1, after.offered - before.offered),
  };
}

export async function manyFlows(trial) {
  const { rates, queueLossPercent } = await measure(trial, [trial]);
  return { mbit: sum(rates[0]), queueLossPercent, fairness: fairness(rates[0]) };
}

export async function manyFlowsBesideTcp(trial) {
  const { rates, queueLossPercent } = await measure(trial, [trial, trial.rival]);
  const [sharePercent, tcpSharePercent] = rates.map((each) => (100 * sum(each)) / trial.row.link.mbit);
  return { sharePercent, tcpSharePercent, queueLossPercent };
}
