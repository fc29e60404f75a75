import { listen } from 'leviathan-net';
import { Join, moves, Receipt } from './messages.js';
import { tellParent } from './processes.js';

export interface ServerReady {
  port: number;
  publicKey: string;
}

const host = await listen({
  host: '127.0.0.1',
  // A real server would look a token up here. What this returns becomes `connection.identity`.
  authenticate: ({ credentials }) =>
    typeof credentials === 'string' && { name: credentials, arrivals: new Map<string, number[]>() },
});
host.on('error', (error) => console.error(error));
console.log(`server  listens on the ${host.stats.socket} socket`);

let seats = 0;
host.handle(Join, ({ greeting }, { connection }) => {
  console.log(`server  ${connection.identity.name} joins with ${JSON.stringify(greeting)}`);
  return { seat: ++seats };
});

for (const Move of moves) {
  host.handle(Move, ({ sequence }, { connection }) => {
    const { arrivals } = connection.identity;
    arrivals.set(Move.guarantee, [...(arrivals.get(Move.guarantee) ?? []), sequence]);
  });
}

host.handle(Receipt, ({ guarantee }, { connection }) => ({
  sequences: connection.identity.arrivals.get(guarantee) ?? [],
}));

tellParent<ServerReady>({ port: host.address.port, publicKey: host.publicKey });
