import * as net from '../../dist/index.js';

const Small = net.defineMessage({ name: 'bench.Small', body: net.bytes });
const Bulk = net.defineMessage({ name: 'bench.Bulk', body: net.bytes, channel: 1 });
const Snapshot = net.defineMessage({ name: 'bench.Snapshot', body: net.bytes, guarantee: net.Guarantee.None });
const Call = net.defineRequest({ name: 'bench.Call', request: net.bytes, response: net.bytes });

export const hasChannels = true;

const optionsFor = ({ relayed, maxDatagramBytes }) => ({
  maxDatagramBytes,
  // The relay must read the ack field to leave it aside. Packets keep their size and their tag.
  encryption: relayed ? 'none' : undefined,
});

export async function listen(config, respond, callType = Call) {
  const { socket, maxConnections } = config;
  const host = await net.listen({
    host: config.host,
    port: 0,
    maxConnections,
    ...(socket && { socket }),
    ...optionsFor(config),
  });
  const onMessage = (message, { connection }) => {
    const reply = respond(message, connection);
    if (reply) connection.send(Small, reply);
  };
  host.handle(Small, onMessage);
  host.handle(Bulk, onMessage);
  host.handle(callType, (request) => request);
  return {
    port: host.address.port,
    serverKey: host.publicKey,
    connections: host.connections,
    sendSnapshot: (connection, snapshot) => connection.send(Snapshot, snapshot),
    countPackets() {
      const { packetsReceived, packetsSent } = host.stats;
      return { packetsIn: packetsReceived, packetsOut: packetsSent };
    },
  };
}

export async function connect(config, onReply, callType = Call) {
  const { host, port, serverKey } = config;
  const connection = await net.connect(`${host}:${port}`, { serverKey, ...optionsFor(config) });
  connection.handle(config.isGame ? Snapshot : Small, onReply);
  connection.closed.then(({ cause, reason }) => {
    throw new Error(`the connection closed: ${cause} ${reason}`);
  });
  return {
    send: (message) => connection.send(Small, message),
    sendBulk: (message) => connection.send(Bulk, message),
    drain: () => connection.drain(),
    call: (request) => connection.request(callType, request),
  };
}

export const hold = async (config, onClosed) => (await import('./idle-client.js')).hold(config, onClosed);
