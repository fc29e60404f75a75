import { defineMessage, Guarantee, reconnecting, text } from 'leviathan-net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Note, range } from '../scenarios/support.js';
import { pair, SERVER, world } from '../support/pair.js';

test('a Critical message without a handler draws one warning for its type, for ten types at most', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { network, client, errors } = await pair();
  client.send(Note, '', { guarantee: Guarantee.None });
  await network.advance(100);
  expect(warn).not.toHaveBeenCalled();
  for (const _ of range(3)) client.send(Note, '');
  await network.advance(100);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`type id ${Note.id} had no handler`)]]);
  for (const i of range(50)) client.send(defineMessage({ name: `Type${i}`, body: text }), '');
  await network.advance(100);
  expect([warn.mock.calls.length, errors]).toEqual([10, []]);
});

test('a reconnecting client warns once for all of its connections', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { network, host, clientMachine } = await world();
  host.on('connection', (player) => player.sendTracked(Note, '').then(() => player.close()));
  const client = reconnecting(SERVER, { network: clientMachine, serverKey: 'any' });
  await network.advance(10_000);
  await network.run(client.close());
  expect([host.stats.connectionsOpened > 2, warn.mock.calls.length]).toEqual([true, 1]);
});
