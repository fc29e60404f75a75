// Runs one case on one kind of socket, and prints its outcome as JSON.
import { createSocket } from 'node:dgram';
import dns from 'node:dns';
import { once } from 'node:events';
import { connect, defineRequest, listen, text } from '../../../src/index.js';
import { discoverServers, queryServer, serveInfo } from '../../../src/services/index.js';

const [name, socket] = process.argv.slice(2);
const Who = defineRequest({ name: 'Who', request: text, response: text });

dns.promises.lookup = async () => [{ address: '::1' }, { address: '127.0.0.1' }];

async function serve(options) {
  const host = await listen({ socket, ...options });
  host.handle(Who, (_, { connection }) => connection.remoteAddress.host);
  serveInfo(host, () => ({ name: 'here' }));
  return host;
}

/** The address that the server sees. */
async function visit(host, port) {
  const connection = await connect({ host, port }, { socket, serverKey: 'any', connectTimeoutMs: 3000 });
  return connection.request(Who, 'x'.repeat(50_000)).finally(() => connection.close());
}

async function occupy(address, port) {
  const other = createSocket(address.includes(':') ? 'udp6' : 'udp4');
  await once(other.bind(port, address), 'listening');
  return other;
}

const outcome = (promise) => promise.catch((error) => error.code);
const visitBoth = (port) => Promise.all(['127.0.0.1', '::1'].map((ip) => outcome(visit(ip, port))));

const CASES = {
  listen: async () => visitBoth((await serve({})).address.port),
  wildcard: async () => visitBoth((await serve({ host: '::' })).address.port),
  async name() {
    const hosts = [await serve({ host: '127.0.0.1', port: 7001 }), await serve({ host: '::1', port: 7002 })];
    return Promise.all(hosts.map(({ address }) => outcome(visit('both.test', address.port))));
  },
  async query() {
    await serve({ host: '127.0.0.1', port: 7001 });
    return outcome(queryServer('both.test:7001').then(({ address }) => address.host));
  },
  async broadcast() {
    await serve({ port: 7001 });
    return (await discoverServers(7001, { addresses: ['127.255.255.255'] })).map(({ name }) => name);
  },
  async taken() {
    const other = await occupy('0.0.0.0', 7001);
    const refusal = await outcome(serve({ port: 7001 }).then(() => 'listening'));
    other.close();
    return [refusal, await outcome(serve({ port: 7001 }).then(() => visitBoth(7001)))];
  },
  /** The kernel has only the ports 7001 to 7004 to give. */
  async crowded() {
    for (const port of [7001, 7002, 7003]) await occupy('0.0.0.0', port);
    const ports = new Set();
    for (let round = 0; round < 10; round++) {
      const host = await serve({});
      ports.add(host.address.port);
      await host.close();
    }
    return [...ports];
  },
  async close() {
    await (await serve({ port: 7001 })).close();
    return Promise.all(['127.0.0.1', '::1'].map(async (ip) => (await occupy(ip, 7001)).address().address));
  },
};

console.log(JSON.stringify(await CASES[name]()));
