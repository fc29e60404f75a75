// A scenario is one bottleneck (`mbit`, and `queueMs` or `policerBytes`) and the flows through it. `mbit` and a flow's
// `rttMs` may be lists of `[fromMs, value]`. `down` and `up` are a flow's own link conditions, after the bottleneck.
// The flows leave `senders` servers, or with `uploads` their own clients, whose clocks are up to `clockErrorMs` off.
const QUEUES = [5, 25, 100, 1000].map((queueMs) => ({ label: `${queueMs}ms`, queueMs }));
const POLICER = { label: 'policer', policerBytes: 25_000 };
const LINKS = [...QUEUES, POLICER];

/** Flows that start over `spreadMs`, with round trips from `rttMs[0]` to `rttMs[1]`. */
function some(count, kind, { rttMs = [48, 54], spreadMs = 2000, ...more } = {}) {
  return Array.from({ length: count }, (_, i) => ({
    kind,
    startMs: (spreadMs * ((i * 7) % count)) / count,
    rttMs: rttMs[0] + ((rttMs[1] - rttMs[0]) * i) / Math.max(count - 1, 1),
    ...more,
  }));
}

const scenario = (name, fields) => ({ name, mbit: 10, queueMs: 100, fromMs: 10_000, toMs: 30_000, ...fields });
const on = (links, name, fields) =>
  links.map(({ label, ...link }) => scenario(`${name}/${label}`, { ...link, ...fields }));
const PLAYERS = { rttMs: [20, 100], spreadMs: 1000 };
const JITTER = { jitterMs: 30, loss: 0.02, burstLength: 3 };

/** The capacities of RFC 8867, section 5.1, at four times its pace. */
const steps = (scale) => [1, 2.5, 0.6, 1].map((mbit, i) => [i === 0 ? 0 : 5000 + 5000 * i, scale * mbit]);
const LONGER_AND_BACK = [
  [0, 40],
  [10_000, 200],
  [20_000, 40],
];

export const scenarios = [
  ...[1, 2, 4, 16, 100].flatMap((count) => on(LINKS, `bulk-${count}`, { flows: some(count, 'bulk') })),
  ...on(LINKS, 'at-once-50', { flows: some(50, 'bulk', { spreadMs: 0 }) }),
  ...on(LINKS, 'latecomer', { flows: [...some(3, 'bulk'), { kind: 'bulk', startMs: 6000, rttMs: 50 }] }),
  ...on(LINKS, 'unequal-rtt', { flows: some(5, 'bulk', { rttMs: [10, 300] }) }),
  ...on(QUEUES, 'near', { mbit: 20, toMs: 20_000, flows: some(4, 'bulk', { rttMs: [2, 4] }) }),
  ...on(QUEUES, 'far', { mbit: 5, toMs: 45_000, fromMs: 15_000, flows: some(2, 'bulk', { rttMs: [600, 610] }) }),
  ...on(QUEUES, 'narrow', { mbit: 0.5, flows: some(2, 'bulk') }),
  ...[1, 8].map((count) => scenario(`deep-bucket-${count}`, { policerBytes: 1e6, flows: some(count, 'bulk') })),

  ...[
    [1, 1],
    [4, 4],
    [1, 8],
    [8, 1],
  ].flatMap(([ours, theirs]) =>
    // Time for some 60 round trips, even in the deepest queue.
    on(QUEUES, `cubic-${ours}+${theirs}`, { toMs: 70_000, flows: [...some(ours, 'bulk'), ...some(theirs, 'cubic')] }),
  ),
  ...on(QUEUES.slice(2), 'cubic-leaves', {
    fromMs: 18_000,
    maxQueueMs: 50,
    flows: [...some(4, 'bulk'), ...some(1, 'cubic', { stopMs: 10_000 })],
  }),
  ...on(QUEUES.slice(1), 'game+bulk+cubic', { flows: [...some(1, 'bulk', { withGame: true }), ...some(1, 'cubic')] }),
  ...on(QUEUES.slice(1), 'games+cubic', { flows: [...some(4, 'game'), ...some(2, 'snapshots'), ...some(1, 'cubic')] }),

  // Game streams that fit the link, until other traffic makes them lose packets and send copies.
  ...[
    [1, 0.1],
    [1, 0.15],
    [5, 0.5],
    [24, 4],
    [32, 4],
    [40, 4],
  ].flatMap(([count, mbit]) =>
    on([QUEUES[0], QUEUES[2], POLICER], `disturbed-games-${count}-in-${mbit}`, {
      mbit,
      crossTraffic: { fromMs: 4000, toMs: 9000, mbit: 0.75 * mbit },
      fromMs: 30_000,
      toMs: 38_000,
      maxLoss: 0.01,
      flows: some(count, 'game', PLAYERS),
    }),
  ),
  ...[1, 10, 100].flatMap((count) =>
    on(LINKS, `crowd-${count}`, {
      mbit: 0.125 * count, // A lone thin stream gathers its evidence slowly.
      ...(count === 1 && { fromMs: 20_000, toMs: 60_000 }),
      flows: some(count, 'snapshots', PLAYERS),
    }),
  ),
  ...on(LINKS, 'games+bulk', { flows: [...some(20, 'game', PLAYERS), ...some(4, 'bulk')] }),

  ...[1, 2].flatMap((count) =>
    [1, 10].flatMap((scale) =>
      on(QUEUES, `capacity-steps-${count}x${scale}`, {
        mbit: steps(scale),
        fromMs: 5000,
        toMs: 25_000,
        flows: some(count, 'bulk'),
      }),
    ),
  ),
  ...[1, 4].flatMap((count) =>
    on(QUEUES, `delay-steps-${count}`, {
      fromMs: 5000,
      flows: some(count, 'bulk').map((flow) => ({ ...flow, rttMs: LONGER_AND_BACK })),
    }),
  ),

  ...[1, 16].flatMap((count) =>
    [0.005, 0.02, 0.1].flatMap((loss) =>
      on(count * loss > 1 ? [QUEUES[2]] : [QUEUES[0], QUEUES[2]], `random-${100 * loss}%-${count}`, {
        flows: some(count, 'bulk', { down: { loss }, up: { loss } }),
      }),
    ),
  ),
  ...on(LINKS, 'one-lossy', { flows: [...some(7, 'bulk'), ...some(1, 'bulk', { down: { loss: 0.05 } })] }),
  ...[1, 4].flatMap((count) => [
    scenario(`jitter-${count}`, { queueMs: 400, mbit: 5, flows: some(count, 'bulk', { down: JITTER, up: JITTER }) }),
    ...['up', 'down'].map((way) =>
      scenario(`aggregation-${way}-${count}`, { flows: some(count, 'bulk', { [way]: { aggregationMs: 40 } }) }),
    ),
  ]),

  ...on(LINKS, 'senders-16', { senders: 16, clockErrorMs: 20, flows: some(16, 'bulk') }),
  ...on(LINKS, 'uploads-16', { uploads: true, clockErrorMs: 60_000, flows: some(16, 'bulk') }),
];
