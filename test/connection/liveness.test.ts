import { describe, expect, it } from 'vitest';
import { Ask, hold } from '../messages/samples.js';
import { CLIENT, failureOf, pair, SERVER } from '../support/pair.js';
import { loggedPair } from '../support/wire-log.js';

describe('keep-alives', () => {
  it('hold a quiet connection open with a packet every few seconds', async () => {
    const { network, client, server, clientLog, serverLog } = await loggedPair();
    await network.advance(120_000);
    expect([client.state, server.state]).toEqual(['Authenticated', 'Authenticated']);
    for (const { sent } of [clientLog, serverLog]) {
      expect(sent.length).toBeGreaterThanOrEqual(19);
      expect(sent.length).toBeLessThanOrEqual(21);
    }
    expect(server.stats.messagesReceived).toBe(0);
  });

  it('do not slow the resending of a message that follows an unanswered one', async () => {
    const { network, client, clientLog } = await loggedPair();
    await network.advance(1000);
    network.partition(CLIENT.host, SERVER.host);
    const before = clientLog.sent.length;
    await network.advance(4500);
    expect(clientLog.sent).toHaveLength(before + 1);
    client.request(Ask, 0).catch(() => {});
    await network.advance(400);
    expect(clientLog.sent.length).toBeGreaterThanOrEqual(before + 3);
  });

  it.each([
    ['clientLog', 9500, Array(5).fill(1000)],
    ['serverLog', 20_500, [7200, 7200]],
  ])('are repeated slowly while unanswered: %s', async (log, waitMs, gapsMs) => {
    const {
      network,
      [log]: { sent },
    } = await loggedPair();
    await network.advance(1000);
    network.partition(CLIENT.host, SERVER.host);
    await network.advance(waitMs);
    const times = sent.map(({ at }) => at).filter((at) => at > 5000);
    expect(times.slice(1).map((at, i) => Math.round(at - times[i]))).toEqual(gapsMs);
  });

  it.each([
    ['client', 'server'],
    ['server', 'client'],
  ])("suit the %s's short timeout under loss, though the %s has none", async (short, never) => {
    const { network, client, server } = await pair({
      [short]: { idleTimeoutMs: 2000 },
      [never]: { idleTimeoutMs: Infinity },
    });
    network.setLink({ delayMs: 20, loss: 0.1 });
    await network.advance(60_000);
    expect([client.state, server.state]).toEqual(['Authenticated', 'Authenticated']);
  });

  it("suit the peer's timeout even while nothing is heard from it", async () => {
    const { network, client, onClientPacket } = await loggedPair({ client: { idleTimeoutMs: 2000 } });
    onClientPacket(() => 'drop');
    await network.advance(10_000);
    expect(client.state).toBe('Authenticated');
  });
});

describe('the idle timeout', () => {
  it('closes each side at its own time after its first unanswered packet, and fails what is pending', async () => {
    const { network, host, client, server, clientLog, serverLog } = await loggedPair({
      client: { idleTimeoutMs: 3000 },
    });
    const calls = hold(server, Ask);
    const failure = failureOf(client.request(Ask, 0));
    await network.advance(100);
    network.partition(CLIENT.host, SERVER.host);
    const cutAt = network.now();
    const overdueMs = ({ sent }) => network.now() - sent.find(({ at }) => at > cutAt).at;
    const isAboutOneRoundTrip = (ms) => ms >= 40 && ms <= 200;
    expect(await network.run(client.closed)).toMatchObject({ cause: 'timeout', code: 'timeout' });
    expect(overdueMs(clientLog) - 3000).toSatisfy(isAboutOneRoundTrip);
    expect(await failure).toMatchObject({ code: 'closed', details: { cause: 'timeout' } });
    expect((await network.run(server.closed)).cause).toBe('timeout');
    expect(overdueMs(serverLog) - 15_000).toSatisfy(isAboutOneRoundTrip);
    expect([calls[0].signal.aborted, host.connections.size]).toEqual([true, 0]);
  });

  it.each([
    ['server', SERVER.host, 14_900],
    ['client', CLIENT.host, 14_900],
    ['server', SERVER.host, 9500],
  ])('is outlived by a shorter stall of the %s at %s, %i ms, whenever it begins', async (_, ip, stallMs) => {
    for (let afterMs = 0; afterMs <= 7500; afterMs += 490) {
      const { network, client, server } = await pair();
      await network.advance(afterMs);
      network.suspend(network.machine(ip), stallMs);
      await network.advance(stallMs + 30_000);
      expect([afterMs, client.state, server.state]).toEqual([afterMs, 'Authenticated', 'Authenticated']);
    }
  });

  it('ends at once a connection whose machine slept for much longer', async () => {
    const { network, client } = await pair({ server: { idleTimeoutMs: Infinity } });
    network.suspend(network.machine(CLIENT.host), 23_000);
    await network.advance(23_010);
    expect(client.state).toBe('Closed');
  });

  it('is outlived by a shorter blackout', async () => {
    const { network, client, server } = await pair();
    const heal = network.partition(CLIENT.host, SERVER.host);
    await network.advance(13_000);
    heal();
    await network.advance(30_000);
    expect([client.state, server.state]).toEqual(['Authenticated', 'Authenticated']);
  });
});
