import { connect, listen } from 'leviathan-net';
import { SimulatedNetwork } from 'leviathan-net/testing';
import { describe, expect, test } from 'vitest';
import { CAPABILITIES } from '../../src/host/read-options.js';
import { FrameType } from '../../src/wire/frames.js';
import { CLIENT, SERVER, world } from '../support/pair.js';
import { saturate, stream, Update, withTimeOrigin } from '../support/players.js';
import { RawPeer, wire } from '../support/raw-peer.js';
import { WireLog } from '../support/wire-log.js';

const PERIOD_MS = 8000;
const CYCLE_MS = 2000;
const PROBE_MS = 250;
const SERVER_ORIGIN = 1_700_000_000_500;
const EARLIER_RELEASE = { [CAPABILITIES]: [] };
const WITH_CLOCK = { parameters: { capabilities: ['clock'] } };

const isClock = ({ type }) => type === FrameType.Clock;
const clocksIn = (log) => log.sent.flatMap(({ at, frames }) => frames.filter(isClock).map((one) => ({ at, ...one })));

/** A pair whose client's wall clock is `aheadMs` ahead of the server's. */
async function skewedPair({ aheadMs = 0, link = { delayMs: 20 }, ...options } = {}) {
  const network = new SimulatedNetwork({ seed: 1, link });
  const [clientLog, serverLog] = [new WireLog(), new WireLog()];
  const on = ({ host }, origin) => ({ network: withTimeOrigin(network.machine(host), origin) });
  const host = await listen({ port: SERVER.port, ...on(SERVER, SERVER_ORIGIN), trace: serverLog, ...options.server });
  const own = { ...on(CLIENT, SERVER_ORIGIN + aheadMs), serverKey: 'any', trace: clientLog, ...options.client };
  const client = await network.run(connect(SERVER, own));
  const [server] = host.connections;
  for (const side of [client, server]) side.handle(Update, () => {});
  return { network, client, server, clientLog, serverLog };
}

/** A host and a raw peer, which is the `initiator` or the `responder`. */
async function meet(role, options, { server, link } = {}) {
  const made = await world({ server, link });
  const raw = await RawPeer.bind(made.network.machine(CLIENT.host), CLIENT.port, options);
  if (role === 'initiator') raw.dial(SERVER);
  else void made.host.connect(CLIENT, { serverKey: 'any' });
  await made.network.advance(500);
  const [connection] = made.host.connections;
  expect(connection.state).toBe('Authenticated');
  return { ...made, raw, connection };
}

describe('who is sent the time', () => {
  test('an initiator that sends much, now and then, and never the responder', async () => {
    const { network, client, server, clientLog, serverLog } = await skewedPair();
    for (const side of [client, server]) stream(network, side, { hz: 60 });
    await network.advance(10_000);
    const clocks = clocksIn(serverLog);
    expect(clocks.length).toBeGreaterThanOrEqual(2);
    expect(clocks.length).toBeLessThanOrEqual(10);
    for (const { at, phaseMs } of clocks) expect(phaseMs).toBe((SERVER_ORIGIN + Math.floor(at)) % PERIOD_MS);
    expect(clocksIn(clientLog)).toEqual([]);
  });

  test('not an initiator that only acknowledges', async () => {
    const { network, server, serverLog } = await skewedPair();
    stream(network, server, { hz: 60 });
    await network.advance(5000);
    expect(serverLog.carriers.length).toBeGreaterThan(250);
    expect(clocksIn(serverLog)).toEqual([]);
  });

  test.each(['client', 'server'])('nobody, if the %s lacks the capability', async (side) => {
    const { network, client, clientLog, serverLog } = await skewedPair({ [side]: EARLIER_RELEASE });
    stream(network, client, { hz: 60 });
    await network.advance(5000);
    expect([...clocksIn(serverLog), ...clocksIn(clientLog)]).toEqual([]);
    expect(client.state).toBe('Authenticated');
  });
});

test.each([
  ['responder', 'the peer', {}, {}],
  ['initiator', 'the peer', {}, {}],
  ['responder', 'this side', WITH_CLOCK, EARLIER_RELEASE],
])('a Clock from the %s is a violation if %s lacks the capability', async (role, _who, options, server) => {
  const { network, raw, connection } = await meet(role, options, { server });
  raw.send(wire(FrameType.Clock, 1000));
  await network.advance(200);
  expect(raw.closedWith).toMatchObject({ code: 'protocol-violation', message: 'frame type 8 is unknown' });
  expect(connection.state).toBe('Closed');
});

describe('an upload from a client whose clock is wrong', () => {
  /** In which eighth of the server's cycle the client sends the least. Random loss makes it probe in each cycle. */
  async function quietestSlot(options) {
    const link = { delayMs: 20, bytesPerSecond: 200_000, loss: 0.02 };
    const { network, client, clientLog } = await skewedPair({ link, ...options });
    void saturate(client);
    await network.advance(3000);
    clientLog.clear();
    await network.advance(6 * CYCLE_MS);
    const slots = new Array(CYCLE_MS / PROBE_MS).fill(0);
    for (const { at } of clientLog.carriers) slots[Math.floor(((SERVER_ORIGIN + at) % CYCLE_MS) / PROBE_MS)]++;
    return slots.indexOf(Math.min(...slots));
  }

  test.each([750, -3_600_500])('slows down when the server does, if it is %i ms ahead', async (aheadMs) => {
    expect(await quietestSlot({ aheadMs })).toBe(7);
  });

  test('keeps to its own clock with a server that lacks the capability', async () => {
    expect(await quietestSlot({ aheadMs: 750, server: EARLIER_RELEASE })).toBe(4);
  });
});

test("an initiator's Clock is ignored", async () => {
  const serverLog = new WireLog();
  const { network, raw, connection } = await meet('initiator', WITH_CLOCK, { server: { trace: serverLog } });
  raw.send(wire(FrameType.Clock, 4000));
  // Enough packets that the server tells its own time.
  for (let i = 0; i < 100; i++) {
    raw.send(wire(FrameType.Ping));
    await network.advance(10);
  }
  const clocks = clocksIn(serverLog);
  expect(clocks.length).toBeGreaterThan(0);
  for (const { at, phaseMs } of clocks) expect(phaseMs).toBe(Math.floor(at));
  expect(connection.state).toBe('Authenticated');
});

test('times beyond the period, and times that jump about, do an upload no harm', async () => {
  const link = { delayMs: 20, bytesPerSecond: 200_000 };
  const { network, raw, connection, errors } = await meet('responder', WITH_CLOCK, { link });
  void saturate(connection);
  await network.advance(1000);
  raw.frames.length = 0;
  const phases = [PERIOD_MS, 2 ** 53 - 1, 0, 2 ** 32, PERIOD_MS - 1, 2 ** 52 + 4321, 1750, 2 ** 31];
  for (const phaseMs of phases) {
    raw.send(wire(FrameType.Clock, phaseMs));
    await network.advance(500);
  }
  const received = raw.frames.reduce((sum, { data }) => sum + (data?.length ?? 0), 0);
  expect(received / (phases.length / 2)).toBeGreaterThan(0.7 * link.bytesPerSecond);
  expect(connection.state).toBe('Authenticated');
  expect(errors).toEqual([]);
});
