import { defineMessage, defineRequest, defineStream, json } from 'leviathan-net';
import { expect, it } from 'vitest';
import { pair } from '../support/pair.js';

const Note = defineMessage({ name: 'Note', body: json() });
const Ask = defineRequest({ name: 'Ask', request: json(), response: json() });
const Down = defineStream({ name: 'Down', streaming: 'server', request: json(), response: json() });

it.each([
  ['call', (connection) => connection.request(Ask, 0)],
  ['stream', (connection) => connection.stream(Down, 0).next()],
])("the peer's close fails a handler's %s, so that the messages behind it are handled", async (_, callBack) => {
  const { network, client, server } = await pair({ server: { maxRunningHandlers: 1 } });
  const handled = [];
  server.handle(Note, async (value) => {
    handled.push(value);
    // Too late for the client to answer, and before its Close arrives.
    await network.sleep(30);
    await callBack(server).catch(() => {});
  });
  client.send(Note, 1);
  client.send(Note, 2);
  const start = network.now();
  expect(await network.run(client.close())).toMatchObject({ undelivered: 0 });
  await network.run(server.closed);
  expect({ handled, seconds: Math.round((network.now() - start) / 1000) }).toEqual({ handled: [1, 2], seconds: 0 });
});
