import { measureRow } from './harness/measure-row.js';
import { parseOptions, usage } from './harness/options.js';
import { preparePeers } from './harness/prepare.js';
import { describeMachine, loadResults, saveResults } from './harness/results.js';
import { renderRow, renderTally } from './report/text.js';

function quit(message) {
  console.error(`${message}\n\n${usage}`);
  process.exit(2);
}

function report({ rows, out }) {
  const results = loadResults(out) ?? quit(`There are no results in ${out}.`);
  const measured = rows.filter(({ name }) => results.rows[name]);
  console.log(`${results.machine}\n`);
  for (const row of measured) console.log(renderRow(row, results));
  console.log(renderTally(measured, results));
  saveResults(out, results);
}

/** Saved figures are built on only if this machine made them: a ratio across two would mean nothing. */
function startingResults({ out, save, isFull }) {
  const machine = describeMachine();
  const saved = isFull ? undefined : loadResults(out);
  if (saved?.machine === machine) return saved;
  if (saved && save)
    quit(`The saved results are from another machine (${saved.machine}). Run everything, or use --out.`);
  return { machine, rows: {} };
}

async function measure(options) {
  const peersOf = ({ peers, onRequest = [] }) =>
    options.peers ? [...peers, ...onRequest].filter((peer) => options.peers.includes(peer)) : peers;
  const rows = options.rows.filter((row) => peersOf(row).length > 0);
  if (rows.length === 0) quit('None of those peers runs on those rows.');
  const results = startingResults(options);
  const settings = { ...options, ...preparePeers(new Set(rows.flatMap(peersOf))) };

  console.log(`${results.machine}\n`);
  for (const row of rows) {
    const cells = await measureRow(row, peersOf(row), settings);
    if (Object.values(cells).some(({ failed }) => failed)) process.exitCode = 1;
    results.rows[row.name] = { ...results.rows[row.name], ...cells };
    console.log(renderRow(row, results, Object.keys(cells)));
    if (options.save) saveResults(options.out, results);
  }
  console.log(renderTally(rows, results));
  if (options.save) console.log(`Wrote results.json, table.md and chart.svg in ${options.out}`);
}

// An orderly exit removes the temporary folder and closes the input of every child, which ends it.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

let options;
try {
  options = parseOptions(process.argv.slice(2));
} catch ({ message }) {
  quit(message);
}
if (options.help) console.log(usage);
else if (options.report) report(options);
else await measure(options);
