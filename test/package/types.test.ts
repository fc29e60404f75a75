import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { appWith, builtProject, node, read, root, tool, write } from './workspace.js';

const SAMPLES = join(root, 'test/cli/gen/typed');
const FORMATS = ['module', 'commonjs'];
const named = (suffix: string) => readdirSync(SAMPLES).filter((name) => name.endsWith(suffix));
const files = FORMATS.flatMap((type) => [...named('.sample.ts'), 'state.sample.ts'].map((name) => `${type}/${name}`));

let app: string;
beforeAll(() => {
  const project = builtProject();
  app = appWith(project);
  for (const type of FORMATS) {
    cpSync(SAMPLES, join(app, type), { recursive: true });
    write(app, `${type}/state.sample.ts`, read('test/state/types.sample.ts'));
    write(app, `${type}/package.json`, JSON.stringify({ type }));
  }
  const protos = FORMATS.flatMap((type) => [`${type}/shop.proto`, `${type}/names.proto`]);
  node(project, 'dist/cli/main.js', 'gen', ...protos.map((path) => join(app, path)));
}, 120_000);

/** What tsc says, by `file:line`. */
function errorsWith(flags: string) {
  try {
    tool(app, 'typescript', ...`--noEmit --strict --target es2022 --module nodenext ${flags}`.split(' '), ...files);
    return {};
  } catch (failure) {
    const errors = failure.message.matchAll(/^(\S+)\((\d+),\d+\): (.*(?:\n .*)*)/gm);
    return Object.fromEntries([...errors].map(([, file, line, text]) => [`${file}:${line}`, text]));
  }
}

/** The samples end a line that must not compile with `// error: WORD`, where the error must have that word. */
function expectedErrors() {
  const marks = files.flatMap((file) =>
    read(file, app)
      .split('\n')
      .map((line, index) => [`${file}:${index + 1}`, /\/\/ error: (\w+)$/.exec(line)?.[1]]),
  );
  return Object.fromEntries(marks.filter(([, word]) => word).map(([at, word]) => [at, expect.stringContaining(word)]));
}

test.each(['--noUncheckedIndexedAccess', '--exactOptionalPropertyTypes'])(
  'with %s, right uses of generated code compile, and the errors of wrong ones name the fault',
  (flags) => {
    const expected = expectedErrors();
    expect(Object.keys(expected).length).toBeGreaterThan(60);
    expect(errorsWith(flags)).toEqual(expected);
  },
);
