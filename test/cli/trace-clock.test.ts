import { expect, test } from 'vitest';
import { recorded } from './recorded.js';
import { cli, jsonLines } from './run-cli.js';
import { Blob } from './shop.js';

test('a Clock frame is shown with its time, as text and as JSON', async () => {
  const file = await recorded(({ client }) => client.sendTracked(Blob, new Uint8Array(100_000)));
  const records = jsonLines((await cli('trace', 'show', file, '--json')).out);
  const { t, frames } = records.find((record) => record.frames?.some(({ frame }) => frame === 'clock'));
  const { phaseMs } = frames.find(({ frame }) => frame === 'clock');
  // The server's clock is the virtual one, and the link takes 20 ms.
  expect(Math.abs(t - 20 - phaseMs)).toBeLessThanOrEqual(1);
  expect((await cli('trace', 'show', file)).out).toContain(`clock ${phaseMs} ms`);
});
