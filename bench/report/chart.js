import { isUs } from '../harness/peers.js';
import { rows } from '../rows.js';
import { summarize } from './summary.js';

const WIDTH = 720;
const MARGIN = 24;
const BARS_LEFT = 132;
const BARS_WIDTH = 500;
const BAR_HEIGHT = 18;
const PITCH = 26;

// The chart has its own background, so it is readable even where the page's theme is not the system's.
const STYLE = `<style>
text { font: 14px -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; fill: #1f2328 }
.title { font-size: 18px } .strong { font-weight: 600 } .note { font-size: 12px; fill: #59636e }
.card { fill: #fff; stroke: #d1d9e0 } .us { fill: #0969da } .peer { fill: #afb8c1 } .floor { stroke: #1f2328 }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc } .note { fill: #9198a1 }
  .card { fill: #0d1117; stroke: #3d444d } .us { fill: #4493f8 } .peer { fill: #57606a } .floor { stroke: #f0f6fc }
}
</style>`;

const text = (x, y, content, classes = '', anchor = 'start') =>
  `<text x="${x}" y="${y}" class="${classes}" text-anchor="${anchor}">${content}</text>`;

function drawPanel({ row, bars }, top, scale) {
  const shapes = bars.flatMap(({ peer, label, medians }, index) => {
    const y = top + 12 + index * PITCH;
    const width = scale(medians.p99Ms);
    const weight = isUs(peer) ? 'strong' : '';
    return [
      text(BARS_LEFT - 10, y + 14, label, weight, 'end'),
      `<rect x="${BARS_LEFT}" y="${y}" width="${width}" height="${BAR_HEIGHT}" rx="2" class="${isUs(peer) ? 'us' : 'peer'}"/>`,
      text(BARS_LEFT + width + 8, y + 14, `${Math.round(medians.p99Ms)} ms`, weight),
    ];
  });
  const floor = `M${BARS_LEFT + scale(row.link.rtt / 2)} ${top + 8}v${bars.length * PITCH}`;
  return [
    text(MARGIN, top, row.panel, 'strong'),
    ...shapes,
    `<path d="${floor}" class="floor" stroke-dasharray="3 3"/>`,
  ];
}

/** The headline: the p99 delay of every peer on the rows that name a `panel`, on one scale. */
export function renderChart(results) {
  const panels = rows
    .filter(({ panel }) => panel)
    .map((row) => ({ row, bars: summarize(row, results.rows).measured }))
    .filter(({ bars }) => bars.length > 0);
  const longest = Math.max(...panels.flatMap(({ bars }) => bars.map(({ medians }) => medians.p99Ms)));
  const scale = (ms) => Math.round((BARS_WIDTH * ms) / longest);

  const title = 'p99 one-way delay on a lossy link (lower is better)';
  const shapes = [
    text(MARGIN, 36, title, 'title strong'),
    text(MARGIN, 58, '64-byte reliable, ordered messages at 60 Hz over a 100 ms round trip', 'note'),
  ];
  let y = 92;
  for (const panel of panels) {
    panel.bars.sort((a, b) => a.medians.p99Ms - b.medians.p99Ms);
    shapes.push(...drawPanel(panel, y, scale));
    y += panel.bars.length * PITCH + 36;
  }
  shapes.push(text(MARGIN, y - 4, "The dashed line is the link's own 50 ms. ENet does not encrypt.", 'note'));

  const height = y + 16;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    STYLE,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6" class="card"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
