import { missingForRow } from './prepare.js';
import { Trial } from './trial.js';

const RUNS = 5;

/** All open before any is measured, and none closes until all are, so start-up work disturbs no one. */
async function runTogether(trials, cells) {
  const forEachLive = (step) =>
    Promise.all(
      trials
        .filter(({ peer }) => !cells[peer].failed)
        .map((trial) =>
          step(trial).catch(({ message }) => {
            console.error(`${trial.row.name}, run ${trial.run} of ${trial.peer}: ${message}`);
            cells[trial.peer].failed = message.split('\n')[0];
          }),
        ),
    );
  await forEachLive((trial) => trial.open());
  await forEachLive(async (trial) => cells[trial.peer].runs.push(await trial.row.workload(trial)));
  await Promise.all(trials.map((trial) => trial.close()));
}

/** Measures the named peers on a row. Each one's cell holds its runs, or why it is missing or has failed. */
export async function measureRow(row, names, settings) {
  const rowMissing = missingForRow(row);
  const cells = {};
  for (const peer of names) {
    const missing = rowMissing ?? settings.missing[peer];
    cells[peer] = missing
      ? { missing }
      : { date: new Date().toISOString(), seconds: settings.seconds ?? row.seconds, runs: [] };
  }

  // Peers alternate, so that a slow spell of the machine falls on all of them.
  const present = names.filter((peer) => !cells[peer].missing);
  const trials = [];
  for (let run = 1; run <= (settings.runs ?? row.runs ?? RUNS); run++) {
    trials.push(...present.map((peer) => new Trial(row, peer, run, settings)));
  }
  const sideBySide = Math.min(row.sideBySide ?? 1, settings.parallel);
  while (trials.length > 0) await runTogether(trials.splice(0, sideBySide), cells);
  return cells;
}
