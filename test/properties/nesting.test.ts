// Looks for hangs and leaks, with calls back and streams six deep, floods, small caps and no default timeout. Its runs
// cost more than those of delivery.test.ts, so it makes half as many.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as invariants from './nesting/invariants.js';
import { play } from './nesting/play.js';
import { scripts } from './nesting/scripts.js';
import { numRuns, seed } from './scripts.js';

it.each([
  ['on a connection that stays open', false],
  ['on a connection that is closed midway', true],
])(
  'nested calls, streams and floods never hang, and release all that they took, %s',
  async (_, closes) => {
    const seen = new Set();
    const property = fc.asyncProperty(scripts(closes), async (script) => {
      const game = await play(script);
      for (const check of Object.values(invariants)) await check(game);
      if (script.traced) seen.add('trace');
      for (const { plan, level, waited, left, outcome } of game.jobs.filter((job) => job.ended)) {
        for (const sign of [plan.kind, `level ${level}`, waited && 'waited', left && 'left', outcome.error?.code]) {
          seen.add(sign);
        }
      }
    });
    await fc.assert(property, { seed, numRuns: Math.ceil(numRuns / 2), includeErrorInReport: true });
    const kinds = ['send', 'call', 'server', 'client', 'both'];
    const signs = [...kinds, 'level 6', 'waited', 'left', 'cancelled', 'timeout', 'refused', 'internal', 'trace'];
    expect(
      signs.filter((sign) => !seen.has(sign)),
      'never came up: raise PROPERTY_RUNS',
    ).toEqual([]);
  },
  numRuns * 3000,
);
