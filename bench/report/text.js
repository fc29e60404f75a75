import { metrics } from '../metrics.js';
import { formatNumber, formatValue, summarize } from './summary.js';

const BAR_WIDTH = 20;

function align(lines) {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return lines.map((line) => `  ${line.map((text, column) => text.padEnd(widths[column])).join('  ')}`.trimEnd());
}

function renderTable({ measured, metricNames }, fresh) {
  const [main, ...others] = metricNames;
  const longest = Math.max(...measured.map(({ medians }) => medians[main]));
  const wss = measured.find(({ peer }) => peer === 'wss')?.medians[main];
  const header = ['', metrics[main].label, '', '× wss', 'range (runs)', ...others.map((name) => metrics[name].label)];
  const lines = measured.map(({ peer, label, runs, medians, lowest, highest }) => [
    fresh && !fresh.includes(peer) ? `${label} (saved)` : label,
    formatValue(medians[main], main),
    '█'.repeat(Math.max(0, Math.round((BAR_WIDTH * medians[main]) / longest))),
    wss ? (medians[main] / wss).toFixed(2) : '',
    `${formatNumber(lowest[main])} to ${formatNumber(highest[main])} (${runs})`,
    ...others.map((name) => (name in medians ? formatValue(medians[name], name) : '')),
  ]);
  return align([header, ...lines]);
}

/** `fresh` names the peers that have just run; the rest are marked as saved. */
export function renderRow(row, results, fresh) {
  const summary = summarize(row, results.rows);
  return [
    `${row.name}: ${row.title}`,
    ...(summary.measured.length > 0 ? renderTable(summary, fresh) : []),
    ...summary.problems.map(({ label, problem }) => `  ${label} ${problem}`),
    ...summary.targets.map(
      ({ metric, goal, outcome, verdict }) =>
        `  ${verdict.toUpperCase()}: ${metrics[metric].label} ${goal}${outcome ? `: ${outcome}` : ''}`,
    ),
    '',
  ].join('\n');
}

export function renderTally(rows, results) {
  const verdicts = rows.flatMap((row) => summarize(row, results.rows).targets.map(({ verdict }) => verdict));
  const count = (verdict) => `${verdicts.filter((each) => each === verdict).length} ${verdict}`;
  return `Targets: ${['met', 'missed', 'not measured'].map(count).join(', ')}`;
}
