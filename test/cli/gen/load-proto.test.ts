import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineMessage, text } from 'leviathan-net';
import protobuf from 'protobufjs';
import { expect, test } from 'vitest';
import { loadProto, methodsOf } from '../../../src/cli/gen/load-proto.js';
import { root, temporaryFolder, write } from '../../package/workspace.js';
import { saved } from './generate.js';
import { INVALID } from './samples.js';

const game = fileURLToPath(new URL('protos/game.proto', import.meta.url));

test('methods get their kind, options and defaults', () => {
  const methods = methodsOf(loadProto([game]));
  const name = 'acme.game.v1.Game.Join';
  const { id } = defineMessage({ name, body: text });
  expect(
    methods.map(({ request, response, ...rest }) => ({ ...rest, types: request.name + response.name })),
  ).toMatchObject([
    { name, id, key: 'join', kind: 'request', guarantee: 'Critical', ordered: true, types: 'JoinRequestJoinReply' },
    { key: 'move', kind: 'message', id: 7, guarantee: 'None', channel: 2, ordered: true },
    { key: 'watch', kind: 'stream', streaming: 'server', compress: true },
    { key: 'upload', streaming: 'client', compress: false, types: 'PointSeat' },
    { key: 'mirror', streaming: 'both' },
  ]);
});

test('the shipped options file declares the options that are read', () => {
  const parsed = protobuf.parse(readFileSync(join(root, 'proto/leviathan/options.proto'), 'utf8'), { keepCase: true });
  const names = Object.keys(parsed.root.lookup('leviathan').nested);
  expect(names).toEqual(['Guarantee', 'id', 'guarantee', 'channel', 'ordered', 'compress', 'one_way']);
});

test('an import is found through an include folder, and is loaded once', () => {
  const folder = temporaryFolder();
  write(folder, 'lib/b.proto', 'message B {}');
  write(folder, 'app/c.proto', 'import "b.proto";');
  write(folder, 'app/a.proto', 'import "b.proto"; import "c.proto"; message A { optional B b = 1; }');
  const files = [join(folder, 'app/a.proto'), join(folder, 'lib/b.proto')];
  expect(loadProto(files.slice(0, 1), [join(folder, 'lib')]).lookupType('B').name).toBe('B');
  expect(loadProto(files).lookupType('B').name).toBe('B');
  expect(() => loadProto(files, [join(folder, 'none')])).toThrow(/none: the include path/);
  expect(() => loadProto([join(folder, 'none.proto')])).toThrow(/none\.proto: cannot be read/);
});

test('a comment or an option that nothing reads may be in any code page', () => {
  const file = saved('');
  writeFileSync(file, '// Zo\xeb\noption java_package = "\xeb"; /* \xff */ message A {}', 'latin1');
  expect(loadProto([file]).lookupType('A').name).toBe('A');
});

test('a long chain of imports and a deep option need no deep stack', () => {
  const chain = Array.from({ length: 6000 }, (_, at) => [`${at}.proto`, `import "${at + 1}.proto";`]);
  const last = `option (a) = ${'{ a '.repeat(50_000)}{}${'}'.repeat(50_000)}; message A {}`;
  const file = saved('import "0.proto";', { ...Object.fromEntries(chain), '6000.proto': last });
  expect(loadProto([file]).lookupType('A').name).toBe('A');
});

test('what protobufjs allows beyond protoc is still taken', () => {
  const root = loadProto([
    saved(`package p; syntax = "proto3"; option a = TRUE
      message A; message B { message C {} } message D { C c = 1 { option deprecated = true; } }`),
  ]);
  expect(root.lookupType('D').fields.c.resolvedType.fullName).toBe('.p.B.C');
});

const rpc = (body, signature = '(M) returns (M)') =>
  `message M { int32 a = 1; }\nservice S {\nrpc A${signature} {${body}\n}\n}`;

// The line at fault is marked with "//!".
test.each([
  ...INVALID,
  ['message A {\nmessage __proto__ {} //!\n}', /cannot be used/],
  ['enum A {\n__proto__ = 0; //!\n}', /cannot be used/],
  [`${'message A {\n'.repeat(32)}message A { //!\n${'message A {'.repeat(50_000)}`, /more than 32 deep/],
  [`\npackage ${'a.'.repeat(50_000)}a; //!`, /depth/],
  ['\noption (leviathan.channel) = 1; //!\nmessage A {}', /methods only/],
  ['service S {\noption (leviathan.channel) = 1; //!\n}', /methods only/],
  [rpc('\noption (leviathan.chanel) = 1; //!'), /not one of/],
  [rpc('\noption (leviathan.channel) = 256; //!'), /0 to 255/],
  [rpc('\noption (leviathan.guarantee) = Some; //!'), /CRITICAL/],
  [rpc(' //!\noption (leviathan.one_way) = true;'), /without fields/],
  [rpc(' //!\noption (leviathan.guarantee) = NONE;', '(stream M) returns (M)'), /streams, so/],
  [rpc('option (leviathan.id) = 1; }\nrpc B(M) returns (M) { //!\noption (leviathan.id) = 1;'), /both have the id/],
  ['// caf\xe9\nmessage Caf\xe9 {} //!', /not valid UTF-8/],
  ['message A {\nstring a = 1 [default = "caf\xe9"]; //!\n}', /not valid UTF-8/],
])('a fault has its file and line: %#', (body, problem) => {
  const folder = temporaryFolder();
  const source = body.includes('syntax') ? body : `syntax = "proto3";\n${body}`;
  write(folder, 'main.proto', 'import "bad one.proto";');
  writeFileSync(join(folder, 'bad one.proto'), source, 'latin1');
  const line = source.split('\n').findIndex((each) => each.includes('//!')) + 1;
  const load = () => loadProto([join(folder, 'main.proto')]);
  expect(load).toThrow(`${join(folder, 'bad one.proto')}:${line}: `);
  expect(load).toThrow(problem);
});
