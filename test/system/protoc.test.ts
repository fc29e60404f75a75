import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineMessage } from 'leviathan-net';
import descriptor from 'protobufjs/ext/descriptor.js';
import { beforeAll, expect, test } from 'vitest';
import { generate, hex, saved } from '../cli/gen/generate.js';
import { DEFAULTS, INVALID, VALID, WITH_DEFAULTS } from '../cli/gen/samples.js';
import { temporaryFolder } from '../package/workspace.js';
import { requireTools } from './support/tools.js';

beforeAll(() => requireTools({ protoc: 'protobuf-compiler' }));

function protoc(proto: string, option: string, input = '') {
  const { status, stdout, stderr } = spawnSync('protoc', [option, 'main.proto'], { cwd: dirname(saved(proto)), input });
  return { status, stdout, stderr: String(stderr) };
}

function encoded(proto: string, type: string, text: string) {
  const { status, stdout, stderr } = protoc(proto, `--encode=${type}`, text);
  expect(status, stderr).toBe(0);
  return hex(stdout);
}

test.each(Object.entries(VALID))('protoc and gen write the same bytes for %s', async (_, [proto, value, text]) => {
  const module = await generate(proto);
  const { M } = module.late ?? module;
  const bytes = encoded(proto, module.late ? 'late.M' : 'M', text);
  expect(hex(M.encode(value).finish())).toBe(bytes);
  expect(hex(defineMessage({ name: 'M', body: M }).body.encode(value))).toBe(bytes);
});

test.each(INVALID)('protoc and gen both refuse %j', async (proto, problem) => {
  expect(protoc(proto, '--descriptor_set_out=set').status).toBe(1);
  await expect(generate(proto)).rejects.toThrow(problem);
});

test('protoc and gen read the same defaults', async () => {
  const { M } = await generate(WITH_DEFAULTS);
  const set = join(temporaryFolder(), 'set');
  protoc(WITH_DEFAULTS, `--descriptor_set_out=${set}`);
  const fields = descriptor.FileDescriptorSet.decode(readFileSync(set)).file[0].messageType[0].field;
  expect(fields).toHaveLength(DEFAULTS.length);
  // A descriptor has each default in the text format, but a string as it is.
  const text = fields.map(({ name, defaultValue }, at) => {
    const type = DEFAULTS[at][0];
    if (type === 'string') return `${name}: "${hex(Buffer.from(defaultValue)).replace(/../g, '\\x$&')}"`;
    return type === 'bytes' ? `${name}: "${defaultValue}"` : `${name}: ${defaultValue}`;
  });
  const defaults = Object.fromEntries(fields.map(({ name }) => [name, M.prototype[name]]));
  expect(hex(M.encode(defaults).finish())).toBe(encoded(WITH_DEFAULTS, 'M', text.join('\n')));
});
