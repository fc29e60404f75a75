import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { connect, generateKey, listen } from 'leviathan-net';
import { attachGateway } from 'leviathan-net/gateway';
import { playBot } from './bot.js';
import { HOST_OPTIONS, serveArena } from './server.js';

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const BOTS = ['Kelp', 'Krill', 'Squid', 'Coral', 'Eel', 'Ray', 'Cod', 'Crab'];
const option = (value: string) => ({ type: 'string', default: value }) satisfies { type: 'string'; default: string };
const options = { host: option('127.0.0.1'), port: option('8080'), bots: option('2'), lobby: option('15') };
const { values } = parseArgs({ options });
if (!/^[0-8]$/.test(values.bots)) throw new Error('--bots takes a number from 0 to 8');
if (!(Number(values.lobby) > 0)) throw new Error('--lobby takes a number of seconds');

const host = await listen({ ...HOST_OPTIONS, host: values.host });
serveArena(host, { lobbyMs: Number(values.lobby) * 1000 });

const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const define = { SERVER_KEY: JSON.stringify(host.publicKey) };
const bundle = await build({ entryPoints: [path('page.ts')], bundle: true, format: 'esm', write: false, define });
const files = new Map([
  ['/', { type: 'text/html', body: readFileSync(path('index.html'), 'utf8') }],
  ['/style.css', { type: 'text/css', body: readFileSync(path('style.css'), 'utf8') }],
  ['/page.js', { type: 'text/javascript', body: bundle.outputFiles[0]?.text }],
]);
const web = createServer((request, response) => {
  const file = files.get(request.url?.split('?')[0] ?? '');
  const headers = { 'content-type': file?.type ?? 'text/plain', 'content-security-policy': POLICY };
  response.writeHead(file ? 200 : 404, headers).end(file?.body);
});
await attachGateway(host, web);
await once(web.listen(Number(values.port), values.host), 'listening');
console.log(`Open http://${isIPv6(values.host) ? `[${values.host}]` : values.host}:${values.port}/`);
console.log(`Bots join on UDP port ${host.address.port}, with the key ${host.publicKey}`);

for (const name of BOTS.slice(0, Number(values.bots))) {
  const connection = await connect(host.address, { serverKey: host.publicKey, credentials: generateKey() });
  playBot(connection, `${name} (bot)`).catch(console.error);
}
