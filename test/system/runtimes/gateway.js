// A page's client reaches a gateway on this runtime's own HTTP server, and prints its carrier.
import { createServer } from 'node:http';
import { listen } from 'leviathan-net';
import { connect } from 'leviathan-net/browser';
import { attachGateway } from 'leviathan-net/gateway';

const server = createServer();
await attachGateway(await listen({ host: '127.0.0.1' }), server, { webrtc: false });
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
console.log((await connect(`ws://127.0.0.1:${server.address().port}`)).stats.carrier);
process.exit();
