// Makes the CommonJS build independent of the globals that a test runner's sandbox hides or replaces.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const REWRITES = [
  [/\bnew (TextEncoder|TextDecoder)\b/g, 'new nodeGlobals.$1'],
  [/\binstanceof Uint8Array\b/g, 'instanceof nodeGlobals.Uint8Array'],
  [/\brequire\('protobufjs\/minimal\.js'\)/g, 'nodeGlobals.withTextDecoder(() => $&)'],
  // The global comes first, and is looked up at each use, since fake timers replace it.
  [
    /\bglobalThis\.(setImmediate)\b|(?<![.\w])((?:set|clear)Immediate)(?=\()/g,
    '(globalThis.$1$2 ?? nodeGlobals.timers.$1$2)',
  ],
];
/** What must stay at the top of a file. */
const PROLOGUE = /^(#!.*\n)?(['"]use strict['"];\n)?/;

/** Rewrites every script in `output`, the vendored ones too. */
export function adaptToSandboxes(root, output) {
  const globals = join(output, 'chunks/globals.js');
  for (const name of readdirSync(output, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const file = join(output, name);
    const code = readFileSync(file, 'utf8');
    const adapted = REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), code);
    if (adapted === code) continue;
    const path = relative(dirname(file), globals)
      .replaceAll('\\', '/')
      .replace(/^(?!\.)/, './');
    writeFileSync(file, adapted.replace(PROLOGUE, `$&const nodeGlobals = require('${path}');\n`));
  }
  copyFileSync(join(root, 'scripts/node/globals.cjs'), globals);
}
