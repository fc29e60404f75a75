import { expect, test } from 'vitest';
import { listen } from '../../src/index.js';
import * as forPages from '../../src/services/browser.js';
import * as forNode from '../../src/services/index.js';
import { SimulatedNetwork } from '../../src/testing/index.js';

test('pages get every service that the types declare', () => {
  expect(Object.keys(forPages).sort()).toEqual(Object.keys(forNode).sort());
});

test('discovery says that a page has no UDP socket', async () => {
  const refusal = { code: 'unavailable', message: expect.stringContaining('no UDP socket') };
  await expect(forPages.queryServer('127.0.0.1:1')).rejects.toMatchObject(refusal);
  await expect(forPages.discoverServers(1, { addresses: ['127.0.0.1'] })).rejects.toMatchObject(refusal);
});

test('a page can query over a network of its own', async () => {
  const network = new SimulatedNetwork({ seed: 1 });
  const host = await listen({ network, host: '127.0.0.1' });
  forPages.serveInfo(host, () => ({ name: 'lobby' }));
  expect(await network.run(forPages.queryServer(host.address, { network }))).toMatchObject({ name: 'lobby' });
});
