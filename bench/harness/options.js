import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { rows } from '../rows.js';
import { benchPath } from './paths.js';
import { peers } from './peers.js';

const rowNames = rows.map(({ name }) => name);

export const usage = `Usage: node bench/run.js [options]

  --rows a,b      only these rows; a name also picks those it begins, as "delay" does
  --peers x,y     only these peers; the others' saved figures are used for the ratios
  --runs N        runs of each peer on each row (5, and 1 on idle-100k)
  --seconds N     measured time of each run, in place of the row's own
  --connections N this many on idle-100k, in place of 100,000
  --parallel N    at most N runs side by side on the rows that allow it
  --cpu-prof DIR  write a CPU profile of every Node process
  --save          merge this run into the saved results; a run with none of the above always does
  --report        measure nothing: print the saved results, and write the table and chart again
  --out DIR       where results.json, table.md and chart.svg are kept (bench/results)

Rows:  ${rowNames.join(' ')}
Peers: ${Object.keys(peers).join(' ')}`;

function pick(flag, list, known) {
  return list?.split(',').flatMap((name) => {
    const found = known.includes(name) ? [name] : known.filter((each) => each.startsWith(`${name}-`));
    if (found.length === 0) throw new Error(`--${flag} has no "${name}"`);
    return found;
  });
}

function positive(flag, text, isValid = Number.isInteger) {
  if (text === undefined) return undefined;
  if (!isValid(Number(text)) || Number(text) <= 0) throw new Error(`--${flag} cannot be "${text}"`);
  return Number(text);
}

export function parseOptions(args) {
  const tuning = ['rows', 'peers', 'runs', 'seconds', 'connections', 'parallel', 'cpu-prof'];
  const typed = (type, names) => names.map((name) => [name, { type }]);
  const flags = [...typed('string', [...tuning, 'out']), ...typed('boolean', ['save', 'report', 'help'])];
  const { values } = parseArgs({ args, options: Object.fromEntries(flags) });
  if (values.save && values['cpu-prof']) throw new Error('profiling slows a run, so it cannot be saved');
  if (values.save && values.connections) throw new Error('--connections makes another row, so it cannot be saved');

  const chosen = pick('rows', values.rows, rowNames) ?? rowNames;
  const isFull = tuning.every((name) => values[name] === undefined);
  return {
    rows: rows.filter(({ name }) => chosen.includes(name)),
    peers: pick('peers', values.peers, Object.keys(peers)),
    runs: positive('runs', values.runs),
    connections: positive('connections', values.connections),
    seconds: positive('seconds', values.seconds, Number.isFinite),
    parallel: positive('parallel', values.parallel) ?? Number.POSITIVE_INFINITY,
    cpuProf: values['cpu-prof'] && resolve(values['cpu-prof']),
    out: resolve(values.out ?? benchPath('results')),
    isFull,
    save: values.save || isFull,
    report: values.report,
    help: values.help,
  };
}
