import { defineRequest, listen, text } from '../../src/index.js';
import { udpNetwork } from '../../src/node/udp-network.js';
import { openReconnecting } from '../../src/reconnect/client.js';

// Any timer that is left behind holds the process for this long.
const HOUR_MS = 3_600_000;
const Echo = defineRequest({ name: 'Echo', request: text, response: text });
const host = await listen({ host: '127.0.0.1' });
const platform = { network: udpNetwork, compressors: [] };
const open = (options = {}) =>
  openReconnecting(host.address, { minDelayMs: HOUR_MS, connectTimeoutMs: HOUR_MS, ...options }, platform);

const connected = open({ credentials: () => 'token' });
await connected.connected();
host.accepting = false;
const fetching = open({ credentials: () => new Promise(() => {}) });
const backingOff = open();
await new Promise((resolve) => backingOff.on('retry', resolve));
const waiting = backingOff.request(Echo, '', { timeoutMs: HOUR_MS }).catch(({ code }) => code);

await Promise.all([connected, fetching, backingOff].map((client) => client.close()));
await host.close();
console.log(await waiting);
