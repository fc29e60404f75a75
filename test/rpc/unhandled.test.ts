import { defineMessage, Guarantee, text } from 'leviathan-net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Note, range } from '../scenarios/support.js';
import { pair } from '../support/pair.js';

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
