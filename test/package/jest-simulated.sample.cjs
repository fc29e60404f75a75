/** @jest-environment-options {"customExportConditions": ["node"]} */
const { bytes, connect, defineRequest, listen } = require('leviathan-net');
const { SimulatedNetwork } = require('leviathan-net/testing');

test('a client calls a host on a lossy simulated network, in jsdom', async () => {
  expect(document.body.tagName).toBe('BODY');
  const Echo = defineRequest({ name: 'Echo', request: bytes, response: bytes });
  const network = new SimulatedNetwork({ seed: 1, link: { delayMs: 40, loss: 0.2 } });
  const host = await listen({ port: 7777, network: network.machine('10.0.0.1') });
  host.handle(Echo, (value) => value);
  await network.run(async () => {
    const options = { network: network.machine('10.0.0.2'), serverKey: host.publicKey };
    const connection = await connect('10.0.0.1:7777', options);
    const value = Uint8Array.from({ length: 20_000 }, (_, index) => index);
    expect(await connection.request(Echo, value)).toEqual(value);
    await host.close();
  });
}, 30_000);
