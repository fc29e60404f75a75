import { defineRequest, defineStream, json } from 'leviathan-net';
import { expect, it } from 'vitest';
import { pair } from '../support/pair.js';

const Ask = defineRequest({ name: 'Ask', request: json(), response: json() });
const Down = defineStream({ name: 'Down', streaming: 'server', request: json(), response: json() });

const handlers = {
  'an async function': async (_, { connection }) => [await connection.request(Ask, 0)],
  async *'an async generator'(_, { connection }) {
    yield await connection.request(Ask, 0);
  },
};

it.each(Object.keys(handlers))('a stream handler that is %s can call back before its first await', async (name) => {
  const options = { maxRunningHandlers: 1, requestTimeoutMs: Infinity };
  const { network, client, server } = await pair({ client: options, server: options });
  for (const side of [client, server]) {
    side.handle(Ask, () => 'answer');
    side.handle(Down, handlers[name]);
  }
  const firsts = Promise.all([client, server].map((side) => side.stream(Down, 0).next()));
  expect(await network.run(firsts, { limitMs: 10_000 })).toMatchObject([{ value: 'answer' }, { value: 'answer' }]);
});
