import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { builtProject } from '../package/workspace.js';
import { startBrowser } from './support/browser.js';
import { namespace } from './support/namespaces.js';

const HOSTILE = '<img src=x onerror=f()>';
const NAME_ABOVE_SHIP = 27;
const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 100 });

let project: string;
beforeAll(() => {
  project = builtProject();
}, 120_000);

/** Runs in the page, and notes where each name was last drawn. */
function watchCanvas() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  globalThis.drawn = {};
  CanvasRenderingContext2D.prototype.fillText = function (name, x, y, width) {
    globalThis.drawn[name] = { x, y };
    fillText.call(this, name, x, y, width);
  };
}

async function startArena(...args) {
  const machine = await namespace();
  const start = (file, ...args) => machine.node(pathToFileURL(join(project, file)), ...args);
  const server = start('examples/arena/main.ts', ...args);
  const [url] = /http:\S+/.exec(await server.line());
  const [, port, key] = /port (\d+), with the key (\S+)/.exec(await server.line());
  const { open } = await startBrowser(machine);
  async function enter(name, carrier) {
    const page = await open(`${url}?carrier=${carrier}`, { initScript: watchCanvas });
    await page.fill('#name', name);
    await page.click('text=Play');
    return page;
  }
  async function player(name, carrier) {
    const page = await enter(name, carrier);
    await soon(() => page.textContent('#carrier')).toBe(carrier);
    const sees = async (name) => {
      const at = await page.evaluate((name) => globalThis.drawn[name], name);
      return at && { x: at.x, y: at.y + NAME_ABOVE_SHIP };
    };
    return { page, name, sees };
  }
  async function bot(...role) {
    const child = start('test/system/arena-bot.ts', port, key, ...role);
    expect(await child.line()).toBe('udp');
    const look = () => {
      child.stdin.write('\n');
      return child.json();
    };
    return { look, sees: async (name) => (await look()).ships.find((ship) => ship.name === name) };
  }
  return { machine, enter, player, bot };
}

test.each(['webrtc', 'websocket'])(
  'over %s, two pages and a bot see each other move',
  async (carrier) => {
    const arena = await startArena('--bots', '1');
    const [bot, ...players] = await Promise.all([
      arena.bot(),
      arena.player('Ada', carrier),
      arena.player(HOSTILE, carrier),
    ]);

    // Nothing but a player's own keys takes its ship into one corner and then the next.
    for (const [key, x] of [
      ['ArrowLeft', 15],
      ['ArrowRight', 945],
    ]) {
      for (const { page } of players) for (const held of ['ArrowUp', key]) await page.keyboard.down(held);
      for (const watcher of [bot, ...players]) {
        for (const { name } of players) {
          await soon(async () => {
            const at = await watcher.sees(name);
            return at ? Math.hypot(at.x - x, at.y - 15) : 1000;
          }).toBeLessThan(40);
        }
      }
      for (const { page } of players) await page.keyboard.up(key);
    }

    for (const { page, sees } of players) {
      for (const name of ['Watcher', 'Kelp (bot)']) {
        const from = await sees(name);
        await soon(async () => Math.abs((await sees(name)).x - from.x)).toBeGreaterThan(50);
      }
      expect(await page.locator('#scores bdi').allTextContents()).toContain(HOSTILE);
      expect(await page.locator('img').count()).toBe(0);
      await soon(() => page.getAttribute('#floor', 'value')).toBe('1');
      expect(page.problems).toEqual([]);
    }
    await players[1].page.close();
    await soon(() => bot.sees(HOSTILE)).toMatchObject({ away: true });
  },
  120_000,
);

test('the page has a strict policy, its vote counts, and its sliders worsen the link', async () => {
  const { machine, player } = await startArena('--bots', '1', '--lobby', '600');
  const { page } = await player('Ada', 'webrtc');
  const policy = await page.evaluate(async () => (await fetch('/')).headers.get('content-security-policy'));
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
  const listening = machine.run(['ss', '-Hlntu']).trim().split('\n');
  expect(listening.filter((line) => line.startsWith('tcp')).map((line) => line.split(/\s+/)[4])).toEqual([
    '127.0.0.1:8080',
  ]);

  await page.click('text=Slalom: 0');
  await soon(() => page.textContent('#maps')).toContain('Slalom: 1');

  const shown = (selector) => async () => Number.parseFloat(await page.textContent(selector));
  await page.fill('#delayMs', '200');
  await soon(shown('#ping')).toBeGreaterThan(380);
  await page.fill('#lossPercent', '30');
  await soon(shown('#loss')).toBeGreaterThan(15);
  expect(page.problems).toEqual([]);
}, 120_000);

/** Steers Ada at one gem after another, in case a pillar is in the way, until she has scored and come to rest. */
async function scoreOnce(page, watcher) {
  const press = (key, down) => page.keyboard[down ? 'down' : 'up'](key);
  async function steer(x, y) {
    await Promise.all([press('KeyA', x < -8), press('KeyD', x > 8), press('KeyW', y < -8), press('KeyS', y > 8)]);
  }
  let turn = 0;
  async function chase() {
    const { ships, gems } = await watcher.look();
    const [ada, gem] = [ships.find(({ name }) => name === 'Ada'), gems[Math.floor(turn++ / 80) % 6]];
    if (ada && gem) await steer(gem.x - ada.x - 6 * ada.vx, gem.y - ada.y - 6 * ada.vy);
    return ada?.score;
  }
  await expect.poll(chase, { timeout: 40_000, interval: 50 }).toBeGreaterThan(0);
  await steer(0, 0);
  await soon(() => watcher.sees('Ada')).toMatchObject({ vx: 0, vy: 0 });
}

test('a reload keeps the ship, its place and its score, and a duplicate tab takes them over', async () => {
  const arena = await startArena('--bots', '0', '--lobby', '1');
  const [watcher, { page, sees }] = await Promise.all([arena.bot('idle'), arena.player('Ada', 'webrtc')]);
  await scoreOnce(page, watcher);
  const { id, x, y, score } = await watcher.sees('Ada');

  await page.reload();
  await soon(() => sees('Ada')).toEqual({ x, y });
  await soon(() => page.locator('#scores li').allTextContents()).toContain(`Ada${score}`);
  await soon(() => watcher.sees('Ada')).toMatchObject({ id, x, y, score, away: false });
  expect((await watcher.look()).ships).toHaveLength(2);
  const token = await page.evaluate(() => sessionStorage.getItem('token'));
  expect(JSON.stringify(await watcher.look())).not.toContain(token);

  // A tab that a page opens starts with a copy of its sessionStorage, as a duplicate does.
  const [duplicate] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
  await soon(() => page.textContent('#status')).toBe('Another tab has taken over your ship.');
  await soon(() => duplicate.locator('#scores li').count()).toBe(2);
  await page.click('text=Play');
  await soon(() => duplicate.textContent('#status')).toBe('Another tab has taken over your ship.');
  expect(await watcher.sees('Ada')).toMatchObject({ id });
  expect(page.problems).toEqual([]);
}, 120_000);

test('a page is told that the arena is full', async () => {
  const arena = await startArena('--bots', '0');
  await arena.bot('crowd');
  const page = await arena.enter('Ada', 'websocket');
  await soon(() => page.textContent('#status')).toBe('The arena is full. Try again later.');
  expect(await page.isVisible('text=Play')).toBe(true);
  expect(page.problems).toEqual([]);
}, 120_000);
