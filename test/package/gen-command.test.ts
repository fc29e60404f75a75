import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import protobuf from 'protobufjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { genCommand } from '../../src/cli/gen/command.js';
import { loadProto } from '../../src/cli/gen/load-proto.js';
import { staticCode } from '../../src/cli/gen/static-code.js';
import { appWith, builtProject, node, read, root, temporaryFolder, tool, write } from './workspace.js';

const protos = join(root, 'test/cli/gen/protos');
const game = join(protos, 'game.proto');

async function gen(files, values = {}) {
  const lines = [];
  await genCommand.run(files, values, { out: (line) => lines.push(line), progress() {} });
  return lines;
}

const contentsOf = (folder) => Object.fromEntries(readdirSync(folder).map((name) => [name, read(name, folder)]));

describe('in a project', () => {
  let app: string;
  beforeAll(() => {
    app = appWith(builtProject());
  }, 120_000);

  test.each(['module', 'commonjs'])('of type %s the output is typed, and runs without eval', async (type) => {
    const folder = join(app, type);
    write(folder, 'package.json', JSON.stringify({ type }));
    await gen([game], { out: folder });
    write(folder, 'usage.ts', read('test/cli/gen/usage.sample.ts'));
    expect(tool(folder, 'typescript', ...'--strict --target es2022 --module nodenext usage.ts'.split(' '))).toBe('');
    expect(node(folder, '--disallow-code-generation-from-strings', 'usage.js')).toBe(`${2n ** 60n} 1 true 3 1,5\n`);
    write(folder, 'plain.mjs', "import { Game, acme } from './game.generated.js'; console.log(Game.name, !!acme);");
    expect(node(folder, 'plain.mjs')).toBe('acme.game.v1.Game true\n');
    expect(read('game.generated.js', folder)).not.toMatch(/node:|FileDescriptorProto|\.roots\b/);
  });

  test('services whose names clash get their full names, and --module picks the extension', async () => {
    write(app, 'b.proto', 'package b; message M {} service S { rpc Delete(M) returns (M); }');
    write(app, 'a.proto', 'import "b.proto"; message M {} service S { rpc Get(M) returns (b.M); }');
    const [line] = await gen([join(app, 'a.proto')], { module: 'esm', json: true });
    const files = ['a.generated.mjs', 'a.generated.d.mts'].map((name) => join(app, name));
    expect(JSON.parse(line)).toEqual({ files, services: ['S', 'b_S'] });
    write(app, 'use.mjs', "import { b_S } from './a.generated.mjs'; console.log(b_S.methods.delete.name);");
    expect(node(app, 'use.mjs')).toBe('b.S.Delete\n');
  });

  test('names that JavaScript has a use for get an underscore', async () => {
    const proto = `syntax = "proto3";
      message M { optional string constructor = 1; oneof value_of { int64 to_string = 2; M delete = 3; } }
      service await { rpc Then(M) returns (M); rpc Constructor(M) returns (M); }`;
    const usage = `import { await_ } from './odd.generated.mjs';
      const { request } = await_.methods.then_;
      const got = request.decode(request.encode({ constructor_: 'a', delete: { toString_: 1n } }));
      console.log(Object.keys(await_.methods).join(), got.constructor_, got.valueOf_, got.delete?.toString_);`;
    write(app, 'odd.proto', proto);
    write(app, 'odd.mts', usage);
    await gen([join(app, 'odd.proto')], { module: 'esm' });
    expect(tool(app, 'typescript', ...'--strict --target es2022 --module nodenext odd.mts'.split(' '))).toBe('');
    expect(node(app, 'odd.mjs')).toBe('then_,constructor_ a delete 1n\n');
  });

  test('without protobufjs-cli the error says what to install', () => {
    const main = join(app, 'node_modules/leviathan-net/dist/cli/main.js');
    write(app, 'one.proto', 'message M {}');
    const withoutOwnPath = `delete process.env.NODE_PATH; child_process.execFileSync(process.execPath, ${JSON.stringify([main, 'gen', 'one.proto'])})`;
    expect(() => node(app, '--eval', withoutOwnPath)).toThrow('npm install --save-dev protobufjs-cli');
  });
});

test('a package called await is refused, with a line', async () => {
  const folder = temporaryFolder();
  write(folder, 'a.proto', 'package await;\nmessage M {}');
  await expect(gen([join(folder, 'a.proto')])).rejects.toThrow('a.proto:2: the generated code has another use');
});

test("custom options survive the move to protobufjs-cli's own copy of protobufjs", async () => {
  const folder = temporaryFolder();
  const proto = `syntax = "proto3"; import "google/protobuf/descriptor.proto";
    extend google.protobuf.FieldOptions { string tag = 50000; } message M { string a = 1 [(tag) = "x"]; }`;
  write(folder, 'a.proto', proto);
  const root = loadProto([join(folder, 'a.proto')]);
  await staticCode(root, 'esm');
  expect(Object.keys(protobuf.Root.fromJSON(root.toJSON()).resolveAll().nested)).toEqual(['M']);
});

test('files as people save them give the same output, and a fault leaves it as it was', async () => {
  const [clean, saved, sources] = [temporaryFolder(), temporaryFolder(), join(temporaryFolder(), 'my protos')];
  mkdirSync(join(sources, 'shared types'), { recursive: true });
  const loose = (name) => `\ufeff\n${read(name, protos).replaceAll('\n', '\r\n\r\n').trimEnd()}`;
  const [main, point] = [join(sources, 'game.proto'), join(sources, 'shared types/point.proto')];
  writeFileSync(main, loose('game.proto'), 'utf16le');
  writeFileSync(point, loose('shared types/point.proto'));
  await Promise.all([gen([game], { out: clean }), gen([main], { out: saved })]);
  const before = contentsOf(saved);
  expect(before).toEqual(contentsOf(clean));

  writeFileSync(point, 'syntax = "proto3";\r\nmessage {');
  await expect(gen([main], { out: saved })).rejects.toThrow(`${point}:2: `);
  writeFileSync(main, '// nothing');
  await expect(gen([main], { out: saved })).rejects.toThrow(`${main}:1: it declares no`);
  expect(contentsOf(saved)).toEqual(before);

  writeFileSync(main, 'message M {}');
  rmSync(join(saved, 'game.generated.d.ts'));
  mkdirSync(join(saved, 'game.generated.d.ts'));
  await expect(gen([main], { out: saved })).rejects.toThrow('is a folder');
  expect([readdirSync(saved).length, read('game.generated.js', saved)]).toEqual([2, before['game.generated.js']]);
});
