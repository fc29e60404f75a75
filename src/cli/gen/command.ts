import { dirname, join, parse } from 'node:path';
import { checkOneOf } from '../../common/checks.js';
import { badInput, type Command, defineCommand } from '../command.js';
import { declarations } from './declarations.js';
import { loadProto, methodsOf } from './load-proto.js';
import { formatIn, writeAll } from './output.js';
import { faultAt } from './proto-source.js';
import { sourceOf, walk } from './proto-tree.js';
import { serviceCode } from './service-code.js';
import { staticCode } from './static-code.js';

const HEADER = '// Written by `leviathan-net gen`. Edit the .proto file instead, and run it again.\n';

/** Writes a module and its declarations for each .proto file. */
export const genCommand: Command = defineCommand({
  name: 'gen',
  summary: 'Write codecs and typed services for .proto files',
  usage: 'FILE...',
  options: {
    out: { help: 'the folder to write to (default: that of each file)', value: 'DIR', short: 'o' },
    include: { help: 'a folder to look for imports in', value: 'DIR', short: 'I', multiple: true },
    module: { help: 'esm or commonjs (default: the type of the nearest package.json)', value: 'FORMAT' },
    json: { help: 'print the files and services as JSON' },
  },
  async run(files, { out, include = [], module, json }, io): Promise<void> {
    const wanted = module === undefined ? undefined : checkOneOf('--module', module, ['esm', 'commonjs'] as const);
    const outputs = new Map<string, string>();
    const results = [];
    for (const file of files) {
      io.progress(`generating ${file}`);
      const root = loadProto([file], include);
      if (![...walk(root)].some(sourceOf)) throw faultAt(file, 1, 'it declares no message, enum or service');
      const folder = out ?? dirname(file);
      const native = formatIn(folder);
      const format = wanted ?? native;
      const letter = format === native ? '' : format === 'esm' ? 'm' : 'c';
      const stem = join(folder, `${parse(file).name}.generated`);
      const [js, dts] = [`${stem}.${letter}js`, `${stem}.d.${letter}ts`];
      if (outputs.has(js)) throw badInput(`two of the files would be written to ${js}: give them different folders`);
      const methods = methodsOf(root);
      const codecs = await staticCode(root, format);
      const services = serviceCode(root, methods, format);
      outputs.set(js, HEADER + codecs.js + services.js);
      outputs.set(dts, HEADER + declarations(root) + services.dts);
      results.push({ files: [js, dts], services: services.names });
    }
    writeAll(outputs);
    for (const result of results) {
      const services = result.services.length === 0 ? '' : `, with ${result.services.join(', ')}`;
      await io.out(json ? JSON.stringify(result) : `wrote ${result.files.join(' and ')}${services}`);
    }
  },
});
