import { once } from 'node:events';
import { createServer } from 'node:http';
import { defineRequest, json, listen, text } from 'leviathan-net';
import { attachGateway } from 'leviathan-net/gateway';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';

export const Who = defineRequest({ name: 'Who', request: text, response: json() });

/** A gateway on loopback with WebSocket alone. The browser's client finds `ws` in place of its own WebSocket. */
export async function serve(options = {}, hostOptions = {}) {
  const host = await listen({ host: '127.0.0.1', ...hostOptions });
  host.handle(Who, (_, { connection }) => ({ ...connection.remoteAddress, isLoopback: connection.isLoopback }));
  const errors = [];
  host.on('error', (error) => errors.push(error.message));
  const server = createServer((_, response) => response.end('page')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const sockets = [];
  onTestFinished(async () => {
    // A client whose WebSocket is only cut would dial again, into the next test.
    for (const socket of sockets) socket.emit('close', 1000, Buffer.alloc(0));
    for (const socket of sockets) socket.terminate();
    await host.close({ timeoutMs: 100 });
    server.close();
    vi.unstubAllGlobals();
  });
  const gateway = await attachGateway(host, server, { webrtc: false, ...options });
  const address = `127.0.0.1:${server.address().port}`;
  const headers = {};
  class Tracked extends WebSocket {
    constructor(url, protocol, own = headers) {
      super(url, protocol, { headers: own });
      this.on('error', () => {});
      sockets.push(this);
    }
  }
  vi.stubGlobal('WebSocket', Tracked);

  /** Resolves to the HTTP status of an upgrade. An accepted one stays open, as the last of `sockets`. */
  const upgrade = (own = {}, path = '/leviathan-net') =>
    new Promise((resolve) => {
      new Tracked(`ws://${address}${path}`, [], own)
        .on('open', () => resolve(101))
        .on('unexpected-response', (_, { statusCode }) => resolve(statusCode));
    });
  return { host, server, gateway, address, headers, sockets, errors, upgrade };
}
