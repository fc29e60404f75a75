import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { createSecureContext } from 'node:tls';
import { WebSocket, WebSocketServer } from 'ws';

// ws sets TCP_NODELAY itself, and masks natively because bufferutil is installed.
const options = { perMessageDeflate: false };
let secureContext;

export async function listen({ host, tls }, respond, onConnection) {
  const server = createServer({ key: readFileSync(tls.key), cert: readFileSync(tls.cert) });
  const { clients } = new WebSocketServer({ server, ...options }).on('connection', (socket) => {
    onConnection?.(socket);
    socket.on('message', (message) => {
      const reply = respond(message);
      if (reply) socket.send(reply);
    });
  });
  await once(server.listen(0, host), 'listening');
  return { port: server.address().port, connections: clients, sendSnapshot: (socket, bytes) => socket.send(bytes) };
}

export async function connect({ host, port, tls }, onReply) {
  secureContext ??= createSecureContext({ ca: readFileSync(tls.cert) });
  const socket = new WebSocket(`wss://${host}:${port}`, { ...options, secureContext, servername: 'localhost' });
  socket.on('message', onReply);
  const [[{ socket: stream }]] = await Promise.all([once(socket, 'upgrade'), once(socket, 'open')]);
  const send = (message) => {
    socket.send(message);
    return !stream.writableNeedDrain;
  };
  return { send, sendBulk: send, drain: () => once(stream, 'drain') };
}
