// Sweeps the congestion controller over shared links, in virtual time. Exits with 1 if any scenario has a fault.
import { parseArgs } from 'node:util';
import { measure } from './measure.js';
import { scenarios } from './scenarios.js';

const USAGE = 'npm run bench:links -- [--seed N] [--only REGEXP] [--shard K/N]';
const percent = (digits) => (value) => `${(100 * value).toFixed(digits)}%`;
const fixed = (digits) => (value) => value.toFixed(digits);
const COLUMNS = [
  ['utilisation', 'used', percent(0)],
  ['loss', 'loss', percent(1)],
  ['queueP50Ms', 'q50 ms', fixed(0)],
  ['queueP95Ms', 'q95 ms', fixed(0)],
  ['jain', 'Jain', fixed(2)],
  ['worstShare', 'worst', fixed(2)],
  ['cubicShare', 'CUBIC', fixed(2)],
  ['streamP99Ms', 'p99 ms', fixed(0)],
];
const print = (name, cells, note = '') =>
  console.log(`${name.padEnd(30)}${cells.map((cell) => cell.padStart(7)).join('')}  ${note}`.trimEnd());

const text = (standard) => ({ type: 'string', default: standard });
const { values } = parseArgs({ options: { seed: text('1'), only: text(''), shard: text('1/1') } });
const [shard, shards] = values.shard.split('/').map(Number);
const chosen = scenarios
  .filter(({ name }) => new RegExp(values.only).test(name))
  .filter((_, i) => i % shards === shard - 1);
if (chosen.length === 0 || !/^\d+$/.test(values.seed)) {
  console.error(`No scenario is chosen, or the seed is not a whole number. Usage: ${USAGE}`);
  process.exit(2);
}

print(
  'scenario',
  COLUMNS.map(([, title]) => title),
);
let failed = 0;
for (const scenario of chosen) {
  const result = await measure({ ...scenario, seed: Number(values.seed) });
  const cells = COLUMNS.map(([key, , format]) => (result[key] === undefined ? '' : format(result[key])));
  const { faults, cubic } = result;
  const notes = [
    faults.length > 0 && `FAULT: ${faults.join(', ')}`,
    cubic && `(CUBIC in our place: loss ${percent(1)(cubic.loss)}, worst ${fixed(2)(cubic.worstShare)})`,
  ];
  print(scenario.name, cells, notes.filter(Boolean).join(' '));
  if (faults.length > 0) failed++;
}
console.log(`${chosen.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
