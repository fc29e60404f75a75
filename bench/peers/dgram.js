// The floor: one datagram for each message, with no encryption, acks or order.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';

// The default look-up puts off every send by a tick, even to a numeric address.
export const open = () => createSocket({ type: 'udp4', lookup: (address, _family, done) => done(null, address, 4) });

async function bind(socket, host) {
  const listening = once(socket, 'listening');
  socket.bind(0, host);
  await listening;
}

export async function listen({ host }, respond) {
  const socket = open().on('message', (message, from) => {
    const reply = respond(message);
    if (reply) socket.send(reply, from.port, from.address);
  });
  await bind(socket, host);
  return { port: socket.address().port };
}

export async function connect({ host, port, localHost }, onReply) {
  const socket = open().on('message', onReply);
  await bind(socket, localHost);
  await new Promise((resolve) => socket.connect(port, host, resolve));
  return { send: (message) => socket.send(message) };
}
