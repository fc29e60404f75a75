import { clip } from '../trace/wording.js';
import { counted } from '../values.js';
import type { Analysis } from './analysis.js';
import type { Row } from './excerpt.js';
import { figure, type Html, html } from './html.js';
import { plot } from './plot.js';
import { STYLE } from './style.js';
import type { TypeTotal } from './type-totals.js';

function sizeOf(bytes: number): string {
  return bytes < 1e3 ? `${bytes} B` : bytes < 1e6 ? `${figure(bytes / 1e3)} kB` : `${figure(bytes / 1e6)} MB`;
}

function tiles({ totals, roundTrips: trips }: Analysis): Html {
  const tile = (name: string, value: string, note: string, colour = ''): Html =>
    html`<div><dt>${name}</dt><dd class="${colour}">${value}<small>${note}</small></dd></div>`;
  const share = (lost: number, all: number): string => `${((100 * lost) / (all || 1)).toFixed(1)}%`;
  const { out, in: back } = totals;
  const shares = `${share(out.lost, out.packets)} out, ${share(back.lost, back.packets + back.lost)} in`;
  const range =
    trips.count > 0 ? `from ${figure(trips.minMs)} to ${figure(trips.maxMs)} ms` : 'no packet was acknowledged';
  return html`<dl>${[
    tile('Sent', counted(out.packets, 'packet'), sizeOf(out.bytes)),
    tile('Received', counted(back.packets, 'packet'), `${sizeOf(back.bytes)}, ${counted(back.again, 'duplicate')}`),
    tile('Lost', counted(out.lost + back.lost, 'packet'), shares, out.lost + back.lost > 0 ? 'lost' : ''),
    tile('Resent', counted(out.again, 'packet'), `and ${figure(out.spare)} spare`, out.again ? 'again' : ''),
    tile('Mean round trip', trips.count > 0 ? `${figure(trips.sumMs / trips.count)} ms` : 'unknown', range),
  ]}</dl>`;
}

function plots({ series, startMs = 0, endMs }: Analysis): Html {
  const per = `per ${series.lost.widthMs.toLocaleString('en-US')} ms`;
  return html`<div class="plots">${[
    plot('Round trip', 'ms', startMs, endMs, [
      { name: 'mean and range', colour: 'out', series: series.roundTrip, shape: 'samples' },
    ]),
    plot('Window', 'kB', startMs, endMs, [
      { name: 'in flight', colour: 'out', series: series.inFlight, shape: 'level', scale: 1e-3 },
      { name: 'congestion window', colour: 'soft', series: series.window, shape: 'level', scale: 1e-3 },
    ]),
    plot('Rate', 'kB/s', startMs, endMs, [
      { name: 'sent', colour: 'out', series: series.out, shape: 'total', scale: 1 / series.out.widthMs },
      { name: 'received', colour: 'in', series: series.in, shape: 'total', scale: 1 / series.in.widthMs },
    ]),
    plot('Losses and resends', `packets ${per}`, startMs, endMs, [
      { name: 'lost', colour: 'lost', series: series.lost, shape: 'bars' },
      { name: 'resent', colour: 'again', series: series.again, shape: 'bars' },
    ]),
  ]}</div>`;
}

function typeTable({ types }: Analysis): Html {
  const cell = ({ messages, bytes }: TypeTotal['in']): string =>
    messages + bytes === 0 ? '' : `${sizeOf(bytes)} in ${counted(messages, 'message')}`;
  const rows = types.map(
    (total) => html`<span>${clip(total.type, 60)}</span><span>${cell(total.out)}</span><span>${cell(total.in)}</span>`,
  );
  return html`<h3>Bytes by type</h3>
<p>Bodies, with their copies and resends. Responses count with their requests.</p>
<div class="types"><b>Type</b><b>Sent</b><b>Received</b>${rows}</div>`;
}

function rowOf(row: Row | number): Html {
  if (typeof row === 'number') {
    return html`<tr class="skip"><td><td><div>${counted(row, 'row')} left out</div><td>\n`;
  }
  const { direction, title, label, acks, again, lost } = row;
  const time = row.t.toFixed(1);
  if (direction === 'note') return html`<tr class="note"><td>${time}<td><div>${title}</div><td>\n`;
  const fate = [
    row.spare && 'spare',
    again && (direction === 'out' ? 'resent' : 'duplicate'),
    lost > 0 && (lost > 1 ? `${lost} lost` : 'lost'),
  ];
  const text = html`<div title="${label}"><b>${title}</b> <span>${label}</span> <small>${acks}</small></div>`;
  const classes = `${direction}${lost > 0 ? ' lost' : again ? ' again' : ''}`;
  return html`<tr class="${classes}"><td>${time}<td>${text}<i></i><td>${fate.filter(Boolean).join(', ')}\n`;
}

function section(analysis: Analysis): Html {
  const { open, startMs = 0, endMs, ending = 'still open where the trace ends', excerpt } = analysis;
  const [own, peer] = open.role === 'dial' ? ['client', 'server'] : ['server', 'client'];
  const rows = excerpt.rows();
  const thinned = rows.some((row) => typeof row === 'number');
  return html`<section id="c${open.c}">
<h2>Connection ${open.c}: ${open.role === 'dial' ? 'to' : 'from'} ${open.addresses.join(', ')}</h2>
<p>${figure((endMs - startMs) / 1000)} s, ${ending}</p>
${tiles(analysis)}${plots(analysis)}${typeTable(analysis)}
<h3>Sequence</h3>
<p>Each packet is drawn when this side sent it, got it or found it missing. A spare repeats a message that turned out to have arrived.
${thinned && html`<br>These are the start, the first losses and resends, and the end. <code>--from</code> and <code>--to</code> show another stretch.`}</p>
<table><thead><tr><th>ms<th><span>This side (${own})</span><span>Peer (${peer})</span><th></thead>
${rows.map(rowOf)}</table></section>
`;
}

/** The whole report. Its policy lets no script run and nothing load, whatever the page may hold. */
export function page(name: string, analyses: readonly Analysis[], notes: readonly string[]): string {
  const links = analyses.map(({ open }) => html`<a href="#c${open.c}">Connection ${open.c}</a>`);
  return html`<!doctype html>
<html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}: leviathan-net trace</title>
${STYLE}
<h1>${name}</h1>
${notes.map((note) => html`<p class="warning">${note}</p>`)}${links.length > 1 && html`<nav>${links}</nav>`}
${analyses.map(section)}</html>
`.text;
}
