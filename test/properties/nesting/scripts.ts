import fc from 'fast-check';
import { link, sometimes, upTo, weighted } from '../scripts.js';

export const MAX_BYTES = 8000;
const MAX_DEPTH = 6;
/** How many jobs the copies of one step may come to. */
const MAX_JOBS = 80;

const between = (min, max) => fc.integer({ min, max });
const pick = (...pairs) => weighted(...pairs.map(([weight, value]) => [weight, fc.constant(value)]));
const rarely = (arbitrary) => weighted([11, fc.constant(undefined)], [1, arbitrary]);
const size = weighted([3, upTo(50)], [1, upTo(MAX_BYTES)], [1, fc.constant(MAX_BYTES)]);

const items = weighted(
  [12, fc.record({ count: upTo(6), size })],
  // More than a stream's credit of 256 KiB.
  [1, fc.record({ count: between(36, 48), size: fc.constant(MAX_BYTES) })],
);

const anyKind = pick([2, 'send'], [8, 'call'], [1, 'server'], [1, 'client'], [1, 'both']);

/**
 * A message, call or stream, and what its handler does: it starts the `children` and waits for them, works, and ends.
 * Every way of starting them, `via`, puts them one level up, so no plan may hang.
 */
function plan(depth, kind = anyKind, fields = {}) {
  const child = depth > 0 ? plan(depth - 1) : undefined;
  const some = (minLength, maxLength) => fc.array(child, { minLength, maxLength });
  return fc.record({
    kind,
    channel: pick([5, 0], [1, 1]),
    ordered: pick([9, true], [1, false]),
    size,
    responseSize: size,
    workMs: weighted([1, fc.constant(0)], [1, upTo(100)]),
    via: pick([3, 'start'], [3, 'signal'], [1, 'middleware']),
    ending: pick([16, 'return'], [1, 'refuse'], [1, 'throw'], [1, 'wait']),
    giveUp: rarely(fc.record({ by: fc.constantFrom('signal', 'timeout'), afterMs: upTo(1000) })),
    items,
    callerReads: sometimes(between(1, 5)),
    handlerReads: sometimes(between(1, 5)),
    inputThrows: rarely(fc.constant(true)),
    children: child ? weighted([3, fc.constant([])], [6, some(1, 1)], [2, some(2, 3)]) : fc.constant([]),
    ...fields,
  });
}

const jobsIn = (plans) => plans.reduce((sum, { children }) => sum + 1 + jobsIn(children), 0);
const timing = { side: upTo(1), waitMs: weighted([3, fc.constant(0)], [1, upTo(300)]) };

/** Starts the plans in turn, so many times over. */
const start = (copies, ...plans) =>
  fc
    .record({ action: fc.constant('start'), ...timing, mirrored: fc.boolean(), plans: fc.tuple(...plans), copies })
    .map((step) => ({ ...step, copies: Math.min(step.copies, Math.ceil(MAX_JOBS / jobsIn(step.plans))) }));

const [send, call] = [fc.constant('send'), fc.constant('call')];
const step = weighted(
  [5, start(between(1, 6), plan(MAX_DEPTH))],
  [3, start(between(8, 30), plan(2, send, { size: between(1000, MAX_BYTES) }))],
  // Plain calls that take the peer's slots, and then wait there behind messages whose handlers call back.
  [2, start(between(6, 10), plan(1, send, { size: upTo(50), children: fc.tuple(plan(1, call)) }), plan(0, call))],
  [1, fc.record({ action: fc.constant('pause'), ...timing, forMs: upTo(1500) })],
);

const side = fc.record({
  maxRunningHandlers: between(1, 4),
  // The first is raised to the least that is allowed: two of the largest messages.
  receiveWindowBytes: pick([4, 1024], [1, 2 ** 16], [1, 2 ** 23]),
  sendHighWaterBytes: pick([2, 4096], [1, 2 ** 20]),
  maxSendQueueBytes: pick([4, 2 ** 24], [1, 2 ** 16]),
  pollMs: sometimes(between(5, 50)),
  middleware: pick([3, undefined], [1, 'wraps'], [2, 'awaits']),
});

const ending = fc.record({
  side: upTo(1),
  waitMs: upTo(1500),
  how: pick([2, 'close'], [1, 'closeSoon'], [1, 'abort']),
});

/** A link, the settings of two sides, and what they do. A `mirrored` step is taken by both at once. */
export function scripts(closes) {
  return fc.record({
    seed: upTo(1_000_000),
    link: weighted([1, fc.record({ delayMs: between(1, 80) })], [1, link]),
    traced: pick([5, false], [1, true]),
    sides: fc.tuple(side, side),
    steps: fc.array(step, { minLength: 1, maxLength: 5 }),
    endings: closes ? fc.array(ending, { minLength: 1, maxLength: 2 }) : fc.constant([]),
  });
}
