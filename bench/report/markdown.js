import { isUs, withVariant } from '../harness/peers.js';
import { metrics } from '../metrics.js';
import { rows } from '../rows.js';
import { formatNumber, formatValue, summarize } from './summary.js';

const line = (cells) => `| ${cells.join(' | ')} |`;

function renderLines(row, { measured, metricNames }) {
  return metricNames.map((metric, index) => {
    const having = measured.filter(({ medians }) => metric in medians);
    const ours = having
      .filter(({ peer }) => isUs(peer))
      .map(({ peer, medians }) => withVariant(formatValue(medians[metric], metric), peer));
    const theirs = having
      .filter(({ peer }) => !isUs(peer))
      .map(({ label, medians }) => `${label} ${formatNumber(medians[metric])}`);
    return line([
      index === 0 ? `${row.title} (\`${row.name}\`)` : '',
      metrics[metric].label,
      ours.join('<br>'),
      theirs.join(', '),
    ]);
  });
}

export function renderMarkdown(results) {
  const summaries = rows.map((row) => [row, summarize(row, results.rows)]);
  const runs = summaries.flatMap(([, { measured }]) => measured.map((entry) => entry.runs));
  const counts = [...new Set(runs)].sort((a, b) => a - b).join(' or ');
  const problems = summaries.flatMap(([{ name }, summary]) =>
    summary.problems.map(({ label, problem }) => `- \`${name}\`, ${label} ${problem}`),
  );
  return [
    `Medians of ${counts || 0} runs of \`npm run bench\` on ${results.machine}. ENet and plain dgram do not encrypt.`,
    '',
    line(['workload', 'measure', 'leviathan-net', 'peers']),
    line(Array(4).fill('---')),
    ...summaries.flatMap(([row, summary]) => renderLines(row, summary)),
    ...(problems.length > 0 ? ['', ...problems] : []),
    '',
  ].join('\n');
}
