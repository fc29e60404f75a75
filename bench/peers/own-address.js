// A `network` for clients in their thousands, whom one address has too few ports for.
import { randomFillSync } from 'node:crypto';
import { once } from 'node:events';
import { open } from './dgram.js';

/** Below the ephemeral ports, which would otherwise run out for every program on the machine. */
const PORTS = { first: 20_000, count: 10_000 };
const ATTEMPTS = 100;

/** Gives each socket an address of its own in 127.`block`.0.0/16. */
export function ownAddressNetwork(block) {
  let taken = 0;

  async function bindNext(attemptsLeft) {
    const n = ++taken;
    const address = { host: `127.${block}.${n >> 8}.${n & 255}`, port: PORTS.first + (n % PORTS.count) };
    const socket = open();
    try {
      const listening = once(socket, 'listening');
      socket.bind(address.port, address.host);
      await listening;
      return { socket, address };
    } catch (error) {
      socket.close();
      if (error.code !== 'EADDRINUSE' || attemptsLeft === 0) throw error;
      return bindNext(attemptsLeft - 1);
    }
  }

  return {
    now: () => performance.now(),
    timeOrigin: performance.timeOrigin,
    random: randomFillSync,
    defer: setImmediate,
    resolve: async (ip) => [ip],

    setTimer(callback, delayMs) {
      const timer = setTimeout(callback, Math.max(0, Math.ceil(delayMs)));
      return () => clearTimeout(timer);
    },

    async bind(_local, listener) {
      const { socket, address } = await bindNext(ATTEMPTS);
      socket.on('message', (datagram, from) => listener.onDatagram(datagram, { host: from.address, port: from.port }));
      return {
        address,
        send: (datagram, to) => socket.send(Buffer.from(datagram), to.port, to.host),
        close: () => new Promise((resolve) => socket.close(resolve)),
      };
    },
  };
}
