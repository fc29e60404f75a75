import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyProject, read, root, run } from './workspace.js';

const filesIn = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/'));

test('generated protobuf code is what `npm run generate` writes', () => {
  // What other libraries' generators wrote is plain `.ts`, and `npm run generate` does not run those.
  const generated = ['src', 'examples', 'test']
    .flatMap(filesIn)
    .filter((file) => /\.generated\.(js|d\.ts)$/.test(file));
  const project = copyProject();
  for (const file of generated) rmSync(join(project, file));
  run(project, 'npm', 'run', 'generate');
  expect(generated).toContain('src/wire/control.generated.js');
  expect(generated.filter((file) => read(file, project) !== read(file))).toEqual([]);
});
