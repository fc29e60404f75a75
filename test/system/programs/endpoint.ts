// A host on port 7777 that takes commands as lines of JSON, and answers each with one.
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineRequest, listen, text } from '../../../src/index.js';
import { udpNetwork } from '../../../src/node/udp-network.js';

const Echo = defineRequest({ name: 'Echo', request: text, response: text });
const options = JSON.parse(process.argv[2]);
const host = await listen({ port: 7777, ...options });
host.handle(Echo, (value) => value);
const heard = [];
host.on('datagram', (bytes, from) => {
  heard.push({ id: 256 * bytes[1] + bytes[2], length: bytes.length, from: from.host });
  if (bytes[0] === 1) host.sendDatagram(bytes.with(0, 0), from);
});

const numbered = (first, id, length) => Buffer.concat([Uint8Array.of(first, id >> 8, id)], length);

const COMMANDS = {
  async connect(address) {
    return (await host.connect(address, { serverKey: 'any', connectTimeoutMs: 5000 })).remoteAddress.host;
  },
  async echo(length) {
    const [connection] = host.connections;
    return (await connection.request(Echo, 'x'.repeat(length))).length;
  },
  connections: () => [...host.connections].map(({ remoteAddress, stats }) => ({ peer: remoteAddress.host, ...stats })),
  /** With `echo`, the peer sends each back. */
  send(address, lengths, echo) {
    for (const [id, length] of lengths.entries()) host.sendDatagram(numbered(echo ? 1 : 0, id, length), address);
  },
  heard: () => heard,
  /** Sends from a socket of its own until that reports an error. */
  async overfill(to, length) {
    const errors = [];
    const listener = { onDatagram() {}, onError: ({ code }) => errors.push(code) };
    const socket = await udpNetwork.bind({ port: 0, socket: options.socket }, listener);
    let sent = 0;
    while (errors.length === 0 && sent < 20_000) {
      for (let i = 0; i < 500; i++) socket.send(numbered(0, sent++, length), to);
      await sleep(0);
    }
    return { accepted: sent - errors.length, codes: [...new Set(errors)] };
  },
};

console.log(JSON.stringify(host.stats.socket));
for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...values] = JSON.parse(line);
  console.log(JSON.stringify((await COMMANDS[name](...values)) ?? null));
}
