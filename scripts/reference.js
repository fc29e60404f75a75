// Writes the option tables of docs/api.md from the TSDoc of the interfaces that its markers name.
// An option's row is the first paragraph of its comment: its meaning, then `Range: ….` and `Default: ….` if any.
import { readFileSync, writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { pathToFileURL } from 'node:url';

const PAGE = new URL('../docs/api.md', import.meta.url);
const MARKED = /^(<!-- options of (\S+): (.+?) -->)$.*?^<!-- end -->$/gms;
const FIELD = /^(?: {2}\/\*\*((?:(?!\*\/).)*)\*\/\n)? {2}(?:readonly )?(\w+)(\??)[:(]/gms;
const PARTS = /^(.+?)(?: Range: (.+?)\.)?(?: Default: (.+)\.)?$/;

const read = (url) => readFileSync(url, 'utf8').replaceAll('\r\n', '\n');

/** The fields that an interface itself declares, each as `{ option, default, range, meaning }`. */
export function optionsOf(path, name) {
  const source = read(new URL(`../${path}`, import.meta.url));
  const body = new RegExp(`^export interface ${name}\\b.*?^}`, 'ms').exec(source)?.[0];
  if (body === undefined) throw new Error(`${path} exports no interface ${name}`);
  return [...body.matchAll(FIELD)].map(([, comment = '', option, optional]) => {
    const [summary, ...details] = comment.split(/^ +\*$/m);
    const [, meaning, range, standard] = PARTS.exec(summary.replace(/\s*\n +\*? */g, ' ').trim()) ?? [];
    if (meaning === undefined || /\b(Range|Default):/.test(`${meaning} ${standard} ${details}`)) {
      throw new Error(`${name}.${option} in ${path} needs a comment of the form "Meaning. Range: …. Default: …."`);
    }
    return { option, default: standard ?? (optional ? 'none' : 'required'), range, meaning };
  });
}

function tableOf(options) {
  const columns = ['option', 'default', 'range', 'meaning'].filter((column) => options.some((one) => one[column]));
  const row = (cells) => `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const rows = options.map((one) =>
    row(columns.map((column) => (column === 'option' ? `\`${one.option}\`` : one[column]))),
  );
  return [row(columns), `|${'---|'.repeat(columns.length)}`, ...rows].join('\n');
}

/** The page as it is, and as the TSDoc would have it. */
export function reference() {
  const current = read(PAGE);
  const wanted = current.replace(MARKED, (_, marker, path, names) => {
    const options = names.split(', ').flatMap((name) => optionsOf(path, name));
    return `${marker}\n\n${tableOf(options)}\n\n<!-- end -->`;
  });
  return { current, wanted };
}

if (argv[1] && import.meta.url === pathToFileURL(argv[1]).href) writeFileSync(PAGE, reference().wanted);
