import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** The text of a page in docs/. */
export const readDoc = (name) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), 'utf8');

/** Waits until the global `connection` of a browser's page runs over this carrier. */
export const expectCarrier = (page, carrier) =>
  expect.poll(() => page.evaluate(() => globalThis.connection?.stats.carrier), { timeout: 15_000 }).toBe(carrier);

/** Waits until something in a namespace listens on a TCP port. A failure shows what `child` has printed. */
export async function untilListening(machine, port, child) {
  const state = () => (machine.run(['ss', '-Htln', `sport = ${port}`]) ? 'listening' : child.log());
  await expect.poll(state, { timeout: 20_000, interval: 100 }).toBe('listening');
}

/** The one code block of a page that has this text. */
export function blockWith(markdown, text) {
  const found = [...markdown.matchAll(/^```\w*\n(.*?)^```$/gms)].filter(([, code]) => code.includes(text));
  expect(found, `the blocks with ${text}`).toHaveLength(1);
  return found[0][1];
}
