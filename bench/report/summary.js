import { isUs, peers, US, withVariant } from '../harness/peers.js';
import { median } from '../harness/statistics.js';
import { metrics } from '../metrics.js';

export const formatNumber = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function formatValue(value, metric) {
  const { unit } = metrics[metric];
  return `${formatNumber(value)}${['', '%', '/s'].includes(unit) ? '' : ' '}${unit}`;
}

function summarizeCell(peer, { runs, missing, failed }) {
  const { label } = peers[peer];
  if (missing || failed) return { peer, label, problem: missing ? `missing: ${missing}` : `failed: ${failed}` };
  const over = (reduce) =>
    Object.fromEntries(Object.keys(runs[0]).map((metric) => [metric, reduce(runs.map((run) => run[metric]))]));
  const [lowest, highest] = [Math.min, Math.max].map((extreme) => over((values) => extreme(...values)));
  return { peer, label, runs: runs.length, medians: over(median), lowest, highest };
}

function findReference({ metric, of, ofRow, subject = US }, measured, cellsByRow) {
  if (ofRow) {
    const cell = cellsByRow[ofRow]?.[subject];
    const own = cell && summarizeCell(subject, cell);
    return own?.medians && { ...own, label: ofRow };
  }
  if (of !== 'best') return measured.find(({ peer }) => peer === of);
  const sign = metrics[metric].higherIsBetter ? -1 : 1;
  const others = measured.filter(({ peer }) => !isUs(peer));
  return others.sort((a, b) => sign * (a.medians[metric] - b.medians[metric]))[0];
}

function judge(target, measured, cellsByRow, keptUp = () => true) {
  const { metric, atMost, atLeast, of, ofRow, subject = US } = target;
  const isRatio = Boolean(of ?? ofRow);
  const bound = atMost ?? atLeast;
  const limit = isRatio ? `${bound} × ${ofRow ?? peers[of]?.label ?? 'the best peer'}` : formatValue(bound, metric);
  const goal = withVariant(`${atMost === undefined ? '≥' : '≤'} ${limit}`, subject);
  const own = measured.find(({ peer }) => peer === subject);
  const reference = isRatio && findReference(target, measured, cellsByRow);
  if (!own || (isRatio && !reference)) return { metric, goal, verdict: 'not measured' };

  const value = own.medians[metric] / (isRatio ? reference.medians[metric] : 1);
  const isMet = atMost === undefined ? value >= atLeast : value <= atMost;
  const outcome = isRatio ? `${formatNumber(value)} × ${reference.label}` : formatValue(value, metric);
  if (!keptUp(own.medians)) return { metric, goal, outcome: `${outcome}, but it fell behind`, verdict: 'missed' };
  if (ofRow && !keptUp(reference.medians))
    return { metric, goal, outcome: `${outcome}, which fell behind`, verdict: 'missed' };
  return { metric, goal, outcome, verdict: isMet ? 'met' : 'missed' };
}

/** A row's medians for each peer, and the verdict on each of its targets. */
export function summarize(row, cellsByRow) {
  const cells = cellsByRow[row.name] ?? {};
  const entries = Object.keys(peers)
    .filter((peer) => cells[peer])
    .map((peer) => summarizeCell(peer, cells[peer]));
  const measured = entries.filter(({ medians }) => medians);
  return {
    measured,
    problems: entries.filter(({ problem }) => problem),
    metricNames: [...new Set(measured.flatMap(({ medians }) => Object.keys(medians)))],
    targets: row.targets.map((target) => judge(target, measured, cellsByRow, row.keptUp)),
  };
}
