import { WebSocketServer } from 'ws';
import { servePage } from './page-server.js';

export const page = 'wss';

export async function listen(config) {
  const { server, port } = await servePage(config);
  const { clients } = new WebSocketServer({ server, perMessageDeflate: false });
  return { port, connections: clients, sendSnapshot: (socket, snapshot) => socket.send(snapshot) };
}
