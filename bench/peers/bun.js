// Bun's own WebSocket server, over TLS. Only the server runs on Bun: its clients are those of wss.
import { readFileSync } from 'node:fs';

export { connect } from './wss.js';

export function listen({ host, tls }, respond) {
  const connections = new Set();
  const { port } = globalThis.Bun.serve({
    hostname: host,
    port: 0,
    tls: { key: readFileSync(tls.key), cert: readFileSync(tls.cert) },
    fetch: (request, server) => (server.upgrade(request) ? undefined : new Response(null, { status: 400 })),
    websocket: {
      perMessageDeflate: false,
      open: (socket) => connections.add(socket),
      close: (socket) => connections.delete(socket),
      message(socket, message) {
        const reply = respond(message);
        if (reply) socket.sendBinary(reply);
      },
    },
  });
  return { port, connections, sendSnapshot: (socket, snapshot) => socket.sendBinary(snapshot) };
}
