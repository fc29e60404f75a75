import { attachGateway } from '../../dist/gateway/index.js';
import * as net from '../../dist/index.js';
import { servePage } from './page-server.js';

const { bytes, Guarantee } = net;
const Snapshot = net.defineMessage({ name: 'bench.Snapshot', body: bytes, guarantee: Guarantee.None, ordered: false });

export const page = 'leviathan';

export async function listen(config) {
  const host = await net.listen({ host: config.host, port: 0 });
  const { server, port } = await servePage(config);
  await attachGateway(host, server);
  return {
    port,
    serverKey: host.publicKey,
    connections: host.connections,
    sendSnapshot: (connection, snapshot) => connection.send(Snapshot, snapshot),
  };
}
