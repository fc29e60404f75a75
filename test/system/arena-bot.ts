// Joins an arena over UDP, and answers each line of input with the ships and gems that it sees.
// It plays as a bot. With `idle` it stands still, and with `crowd` it also takes all other seats.
import { createInterface } from 'node:readline';
import { connect, generateKey } from 'leviathan-net';
import { playBot } from '../../examples/arena/bot.js';
import { joinArena } from '../../examples/arena/client.js';
import { Gem } from '../../examples/arena/rules.js';

const [port, serverKey, role] = process.argv.slice(2);
const dial = () => connect(`127.0.0.1:${port}`, { serverKey, credentials: generateKey() });
const idle = (connection, name) => joinArena(connection, name, () => ({ x: 0, y: 0, dash: false }));
const connection = await dial();
const { view, ships } = await (role ? idle : playBot)(connection, 'Watcher');
if (role === 'crowd') await Promise.all(Array.from({ length: 11 }, async () => idle(await dial(), 'Extra')));
console.log(connection.stats.carrier);
for await (const _ of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify({ ships: ships(), gems: view.all(Gem) }));
}
