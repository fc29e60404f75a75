// One side of a trial. It answers each line of input with a line of JSON, and ends with its input.
import { createInterface } from 'node:readline';
import { startBrowser } from './browser.js';
import { startClient } from './client.js';
import { startHolder } from './holder.js';
import { nowMs } from './messages.js';
import { startServer } from './server.js';
import { startViewers } from './viewers.js';
import { startWorld } from './world.js';

const [role, peer, json] = process.argv.slice(2);
const answer = (value) => console.log(JSON.stringify(value));
const input = createInterface({ input: process.stdin }).on('close', () => process.exit());

const counters = { sent: 0, arrived: 0, replies: 0, sunkBytes: 0 };
const config = JSON.parse(json);
const { ready, commands } = await chooseStart()(await import(`../peers/${peer}.js`), config, counters);

function chooseStart() {
  if (config.world) return role === 'server' ? startWorld : startViewers;
  if (role === 'server') return startServer;
  if (config.inBrowser) return startBrowser;
  return config.maxConnections ? startHolder : startClient;
}

function sample() {
  const { user, system } = process.cpuUsage();
  return { atMs: nowMs(), cpuMs: (user + system) / 1000, ...counters };
}

input.on('line', async (line) => {
  const [name, ...numbers] = line.split(' ');
  answer((await { sample, ...commands }[name](...numbers.map(Number))) ?? sample());
});
answer(ready);
