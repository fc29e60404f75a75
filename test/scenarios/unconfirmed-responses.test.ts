import { bytes, defineRequest, json } from 'leviathan-net';
import { expect, test } from 'vitest';
import { noise, pair } from '../support/pair.js';
import { collect, fromServer, KIB, Note, range, same } from './support.js';

const Fetch = defineRequest({ name: 'Fetch', request: json<number>(), response: bytes });
const RESPONSE_BYTES = 10 * KIB;

/** Twenty calls, whose responses are all lost until `heal` is called. */
async function unanswered(maxSendQueueBytes) {
  const made = await pair({ server: { maxSendQueueBytes } });
  const started = [];
  made.host.handle(Fetch, (seed) => {
    started.push(seed);
    return noise(RESPONSE_BYTES, seed);
  });
  const heal = made.network.intercept((datagram) => (fromServer(datagram) ? 'drop' : undefined));
  const responses = Promise.all(range(20).map((seed) => made.client.request(Fetch, seed)));
  await made.network.advance(500);
  return { ...made, started, heal, responses };
}

test.each([
  { limitKib: 70, runs: 4 },
  { limitKib: 150, runs: 8 },
  { limitKib: 500, runs: 20 },
])(
  'requests wait while unconfirmed responses fill half of $limitKib KiB, and then all run',
  async ({ limitKib, runs }) => {
    const { network, started, heal, responses } = await unanswered(limitKib * KIB);
    expect(started).toEqual(range(runs));
    heal();
    const bodies = await network.run(responses);
    expect(bodies.map((body, seed) => same(body, noise(RESPONSE_BYTES, seed)))).toEqual(range(20).map(() => true));
    expect(started).toEqual(range(20));
  },
);

test('one-way messages of another channel pass the requests that wait for responses to be confirmed', async () => {
  const { network, client, server, started } = await unanswered(70 * KIB);
  const notes = collect(server, Note);
  client.send(Note, 'passes', { channel: 1 });
  await network.advance(2000);
  expect([notes, started]).toEqual([['passes'], range(4)]);
});
