import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as net from 'leviathan-net';
import { loadProto, methodsOf } from '../../../src/cli/gen/load-proto.js';
import { serviceCode } from '../../../src/cli/gen/service-code.js';
import { staticCode } from '../../../src/cli/gen/static-code.js';
import { temporaryFolder, write } from '../../package/workspace.js';

const require = createRequire(import.meta.url);

/** Writes `main.proto` and its imports to a new folder, and gives its path. */
export function saved(main: string, imports: Record<string, string> = {}) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries({ ...imports, 'main.proto': main })) write(folder, name, text);
  return join(folder, 'main.proto');
}

/** What the module that `gen` writes for a file exports. */
export async function generate(main: string, imports?: Record<string, string>) {
  const root = loadProto([saved(main, imports)]);
  const methods = methodsOf(root);
  const js = (await staticCode(root, 'commonjs')).js + serviceCode(root, methods, 'commonjs').js;
  const exports = {};
  new Function('exports', 'require', js)(exports, (name) => (name === 'leviathan-net' ? net : require(name)));
  return exports;
}

export const FIELDS = Symbol.for('leviathan-net.fields');
export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
