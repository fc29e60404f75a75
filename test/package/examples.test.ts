import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { completeExamples } from './markdown.js';
import { builtProject, node, read, root, tool, write } from './workspace.js';

const docs = readdirSync(join(root, 'docs')).map((name) => `docs/${name}`);
const pages = ['README.md', ...docs]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, examples: completeExamples(read(page)) }))
  .filter(({ examples }) => examples.length > 0);

let project: string;
beforeAll(() => {
  project = builtProject();
}, 120_000);

test("the README's first example runs and ends by itself", () => {
  write(project, 'readme.ts', completeExamples(read('README.md'))[0].code);
  expect(node(project, '--import', 'tsx', 'readme.ts')).toBe('joined in seat 1\nmoved to 1, 2\n');
});

test("the guide's client reads its welcome", () => {
  const { code } = completeExamples(read('docs/guide.md')).find(({ fileName }) => fileName === 'welcome.ts');
  write(project, 'welcome.ts', code);
  expect(node(project, '--import', 'tsx', 'welcome.ts')).toBe('player 1\n');
});

test("the reference's codecs of other libraries carry values, and check them", () => {
  cpSync(join(root, 'test/rpc/other'), project, { recursive: true });
  for (const { fileName, code } of completeExamples(read('docs/api.md'))) if (fileName) write(project, fileName, code);
  write(
    project,
    'other-codecs.ts',
    `import { create } from '@bufbuild/protobuf';
    import { Chat, Vote } from './codecs.js';
    import { PlayerSchema } from './es.generated.js';
    import { Joined, Left } from './players.js';
    const echo = ({ body }, value) => { try { return body.decode(body.encode(value)); } catch (e) { return e.code; } };
    const player = { id: 2n ** 60n, name: 'Ada', friends: [] };
    console.log(echo(Chat, { line: 'hi' }).line, echo(Chat, { line: 5 }), echo(Vote, { map: 'ice' }).map, echo(Vote, {}));
    console.log(String(echo(Joined, player).id), echo(Left, create(PlayerSchema, player)).name);`,
  );
  expect(node(project, '--import', 'tsx', 'other-codecs.ts')).toBe(
    'hi invalid-argument ice invalid-argument\n1152921504606846976 Ada\n',
  );
});

test.each(pages)('the complete examples of $page compile', ({ page, examples }) => {
  const folder = join(project, 'extracted', page);
  cpSync(join(root, 'test/rpc/other'), folder, {
    recursive: true,
    filter: (from) => page === 'docs/api.md' || !from.endsWith('.ts'),
  });
  // The padding makes an error's line number that of the page.
  for (const { line, fileName = `line-${line}.ts`, code } of examples)
    write(folder, fileName, '\n'.repeat(line) + code);
  const compilerOptions = { strict: true, module: 'nodenext', types: ['node'], skipLibCheck: true, noEmit: true };
  write(folder, 'tsconfig.json', JSON.stringify({ compilerOptions }));
  expect(tool(folder, 'typescript')).toBe('');
});

test('the programs in examples/ compile', () => {
  expect(tool(project, 'typescript', '--project', 'examples')).toBe('');
});
