import { observe, wait } from './observe.js';

const BYTES = 64 * 1024;

export const startBulk = ({ client }) => client.ask(`bulk ${BYTES}`);

/** Throughput is counted where it arrives, so data that only sits in a queue earns nothing. */
export async function bulk(trial) {
  await startBulk(trial);
  await wait(trial.row.link ? 2 : 3);
  return { mbit: (await observe(trial.server, trial.seconds)).mbit };
}

export async function bulkBesideTcp(trial) {
  const flows = [trial, trial.rival];
  await Promise.all(flows.map(startBulk));
  await wait(3);
  const [own, tcp] = await Promise.all(flows.map(({ server }) => observe(server, trial.seconds)));
  const percent = ({ mbit }) => (100 * mbit) / trial.row.link.mbit;
  return { sharePercent: percent(own), tcpSharePercent: percent(tcp) };
}
