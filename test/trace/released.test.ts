import { readdirSync, readFileSync } from 'node:fs';
import { replayTrace } from 'leviathan-net/trace';
import { expect, test } from 'vitest';

const folder = new URL('../../fixtures/released/', import.meta.url);
const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.jsonl'));

test('the first release left its traces', () => {
  expect(files.filter((file) => file.startsWith('0.1.0'))).toHaveLength(11);
});

test.each(files)('%s is read whole, and its packets draw the answers that they drew then', async (file) => {
  const url = new URL(file, folder);
  const count = (kind) => readFileSync(url, 'utf8').split(`"kind":"${kind}"`).length - 1;
  expect(await replayTrace(url)).toEqual({
    connections: count('open'),
    packetsSent: count('out'),
    events: count('event'),
    warnings: [],
  });
});
