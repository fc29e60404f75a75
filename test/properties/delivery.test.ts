import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkCalls, checkEnding, checkGuarantees, checkOrder, checkQueues } from './invariants.js';
import { play } from './play.js';
import { numRuns, scripts, seed } from './scripts.js';

it.each([
  ['on a connection that stays open', false],
  ['on a connection that is closed midway', true],
])(
  'every guarantee holds under loss, duplication and reordering, %s',
  async (_, closes) => {
    let handled = 0;
    const property = fc.asyncProperty(scripts(closes), async (script) => {
      const outcome = await play(script);
      for (const check of [checkEnding, checkGuarantees, checkOrder, checkCalls, checkQueues]) check(outcome);
      for (const side of outcome.sides) handled += side.handled.length;
    });
    await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
    expect(handled).toBeGreaterThan(numRuns);
  },
  numRuns * 1200,
);
