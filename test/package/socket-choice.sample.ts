// Prints which socket each choice gives in a user's project, after a call through it.
import { connect, defineRequest, listen, text } from 'leviathan-net';

const Kind = defineRequest({ name: 'Kind', request: text, response: text });

async function outcomeOf(socket) {
  const host = await listen({ host: '127.0.0.1', socket });
  host.handle(Kind, () => host.stats.socket);
  const client = await connect(host.address, { socket });
  const kinds = `${await client.request(Kind, '')} ${client.stats.socket}`;
  await client.close();
  await host.close();
  return kinds;
}

async function main() {
  const outcomes = {};
  for (const socket of [undefined, 'auto', 'dgram', 'batched']) {
    outcomes[socket ?? 'unset'] = await outcomeOf(socket).catch(({ code, message }) => `${code}: ${message}`);
  }
  console.log(JSON.stringify(outcomes));
}

void main();
