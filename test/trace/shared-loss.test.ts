import { connect, listen } from 'leviathan-net';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { replayTrace, traceToMemory } from 'leviathan-net/trace';
import { beforeAll, expect, test } from 'vitest';
import { failureOf, SERVER } from '../support/pair.js';
import { stream, Update, withTimeOrigin } from '../support/players.js';

const textOf = (records) => ({ text: records.map((record) => `${JSON.stringify(record)}\n`).join('') });
const parse = (trace) => trace.dump().trim().split('\n').map(JSON.parse);

/** The host's trace of its first connection alone, and the trace of that connection's client. */
let ofServer = [];
let ofClient = [];

beforeAll(async () => {
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 20 } });
  const [serverTrace, clientTrace] = [0, 1].map(() => traceToMemory({ maxBytes: 2 ** 26 }));
  const machine = (ip, timeOrigin) => withTimeOrigin(network.machine(ip), timeOrigin);
  const host = await listen({
    port: SERVER.port,
    network: machine(SERVER.host, 1_700_000_003_300),
    trace: serverTrace,
  });
  host.handle(Update, () => {});
  host.on('connection', (connection) => stream(network, connection, { hz: 60, size: 200 }));
  network.setLink({ policerBytesPerSecond: 70_000, policerBurstBytes: 5000 }, { from: SERVER.host, shared: true });
  for (let i = 1; i <= 6; i++) {
    const options = { network: machine(`10.1.0.${i}`, 1_700_000_000_700), serverKey: 'any' };
    const client = await network.run(connect(SERVER, i === 1 ? { ...options, trace: clientTrace } : options));
    client.handle(Update, () => {});
    // It sends enough to be told the time, and its loss makes it probe.
    if (i === 1) stream(network, client, { hz: 60 });
  }
  network.setLink({ delayMs: 20, loss: 0.1 }, { from: '10.1.0.1' });
  await network.advance(8000);
  const all = parse(serverTrace);
  const first = all.find(({ kind }) => kind === 'open').c;
  ofServer = all.filter(({ c }) => c === undefined || c === first);
  ofClient = parse(clientTrace);
});

test('one connection of a congested host replays without the others', async () => {
  expect(ofServer.filter(({ sharedLoss }) => sharedLoss?.expected > 0).length).toBeGreaterThan(1);
  const result = await replayTrace(textOf(ofServer));
  expect(result.connections).toBe(1);
  expect(result.packetsSent).toBeGreaterThan(200);
});

test("a client that took the server's clock replays", async () => {
  expect((await replayTrace(textOf(ofClient))).packetsSent).toBeGreaterThan(200);
});

test.each([
  ["the host's evidence", ({ sharedLoss: _, ...record }) => record],
  ['the clock', (one) => (one.kind === 'open' ? { ...one, settings: { ...one.settings, clockOffsetMs: 0 } } : one)],
])('without %s the replay departs from the trace', async (_what, strip) => {
  expect(await failureOf(replayTrace(textOf(ofServer.map(strip))))).toMatchObject({ code: 'trace-mismatch' });
});

test.each([
  [7],
  [null],
  [[]],
  [{ lost: 1, expected: 2 }],
  [{ lost: -1, expected: 2, meanRate: 0.1 }],
  [{ lost: 1, expected: '2', meanRate: 0.1 }],
])('a sharedLoss of %j is refused with its line and its name', async (sharedLoss) => {
  const at = ofServer.findIndex((record) => record.sharedLoss !== undefined);
  const error = await failureOf(replayTrace(textOf(ofServer.with(at, { ...ofServer[at], sharedLoss }))));
  expect(error.code).toBe('invalid-argument');
  expect(error.message).toMatch(new RegExp(`^trace:${at + 1}: .*sharedLoss`));
});
