import { sum } from '../harness/statistics.js';
import { observe, wait } from './observe.js';

/** Each connection takes a file descriptor of its client process. */
export const CONNECTIONS_PER_CLIENT = 10_000;
/** Few enough that a client answers in time even if every one of their handshakes times out. */
const STEP = 250;
/** At full speed, handshakes take all the CPU that the keep-alives of the earlier clients need. */
const CONNECTS_PER_SECOND = 500;
const CONNECTING_MS = 20 * 60_000;
const SETTLE_SECONDS = 5;

/** Whoever has not connected by the deadline counts as lost. */
async function connectAll(trial) {
  const deadline = performance.now() + CONNECTING_MS;
  const clients = [];
  for (let left = trial.connections; left > 0 && performance.now() < deadline; left -= CONNECTIONS_PER_CLIENT) {
    const client = clients.length === 0 ? trial.client : await trial.addClient(clients.length + 1);
    clients.push(client);
    const share = Math.min(left, CONNECTIONS_PER_CLIENT);
    for (let total = 0; total < share && performance.now() < deadline; ) {
      total = Math.min(total + STEP, share);
      await Promise.all([client.ask(`hold ${total}`), wait(STEP / CONNECTS_PER_SECOND)]);
    }
  }
  return clients;
}

export async function manyIdle(trial) {
  const { server, connections, seconds } = trial;
  const before = await server.ask('memory');
  const clients = await connectAll(trial);
  await wait(SETTLE_SECONDS);
  const { cpuPercent } = await observe(server, seconds);
  const [atServer, ...atClients] = await Promise.all([server, ...clients].map((side) => side.ask('held')));
  // Last, because a forced collection stalls the server.
  const after = await server.ask('memory');
  const kibEach = (name) => (after[name] - before[name]) / atServer.held / 1024;
  return {
    residentKib: kibEach('residentBytes'),
    heapKib: kibEach('heapBytes'),
    cpuPercent,
    lost: connections - Math.min(atServer.held, sum(atClients.map(({ held }) => held))),
  };
}
