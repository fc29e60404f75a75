// The competing flows of the sharing rows: plain TCP that carries bulk data only.
import { once } from 'node:events';
import { createConnection, createServer } from 'node:net';

export async function listen({ host }, respond) {
  // A bulk message repeats its kind in every byte, so any chunk of one reads as bulk.
  const server = createServer((socket) => socket.on('data', (chunk) => respond(chunk, socket)));
  await once(server.listen(0, host), 'listening');
  return { port: server.address().port };
}

export async function connect({ host, port }) {
  const socket = createConnection({ host, port, noDelay: true });
  await once(socket, 'connect');
  return { sendBulk: (message) => socket.write(message), drain: () => once(socket, 'drain') };
}
