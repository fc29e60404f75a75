// Runs a room in a worker, terminates it in mid-traffic, and starts the next on the same port.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { connect, defineRequest, json, listen } from '../../../src/index.js';

const Room = defineRequest({ name: 'Room', request: json(), response: json() });

if (isMainThread) {
  const [socket, rounds] = process.argv.slice(2);
  const answers = [];
  const descriptors = [];
  let port = 0;
  for (let round = 0; round < Number(rounds); round++) {
    const worker = new Worker(new URL(import.meta.url), { workerData: { socket, port, round } });
    [port] = await once(worker, 'message');
    const client = await connect({ host: '127.0.0.1', port }, { socket });
    answers.push(await client.request(Room, ''));
    const calls = Array.from({ length: 100 }, () => {
      const call = client.request(Room, 'x'.repeat(400)).catch(() => {});
      client.flush();
      return call;
    });
    // From before the first answer to well into them.
    if (round % 2 === 1) await calls[round % calls.length];
    await worker.terminate();
    client.abort();
    await client.closed;
    descriptors.push(readdirSync('/proc/self/fd').length);
  }
  console.log(JSON.stringify({ answers, descriptors }));
} else {
  const { socket, port, round } = workerData;
  const host = await listen({ host: '127.0.0.1', port, socket });
  host.handle(Room, async () => {
    // A worker that is terminated while promises settle is the hard case.
    for (let i = 0; i < 500; i++) await undefined;
    return `${round} on ${host.stats.socket}`;
  });
  parentPort.postMessage(host.address.port);
}
