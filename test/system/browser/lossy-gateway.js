// A gateway whose WebRTC goes through a relay with a 100 ms round trip. It prints a line when it is ready. A line of
// input starts 5% loss each way and 120 kB/s of snapshots, and is answered with their number once all are sent.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { bytes, defineMessage, Guarantee, listen } from 'leviathan-net';
import { attachGateway } from 'leviathan-net/gateway';

const [GATEWAY_IP, RELAY_IP, PORT] = ['127.0.0.1', '192.0.2.1', 7778];
const [TICKS, TICK_MS, PER_TICK, BYTES] = [900, 1000 / 60, 2, 1000];
const Snapshot = defineMessage({ name: 'Snapshot', body: bytes, guarantee: Guarantee.None, ordered: false });

let loss = 0;
const pass = (send) => Math.random() < loss || setTimeout(send, 50);
const front = createSocket('udp4').bind(PORT, RELAY_IP);
const backs = new Map();
front.on('message', (datagram, { address, port }) => {
  const key = `${address}:${port}`;
  if (!backs.has(key)) {
    const onReply = (reply) => pass(() => front.send(reply, port, address));
    backs.set(key, createSocket('udp4', onReply));
  }
  pass(() => backs.get(key).send(datagram, PORT, GATEWAY_IP));
});

const host = await listen({ host: GATEWAY_IP });
const script = readFileSync(new URL('bundle.js', import.meta.url));
const server = createServer((request, response) => {
  const isScript = request.url === '/page.js';
  response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
  response.end(isScript ? script : '<script src="/page.js"></script>');
});
await attachGateway(host, server, { webrtc: { port: PORT, publicAddress: RELAY_IP } });
await once(server.listen(8080, GATEWAY_IP), 'listening');
console.log('ready');

await once(process.stdin, 'data');
loss = 0.05;
const [connection] = host.connections;
// Late ticks are not made up for, so a busy machine lightens the load.
for (let tick = 0; tick < TICKS; tick++) {
  for (let i = 0; i < PER_TICK; i++) connection.send(Snapshot, new Uint8Array(BYTES));
  await sleep(TICK_MS);
}
console.log(TICKS * PER_TICK);
