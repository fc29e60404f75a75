import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { defineMessage, listen, text } from 'leviathan-net';
import { observeHost } from 'leviathan-net/services';
import { expect, test, vi } from 'vitest';
import { pair, SERVER } from '../support/pair.js';

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

function sdk() {
  const reader = new Reader();
  const meter = new MeterProvider({ readers: [reader] }).getMeter('test');
  const collect = async () => {
    const { resourceMetrics, errors } = await reader.collect();
    expect(errors).toEqual([]);
    const metrics = resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
    return Object.fromEntries(metrics.map((metric) => [metric.descriptor.name, metric]));
  };
  return { meter, collect };
}

/** The values of a metric, by the last attribute of each. */
const valuesOf = ({ dataPoints }) =>
  Object.fromEntries(dataPoints.map(({ attributes, value }) => [Object.values(attributes).at(-1), value]));

test("the SDK collects a host's statistics", async () => {
  const { network, host, client } = await pair();
  const { meter, collect } = sdk();
  observeHost(host, meter);
  await collect();
  for (let i = 0; i < 3; i++) client.send(defineMessage({ name: 'Unknown', body: text }), 'hello');
  network.raiseError(SERVER);
  await network.advance(500);
  const [metrics, stats] = [await collect(), host.stats];
  expect(Object.fromEntries(Object.entries(metrics).map(([name, metric]) => [name, valuesOf(metric)]))).toEqual({
    'leviathan.connection.count': { 7777: 1 },
    'leviathan.handshake.pending': { 7777: 0 },
    'leviathan.handshakes': { opened: 1, failed: 0 },
    'leviathan.buffer.usage': { 7777: 0 },
    'leviathan.network.io': { transmit: stats.bytesSent, receive: stats.bytesReceived },
    'leviathan.packets': { transmit: stats.packetsSent, receive: stats.packetsReceived },
    'leviathan.packet.lost': { 7777: 0 },
    'leviathan.messages': { transmit: 0, receive: 3 },
    'leviathan.message.lost': { 7777: 0 },
    'leviathan.message.copies': { resend: stats.resends, repair: stats.repairCopies },
    'leviathan.drops': expect.objectContaining({ unhandled: 3, unknown_connection: 0 }),
    'leviathan.socket.errors': { 7777: 1 },
  });
  expect(metrics['leviathan.network.io']).toMatchObject({ descriptor: { unit: 'By' }, isMonotonic: true });
  expect(metrics['leviathan.network.io'].dataPoints[0].attributes).toEqual({
    'network.local.port': 7777,
    'network.io.direction': 'transmit',
  });
  expect(Object.keys(metrics).filter((name) => !metrics[name].isMonotonic)).toEqual([
    'leviathan.connection.count',
    'leviathan.handshake.pending',
    'leviathan.buffer.usage',
    'leviathan.packet.lost',
  ]);
});

test('two hosts share a meter, told apart by their attributes', async () => {
  const { meter, collect } = sdk();
  const [red, blue] = [await pair(), await pair()];
  const stopRed = observeHost(red.host, meter, { attributes: { shard: 'red' } });
  observeHost(blue.host, meter, { attributes: { shard: 'blue' } });
  await collect();
  blue.server.abort();
  expect(valuesOf((await collect())['leviathan.connection.count'])).toEqual({ red: 1, blue: 0 });
  stopRed();
  await blue.network.run(blue.dial());
  expect(valuesOf((await collect())['leviathan.connection.count'])).toEqual({ red: 0, blue: 1 });
});

test.each(['stop', 'close'])(
  'stats is read once for each collection, and %s leaves the final totals and no connections',
  async (how) => {
    const { network, host } = await pair();
    const { meter, collect } = sdk();
    const reads = vi.spyOn(host, 'stats', 'get');
    const stop = observeHost(host, meter);
    await collect();
    await collect();
    expect(reads).toHaveBeenCalledTimes(2);
    if (how === 'stop') stop();
    else await network.run(host.close());
    const { bytesSent } = host.stats;
    reads.mockClear();
    const removals = vi.spyOn(meter, 'removeBatchObservableCallback');
    for (const metrics of [await collect(), await collect()]) {
      expect(valuesOf(metrics['leviathan.connection.count'])).toEqual({ 7777: 0 });
      expect(valuesOf(metrics['leviathan.network.io']).transmit).toBe(bytesSent);
    }
    expect(reads).not.toHaveBeenCalled();
    expect(removals).toHaveBeenCalledTimes(1);
  },
);

test('what is not a meter is refused', async () => {
  const { host } = await pair();
  expect(() => observeHost(host, new MeterProvider())).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});

test('two hosts on one port are told apart by their address', async () => {
  const { network, host } = await pair();
  const { meter, collect } = sdk();
  const machine = network.machine('10.0.0.3');
  for (const each of [host, await listen({ host: '10.0.0.3', port: SERVER.port, network: machine })])
    observeHost(each, meter);
  expect(valuesOf((await collect())['leviathan.connection.count'])).toEqual({ 7777: 1, '10.0.0.3': 0 });
});
