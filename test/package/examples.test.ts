import { readdirSync } from 'node:fs';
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

test.each(pages)('the complete examples of $page compile', ({ page, examples }) => {
  const folder = join(project, 'extracted', page);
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
