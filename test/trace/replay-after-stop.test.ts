import { defineMessage, defineRequest, json } from 'leviathan-net';
import { replayTrace, traceToMemory } from 'leviathan-net/trace';
import { expect, it } from 'vitest';
import { pair } from '../support/pair.js';

const Ask = defineRequest({ name: 'Ask', request: json(), response: json() });
const Note = defineMessage({ name: 'Note', body: json() });

it("a trace replays in which the peer's close cancels a call back whose response is waiting", async () => {
  const trace = traceToMemory();
  const { network, client, server } = await pair({ client: { trace } });
  client.handle(Ask, (_, { signal }) => {
    client.pause();
    return client.request(Ask, 0, { signal });
  });
  server.handle(Ask, () => {
    // The response waits behind this at the paused client.
    server.send(Note, 0);
    return 0;
  });
  server.request(Ask, 0).catch(() => {});
  await network.advance(500);
  server.abort();
  await network.advance(500);
  expect(await replayTrace({ text: trace.dump() })).toMatchObject({ connections: 1 });
});
