import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtPackage } from './browser/built-package.js';
import { startBrowser } from './support/browser.js';
import { startFirefox } from './support/firefox.js';
import { internet, SERVER_IP } from './support/internet.js';
import { namespace, scratchFolder } from './support/namespaces.js';
import { startNginx } from './support/nginx.js';
import { blockWith, expectCarrier, readDoc, untilListening } from './support/pages.js';

const PLAYER_IP = '198.51.100.7';
const NATIVE = ['sodium-native', 'koffi', 'node-datachannel'];
const guide = readDoc('deploy.md');
const installed = (name) => fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url));

function link(folder, name, target = installed(name)) {
  const path = join(folder, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

// A game that is made of the guide's blocks. Its own node_modules takes Vite's cache.
const library = builtPackage();
const game = join(library, 'game');
beforeAll(() => {
  for (const part of ['package.json', 'dist']) {
    cpSync(join(library, part), join(game, 'node_modules/leviathan-net', part), { recursive: true });
  }
  for (const tool of ['esbuild', 'vite']) link(game, `.bin/${tool}`);
  chmodSync(join(game, 'node_modules/leviathan-net/dist/cli/main.js'), 0o755);
  link(game, '.bin/leviathan-net', '../leviathan-net/dist/cli/main.js');
  writeFileSync(join(game, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(game, 'index.html'), '<script type="module" src="/page.ts"></script>');
  for (const file of ['server.ts', 'page.ts', 'vite.config.ts']) {
    const shown = file === 'page.ts' ? 'globalThis.connection = connection;' : '';
    writeFileSync(join(game, file), blockWith(guide, `// ${file}`) + shown);
  }
  const commands = [/^npx .*keygen.*/m.exec(guide)[0], blockWith(guide, 'npx esbuild'), 'npx vite build'];
  const env = { ...process.env, NODE_ENV: 'production', npm_config_offline: 'true' };
  execFileSync('sh', ['-ec', commands.join('\n')], { cwd: game, env, stdio: 'pipe' });
});

const inFolder = (folder, ...command) => ['env', '--chdir', folder, ...command];

/** The bundle, away from all but the key and the native packages. */
function release() {
  const folder = scratchFolder();
  for (const file of ['server.mjs', 'server.key']) cpSync(join(game, file), join(folder, file));
  for (const name of NATIVE) link(folder, name);
  return folder;
}

async function startServer(machine, env, command = inFolder(release(), process.execPath, 'server.mjs')) {
  const server = machine.start(command, { env });
  await untilListening(machine, 8080, server);
  return server;
}

const site = () => blockWith(guide, 'proxy_pass').replace('example.com', SERVER_IP).replace('/srv/game', game);

/** Lets in only the ports of the guide's table. */
function raiseFirewall(machine) {
  const open = [...guide.matchAll(/^\| (\d+)\/(tcp|udp) \|/gm)].map(
    ([, port, kind]) => `${kind} dport ${port} accept;`,
  );
  machine.run(
    ['nft', '-f', '-'],
    `table ip wall { chain in { type filter hook input priority 0; policy drop; iif lo accept; ${open.join(' ')} }; }`,
  );
}

/** A client in Node. It prints 'in' or why not, then the code of its close. It leaves when its input ends. */
function startPlayer(machine) {
  const program = `require('leviathan-net').connect('${SERVER_IP}:7777', { serverKey: fs.readFileSync('server.pub') })
    .then(async (connection) => {
      process.stdin.resume().on('end', () => connection.close());
      console.log('in');
      console.log((await connection.closed).code);
    }, ({ code }) => console.log(code))`;
  return machine.start(inFolder(game, process.execPath, '--eval', program));
}

async function startVite(machine, ...flags) {
  const vite = machine.start(inFolder(game, installed('.bin/vite'), ...flags), { env: { NODE_ENV: 'development' } });
  await untilListening(machine, 5173, vite);
}
const fromSource = () => inFolder(game, process.execPath, '--import', 'tsx', 'server.ts');

describe.each([
  ['Chromium', startBrowser],
  ['Firefox', startFirefox],
])('%s', (_, start) => {
  test("on another device gets WebRTC through Vite's dev server, and the server sees its address", async () => {
    const network = await internet();
    const server = await startServer(network.server, { UDP_HOST: '0.0.0.0' }, fromSource());
    await startVite(network.server, '--host');
    const { open } = await start(await network.machine(`${PLAYER_IP}/24`));
    const page = await open(`http://${SERVER_IP}:5173/`);
    await expectCarrier(page, 'webrtc');
    expect(await server.line()).toBe(`joined from ${PLAYER_IP}`);
    expect(await page.evaluate(async () => (await fetch('/server.key')).status)).toBe(403);
  });

  test('behind a NAT gets WebRTC through nginx and the firewall, and plays on until the drain is over', async () => {
    const network = await internet();
    const home = await network.home(PLAYER_IP);
    raiseFirewall(network.server);
    const server = await startServer(network.server, { UDP_HOST: '0.0.0.0', DRAIN_MS: '4000' });
    await startNginx(network.server, site());
    const { open } = await start(home);
    const page = await open(`https://${SERVER_IP}/`, { ignoreHTTPSErrors: true });
    await expectCarrier(page, 'webrtc');
    expect(await server.line()).toBe(`joined from ${PLAYER_IP}`);

    process.kill(server.pid, 'SIGTERM');
    expect(await server.line()).toBe('draining');
    expect(await page.evaluate(() => connection.ping({ count: 1 }))).toMatchObject({ failed: 0 });
    expect(await page.evaluate(() => connection.closed)).toMatchObject({ cause: 'remote', code: 'restart' });
    expect(await server.exited).toBe(0);
  });
});

test('with no settings, a page on the same machine gets WebRTC through Vite', async () => {
  const machine = await namespace();
  const server = await startServer(machine, {}, fromSource());
  await startVite(machine);
  const { open } = await startBrowser(machine);
  await expectCarrier(await open('http://localhost:5173/'), 'webrtc');
  expect(await server.line()).toMatch(/^joined from (127\.0\.0\.1|::1)$/);
});

test('a draining server refuses newcomers, and ends as soon as its last player leaves', async () => {
  const network = await internet();
  const home = await network.home(PLAYER_IP);
  raiseFirewall(network.server);
  const server = await startServer(network.server, { UDP_HOST: '0.0.0.0', DRAIN_MS: '3600000' });
  const player = startPlayer(home);
  expect(await player.line()).toBe('in');
  expect(await server.line()).toBe(`joined from ${PLAYER_IP}`);

  process.kill(server.pid, 'SIGTERM');
  expect(await server.line()).toBe('draining');
  expect(await startPlayer(home).line()).toBe('unavailable');
  player.stdin.end();
  expect(await player.line()).toBe('closed');
  expect(await server.exited).toBe(0);
});

test('the bundle loads each native package that is beside it', async () => {
  const server = await startServer(await namespace(), {});
  const mapped = readFileSync(`/proc/${server.pid}/maps`, 'utf8').match(/\S+\.node$/gm);
  expect(NATIVE.filter((name) => !mapped.some((path) => path.includes(name)))).toEqual([]);
});

test('as the first process of a container on a bridge, the server gives WebRTC and drains', async () => {
  const network = await internet();
  const [machine, container] = [network.server, await namespace(network.server)];
  machine.ip(
    `link add name lan type veth peer name eth0 netns ${container.pid}`,
    'address add 172.17.0.1/24 dev lan',
    'link set lan up',
  );
  container.ip('address add 172.17.0.2/24 dev eth0', 'link set eth0 up', 'route add default via 172.17.0.1');
  machine.run(['sh', '-c', 'echo 1 > /proc/sys/net/ipv4/ip_forward']);
  const publish = 'iifname "eth0" udp dport { 7777, 7778 } dnat to 172.17.0.2;';
  machine.run(
    ['nft', '-f', '-'],
    `table ip ports { chain in { type nat hook prerouting priority dstnat; ${publish} }; }`,
  );
  const env = { UDP_HOST: '0.0.0.0', WEB_HOST: '0.0.0.0', PUBLIC_IP: SERVER_IP, PROXY: '172.17.0.1', DRAIN_MS: '0' };
  const command = inFolder(release(), 'unshare', '--pid', '--kill-child', process.execPath, 'server.mjs');
  const server = await startServer(container, env, command);
  await startNginx(machine, site().replace('127.0.0.1', '172.17.0.2'));
  const { open } = await startBrowser(await network.home(PLAYER_IP));
  const page = await open(`https://${SERVER_IP}/`, { ignoreHTTPSErrors: true });
  await expectCarrier(page, 'webrtc');
  expect(await server.line()).toBe(`joined from ${PLAYER_IP}`);

  process.kill(Number(/pid=(\d+)/.exec(container.run(['ss', '-Htlnp']))[1]), 'SIGTERM');
  expect(await page.evaluate(() => connection.closed)).toMatchObject({ code: 'restart' });
  expect(await server.exited).toBe(0);
});
