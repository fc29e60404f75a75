import { defineMessage } from 'leviathan-net';
import protobuf from 'protobufjs';
import { expect, test } from 'vitest';
import { checkWritten } from '../../../src/cli/gen/check-written.js';
import { loadProto } from '../../../src/cli/gen/load-proto.js';
import { prune } from '../../../src/cli/gen/prune.js';
import { staticCode } from '../../../src/cli/gen/static-code.js';
import { FIELDS, generate, hex, saved } from './generate.js';
import { DEFAULTS, VALID, WITH_DEFAULTS } from './samples.js';

test.each(Object.entries(VALID))('a file with %s gives a class that writes the right bytes', async (_, sample) => {
  const [proto, value, , bytes] = sample;
  const module = await generate(proto);
  const { M } = module.late ?? module;
  expect(hex(M.encode(value).finish())).toBe(bytes);
  expect(M.toObject(M.decode(Buffer.from(bytes, 'hex')))).toEqual(value);
});

test('defaults are exact, in a message and from toObject', async () => {
  const { M } = await generate(WITH_DEFAULTS);
  const message = M.decode(new Uint8Array());
  for (const holder of [message, M.toObject(message, { defaults: true })]) {
    expect(DEFAULTS.map((_, at) => holder[`f${at + 1}`])).toEqual(DEFAULTS.map(([, , value]) => value));
  }
});

test('an edition has reserved names, features and defaults, and needs no files of other languages', async () => {
  const { M, N, E, S } = await generate(`edition = "2024";
    import "google/protobuf/java_features.proto"; import option "absent.proto";
    option features.(pb.java).large_enum = true;
    export enum E { reserved OLD, OLDER; A = 0; }
    message M {
      reserved cost, worth;
      int32 a = 1; int32 b = 2 [features.field_presence = EXPLICIT]; repeated int32 c = 3;
      N n = 4 [features = { message_encoding: DELIMITED }];
    }
    local message N { option features.json_format = ALLOW; uint64 id = 1 [features.field_presence = EXPLICIT, default = 9007199254740993]; }
    option features.field_presence = IMPLICIT;
    service S { rpc Get(M) returns (N); }`);
  expect(hex(M.encode({ a: 0, b: 0, c: [1], n: {} }).finish())).toBe('10001a01012324');
  expect([new N().id, E.A, S.methods.get.name]).toEqual([9007199254740993n, 0, 'S.Get']);
});

test('each class has its table of fields', async () => {
  const { M, Symbol: Empty } = await generate(`enum E { A = 0; } message Symbol {} message Object {}
    message M {
      optional E my_e = 1; repeated M to_string = 2; map<sint64, Symbol> map = 3;
      oneof o { bytes b = 4; } optional group G = 5 {} extensions 9;
    }
    extend M { optional fixed64 x = 9; }`);
  expect(Object.getOwnPropertyDescriptor(Empty, FIELDS).value).toEqual([]);
  expect(M[FIELDS]).toEqual([
    { name: 'myE', id: 1, shape: 'single', type: 'int32' },
    { name: 'toString_', id: 2, shape: 'list', type: M },
    { name: 'map', id: 3, shape: 'map', type: Empty, keyType: 'sint64' },
    { name: 'b', id: 4, shape: 'single', type: 'bytes' },
    { name: 'g', id: 5, shape: 'single', type: M.G },
    { name: '.x', id: 9, shape: 'single', type: 'fixed64' },
  ]);
});

test('a type that requires itself does not spoil those that can leave it out', async () => {
  const { M } = await generate(
    'message Ring { required Ring r = 1; } message M { optional int32 a = 1; optional Ring r = 2; }',
  );
  const { body } = defineMessage({ name: 'M', body: M });
  expect(body.decode(body.encode({ a: 3 })).a).toBe(3);
  expect(() => body.encode({ r: {} })).toThrow('object expected');
});

test('a type whose name a class or a module has a use for gets an underscore, and keeps its URL', async () => {
  const { M, await_, encode_, S } = await generate(`syntax = "proto3"; enum await { A = 0; } message encode {}
    message M { message name { message N { int64 a = 1; } } message name_ {} enum length { B = 0; } name.N n = 1; }
    service S { rpc Get(M.name) returns (encode); }`);
  expect([await_.A, M.length_.B, S.methods.get.name]).toEqual([0, 0, 'S.Get']);
  expect([encode_, M.name__.N, M.name_].map((type) => type.getTypeUrl(''))).toEqual([
    '/encode',
    '/M.name.N',
    '/M.name_',
  ]);
  expect(M.decode(M.encode({ n: { a: 1n } }).finish()).n).toEqual(new M.name__.N({ a: 1n }));
});

test("a user's own descriptor.proto, imported to declare an option, adds no code", async () => {
  const module = await generate(
    'import "google/protobuf/descriptor.proto"; extend google.protobuf.FileOptions { optional M m = 1000; } message M {}',
    { 'google/protobuf/descriptor.proto': 'package google.protobuf; message FileOptions { extensions 1000; }' },
  );
  expect(Object.keys(module)).toEqual(['M']);
});

const RULES = {
  'rules.proto': `package rules; import "google/protobuf/descriptor.proto"; import "more.proto";
    message Rule { optional int32 most = 1; optional More more = 2; } message Report {}
    extend google.protobuf.FieldOptions { optional Rule my_rule = 50000; }`,
  'more.proto': 'package rules; message More {}',
  'all.proto': 'import public "rules.proto";',
};

test.each(['rules.proto', 'all.proto'])('%s, imported only for an option, adds no code', async (name) => {
  const jsOf = async (proto) => (await staticCode(loadProto([saved(proto, RULES)]), 'esm')).js;
  const js = await jsOf(`import "${name}"; message M { optional string a = 1 [(rules.my_rule).most = 3]; }`);
  expect(js).toBe(await jsOf('message M { optional string a = 1; }'));
});

test.each(['optional rules.Report a = 1 [(rules.my_rule).most = 3];', ''])(
  'any other import is written whole: %j',
  async (field) => {
    const { rules } = await generate(`import "rules.proto"; message M { ${field} }`, RULES);
    expect(Object.keys(rules)).toEqual(['Rule', 'Report', 'More']);
  },
);

test('the enum of an option stays, though nothing else of its import does', async () => {
  const ids = `package ids; import "google/protobuf/descriptor.proto"; enum Id { NONE = 0; LOGIN = 1; } message Head {}
    extend google.protobuf.MessageOptions { optional Id id = 50000; }`;
  const made = await generate('import "ids.proto"; message Login { option (ids.id) = LOGIN; }', { 'ids.proto': ids });
  expect([Object.keys(made.ids), made.ids.Id.LOGIN]).toEqual([['Id'], 1]);
});

test('a default may hold the line separators of Unicode', async () => {
  const { M } = await generate(
    String.raw`message M { optional string a = 1 [default = "\u2028\u2029\U0001a000\\ud828"]; }`,
  );
  expect(new M().a).toBe('\u2028\u2029\u{1a000}\\ud828');
});

test('a long chain of types needs no deep stack', () => {
  const chain = Array.from({ length: 12_000 }, (_, at) => `message M${at} { optional M${at + 1} next = 1; }`);
  const root = loadProto([saved(`${chain.join('\n')} message M12000 {}`)]);
  prune(root);
  expect(root.nestedArray.filter((object) => object instanceof protobuf.Type)).toHaveLength(12_001);
});

test('types that all refer to each other are written', async () => {
  const names = Array.from({ length: 20 }, (_, at) => `M${at}`);
  const fields = names.map((name, at) => `optional ${name} f${at} = ${at + 1};`).join(' ');
  expect(Object.keys(await generate(names.map((name) => `message ${name} { ${fields} }`).join('\n')))).toEqual(names);
});

test.each([
  ['N.prototype.b =', ':4: protobufjs-cli wrote no code for p.M.N b'],
  ['M.N = (', ':3: protobufjs-cli wrote no code for p.M.N'],
  ['"B"]', ':6: protobufjs-cli wrote no code for p.E B'],
])('code without %s is refused, with the line of what is missing', async (part, problem) => {
  const root = loadProto([
    saved(
      'package p;\nmessage M { optional int32 b = 1;\nmessage N {\noptional int32 b = 1;\n}}\nenum E { A = 0; B = 1; }',
    ),
  ]);
  const { js } = await staticCode(root, 'esm');
  expect(() => checkWritten(root, js.replace(part, ''))).toThrow(`main.proto${problem}`);
});
