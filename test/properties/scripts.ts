import fc from 'fast-check';
import { GUARANTEES } from '../messages/samples.js';

export const numRuns = Number(process.env.PROPERTY_RUNS ?? 100);
export const seed = Number(process.env.PROPERTY_SEED ?? 1);

export const MAX_BYTES = 20_000;

export const upTo = (max) => fc.nat({ max });
const share = (maxPercent) => upTo(maxPercent).map((percent) => percent / 100);
export const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
export const sometimes = (arbitrary) => weighted([4, fc.constant(undefined)], [1, arbitrary]);

const size = weighted(
  [1, fc.constant(0)],
  [4, upTo(100)],
  [2, fc.integer({ min: 1100, max: 1250 })],
  [2, upTo(MAX_BYTES)],
);
const delivery = { size, guarantee: fc.constantFrom(...GUARANTEES), channel: upTo(3), ordered: fc.boolean() };

const step = (action, fields = {}) =>
  fc.record({
    action: fc.constant(action),
    side: upTo(1),
    waitMs: weighted([2, fc.constant(0)], [1, upTo(120)]),
    ...fields,
  });

const traffic = weighted(
  [10, step('send', { ...delivery, tracked: fc.boolean() })],
  [6, step('call', { ...delivery, responseSize: size, workMs: upTo(200), cancelMs: sometimes(upTo(300)) })],
  [1, step('pause', { forMs: upTo(1500) })],
  [1, step('flush')],
  [1, step('move', { newHost: fc.boolean() })],
);

export const link = fc.record({
  delayMs: fc.integer({ min: 1, max: 80 }),
  jitterMs: upTo(20),
  loss: share(30),
  duplicate: share(20),
  reorder: share(30),
  reorderMs: fc.integer({ min: 1, max: 200 }),
});

/** A link and what the two sides do on it. `tight` makes the windows and the cap on handlers small enough to bind. */
export function scripts(closes) {
  const steps = fc.array(closes ? weighted([20, traffic], [1, step('close')], [1, step('abort')]) : traffic, {
    maxLength: 80,
    size: 'max',
  });
  return fc.record({ seed: upTo(1_000_000), link, tight: fc.boolean(), steps });
}
