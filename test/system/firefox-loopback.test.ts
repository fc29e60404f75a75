import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { completeExamples } from '../package/markdown.js';
import { builtPackage } from './browser/built-package.js';
import { startFirefox } from './support/firefox.js';
import { internet, SERVER_IP } from './support/internet.js';
import { namespace } from './support/namespaces.js';
import { expectCarrier, readDoc, untilListening } from './support/pages.js';

const folder = builtPackage();
const example = (name) => completeExamples(readDoc('browsers.md')).find(({ fileName }) => fileName === name).code;

/** Runs the first example of browsers.md, with its page served as it says. */
async function serve(machine) {
  const stdin = { contents: `${example('page.ts')}globalThis.connection = connection;`, resolveDir: folder };
  const [script] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  const served = `const script = ${JSON.stringify(script.text)};
    server.on('request', ({ url }, response) => {
      response.setHeader('Content-Type', url === '/page.js' ? 'text/javascript' : 'text/html');
      response.end(url === '/page.js' ? script : '<script type="module" src="/page.js"></script>');
    });`;
  writeFileSync(join(folder, 'server.ts'), example('server.ts') + served);
  const server = machine.start([process.execPath, '--import', 'tsx', join(folder, 'server.ts')]);
  await untilListening(machine, 8080, server);
  /** Counts its UDP sockets beyond loopback: those that any address can send to, and those with one peer. */
  return () => {
    const lines = machine.run(['ss', '-Huanp', 'not src 127.0.0.1']).split('\n');
    const count = (state) =>
      lines.filter((line) => line.startsWith(state) && line.includes(`pid=${server.pid},`)).length;
    return { open: count('UNCONN'), connected: count('ESTAB') };
  };
}

test('Firefox gets WebRTC from the example on loopback, and no port stays open to the network', async () => {
  const machine = await namespace();
  const outerSockets = await serve(machine);
  const { open } = await startFirefox(machine);
  machine.ip('address add 203.0.113.1/24 dev void1');
  const page = await open('http://127.0.0.1:8080/');
  await expectCarrier(page, 'webrtc');
  expect(await page.evaluate(() => connection.ping({ count: 1 }))).toMatchObject({ failed: 0 });
  expect(outerSockets()).toEqual({ open: 0, connected: 2 });
  await page.close();
  await expect.poll(outerSockets, { timeout: 5000 }).toEqual({ open: 0, connected: 0 });
});

/** Makes an offer as the browser of this `o=` line would, and returns the candidates of the answer. */
async function offer(machine, origin) {
  const lines = [`o=${origin}`, 'a=mid:0', 'a=ice-ufrag:abcd', `a=ice-pwd:${'p'.repeat(24)}`];
  const sdp = [...lines, `a=fingerprint:sha-256 ${'AB:'.repeat(31)}AB`].join('\r\n');
  const program = `const socket = new (require('ws'))('ws://127.0.0.1:8080/leviathan-net');
    socket.on('open', () => socket.send(process.argv[1]));
    socket.on('message', (answer) => console.log(JSON.stringify(String(answer))));`;
  const answer = await machine.start([process.execPath, '--eval', program, sdp]).json();
  return [...answer.matchAll(/ (\S+) (\d+) typ host/g)].map(([, host, port]) => ({ host, port }));
}

test('only Firefox is given a port beyond loopback, which takes nothing from another machine and closes unused', async () => {
  const network = await internet();
  const [machine, neighbour] = [network.server, await network.machine('198.51.100.7/24')];
  const outerSockets = await serve(machine);
  expect(await offer(machine, '- 0 0 IN IP4 127.0.0.1')).toEqual([{ host: '127.0.0.1', port: '7778' }]);
  expect(outerSockets()).toEqual({ open: 0, connected: 0 });

  const firefox = 'mozilla...THIS_IS_SDPARTA-99.0 0 0 IN IP4 0.0.0.0';
  const { port } = (await offer(machine, firefox)).find(({ host }) => host === SERVER_IP);
  await offer(machine, firefox);
  machine.run(
    ['nft', '-f', '-'],
    'table ip watch { chain out { type filter hook output priority 0; udp sport != 7778 udp dport 7778 counter; }; }',
  );
  const relayed = () => /packets \d+ bytes \d+/.exec(machine.run(['nft', 'list', 'table', 'ip', 'watch']))[0];
  const send = (from, bytes) => from.run(['bash', '-c', `printf %${bytes}s > /dev/udp/${SERVER_IP}/${port}`]);
  send(neighbour, 1);
  send(machine, 72);
  await expect.poll(relayed).toBe('packets 1 bytes 100');
  expect(outerSockets()).toEqual({ open: 1, connected: 3 });
  // Sooner than the attempts time out.
  await expect.poll(outerSockets, { timeout: 13_000, interval: 250 }).toEqual({ open: 0, connected: 2 });
});
