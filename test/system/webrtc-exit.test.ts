import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { namespace } from './support/namespaces.js';

const program = fileURLToPath(new URL('programs/webrtc-peers.ts', import.meta.url));

test.each(['kept', 'collected'])('closed WebRTC peers that are %s let the process end', async (fate) => {
  const child = (await namespace()).start([process.execPath, '--expose-gc', '--import', 'tsx', program, fate]);
  expect(await child.line()).toBe('closed');
  expect(await Promise.race([child.exited, sleep(5000, 'running', { ref: false })])).toBe(0);
});
