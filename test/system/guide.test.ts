import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { builtPackage } from './browser/built-package.js';
import { startBrowser } from './support/browser.js';
import { namespace } from './support/namespaces.js';
import { blockWith, expectCarrier, readDoc, untilListening } from './support/pages.js';

const library = builtPackage();
const vite = fileURLToPath(new URL('../../node_modules/.bin/vite', import.meta.url));

function writeGame() {
  const [game, guide] = [join(library, 'game'), readDoc('guide.md')];
  mkdirSync(game);
  for (const part of ['package.json', 'dist']) {
    cpSync(join(library, part), join(game, 'node_modules/leviathan-net', part), { recursive: true });
  }
  writeFileSync(join(game, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(game, 'index.html'), blockWith(guide, '<!-- index.html'));
  for (const file of ['messages.ts', 'world.ts', 'server.ts', 'page.ts']) {
    const shown = file === 'page.ts' ? 'globalThis.connection = connection;' : '';
    writeFileSync(join(game, file), blockWith(guide, `// ${file}`) + shown);
  }
  return game;
}

test("in the guide's game, one page draws the dot that another moves, until that leaves", async () => {
  const [game, machine] = [writeGame(), await namespace()];
  const start = (...command) => machine.start(['env', '--chdir', game, 'NODE_ENV=development', ...command]);
  await untilListening(machine, 8080, start(process.execPath, '--import', 'tsx', 'server.ts'));
  await untilListening(machine, 5173, start(vite));
  const { open } = await startBrowser(machine);
  const [mover, watcher] = [await open('http://localhost:5173/'), await open('http://localhost:5173/')];
  for (const page of [mover, watcher]) await expectCarrier(page, 'webrtc');

  const inked = () =>
    watcher.evaluate(() => document.querySelector('canvas').getContext('2d').getImageData(100, 200, 1, 1).data[3]);
  expect(await inked()).toBe(0);
  await mover.hover('canvas', { position: { x: 100, y: 200 } });
  await expect.poll(inked, { timeout: 10_000 }).toBe(255);
  await mover.goto('about:blank');
  await expect.poll(inked, { timeout: 10_000 }).toBe(0);
});
