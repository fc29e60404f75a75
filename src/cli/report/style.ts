import { html } from './html.js';

export const STYLE = html`<style>
:root { color-scheme: light dark; --page: #fff; --ink: #1c2430; --soft: #5f6b7a; --rule: #dfe3e9; --panel: #f5f7fa;
  --out: #1f63c6; --in: #0b7d6b; --lost: #cf2338; --again: #b26200; }
@media (prefers-color-scheme: dark) { :root { --page: #14181e; --ink: #e4e8ee; --soft: #98a3b2; --rule: #2d3540;
  --panel: #1c222a; --out: #6aa7ff; --in: #3fc7b0; --lost: #ff6b7a; --again: #f0a83c; } }
body { margin: 0 auto; padding: 20px 24px; max-width: 1120px; background: var(--page); color: var(--ink);
  font: 14px/1.4 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
h1 { font-size: 22px; margin: 0; } h2 { font-size: 17px; margin: 20px 0 0; } h3 { font-size: 14px; margin: 12px 0 0; }
p { margin: 2px 0 10px; color: var(--soft); } a { color: var(--out); }
nav a { margin-right: 12px; } section { border-top: 1px solid var(--rule); margin-top: 14px; }
.out { color: var(--out); } .in { color: var(--in); } .soft, .unit { color: var(--soft); }
.again { color: var(--again); } .lost, .warning { color: var(--lost); }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(170px, 1fr)); gap: 10px; margin: 0 0 14px; }
dl div { background: var(--panel); border-radius: 6px; padding: 8px 12px; }
dt, dd small { color: var(--soft); font-size: 12px; font-weight: 400; display: block; }
dd { margin: 0; font-size: 19px; font-weight: 600; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); gap: 6px 24px; }
.types { display: grid; grid-template-columns: repeat(3, auto); justify-content: start; gap: 2px 32px; font-size: 12px; }
figure { margin: 0; } figcaption { display: flex; gap: 8px; } .unit { flex: 1; }
.key { font-size: 12px; } .key::before { content: ""; display: inline-block; width: 10px; height: 10px;
  margin: 0 4px -1px 6px; border-radius: 2px; background: currentColor; }
svg { width: 100%; } svg text { fill: var(--soft); font-size: 11px; } .grid { stroke: var(--rule); }
polyline { fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linejoin: round; }
polygon { fill: currentColor; opacity: .2; } circle, .bar { fill: currentColor; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 12px; }
thead th { position: sticky; top: 0; z-index: 1; background: var(--page); padding: 4px 0; }
th:first-child { width: 84px; } th:last-child { width: 110px; } th span { float: left; } th span + span { float: right; }
td { padding: 0 10px; height: 26px; vertical-align: bottom; white-space: nowrap; }
td:first-child, th:first-child { text-align: right; color: var(--soft); padding-right: 10px; }
td:last-child { font-weight: 600; }
td:nth-child(2) { position: relative; padding: 0 0 5px; border: solid var(--soft); border-width: 0 2px; }
td div { padding: 0 16px; overflow: hidden; text-overflow: ellipsis; } .in div { text-align: right; }
td div span { color: var(--ink); margin: 0 6px; } td div small { color: var(--soft); font-size: inherit; }
td i { position: absolute; left: 0; right: 0; bottom: 3px; border-top: 1.5px solid; font-style: normal; }
td i::after { content: ""; position: absolute; top: -5px; border: 4.5px solid transparent; }
.out i::after { right: 0; border-left: 10px solid; border-right: 0; }
.in i::after { left: 0; border-right: 10px solid; border-left: 0; }
.lost i { border-top-style: dashed; } .lost.out i { right: 25%; } .lost.in i { left: 25%; }
tr.lost i::after { content: "\\d7"; border: 0; top: -12px; margin: 0 -13px; font: 700 20px/22px sans-serif; }
tr.lost { background: color-mix(in srgb, var(--lost) 7%, transparent); }
.note div, .skip div { text-align: center; color: var(--soft); } .note div { font-weight: 600; white-space: normal; }
.skip td:nth-child(2) { border-style: dotted; background: var(--panel); }
</style>`;
