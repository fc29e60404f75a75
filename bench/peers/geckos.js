import geckos from '@geckos.io/server';
import { servePage } from './page-server.js';

export const page = 'geckos';

export async function listen(config, _respond, channelOptions = {}) {
  const { server, port } = await servePage(config);
  const connections = new Set();
  const io = geckos({ iceServers: [], bindAddress: config.host, ...channelOptions });
  io.addServer(server);
  io.onConnection((channel) => connections.add(channel));
  return { port, connections, sendSnapshot: (channel, snapshot) => channel.raw.emit(snapshot) };
}
