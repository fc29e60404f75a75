// Sends 70 numbered datagrams to a port on loopback, and ends in the way that it is told.
import { udpNetwork } from '../../src/node/udp-network.js';

const [kind, port, ending] = process.argv.slice(2);
const host = '127.0.0.1';
const socket = await udpNetwork.bind({ host, port: 0, socket: kind }, { onDatagram() {}, onError() {} });
const buffer = Buffer.alloc(1200);
socket.cork?.();
function sendAll() {
  for (let id = 0; id < 70; id++) {
    buffer.writeUInt16BE(id);
    socket.send(buffer, { host, port: Number(port) });
  }
}
if (ending === 'exit-listener') process.on('exit', sendAll);
else sendAll();
if (ending !== undefined) process.exit(0);
await socket.close();
